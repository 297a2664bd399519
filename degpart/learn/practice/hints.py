"""Hints in three grades: the idea, the place, the move. None leads into a dead end."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from itertools import chain
from typing import NamedTuple, TypeAlias

from ...core.events import SpecialNeighborhood
from ...core.graph import Vertex
from ...exact.backtracking import completion_of
from ...exact.clock import Clock, GaveUp
from ...exact.solver import solver_for
from ...picture.palette import part_name
from ...runs.run import Run
from ...shells import IS_SITE
from ...story.reasons import why_it_ended
from ...story.text import name, name_set
from ...variable.rooms import equal_rooms
from ...wording import count
from ..choice import Choice, candidates, first_special

GRADES = ("the idea", "the place", "the move")
SECONDS = 3

Completer: TypeAlias = Callable[[Mapping[Vertex, int]], Mapping[Vertex, int] | None]
"""A function that extends the parts of some vertices to a partition, or returns None if none does."""


class Hint(NamedTuple):
    texts: tuple[str, ...]
    """A text for each grade, or only one if there is no more to say."""
    place: Vertex | None = None
    """The vertex to ring from the second grade on."""


def grade_from(text: str) -> int:
    """Return the grade that a link names, or 0 if it names none."""
    return next((grade for grade in range(1, len(GRADES) + 1) if str(grade) == text), 0)


def hint_heading(grade: int) -> str:
    return f"Hint {grade} of {len(GRADES)}, {GRADES[grade - 1]}:"


def partition_hint(run: Run, coloring: Mapping[Vertex, int]) -> Hint:
    try:
        with _completer_for(run, Clock(SECONDS)) as complete:
            if completion := complete(coloring):
                return _next_move(run, coloring, completion)
            return _first_wrong_move(complete, coloring)
    except GaveUp as end:
        why = why_it_ended(end.ending, end.cause, SECONDS)
        return Hint((f"It is unknown whether this position can be completed: {why}.",))


@contextmanager
def _completer_for(run: Run, clock: Clock) -> Iterator[Completer]:
    """Open the solver, or on the site, which has none, a plain search."""
    G = run.graph.adjacency
    if IS_SITE:
        yield partial(completion_of, G, equal_rooms(G, run.p), clock)
    else:
        with solver_for(G, equal_rooms(G, run.p), clock, parts_are_named=True) as solver:
            yield lambda fixed: solver.solve(fixed=fixed).parts


def _next_move(run: Run, coloring: Mapping[Vertex, int], completion: Mapping[Vertex, int]) -> Hint:
    G = run.graph.G
    placed = {v: sum(w in coloring for w in G[v]) for v in G if v not in coloring}
    v = max(placed, key=placed.__getitem__)
    idea = "Go on where the most neighbors are placed already, since there the choices run out first."
    return Hint(
        (
            "This position can be completed. "
            + (idea if placed[v] else "Start anywhere, then stay close by."),
            f"Look at {name(v)}, with {count(placed[v], 'placed neighbor')}. Which parts have room for it?",
            f"Put {name(v)} into {part_name(completion[v])}. The rest can then still be completed.",
        ),
        v,
    )


def _first_wrong_move(complete: Completer, coloring: Mapping[Vertex, int]) -> Hint:
    """Return a hint on the first of the learner's moves after which no completion was possible."""
    kept: dict[Vertex, int] = {}
    if (completion := complete({})) is None:
        return Hint(
            ("No partition exists with this p, whatever you do. Choose a larger one in the Walkthrough.",)
        )
    for v, part in coloring.items():
        if completion[v] != part:
            if (better := complete(kept | {v: part})) is None:
                break
            completion = better
        kept[v] = part
    later = " Your later moves may have to change too." if len(kept) + 1 < len(coloring) else ""
    return Hint(
        (
            "This position cannot be completed, however the rest is placed. A vertex has to move.",
            f"All was well until {name(v)} joined {part_name(part)}. Follow what that forces on its "
            "neighbors.",
            f"Move {name(v)} to {part_name(completion[v])}.{later}",
        ),
        v,
    )


def neighborhood_hint(run: Run, choice: Choice | None) -> Hint:
    """Return a hint towards a special neighborhood. It keeps the learner's z if that can work."""
    own = [choice.z] if choice else []
    papers = (Choice(event.z, event.X) for event in run.events() if isinstance(event, SpecialNeighborhood))
    G = run.graph.adjacency
    if (good := first_special(G, chain(candidates(G, own), papers, candidates(G, G)))) is None:
        return Hint(("This graph has no special neighborhood at all. The paper colors it by another rule.",))
    idea = (
        "X is all of z’s neighbors but one, and that one is z’s way to the rest. Look for a z with two "
        "non-adjacent neighbors that nothing else depends on: far out, and away from cut vertices."
    )
    place = f"Try z = {name(good.z)}. Which one of its neighbors should stay out of X?"
    if own == [good.z]:
        place = f"Your z = {name(good.z)} can work. Which one of its neighbors should stay out of X?"
    elif own:
        place = f"No X works for z = {name(own[0])}. {place}"
    return Hint((idea, place, f"Take z = {name(good.z)} and X = {name_set(good.X)}."), good.z)
