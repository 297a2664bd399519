"""The formats by name, and how one is recognized. A new format needs a reader, a row and a test here."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from .draft import Draft, OnDemand
from .formats import (
    dimacs,
    dot,
    gml,
    graph6,
    json_graphs,
    matrix_market,
    metis,
    pajek,
    tgf_and_sif,
    xml_graphs,
)
from .formats.foreign import refuse_foreign
from .lines import opening
from .numbers import is_whole
from .refusals import Broken
from .text import adjacency_list, brackets, dashes, edge_list, marked_list, matrix
from .text.headings import is_surely_table, named_layout
from .text.names import weigh_syntax
from .text.squaring import squared
from .text.table import SPACES, Table
from .text.wrappings import unwrapped


def _of_table(read: Callable[[Table], Draft]) -> Callable[[str], Draft]:
    return lambda text: read(Table(text))


def _adjacency_list(text: str) -> Draft:
    is_literal = brackets.looks_like_brackets(opening(text))
    return (
        brackets.read_brackets(text)
        if is_literal
        else marked_list.read_marked_list(marked_list.in_colon_form(text))
    )


_PLAIN: dict[str, Callable[[str], Draft]] = {
    "edge list": _of_table(edge_list.read_edge_list),
    "edge list with header": _of_table(edge_list.read_with_header),
    "edge list without header": _of_table(edge_list.read_without_header),
    **{
        f"edges in columns {i + 1} and {j + 1}": _of_table(partial(edge_list.read_columns, (i, j)))
        for i, j in ((0, 1), (0, 2), (1, 2))
    },
    "counted edge list": _of_table(edge_list.read_counted),
    "dashed edges": dashes.read_dashes,
    "bracketed list": brackets.read_brackets,
    "adjacency list": _adjacency_list,
    "adjacency matrix": _of_table(matrix.read_matrix),
}
"""What people type and programs print. These are unwrapped first."""

_FILES: dict[str, Callable[[str], Sequence[Draft]]] = {
    "METIS": lambda text: [metis.read_metis(text)],
    "DIMACS": dimacs.read_dimacs,
    "graph6": graph6.read_graph6,
    "sparse6": graph6.read_graph6,
    "GraphML": xml_graphs.read_xml,
    "GEXF": xml_graphs.read_xml,
    "GML": gml.read_gml,
    "Pajek": pajek.read_pajek,
    "Matrix Market": matrix_market.read_matrix_market,
    "DOT": dot.read_dot,
    "JSON": json_graphs.read_json,
    "TGF": tgf_and_sif.read_tgf,
    "SIF": tgf_and_sif.read_sif,
}
READERS = (*_PLAIN, *_FILES)

_SIGNS: dict[str, Callable[[str], bool]] = {
    "GEXF": xml_graphs.looks_like_gexf,
    "GraphML": xml_graphs.looks_like_xml,
    "JSON": json_graphs.looks_like_json,
    "DIMACS": dimacs.looks_like_dimacs,
    "Pajek": pajek.looks_like_pajek,
    "DOT": dot.looks_like_dot,
    "GML": gml.looks_like_gml,
}
"""Signs that leave no doubt, and so count for more than a suffix."""


def read(text: str, suffix: str = "", format: str | None = None) -> tuple[str, Sequence[Draft]]:
    """The format, recognized unless it is given, and the graphs of the text."""
    format = format or _file_format(text, suffix)
    if format in _FILES:
        return format, _FILES[format](text)
    sections = unwrapped(text)

    def read_section(index: int) -> tuple[str, Draft]:
        bare = sections[index]
        name, draft = (format, _PLAIN[format](bare.text)) if format else _read_plain(bare.text, suffix)
        return name, bare.settle(draft)

    name, first = read_section(0)
    return name, OnDemand(len(sections), lambda index: read_section(index)[1] if index else first)


def _file_format(text: str, suffix: str) -> str | None:
    start = opening(text)
    if matrix_market.looks_like_matrix_market(text):
        return "Matrix Market"
    signed = next((name for name, fits in _SIGNS.items() if fits(start)), None)
    refuse_foreign(text, "" if signed else suffix)
    if signed:
        return signed
    if start.startswith("/*") or (suffix in (".dot", ".gv") and "{" in start):
        return "DOT"
    if suffix == ".tgf" or tgf_and_sif.looks_like_tgf(text):
        return "TGF"
    if suffix == ".sif":
        return "SIF"
    is_one_word = all(len(line.split()) == 1 for line in start.split("\n")[-1:]) and "," not in start
    if (is_one_word and suffix in (".g6", ".s6", ".graph6")) or graph6.looks_like_graph6(start):
        return "sparse6" if re.match(":|>>sparse6", start) else "graph6"
    return None


def _read_plain(text: str, suffix: str) -> tuple[str, Draft]:
    """The notations, from the most to the least particular. What is left is a table."""
    start = "" if is_surely_table(opening(text)) else opening(text)
    if start and brackets.looks_like_brackets(start):
        name, draft = "bracketed list", brackets.read_brackets(text)
    elif start and marked_list.looks_like_marked_list(opening(rows := marked_list.in_colon_form(text))):
        name, draft = "adjacency list", marked_list.read_marked_list(rows)
    elif start and dashes.looks_like_dashes(start):
        name, draft = "dashed edges", dashes.read_dashes(text)
    elif start and graph6.looks_like_graph6(start):
        return "graph6", graph6.read_graph6(text)[0]
    else:
        table = Table(text)
        name, draft = _read_table(table, suffix)
        if name == "adjacency matrix" or (
            table.separator != SPACES and table.is_even and named_layout(table)
        ):
            return name, draft
    weigh_syntax(draft, text)
    return name, draft


def _read_table(table: Table, suffix: str) -> tuple[str, Draft]:
    named = named_layout(table)
    is_list = not named and adjacency_list.looks_like_bare_list(table)
    is_headed = named and table.head[named.skip - 1].cells[0]
    if not (is_headed or (is_list and table.is_even)) and matrix.looks_like_matrix(square := squared(table)):
        return "adjacency matrix", matrix.matrix_in(square)
    if draft := _recognized_metis(table, is_named=suffix in (".graph", ".metis")):
        return "METIS", draft
    if suffix in (".adjlist", ".adj"):
        return "adjacency list", adjacency_list.read_bare_list(table)
    if suffix not in (".edgelist", ".edges") and not named:
        if draft := edge_list.counted_edges(table):
            return "counted edge list", draft
        if tgf_and_sif.looks_like_sif(opening(table.text)):
            return "SIF", tgf_and_sif.read_sif(table.text)[0]
        if is_list:
            return "adjacency list", adjacency_list.read_bare_list(table)
        if 2000 > len(table.head) == table.length and (draft := adjacency_list.by_position(table.head)):
            return "adjacency list", draft
    return "edge list", edge_list.read_recognized(table)


def _recognized_metis(table: Table, is_named: bool) -> Draft | None:
    """An edge list may open the same way. Unless the suffix or wide rows tell, it must be flawless."""
    counts = table.head[0].cells
    if not (2 <= len(counts) <= 4 and all(map(is_whole, counts))):
        return None
    n, rows = int(counts[0]), table.head[1:]
    if is_named and len({len(row.cells) for row in rows}) > 2 and len(rows) <= n + 1:
        return metis.read_metis(table.text)
    if not n <= table.text.count("\n") or not 2 < table.length - 1 <= n:
        return None
    try:
        draft = metis.read_metis(table.text)
    except Broken:
        if len(rows) == n and table.width > 3 and len({row.cells[0] for row in table.head}) < n:
            raise
        return None
    return draft if not draft.directed and draft.listed == 2 * draft.size() else None
