"""What one visitor has chosen. Widgets are set from it on every run, and change it in their callbacks."""

import secrets
from dataclasses import dataclass, field, replace

import streamlit as st

from ...core.errors import InvalidInput
from ...graphs.catalog.lookup import Entry
from ...graphs.named import NamedGraph
from ...graphs.regular import as_it_was, made_regular
from ...learn.practice.attempt import Attempt
from ...runs.choosing_p import PRESETS, fitted_p, works
from ...runs.run import Run
from ..widgets import messages


@dataclass
class Visit:
    run: Run
    start: int | str = 1
    """The step, the moment or the stage at which the player opens."""
    preset: str | None = None
    refitted_from: tuple[int, ...] | None = None
    """The p before, if a new graph has just changed it."""
    for_newcomer: bool = False
    token: str = field(default_factory=lambda: secrets.token_hex(6))
    """Tells the browser that this is a new visit, even to a run that it has shown before."""


@dataclass(frozen=True)
class Upload:
    name: str
    data: bytes | None
    """None if the server has forgotten the visitor, and the file was too large for their tab to keep."""

    def content(self) -> bytes:
        if self.data is None:
            raise InvalidInput(f"The server no longer has “{self.name}”. Upload it again.")
        return self.data


def started() -> bool:
    return "visit" in st.session_state


def is_first_run() -> bool:
    """A session gets its name at the end of a run, or from the tab's copy."""
    return "session" not in st.session_state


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


def attempt_at(page: str, task: str, run: Run) -> Attempt:
    """Every attempt that has been begun is kept."""
    key = f"{page} {task} {run.graph.digest} {run.p} {run.root}"
    attempts: dict[str, Attempt] = st.session_state.get("attempts", {})
    begun = {other: attempt for other, attempt in attempts.items() if attempt.is_begun}
    st.session_state.attempts = begun | {key: attempts.get(key) or Attempt(task, run)}
    attempt: Attempt = st.session_state.attempts[key]
    return attempt


def watch(run: Run, start: int | str = 1) -> None:
    """Open a run in the Walkthrough, from a callback on any page."""
    show(run, start)
    go_to("walkthrough")


def go_to(page: str, **parameters: str) -> None:
    """From a callback. The parameters are those that the page would find in its address."""
    st.session_state.update(wished_page=page, arrival=parameters)


def take_arrival() -> dict[str, str] | None:
    """The parameters with which the visitor has just arrived: by a link, a reload, Back or `go_to`."""
    arrival: dict[str, str] | None = st.session_state.pop("arrival", None)
    return arrival


def open_bookmark(run: Run, start: int | str = 1) -> None:
    """A link or a saved run of the visitor's own. Its p counts as chosen, unless it is what we would fit."""
    if not run.animated or run.p != fitted_p(run.graph, run.bound_degree):
        st.session_state.chosen_p = run.p
    show_own(run, start)


def carried_to(graph: NamedGraph, is_edit: bool) -> Run | None:
    """With the visitor's p, if they chose it or this is an edit of their graph. A preset follows Δ."""
    before, preset = visit().run, visit().preset
    if not (is_edit or preset or before.p == st.session_state.get("chosen_p")):
        return None
    p = PRESETS[preset](graph.delta) if preset else before.p
    return _steered(replace(before, graph=graph, p=p), before.root if is_edit else None)


def choose_graph(
    graph: NamedGraph, must_be_tight: bool = False, is_edit: bool = False, is_own: bool = True
) -> None:
    """The p that is carried to it stays while it works. Else p is fitted."""
    before, preset, run = visit().run, visit().preset, carried_to(graph, is_edit)
    if run is None or (must_be_tight and graph.delta != run.P) or not works(run):
        fitted = replace(before, graph=graph, p=fitted_p(graph, before.bound_degree))
        run, preset = _steered(fitted, before.root if is_edit else None), None
    (show_own if is_own else show)(run, preset=preset)
    visit().refitted_from = before.p if run.p != before.p else None


def open_entry(entry: Entry) -> None:
    """Like an example, a graph by name leaves the way back to the visitor's own."""
    with messages.deferred(f"{entry.title} cannot be made."):
        if entry.example:
            show(Run.of_example(entry.example))
        else:
            choose_graph(entry.graph(), is_own=False)


def make_regular() -> None:
    before = visit()
    with messages.deferred("This graph cannot be made regular."):
        choose_graph(made_regular(before.run.graph), must_be_tight=True)
        st.session_state.before_regular = before


def undo_regular() -> None:
    graph, before = as_it_was(visit().run.graph), st.session_state.pop("before_regular", None)
    if before and before.run.graph == graph:
        show_own(before.run, preset=before.preset)
    else:  # after a reload, or from a link
        choose_graph(graph)


def choose_p(p: tuple[int, ...], preset: str | None = None) -> None:
    st.session_state.chosen_p = p
    show(_steered(replace(visit().run, p=p), visit().run.root), preset=preset)


def _steered(run: Run, root: str | None) -> Run:
    """The root stays for as long as it can serve."""
    try:
        if root is not None:
            replace(run, root=root, bound_degree=False).outcome()
    except InvalidInput:
        root = None
    return replace(run, root=root)


def choose_degree_bound(on: bool) -> None:
    show(replace(visit().run, bound_degree=on), preset=visit().preset)


def choose_root(root: str | None, start: int | str = 1) -> None:
    show(replace(visit().run, root=root), start, visit().preset)
