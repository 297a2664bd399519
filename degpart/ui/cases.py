"""The decision tree of the Cases page."""

import streamlit as st

from ..explore.cases import LEAVES, SIZES, TREE, Leaf
from ..learn.thumbnails import case_pictures
from ..picture.palette import PALETTES
from .session import state
from .widgets import components


def decision_tree(taken: list[str]) -> None:
    """The paths to these leaves are lit."""
    forks = [fork._asdict() | {"leaves": list(map(_for_the_browser, fork.leaves))} for fork in TREE]
    components.mount(
        "tree", "tree", {"forks": forks, "taken": taken, "palettes": PALETTES}, opened=_open_case
    )


def _for_the_browser(leaf: Leaf) -> dict[str, object]:
    return {
        "name": leaf.name,
        "title": leaf.title,
        "answer": leaf.answer,
        "condition": leaf.condition,
        "idea": leaf.idea,
        "deltas": leaf.deltas,
        "pictures": case_pictures(leaf.name),
    }


def _open_case(choice: tuple[str, int]) -> None:
    name, delta = choice
    state.watch(LEAVES[name].run(delta, SIZES.index(st.session_state.size)))
