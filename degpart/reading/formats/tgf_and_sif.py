"""Reads TGF and SIF: rows of words, which only their arrangement tells from an edge list.

TGF has rows “id label”, a line with only “#”, and then rows “id id”. A row of SIF holds a source, the kind of
its edges, and their targets: “a pp b c”.
"""

import re
from itertools import chain

from ..draft import Draft
from ..lines import content_lines, line_at, split_words
from ..refusals import ReadError, check_size

_DIVIDER = re.compile(r"(?m)^# *$")
_EDGE_KIND = re.compile(r"[a-z][\w-]+")  # pp, or interacts-with
_MIN_SHARE_OF_IDS_USED = 3 / 4
"""If the rows above the divider could be edges too, those below must use more than this share of the ids."""
_MAX_IDS_EXPECTED = 100
"""Only the first edges are looked at, and they cannot be expected to use more ids than this."""


def looks_like_tgf(text: str) -> bool:
    """Whether the text has distinct ids, a line with only #, and then rows that start with two such ids."""
    if not (divider := _DIVIDER.search(text, 0, 2**22)):
        return False
    rows = [line.split(maxsplit=1) for _, line in content_lines(text[: divider.start()])]
    ids = [row[0] for row in rows]
    below = text[divider.end() : divider.end() + 5000].split("\n")[:-1]
    ends = {end for line in below for end in line.split()[:2]}
    if not (len(set(ids)) == len(ids) > 1 and ends <= set(ids)):
        return False
    if _has_id_as_label(rows, ids):  # This may be an edge list with an empty comment.
        return len(ends) > _MIN_SHARE_OF_IDS_USED * min(len(ids), _MAX_IDS_EXPECTED)
    return bool(ends)


def _has_id_as_label(rows: list[list[str]], ids: list[str]) -> bool:
    """Whether the label in some row is the id of another row."""
    labels = {row[1] for row in rows if len(row) > 1 and row[1] != row[0]}
    return not labels.isdisjoint(ids)


def read_tgf(text: str) -> list[Draft]:
    check_size(edges=text.count("\n") // 2)
    draft = Draft()
    divider = _DIVIDER.search(text)
    last_vertex = line_at(text, divider.start() if divider else len(text))
    for number, line in content_lines(text):
        key, *rest = line.split(maxsplit=1 if number <= last_vertex else 2)
        if number <= last_vertex:
            draft.add_vertex(key, "".join(rest))
        elif rest:
            draft.add_declared_edge(key, rest[0], number)
        else:
            raise ReadError(number, "an edge needs two vertices")
    return [draft]


def _sif_cells(line: str, has_tabs: bool) -> list[str]:
    return [cell.strip() for cell in line.split("\t") if cell.strip()] if has_tabs else split_words(line)


def looks_like_sif(start: str) -> bool:
    """Whether some rows have several targets, and the second column holds the kinds of edges."""
    rows = [cells for line in start.split("\n") if len(cells := _sif_cells(line, "\t" in start)) != 1]
    if len(rows) < 2 or min(map(len, rows)) < 3:
        return False
    if any(cell.endswith(",") for cell in chain(*rows)):
        return False
    return _has_source_as_further_target(rows) and _has_kinds_in_second_column(rows)


def _has_source_as_further_target(rows: list[list[str]]) -> bool:
    """Whether a row with several targets ends in a known vertex, and so not in a weight."""
    sources = {cells[0] for cells in rows}
    return any(cells[-1] in sources for cells in rows if len(cells) > 3)


def _has_kinds_in_second_column(rows: list[list[str]]) -> bool:
    """Whether the second column repeats a few words that stand nowhere else."""
    kinds = {cells[1] for cells in rows}
    vertices = {cell for cells in rows for cell in (cells[0], *cells[2:])}
    return (
        all(map(_EDGE_KIND.fullmatch, kinds)) and kinds.isdisjoint(vertices) and 2 * len(kinds) <= len(rows)
    )


def read_sif(text: str) -> list[Draft]:
    check_size(edges=text.count("\n") // 2)
    draft = Draft()
    has_tabs = "\t" in text
    for number, line in content_lines(text):
        source, *rest = _sif_cells(line, has_tabs) or [line]
        if len(rest) == 1:
            raise ReadError(
                number, "expected a vertex, the kind of its edges and their other ends: “a pp b c”"
            )
        draft.add_vertex(source)
        for target in rest[1:]:
            draft.add_edge(source, target)
    return [draft]
