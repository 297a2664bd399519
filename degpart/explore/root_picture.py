"""The picture in which a user chooses v, the vertex from which the algorithm starts.

Each vertex that may be v is ringed in the color of the case of the proof that it leads to.
"""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import networkx as nx

from ..core.graph import Vertex
from ..runs.run import Run
from ..story.builder import StoryboardBuilder
from ..story.storyboard import LegendRow, Storyboard
from ..story.text import name
from ..wording import count
from .case_names import CASE_NAMES


class _CaseStyle(NamedTuple):
    tag: str
    """The text beside one of the case's vertices."""
    color: str
    """The palette's name for the color of their rings."""


_STYLES = {
    "quasi_clique": _CaseStyle("quasi-clique", "part5"),
    "k_at_least_3": _CaseStyle("k ≥ 3", "part0"),
    "k1_non_edge": _CaseStyle("k = 1", "part2"),
    "k2_non_edge": _CaseStyle("k = 2", "part1"),
    "k1_clique": _CaseStyle("k = 1, marked", "part3"),
    "k2_clique": _CaseStyle("k = 2, marked", "part4"),
}
_PLAIN_STYLE = _CaseStyle("", "focus")
_DESCRIPTIONS = CASE_NAMES | {
    "non_regular": "degree below Δ",
    "even_cycle": "where to start around the cycle",
    "": "too many to work out each case",
}


def root_picture(run: Run, cases: Mapping[Vertex, str]) -> Storyboard:
    """Build the picture. `cases` has each vertex that may be v with its case, or "" if not worked out."""
    builder = StoryboardBuilder(run.graph)
    builder.picture.dim([v for v in run.graph.names if v not in cases])
    for v, case in cases.items():
        builder.picture.mark([v], ring=_STYLES.get(case, _PLAIN_STYLE).color, note=_DESCRIPTIONS[case])
    last_vertex_of = {case: v for v, case in cases.items()}
    for case, v in last_vertex_of.items():
        builder.picture.mark([v], tag=_STYLES.get(case, _PLAIN_STYLE).tag)
    legend = [
        LegendRow(
            "",
            _STYLES.get(case, _PLAIN_STYLE).color,
            "ring",
            f"{_DESCRIPTIONS[case]} ({count(number, 'vertex')})",
        )
        for case, number in Counter(cases.values()).most_common()
    ]
    what, why = _invitation(run, set(cases.values()))
    builder.show(what, why + (f" You chose {name(run.root)}." if run.root is not None else ""), legend)
    return builder.storyboard()


def _invitation(run: Run, cases: set[str]) -> tuple[str, str]:
    """Return the two parts of the caption, which asks for a click and says what it changes."""
    if not cases:
        return (
            "This run has no v to choose.",
            "v matters only when the bound is tight, P = Δ, and a partition exists.",
        )
    if cases == {"even_cycle"}:
        return "Click a vertex to start there.", "The order, and so the partition, depends on it."
    if cases <= {"non_regular", "even_cycle"}:
        return (
            "Click a ringed vertex to make it v.",
            "v is placed last. The order, and so the partition, depends on it.",
        )
    rings = "A ring’s color tells the case that follows."
    if nx.is_biconnected(run.graph.G):
        return "Click a vertex to make it v.", f"The layers start from v, and z is found far from it. {rings}"
    return (
        "Click a ringed vertex to make its end-block H.",
        f"v is then the cut vertex of H, or the vertex itself if there is none. {rings}",
    )
