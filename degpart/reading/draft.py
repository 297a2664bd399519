"""A graph while it is being read, with a record of all that was simplified or guessed."""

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
from ..graphs.wording import count, quoted
from .numbers import is_whole
from .refusals import Broken, check_size

T = TypeVar("T")
MANY_EDGES = 200
"""For fewer, a call of NumPy takes longer than a loop."""


class LazySequence(Sequence[T]):
    """Each graph of a file is read when it is asked for, since there may be millions."""

    def __init__(self, length: int, load: Callable[[int], T]) -> None:
        self.length, self.load = length, load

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
    """A sentence on a choice between two honest readings."""

    other: str
    """The format that gives the other one."""

    def __new__(cls, sentence: str, other: str = "") -> "Guess":
        guess = super().__new__(cls, sentence)
        guess.other = other
        return guess


class Draft:
    """Vertices are known by the key that the file uses, and are named after their label if they have one."""

    def __init__(self) -> None:
        self.index: dict[Hashable, int] = {}
        self.labels: dict[Hashable, str] = {}
        self.positions: dict[Hashable, Point] = {}
        self.ends: list[int] = []
        """The edges as listed, two indices for each."""
        self.directed = self.listed_twice = False
        self.lacks_rows = False
        """Whether a list of neighbors has edges at both their ends, but no rows for its last vertices."""
        self.notes: list[str] = []
        """What was left out, such as a header."""
        self.guesses: list[str] = []

    @property
    def listed_count(self) -> int:
        return len(self.ends) // 2

    def add_vertex(self, key: Hashable, label: str = "") -> int:
        if label:
            self.labels[key] = label
        position = self.index.setdefault(key, len(self.index))
        if position >= MAX_VERTICES:
            check_size(vertices=position + 1)
        return position

    def place(self, key: Hashable, x: Any, y: Any, upwards: bool = False) -> None:
        """Note where the file draws a vertex. What is no position is passed over."""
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
        if len(self.ends) > 2 * MAX_EDGES:
            check_size(edges=self.listed_count)

    def add_edges(self, ends: Sequence[str]) -> None:
        """Many at once, from two names for each. No loop runs in Python."""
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
                raise Broken(line, f"an edge names the vertex {quoted(end)}, which is not among {known}")
        self.add_edge(u, v)

    def add_missing_vertices(self, names: Iterable[str]) -> None:
        """Add those of a list of vertices that no edge has."""
        known = set(map(str, self.index))
        for name in filterfalse(known.__contains__, names):
            self.add_vertex(name)

    def expect_vertices(self, n: int, line: int | None, first: int = 1) -> None:
        """Bring the vertices to a declared number. Only numbered ones can be inferred."""
        check_size(vertices=n, line=line)
        names = list(map(str, self.index))
        if len(names) < n and all(map(is_whole, names)):
            first = min([first, *map(int, names)])
            self.add_missing_vertices(map(str, range(first, first + n)))
        if len(self.index) != n:
            raise Broken(line, f"this declares {n:,} vertices, but the text names {len(names):,} that differ")

    def expect_edges(self, m: int, line: int) -> None:
        if m not in (self.listed_count, self.simple_edge_count()):
            raise Broken(line, f"this declares {m:,} edges, but the text lists {self.listed_count:,}")

    def expect_both_directions(self) -> None:
        """For formats that list an edge at both its ends: that is no repetition worth a mention."""
        self.listed_twice = True
        self.directed = self.listed_count - self._loop_count() < 2 * self.simple_edge_count()

    def note_skipped_lines(self, lines: Iterable[int], reason: str) -> None:
        if numbers := sorted(set(lines)):
            listed = " and ".join(map(str, numbers[:2]))
            if numbers[2:]:
                listed += f" and {len(numbers) - 2} more"
            self.notes.append(f"{'lines' if numbers[1:] else 'line'} {listed} skipped as {reason}")

    def drop_groups(self, keys: Sequence[Hashable]) -> None:
        """A group in a drawing is no vertex, unless an edge ends at it."""
        used = set(self.ends) if keys else set()
        if spare := {key for key in keys if self.index[key] not in used}:
            self._renumber({key: key for key in self.index if key not in spare})
            self.labels = {key: label for key, label in self.labels.items() if key not in spare}
            self.notes.append(f"{count(len(spare), 'group')} of vertices left out")

    def put_first(self, keys: Sequence[Hashable]) -> None:
        """These vertices come first and in this order, whether or not an edge has them."""
        for key in filterfalse(self.index.__contains__, keys):
            self.add_vertex(key)
        self._renumber({key: key for key in chain(keys, self.index)})

    def rename_vertices(self, kept_as: Mapping[Hashable, Hashable]) -> None:
        """Give some vertices other keys. Those that then have the same are one."""
        self._renumber({key: kept_as.get(key, key) for key in self.index})

    def is_cut_short(self, heads: int, unnamed: int) -> bool:
        """Whether the first vertices list their edges at both ends, and further ones have no list."""
        if not 0 < heads < len(self.index) - unnamed:
            return False
        inner = [(u, v) for u, v in self.first_edges(self.listed_count) if max(u, v) < heads]
        return len(inner) > 3 and {(v, u) for u, v in inner} == set(inner)

    def has_inner_edge(self) -> bool:
        """Whether one of the first edges joins two vertices that have others too."""
        degrees = np.bincount(self.ends or [0])
        return any(min(degrees[u], degrees[v]) > 1 for u, v in self.first_edges(1000) if u != v)

    def is_star_forest(self) -> bool:
        """Whether it falls into several stars, as a list of things with their attributes does."""
        return not self.has_inner_edge() and bool(np.bincount(self.ends or [0]).max() < self.listed_count)

    def simple_edge_count(self) -> int:
        """The number of edges in the simple graph."""
        if self.listed_count > MANY_EDGES:
            return len(self._edge_codes())
        return len({(u, v) if u < v else (v, u) for u, v in self.first_edges(self.listed_count) if u != v})

    def first_edges(self, most: int) -> list[tuple[int, int]]:
        """The first edges, in the order of the text."""
        return list(zip(self.ends[: 2 * most : 2], self.ends[1 : 2 * most : 2], strict=True))

    def names_and_edges(self) -> tuple[tuple[str, ...], NDArray[np.int64]]:
        """The names, and the edges of the simple graph as sorted rows of two indices."""
        self._merge_unicode_forms()
        return self._names(), np.stack(np.divmod(self._edge_codes(), MAX_VERTICES), axis=1)

    def graph(self, title: str) -> NamedGraph:
        names, edges = self.names_and_edges()
        return NamedGraph(title, names, tuple(zip(*edges.T.tolist(), strict=True)), self._drawing())

    def plot_positions(self) -> Iterator[Point | None]:
        """After `simple`: each vertex's place in the file's own units, with y growing upwards."""
        return (place and (place[0], 0.0 - place[1]) for place in map(self.positions.get, self.index))

    def simplifications(self, edges_left: int) -> list[str]:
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
        """Each edge once, as one number, in sorted order."""
        ends = np.array(self.ends, np.int64)
        u, v = ends[::2], ends[1::2]
        codes = np.sort((np.minimum(u, v) * MAX_VERTICES + np.maximum(u, v))[u != v])
        return codes[np.diff(codes, prepend=-1) > 0]

    def _merge_unicode_forms(self) -> None:
        """An é as one character or as two is the same text. The spelling that came first stays."""
        if "".join(map(str, self.index)).isascii():
            return
        first: dict[Hashable, Hashable] = {}
        same = {key: first.setdefault(_composed_form(key), key) for key in self.index}
        if len(first) < len(same):
            self.notes.append("names that differ only in their Unicode form merged")
            self._renumber(same)

    def _renumber(self, kept_as: Mapping[Hashable, Hashable]) -> None:
        index = {key: i for i, key in enumerate(dict.fromkeys(kept_as.values()))}
        moved = {self.index[key]: index[kept] for key, kept in kept_as.items()}
        self.index, self.ends = index, list(map(moved.__getitem__, self.ends))

    def _drawing(self) -> tuple[Point, ...] | None:
        """The file's own positions, if each vertex has one to itself."""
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
            (round((x - left) / size * 1000, 1), round((y - top) / size * 1000, 1)) for x, y in given
        )
        return points if len(set(points)) == len(points) else None

    def _names(self) -> tuple[str, ...]:
        if 2 * len(set(self.labels.values())) < len(self.labels):
            self.notes.append("ids used as names, as most labels repeat")
            self.labels = {}
        names = [self.labels.get(key) or str(key) for key in self.index]
        if self.labels and not "".join(names).isascii():
            first: dict[Hashable, str] = {}
            names = [first.setdefault(_composed_form(name), name) for name in names]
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


def _composed_form(key: Hashable) -> Hashable:
    return normalize("NFC", key) if isinstance(key, str) else key


def _unicode_forms(name: str) -> set[str]:
    return {normalize("NFC", name), normalize("NFD", name)}
