"""Actions that choose the page, the graph and p."""

from dataclasses import replace

from ..core.errors import InvalidInput
from ..graphs.catalog.lookup import OFFERED_GRAPHS, CatalogEntry, best_guess, entry_of
from ..graphs.limits import refuse_if_too_large_for_the_site
from ..graphs.named import NamedGraph
from ..graphs.regular import TITLE_SUFFIX, made_regular, without_additions
from ..runs.choosing_p import PRESETS, fitted_p, parse_p, works
from ..runs.run import Run
from ..wording import quoted
from .actions import GRAPH_STAYS, explaining_errors
from .cache import derived
from .value import HOME, Visit

DRAWING_TITLE = "Your drawing"


def is_drawing(graph: NamedGraph) -> bool:
    return graph.title.removesuffix(TITLE_SUFFIX) == DRAWING_TITLE and graph.positions is not None


def go_to(visit: Visit, page: str) -> Visit:
    if page == visit.page:
        return visit
    visit = replace(visit, page=page, dialog="", slides=replace(visit.slides, asked=""))
    return return_to_the_drawing(visit)


def return_to_the_drawing(visit: Visit) -> Visit:
    """Open a drawing that was set aside, if the page is Draw."""
    if visit.page != "draw" or not visit.draw.is_set_aside:
        return visit
    drawn = next((run for run in reversed(visit.own_runs) if is_drawing(run.graph)), visit.run)
    return set_run(replace(visit, draw=replace(visit.draw, is_set_aside=False)), drawn)


def set_run(visit: Visit, run: Run, start: int | str = 1, preset: str | None = None) -> Visit:
    """Make a run the current one, and drop what concerned only the one before.

    The player opens at `start`.
    """
    refuse_if_too_large_for_the_site(len(run.graph.names), len(run.graph.edges))
    is_same_graph = run.graph == visit.run.graph
    return replace(
        visit,
        run=run,
        start=start,
        opening=visit.opening + 1,
        preset=preset,
        refitted_from=None,
        is_newcomer=False,
        own_runs=tuple(run if own.graph == run.graph else own for own in visit.own_runs),
        missing=visit.missing if is_same_graph else None,
        slides=replace(visit.slides, asked=""),
        what_if=replace(visit.what_if, is_running=False),
        draw=replace(
            visit.draw, before=visit.run if is_same_graph and visit.page == "draw" else None, goal=""
        ),
    )


def remember_as_own(visit: Visit) -> Visit:
    """Offer the current run under “Back to …”, in place of the earlier drawing or the earlier own graph."""
    graph = visit.run.graph
    if is_drawing(graph) and not graph.names:
        return visit
    others = tuple(own for own in visit.own_runs if is_drawing(own.graph) != is_drawing(graph))
    return replace(visit, own_runs=(*others, visit.run))


def watch(visit: Visit, run: Run, start: int | str = 1) -> Visit:
    """Open a run in the Walkthrough's player, from any page."""
    preset = visit.preset if run == visit.run else None
    visit = set_run(go_to(visit, HOME), run, start, preset)
    return replace(visit, walkthrough=replace(visit.walkthrough, view="Watch"))


def open_bookmark(visit: Visit, run: Run, start: int | str = 1) -> Visit:
    """Open a link or a saved run. Its p counts as chosen, unless it is the one that would be fitted."""
    is_fitted = run.animated and run.p == fitted_p(run.graph, run.bound_degree)
    return set_run(replace(visit, chosen_p=visit.chosen_p if is_fitted else run.p), run, start)


def chosen_p_for(visit: Visit, graph: NamedGraph) -> tuple[int, ...] | None:
    """Return the p that the visitor's own choice gives on another graph, or None if they chose none."""
    if visit.preset:
        return PRESETS[visit.preset](graph.delta)
    return visit.run.p if visit.run.p == visit.chosen_p else None


def choose_graph(visit: Visit, graph: NamedGraph, must_be_tight: bool = False) -> Visit:
    """Show another graph. A chosen p stays while it works, and any other is fitted to the graph."""
    before = visit.run
    preset = visit.preset
    p = chosen_p_for(visit, graph)
    run = Run(graph, p or (), None, before.bound_degree)
    if p is None or (must_be_tight and graph.delta != run.P) or not works(run):
        run = replace(run, p=fitted_p(graph, before.bound_degree))
        preset = None
    return replace(set_run(visit, run, preset=preset), refitted_from=before.p if run.p != before.p else None)


def open_entry(visit: Visit, entry: CatalogEntry) -> Visit:
    """Show an example or a graph by name."""
    with explaining_errors(f"{entry.title} cannot be made."):
        return (
            set_run(visit, Run.of_example(entry.example))
            if entry.example
            else choose_graph(visit, entry.graph())
        )


def open_by_name(visit: Visit, typed: str | None) -> Visit:
    """Show what was chosen or typed in the example box."""
    if not typed:
        return visit
    if entry := OFFERED_GRAPHS.get(typed) or best_guess(typed):
        return open_entry(visit, entry)
    raise InvalidInput(
        f"No graph here is called {quoted(typed)}. Try a name such as Heawood, or a family with its "
        f"numbers, such as K 3,4 or GP(14, 3). {GRAPH_STAYS}"
    )


@derived
def name_of(graph: NamedGraph) -> tuple[str | None, str]:
    """Return the name by which `open_by_name` opens this graph, if any, and a fact about the graph."""
    entry = entry_of(graph)
    return (entry.example or entry.title, entry.fact) if entry else (None, "")


def make_regular(visit: Visit) -> Visit:
    with explaining_errors("This graph cannot be made regular."):
        regular = choose_graph(visit, made_regular(visit.run.graph), must_be_tight=True)
    return remember_if_no_loss(visit, replace(regular, before_regular=visit.run))


def undo_regular(visit: Visit) -> Visit:
    graph = without_additions(visit.run.graph)
    before = visit.before_regular
    plain = set_run(visit, before) if before and before.graph == graph else choose_graph(visit, graph)
    return remember_if_no_loss(visit, replace(plain, before_regular=None))


def remember_if_no_loss(before: Visit, visit: Visit) -> Visit:
    """Remember the changed graph as the visitor's own, unless that would displace another of theirs."""
    was_own = any(own.graph == before.run.graph for own in before.own_runs)
    has_brought_one = any(not is_drawing(own.graph) for own in before.own_runs)
    return remember_as_own(visit) if was_own or not has_brought_one else visit


def with_root(run: Run, root: str | None) -> Run:
    """Return the run with this root, or with none if the algorithm cannot use the root."""
    try:
        if root is not None:
            replace(run, root=root, bound_degree=False).outcome()
    except InvalidInput:
        root = None
    return replace(run, root=root)


def choose_p(visit: Visit, p: tuple[int, ...], preset: str | None = None) -> Visit:
    return set_run(replace(visit, chosen_p=p), with_root(visit.run.with_p(p), visit.run.root), preset=preset)


def choose_p_i(visit: Visit, p_i: int, i: int) -> Visit:
    """Set the bound of the part with index i."""
    return choose_p(visit, tuple(p_i if j == i else p_j for j, p_j in enumerate(visit.run.p)))


def type_p(visit: Visit, text: str) -> Visit:
    with explaining_errors("This cannot be used:", "The current one stays."):
        return choose_p(visit, parse_p(text))


def add_a_part(visit: Visit) -> Visit:
    return choose_p(visit, (*visit.run.p, 0))


def remove_a_part(visit: Visit) -> Visit:
    return choose_p(visit, visit.run.p[:-1] or visit.run.p)


def choose_preset(visit: Visit, preset: str | None) -> Visit:
    if preset is None:
        return replace(visit, preset=None)
    return choose_p(visit, PRESETS[preset](visit.run.graph.delta), preset)


def choose_degree_bound(visit: Visit, on: bool) -> Visit:
    return set_run(visit, replace(visit.run, bound_degree=on), preset=visit.preset)


def choose_root(visit: Visit, root: str | None, start: int | str = 1) -> Visit:
    return set_run(visit, replace(visit.run, root=root), start, visit.preset)
