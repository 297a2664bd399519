"""METIS: n, m and flags, and then the neighbors of vertex i on line i."""

from collections.abc import Iterator

from ..draft import Draft
from ..lines import all_lines
from ..refusals import Broken, check_size, is_whole, whole
from ..text.table import Row, Table


def recognized_metis(table: Table, is_named: bool) -> Draft | None:
    """An edge list may open the same way. Unless the suffix or wide rows tell, it must be flawless."""
    counts = table.head[0].cells
    if not (2 <= len(counts) <= 4 and all(map(is_whole, counts))):
        return None
    n, rows = int(counts[0]), table.head[1:]
    if is_named and len({len(row.cells) for row in rows}) > 2 and len(rows) <= n + 1:
        return read_metis(table.text)
    if not n <= table.text.count("\n") or not 2 < table.length - 1 <= n:
        return None
    try:
        draft = read_metis(table.text)
    except Broken:
        if len(rows) == n and table.width > 3 and len({row.cells[0] for row in table.head}) < n:
            raise
        return None
    return draft if not draft.directed and draft.listed == 2 * draft.size() else None


def read_metis(text: str) -> Draft:
    lines = enumerate(all_lines(text), 1)
    rows: Iterator[Row] = (Row(number, line.split()) for number, line in lines if not line.startswith("%"))
    top = next((row for row in rows if row.cells), Row(1, []))
    flags = top.cell(2).zfill(3)
    if len(top.cells) < 2 or len(flags) > 3 or flags.strip("01"):
        raise Broken(top.line, "expected the n and m of a METIS graph, and perhaps its flags, such as 011")
    n, m = whole(top.cells[0], top.line), whole(top.cells[1], top.line)
    has_size, has_weights, has_edge_weights = map(int, flags)
    own = has_size + has_weights * whole(top.cell(3) or "1", top.line)
    check_size(n, 2 * m, top.line)
    draft = Draft()
    draft.add_numbered(n, top.line)
    for u, (line, cells) in enumerate(rows, 1):
        for v in cells[own :: 1 + has_edge_weights]:
            draft.join(u, whole(v, line), line)
    draft.expect_edges(m, top.line)
    draft.expect_both_directions()
    draft.notes += ["weights ignored"] * ("1" in flags)
    return draft
