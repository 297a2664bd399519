"""Finds the graph in a *literal*, which is a text in nested brackets.

The literal may hold pairs, a matrix, a dictionary of neighbors, or sets of vertices and edges. It is parsed
into *groups*, one for each pair of brackets, whose *items* have a value and perhaps a key and a callee.
"""

import math
import re
from collections import Counter
from collections.abc import Sequence

from ...wording import quoted
from ..draft import Draft
from ..end_headings import find_end_columns
from ..formats import graph6, json_graphs
from ..lines import strip_quotes
from ..numbers import is_whole
from ..refusals import MAX_DEPTH, ReadError
from .banners import is_list_with_equals
from .literals import BracketGroup, Item, as_json, is_flat_group, name_of, parse_literal
from .long_rows import SHOWN_ROWS, find_long_rows
from .recipe import MARKS
from .rows import TextRow
from .unwrapped_text import UnwrappedText

_LINK = re.compile("|".join(MARKS[mark] for mark in ("arrow", "dash", "hyphen")))
_ARROW = re.compile("->|[→↔]")
# A variable or function for vertices: V, nodes, vertex_list, G.add_nodes_from
_VERTICES = re.compile(r"(?i)v|.*(nodes?|vertex|vertices)(_from|_?list|_?set|view)?!?( .*)?")
_EDGE_CALL = re.compile(r"(?i)edge|arc|link|connect|adj|^[ec]$")
# What leads up to a value: “E =”, “g <-” or “My edges:”
_TARGET = (
    r"(?:[^\W\d][\w.]*+ *+(?::?=|<-)|(?i:(?:\w+ ){0,2}(?:edges|nodes|vertices|graph|matrix)\b[\w ]*+:)) *+"
)
# A line of assignments, calls and lists, in which each outermost group is replaced by \0: “G = Graph\0;”
_STATEMENTS = re.compile(
    rf"(?>(?>{_TARGET})?+(?:(?>[^\W\d][\w.!]*+)?+\0|(?<=[= ])\w++)[\s,;.']*+)++[\d.e+-]*+"
)

_INNERMOST_GROUP = re.compile(r"[(\[{⟨][^][(){}⟨⟩]*+(?:[)\]}⟩]|\Z)")
_INDEX_OR_COMMENT = re.compile(r"(?<=\w)\0(?= *:?=)| #.*")  # the (v) in “N(v) = …”, or a final comment
_WORD_AFTER_GROUP = re.compile(r"\0 +[^\W\d]\w*$")
_ROW_OF_BRACKETED_NAMES = re.compile(r"([\w-]*)\0[ \t,;]([\w-]*)\0(?:[ \t,;][\0\d.]+)?")  # atp[c] adp[c] 0.5
_TWO_SHORT_NAMES = re.compile(r"([^\W\d]_?\d*) ?([^\W\d]_?\d*)")  # ab or v1v2
_MIN_CALLS_FOR_EDGES = 3
"""A function of any name that is called this often is taken to add one edge in each call."""
_MAX_EDGE_LENGTH = 3
"""An edge has two ends and perhaps a weight, so a longer list is no edge."""


def looks_like_brackets(start: str) -> bool:
    """Whether brackets hold the text together, rather than stand in the names of a table."""
    if _is_heading_of_table(start.partition("\n")[0]) or is_list_with_equals(start):
        return False
    lines = [_INDEX_OR_COMMENT.sub("", line) for line in _collapse_groups(start).split("\n")]
    statements = [
        line for line in lines if _STATEMENTS.fullmatch(line) and not _WORD_AFTER_GROUP.search(line)
    ]
    return "\0" in "".join(statements) and 2 * len(statements) >= len(lines) and not _is_table(lines[1:])


def _is_heading_of_table(line: str) -> bool:
    return bool(find_end_columns(re.split("[,;\t]", line))) and not re.search(r"[(\[{]", line)


def _collapse_groups(text: str) -> str:
    r"""Replace each outermost pair of brackets, with all within it, by \0."""
    for _ in range(MAX_DEPTH):
        text, replaced = _INNERMOST_GROUP.subn("\0", text)
        if not replaced:
            break
    return text


def _is_table(collapsed_lines: list[str]) -> bool:
    """Whether each line is an edge between two names with brackets, and not two calls of one function."""
    rows = [match for line in collapsed_lines if (match := _ROW_OF_BRACKETED_NAMES.fullmatch(line))]
    if not rows or len(rows) < len(collapsed_lines):
        return False
    words = {word for row in rows for word in row.groups()}
    return len(words) > 1 or not re.search("[,;]", collapsed_lines[-1])


def read_literal(unwrapped: UnwrappedText) -> Sequence[TextRow] | Draft:
    """Return the rows of the literal, for a recipe to read, or the finished graph of a dictionary or a code.

    Any vertices and count that the literal declares are added to `unwrapped`.
    """
    if long := find_long_rows(unwrapped.text):
        reader = _LiteralReader(parse_literal(long.shortened))
        are_all_its_rows = [row.cells for row in reader.rows] == [row.cells for row in long.rows[:SHOWN_ROWS]]
        if are_all_its_rows and not reader.mappings:
            reader.declare_in(unwrapped)
            return long.rows
    statements = parse_literal(unwrapped.text)
    if len(statements.items) == 1 and isinstance(code := statements.items[0].value, str):
        if not graph6.looks_like_graph6(code):
            raise ReadError(statements.line, f"expected edges such as (a, b), but found only {quoted(code)}")
        return graph6.decode(code, statements.line)
    reader = _LiteralReader(statements)
    reader.declare_in(unwrapped)
    return reader.rows_or_graph()


class _LiteralReader:
    """Sorts what the statements hold into a count, vertices, rows and mappings."""

    def __init__(self, statements: BracketGroup) -> None:
        self.n: int | None = None
        self.line = statements.line
        self.vertices: list[str] = []
        self.rows: list[TextRow] = []
        self.mappings: list[BracketGroup] = []
        self.skipped: list[str] = []
        """The titles, variables and functions that held no data."""
        self.has_r_vector = False
        """Whether a list stood in R's c(…), which leaves its shape to the caller."""
        if statements.is_mapping and _lists_neighbors(statements):
            self.mappings.append(statements)
        else:
            self._take_groups(BracketGroup(self._items_with_data(statements), statements.line))

    def _items_with_data(self, statements: BracketGroup) -> list[Item]:
        """Return the statements without titles, and without calls like draw(G) that only pass variables."""
        variables = {item.key for item in statements.items} | {"G", "V", "E"}
        calls = Counter(item.callee for item in statements.items)
        data: list[Item] = []
        for item in statements.items:
            if _only_passes_variables(item, variables):
                self.skipped.append(item.callee or item.key)
            elif not data and (title := _title_in(item)):
                self.skipped.append(title)
            else:
                data.append(_interpret_call(item, calls[item.callee], variables))
        return data

    def _take_groups(self, group: BracketGroup) -> None:
        """Take a group whose items are groups, apart from those that declare the vertices."""
        items = [item for item in group.items if not self._take_declaration(item)]
        lists = _groups_of(items, group.line)
        if columns := _end_columns(items, lists):
            self._take_columns(*columns, line=group.line)
        elif _are_vertices_and_edges(lists):
            self.vertices += _cells(lists[0])
            self._take_one(lists[1])
        elif _are_lists_of_tuples(items, lists):
            self.rows += _rows_of_tuples(lists)
        elif len(lists) > 1 and all(map(_is_vertex_with_list, lists)):
            self.mappings.append(_as_mapping(lists, group.line))
        elif all(map(_is_dictionary, lists)):
            self.mappings += lists
        else:
            self._take_each(items, lists)

    def _take_declaration(self, item: Item) -> bool:
        """Take the item if it is the number of vertices or a list of them, and return whether it is."""
        value = item.value
        if _VERTICES.fullmatch(item.key or item.callee) and not (item.key and isinstance(value, str)):
            self.vertices += _cells(value)
            return True
        if isinstance(value, str) and is_whole(value) and not self.rows:
            self.n = int(value) if self.n is None else self.n
            return True
        return False

    def _take_columns(self, firsts: BracketGroup, seconds: BracketGroup, line: int) -> None:
        self.rows += (TextRow(line, [u, v]) for u, v in zip(_cells(firsts), _cells(seconds), strict=True))

    def _take_each(self, items: list[Item], lists: list[BracketGroup]) -> None:
        for item, group in zip(items, lists, strict=True):
            self.has_r_vector |= item.callee.endswith(" c") or item.callee == "c"
            if group.items or not item.callee:  # A call without arguments, such as Graph(), adds nothing.
                self._take_one(group)

    def _take_one(self, group: BracketGroup) -> None:
        """Take a group as a mapping, as one row, or as further groups."""
        values = [item.value for item in group.items]
        if group.is_mapping and not _ends_among([item.key for item in group.items]):
            self.mappings.append(group)
        elif group.is_flat or _is_edge_with_attributes(values):
            self.rows.append(TextRow(group.line, [value for value in values if isinstance(value, str)]))
        else:
            self._take_groups(group)

    def declare_in(self, unwrapped: UnwrappedText) -> None:
        """Hand on the vertices and the count that the statements declare, and a note of what was skipped."""
        unwrapped.vertices[:0] = self.vertices
        if self.n is not None:
            unwrapped.counts["n"] = self.n, self.line
        unwrapped.notes += [f"{quoted(text)} skipped, as it holds no data" for text in self.skipped[:3]]

    def rows_or_graph(self) -> list[TextRow] | Draft:
        if self.mappings and not self.rows:
            documents = list(map(as_json, self.mappings))
            return json_graphs.graph_in(documents[0] if len(documents) == 1 else documents)
        if self.mappings or not any(row.cells for row in self.rows):
            raise ReadError(self.line, "expected one list of edges, such as [(a, b), (b, c)]")
        if len(self.rows) > 1:
            return self.rows
        return [TextRow(self.line, cells) for cells in self._split_flat_list(self.rows[0].cells)]

    def _split_flat_list(self, cells: list[str]) -> list[list[str]]:
        """Return the rows of a literal that is one flat list, whose entries may be edges like a-b or ab."""
        if _are_links(cells):
            return [list(map(strip_quotes, _LINK.split(cell))) for cell in cells]
        if self.has_r_vector and (rows := _reshape_vector(cells)):
            return rows
        pairs = [_ends_written_together(cell, self.vertices) for cell in cells]
        if all(pairs) and (len(cells) > 2 or self.vertices):
            return pairs
        if _is_one_edge(cells):
            return [cells]
        raise ReadError(self.line, "it is unclear which of these are edges; write them as (a, b), (b, c)")


def _cells(value: str | BracketGroup) -> list[str]:
    """Return the names in a group, or a list of the one name that is given."""
    return [value] if isinstance(value, str) else [name_of(item.value) for item in value.items]


def _lists_neighbors(statements: BracketGroup) -> bool:
    """Whether the statements are like N(a) = {b, c}, once for each vertex."""
    keys = {item.key for item in statements.items}
    lists = [
        item.value for item in statements.items if isinstance(item.value, BracketGroup) and not item.callee
    ]
    if not len(lists) == len(keys) > 1 or not all(group.is_flat for group in lists):
        return False
    return 2 * sum(not keys.isdisjoint(_cells(group)) for group in lists) >= len(lists)


def _only_passes_variables(item: Item, variables: set[str]) -> bool:
    """Whether the statement is like draw(G) or H = G. In add_edge('E', 'G'), the names are vertices."""
    if not item.callee and not item.key:
        return False
    cells = _cells(item.value)
    adds_edge = len(cells) > 1 and item.callee.lower().endswith("edge")
    return variables.issuperset(cells) and not adds_edge


def _title_in(item: Item) -> str:
    """Return the statement's text if it is only some words, and otherwise ""."""
    if isinstance(item.value, str) and " " in item.value and not item.callee and not item.key:
        return item.value
    return ""


def _interpret_call(item: Item, times_called: int, variables: set[str]) -> Item:
    """Refuse a call on plain values unless it adds edges or vertices, and drop the g from add_edge(g, 1, 2).

    Any other statement is returned as it is.
    """
    group, callee = item.value, item.callee
    if not callee or " " in callee or isinstance(group, str) or not group.is_flat:
        return item
    cells = _cells(group)
    if not _is_known_function(callee, times_called) and not _are_links(cells):
        raise ReadError(group.line, f"{quoted(callee)} would have to be run; give its output instead")
    starts_with_graph = len(cells) > 2 and "." not in callee and cells[0] in variables - {"V", "E"} | {"g"}
    return item._replace(value=BracketGroup(group.items[1:], group.line)) if starts_with_graph else item


def _is_known_function(callee: str, times_called: int) -> bool:
    return (
        bool(_EDGE_CALL.search(callee) or _VERTICES.fullmatch(callee)) or times_called >= _MIN_CALLS_FOR_EDGES
    )


def _groups_of(items: list[Item], line: int) -> list[BracketGroup]:
    """Return the value of each item, and refuse one that is no group."""
    groups = []
    for item in items:
        if isinstance(item.value, str):
            raise ReadError(line, f"expected a pair such as (a, b), but found {quoted(item.value)}")
        groups.append(item.value)
    return groups


def _ends_among(keys: list[str]) -> tuple[int, int] | None:
    """Return the indices of the keys that name an edge's two ends, including MATLAB's s and t."""
    return (0, 1) if keys in (["s", "t"], ["s", "t", "w"], ["s", "t", "weights"]) else find_end_columns(keys)


def _end_columns(items: list[Item], lists: list[BracketGroup]) -> tuple[BracketGroup, BracketGroup] | None:
    """Return the two lists that hold all first and all second ends, as MATLAB's graph(s, t) takes them."""
    if not 2 <= len(lists) <= 4 or not all(group.is_flat for group in lists):
        return None
    if len({len(group.items) for group in lists}) > 1:
        return None
    if ends := _ends_among([item.key for item in items]):
        return lists[ends[0]], lists[ends[1]]
    return (lists[0], lists[1]) if len(lists) == 2 and len(lists[0].items) > _MAX_EDGE_LENGTH else None


def _are_vertices_and_edges(lists: list[BracketGroup]) -> bool:
    """Whether the lists are like {1, 2, 3} and {1 -> 2, 2 -> 3}, or like [1, 2, 3] and [(1, 2), (2, 3)]."""
    if len(lists) != 2 or not lists[0].is_flat:
        return False
    vertices = _cells(lists[0])
    edges = lists[1]
    if edges.is_flat:
        return any(map(_ARROW.search, _cells(edges))) and not any(map(_ARROW.search, vertices[:1]))
    return len(vertices) > 2 and all(is_flat_group(item.value) for item in edges.items)


def _are_lists_of_tuples(items: list[Item], lists: list[BracketGroup]) -> bool:
    return (
        len(lists) > 1
        and not any(item.key or item.callee for item in items)
        and all(map(_holds_tuples, lists))
    )


def _holds_tuples(group: BracketGroup) -> bool:
    return bool(group.items) and all(is_flat_group(item.value) and not item.key for item in group.items)


def _rows_of_tuples(lists: list[BracketGroup]) -> list[TextRow]:
    """Take pairs of tuples as edges, as in a grid, and other lists as neighbors with their weights."""
    rows = [TextRow(group.line, _cells(group)) for group in lists]
    if all(len(row.cells) == 2 for row in rows):
        return rows
    return [TextRow(row.line, [cell[1:].partition(",")[0] for cell in row.cells]) for row in rows]


def _is_vertex_with_list(group: BracketGroup) -> bool:
    """Whether the group is like (a, [b, c])."""
    return [isinstance(item.value, BracketGroup) for item in group.items] == [
        False,
        True,
    ] and not group.is_mapping


def _as_mapping(vertices_with_lists: list[BracketGroup], line: int) -> BracketGroup:
    return BracketGroup(
        [group.items[1]._replace(key=_cells(group)[0]) for group in vertices_with_lists], line
    )


def _is_dictionary(group: BracketGroup) -> bool:
    """Whether each item has a key, other than in the arguments of MATLAB's graph(s, t)."""
    return group.is_mapping and [item.key for item in group.items] != ["s", "t"]


def _is_edge_with_attributes(values: list[str | BracketGroup]) -> bool:
    """Whether the values are like those in (a, b, {'weight': 2})."""
    *words, last = values
    is_plain = isinstance(last, str) or last.is_flat or last.is_mapping
    return len(words) > 1 and all(isinstance(word, str) for word in words) and is_plain


def _are_links(cells: list[str]) -> bool:
    """Whether two in three cells are edges such as a-b, and none is R's shorthand a-b:c for several."""
    are_mostly_links = 3 * sum(bool(_LINK.search(cell)) for cell in cells) >= 2 * len(cells) > 0
    return are_mostly_links and not re.search(r"\w:\w", " ".join(cells))


def _reshape_vector(cells: list[str]) -> list[list[str]]:
    """Cut a vector into the rows of a square of 0s and 1s, or else into pairs. If neither fits, into none."""
    side = math.isqrt(len(cells))
    is_matrix = side > 2 and side * side == len(cells) and set(cells) <= {"0", "1"}
    width = side if is_matrix else 2
    return [] if len(cells) % width else [cells[i : i + width] for i in range(0, len(cells), width)]


def _ends_written_together(cell: str, vertices: list[str]) -> list[str]:
    """Return the two ends of an edge written as ab or v1v2, or an empty list if the cell is no such edge."""
    if vertices:
        splits = ([cell[:i].strip(), cell[i:].strip()] for i in range(1, len(cell)))
        return next((pair for pair in splits if pair[0] in vertices and pair[1] in vertices), [])
    match = _TWO_SHORT_NAMES.fullmatch(cell)
    return list(match.groups()) if match else []


def _is_one_edge(cells: list[str]) -> bool:
    """Whether the cells are two ends, and perhaps a weight or Sage's None."""
    return len(cells) == 2 or (len(cells) == 3 and bool(re.fullmatch(r"None|[\d.]+", cells[2])))
