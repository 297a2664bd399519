"""The picture for choosing a root: each eligible vertex, tagged with the case that it leads to."""

from collections import Counter
from collections.abc import Mapping

import networkx as nx

from ..core.graph import Vertex
from ..graphs.wording import count
from ..runs.run import Run
from ..story.scene import Scene
from ..story.storyboard import PartRow, Storyboard
from ..story.text import name
from .case_names import CASE_NAMES

MARKS = {
    "quasi_clique": ("K*", "part5"),
    "k_at_least_3": ("3+", "part0"),
    "k1_non_edge": ("1n", "part2"),
    "k2_non_edge": ("2n", "part1"),
    "k1_clique": ("1c", "part3"),
    "k2_clique": ("2c", "part4"),
    "non_regular": ("<Δ", "focus"),
    "even_cycle": ("", "focus"),
    "": ("", "focus"),
}
WORDS = CASE_NAMES | {
    "non_regular": "degree below Δ, a root for Algorithm 2",
    "even_cycle": "where to start around the cycle",
    "": "too many to work out each case",
}


def root_scene(run: Run, cases: Mapping[Vertex, str]) -> Storyboard:
    scene = Scene(run.graph)
    scene.board.dim([v for v in run.graph.names if v not in cases])
    for v, case in cases.items():
        scene.board.mark([v], tag=MARKS[case][0], ring=MARKS[case][1], note=WORDS[case])
    legend = [
        PartRow(*MARKS[case], "ring", f"{WORDS[case]} ({count(number, 'vertex')})")
        for case, number in Counter(cases.values()).most_common()
    ]
    if not cases:
        what, why = (
            "This run has no root to choose.",
            "A root matters only when the bound is tight, P = Δ, and a partition exists.",
        )
    elif set(cases.values()) <= {"non_regular", "even_cycle"}:
        what, why = (
            "Click a ringed vertex to make it the root.",
            "The order, and so the partition, depends on it.",
        )
    elif nx.is_biconnected(run.graph.G):
        what, why = (
            "Click a vertex to make it v.",
            "The layers start from v. Each tag names the case that this choice leads to.",
        )
    else:
        what = "Click a ringed vertex to work in its end-block."
        why = (
            "v is that block’s cut vertex, or the vertex itself if there is none. Each tag "
            "names the case that follows."
        )
    scene.show(what, why + (f" The root now is {name(run.root)}." if run.root is not None else ""), legend)
    return scene.storyboard()
