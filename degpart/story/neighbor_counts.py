"""A vertex's neighbors, counted part by part: in the legend, in words, and in a close-up.

With a tight bound, the algorithm first fills two parts A and B, beginning with a set X that is not in the
ordering. The stage "Refine" then splits B into the remaining parts.
"""

from collections import defaultdict
from collections.abc import Mapping
from itertools import islice

from ..core.graph import Vertex
from ..picture.layouts.neighbors import MAX_GROUPS, Group, Heading, neighbors_layout
from ..wording import count, joined
from .narrator import MAX_LEGEND_ROWS, Narrator
from .storyboard import LegendRow

Counts = Mapping[int, int]
"""How many of a vertex's neighbors each part holds. Parts with none may be left out."""
MAX_PARTS_IN_WORDS = 5


def legend_with_counts(story: Narrator, counts: Counts, chosen: int | None = None) -> list[LegendRow]:
    """Return a legend that sets the counts against the bounds: of the first parts, and of the chosen one."""
    shown = list(islice(story.parts_in_use, MAX_LEGEND_ROWS))
    if chosen is not None and chosen not in shown:
        shown[-1] = chosen
    return [story.parts_in_use[i].row_for(counts.get(i, 0)) for i in shown]


def describe_counts(story: Narrator, counts: Counts) -> str:
    """Put the counts in words, such as "2 neighbors in A and 1 in B"."""
    if not counts:
        return "no earlier neighbor in B" if story.stage == "Refine" else "no placed neighbor"
    if len(counts) > MAX_PARTS_IN_WORDS:
        return f"{sum(counts.values())} placed neighbors, in {len(counts)} parts"
    (first, number), *others = sorted(counts.items())
    opening = f"{count(number, 'neighbor')} in {story.parts_in_use[first].name}"
    return joined([opening, *(f"{number:,} in {story.parts_in_use[i].name}" for i, number in others)])


def placed_neighbors(story: Narrator, v: Vertex) -> list[Vertex]:
    """Return the neighbors that count for v. While B is refined, those are its earlier neighbors in B."""
    if story.stage == "Refine":
        return [w for w in story.G[v] if story.position.get(w, len(story.G)) < story.position[v]]
    return [w for w in story.G[v] if w in story.picture.part]


def show_neighbors_by_part(
    story: Narrator, v: Vertex, chosen: int | None = None, with_verdicts: bool = True
) -> None:
    """Set a close-up of v with its neighbors grouped by part. `with_verdicts` labels the full ones.

    The chosen part always has a group of its own, which is highlighted once v has joined it.
    """
    placed = placed_neighbors(story, v)
    by_color = defaultdict(list)
    for w in sorted(placed, key=lambda w: story.position.get(w, -1)):  # X first, and in one piece
        by_color[story.picture.part[w]].append(w)
    groups = []
    for i in _parts_with_a_group(story, chosen):
        part = story.parts_in_use[i]
        members = by_color.pop(part.color_index, [])
        row = part.row_for(len(members))
        has_joined = i == chosen and story.picture.part.get(v) == part.color_index
        heading = Heading(
            part.name, row.text if with_verdicts else "", row.tone, row.color, row.shape, has_joined
        )
        groups.append(Group(heading, members))
    if by_color:
        groups.append(Group(Heading("other parts"), [w for members in by_color.values() for w in members]))
    if story.stage != "Degree":  # by then all vertices are placed
        groups.append(_group_of_the_unplaced(story, v, set(placed)))
    story.picture.set_close_up(neighbors_layout(story.graph, v, groups))


def _parts_with_a_group(story: Narrator, chosen: int | None) -> list[int]:
    room = MAX_GROUPS - 1  # one group is for the unplaced neighbors
    if len(story.parts_in_use) <= room:
        return list(story.parts_in_use)
    shown = list(islice(story.parts_in_use, room - 1))  # and one is for all the other parts
    if chosen is not None and chosen not in shown:
        shown[-1] = chosen
    return shown


def _group_of_the_unplaced(story: Narrator, v: Vertex, placed: set[Vertex]) -> Group:
    title = "later, or in A" if story.stage == "Refine" else "not placed yet"
    return Group(Heading(title), [w for w in story.G[v] if w not in placed])


def show_neighbors(story: Narrator, v: Vertex, neighbors: list[Vertex] | None = None) -> None:
    """Set a close-up of v with some or all of its neighbors in one group."""
    members = list(story.G[v]) if neighbors is None else neighbors
    group = Group(Heading(count(len(members), "neighbor")), members)
    story.picture.set_close_up(neighbors_layout(story.graph, v, [group]))
