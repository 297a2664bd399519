"""Algorithm 5: the main algorithm, on one connected component."""

from collections.abc import Sequence

from .bipartition import regular_bipartitioning
from .events import BipartitionStarted, ComponentChecked, Ordered, Trace
from .graph import Bounds, Coloring, Graph, Vertex
from .greedy import greedy_partitioning
from .non_regular import non_regular_partitioning
from .search import degeneracy_ordering, spanning_tree


def main_algorithm(
    G: Graph, checked: ComponentChecked, all_p: Sequence[int], root: Vertex | None, trace: Trace
) -> tuple[Coloring, str]:
    """Partition a connected graph along the branch that `check` found, and name its case."""
    trace.emit(checked)
    p = dict(enumerate(all_p[: checked.parts_read]))  # 1
    match checked.branch:
        case "non_regular":  # 6–7
            return non_regular_partitioning(G, p, root, trace), "non_regular"
        case "regular":  # 8
            return regular_partitioning(G, checked.delta, p, root, trace)
        case "loose":  # 2–3
            ordered = Ordered("5.3", "any", checked.vertices)
        case "even_cycle":  # along the cycle, the greedy rule alternates
            start = checked.vertices[0] if root is None else root
            ordered = Ordered("even_cycle", "cycle", (start, *reversed(spanning_tree(G, start))))
        case _:  # below the bound: Remark 8
            ordered = Ordered("below_bound", "degeneracy", tuple(degeneracy_ordering(G)[0]))
    trace.emit(ordered)
    return greedy_partitioning(G, ordered.order, p, trace), checked.branch  # 4


def regular_partitioning(
    G: Graph, delta: int, p: Bounds, root: Vertex | None, trace: Trace
) -> tuple[Coloring, str]:
    A, B = (0, 1) if p[0] <= p[1] else (1, 0)  # 9–10, and 14–18: each set gets its own number at once
    p_A, p_B = p[A], delta - 2 - p[A]
    trace.emit(BipartitionStarted("5.9", A, B, p_A, p_B))
    coloring, case = regular_bipartitioning(G, {A: p_A, B: p_B}, root, trace)  # 11
    if len(p) > 2:  # with two parts, line 13 would hand B back as it is
        order = tuple(v for v, part in coloring.items() if part == B)  # 12: the order of joining B will do
        trace.emit(Ordered("5.12", "joined_b", order))
        coloring.update(greedy_partitioning(G, order, {i: p[i] for i in p if i != A}, trace))  # 13
    return coloring, case
