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
from .splitting import Row

VERTEX, NEIGHBOR, LISTED, ENTRY = "v", "n", "l", "e"
COUNT, WEIGHT, POSITION, HEADING, IGNORED = "c", "w", "p", "h", "x"
"""The roles. A row's roles are a word, with one letter for each of its entries."""
MOST_KEPT = 3000
"""The roles of further rows are not kept."""


@dataclass
class Account:
    recipe: Recipe
    is_sample: bool = False
    unseen: int = 0
    """The number of rows that a sample leaves out."""
    drafts: list[Draft] = field(default_factory=list)
    rows: list[tuple[Row, str]] = field(default_factory=list)
    first_row: Row = field(default_factory=lambda: Row(0, []))
    """Of the graph's own, which have `width` entries as a rule."""
    width: int = 0
    skipped: list[Row] = field(default_factory=list)
    heads: list[str] = field(default_factory=list)
    """The vertex of each list of neighbors."""
    lone: list[tuple[str, int]] = field(default_factory=list)
    """The names that stand alone among edges, with their lines."""
    counts: list[tuple[int, int]] = field(default_factory=list)
    """Each as it was declared, and as it was found."""
    spare_counts: int = 0
    """The further numbers in the rows of the counts, and one more for each such row with words."""
    unnamed: int = 0
    """The vertices that only a count tells of."""
    faults: list[Broken] = field(default_factory=list)
    shortfalls: list[Broken] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    @property
    def draft(self) -> Draft:
        return self.drafts[-1]

    @lazy
    def body(self) -> list[tuple[Row, str]]:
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
    def pairs(self) -> set[tuple[int, int]]:
        """The edges of the last graph with their directions, once all rows are read."""
        return set(self.draft.preview(self.draft.listed))

    @lazy
    def is_mirrored(self) -> bool:
        """Whether nine in ten edges are listed at both their ends, as far as both ends have rows."""
        if self.recipe.shape == "edges":
            return False
        tails = {u for u, _ in self.pairs}
        checked = [(u, v) for u, v in self.pairs if v in tails or not self.unseen]
        mirrored = sum(u != v and (v, u) in self.pairs for u, v in checked)
        return 10 * mirrored >= 9 * len(checked) > 0

    @lazy
    def uses(self) -> Counter[str]:
        """How often the rows name each vertex, once all are read."""
        uses = Counter(self.heads)
        for draft in self.drafts:
            names = list(map(str, draft.index))
            uses.update(map(names.__getitem__, draft.ends[1::2] if self.heads else draft.ends))
            uses.update([name for name in names if self.recipe.listed or name not in uses])
        return uses

    @lazy
    def size(self) -> int:
        """The edges of the last graph, once all rows are read."""
        return self.draft.size()

    @lazy
    def is_list(self) -> bool:
        """Whether some row of neighbors holds more than an edge, once all are read."""
        with_neighbors = (roles for _, roles in self.rows if NEIGHBOR in roles)
        return bool(self.heads) and any(len(roles) > 2 or roles == 2 * NEIGHBOR for roles in with_neighbors)

    @property
    def wrong_counts(self) -> int:
        return sum(declared != found for declared, found in self.counts)

    @property
    def below(self) -> list[Row]:
        """The skipped rows that are no titles."""
        return [row for row in self.skipped if row.line > self.recipe.skip]

    def note(self, row: Row, roles: str) -> None:
        if len(self.rows) < MOST_KEPT and row.times == 1:
            self.rows.append((row, roles.ljust(len(row.cells), IGNORED)[: len(row.cells)]))

    def skip(self, row: Row) -> None:
        if row.cells:
            self.skipped.append(row)
            self.note(row, HEADING * len(row.cells))

    def object_to(self, fault: Broken) -> None:
        if len(self.faults) < MOST_KEPT:
            self.faults.append(fault)


class Cursor:
    """Rows that are taken from the front, and can be looked at first."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.rest, self.waiting = iter(rows), list[Row]()
        self.unseen = 0
        """The rows in a sample's gap, once it is passed."""

    def ahead(self, most: int) -> list[Row]:
        """The next rows that have entries."""
        self.waiting += islice(self.rest, max(0, 3 * most + 20 - len(self.waiting)))
        while not any(row.cells for row in self.waiting) and (more := list(islice(self.rest, 1000))):
            self.waiting = [row for row in self.waiting if row.times > 1] + more
        return list(islice((row for row in self.waiting if row.cells), most))

    def take(self, number: int = maxsize) -> Iterator[Row]:
        """So many rows, not counting the blank ones among them."""
        waiting = iter(self.waiting)
        for row in chain(waiting, self.rest) if number > 0 else ():
            if row.times > 1 and not row.cells:
                self.unseen += min(row.times, number)
                if row.times > number + 1:
                    waiting = iter([Row(row.line + number, [], row.times - number), *waiting])
                    row = row._replace(times=number)
            yield row
            if (number := number - (row.times if row.cells or row.times > 1 else 0)) <= 0:
                break
        self.waiting = list(waiting)
