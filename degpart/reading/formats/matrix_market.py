"""Matrix Market, through SciPy."""

import io
import re

from ..draft import Draft
from ..lines import content_lines, line_at
from ..numbers import parse_whole
from ..refusals import Broken, check_size

_BANNER = re.compile(r"(?im)^[ \t]*%+ ?MatrixMarket(.*)")


def looks_like_matrix_market(text: str) -> bool:
    return bool(_BANNER.search(text[:2000]))


def read_matrix_market(text: str) -> list[Draft]:
    import scipy.io  # slow to load, and seldom needed
    import scipy.sparse

    if not (banner := _BANNER.search(text[:2000])):
        raise Broken(1, "the line “%%MatrixMarket matrix …” is missing")
    above, body = line_at(text, banner.start()) - 1, text[banner.start() :]
    number, sizes = next(content_lines(body), (1, ""))
    rows, columns, *entries = (
        parse_whole(word, above + number) for word in [*sizes.split(), "", ""][: max(2, len(sizes.split()))]
    )
    if rows != columns:
        raise Broken(above + number, f"an adjacency matrix is square, and this one is {rows:,} × {columns:,}")
    check_size(rows, entries[0] if entries else rows * rows // 2, above + number)
    # SciPy wants the banner as printed, no comment or plus sign among the entries, and a final line end.
    entry_lines = (
        re.sub(r"(?m)^[ \t]*%.*|[ \t]+$|(?<!\S)\+", "", body.split("\n", number)[-1])
        if body.count("\n") >= number
        else ""
    )
    if stray := re.search(r"[^\d \t\n.eE+-]", entry_lines, re.ASCII):
        raise Broken(above + number + line_at(entry_lines, stray.start()), "expected only numbers")
    clean = (
        f"%%MatrixMarket {banner[1].strip().lower()}\n"
        + "%\n" * (above + number - 2)
        + f"{sizes}\n{entry_lines}\n"
    )
    try:
        matrix = (
            scipy.sparse.coo_array(scipy.io.mmread(io.BytesIO(clean.encode()), spmatrix=False))
            if rows
            else None
        )
    except (ValueError, OverflowError, RuntimeError) as error:
        located = re.match(r"(?:Line (\d+): )?(.*?)\.?$", str(error), re.DOTALL)
        assert located is not None
        raise Broken(
            int(located[1] or line_at(text, len(text.rstrip()))),
            f"not valid Matrix Market ({located[2][:120]})",
        ) from None
    draft, mirrored = Draft(), "general" not in banner[1].lower()
    draft.add_numbered_vertices(rows, above + number)
    if matrix is not None:
        for u, v, value in zip(matrix.row.tolist(), matrix.col.tolist(), matrix.data.tolist(), strict=True):
            if value and not (mirrored and u < v):
                draft.add_edge(u + 1, v + 1)
    if not mirrored:
        draft.expect_both_directions()
    return [draft]
