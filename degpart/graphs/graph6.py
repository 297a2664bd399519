"""Writes a graph as one line of text, as nauty's programs do."""

import networkx as nx

from .named import NamedGraph

MAX_DENSE_VERTICES = 1_000
"""graph6 takes a bit for each pair of vertices, so a larger graph is written as sparse6."""


def graph6_of(graph: NamedGraph) -> str:
    """Return the graph's code, in which the vertices keep their order. networkx would test every pair."""
    n = len(graph.names)
    if n > MAX_DENSE_VERTICES:
        G: nx.Graph[int] = nx.empty_graph(n)
        G.add_edges_from(graph.edges)
        return str(nx.to_sparse6_bytes(G, header=False).decode().strip())
    digits = [0] * -(-(n * (n - 1) // 2) // 6)
    for i, j in graph.edges:
        at, bit = divmod(j * (j - 1) // 2 + i, 6)
        digits[at] |= 32 >> bit
    size = [n] if n < 63 else [63, 0, n >> 6, n & 63]
    return bytes(63 + digit for digit in (*size, *digits)).decode()
