"""A graph while it is being read: the limits, and a record of all that was simplified or guessed."""

import re
from collections import Counter
from collections.abc import Hashable
from itertools import islice

from ...core.errors import InvalidInput
from ...limits import MAX_EDGES, MAX_VERTICES
from ..named import NamedGraph

MAX_DEPTH = 100


class Broken(InvalidInput):
    def __init__(self, line: int | None, cause: str) -> None:
        super().__init__(f"Line {line}: {cause}." if line else f"{cause[0].upper()}{cause[1:]}.")


def quoted(text: object) -> str:
    """A piece of the file, short enough for a message."""
    piece = re.sub(r"[\x00-\x1f\x7f]", " ", str(text)[:41])
    return f"“{piece}”" if len(piece) <= 40 else f"“{piece[:39]}…”"


def check_size(vertices: int = 0, edges: int = 0, line: int | None = None) -> None:
    if vertices > MAX_VERTICES:
        raise Broken(line, f"the graph has more than {MAX_VERTICES:,} vertices, which is the limit")
    if edges > MAX_EDGES:
        raise Broken(line, f"the file lists more than {MAX_EDGES:,} edges, which is the limit")


def check_depth(depth: int, line: int | None) -> None:
    if depth > MAX_DEPTH:
        raise Broken(line, f"the nesting is deeper than {MAX_DEPTH} levels, which is the limit")


def occurrences(pattern: str, text: str, less: int = 0) -> int:
    """How often the pattern occurs. The count stops just past the limits, so that a refusal is quick."""
    return sum(1 for _ in islice(re.finditer(pattern, text), less, less + MAX_EDGES + 100))


def is_whole(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) <= 100


def whole(word: str, line: int) -> int:
    if not is_whole(word):
        raise Broken(line, f"expected a whole number, but found {quoted(word)}")
    return int(word)


class Draft:
    """Vertices are known by the key that the file uses, and are named after their label if they have one."""

    def __init__(self) -> None:
        self.index: dict[Hashable, int] = {}
        self.labels: dict[Hashable, str] = {}
        self.edges: set[tuple[int, int]] = set()
        self.listed = self.loops = 0
        self.directed = False
        self.notes: list[str] = []
        """What was left out, such as a header."""
        self.guesses: list[str] = []
        """Sentences on choices between two honest readings."""

    def add_vertex(self, key: Hashable, label: str = "") -> int:
        if label:
            self.labels[key] = label
        position = self.index.setdefault(key, len(self.index))
        if position >= MAX_VERTICES:
            check_size(vertices=position + 1)
        return position

    def add_numbered(self, n: int, line: int | None, first: int = 1) -> None:
        check_size(vertices=n, line=line)
        self.index = {first + i: i for i in range(n)}

    def add_edge(self, u: Hashable, v: Hashable) -> None:
        i, j = self.add_vertex(u), self.add_vertex(v)
        self.listed += 1
        if self.listed > MAX_EDGES:
            check_size(edges=self.listed)
        if i == j:
            self.loops += 1
        else:
            self.edges.add((i, j) if i < j else (j, i))

    def join(self, u: Hashable, v: Hashable, line: int | None) -> None:
        """Add an edge between two vertices that the file must have declared."""
        for end in (u, v):
            if end not in self.index:
                known = f"the {len(self.index):,} that the file declares"
                raise Broken(line, f"an edge names the vertex {quoted(end)}, which is not among {known}")
        self.add_edge(u, v)

    def expect_both_directions(self) -> None:
        """For formats that list an edge at both its ends: that is no repetition worth a mention."""
        self.directed = self.listed - self.loops < 2 * len(self.edges)
        self.listed = self.loops + len(self.edges)

    def graph(self, title: str) -> NamedGraph:
        return NamedGraph(title, self._names(), tuple(sorted(self.edges)))

    def simplifications(self) -> list[str]:
        repeated = self.listed - self.loops - len(self.edges)
        return [
            *[f"{repeated:,} repeated edge{'s' * (repeated > 1)} merged"] * bool(repeated),
            *[f"{self.loops:,} loop{'s' * (self.loops > 1)} dropped"] * bool(self.loops),
            *["directions ignored"] * self.directed,
            *self.notes,
        ]

    def _names(self) -> tuple[str, ...]:
        if 2 * len(set(self.labels.values())) < len(self.labels):
            self.notes.append("ids used as names, as most labels repeat")
            self.labels = {}
        names = [self.labels.get(key) or str(key) for key in self.index]
        uses = Counter(names)
        if len(uses) < len(names):
            self.notes.append("ids added to repeated names")
            for i, key in enumerate(self.index):
                if uses[names[i]] > 1:
                    while names[i] in uses:
                        names[i] = f"{names[i]} ({key})"
                    uses[names[i]] = 1
        try:
            "".join(names).encode()
        except UnicodeEncodeError:
            raise Broken(None, "a vertex name holds half of a Unicode surrogate pair") from None
        return tuple(names)
