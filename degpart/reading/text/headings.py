"""The rows of a table that are no data: titles and a header above, totals and remarks below."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain, islice
from typing import NamedTuple

from ...graphs.wording import quoted
from ..draft import Guess
from ..end_headings import heading_key, named_ends
from ..numbers import is_number, is_whole
from ..refusals import Broken
from .columns import MOST_COLUMNS, Column, likely_ends
from .names import is_sentence, shape
from .table import SPACES, Row, Table

MOST_TITLE_ROWS = 12
_TOTAL = re.compile(
    r"(?i)(.+ (?=total$)|grand |sub|row |col(umn)? )?"
    r"(total[es]?|sum(me)?|gesamt|somme|mean|average|count|degree|итого|合计)( edges| weights?| général)?:?"
)
_USUAL_HEADING = re.compile(
    r"(date|time(stamp)?|relation(ship)?|type|weight|person|friend|name|user|node|vertex|neighbou?r|city"
    r"|actor|movie|author|student|course|character|country)(id|name)?"
)
_OF_VERTICES = {"id", "node", "nodeid", "vertex", "name", "label"}


class Layout(NamedTuple):
    skip: int = 0
    """The number of rows above the edges."""
    columns: tuple[int, int] = (0, 1)
    guesses: tuple[Guess, ...] = ()


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell))


def is_surely_table(start: str) -> bool:
    """With a header that names the ends, or with every cell quoted, its cells may hold any notation."""
    lines = start.split("\n")[:MOST_TITLE_ROWS]
    headers = (re.split("[,;\t]", line) for line in lines if re.fullmatch(r'[\w" ,;\t]+', line))
    is_quoted = all(re.fullmatch(r'"[^"]*"([,;\t]"[^"]*")+', line) for line in lines[1:] or lines)
    return is_quoted or any(map(named_ends, islice(headers, 1)))


def find_layout(table: Table) -> Layout:
    if named := named_layout(table):
        return named
    head, uses = table.head, Counter(cell for row in table.head for cell in set(row.cells[:4]))
    skip = 0
    while skip < min(len(head) - 1, MOST_TITLE_ROWS) and _is_heading(table, skip, uses):
        skip += 1
    _refuse_table_of_vertices(head[max(0, skip - 1) :])
    layout = layout_below(table, skip)
    if skip:
        taken = f"Line {head[skip - 1].line}, {quoted(head[skip - 1])}, was taken as a heading"
        guess = Guess.between(taken, "it is part of the graph", "edge list without header")
    elif (
        len(head) > 2 and _stands_alone(head[0], uses) and not all(_stands_alone(r, uses) for r in head[1:3])
    ):
        taken = f"Line {head[0].line}, {quoted(head[0])}, was taken as part of the graph"
        guess = Guess.between(taken, "it is a heading", "edge list with header")
    else:
        return layout
    return layout._replace(guesses=(guess, *layout.guesses))


def layout_below(table: Table, skip: int) -> Layout:
    """With the columns chosen by what they hold."""
    ends, other = likely_ends([row for row in table.head[skip:] if not is_total(row.cells[0])])
    if not other:
        return Layout(skip, ends)
    taken, doubted = (f"{first + 1} and {second + 1}" for first, second in (ends, other))
    guess = Guess.between(
        f"Columns {taken} were taken as the ends", f"they are {doubted}", f"edges in columns {doubted}"
    )
    return Layout(skip, ends, (guess,))


def named_layout(table: Table) -> Layout | None:
    """If a header names the columns of the ends."""
    for i, row in enumerate(table.head[:MOST_TITLE_ROWS]):
        if not (ends := named_ends(row.cells) or _beside_index(row, table.head[i + 1 :])):
            continue
        if row.cells[0] and _is_edge_itself(table, i, ends):
            continue
        for skip in (i + 1, i + 2):  # pandas gives the name of the index a row of its own
            below = table.head[skip:]
            if _has_index_without_heading(table, row, below) and len(table.head[skip - 1].cells) <= len(
                row.cells
            ):
                return Layout(skip, (ends[0] + 1, ends[1] + 1))
        return Layout(i + 1, ends)
    return None


def _is_edge_itself(table: Table, at: int, ends: tuple[int, int]) -> bool:
    """Vertices may be called u and v, or start and end."""
    row = table.head[at]
    others = set(chain.from_iterable(other.cells for other in table.head if other.cells != row.cells))
    headings = [row.cells[i] for i in ends]
    is_sure = list(map(heading_key, headings)) in (["source", "target"], ["from", "to"])
    is_like_above = at > 0 and list(map(shape, table.head[at - 1].cells)) == list(map(shape, row.cells))
    return sum(map(others.__contains__, headings)) > is_sure or (is_like_above and not is_sure)


def _beside_index(header: Row, below: Sequence[Row]) -> tuple[int, int] | None:
    """In the CSV of pandas and R, the first heading is blank and stands above row numbers."""
    if header.cells[0] or len(header.cells) < 3 or not all(header.cells[1:]):
        return None
    if not below or not all(is_whole(row.cells[0]) for row in below):
        return None
    (first, second), _ = likely_ends([Row(line, cells[1:]) for line, cells in below])
    return first + 1, second + 1


def _has_index_without_heading(table: Table, header: Row, below: Sequence[Row]) -> bool:
    """As R writes a table, and as pandas prints one."""
    rows = [row for row in below if row.cells[0].strip(".")]
    if not rows or any(len(row.cells) != len(header.cells) + 1 or not is_whole(row.cells[0]) for row in rows):
        return False
    index = [int(row.cells[0]) for row in rows]
    is_indented = table.text.lstrip("\n").startswith(" ")
    return len(set(index)) == len(index) and (is_indented or index[-1] - index[0] + 1 == len(index))


def _refuse_table_of_vertices(rows: Sequence[Row]) -> None:
    header, *body = rows
    first, second = heading_key(header.cell(0)), heading_key(header.cell(1))
    if first not in _OF_VERTICES or not body or not second or is_number(second) or first in second:
        return
    columns = [Column([row.cell(i) for row in body]) for i in range(min(MOST_COLUMNS, len(header.cells)))]
    (u, v), _ = likely_ends(body)
    has_edges = u > 0 and max(u, v) < len(columns) and columns[u].meets(columns[v])
    is_linked = any(not column.is_numeric and column.meets(columns[0]) for column in columns[1:])
    is_kind = re.search("part|group|class|cluster|colou?r|degree|label|type|age|weight|^[xy]$", second)
    is_linked |= (
        len(columns) == 2 and 2 * columns[1].meets(columns[0]) >= len(columns[1].values) and not is_kind
    )
    leads_on = re.search("neighbo|adjacen|parent|next|friend|link|connect|boss|manager|reports", second)
    describes = second in ("label", "name", "part") or (columns[0].is_unique and not leads_on)
    if describes and not is_linked and not has_edges:
        raise Broken(header.line, "this is a table of vertices; the edges need the columns Source and Target")


def _is_heading(table: Table, at: int, uses: Counter[str]) -> bool:
    row, below = table.head[at], table.head[at + 1 :]
    data = below[min(len(below) // 2, MOST_TITLE_ROWS) :]
    if len(data) > 2:
        data = data[:-1]  # it may be a footer
    is_wider = table.separator == SPACES and all(len(other.cells) < len(row.cells) for other in data)
    if is_wider and is_sentence(str(row)):
        return True
    if at == 0 and len(row.cells) == 2 and row.cells[1] == str(table.length - 1) and is_whole(row.cells[0]):
        return not any(is_number(cell) for other in below for cell in other.cells[:2])  # n and m
    if not _stands_alone(row, uses):
        return False
    for column, cell in enumerate(row.cells):  # a word above a column of numbers
        if not is_number(cell) and all(is_number(other.cell(column)) for other in data):
            return True
    if len(row.cells) == 1:
        is_phrase = " " in row.cells[0] and not any(" " in cell for cell in data[0].cells)
        return is_phrase or is_sentence(str(row)) or below[0].line > row.line + 1
    if is_wider:
        return not is_number(row.cells[-1])
    return _reads_like_header(row.cells[:4], [cell for other in below[:50] for cell in other.cells[:4]])


def _reads_like_header(cells: list[str], below: list[str]) -> bool:
    """Usual headings, twins such as caller and callee, or words unlike all the names below."""
    if any(_USUAL_HEADING.fullmatch(heading_key(cell)) and cell not in below for cell in cells):
        return True
    stems = [re.sub(r"(?<=[a-z]{3})([\W_]*[12]|e[erd]|or|ing)$|[\W_]+[ab]$", "", c.lower()) for c in cells]
    if twins := tuple(stem for stem, times in Counter(stems).items() if times > 1):
        return not any(cell.lower().startswith(twins) for cell in below)
    are_words = all(re.fullmatch(r"[a-z_]{3,}", cell) for cell in cells)
    return are_words and len(below) > 5 and not any(re.fullmatch(r"[a-z_]+", cell) for cell in below)


def _stands_alone(row: Row, uses: Counter[str]) -> bool:
    """Whether the row starts with words that name no vertex elsewhere."""
    named = [cell for cell in row.cells[:2] if not is_whole(cell)]
    return bool(named) and not is_number(row.cells[0]) and all(uses[cell] == 1 for cell in named)
