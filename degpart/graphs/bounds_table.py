"""Own bounds as the app holds them: immutable, by the names of the vertices, with names for the parts."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..variable.events import ByPart
from .lazy import lazy
from .named import NamedGraph


@dataclass(frozen=True)
class BoundsTable:
    rows: tuple[tuple[str, ByPart], ...]
    """The vertices that do not have p, in the graph's order, each with its bound in each open part."""
    labels: tuple[str, ...] = ()
    """What the user calls the first parts, such as "red"."""

    @staticmethod
    def of(
        graph: NamedGraph, bounds: Mapping[str, Mapping[int, int]], labels: Sequence[str] = ()
    ) -> BoundsTable:
        """Put bounds into their one canonical order. Those of vertices that the graph lacks are dropped."""
        rows = tuple((v, tuple(sorted(bounds[v].items()))) for v in graph.names if v in bounds)
        return BoundsTable(rows, tuple(labels))

    @lazy
    def by_vertex(self) -> dict[str, dict[int, int]]:
        """The same bounds as `partition` takes them. They are shared, so they must not be changed."""
        return {v: dict(row) for v, row in self.rows}

    def label_of(self, part: int) -> str:
        return self.labels[part] if 0 <= part < len(self.labels) else ""

    def for_parts(self, s: int) -> BoundsTable:
        """Return the table without the parts beyond the first s."""
        rows = tuple((v, tuple(entry for entry in row if entry[0] < s)) for v, row in self.rows)
        return BoundsTable(rows, self.labels[:s])

    @lazy
    def digest(self) -> str:
        """A hash of all fields, which is the same in every process."""
        return hashlib.sha256(json.dumps([self.rows, self.labels]).encode()).hexdigest()[:32]
