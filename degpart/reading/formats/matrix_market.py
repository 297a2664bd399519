"""Reads a square matrix in the Matrix Market format, through SciPy."""

import io
import re
from collections.abc import Iterable

from ...core.errors import InvalidInput
from ...shells import IS_SITE, needs_the_app
from ..draft import Draft
from ..lines import TOP_LENGTH, content_lines, line_at
from ..numbers import parse_whole
from ..refusals import ReadError, check_size

_BANNER = re.compile(r"(?im)^[ \t]*%+ ?MatrixMarket(.*)")  # %%MatrixMarket matrix coordinate real general
# Comments, trailing spaces and plus signs before numbers, which SciPy does not accept among the entries.
_REJECTED_BY_SCIPY = re.compile(r"(?m)^[ \t]*%.*|[ \t]+$|(?<!\S)\+")
_SCIPY_MESSAGE = re.compile(r"(?:Line (\d+): )?(.*?)\.?$", re.DOTALL)  # Line 4: Invalid integer value.


def looks_like_matrix_market(text: str) -> bool:
    return bool(_BANNER.search(text[:TOP_LENGTH]))


def read_matrix_market(text: str) -> list[Draft]:
    if not (banner := _BANNER.search(text[:TOP_LENGTH])):
        raise ReadError(1, "the line “%%MatrixMarket matrix …” is missing")
    lines_above = line_at(text, banner.start()) - 1
    body = text[banner.start() :]
    line_in_body, sizes = next(content_lines(body), (1, ""))
    size_line = lines_above + line_in_body
    n = _matrix_order(sizes, size_line)
    entries = body.split("\n", line_in_body)[-1] if body.count("\n") >= line_in_body else ""
    # SciPy wants the banner as printed and a final line end. Empty comments keep the line numbers.
    header = f"%%MatrixMarket {banner[1].strip().lower()}\n" + "%\n" * (size_line - 2)
    clean = f"{header}{sizes}\n{_clean_entries(entries, size_line)}\n"
    draft = Draft()
    is_symmetric = "general" not in banner[1].lower()
    draft.add_numbered_vertices(n, size_line)
    if n:
        _add_edges(draft, _parse_with_scipy(clean, original=text), is_symmetric)
    if not is_symmetric:
        draft.expect_both_directions()
    return [draft]


def _matrix_order(sizes: str, line: int) -> int:
    """Return n from the line “rows columns [entries]”, refusing a matrix that is too large or not square."""
    words = sizes.split()
    while len(words) < 2:
        words.append("")  # A missing size is refused like any word that is no number.
    rows, columns, *entries = (parse_whole(word, line) for word in words)
    if rows != columns:
        raise ReadError(line, f"an adjacency matrix is square, and this one is {rows:,} × {columns:,}")
    check_size(rows, entries[0] if entries else rows * rows // 2, line)
    return rows


def _clean_entries(entries: str, size_line: int) -> str:
    entries = _REJECTED_BY_SCIPY.sub("", entries)
    if stray := re.search(r"[^\d \t\n.eE+-]", entries, re.ASCII):
        raise ReadError(size_line + line_at(entries, stray.start()), "expected only numbers")
    return entries


def _parse_with_scipy(clean: str, original: str) -> Iterable[tuple[int, int, float]]:
    """Return the row, the column and the value of each stored entry, counting from 0."""
    if IS_SITE:
        raise InvalidInput(needs_the_app("The Matrix Market format"))
    import scipy.io  # slow to load, and seldom needed
    import scipy.sparse

    try:
        matrix = scipy.sparse.coo_array(scipy.io.mmread(io.BytesIO(clean.encode()), spmatrix=False))
    except (ValueError, OverflowError, RuntimeError) as error:
        message = _SCIPY_MESSAGE.match(str(error))
        assert message is not None
        line = int(message[1] or line_at(original, len(original.rstrip())))
        raise ReadError(line, f"not valid Matrix Market ({message[2][:120]})") from None
    return zip(matrix.row.tolist(), matrix.col.tolist(), matrix.data.tolist(), strict=True)


def _add_edges(draft: Draft, entries: Iterable[tuple[int, int, float]], is_symmetric: bool) -> None:
    for u, v, value in entries:
        if value and not (is_symmetric and u < v):  # SciPy fills in the upper triangle.
            draft.add_edge(u + 1, v + 1)
