"""The terms, phrases and legends of pictures with own bounds."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ...core.graph import Vertex
from ...picture.builder import PictureBuilder
from ...picture.palette import part_color, part_name, part_shape
from ...runs.run import Run
from ...variable.events import HardKind, Slack
from ...variable.rooms import slack_of
from ...wording import joined, quoted
from .. import glossary
from ..narrator import MAX_LEGEND_ROWS
from ..storyboard import LegendRow

_OF_THE_PAPER = ("end-blocks?", "blocks?", "cut vert(?:ex|ices)", "cliques?", "arcs?", "odd wheel")
GLOSSARY = {term: glossary.GLOSSARY[term] for term in _OF_THE_PAPER} | {
    "room": (
        "A vertex’s bound in a part plus 1, less its neighbors that have joined that part. It can join a "
        "part in which it has room left."
    ),
    "loose": "With more room, in all parts together, than unplaced neighbors.",
    "tight": "With exactly as much room, in all parts together, as unplaced neighbors.",
    "short": "With less room, in all parts together, than unplaced neighbors.",
    "hard": (
        "A block is hard if its vertices’ shares are: the same in a complete block; 1 in each of the same "
        "two parts in an odd cycle; or all in one part."
    ),
    "shares?": "The room that a vertex owes to one of its blocks: as much as it has neighbors there.",
    "ears?": "A vertex or a path that is attached to what has been built at two or more vertices.",
    "2-connected": "Connected, also without any one of its vertices.",
}
RING_OF: dict[Slack, str] = {"loose": "good", "tight": "", "short": "alert"}
_MEANING_OF: dict[Slack, str] = {
    "loose": "more room than neighbors",
    "tight": "as much room as neighbors",
    "short": "less room than neighbors",
}
KIND_IN_WORDS: dict[HardKind, str] = {
    "complete": "complete, with the same share at every vertex",
    "odd_cycle": "an odd cycle, with 1 in each of the same two parts at every vertex",
    "one_part": "a block in which all shares lie in one part",
}


def slack_at_first(run: Run, vertices: Iterable[Vertex]) -> dict[Vertex, Slack]:
    return {v: slack_of(run.room_at(v), len(run.graph.adjacency[v])) for v in vertices}


def by_part(room: Mapping[int, int]) -> str:
    """Put a room or a share in words, such as "2 in A₁ and 1 in A₃"."""
    return joined(room, at_most=4, write=lambda i: f"{room[i]:,} in {part_name(i)}")


def legend_of_parts(run: Run, parts: Sequence[int]) -> tuple[LegendRow, ...]:
    """Return a row for each of the first parts, with the name that the user has given it."""
    rows = []
    for i in parts[:MAX_LEGEND_ROWS]:
        label = run.bounds.label_of(i) if run.bounds else ""
        rows.append(LegendRow(part_name(i), part_color(i), part_shape(i), quoted(label) if label else ""))
    more = len(parts) - len(rows)
    return (*rows, LegendRow("", "", "", f"and {more} more")) if more else tuple(rows)


def ring_by_slack(picture: PictureBuilder, slack: Mapping[Vertex, Slack]) -> Iterable[LegendRow]:
    """Ring the loose and the short vertices for one frame, and return the legend to that."""
    for v, own in slack.items():
        picture.mark([v], ring=RING_OF[own], note=own)
    numbers = Counter(slack.values())
    return [
        LegendRow("", ring, "ring" if ring else "", f"{numbers[kind]:,} {kind}: {_MEANING_OF[kind]}")
        for kind, ring in RING_OF.items()
        if numbers[kind]
    ]
