"""Messages that may quote a user's text, which must stay text."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from ...core.errors import DegpartError
from ...picture.typography import one_line

# Links, emoji codes and arrows are found after escapes are undone. An invisible word joiner breaks them up.
_REWRITTEN = re.compile(r":(?=[^\s])|@|(?<=www)(?=\.)|[-<>~](?=[->=])", re.IGNORECASE)


def escaped(text: object) -> str:
    """Markdown that renders as exactly this text."""
    joined = _REWRITTEN.sub(lambda found: f"{found[0]}\u2060", one_line(text, 1000))
    return re.sub(
        r"[\\`*_{}\[\]<>#+!|~$&=]|^\s*-|(?<=^\d)[.)]", lambda found: f"\\{found[0].strip()}", joined
    )


@contextmanager
def showing_errors() -> Iterator[None]:
    """Show an error in place of whatever could not be shown."""
    try:
        yield
    except DegpartError as error:
        st.error(escaped(error))
