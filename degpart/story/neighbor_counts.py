"""A vertex's placed neighbors, part by part: in the picture, in words and as meters."""

from collections import defaultdict
from itertools import islice

from ..core.graph import Vertex
from ..graphs.wording import count, joined
from ..picture.builder import STRONG
from ..picture.layouts.neighbors import MAX_GROUPS, Group, Heading, neighbors_layout
from .narrator import MAX_LEGEND_ROWS, Narrator
from .storyboard import LegendRow


def meters(story: Narrator, counts: dict[int, int], chosen: int | None = None) -> dict[int, LegendRow]:
    """The count of each part against its bound: of the first few parts, and of the one chosen."""
    shown = list(islice(story.parts_in_use, MAX_LEGEND_ROWS))
    if chosen is not None and chosen not in shown:
        shown[-1] = chosen
    return {part: story.parts_in_use[part].meter(counts.get(part, 0)) for part in shown}


def tally(story: Narrator, counts: dict[int, int]) -> str:
    """Such as "2 neighbors in A and 1 in B"."""
    if not counts:
        return "no earlier neighbor in B" if story.stage == "Refine" else "no placed neighbor"
    if len(counts) > 5:
        return f"{sum(counts.values())} placed neighbors, in {len(counts)} parts"
    (first, number), *others = sorted(counts.items())
    opening = f"{count(number, 'neighbor')} in {story.parts_in_use[first].name}"
    return joined([opening, *(f"{number:,} in {story.parts_in_use[part].name}" for part, number in others)])


def placed_neighbors(story: Narrator, v: Vertex) -> list[Vertex]:
    if story.stage == "Refine":
        return [w for w in story.G[v] if story.position.get(w, len(story.G)) < story.position[v]]
    return [w for w in story.G[v] if w in story.picture.part]


def look_around(story: Narrator, v: Vertex) -> None:
    story.picture.mark([v], ring="focus", note="current vertex")
    story.picture.mark_edges(((v, w) for w in placed_neighbors(story, v)), STRONG)


def group_neighbors(story: Narrator, v: Vertex, chosen: int | None = None, judged: bool = True) -> None:
    """A close-up of v with its neighbors by part. The part that it has joined is lit."""
    placed, by_paint = placed_neighbors(story, v), defaultdict(list)
    for w in sorted(placed, key=lambda w: story.position.get(w, -1)):  # X first, and in one piece
        by_paint[story.picture.part[w]].append(w)
    shown = list(islice(story.parts_in_use, MAX_GROUPS - 1))
    if len(story.parts_in_use) > len(shown):  # one group is needed for all the other parts
        shown = [*shown[:-2], shown[-2] if chosen is None or chosen in shown[:-2] else chosen]
    groups = []
    for part in shown:
        target = story.parts_in_use[part]
        members = by_paint.pop(target.color_index, [])
        meter, lit = (
            target.meter(len(members)),
            part == chosen and story.picture.part.get(v) == target.color_index,
        )
        heading = Heading(
            target.name, meter.text if judged else "", meter.tone, meter.color, meter.shape, lit
        )
        groups.append(Group(heading, members))
    if by_paint:
        groups.append(Group(Heading("other parts"), [w for members in by_paint.values() for w in members]))
    if story.stage != "Degree":
        counted = set(placed)
        title = "later, or in A" if story.stage == "Refine" else "not placed yet"
        groups.append(Group(Heading(title), [w for w in story.G[v] if w not in counted]))
    story.picture.set_close_up(neighbors_layout(story.graph, v, groups))


def show_neighbors(story: Narrator, v: Vertex, neighbors: list[Vertex] | None = None) -> None:
    """A close-up of v with its neighbors, where their parts do not matter."""
    members = list(story.G[v]) if neighbors is None else neighbors
    title = "1 neighbor" if len(members) == 1 else f"{len(members):,} neighbors"
    story.picture.set_close_up(neighbors_layout(story.graph, v, [Group(Heading(title), members)]))
