"""Edge lists: one edge a row. Every other row must be explained, as a heading, a lone vertex or a footer."""

import re
from collections import deque
from collections.abc import Iterator
from itertools import islice, tee

from ...graphs.limits import MAX_VERTICES
from ...graphs.wording import quoted
from ..draft import Draft, Guess
from ..end_headings import named_ends
from ..numbers import is_number, is_whole
from ..refusals import Broken, check_distinct, check_size, misfit
from .columns import Column
from .headings import Layout, find_layout, is_total, layout_below, named_layout
from .names import is_sentence, reads_like_prose, weigh_syntax
from .table import SPACES, Row, Table

MOST_FOOTER_ROWS = 4
MOST_ITEMS_AHEAD = 20_000
"""Enough for the rows of a first stretch and all further stretches. Single rows are slow to look through."""


def read_recognized(table: Table) -> Draft:
    """A text that no other reader claims, and that may therefore be no graph at all."""
    layout = find_layout(table)
    body = table.head[layout.skip :]
    is_text = layout.skip > max(1, len(body)) or (body and reads_like_prose(body, table.separator == SPACES))
    if is_text and not named_layout(table):
        raise misfit(table.head[0].line, str(table.head[0]), "reads like text, not like an edge")
    ends = [row.cell(at) for row in body for at in layout.columns]
    if len(ends) > 6 and table.width > 2 and Column(ends).is_measure and 5 * len(set(ends)) > 4 * len(ends):
        raise misfit(body[0].line, str(body[0]), "holds measurements, not vertices")
    only = table.head[0].cells if len(table.head) == 1 else []
    if len(only) > 3 or (only[2:] and table.separator == SPACES and not is_number(only[2])):
        raise misfit(table.head[0].line, str(table.head[0]), "does not say which of these are edges")
    _refuse_wrong_count(table)
    if len(table.text) > 2**20 and not named_layout(table):  # so that junk is refused by its first rows
        weigh_syntax(edges_of(Table.of(table.head[:2000]), layout), table.text)
    return edges_of(table, layout, wary=True)


def read_edge_list(table: Table) -> Draft:
    return edges_of(table, find_layout(table))


def read_with_header(table: Table) -> Draft:
    header = next((i for i, row in enumerate(table.head) if len(row.cells) > 1), 0)
    return edges_of(table, named_layout(table) or layout_below(table, header + 1))


def read_without_header(table: Table) -> Draft:
    return edges_of(table, layout_below(table, 0), footers=False)


def read_columns(columns: tuple[int, int], table: Table) -> Draft:
    return edges_of(table, Layout(find_layout(table).skip, columns))


def edges_of(table: Table, layout: Layout, wary: bool = False, footers: bool = True) -> Draft:
    """If wary, a row that does not fit is refused. A format that was asked for takes it as it can."""
    items = table.in_bulk(layout.skip, (min(layout.columns), max(layout.columns)))
    if 2 * table.text.count("\n") >= MAX_VERTICES:
        check_size(edges=table.length - layout.skip)
        items = _with_vertices_counted(items)
    rows = _Rows(table, layout, wary)
    last: deque[Row] = deque()
    for item in items:
        is_row = isinstance(item, Row)
        while len(last) > (MOST_FOOTER_ROWS - 1) * is_row:
            rows.take(last.popleft())
        if isinstance(item, Row):
            last.append(item)
        else:
            rows.take_regular(item)
    footer = []
    while footers and last and (rows.draft.ends or len(last) > 1) and rows.is_footer(last[-1], last):
        footer.append(last.pop())
    for row in last:
        rows.take(row)
    return rows.finish(footer)


def _with_vertices_counted(items: Iterator[Row | list[str]]) -> Iterator[Row | list[str]]:
    """Look ahead through the regular stretches, since counting names is quicker than numbering them."""
    items, ahead = tee(items)
    stretches = (item for item in islice(ahead, MOST_ITEMS_AHEAD) if not isinstance(item, Row))
    check_distinct(stretches, spare=2)  # a repeated header
    return items


class _Rows:
    def __init__(self, table: Table, layout: Layout, wary: bool) -> None:
        self.table, self.layout, self.wary, self.draft = table, layout, wary, Draft()
        self.header = table.head[layout.skip - 1].cells if layout.skip else []
        self.two_sided = bool(re.match(r"% *bip\b", table.text))
        self.widest, self.lone = 0, list[str]()
        self.wide_rows_are_rare = 10 * sum(len(row.cells) > table.width for row in table.head) < len(
            table.head
        )
        sample = [end for row in table.head[layout.skip : 500] for end in self.ends(row)]
        self.is_numeric = len(sample) > 5 and 5 * sum(map(is_number, sample)) > 3 * len(sample)

    def ends(self, row: Row) -> Iterator[str]:
        return map(row.cell, self.layout.columns)

    def take_regular(self, ends: list[str]) -> None:
        first, second = self.layout.columns
        if first > second:
            ends[::2], ends[1::2] = ends[1::2], ends[::2]
        heading = [self.header[at] for at in (first, second) if at < len(self.header)]
        if self.two_sided or (heading and heading[0] in ends):
            for u, v in zip(ends[::2], ends[1::2], strict=True):
                if [u, v] != heading:
                    self.add_edge(u, v)
        else:
            self.draft.add_edges(ends)

    def take(self, row: Row) -> None:
        if row.cells == self.header:
            return
        u, v = self.ends(row)
        if self.wary and (cause := self.why_no_edge(row, u, v)):
            raise misfit(row.line, str(row), cause)
        self.widest = max(self.widest, len(row.cells))
        if u and v:
            self.add_edge(u, v)
        elif is_total(u or v or row.cells[0]) and len(row.cells) > 1:
            self.draft.skip([row.line], "a total")
        elif (name := u or v or row.cells[0] * (len(row.cells) == 1)) and name not in self.draft.index:
            self.draft.add_vertex(name)
            self.lone.append(f"{quoted(name)} on line {row.line}")

    def add_edge(self, u: str, v: str) -> None:
        self.draft.add_edge(*((f"L{u}", f"R{v}") if self.two_sided else (u, v)))

    def why_no_edge(self, row: Row, u: str, v: str) -> str:
        usual, extra = self.table.width, row.cells[max(2, self.table.width) :]
        if len(row.cells) == 1 and is_sentence(row.cells[0]):
            return "is neither an edge nor the name of a vertex"
        if self.is_numeric and u and v and not is_number(u) and not is_number(v) and named_ends(row.cells):
            return "starts a second table"
        if self.table.separator == SPACES and len(self.header) <= usual and not self.is_numeric:
            if len(extra) > 1 or any(not is_number(cell) and cell in self.draft.index for cell in extra):
                return (
                    f"has {len(row.cells)} words, where most rows have {usual}; names with spaces need commas"
                )
        elif (
            len(extra) > 1
            and not self.header
            and not (self.wide_rows_are_rare and all(map(is_number, extra)))
        ):
            return f"has {len(row.cells)} entries, where most rows have {usual}"
        return ""

    def is_footer(self, row: Row, last: deque[Row]) -> bool:
        u, v = self.ends(row)
        earlier = {end for other in last if other is not row for end in self.ends(other)}
        if any(end in earlier or end in self.draft.index for end in (u, v) if end and not is_number(end)):
            return False
        if is_total(row.cells[0]):
            return not v or is_number(v) or len(row.cells) != self.table.width or v in "-–"
        is_odd = len(row.cells) != self.table.width
        has_words = any(re.search(r"[^\W\d]{3}", cell) for cell in row.cells[:2])
        if self.is_numeric and has_words:
            return (is_odd and len(str(row).split()) > 1) or not (is_number(u) or is_number(v))
        return is_odd and (is_sentence(str(row)) or bool(re.match(r"\(?\d+ \w+s\b|\w+( \w+)?: ", str(row))))

    def finish(self, footer: list[Row]) -> Draft:
        draft, table, layout = self.draft, self.table, self.layout
        words = (name for name in map(str, draft.index) if len(name) > 1 and not is_whole(name))
        if not draft.ends and (not draft.index or len(table.head) == 1 or (self.wary and any(words))):
            raise misfit(table.head[0].line, str(table.head[0]), "is no edge, and none follows")
        if layout.skip:
            draft.notes.append(f"edges start after line {table.head[layout.skip - 1].line}")
        draft.notes += [
            f"a footer skipped ({quoted(row.cells[0])} on line {row.line})" for row in footer[-1:]
        ]
        draft.skip((row.line for row in footer[:-1]), "part of it")
        if self.lone:
            others = f" and {len(self.lone) - 1:,} more" * (len(self.lone) > 1)
            draft.notes.append(f"a name that stands alone taken as a vertex ({self.lone[0]}{others})")
        draft.notes += ["other columns ignored"] * (self.widest > 2)
        draft.notes += ["the two sides of this KONECT network are named L and R"] * self.two_sided
        draft.guesses += layout.guesses
        if doubtful := [row for row in footer if len(row.cells) == table.width and all(self.ends(row))]:
            taken = f"Line {doubtful[0].line}, {quoted(doubtful[0])}, was taken as a footer"
            draft.guesses.append(Guess.between(taken, "it is an edge", "edge list without header"))
        if not any(map(int.__ne__, draft.ends[::2], draft.ends[1::2])):
            draft.guesses.append(
                "No row joins two vertices. If that is wrong, choose another format, or head the columns of "
                "the ends Source and Target."
            )
        declared = re.search(r"(?m)^# *Nodes: \d+ Edges: (\d{1,12})", table.text[:2000])  # SNAP
        if declared and draft.listed < int(declared[1]):
            draft.guesses.append(f"A comment declares {int(declared[1]):,} edges. The file may be cut short.")
        draft.directed = bool(re.search(r"(?i)^(% *asym|# *directed)|[,;\t]directed\b", table.text[:2000]))
        return draft


def _counts(table: Table) -> tuple[list[int], int]:
    """The n, or n and m, that may open the list, and the rows that they take."""
    skip = 2 if [len(row.cells) for row in table.head[:2]] == [1, 1] else 1
    counts = [cell for row in table.head[:skip] for cell in row.cells]
    if len(counts) == 3 and counts[0] == counts[1] and table.width == 2:  # Matrix Market without its banner
        del counts[0]
    fits = len(counts) <= 2 and all(map(is_whole, counts)) and len(table.head) > skip
    return list(map(int, counts)) if fits else [], skip


def _numbered_ends(table: Table, skip: int) -> list[int]:
    """The ends of all edges, or none unless all are whole numbers."""
    check_size(edges=table.length - skip)
    ends: list[int] = []
    for item in table.in_bulk(skip, (0, 1)):
        cells = [item.cell(0), item.cell(1)] if isinstance(item, Row) else item
        if not all(map(is_whole, cells)):
            return []
        ends += map(int, cells)
    return ends


def _refuse_wrong_count(table: Table) -> None:
    """A first row n m is no edge if the vertices below it run up to n, and m lies well beyond them."""
    counts, skip = _counts(table)
    if len(counts) < 2 or not (counts[0] + 1 < counts[1] <= counts[0] * (counts[0] - 1)):
        return
    n, m = counts
    if all(is_whole(cell) and int(cell) <= n for row in table.head[skip:] for cell in row.cells[:2]):
        ends = set(_numbered_ends(table, skip))
        if len(ends) > max(3, n // 2) and max(ends) <= n and m + 3 > table.length - skip != m:
            raise Broken(
                table.head[0].line,
                f"this seems to declare {m:,} edges, but {table.length - skip:,} follow. "
                "If it is an edge itself, choose “edge list”",
            )


def counted_edges(table: Table) -> Draft | None:
    """A list that opens with n, or with n and m, if the edges agree with them."""
    counts, skip = _counts(table)
    if not counts or (counts[1:] and not len(table.head) - skip <= counts[1] == table.length - skip):
        return None
    ends = _numbered_ends(table, skip)
    if not ends or max(ends) >= counts[0] + min(1, min(ends)):
        return None
    draft, first = Draft(), min(1, min(ends))
    draft.add_numbered(counts[0], table.head[0].line, first)
    draft.ends = [end - first for end in ends]
    taken = f"Line {table.head[0].line}, {quoted(table.head[0])}, was taken as the size of the graph"
    draft.guesses.append(Guess.between(taken, "it is part of the graph", "edge list"))
    return draft


def read_counted(table: Table) -> Draft:
    if draft := counted_edges(table):
        return draft
    raise Broken(table.head[0].line, "expected n and m, and then exactly m edges between the vertices 1 to n")
