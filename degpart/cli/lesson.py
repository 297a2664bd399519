"""`degpart lesson`: write the lecturer's script, with its players."""

import argparse
from pathlib import Path

from ..learn.lesson.site import write_lesson
from .stderr import print_messages


def build_lesson(arguments: argparse.Namespace) -> None:
    folder = Path(arguments.output)
    write_lesson(folder)
    print_messages(f"wrote the lesson. Open {folder / 'index.html'}")
