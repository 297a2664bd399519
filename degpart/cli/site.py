"""`degpart site`: write the app as a website that needs no server of its own."""

import argparse
from pathlib import Path

from ..site.building import write_site
from .stderr import print_messages


def build_site(arguments: argparse.Namespace) -> None:
    write_site(Path(arguments.output), print_messages)
    print_messages(
        f"wrote the site. Copy {arguments.output} to any web space. "
        "To try it first, run this in it: python3 -m http.server --bind 127.0.0.1"
    )
