"""A vertex's placed neighbors, part by part: in the picture, in words and as meters."""

from itertools import islice

from ..core.graph import Vertex
from .board import STRONG
from .narrator import MOST_PART_ROWS, Narrator
from .storyboard import PartRow
from .text import joined


def meters(story: Narrator, counts: dict[int, int], chosen: int | None = None) -> dict[int, PartRow]:
    """The count of each part against its bound: of the first few parts, and of the one chosen."""
    shown = list(islice(story.slots, MOST_PART_ROWS))
    rows = {}
    for part in shown if chosen is None or chosen in shown else [*shown[:-1], chosen]:
        slot, number = story.slots[part], counts.get(part, 0)
        fits = number <= slot.limit
        verdict = f"{number} ≤ {slot.limit} ✓ room" if fits else f"{number} > {slot.limit} ✗ full"
        rows[part] = slot.row(verdict, number, "good" if fits else "alert")
    return rows


def tally(story: Narrator, counts: dict[int, int]) -> str:
    """Such as "2 neighbors in A and 1 in B"."""
    phrases = [f"{number} in {story.slots[part].name}" for part, number in sorted(counts.items())]
    if not phrases:
        return "no earlier neighbor in B" if story.stage == "Refine" else "no placed neighbor"
    if len(phrases) > 5:
        return f"{sum(counts.values())} placed neighbors, in {len(phrases)} parts"
    phrases[0] = phrases[0].replace(
        " in ", " neighbor in " if phrases[0].startswith("1 ") else " neighbors in ", 1
    )
    return joined(phrases)


def placed_neighbors(story: Narrator, v: Vertex) -> list[Vertex]:
    if story.stage == "Refine":
        return [w for w in story.G[v] if story.position.get(w, len(story.G)) < story.position[v]]
    return [w for w in story.G[v] if w in story.board.part]


def look_around(story: Narrator, v: Vertex) -> None:
    story.board.mark([v], ring="focus", note="current vertex")
    story.board.mark_edges(((v, w) for w in placed_neighbors(story, v)), STRONG)
