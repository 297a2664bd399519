"""The two exercises: the learner's clicks so far, judged and drawn."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import networkx as nx

from ..core import events as ev
from ..core.errors import NoPartition, Unsolved
from ..core.graph import Vertex, neighbors_by_part, parts_of
from ..run import Run
from ..verify import verify
from .board import STRONG, WRONG, part_name
from .narrator import Slot
from .scene import Scene
from .storyboard import PartRow, Storyboard
from .style import part_color
from .text import count, meaning, name, name_set, names, p_text, sub


class Judged(NamedTuple):
    storyboard: Storyboard
    solved: bool


def judge_partition(run: Run, coloring: Mapping[Vertex, int], hint: bool) -> Judged:
    scene, G = Scene(run.graph), run.graph.G
    for v, part in coloring.items():
        scene.board.color(v, part)
    verdict = verify(G, run.p, parts_of(dict(coloring), len(run.p)))
    fault = next((problem for problem in verdict.problems if problem.part is not None), None)
    if fault and fault.part is not None:
        scene.board.mark(fault.vertices, ring="alert", note="in the subgraph that is too dense")
        scene.board.mark_edges(G.subgraph(fault.vertices).edges, WRONG)
        p_i = run.p[fault.part]
        what = f"{part_name(fault.part)} is no longer {meaning(p_i)}."
        why = (
            f"Among {names(fault.vertices)}, each has at least {count(p_i + 1, 'neighbor')}, so none can be "
            f"removed with at most {sub('p', fault.part + 1)} = {p_i}. Undo, or move one of them to another "
            "part."
        )
    elif verdict.ok:
        what, why = (
            "Solved ✓ Every vertex has a part, and the checker agrees.",
            "Each part can be emptied one vertex at a time, within its bound.",
        )
    else:
        state = (
            "Every part is within its bound." if coloring else "Give each vertex a part, within its bound."
        )
        what = f"{len(coloring)} of {len(G)} placed. {state}"
        why = "Choose a part above, then click vertices to put them in it. A second click takes a vertex out."
    if hint and not verdict.ok:
        why = _partition_hint(run, dict(coloring), fault.vertices if fault else (), scene)
    scene.say(what, why, [Slot(i, p_i).row() for i, p_i in enumerate(run.p)])
    return Judged(scene.storyboard(), verdict.ok)


def _partition_hint(run: Run, coloring: dict[Vertex, int], crowded: Sequence[Vertex], scene: Scene) -> str:
    """Only moves that are safe for now. The hardest vertex comes first, while it still has room."""
    G = run.graph.G
    if isinstance(outcome := run.outcome(), Unsolved):
        verdict = "no partition exists" if isinstance(outcome, NoPartition) else "this may be impossible"
        return f"Hint: {verdict}, and “Show me” says why. p = {p_text(outcome.working_p)} would work."
    waiting = crowded or [v for v in G if v not in coloring]
    for v in sorted(waiting, key=lambda v: -sum(w in coloring for w in G[v])):
        counts = neighbors_by_part(G[v], coloring)
        for part, p_i in enumerate(run.p):
            if counts.get(part, 0) <= p_i and part != coloring.get(v):
                scene.board.mark([v], ring="focus", tag="?")
                seen = count(counts.get(part, 0), "neighbor")
                return (
                    f"Hint: {name(v)} has {seen} in {part_name(part)}, and {sub('p', part + 1)} = "
                    f"{p_i}, so it fits there."
                )
    scene.board.mark(waiting[:1], ring="focus", tag="?")
    for part in range(len(run.p)):
        tried = verify(G, run.p, parts_of(coloring | {waiting[0]: part}, len(run.p)))
        if all(problem.part != part for problem in tried.problems) and part != coloring.get(waiting[0]):
            return (
                f"Hint: {name(waiting[0])} has more than {sub('p', part + 1)} neighbors in "
                f"{part_name(part)}, but that part could still be taken apart in some order. So it fits "
                "there."
            )
    return (
        f"Hint: {name(waiting[0])} has more than pᵢ neighbors in every part it could move to. Move one of "
        "its neighbors, so that two that are not adjacent share a part."
    )


def judge_neighborhood(run: Run, z: Vertex | None, X: Sequence[Vertex], hint: bool) -> Judged:
    scene, G, delta = Scene(run.graph), run.graph.G, run.graph.delta
    board, legend, solved = scene.board, [], False
    if z is None:
        what, why = (
            "Click a vertex to be z.",
            f"Then choose X, Δ − 1 = {delta - 1} of its neighbors. Three conditions must hold.",
        )
    else:
        board.mark([z], tag="z", ring="focus")
        board.mark_edges(((z, x) for x in X if x in G[z]), STRONG)
        strangers = [x for x in X if x not in G[z]]
        non_edge = next(((x, y) for x, y in combinations(X, 2) if y not in G[x]), None)
        pieces = [
            [v for v in G if v in piece] for piece in nx.connected_components(nx.restricted_view(G, X, []))
        ]
        holds = [len(X) == delta - 1 and not strangers, non_edge is not None, len(pieces) == 1]
        texts = [
            f"{names(strangers)} must be adjacent to z"
            if strangers
            else f"X has {count(len(X), 'neighbor')} of z, and needs exactly Δ − 1 = {delta - 1}",
            f"{names(non_edge)} are not adjacent"
            if non_edge
            else "X needs two vertices that are not adjacent, or it is a clique",
            "G − X is connected" if holds[2] else f"G − X falls into {len(pieces)} pieces",
        ]
        legend = [
            PartRow(f"{letter})", "", "", f"{'✓' if ok else '✗'} {text}", 0, "good" if ok else "alert")
            for letter, ok, text in zip("abc", holds, texts, strict=True)
        ]
        if X:
            board.enclose(X, "X")
        if non_edge:
            board.non_edge(*non_edge)
        if not holds[2]:
            _show_pieces(scene, pieces, X)
        solved = all(holds)
        what = f"z = {name(z)} and X = {name_set(X)}" + (
            ": a special neighborhood. Solved ✓" if solved else "."
        )
        why = (
            "With X colored first and z last, every vertex finds room."
            if solved
            else "Click vertices to add them to X or take them out. Click z to start again."
        )
    if hint and not solved:
        why = _neighborhood_hint(run, scene)
    scene.say(what, why, legend)
    return Judged(scene.storyboard(), solved)


def _show_pieces(scene: Scene, pieces: list[list[Vertex]], X: Sequence[Vertex]) -> None:
    scene.board.dim(X)
    for number, piece in enumerate(pieces, 1):
        color = part_color(number - 1)
        scene.board.mark(piece, ring=color, note=f"in piece {number}")
        scene.board.mark_edges(scene.board.G.subgraph(piece).edges, STRONG._replace(color=color))
        if untagged := [v for v in piece if not scene.board.tag_of(v)]:
            scene.board.mark(untagged[:1], tag=f"piece {number}")


def _neighborhood_hint(run: Run, scene: Scene) -> str:
    special = next((event for event in run.events() if isinstance(event, ev.SpecialNeighborhood)), None)
    if special is None:
        return "Hint: the paper’s run on this graph uses no special neighborhood, and there may be none."
    (spared,) = (w for w in run.graph.G[special.z] if w not in special.X)
    scene.board.mark([special.z], ring="good")
    return f"Hint: z = {name(special.z)} works. Leave it {name(spared)}, as its way back to the rest."
