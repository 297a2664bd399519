"""What a phone shows only on request."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator


def extras(key: str) -> DeltaGenerator:
    """A row of controls that waits behind the More button of the page's picture, if the screen is narrow."""
    return st.container(
        key=f"extra-{key}", horizontal=True, vertical_alignment="center", gap="xsmall", width="content"
    )
