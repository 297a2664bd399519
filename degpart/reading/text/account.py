"""What a recipe makes of a text: its graphs, a role for each entry, and whatever does not fit."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from sys import maxsize

from ...graphs.lazy import lazy
from ..draft import Draft
from ..refusals import Broken
from .recipe import Recipe
from .splitting import TextRow

VERTEX, NEIGHBOR, LISTED, ENTRY = "v", "n", "l", "e"
COUNT, WEIGHT, POSITION, HEADING, IGNORED = "c", "w", "p", "h", "x"
"""The roles. A row's roles are a word, with one letter for each of its entries."""
MAX_RECORDED = 3000
"""The roles of further rows are not kept."""


@dataclass
class Parse:
    recipe: Recipe
    is_sample: bool = False
    hidden_rows: int = 0
    """The number of rows that a sample leaves out."""
    drafts: list[Draft] = field(default_factory=list)
    rows: list[tuple[TextRow, str]] = field(default_factory=list)
    first_row: TextRow = field(default_factory=lambda: TextRow(0, []))
    """Of the graph's own, which have `width` entries as a rule."""
    width: int = 0
    skipped: list[TextRow] = field(default_factory=list)
    heads: list[str] = field(default_factory=list)
    """The vertex of each list of neighbors."""
    lone_names: list[tuple[str, int]] = field(default_factory=list)
    """The names that stand alone among edges, with their lines."""
    counts: list[tuple[int, int]] = field(default_factory=list)
    """Each as it was declared, and as it was found."""
    spare_counts: int = 0
    """The further numbers in the rows of the counts, and one more for each such row with words."""
    unnamed_vertices: int = 0
    """The vertices that only a count tells of."""
    errors: list[Broken] = field(default_factory=list)
    missing_edge_errors: list[Broken] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    @property
    def draft(self) -> Draft:
        return self.drafts[-1]

    @lazy
    def body(self) -> list[tuple[TextRow, str]]:
        """The rows of the graph itself with their roles, once all are read."""
        above = {HEADING, COUNT, LISTED}
        return [(row, roles) for row, roles in self.rows if roles and above.isdisjoint(roles[:2])]

    def entries(self, role: str) -> list[str]:
        return self._entries.get(role, [])

    @lazy
    def _entries(self) -> dict[str, list[str]]:
        entries: defaultdict[str, list[str]] = defaultdict(list)
        for row, roles in self.rows:
            for cell, role in zip(row.cells, roles, strict=True):
                if cell or role == ENTRY:
                    entries[role].append(cell)
        return entries

    @lazy
    def arcs(self) -> set[tuple[int, int]]:
        """The edges of the last graph with their directions, once all rows are read."""
        return set(self.draft.first_edges(self.draft.listed_count))

    @lazy
    def is_mirrored(self) -> bool:
        """Whether nine in ten edges are listed at both their ends, as far as both ends have rows."""
        if self.recipe.shape == "edges":
            return False
        tails = {u for u, _ in self.arcs}
        checked = [(u, v) for u, v in self.arcs if v in tails or not self.hidden_rows]
        mirrored = sum(u != v and (v, u) in self.arcs for u, v in checked)
        return 10 * mirrored >= 9 * len(checked) > 0

    @lazy
    def name_uses(self) -> Counter[str]:
        """How often the rows name each vertex, once all are read."""
        uses = Counter(self.heads)
        for draft in self.drafts:
            names = list(map(str, draft.index))
            uses.update(map(names.__getitem__, draft.ends[1::2] if self.heads else draft.ends))
            uses.update([name for name in names if self.recipe.listed or name not in uses])
        return uses

    @lazy
    def edge_count(self) -> int:
        """The edges of the last graph, once all rows are read."""
        return self.draft.simple_edge_count()

    @lazy
    def is_neighbor_list(self) -> bool:
        """Whether some row of neighbors holds more than an edge, once all are read."""
        with_neighbors = (roles for _, roles in self.rows if NEIGHBOR in roles)
        return bool(self.heads) and any(len(roles) > 2 or roles == 2 * NEIGHBOR for roles in with_neighbors)

    @property
    def wrong_counts(self) -> int:
        return sum(declared != found for declared, found in self.counts)

    @property
    def skipped_below_titles(self) -> list[TextRow]:
        """The skipped rows that are no titles."""
        return [row for row in self.skipped if row.line > self.recipe.skip]

    def record_roles(self, row: TextRow, roles: str) -> None:
        if len(self.rows) < MAX_RECORDED and row.span == 1:
            self.rows.append((row, roles.ljust(len(row.cells), IGNORED)[: len(row.cells)]))

    def skip_row(self, row: TextRow) -> None:
        if row.cells:
            self.skipped.append(row)
            self.record_roles(row, HEADING * len(row.cells))

    def add_error(self, fault: Broken) -> None:
        if len(self.errors) < MAX_RECORDED:
            self.errors.append(fault)


class RowCursor:
    """Rows that are taken from the front, and can be looked at first."""

    def __init__(self, rows: Iterable[TextRow]) -> None:
        self.rest, self.waiting = iter(rows), list[TextRow]()
        self.hidden_rows = 0
        """The rows in a sample's gap, once it is passed."""

    def peek(self, most: int) -> list[TextRow]:
        """The next rows that have entries."""
        self.waiting += islice(self.rest, max(0, 3 * most + 20 - len(self.waiting)))
        while not any(row.cells for row in self.waiting) and (more := list(islice(self.rest, 1000))):
            self.waiting = [row for row in self.waiting if row.span > 1] + more
        return list(islice((row for row in self.waiting if row.cells), most))

    def take(self, number: int = maxsize) -> Iterator[TextRow]:
        """So many rows, not counting the blank ones among them."""
        waiting = iter(self.waiting)
        for row in chain(waiting, self.rest) if number > 0 else ():
            if row.span > 1 and not row.cells:
                self.hidden_rows += min(row.span, number)
                if row.span > number + 1:
                    waiting = iter([TextRow(row.line + number, [], row.span - number), *waiting])
                    row = row._replace(span=number)
            yield row
            if (number := number - (row.span if row.cells or row.span > 1 else 0)) <= 0:
                break
        self.waiting = list(waiting)
