"""Adjacency lists: a vertex and then its neighbors, after a colon, an arrow or nothing. Also METIS."""

import re
from collections.abc import Iterator

from ...limits import MAX_EDGES
from .draft import Broken, Draft, check_size, is_whole, occurrences, whole
from .lines import all_lines, content_lines, words
from .table import Row, Table, is_number

_MARK = re.compile(r":(?=\s|$)|(?<=\S):(?=[^:]*$)|\s?(?:--?>|→|=>)")
_DICTIONARY = re.compile(r"\s*\{\s*(\d+|'[^'\n]*'): *[\[{]")


def _one_vertex_a_line(text: str) -> str:
    """For a Python dictionary of neighbors, {0: [1, 2], 1: [0]}. Any other text stays as it is."""
    if not _DICTIONARY.match(text):
        return text
    return re.sub(r"(?<=[\]})]), *", "\n", text.strip()[1:].removesuffix("}")).replace("set()", "")


def looks_like_marked_list(start: str) -> bool:
    if _DICTIONARY.match(start):
        return True
    lines = start.split("\n")
    marked = [line for line in lines if len(_MARK.findall(line)) == 1 and line.count(":") <= 1]
    if 2 * len(marked) <= len(lines) - bool(re.match(r"N=\d", start)) or lines[-1] not in marked:
        return False
    heads = [_MARK.split(line)[0] for line in marked]
    if any(re.search(r"[,;\t]", head) for head in heads):
        return False
    spaced = all(re.search(r":(\s|$)|->|→|=>", line) for line in marked)
    return spaced or (len(set(heads)) == len(heads) and not any(" " in head for head in heads))


def looks_like_bare_list(table: Table) -> bool:
    """Each row starts with a new vertex, and what stands past the second column are vertices too."""
    rows = [row.cells for row in table.head]
    heads, further = {cells[0] for cells in rows}, {cell for cells in rows for cell in cells[2:]}
    if len(heads) < len(rows) or not further or len(rows) < 2:
        return False
    widths = {len(cells) for cells in rows}
    if len(widths) == 1:
        pairs = {(cells[0], cell) for cells in rows for cell in cells[1:]}
        return all((v, u) in pairs and u != v for u, v in pairs)
    if all(map(is_number, further)):
        return further | {cells[1] for cells in rows if cells[1:]} <= heads or len(widths) > 2
    return 2 * len(further & (heads | {cells[1] for cells in rows if cells[1:]})) >= len(further)


def _marked_rows(text: str) -> Iterator[Row]:
    started = False
    for number, line in content_lines(text):
        head, *rest = _MARK.split(line.partition(" #")[0], maxsplit=1)
        if not rest and not started:
            continue  # a title, or N=10
        if not rest and len(words(head)) > 1:
            raise Broken(number, "expected a vertex, a colon and its neighbors, such as “a: b c”")
        started = True
        listed = "".join(rest).strip(" \t,;").strip("[]{}")
        check_size(edges=listed.count(" ") + listed.count(","), line=number)
        cells = re.findall(r'\s*("[^"]*"|[^,;]+)', listed) if re.search("[,;]", listed) else words(listed)
        yield Row(number, [name for cell in (head, *cells) if (name := _unquoted(cell))] or [""])


def _unquoted(cell: str) -> str:
    name = cell.strip()
    return name[1:-1] if len(name) > 1 and name[0] == name[-1] in "\"'" else name


def read_adjacency_list(text: str) -> list[Draft]:
    draft, text = Draft(), _one_vertex_a_line(text)
    marked = bool(_MARK.search(text[-20_000:].rstrip().rpartition("\n")[2])) or text[:20_000].count(": ") > 1
    if marked and len(text) > MAX_EDGES:
        listed = text.count(",") or occurrences(r"[^\s:>-]\S*+", text, less=text.count("\n") + 1)
        check_size(text.count(":"), listed)
    rows = list(_marked_rows(text) if marked else Table(text).rows())
    for row in rows:
        if not row.cells[0]:
            raise Broken(row.line, "the row does not start with a vertex")
        draft.add_vertex(row.cells[0])
    if len(draft.index) < len(rows) and ":" in text:
        draft.guesses.append("Some vertices head several rows. All rows were taken as one graph.")
    endings = {row.cells[-1] for row in rows}
    closed = endings in ({"0"}, {"-1"}) and endings.isdisjoint(draft.index)
    if closed := closed and (
        text.lstrip().startswith("N=") or len(rows) > 2 < max(len(row.cells) for row in rows)
    ):
        draft.guesses.append(
            f"The {endings.pop()} that ends every row was taken as an end mark, not as a vertex."
        )
    for _, (u, *neighbors) in rows:
        if marked and len(neighbors) > 1 and " ".join(neighbors) in draft.index:
            neighbors = [" ".join(neighbors)]  # a lone neighbor, with a space in its name
        for v in filter(None, neighbors[: -1 if closed else None]):
            draft.add_edge(u, v)
    draft.expect_both_directions()
    if not marked:
        draft.guesses.append(
            "Each row was taken as a vertex and its neighbors. If it is one edge, choose “edge list”."
        )
    return [draft]


def looks_like_metis(table: Table) -> bool:
    """n and m, then at most n rows that list 2m neighbors in all."""
    counts = table.head[0].cells
    if not (2 <= len(counts) <= 3 and all(map(is_whole, counts))) or any(map(int, counts[2:])):
        return False
    if not 2 < table.length - 1 <= int(counts[0]) <= table.text.count("\n"):
        return False
    listed = {(str(i), cell) for i, cells in enumerate(_metis_rows(table.text)) for cell in cells if i}
    return len(listed) == 2 * int(counts[1]) and all((v, u) in listed for u, v in listed)


def _metis_rows(text: str) -> Iterator[list[str]]:
    return (line.split() for line in all_lines(text.lstrip()) if not line.startswith("%"))


def read_metis(text: str) -> list[Draft]:
    draft, lines = Draft(), enumerate(all_lines(text), 1)
    rows = (Row(number, line.split()) for number, line in lines if not line.startswith("%"))
    line, counts = next((row for row in rows if row.cells), Row(1, []))
    if len(counts) < 2 or any(whole(flag, line) for flag in counts[2:]):
        raise Broken(line, "expected the n and m of a METIS graph without weights")
    check_size(whole(counts[0], line), 2 * whole(counts[1], line), line)
    draft.add_numbered(int(counts[0]), line)
    for u, (line, neighbors) in enumerate(rows, 1):
        for v in neighbors:
            draft.join(u, whole(v, line), line)
    draft.expect_both_directions()
    return [draft]
