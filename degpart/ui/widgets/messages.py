"""Shows messages that may quote a user's text, which Markdown must not interpret."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from ...core.errors import DegpartError
from ...picture.typography import one_line

# Streamlit rewrites links, :emoji: codes and arrows such as -> even if they are escaped. An invisible word
# joiner after their first character prevents that.
_REWRITTEN = re.compile(r":(?=[^\s])|@|(?<=www)(?=\.)|[-<>~](?=[->=])", re.IGNORECASE)


_MARKDOWN_SIGNS = re.compile(r"[\\`*_{}\[\]<>#+!|~$&=]|^\s*-|(?<=^\d)[.)]")  # the last two would begin a list


def escaped(text: object) -> str:
    """Return Markdown that renders as exactly this text, on one line."""
    broken_up = _REWRITTEN.sub(lambda found: f"{found[0]}\u2060", one_line(text, 1000))
    return _MARKDOWN_SIGNS.sub(lambda found: f"\\{found[0].strip()}", broken_up)


@contextmanager
def showing_errors() -> Iterator[None]:
    """Show an error in place of whatever could not be shown."""
    try:
        yield
    except DegpartError as error:
        st.error(escaped(error))
