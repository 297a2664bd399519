"""Algorithm 2: a connected graph that has a vertex of degree less than Δ."""

from collections.abc import Iterable

from .errors import InvalidInput, some
from .events import Ordered, RootChosen, Trace, TreeGrown
from .graph import Bounds, Coloring, Graph, Vertex
from .greedy import greedy_partitioning
from .search import spanning_tree


def non_regular_partitioning(G: Graph, p: Bounds, root: Vertex | None, trace: Trace) -> Coloring:
    """Partition G with P = Δ (Lemma 9): every vertex comes before its parent, and v is short of Δ."""
    delta = max(map(len, G.values()))  # 1
    short = (u for u in G if len(G[u]) < delta)
    v = next(short) if root is None else root  # 2
    if len(G[v]) == delta:
        raise InvalidInput(
            f"The root {v!r} has degree Δ = {delta}, but Algorithm 2 needs a root of smaller degree. "
            f"Choose one of {some(short)}."
        )
    trace.emit(RootChosen("2.2", v, len(G[v])))
    order = post_order(G, v, (), ("2.3", "2.4"), trace)  # 3–4
    return greedy_partitioning(G, order, p, trace)  # 5–6


def post_order(
    G: Graph, root: Vertex, without: Iterable[Vertex], lines: tuple[str, str], trace: Trace
) -> tuple[Vertex, ...]:
    """The vertices of G − without, children before their parent in a spanning tree; the root is last."""
    parents = spanning_tree(G, root, without)
    order = (*parents, root)
    if trace.on:
        trace.emit(TreeGrown(lines[0], root, tuple(parents.items())))
        trace.emit(Ordered(lines[1], "post_order", order))
    return order
