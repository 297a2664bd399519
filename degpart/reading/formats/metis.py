"""Reads METIS: a header with n, m and flags, and then the neighbors of vertex i on row i."""

from itertools import chain

from ..draft import Draft
from ..lines import all_lines, first_lines
from ..numbers import is_whole, parse_whole
from ..refusals import ReadError, check_size


def looks_like_metis(text: str, is_named: bool) -> bool:
    """Whether the text is METIS. `is_named` says that the file's suffix suggests it.

    Other lists of numbers open in the same way, so without that hint the text must be flawless.
    """
    header, *rows = [line.split() for line in first_lines(text).split("\n")]
    if not (2 <= len(header) <= 4 and all(map(is_whole, chain(header, *rows)))):
        return False
    n = int(header[0])
    widths = set(map(len, rows))
    if is_named and len(widths) > 2 and len(rows) <= n + 1:
        return True
    may_have_n_rows = 2 < len(rows) <= n <= text.count("\n")
    return may_have_n_rows and widths != {1} and _is_flawless(text)


def _is_flawless(text: str) -> bool:
    """Whether the text reads as METIS, and lists each edge exactly once at each of its ends."""
    try:
        draft = read_metis(text)
    except ReadError:
        return False
    return not draft.directed and draft.listed_count == 2 * draft.simple_edge_count()


def _flags_in(header: list[str], line: int) -> str:
    """Return the three digits that tell whether there are vertex sizes, vertex weights and edge weights."""
    flags = (header[2] if len(header) > 2 else "").zfill(3)
    if len(header) < 2 or len(flags) > 3 or flags.strip("01"):
        raise ReadError(line, "expected the n and m of a METIS graph, and perhaps its flags, such as 011")
    return flags


def _neighbor_columns(header: list[str], flags: str, line: int) -> slice:
    """Return the slice of a row that holds the neighbors, without any sizes and weights."""
    has_size, has_vertex_weights, has_edge_weights = (flag == "1" for flag in flags)
    weights_per_vertex = parse_whole(header[3], line) if len(header) > 3 else 1
    start = 1 if has_size else 0
    if has_vertex_weights:
        start += weights_per_vertex
    return slice(start, None, 2 if has_edge_weights else 1)


def read_metis(text: str) -> Draft:
    lines = enumerate(all_lines(text), 1)
    rows = ((number, line.split()) for number, line in lines if not line.startswith("%"))
    top, header = next(((number, cells) for number, cells in rows if cells), (1, []))
    flags = _flags_in(header, top)
    n, m = parse_whole(header[0], top), parse_whole(header[1], top)
    neighbors = _neighbor_columns(header, flags, top)
    check_size(n, 2 * m, top)
    draft = Draft()
    draft.add_numbered_vertices(n, top)
    for u, (line, cells) in enumerate(rows, 1):
        for v in cells[neighbors]:
            draft.add_declared_edge(u, parse_whole(v, line), line)
    draft.expect_edges(m, top)
    draft.expect_both_directions()
    if "1" in flags:
        draft.notes.append("weights ignored")
    return draft
