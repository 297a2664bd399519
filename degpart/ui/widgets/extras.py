"""Controls that a phone shows only after More is pressed."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator


def extras(key: str, at_the_right: bool = False) -> DeltaGenerator:
    """Return a container for a row of controls, which a narrow screen hides behind the More button."""
    return st.container(
        key=f"extra-{key}",
        horizontal=True,
        vertical_alignment="center",
        gap="xsmall",
        width="stretch" if at_the_right else "content",
        horizontal_alignment="right" if at_the_right else "left",
    )
