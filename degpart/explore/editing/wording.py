"""Puts a run's result into a sentence or two, and says in one line how it differs from the result before."""

from collections.abc import Iterator

from ...core.errors import NoGuarantee
from ...core.events import ObstacleFound
from ...core.graph import Vertex
from ...core.search import components
from ...graphs.named import NamedGraph
from ...runs.result import Choices, RunResult
from ...story.text import name, name_set, p_text
from ...wording import count, joined
from ..case_names import CASE_NAMES

_OBSTACLES = {
    "complete": "{size} form a clique, and the parts hold only P = {P} of them.",
    "odd_cycle": "{size} form an odd cycle, which two independent sets cannot cover.",
    "one_part": "{size} have {P} neighbors each, too many for the one part.",
    "settled": "P < Δ, and already {size} have none.",
}
_WHY_IT_WORKS = {
    "loose": "With P > Δ, any order works.",
    "below_bound": "With P < Δ the theorem is silent, but the greedy pass gets through.",
    "even_cycle": "The two parts take turns.",
}


def headline(result: RunResult) -> str:
    if result.obstacle:
        return "No partition."
    if len(result.cases) > 1:
        return f"{len(result.cases):,} components: {_case_names(result)}."
    return f"Case: {_case_names(result)}." if result.cases else "Nothing is drawn yet."


def _case_names(result: RunResult) -> str:
    return "; ".join(words for case, words in CASE_NAMES.items() if case in result.cases)


def reason(result: RunResult) -> str:
    """Return the sentence after the headline: the obstacle, the proof's choices, or why the case is easy."""
    outcome = result.outcome
    if result.obstacle:
        kind = next((e.obstacle for e in outcome.events if isinstance(e, ObstacleFound)), "settled")
        size = f"the {len(result.obstacle):,} ringed vertices"
        sentence = _OBSTACLES[kind].format(size=size, P=result.run.P)
        return sentence[0].upper() + sentence[1:]
    if isinstance(outcome, NoGuarantee):
        return f"The greedy pass gets stuck at {name(outcome.vertex)}{_beyond_the_greedy_pass(result)}"
    if result.choices:
        return _describe_choices(result.choices[0], result.run.graph)
    return _WHY_IT_WORKS[result.cases[0]] if len(set(result.cases)) == 1 else ""


def _beyond_the_greedy_pass(result: RunResult) -> str:
    if result.parts:
        return ", but a search finds these parts."
    return ", and a short search did not settle it." if result.settled else ". Searching…"


def _describe_choices(choices: Choices, graph: NamedGraph) -> str:
    if not choices.H:
        return f"v = {name(choices.v)} is short of the largest degree, and so can go last."
    H = "is the whole graph" if len(choices.H) == len(graph.names) else f"has {len(choices.H):,} vertices"
    special = [f"z = {name(choices.z)}", f"X = {name_set(choices.X)}"] if choices.X else []
    return joined([f"H {H}", f"v = {name(choices.v)}", *special]) + "."


def change(before: RunResult, after: RunResult) -> str:
    """Say what an edit has changed: the case or the proof's choices, or failing that the parts."""
    if not (before.cases and after.cases):
        return ""
    effects = [*_of_the_case(before, after), *_changes_in_the_choices(before, after)] or [
        _of_the_parts(before, after)
    ]
    new_p = f"p is now {p_text(after.run.p)}." if before.run.p != after.run.p else ""
    return " ".join(filter(None, [_the_switch(before.run.graph, after.run.graph), new_p, *effects]))


def _the_switch(before: NamedGraph, after: NamedGraph) -> str:
    """Describe the edit if it was a switch of two edges. Any other edit is plain to see."""
    removed, added = (sorted(set(a.edges) - set(b.edges)) for a, b in ((before, after), (after, before)))
    if before.names != after.names or not len(removed) == len(added) == 2:
        return ""
    old, new = (
        joined(f"{name(after.names[u])}–{name(after.names[v])}" for u, v in edges)
        for edges in (removed, added)
    )
    return f"{old} became {new}."


def _count_components(result: RunResult) -> int:
    return len(components(result.run.graph.adjacency))


def _of_the_case(before: RunResult, after: RunResult) -> Iterator[str]:
    was, now = _case_names(before), _case_names(after)
    if (pieces := _count_components(after)) != _count_components(before):
        yield "It is connected." if pieces == 1 else f"It has {pieces:,} components."
    if was != now:
        start, _, end = now.partition(", ")
        is_only_k = len(after.cases) == 1 and end and was.partition(", ")[2] == end  # "k = 2, a usable …"
        yield f"Now {start if is_only_k else now}."


def _changes_in_the_choices(before: RunResult, after: RunResult) -> Iterator[str]:
    if not (before.choices and after.choices):
        return
    was = before.choices[0]
    now = after.choices[0]
    if bool(was.H) != bool(now.H):  # v then plays another role
        return
    if len(was.H) != len(now.H):
        yield f"H went from {len(was.H):,} to {len(now.H):,} vertices."
    elif set(was.H) != set(now.H):
        yield "H has other vertices."
    if was.v != now.v:
        yield f"v moved from {name(was.v)} to {name(now.v)}."
    if was.X and now.X:
        yield from _of_the_neighborhood(was, now)


def _of_the_neighborhood(was: Choices, now: Choices) -> Iterator[str]:
    if was.z != now.z:
        yield f"z moved from {name(was.z)} to {name(now.z)}."
    elif set(was.X) != set(now.X):
        yield f"z stays, but X is now {name_set(now.X)}."


def _of_the_parts(before: RunResult, after: RunResult) -> str:
    if not (before.parts and after.parts):
        return "The case stays."
    was, now = _part_of(before), _part_of(after)
    moved = sum(was.get(v, part) != part for v, part in now.items())
    return f"The case stays, and {count(moved, 'vertex') if moved else 'no vertex'} changed part."


def _part_of(result: RunResult) -> dict[Vertex, int]:
    return {v: i for i, part in enumerate(result.parts or ()) for v in part}
