"""Tells the two shells apart: the app on a server, and the site, whose Python runs in a browser.

A browser has no threads, no other processes, and none of SciPy, pandas, Pillow and clingo.
"""

import sys

IS_SITE = sys.platform == "emscripten"


def needs_the_app(what: str) -> str:
    """Return a sentence that says that the site cannot do something."""
    return f"{what} needs the full degpart app, which runs on a computer with Python."
