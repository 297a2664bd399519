"""The formats by name, and how one is recognized. A new format needs a reader, a row and a test here."""

import re
from collections.abc import Callable, Sequence
from pathlib import PurePath

from . import (
    adjacency_list,
    dimacs,
    dot,
    edge_list,
    gml,
    graph6,
    json_graphs,
    matrix,
    matrix_market,
    pajek,
    typed_edges,
    xml_graphs,
)
from .draft import Draft
from .lines import opening
from .table import Table


def read_brackets(text: str) -> Sequence[Draft]:
    rows = typed_edges.rows_in_brackets(text)
    return (
        matrix.read_matrix(rows)
        if matrix.looks_like_matrix(Table(rows))
        else edge_list.read_without_header(rows)
    )


READERS: dict[str, Callable[[str], Sequence[Draft]]] = {
    "edge list": edge_list.read_edge_list,
    "edge list with header": edge_list.read_with_header,
    "edge list without header": edge_list.read_without_header,
    "counted edge list": edge_list.read_counted,
    "dashed edges": typed_edges.read_dashes,
    "bracketed list": read_brackets,
    "adjacency list": adjacency_list.read_adjacency_list,
    "adjacency matrix": matrix.read_matrix,
    "METIS": adjacency_list.read_metis,
    "DIMACS": dimacs.read_dimacs,
    "graph6": graph6.Graph6File,
    "sparse6": graph6.Graph6File,
    "GraphML": xml_graphs.read_xml,
    "GEXF": xml_graphs.read_xml,
    "GML": gml.read_gml,
    "Pajek": pajek.read_pajek,
    "Matrix Market": matrix_market.read_matrix_market,
    "DOT": dot.read_dot,
    "JSON": json_graphs.read_json,
}

_SIGNS: dict[str, Callable[[str], bool]] = {
    "GEXF": xml_graphs.looks_like_gexf,
    "GraphML": xml_graphs.looks_like_xml,
    "JSON": json_graphs.looks_like_json,
    "DIMACS": dimacs.looks_like_dimacs,
    "Pajek": pajek.looks_like_pajek,
    "DOT": dot.looks_like_dot,
    "GML": gml.looks_like_gml,
    "graph6": graph6.looks_like_graph6,
    "adjacency list": adjacency_list.looks_like_marked_list,
    "bracketed list": typed_edges.looks_like_brackets,
    "dashed edges": typed_edges.looks_like_dashes,
}


def recognize(text: str, filename: str) -> str:
    """The content decides. The suffix only settles what the content leaves open."""
    start, suffix = opening(text), PurePath(filename.lower().removesuffix(".gz")).suffix
    if matrix_market.looks_like_matrix_market(text):
        return "Matrix Market"
    for name, fits in _SIGNS.items():
        if fits(start):
            return "sparse6" if name == "graph6" and re.match(":|>>sparse6", start) else name
    table = Table(text)
    if table.width == 1 and suffix in (".g6", ".s6", ".graph6"):
        return "graph6"
    if start.startswith("/*") or (suffix in (".dot", ".gv") and "{" in start):
        return "DOT"
    if matrix.looks_like_matrix(table):
        return "adjacency matrix"
    if adjacency_list.looks_like_metis(table):
        return "METIS"
    if suffix in (".adjlist", ".adj"):
        return "adjacency list"
    if suffix in (".edgelist", ".edges"):
        return "edge list"
    if edge_list.counted_layout(table):
        return "counted edge list"
    bare_list = adjacency_list.looks_like_bare_list(table) and not edge_list.has_header(table)
    return "adjacency list" if bare_list else "edge list"
