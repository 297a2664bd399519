"""What a phone shows only on request."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator


def extras(key: str, at_the_right: bool = False) -> DeltaGenerator:
    """A row of controls that waits behind the More button of the page's picture, if the screen is narrow."""
    return st.container(
        key=f"extra-{key}",
        horizontal=True,
        vertical_alignment="center",
        gap="xsmall",
        width="stretch" if at_the_right else "content",
        horizontal_alignment="right" if at_the_right else "left",
    )
