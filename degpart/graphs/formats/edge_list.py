"""Edge lists: one edge a row, under any titles and a header."""

import re
from collections import Counter
from itertools import chain
from typing import NamedTuple

from .draft import Broken, Draft, check_size, is_whole, quoted
from .table import SPACES, Row, Table, is_number

_FROM = re.compile(
    r"(source|src|from|start|origin|tail)(node|vertex)?(n?id|name|label)?|(node|vertex|id)(from|1|a)"
)
_TO = re.compile(
    r"(target|tgt|dst|dest|destination|to|end|head)(node|vertex)?(n?id|name|label)?|(node|vertex|id)(to|2|b)"
)
_PAIRS = {
    ("u", "v"),
    ("i", "j"),
    ("parent", "child"),
    ("sender", "receiver"),
    ("quelle", "ziel"),
    ("von", "nach"),
}
MOST_TITLE_ROWS = 12


class Layout(NamedTuple):
    skip: int = 0
    """The number of rows above the edges."""
    columns: tuple[int, int] = (0, 1)
    guess: str = ""


def read_edge_list(text: str) -> list[Draft]:
    table = Table(text)
    return [edges_of(table, find_layout(table))]


def read_with_header(text: str) -> list[Draft]:
    table = Table(text)
    header = next((i for i, row in enumerate(table.head) if len(row.cells) > 1), 0)
    return [edges_of(table, _named_columns(table) or Layout(header + 1))]


def read_without_header(text: str) -> list[Draft]:
    return [edges_of(Table(text), Layout())]


def edges_of(table: Table, layout: Layout) -> Draft:
    check_size(edges=table.length - layout.skip)
    table.check_vertices()
    draft, (first, second) = Draft(), layout.columns
    header = table.head[layout.skip - 1].cells if layout.skip else None
    two_sided = bool(re.match(r"% *bip\b", table.text))
    widest, lone = 0, []
    for line, cells in table.rows(layout.skip):
        widest = max(widest, len(cells))
        u, v = (cells[i] if i < len(cells) else "" for i in (first, second))
        if cells == header or (u.strip(":")[:3] == "---" == v.strip(":")[:3]):  # Markdown's rule
            continue
        if two_sided:
            u, v = f"L{u}", f"R{v}"
        if u and v:
            draft.add_edge(u, v)
        elif (u or v) and (u or v) not in draft.index:
            draft.add_vertex(u or v)
            lone.append(f"{quoted(u or v)} on line {line}")
    if not draft.listed and (not draft.index or len(table.head) == 1):
        raise Broken(table.head[0].line, "no edge was found; give two vertices on each line, such as “a b”")
    if layout.skip:
        draft.notes.append(f"edges start after line {table.head[layout.skip - 1].line}")
    if lone:
        others = f" and {len(lone) - 1:,} more" * (len(lone) > 1)
        draft.notes.append(f"a name that stands alone taken as a vertex ({lone[0]}{others})")
    draft.notes += ["other columns ignored"] * (widest > 2)
    draft.notes += ["the two sides of this KONECT network are named L and R"] * two_sided
    draft.guesses += [layout.guess] * bool(layout.guess)
    if not draft.edges:
        draft.guesses.append(
            "No row joins two vertices. If that is wrong, choose another format, or head the columns of "
            "the ends Source and Target."
        )
    draft.directed = bool(re.search(r"(?i)^(% *asym|# *directed)|[,;\t]directed\b", table.text[:2000]))
    return draft


def find_layout(table: Table) -> Layout:
    if named := _named_columns(table):
        return named
    head, uses = table.head, Counter(cell for row in table.head for cell in set(row.cells[:2]))
    if _key(head[0].cells[0]) == "id" and [_key(cell) for cell in head[0].cells[1:2]] in (
        ["label"],
        ["name"],
    ):
        raise Broken(
            head[0].line, "this is a table of vertices; the edges need the columns Source and Target"
        )
    if len(head) == 1 and len(head[0].cells) > 3:
        raise Broken(head[0].line, "it is unclear which of these are edges; give one edge on each line")
    skip = 0
    while skip < min(len(head) - 1, MOST_TITLE_ROWS) and _is_heading(table, skip, uses):
        skip += 1
    if skip:
        taken = f"Line {head[skip - 1].line}, {_shown(head[skip - 1])}, was taken as a heading"
        return Layout(skip, guess=f"{taken}. If it is part of the graph, choose “edge list without header”.")
    if (
        len(head) > 2
        and _stands_alone(head[0], uses)
        and not all(_stands_alone(row, uses) for row in head[1:3])
    ):
        taken = f"Line {head[0].line}, {_shown(head[0])}, was taken as part of the graph"
        return Layout(guess=f"{taken}. If it is a heading, choose “edge list with header”.")
    if table.width > 2 and all(
        row.cells[0] == str(i) for i, row in enumerate(head, int(head[0].cells[0] == "1"))
    ):
        return Layout(
            guess="The first two columns were taken as the ends. To use others, head them Source and Target."
        )
    return Layout()


def has_header(table: Table) -> bool:
    return _named_columns(table) is not None


def _named_columns(table: Table) -> Layout | None:
    for i, row in enumerate(table.head[:MOST_TITLE_ROWS]):
        keys = [_key(cell) for cell in row.cells]
        ends = [
            next((at for at, key in enumerate(keys) if word.fullmatch(key)), None) for word in (_FROM, _TO)
        ]
        if None in ends:
            ends = next(([at, at + 1] for at in range(len(keys)) if tuple(keys[at : at + 2]) in _PAIRS), ends)
        indexed = all(is_whole(other.cells[0]) for other in table.head[i + 1 :])
        if indexed and len(keys) > 2 and not keys[0] and all(keys[1:]) and None in ends:  # as pandas writes
            ends = [1, 2]
        first, second = ends
        if first is not None and second is not None:
            others = (other.cells for other in table.head if other.cells != row.cells)
            if not keys[0] or {row.cells[first], row.cells[second]}.isdisjoint(chain.from_iterable(others)):
                shift = int(
                    all(len(other.cells) == len(keys) + 1 for other in table.head[i + 1 :])
                )  # R's row names
                shift *= all(other.cells[0] == str(n) for n, other in enumerate(table.head[i + 1 :], 1))
                return Layout(i + 1, (first + shift, second + shift))
    return None


def _is_heading(table: Table, at: int, uses: Counter[str]) -> bool:
    row, below = table.head[at], table.head[at + 1 :]
    if not _stands_alone(row, uses):
        return False
    data = below[min(len(below) // 2, MOST_TITLE_ROWS) :]
    for column, cell in enumerate(row.cells):  # a word above a column of numbers
        if not is_number(cell) and all(
            is_number("".join(other.cells[column : column + 1])) for other in data
        ):
            return True
    if len(row.cells) == 1:
        return (" " in row.cells[0] and not any(" " in cell for cell in data[0].cells)) or below[
            0
        ].line > row.line + 1
    if table.separator == SPACES and all(len(other.cells) < len(row.cells) for other in data):
        return not is_number(row.cells[-1])
    stems = {re.sub(r"(?<=[a-z]{3})[\W_]*[12]$|[\W_]+[ab]$", "", cell.lower()) for cell in row.cells[:2]}
    return len(stems) == 1 and not any(cell.lower().startswith(tuple(stems)) for cell in data[0].cells)


def _stands_alone(row: Row, uses: Counter[str]) -> bool:
    """Whether the row starts with words that name no vertex elsewhere."""
    named = [cell for cell in row.cells[:2] if not is_whole(cell)]
    return bool(named) and not is_number(row.cells[0]) and all(uses[cell] == 1 for cell in named)


def _key(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell.lower())


def _shown(row: Row) -> str:
    return quoted(" ".join(row.cells))


def counted_layout(table: Table) -> tuple[int, int, int] | None:
    """For a list that opens with n, or n and m: n, the rows that this takes, and the first vertex."""
    skip = 2 if [len(row.cells) for row in table.head[:2]] == [1, 1] else 1
    counts = [cell for row in table.head[:skip] for cell in row.cells]
    if len(counts) == 3 and counts[0] == counts[1] and table.width == 2:  # Matrix Market without its banner
        del counts[0]
    if len(counts) > 2 or not all(map(is_whole, counts)) or len(table.head) <= skip:
        return None
    n, *m = map(int, counts)
    if m and m[0] != table.length - skip:
        return None
    check_size(edges=table.length - skip)
    least, most = 1, 0
    for _, cells in table.rows(skip):
        if len(cells) < 2 or not (is_whole(cells[0]) and is_whole(cells[1])):
            return None
        least, most = min(least, int(cells[0]), int(cells[1])), max(most, int(cells[0]), int(cells[1]))
    return (n, skip, least) if most < n + least else None


def read_counted(text: str) -> list[Draft]:
    table, draft = Table(text), Draft()
    if not (layout := counted_layout(table)):
        raise Broken(
            table.head[0].line, "expected n and m, and then exactly m edges between the vertices 1 to n"
        )
    n, skip, first = layout
    draft.add_numbered(n, table.head[0].line, first)
    for _, cells in table.rows(skip):
        draft.add_edge(int(cells[0]), int(cells[1]))
    taken = f"Line {table.head[0].line}, {_shown(table.head[0])}, was taken as the size of the graph"
    draft.guesses.append(f"{taken}. If it is part of the graph, choose “edge list”.")
    return [draft]
