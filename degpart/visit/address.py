"""Writes the shareable part of a visit as the query of an address, and opens such a query."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, TypeAlias
from urllib.parse import urlencode

from ..core.errors import InvalidInput
from ..graphs.gallery import GALLERY
from ..graphs.named import NamedGraph
from ..learn.practice.exercises import CARRY_OUT, NEIGHBORHOOD, PARTITION
from ..learn.what_if.rules import RULES
from ..runs.link import MAX_QUERY_LENGTH, RUN_PARAMETERS, open_link, query_of, query_with
from ..runs.run import Run
from ..runs.saved_run import Bookmark
from ..wording import quoted
from . import practice, what_if
from .actions import GRAPH_STAYS
from .choosing import choose_graph, is_drawing, open_bookmark, remember_as_own, set_run
from .large_values import keep_bounds, keep_graph, kept_graph, with_kept_bounds
from .settling import ask_to_settle, search_request, settle_if_the_step_needs_it
from .tour import ENDING
from .value import HOME, Visit, with_field
from .walkthrough import VIEWS, view_of

Query: TypeAlias = Mapping[str, str]
Parameters: TypeAlias = dict[str, object]
TASKS = {"run": CARRY_OUT, "partition": PARTITION, "neighborhood": NEIGHBORHOOD}
"""The tasks of Practice, by their names in the address."""


class Address(NamedTuple):
    query: str
    """The query without the player's step, which the tab adds."""
    entry: str
    """A key for the entry in the browser's history.

    Addresses that differ only in the visitor's work share it.
    """


def run_query(run: Run, longest: int = MAX_QUERY_LENGTH) -> str:
    """Return the query of a run. A graph that does not fit is named by its digest, and kept on the server."""
    if query := query_of(run, longest):
        return query
    bounds = {"bounds": keep_bounds(run.graph, run.bounds, longest)} if run.bounds else {}
    return query_with(run, kept=keep_graph(run.graph), **bounds)


def address_of(visit: Visit) -> Address:
    place, work = _place_and_work(visit)
    if (request := search_request(visit)) and not request.is_cancelled:
        work["settle"] = "1"
    if visit.tour:
        work["tour"] = str(visit.tour)
    run = run_query(visit.run)
    is_being_drawn = visit.page == "draw" and is_drawing(visit.run.graph)
    entry = "drawing" if is_being_drawn else f"{run}&{urlencode(place)}"
    return Address("&".join(filter(None, [run, urlencode(place | work)])), entry)


def _place_and_work(visit: Visit) -> tuple[dict[str, str], dict[str, str]]:
    """Return the page's own parameters: those for the place on it, and those for the work done there."""
    place: Parameters = {}
    work: Parameters = {}
    if visit.page == HOME:
        place = {"view": VIEWS[view_of(visit)]}
    elif visit.page in what_if.PAGES:
        place, work = _of_what_if(visit)
    elif visit.page == "practice":
        place, work = _of_practice(visit)
    return _without_empty(place), _without_empty(work)


def _of_what_if(visit: Visit) -> tuple[Parameters, Parameters]:
    rule = visit.what_if.rule
    if rule != what_if.OWN:
        is_on_current = rule == what_if.PLAIN_GREEDY and visit.what_if.on_current_graph
        return {"rule": rule, "on": "current" if is_on_current else ""}, {}
    attempt = what_if.own_attempt(visit)
    return {"rule": rule, "running": int(what_if.plays_own_choice(visit))}, {
        "work": attempt.code() if attempt.choice() else ""
    }


def _of_practice(visit: Visit) -> tuple[Parameters, Parameters]:
    task = visit.practice.task
    number = practice.titles_of(task).index(practice.exercise_title(visit)) + 1
    place: Parameters = {"task": next(name for name in TASKS if TASKS[name] == task), "exercise": number}
    place["drawn"] = practice.drawn_graph(visit)
    try:
        attempt = practice.current_attempt(visit)
    except InvalidInput:  # the page says why the current graph gives no exercise
        return place, {}
    return place, {"work": attempt.code(), "hint": attempt.grade}


def _without_empty(parameters: Parameters) -> dict[str, str]:
    return {name: str(value) for name, value in parameters.items() if value}


def first_visit(page: str, query: Query) -> Visit:
    """Return the visit that an address alone gives. The home page without a query welcomes a newcomer."""
    return open_query(Visit(page), query, is_new=True) if query or page != HOME else Visit(is_newcomer=True)


def open_query(visit: Visit, query: Query, is_new: bool = False) -> Visit:
    """Apply a query to the visit, and keep all else. It `is_new` unless it is from the tab's own history."""
    visit = replace(visit, dialog="", is_newcomer=False)
    try:
        visit = _open_the_run(visit, query, is_new)
    except InvalidInput as error:
        instead = "An example is shown instead." if visit.run == Visit().run else GRAPH_STAYS
        visit = replace(visit, notice=f"This link cannot be opened. {error} {instead}")
    visit = replace(visit, tour=next((n for n in range(1, ENDING + 1) if str(n) == query.get("tour")), 0))
    if visit.page == HOME:
        view = next((view for view in VIEWS if VIEWS[view] == query.get("view")), "Watch")
        return with_field(visit, "walkthrough.view", view)
    if visit.page in what_if.PAGES:
        return _open_what_if(visit, query, is_new)
    return _open_practice(visit, query, is_new) if visit.page == "practice" else visit


def _open_the_run(visit: Visit, query: Query, is_new: bool) -> Visit:
    at_hand = {run.graph.digest: run.graph for run in (visit.run, *visit.own_runs)}
    digest = query.get("kept", "")
    graph = at_hand.get(digest) or kept_graph(digest)
    if "kept" in query and graph is None:
        return ask_for_the_lost_graph(visit, query)
    if (bookmark := open_link(with_kept_bounds(query), graph)) is None:
        return visit
    visit = replace(_go_to_bookmark(visit, bookmark, query.get("example"), is_new), missing=None)
    return settle_if_the_step_needs_it(ask_to_settle(visit) if "settle" in query else visit, bookmark.step)


def _go_to_bookmark(visit: Visit, bookmark: Bookmark, example: str | None, is_new: bool) -> Visit:
    """Make a link's run the current one.

    A new link's graph counts as the visitor's own, unless it is an example.
    """
    run, start = bookmark
    if run == visit.run:
        return set_run(visit, visit.run, start, visit.preset)
    if example:
        chosen_p = visit.chosen_p if run.p == GALLERY[example].p else run.p
        return set_run(replace(visit, chosen_p=chosen_p), run, start)
    visit = open_bookmark(visit, run, start)
    return remember_as_own(visit) if is_new else visit


def ask_for_the_lost_graph(visit: Visit, query: Query) -> Visit:
    """Note that a run's graph is lost. The run is opened when the visitor brings that graph again."""
    of_the_run = {name: query[name] for name in RUN_PARAMETERS if name in query}
    tab = "Upload" if visit.sidebar.tab == "Example" else visit.sidebar.tab
    return replace(with_field(visit, "sidebar.tab", tab), missing=of_the_run)


def open_own_graph(visit: Visit, graph: NamedGraph) -> Visit:
    """Show a graph as the visitor's own. If it is the one that was lost, its run returns with it."""
    brought = remember_as_own(choose_graph(visit, graph))
    if visit.missing and visit.missing["kept"] == graph.digest:
        return _open_the_run(brought, visit.missing, is_new=False)
    return brought


def _open_what_if(visit: Visit, query: Query, is_new: bool) -> Visit:
    if visit.page == "why_not_greedy" and "rule" not in query:
        names_a_graph = query.keys() & {"example", "g6", "graph", "kept"}
        query = {"rule": what_if.PLAIN_GREEDY, "on": "current" if names_a_graph else "", **query}
    if (rule := query.get("rule")) is None:
        return visit
    if rule not in (*RULES, what_if.OWN):
        return replace(visit, notice=f"There is no rule called {quoted(rule)}. Choose one below.")
    # An address from the history has older work than the visit, so its work is taken only if it is being run.
    is_begun = what_if.own_attempt(visit) in visit.what_if.attempts
    if "work" in query and (is_new or "running" in query or not is_begun):
        visit = what_if.with_own_attempt(visit, what_if.own_attempt(visit).restored(query["work"]))
    place = replace(
        visit.what_if,
        rule=rule,
        on_current_graph=query.get("on") == "current",
        is_running="running" in query,
        is_resumed=True,
    )
    return replace(visit, what_if=place)


def _open_practice(visit: Visit, query: Query, is_new: bool) -> Visit:
    if task := TASKS.get(query.get("task", "")):
        titles = {str(number): title for number, title in enumerate(practice.titles_of(task), 1)}
        title = titles.get(query.get("exercise", ""), titles["1"])
        visit = practice.choose_exercise(with_field(visit, "practice.task", task), title)
        try:
            visit = practice.take_the_graph(visit, query.get("drawn", ""))
        except InvalidInput as error:
            return replace(visit, notice=str(error))
    work, hint = query.get("work", ""), query.get("hint", "")
    with suppress(InvalidInput):  # the page says why the current graph gives no exercise
        # An address from the history has older work, which counts only if the visit has none.
        if (work or hint) and (is_new or not practice.has_an_attempt(visit)):
            visit = practice.change_attempt(visit, lambda attempt: attempt.restored(work, hint))
            if practice.current_attempt(visit).code() != work:
                return replace(visit, notice="Some moves in this link are damaged, and were left out.")
    return visit
