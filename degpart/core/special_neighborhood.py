"""Algorithm 4: a special neighborhood (z, X) of an end-block.

X ⊆ N(z) is special (Definition 10) when a) |X| = Δ − 1, b) X is no clique, and c) H − X is connected.
"""

from collections import Counter
from collections.abc import Container, Iterator
from itertools import combinations

from .events import (
    CandidateTried,
    CliqueFound,
    LastLayerCounted,
    LayerFound,
    Marked,
    Named,
    Pair,
    SpecialNeighborhood,
    Trace,
    Vertices,
)
from .graph import Graph, Vertex
from .search import layers


def get_special_neighborhood(H: Graph, v: Vertex, trace: Trace) -> SpecialNeighborhood:
    """A special neighborhood with v ∉ X (Lemma 12), in time O(n + m) (Lemma 13).

    H is 2-connected, neither complete nor the quasi-clique, and only v may have degree below Δ.
    """
    L = layers(H, v)  # 1–2
    if trace.on:
        for distance, layer in enumerate(L):
            trace.emit(LayerFound("4.2", distance, tuple(layer)))
    before_last = set(L[-2])
    back = {z: [x for x in H[z] if x in before_last] for z in L[-1]}  # N(z) ∩ L_ℓ₋₁, for z in L_ℓ
    k = min(map(len, back.values()))  # 3
    trace.emit(LastLayerCounted("4.3", tuple((z, len(back[z])) for z in back), k))
    candidates = [z for z in back if len(back[z]) == k]

    if k >= 3:  # 4
        z = candidates[0]
        trace.emit(Named("4.5", (("z", z),)))
        x1, x2 = next(non_edges_around(H, z))
        trace.emit(Named("4.6", (("x1", x1), ("x2", x2))))
        x3 = next(x for x in back[z] if x not in (x1, x2))
        trace.emit(Named("4.7", (("x3", x3),)))
        return all_but(H, z, x3, (x1, x2), "k_at_least_3", "4.8", trace)

    marked: set[Vertex] = set()
    for z in candidates:  # 12
        if z in marked:
            continue
        usable = (pair for pair in non_edges_around(H, z) if sum(x in before_last for x in pair) < k)
        non_edge = next(usable, None)
        trace.emit(CandidateTried("4.13", z, non_edge))
        if non_edge:
            x3 = next(x for x in back[z] if x not in non_edge)
            trace.emit(Named("4.14", (("x3", x3),)))
            return all_but(H, z, x3, non_edge, f"k{k}_non_edge", "4.15", trace)
        marked.update(mark_around(H, z, back, trace))  # 18

    u = candidates[0]  # 23, 32
    if k == 1:  # 22
        trace.emit(Named("4.23", (("u", u),)))
        C = (u, *(w for w in H[u] if w in back))
        neighbors_in_C = Counter(back[w][0] for w in C)
        trace.emit(CliqueFound("4.24", C, tuple(neighbors_in_C.items())))
        x1 = next(x for x, count in neighbors_in_C.items() if 2 * count <= len(C))
        trace.emit(Named("4.25", (("x1", x1),)))
        z = next(w for w in C if w in H[x1])
        trace.emit(Named("4.26", (("z", z),)))
        x2, x3, *_ = (w for w in C if w not in H[x1])
        trace.emit(Named("4.27", (("x2", x2), ("x3", x3))))
        return all_but(H, z, x3, (x1, x2), "k1_clique", "4.28", trace)

    trace.emit(Named("4.32", (("u", u),)))
    x1, x2 = back[u]
    trace.emit(Named("4.33", (("x1", x1), ("x2", x2))))
    (y1,), (y2,) = ([y for y in H[x] if y not in back] for x in (x1, x2))
    trace.emit(Named("4.34", (("y1", y1), ("y2", y2))))
    # 36–38 never apply: y₁ = v would make y₂ = v too, and H the quasi-clique.
    far_from_y1 = next(w for w in H[x1] if w not in (u, y1))
    return all_but(H, x1, u, (y1, far_from_y1), "k2_clique", "4.39", trace)


def non_edges_around(H: Graph, z: Vertex) -> Iterator[Pair]:
    """The non-adjacent pairs in N(z). Each pair passed over is an edge, which pays for its test."""
    pairs = combinations(iter(H[z]), 2)  # without iter, some Pythons would also read z's degree
    return ((x, y) for x, y in pairs if y not in H[x])


def mark_around(H: Graph, z: Vertex, last_layer: Container[Vertex], trace: Trace) -> Vertices:
    """z and its neighbors in the last layer: a clique, in which all would fail as z did."""
    clique = (z, *(w for w in H[z] if w in last_layer))
    trace.emit(Marked("4.18", clique))
    return clique


def all_but(
    H: Graph, z: Vertex, spared: Vertex, non_edge: Pair, case: str, line: str, trace: Trace
) -> SpecialNeighborhood:
    """Return (z, N(z) − spared), with the non-edge that Algorithm 3 needs."""
    special = SpecialNeighborhood(line, z, tuple(x for x in H[z] if x != spared), non_edge, case)
    trace.emit(special)
    return special
