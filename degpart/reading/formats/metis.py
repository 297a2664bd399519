"""METIS: n, m and flags, and then the neighbors of vertex i on line i."""

from ..draft import Draft
from ..lines import all_lines
from ..numbers import whole
from ..refusals import Broken, check_size


def read_metis(text: str) -> Draft:
    lines = enumerate(all_lines(text), 1)
    rows = ((number, line.split()) for number, line in lines if not line.startswith("%"))
    top, header = next(((number, cells) for number, cells in rows if cells), (1, []))
    flags = (header[2] if header[2:] else "").zfill(3)
    if len(header) < 2 or len(flags) > 3 or flags.strip("01"):
        raise Broken(top, "expected the n and m of a METIS graph, and perhaps its flags, such as 011")
    n, m = whole(header[0], top), whole(header[1], top)
    has_size, has_weights, has_edge_weights = map(int, flags)
    own = has_size + has_weights * whole(header[3] if header[3:] else "1", top)
    check_size(n, 2 * m, top)
    draft = Draft()
    draft.add_numbered(n, top)
    for u, (line, cells) in enumerate(rows, 1):
        for v in cells[own :: 1 + has_edge_weights]:
            draft.join(u, whole(v, line), line)
    draft.expect_edges(m, top)
    draft.expect_both_directions()
    if "1" in flags:
        draft.notes.append("weights ignored")
    return draft
