"""Controls that a phone shows only after More is pressed."""

from __future__ import annotations

import streamlit as st


def extras(key: str, at_the_right: bool = False) -> st.delta_generator.DeltaGenerator:
    """Return a container for a row of controls, which a narrow screen hides behind the More button."""
    return st.container(
        key=f"extra-{key}",
        horizontal=True,
        vertical_alignment="center",
        gap="xsmall",
        width="stretch" if at_the_right else "content",
        horizontal_alignment="right" if at_the_right else "left",
    )
