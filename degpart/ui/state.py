"""What one visitor has chosen. Widgets are set from it on every run, and change it in their callbacks."""

import secrets
from dataclasses import dataclass, field, replace

import streamlit as st

from ..core.errors import InvalidInput
from ..graphs.named import NamedGraph
from ..parts import PRESETS
from ..run import Run


@dataclass
class Visit:
    run: Run
    start: int | str = 1
    """The step or the stage at which the player opens."""
    preset: str | None = None
    token: str = field(default_factory=lambda: secrets.token_hex(6))
    """Tells the browser that this is a new visit, even to a run that it has shown before."""


def started() -> bool:
    return "visit" in st.session_state


def visit() -> Visit:
    current: Visit = st.session_state.visit
    return current


def show(run: Run, start: int | str = 1, preset: str | None = None) -> None:
    st.session_state.visit = Visit(run, start, preset)
    if (own := own_run()) and own.graph == run.graph:
        st.session_state.own_run = run


def show_own(run: Run, start: int | str = 1, preset: str | None = None) -> None:
    """Show a graph that the visitor brought. They can return to it after looking at an example."""
    st.session_state.own_run = run
    show(run, start, preset)


def own_run() -> Run | None:
    return st.session_state.get("own_run")


def watch(run: Run, start: int | str = 1) -> None:
    """Open a run in the Walkthrough, from a callback on any page."""
    show(run, start)
    go_to_the_walkthrough()


def go_to_the_walkthrough() -> None:
    st.session_state.view = "Watch"
    st.session_state.wish_to_watch = True


def take_wish_to_watch() -> bool:
    return bool(st.session_state.pop("wish_to_watch", False))


def choose_graph(graph: NamedGraph) -> None:
    """p stays, unless it comes from a preset, which follows Δ."""
    before = visit()
    p = PRESETS[before.preset](graph.delta) if before.preset else before.run.p
    show_own(Run(graph, p, None, before.run.bound_degree), preset=before.preset)


def choose_p(p: tuple[int, ...], preset: str | None = None) -> None:
    """The root stays for as long as it can serve."""
    run = replace(visit().run, p=p)
    try:
        if run.root is not None:
            replace(run, bound_degree=False).outcome()
    except InvalidInput:
        run = replace(run, root=None)
    show(run, preset=preset)


def choose_degree_bound(on: bool) -> None:
    show(replace(visit().run, bound_degree=on), preset=visit().preset)


def choose_root(root: str | None, start: int | str = 1) -> None:
    show(replace(visit().run, root=root), start, visit().preset)
