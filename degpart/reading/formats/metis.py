"""METIS: n, m and flags, and then the neighbors of vertex i on line i."""

from itertools import chain

from ..draft import Draft
from ..lines import all_lines, first_lines
from ..numbers import is_whole, parse_whole
from ..refusals import Broken, check_size


def looks_like_metis(text: str, is_named: bool) -> bool:
    """Other lists open the same way. Unless the suffix tells, it must be flawless."""
    counts, *rows = [line.split() for line in first_lines(text).split("\n")]
    if not (2 <= len(counts) <= 4 and all(map(is_whole, chain(counts, *rows)))):
        return False
    n = int(counts[0])
    if is_named and len(set(map(len, rows))) > 2 and len(rows) <= n + 1:
        return True
    if not n <= text.count("\n") or not 2 < len(rows) <= n or len(set(map(len, rows))) == 1 == len(rows[0]):
        return False
    try:
        draft = read_metis(text)
    except Broken:
        return False
    return not draft.directed and draft.listed_count == 2 * draft.simple_edge_count()


def read_metis(text: str) -> Draft:
    lines = enumerate(all_lines(text), 1)
    rows = ((number, line.split()) for number, line in lines if not line.startswith("%"))
    top, header = next(((number, cells) for number, cells in rows if cells), (1, []))
    flags = (header[2] if header[2:] else "").zfill(3)
    if len(header) < 2 or len(flags) > 3 or flags.strip("01"):
        raise Broken(top, "expected the n and m of a METIS graph, and perhaps its flags, such as 011")
    n, m = parse_whole(header[0], top), parse_whole(header[1], top)
    has_size, has_weights, has_edge_weights = map(int, flags)
    own = has_size + has_weights * parse_whole(header[3] if header[3:] else "1", top)
    check_size(n, 2 * m, top)
    draft = Draft()
    draft.add_numbered_vertices(n, top)
    for u, (line, cells) in enumerate(rows, 1):
        for v in cells[own :: 1 + has_edge_weights]:
            draft.add_declared_edge(u, parse_whole(v, line), line)
    draft.expect_edges(m, top)
    draft.expect_both_directions()
    if "1" in flags:
        draft.notes.append("weights ignored")
    return draft
