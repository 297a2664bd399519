"""Number a graph and give it a drawing, as a sheet needs it."""

from collections.abc import Sequence
from dataclasses import replace

import networkx as nx

from ...core.graph import Graph, Vertex
from ...graphs.named import NamedGraph
from ...picture.geometry import HEIGHT, WIDTH
from ...picture.layouts.forces import positions_filling_a_box


def renumbered_in_order(G: Graph, order: Sequence[Vertex]) -> Graph:
    """Return G with its vertices numbered from 0 in this order."""
    number = {v: i for i, v in enumerate(order)}
    return {number[v]: [number[w] for w in G[v]] for v in order}


def with_a_drawing(G: Graph) -> NamedGraph:
    """Return G, numbered in its own order, with whole coordinates, which are stored with the homework."""
    G = renumbered_in_order(G, list(G))
    numbered: nx.Graph[int] = nx.empty_graph(len(G))
    numbered.add_edges_from((v, w) for v in numbered for w in numbered if w in G[v])
    points = positions_filling_a_box(numbered, WIDTH, HEIGHT).tolist()
    return replace(NamedGraph.of("", numbered), positions=tuple((round(x), round(y)) for x, y in points))
