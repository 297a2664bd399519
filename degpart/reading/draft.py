"""The draft: a graph while it is being read, with a record of all that was simplified or guessed."""

import math
import operator
from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, filterfalse
from typing import Any, TypeVar, overload
from unicodedata import normalize

import numpy as np
from numpy.typing import NDArray

from ..graphs.limits import MAX_ANIMATED_VERTICES, MAX_EDGES, MAX_VERTICES
from ..graphs.named import NamedGraph, Point
from ..wording import count, joined, quoted
from .numbers import is_whole
from .refusals import ReadError, check_size

T = TypeVar("T")
MANY_EDGES = 200
"""For fewer edges than this, a call of NumPy takes longer than a loop."""
_MIN_MIRRORED_ARCS = 4
"""It takes this many listed edges that mirror each other to show that a text lists edges at both ends."""
_CHECKED_EVERY = 2**14
"""A growing draft claims its memory at each so many vertices or ends of edges."""
_DRAWING_SIZE = 1000
"""A file's own drawing is scaled so that its longer side has this length."""


class LazySequence(Sequence[T]):
    """A sequence that loads an item each time it is asked for, since a file may hold millions of graphs."""

    def __init__(self, length: int, load: Callable[[int], T]) -> None:
        self.length = length
        self.load = load

    def __len__(self) -> int:
        return self.length

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: int | slice) -> T | list[T]:
        chosen = range(self.length)[index]
        return self.load(chosen) if isinstance(chosen, int) else list(map(self.load, chosen))


class Guess(str):
    """A warning that says which of two possible readings was taken."""

    other: str
    """The format or recipe that gives the other reading."""

    def __new__(cls, sentence: str, other: str = "") -> "Guess":
        guess = super().__new__(cls, sentence)
        guess.other = other
        return guess


class Draft:
    """A graph as its file lists it, with any loops, repeated edges and directions.

    A vertex is known by the *key* that the file uses. It is named after its label if it has one.
    """

    def __init__(self) -> None:
        self.index: dict[Hashable, int] = {}
        """The index of each vertex, by its key."""
        self.labels: dict[Hashable, str] = {}
        self.positions: dict[Hashable, Point] = {}
        self.ends: list[int] = []
        """The edges as listed, two indices for each."""
        self.directed = False
        self.listed_twice = False
        """Whether the format lists each edge at both its ends."""
        self.lacks_rows = False
        """Whether a list of neighbors has edges at both their ends, but no rows for its last vertices."""
        self.notes: list[str] = []
        """Phrases for the report on what was left out, such as a header."""
        self.guesses: list[str] = []
        """Sentences that warn the user of a doubtful choice."""

    @property
    def listed_count(self) -> int:
        """The number of edges as listed, with loops and repeats."""
        return len(self.ends) // 2

    def add_vertex(self, key: Hashable, label: str = "") -> int:
        if label:
            self.labels[key] = label
        index = self.index.setdefault(key, len(self.index))
        if index >= MAX_VERTICES or index % _CHECKED_EVERY == _CHECKED_EVERY - 1:
            check_size(vertices=index + 1)
        return index

    def place(self, key: Hashable, x: Any, y: Any, upwards: bool = False) -> None:
        """Note where the file draws a vertex, unless x or y is no finite number."""
        with suppress(TypeError, ValueError, OverflowError):
            if math.isfinite(float(x) * float(y)):
                self.positions[key] = float(x), -float(y) if upwards else float(y)

    def place_by(self, key: Hashable, attributes: Mapping[str, Any], upwards: bool = False) -> None:
        """Place a vertex by its attributes, whose names are in lower case.

        `upwards` says whether y grows upwards, as in Gephi. On a screen, and in most files, it does not.
        """
        for longitude, latitude in (("longitude", "latitude"), ("lon", "lat")):
            self.place(key, attributes.get(longitude), attributes.get(latitude), upwards=True)
        self.place(key, attributes.get("x"), attributes.get("y"), upwards)

    def place_at_origin(self, without_position: Collection[Hashable]) -> None:
        """Place the one vertex of a drawing that has no position: Gephi leaves out (0, 0)."""
        if self.positions and len(without_position) == 1:
            self.place(next(iter(without_position)), 0, 0)

    def add_numbered_vertices(self, n: int, line: int | None, first: int = 1) -> None:
        check_size(vertices=n, line=line)
        self.index = {first + i: i for i in range(n)}

    def add_edge(self, u: Hashable, v: Hashable) -> None:
        self.ends += self.add_vertex(u), self.add_vertex(v)
        if len(self.ends) > 2 * MAX_EDGES or len(self.ends) % _CHECKED_EVERY == 0:
            check_size(edges=self.listed_count)

    def add_edges(self, ends: Sequence[str]) -> None:
        """Add many edges from a flat list with two names for each, without a loop in Python."""
        next_index = iter(self.index.__len__, None)
        self.ends += map(self.index.setdefault, ends, next_index)
        check_size(len(self.index), self.listed_count)

    def add_declared_edge(self, u: Hashable, v: Hashable, line: int | None) -> None:
        """Add an edge between two vertices that the file must have declared."""
        for end in (u, v):
            if end not in self.index and not (
                isinstance(end, str) and _unicode_forms(end) & self.index.keys()
            ):
                known = f"the {len(self.index):,} that the file declares"
                raise ReadError(line, f"an edge names the vertex {quoted(end)}, which is not among {known}")
        self.add_edge(u, v)

    def add_missing_vertices(self, names: Iterable[str]) -> None:
        """Add each of these names as a vertex, unless it is one already."""
        known = set(map(str, self.index))
        for name in filterfalse(known.__contains__, names):
            self.add_vertex(name)

    def expect_vertices(self, n: int, line: int | None, first: int = 1) -> None:
        """Add numbered vertices until there are the declared n, and refuse the text if that fails."""
        check_size(vertices=n, line=line)
        names = list(map(str, self.index))
        if len(names) < n and all(map(is_whole, names)):
            first = min([first, *map(int, names)])
            self.add_missing_vertices(map(str, range(first, first + n)))
        if len(self.index) != n:
            raise ReadError(
                line, f"this declares {n:,} vertices, but the text names {len(names):,} that differ"
            )

    def expect_edges(self, m: int, line: int) -> None:
        """Refuse the text unless it has the declared m edges, as listed or in the simple graph."""
        if m not in (self.listed_count, self.simple_edge_count()):
            raise ReadError(line, f"this declares {m:,} edges, but the text lists {self.listed_count:,}")

    def expect_both_directions(self) -> None:
        """Note that the format lists each edge at both its ends, so that the report mentions no repeats.

        If some edge is listed at one end only, the graph counts as directed.
        """
        self.listed_twice = True
        self.directed = self.listed_count - self._loop_count() < 2 * self.simple_edge_count()

    def note_skipped_lines(self, lines: Iterable[int], reason: str) -> None:
        if numbers := sorted(set(lines)):
            listed = joined(numbers, at_most=2)
            self.notes.append(f"{'lines' if len(numbers) > 1 else 'line'} {listed} skipped as {reason}")

    def drop_groups(self, keys: Sequence[Hashable]) -> None:
        """Remove the nodes that only group others in a drawing, unless an edge ends at them."""
        used = set(self.ends) if keys else set()
        if spare := {key for key in keys if self.index[key] not in used}:
            self._renumber({key: key for key in self.index if key not in spare})
            self.labels = {key: label for key, label in self.labels.items() if key not in spare}
            self.notes.append(f"{count(len(spare), 'group')} of vertices left out")

    def put_first(self, keys: Sequence[Hashable]) -> None:
        """Move these vertices to the front in this order, adding those that are new."""
        for key in filterfalse(self.index.__contains__, keys):
            self.add_vertex(key)
        self._renumber({key: key for key in chain(keys, self.index)})

    def rename_vertices(self, kept_as: Mapping[Hashable, Hashable]) -> None:
        """Give some vertices other keys, and merge those that then have the same key."""
        self._renumber({key: kept_as.get(key, key) for key in self.index})

    def is_cut_short(self, with_rows: int, unnamed: int) -> bool:
        """Whether a list of neighbors seems to lack its last rows.

        That is so if the first `with_rows` vertices list their edges at both ends, while further vertices
        have no row. The `unnamed` vertices, which were added only to reach a declared count, need none.
        """
        if not 0 < with_rows < len(self.index) - unnamed:
            return False
        arcs = [(u, v) for u, v in self.first_edges(self.listed_count) if max(u, v) < with_rows]
        return len(arcs) >= _MIN_MIRRORED_ARCS and {(v, u) for u, v in arcs} == set(arcs)

    def has_inner_edge(self) -> bool:
        """Whether one of the first edges joins two vertices that both have further edges."""
        degrees = np.bincount(self.ends or [0])
        return any(min(degrees[u], degrees[v]) > 1 for u, v in self.first_edges(1000) if u != v)

    def is_star_forest(self) -> bool:
        """Whether the graph falls into several stars, as a list of things with their attributes does."""
        return not self.has_inner_edge() and bool(np.bincount(self.ends or [0]).max() < self.listed_count)

    def simple_edge_count(self) -> int:
        if self.listed_count > MANY_EDGES:
            return len(self._edge_codes())
        return len({(u, v) if u < v else (v, u) for u, v in self.first_edges(self.listed_count) if u != v})

    def first_edges(self, limit: int) -> list[tuple[int, int]]:
        """Return up to `limit` edges as pairs of indices, in the order of the text."""
        return list(zip(self.ends[: 2 * limit : 2], self.ends[1 : 2 * limit : 2], strict=True))

    def names_and_edges(self) -> tuple[tuple[str, ...], NDArray[np.int64]]:
        """Return the names of the vertices, and the simple graph's edges as sorted rows of two indices."""
        self._merge_unicode_forms()
        return self._names(), np.stack(np.divmod(self._edge_codes(), MAX_VERTICES), axis=1)

    def graph(self, title: str) -> NamedGraph:
        names, edges = self.names_and_edges()
        return NamedGraph(title, names, tuple(zip(*edges.T.tolist(), strict=True)), self._drawing())

    def plot_positions(self) -> Iterator[Point | None]:
        """Yield each vertex's position in the file's own units, with y growing upwards.

        Call `names_and_edges` first, since it may merge vertices.
        """
        return (place and (place[0], 0.0 - place[1]) for place in map(self.positions.get, self.index))

    def simplifications(self, edges_left: int) -> list[str]:
        """Return the phrases for the report, given the number of edges in the simple graph."""
        loops = self._loop_count()
        repeated = 0 if self.listed_twice else self.listed_count - loops - edges_left
        changes = {
            f"{count(repeated, 'repeated edge')} merged": repeated,
            f"{count(loops, 'loop')} dropped": loops,
            "directions ignored": self.directed,
        }
        return [change for change, applies in changes.items() if applies] + self.notes

    def _loop_count(self) -> int:
        return sum(map(operator.eq, self.ends[::2], self.ends[1::2]))

    def _edge_codes(self) -> NDArray[np.int64]:
        """Return the simple graph's edges in sorted order, each as the number u · MAX_VERTICES + v."""
        ends = np.array(self.ends, np.int64)
        u, v = ends[::2], ends[1::2]
        codes = np.sort((np.minimum(u, v) * MAX_VERTICES + np.maximum(u, v))[u != v])
        return codes[np.diff(codes, prepend=-1) > 0]

    def _merge_unicode_forms(self) -> None:
        """Merge keys that differ only in Unicode form, such as é as one character or two, into the first."""
        if "".join(map(str, self.index)).isascii():
            return
        first: dict[Hashable, Hashable] = {}
        same = {key: first.setdefault(_composed_form(key), key) for key in self.index}
        if len(first) < len(same):
            self.notes.append("names that differ only in their Unicode form merged")
            self._renumber(same)

    def _renumber(self, kept_as: Mapping[Hashable, Hashable]) -> None:
        """Index the vertices anew, by a map from each old key to its new key, in the map's order."""
        index = {key: i for i, key in enumerate(dict.fromkeys(kept_as.values()))}
        moved = {self.index[key]: index[kept] for key, kept in kept_as.items()}
        self.index, self.ends = index, list(map(moved.__getitem__, self.ends))

    def _drawing(self) -> tuple[Point, ...] | None:
        """Return the file's own positions, scaled, if each vertex has one to itself."""
        if (
            not 2 <= len(self.index) <= MAX_ANIMATED_VERTICES
            or not self.positions.keys() >= self.index.keys()
        ):
            return None
        given = [self.positions[key] for key in self.index]
        xs, ys = zip(*given, strict=True)
        left, top, size = min(xs), min(ys), max(max(xs) - min(xs), max(ys) - min(ys))
        if not 0 < size < math.inf:
            return None
        points = tuple(
            (round((x - left) / size * _DRAWING_SIZE, 1), round((y - top) / size * _DRAWING_SIZE, 1))
            for x, y in given
        )
        return points if len(set(points)) == len(points) else None

    def _names(self) -> tuple[str, ...]:
        """Return a different name for each vertex: its label if labels are of use, and else its key."""
        if 2 * len(set(self.labels.values())) < len(self.labels):
            self.notes.append("ids used as names, as most labels repeat")
            self.labels = {}
        names = [self.labels.get(key) or str(key) for key in self.index]
        if self.labels and not "".join(names).isascii():
            first: dict[Hashable, str] = {}
            names = [first.setdefault(_composed_form(name), name) for name in names]
        self._add_keys_to_repeated(names)
        try:
            "".join(names).encode()
        except UnicodeEncodeError:
            raise ReadError(None, "a vertex name holds half of a Unicode surrogate pair") from None
        return tuple(names)

    def _add_keys_to_repeated(self, names: list[str]) -> None:
        """Make the names differ, in place: two vertices labeled “a” become “a (1)” and “a (2)”."""
        uses = Counter(names)
        if len(uses) == len(names):
            return
        self.notes.append("ids added to repeated names")
        for i, key in enumerate(self.index):
            if uses[names[i]] > 1:
                while names[i] in uses:
                    names[i] = f"{names[i]} ({key})"
                uses[names[i]] = 1


def _composed_form(key: Hashable) -> Hashable:
    return normalize("NFC", key) if isinstance(key, str) else key


def _unicode_forms(name: str) -> set[str]:
    return {normalize("NFC", name), normalize("NFD", name)}
