"""Messages that may quote a user's text, which must stay text."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ...core.errors import DegpartError
from ...picture.lettering import shown

# Links, emoji codes and arrows are found after escapes are undone. An invisible word joiner breaks them up.
_REWRITTEN = re.compile(r":(?=[^\s])|@|(?<=www)(?=\.)|[-<>~](?=[->=])", re.IGNORECASE)


def literal(text: object) -> str:
    """Markdown that renders as exactly this text."""
    joined = _REWRITTEN.sub(lambda found: f"{found[0]}\u2060", shown(text, 1000))
    return re.sub(
        r"[\\`*_{}\[\]<>#+!|~$&=]|^\s*-|(?<=^\d)[.)]", lambda found: f"\\{found[0].strip()}", joined
    )


@contextmanager
def reported() -> Iterator[None]:
    """Show an error in place of whatever could not be shown."""
    try:
        yield
    except DegpartError as error:
        st.error(literal(error))


@contextmanager
def deferred(lead: str, tail: str = "The current graph stays.") -> Iterator[None]:
    """For callbacks, which run before the page: keep an error for `show_problem`."""
    try:
        yield
    except DegpartError as error:
        st.session_state.problem = f"{lead} {error} {tail}"


def progress_above_the_page(text: str) -> DeltaGenerator:
    """For a callback. What it draws becomes the page's first element."""
    st.session_state.has_progress_bar = True
    return st.progress(0.05, text)


def keep_the_place_of_the_progress_bar() -> None:
    """Or the whole page would shift by one element, and stand there twice for a moment."""
    if not st.session_state.pop("has_progress_bar", False):
        st.empty()


def show_problem() -> None:
    if problem := st.session_state.pop("problem", None):
        st.error(literal(problem))
