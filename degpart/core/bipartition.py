"""Algorithm 3: a Δ-regular graph, into two parts A and B with p_A + p_B = Δ − 2."""

from .blocks import decompose
from .errors import InvalidInput, some
from .events import (
    BlocksFound,
    EndBlockChosen,
    Placed,
    Preplaced,
    QuasiCliqueSplit,
    QuasiCliqueTested,
    SpecialNeighborhood,
    Trace,
)
from .graph import Bounds, Coloring, Graph, Vertex, cut_off_at, neighbors_by_part
from .non_regular import non_regular_partitioning, post_order
from .special_neighborhood import get_special_neighborhood


def regular_bipartitioning(G: Graph, p: Bounds, root: Vertex | None, trace: Trace) -> tuple[Coloring, str]:
    """Partition a connected, non-complete G with Δ ≥ 3 (Theorem 11), and name the case it took.

    p has two entries, A's and then B's, with p_A ≤ p_B.
    """
    delta = sum(p.values()) + 2
    H, v = choose_end_block(G, root, trace)  # 2–4
    quasi_clique = is_quasi_clique(H, v, delta)
    trace.emit(QuasiCliqueTested("3.5", len(H), len(H[v]), quasi_clique))
    if quasi_clique:  # 5
        return color_around_quasi_clique(G, H, v, p, trace), "quasi_clique"
    special = get_special_neighborhood(H, v, trace)  # 11
    return color_towards_z(G, special, p, trace), special.case


def choose_end_block(G: Graph, root: Vertex | None, trace: Trace) -> tuple[Graph, Vertex]:
    blocks, cut_vertices, end_blocks = decompose(G)  # 2
    trace.emit(BlocksFound("3.2", blocks, cut_vertices, tuple(end_blocks)))
    index = next((i for i in end_blocks if root is None or root in blocks[i]), None)  # 3
    if index is None:
        raise InvalidInput(
            f"The root {root!r} lies in no end-block. "
            f"Choose one of {some(u for i in end_blocks for u in blocks[i])}."
        )
    v = end_blocks[index] if cut_vertices or root is None else root  # 4
    trace.emit(EndBlockChosen("3.3", index, v))
    return (cut_off_at(G, v, blocks[index]) if cut_vertices else G), v


def is_quasi_clique(H: Graph, v: Vertex, delta: int) -> bool:
    """All vertices but v have degree Δ, so no other graph has these two numbers."""
    return len(H) == delta + 2 and len(H[v]) == 2


def color_around_quasi_clique(G: Graph, H: Graph, v: Vertex, p: Bounds, trace: Trace) -> Coloring:
    rest = cut_off_at(G, v, (u for u in G if u == v or u not in H))
    coloring = non_regular_partitioning(rest, p, v, trace)  # 6
    Y = coloring[v]  # 7
    (other,) = p.keys() - {Y}
    first, second = H[v]
    trace.emit(QuasiCliqueSplit("3.7", Y, other, (first, second)))
    inner = [u for u in H if u not in (v, first, second)]
    preplace("3.8", (*inner[: p[other]], first, second), other, coloring, trace)  # the non-edge comes last
    preplace("3.9", tuple(inner[p[other] :]), Y, coloring, trace)
    return coloring


def color_towards_z(G: Graph, special: SpecialNeighborhood, p: Bounds, trace: Trace) -> Coloring:
    (A, p_A), (B, _) = p.items()
    z, X, non_edge = special.z, special.X, special.non_edge
    others = [x for x in X if x not in non_edge]
    coloring: Coloring = {}
    preplace("3.12", (*others[:p_A], *non_edge), A, coloring, trace)  # the non-edge comes last
    preplace("3.13", tuple(others[p_A:]), B, coloring, trace)
    color_in_order(G, post_order(G, z, X, ("3.14", "3.15"), trace), p, coloring, trace)  # 14–15
    return coloring


def color_in_order(G: Graph, order: tuple[Vertex, ...], p: Bounds, coloring: Coloring, trace: Trace) -> None:
    (A, p_A), (B, _) = p.items()
    for u in order:  # 16
        counts = neighbors_by_part(G[u], coloring)
        coloring[u] = part = A if counts.get(A, 0) <= p_A else B  # 17–21
        if trace.on:
            trace.emit(Placed("3.18" if part == A else "3.20", u, part, tuple(counts.items())))


def preplace(line: str, vertices: tuple[Vertex, ...], part: int, coloring: Coloring, trace: Trace) -> None:
    coloring.update(dict.fromkeys(vertices, part))
    trace.emit(Preplaced(line, vertices, part))
