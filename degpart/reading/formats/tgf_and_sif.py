"""TGF and SIF: rows of words, which only their arrangement tells from an edge list."""

import re

from ..draft import Draft
from ..lines import content_lines, line_at, split_words
from ..refusals import Broken, check_size

_DIVIDER = re.compile(r"(?m)^# *$")


def looks_like_tgf(text: str) -> bool:
    """Distinct ids, a line with only #, and then rows that start with two of these ids."""
    if not (divider := _DIVIDER.search(text, 0, 2**22)):
        return False
    rows = [line.split(maxsplit=1) for _, line in content_lines(text[: divider.start()])]
    ids = [row[0] for row in rows]
    may_be_edges = not {row[1] for row in rows if row[1:] and row[1] != row[0]}.isdisjoint(ids)
    below = text[divider.end() : divider.end() + 5000].split("\n")[:-1]
    ends = {end for line in below for end in line.split()[:2]}
    return (
        len(set(ids)) == len(ids) > 1
        and ends <= set(ids)
        and len(ends) > may_be_edges * 3 * min(len(ids), 100) / 4
    )


def read_tgf(text: str) -> list[Draft]:
    check_size(edges=text.count("\n") // 2)
    draft, divider = Draft(), _DIVIDER.search(text)
    last_vertex = line_at(text, divider.start() if divider else len(text))
    for number, line in content_lines(text):
        key, *rest = line.split(maxsplit=1 if number <= last_vertex else 2)
        if number <= last_vertex:
            draft.add_vertex(key, "".join(rest))
        elif rest:
            draft.add_declared_edge(key, rest[0], number)
        else:
            raise Broken(number, "an edge needs two vertices")
    return [draft]


def _sif_cells(line: str, has_tabs: bool) -> list[str]:
    return [cell.strip() for cell in line.split("\t") if cell.strip()] if has_tabs else split_words(line)


def looks_like_sif(start: str) -> bool:
    """Some rows have several targets, and the second column holds a few words that stand nowhere else."""
    rows = [cells for line in start.split("\n") if len(cells := _sif_cells(line, "\t" in start)) != 1]
    if len(rows) < 2 or min(map(len, rows)) < 3 or max(map(len, rows)) < 4:
        return False
    if any(cell.endswith(",") for cells in rows for cell in cells):
        return False
    kinds, sources = {cells[1] for cells in rows}, {cells[0] for cells in rows}
    targets = {cell for cells in rows for cell in cells[2:]}
    are_kinds = all(re.fullmatch(r"[a-z][\w-]+", kind) for kind in kinds) and kinds.isdisjoint(
        sources | targets
    )
    return (
        are_kinds and 2 * len(kinds) <= len(rows) and any(cells[-1] in sources for cells in rows if cells[3:])
    )


def read_sif(text: str) -> list[Draft]:
    check_size(edges=text.count("\n") // 2)
    draft, has_tabs = Draft(), "\t" in text
    for number, line in content_lines(text):
        source, *rest = _sif_cells(line, has_tabs) or [line]
        if len(rest) == 1:
            raise Broken(number, "expected a vertex, the kind of its edges and their other ends: “a pp b c”")
        draft.add_vertex(source)
        for target in rest[1:]:
            draft.add_edge(source, target)
    return [draft]
