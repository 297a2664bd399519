"""Edges as people type and paste them: a-b, b-c and [(0, 1), (1, 2)]."""

import csv
import io
import re
from itertools import pairwise

from .draft import Broken, Draft, check_size, quoted
from .lines import content_lines, line_at

_LINK = re.compile(r"\s*+(?:<?-+>|--+|[–—→↔])\s*+|\s++-\s++")
_HYPHEN = re.compile(r"(?<=[^\s-])-(?=[^\s-])")
_ATOM = r"""(?:"[^"\n]*+"|'[^'\n]*+'|[^\s,;()\[\]{}]++(?: ++[^\s,;()\[\]{}]++)*+)"""
_GROUP = re.compile(r"""[(\[{]((?:"[^"\n]*+"|'[^'\n]*+'|[^()\[\]{}])*+)[)\]}]""")
_PREFIX = re.compile(r"\s*(?:\w{1,20} *=|\w{0,20}View|array)?\s*")


def _items(line: str) -> list[str]:
    content = line.partition(" #")[0]
    only_spaces = "-" in content and not re.search("[,;]", content) and not _LINK.search(content)
    return [item.strip() for item in re.split(r"\s" if only_spaces else "[,;]", content) if item.strip()]


def _chain(item: str) -> list[str]:
    return [name.strip('"') for name in (_LINK if _LINK.search(item) else _HYPHEN).split(item)]


def looks_like_dashes(start: str) -> bool:
    rows = [_items(line) for line in start.split("\n")]
    items = [item for row in rows for item in row]
    linked = [item for item in items if len(_chain(item)) > 1 and "\t" not in _LINK.sub("", item)]
    if (
        len(rows) > 1
        and {len(row) for row in rows[1:]} in ({2}, {3})
        and not all(map(_LINK.search, rows[-1]))
    ):
        return False  # a table whose names have hyphens
    return 3 * len(linked) >= 2 * len(items) > 0


def read_dashes(text: str) -> list[Draft]:
    draft = Draft()
    check_size(edges=text.count("-") // (2 if "--" in text else 1))
    for number, line in content_lines(text):
        for item in _items(line):
            names = _chain(item)
            if not all(names):
                raise Broken(number, f"{quoted(item)} lacks a vertex at one end")
            if len(names) == 1 and " " in item and not draft.index:
                draft.notes.append(f"line {number} skipped as a title")
                continue
            draft.add_vertex(names[0])
            for u, v in pairwise(names):
                draft.add_edge(u, v)
    draft.directed = ">" in text or "→" in text
    return [draft]


def looks_like_brackets(start: str) -> bool:
    if re.match(r"\([^()]*\)[ \t]\([^()]*\)( \{.*)?$", start, re.MULTILINE) and "\n" in start:
        return False  # an edge list whose names are tuples
    return bool(re.match(rf"{_PREFIX.pattern}[(\[{{\s]++{_ATOM}\s*+[,)\]]", start)) and not re.match(
        r"[\[(][^,\n]*[\])][^\s,]", start
    )


def rows_in_brackets(text: str) -> str:
    """The innermost brackets as the rows of a table, which may then be an edge list or a matrix."""
    check_size(edges=max(map(text.count, "([")) - 2)
    body = re.sub(r"(?m)^\s*#.*", "", text)
    body = _PREFIX.sub("", body, count=1)
    body = re.sub(r""",\s*+\{(?:['"][^{}]*+)?\}(?=\s*[)\]])""", "", body)  # the attributes of an edge
    body = re.sub(
        r"(?<=\()(\([^()]*\)), *(\([^()]*\))(?=\),\s*\(\(|\)\s*\])", r'"\1", "\2"', body
    )  # tuples as names
    table, end = io.StringIO(), 0
    writer = csv.writer(table, quoting=csv.QUOTE_ALL, lineterminator="\n")
    for group in _GROUP.finditer(body):
        _check_gap(body, end, group.start())
        end = group.end()
        cells = re.findall(_ATOM, group[1]) if re.search("[,;]", group[1]) else group[1].split()
        writer.writerow(
            cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] in "\"'" else cell for cell in cells
        )
    _check_gap(body, end, len(body))
    frame = _GROUP.sub("", body)
    if sum(map(frame.count, "([{")) != sum(map(frame.count, ")]}")):
        raise Broken(line_at(body, len(body.rstrip())), "a bracket is not closed; the text may be cut short")
    return table.getvalue()


def _check_gap(body: str, start: int, end: int) -> None:
    if stray := re.compile(r"[^\s,;.()\[\]{}]+").search(body, start, end):
        raise Broken(
            line_at(body, stray.start()), f"expected a pair such as (a, b), but found {quoted(stray[0])}"
        )
