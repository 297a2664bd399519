"""The parse: what a recipe makes of a text, with its graphs, each entry's role, and all that does not fit.

A parse covers the whole text, or a *sample* of its first and last lines. The *head* of a row of neighbors is
the vertex whose neighbors the row lists.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from ...graphs.lazy import lazy
from ..draft import Draft
from ..refusals import ReadError
from .recipe import Recipe
from .roles import COUNT, ENTRY, HEADING, IGNORED, LISTED, NEIGHBOR
from .rows import TextRow

MAX_RECORDED = 3000
"""A parse records the roles of at most this many rows, and at most this many errors."""


@dataclass
class Parse:
    """The result of applying a recipe. Its lazy properties are cached, so use them once all rows are read."""

    recipe: Recipe
    is_sample: bool = False
    hidden_rows: int = 0
    """The number of rows that a sample leaves out."""
    drafts: list[Draft] = field(default_factory=list)
    rows: list[tuple[TextRow, str]] = field(default_factory=list)
    """The rows, each with a string that has the letter of a role for each of its entries."""
    first_row: TextRow = field(default_factory=lambda: TextRow(0, []))
    """The first row of the graph itself, below any titles, counts and list of vertices."""
    width: int = 0
    """The commonest number of entries in the graph's rows."""
    skipped: list[TextRow] = field(default_factory=list)
    heads: list[str] = field(default_factory=list)
    """The head of each row of neighbors. It is empty for the other shapes."""
    lone_names: list[tuple[str, int]] = field(default_factory=list)
    """The names that stand alone among edges, with their lines."""
    counts: list[tuple[int, int]] = field(default_factory=list)
    """Each count of vertices, edges or graphs, as the text declares it and as it was found."""
    spare_counts: int = 0
    """The number of unexplained numbers in the rows of the counts, plus 1 for each such row with words."""
    unnamed_vertices: int = 0
    """The number of vertices that a count declares, but that no row names."""
    errors: list[ReadError] = field(default_factory=list)
    """A refusal for each row that does not fit the recipe."""
    missing_edge_errors: list[ReadError] = field(default_factory=list)
    """A refusal for each graph that lists fewer edges than it declares."""
    doubts: list[str] = field(default_factory=list)
    """Warnings for the user."""

    @property
    def draft(self) -> Draft:
        """The last graph, or the one that is being read."""
        return self.drafts[-1]

    @lazy
    def body(self) -> list[tuple[TextRow, str]]:
        """The rows of the graph itself with their roles: no titles, counts or lists of vertices."""
        above = {HEADING, COUNT, LISTED}
        return [(row, roles) for row, roles in self.rows if roles and above.isdisjoint(roles[:2])]

    def entries(self, role: str) -> list[str]:
        """Return the entries that have this role. Empty ones count only within a matrix."""
        return self._entries_by_role.get(role, [])

    @lazy
    def _entries_by_role(self) -> dict[str, list[str]]:
        entries: defaultdict[str, list[str]] = defaultdict(list)
        for row, roles in self.rows:
            for cell, role in zip(row.cells, roles, strict=True):
                if cell or role == ENTRY:
                    entries[role].append(cell)
        return entries

    @lazy
    def arcs(self) -> set[tuple[int, int]]:
        """The edges of the last graph as pairs of indices, in the direction in which they are listed."""
        return set(self.draft.first_edges(self.draft.listed_count))

    @lazy
    def is_mirrored(self) -> bool:
        """Whether nine in ten edges are listed at both their ends, as far as a sample shows both rows."""
        if self.recipe.shape == "edges":
            return False
        tails = {u for u, _ in self.arcs}
        checked = [(u, v) for u, v in self.arcs if v in tails or not self.hidden_rows]
        mirrored = sum(u != v and (v, u) in self.arcs for u, v in checked)
        return 10 * mirrored >= 9 * len(checked) > 0

    @lazy
    def name_uses(self) -> Counter[str]:
        """The number of times that the rows name each vertex, which is at least 1."""
        uses = Counter(self.heads)
        for draft in self.drafts:
            names = list(map(str, draft.index))
            uses.update(map(names.__getitem__, draft.ends[1::2] if self.heads else draft.ends))
            uses.update([name for name in names if self.recipe.listed or name not in uses])
        return uses

    @lazy
    def edge_count(self) -> int:
        """The number of edges in the last graph, without loops and repeats."""
        return self.draft.simple_edge_count()

    @lazy
    def is_neighbor_list(self) -> bool:
        """Whether the rows were read as lists of neighbors, and some row holds more than one edge would."""
        with_neighbors = (roles for _, roles in self.rows if NEIGHBOR in roles)
        return bool(self.heads) and any(len(roles) > 2 or roles == 2 * NEIGHBOR for roles in with_neighbors)

    @property
    def wrong_counts(self) -> int:
        return sum(declared != found for declared, found in self.counts)

    @property
    def skipped_below_titles(self) -> list[TextRow]:
        return [row for row in self.skipped if row.line > self.recipe.skip]

    def record_roles(self, row: TextRow, roles: str) -> None:
        """Record the role of each entry of the row. Entries beyond the given roles count as ignored."""
        if len(self.rows) < MAX_RECORDED and row.span == 1:
            self.rows.append((row, roles.ljust(len(row.cells), IGNORED)[: len(row.cells)]))

    def skip_row(self, row: TextRow) -> None:
        if row.cells:
            self.skipped.append(row)
            self.record_roles(row, HEADING * len(row.cells))

    def add_error(self, error: ReadError) -> None:
        if len(self.errors) < MAX_RECORDED:
            self.errors.append(error)
