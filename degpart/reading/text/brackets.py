"""The graph in a literal: pairs, a matrix, a dictionary of neighbors, or sets of vertices and edges."""

import math
import re
from collections import Counter

from ...graphs.wording import quoted
from ..draft import Draft
from ..end_headings import find_end_columns
from ..formats import graph6, json_graphs
from ..lines import strip_quotes
from ..numbers import is_whole
from ..refusals import MAX_DEPTH, Broken
from .banners import is_list_with_equals
from .literals import BracketGroup, Item, as_json, name_of, parse_literal
from .recipe import MARKS
from .rows import TextRow
from .unwrapped_text import UnwrappedText

_LINK = re.compile("|".join(MARKS[mark] for mark in ("arrow", "dash", "hyphen")))
_VERTICES = re.compile(r"(?i)v|.*(nodes?|vertex|vertices)(_from|_?list|_?set|view)?!?( .*)?")
_EDGE_CALL = re.compile(r"(?i)edge|arc|link|connect|adj|^[ec]$")
_TARGET = (
    r"(?:[^\W\d][\w.]*+ *+(?::?=|<-)|(?i:(?:\w+ ){0,2}(?:edges|nodes|vertices|graph|matrix)\b[\w ]*+:)) *+"
)
_STATEMENTS = re.compile(
    rf"(?>(?>{_TARGET})?+(?:(?>[^\W\d][\w.!]*+)?+\0|(?<=[= ])\w++)[\s,;.']*+)++[\d.e+-]*+"
)


def looks_like_brackets(start: str) -> bool:
    """Whether brackets hold the text together, rather than stand in the names of a table."""
    if find_end_columns(re.split("[,;\t]", first := start.partition("\n")[0])) and not re.search(
        r"[(\[{]", first
    ):
        return False
    if is_list_with_equals(start):
        return False
    outside = start
    for _ in range(MAX_DEPTH):
        outside, found = re.subn(r"[(\[{⟨][^][(){}⟨⟩]*+(?:[)\]}⟩]|\Z)", "\0", outside)
        if not found:
            break
    lines = [re.sub(r"(?<=\w)\0(?= *:?=)| #.*", "", line) for line in outside.split("\n")]
    fitting = [
        line for line in lines if _STATEMENTS.fullmatch(line) and not re.search(r"\0 +[^\W\d]\w*$", line)
    ]
    pairs = [re.fullmatch(r"([\w-]*)\0[ \t,;]([\w-]*)\0(?:[ \t,;][\0\d.]+)?", line) for line in lines[1:]]
    words = {word for pair in pairs if pair for word in pair.groups()}
    is_table = bool(pairs) and all(pairs) and (len(words) > 1 or not re.search("[,;]", lines[-1]))
    return "\0" in "".join(fitting) and 2 * len(fitting) >= len(lines) and not is_table


def read_literal(unwrapped: UnwrappedText) -> list[TextRow] | Draft:
    """The rows of the literal, or the graph of a dictionary. What else it declares is added to `bare`."""
    statements = parse_literal(unwrapped.text)
    if len(statements.items) == 1 and isinstance(code := statements.items[0].value, str):
        if not graph6.looks_like_graph6(code):
            raise Broken(statements.line, f"expected edges such as (a, b), but found only {quoted(code)}")
        return graph6.decode(code, statements.line)
    found = _LiteralReader(statements)
    unwrapped.vertices[:0] = found.vertices
    if found.n is not None:
        unwrapped.counts["n"] = found.n, statements.line
    unwrapped.notes += [f"{quoted(text)} skipped, as it holds no data" for text in found.passed[:3]]
    return found.content()


def _cells(group: BracketGroup) -> list[str]:
    return [name_of(item.value) for item in group.items]


class _LiteralReader:
    """Sorts what the statements hold into vertices, rows, loose words and mappings."""

    def __init__(self, statements: BracketGroup) -> None:
        self.n: int | None = None
        self.line = statements.line
        self.vertices: list[str] = []
        self.rows: list[TextRow] = []
        self.mappings: list[BracketGroup] = []
        self.passed: list[str] = []
        self.from_calls = False
        if statements.is_mapping and _lists_neighbors(statements):
            self.mappings.append(statements)
        else:
            self.take(BracketGroup(self._data(statements), statements.line))

    def _data(self, statements: BracketGroup) -> list[Item]:
        """Without titles, and calls such as draw(G) that only pass variables on."""
        variables = {item.key for item in statements.items} | {"G", "V", "E"}
        calls = Counter(item.callee for item in statements.items)
        data: list[Item] = []
        for item in statements.items:
            value, callee = item.value, item.callee
            cells = [value] if isinstance(value, str) else _cells(value)
            adds_edge = len(cells) > 1 and callee.lower().endswith("edge")
            if (callee or item.key) and variables.issuperset(cells) and not adds_edge:
                self.passed.append(callee or item.key)
            elif isinstance(value, str) and not callee and not item.key and not data and " " in value:
                self.passed.append(value)
            elif isinstance(value, BracketGroup) and callee and value.is_flat and " " not in callee:
                is_known = _EDGE_CALL.search(callee) or _VERTICES.fullmatch(callee) or calls[callee] > 2
                if not is_known and not _are_links(cells):
                    raise Broken(
                        value.line, f"{quoted(callee)} would have to be run; give its output instead"
                    )
                names_graph = (
                    len(cells) > 2 and "." not in callee and cells[0] in variables - {"V", "E"} | {"g"}
                )
                ends = value.items[names_graph:]
                data.append(item._replace(value=BracketGroup(ends, value.line)))
            else:
                data.append(item)
        return data

    def take(self, group: BracketGroup) -> None:
        items = [item for item in group.items if not self._declares(item)]
        lists = [item.value for item in items if isinstance(item.value, BracketGroup)]
        if len(lists) < len(items):
            word = next(item.value for item in items if isinstance(item.value, str))
            raise Broken(group.line, f"expected a pair such as (a, b), but found {quoted(word)}")
        if ends := _columns(items, lists):
            self.rows += (TextRow(group.line, list(pair)) for pair in zip(*map(_cells, ends), strict=True))
        elif len(lists) == 2 and lists[0].is_flat and _is_edge_set(lists[1], _cells(lists[0])):
            self.vertices += _cells(lists[0])
            self._take_one(lists[1])
        elif (
            len(lists) > 1
            and not any(item.key or item.callee for item in items)
            and all(map(_holds_tuples, lists))
        ):
            self._take_nested(lists)
        elif len(lists) > 1 and all(map(_is_vertex_with_list, lists)):
            keyed = [inner.items[1]._replace(key=_cells(inner)[0]) for inner in lists]
            self.mappings.append(BracketGroup(keyed, group.line))
        elif lists and all(
            inner.is_mapping and [item.key for item in inner.items] != ["s", "t"] for inner in lists
        ):
            self.mappings += lists
        else:
            for item, inner in zip(items, lists, strict=True):
                self.from_calls |= item.callee.endswith(" c") or item.callee == "c"
                if inner.items or not item.callee:
                    self._take_one(inner)

    def _take_nested(self, lists: list[BracketGroup]) -> None:
        """Edges between tuples, as in a grid, or for each vertex its neighbors with their weights."""
        rows = [TextRow(inner.line, _cells(inner)) for inner in lists]
        if any(len(row.cells) != 2 for row in rows):
            rows = [TextRow(row.line, [cell[1:].partition(",")[0] for cell in row.cells]) for row in rows]
        self.rows += rows

    def _take_one(self, group: BracketGroup) -> None:
        values = [item.value for item in group.items]
        if group.is_mapping and not _ends_among([item.key for item in group.items]):
            self.mappings.append(group)
        elif group.is_flat or _is_edge_with_attributes(values):
            self.rows.append(TextRow(group.line, [value for value in values if isinstance(value, str)]))
        else:
            self.take(group)

    def _declares(self, item: Item) -> bool:
        """Note the item if it is the number of vertices, or a list of them."""
        value = item.value
        if _VERTICES.fullmatch(item.key or item.callee) and not (item.key and isinstance(value, str)):
            self.vertices += [value] if isinstance(value, str) else _cells(value)
            return True
        if isinstance(value, str) and is_whole(value) and not self.rows:
            self.n = int(value) if self.n is None else self.n
            return True
        return False

    def content(self) -> list[TextRow] | Draft:
        if self.mappings and not self.rows:
            documents = [as_json(mapping) for mapping in self.mappings]
            return json_graphs.graph_in(documents[0] if len(documents) == 1 else documents)
        if self.mappings or not any(row.cells for row in self.rows):
            raise Broken(self.line, "expected one list of edges, such as [(a, b), (b, c)]")
        return (
            self.rows
            if self.rows[1:]
            else [TextRow(self.line, cells) for cells in self._unfolded(self.rows[0].cells)]
        )

    def _unfolded(self, cells: list[str]) -> list[list[str]]:
        """The rows of one flat list, whose entries may be edges such as a <-> b or ab."""
        if _are_links(cells):
            return [[strip_quotes(end) for end in _LINK.split(cell)] for cell in cells]
        side = math.isqrt(len(cells))
        is_matrix = side > 2 and side * side == len(cells) and set(cells) <= {"0", "1"}
        if self.from_calls and (is_matrix or len(cells) % 2 == 0):  # R's c(…) leaves the shape to its caller
            width = side if is_matrix else 2
            return [cells[i : i + width] for i in range(0, len(cells), width)]
        joined = [_written_together(cell, self.vertices) for cell in cells]
        if all(joined) and (len(cells) > 2 or self.vertices):
            return joined
        if len(cells) not in (2, 3) or (len(cells) == 3 and not re.fullmatch(r"None|[\d.]+", cells[2])):
            raise Broken(self.line, "it is unclear which of these are edges; write them as (a, b), (b, c)")
        return [cells]


def _is_edge_with_attributes(values: list[str | BracketGroup]) -> bool:
    *words, last = values
    is_plain = isinstance(last, str) or last.is_flat or last.is_mapping
    return len(words) > 1 and all(isinstance(word, str) for word in words) and is_plain


def _are_links(cells: list[str]) -> bool:
    is_linked = 3 * sum(bool(_LINK.search(cell)) for cell in cells) >= 2 * len(cells) > 0
    return is_linked and not re.search(r"\w:\w", " ".join(cells))  # R's a-b:c


def _is_vertex_with_list(group: BracketGroup) -> bool:
    return [isinstance(item.value, BracketGroup) for item in group.items] == [
        False,
        True,
    ] and not group.is_mapping


def _holds_tuples(group: BracketGroup) -> bool:
    return bool(group.items) and all(
        isinstance(item.value, BracketGroup) and item.value.is_flat and not item.key for item in group.items
    )


def _lists_neighbors(statements: BracketGroup) -> bool:
    """N(a) = {b, c}, once for each vertex."""
    keys = {item.key for item in statements.items}
    lists = [
        item.value for item in statements.items if isinstance(item.value, BracketGroup) and not item.callee
    ]
    if not len(lists) == len(keys) > 1 or not all(inner.is_flat for inner in lists):
        return False
    return 2 * sum(bool(keys.intersection(_cells(inner))) for inner in lists) >= len(lists)


def _ends_among(keys: list[str]) -> tuple[int, int] | None:
    return (0, 1) if keys in (["s", "t"], ["s", "t", "w"], ["s", "t", "weights"]) else find_end_columns(keys)


def _columns(items: list[Item], lists: list[BracketGroup]) -> tuple[BracketGroup, BracketGroup] | None:
    """Two lists that hold the first and the second ends, as MATLAB's graph(s, t) takes them."""
    if not 2 <= len(lists) <= 4 or not all(inner.is_flat for inner in lists):
        return None
    if len({len(inner.items) for inner in lists}) > 1:
        return None
    keys = [item.key for item in items]
    if ends := _ends_among(keys):
        return lists[ends[0]], lists[ends[1]]
    return (lists[0], lists[1]) if len(lists) == 2 and len(lists[0].items) > 3 else None


def _is_edge_set(group: BracketGroup, vertices: list[str]) -> bool:
    if group.is_flat:
        return any(re.search("->|[→↔]", cell) for cell in _cells(group)) and not re.search(
            "->|[→↔]", vertices[0]
        )
    pairs = [item.value for item in group.items]
    return len(vertices) > 2 and all(isinstance(pair, BracketGroup) and pair.is_flat for pair in pairs)


def _written_together(cell: str, vertices: list[str]) -> list[str]:
    """The two ends of an edge written as ab or v1v2, or nothing."""
    if vertices:
        splits = ([cell[:i].strip(), cell[i:].strip()] for i in range(1, len(cell)))
        return next((pair for pair in splits if pair[0] in vertices and pair[1] in vertices), [])
    found = re.fullmatch(r"([^\W\d]_?\d*) ?([^\W\d]_?\d*)", cell)
    return list(found.groups()) if found else []
