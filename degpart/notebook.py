"""`degpart.show`: the step-by-step player in a notebook, and its exports."""

from __future__ import annotations

import html
import math
import os
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import networkx as nx

from .bounds import OwnBounds, checked_bounds
from .core.errors import NoGuarantee
from .core.graph import Vertex
from .core.inputs import check_root, checked_graph, checked_p
from .exact.clock import Clock
from .exact.decision import Settled
from .graphs.bounds_table import BoundsTable
from .graphs.named import NamedGraph, Point
from .runs.run import Run

SECONDS_TO_SETTLE = 2
"""The time limit of the exact search that follows if the paper's algorithm gets stuck."""
LARGEST_COORDINATE = 1e5
"""The positions that a graph brings are scaled to this size, and then rounded to whole numbers."""


@dataclass(frozen=True)
class Walkthrough:
    """What `show` returns. A notebook displays it as the player."""

    _run: Run = field(repr=False)
    _settled: Settled | None = field(repr=False)
    """The result of the exact search, if the run got stuck."""

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        step: int | None = None,
        all_steps: bool = False,
        questions: bool = False,
        cost: bool = False,
    ) -> None:
        """Write what `degpart export` would: the suffix chooses among slides, player, figure and result."""
        # These imports load much that `show` itself can do without.
        from .export.atomic_write import write_file
        from .export.file_kinds import ExportRequest, kind_of

        request = ExportRequest(
            self._run, step, settled=self._settled, all_steps=all_steps, questions=questions, cost=cost
        )
        kind = kind_of(os.fspath(path))
        write_file(Path(path), lambda file: kind.write(request, file))
        if notice := kind.notice(self._run):
            warnings.warn(notice, stacklevel=2)

    def _repr_html_(self) -> str:
        """Return the player in an iframe, which keeps it apart from the notebook and from other players."""
        from .export.file_kinds import FILE_KINDS, NO_ANIMATION, ExportRequest

        if not self._run.animated:
            return f"<p>{html.escape(NO_ANIMATION)} Use .save() for the partition.</p>"
        page = FILE_KINDS[".html"].data(ExportRequest(self._run, settled=self._settled)).decode()
        return (
            f'<iframe title="{html.escape(self._run.graph.title)}, step by step" '
            f'srcdoc="{html.escape(page)}" '
            'allow="fullscreen" style="width: 100%; height: 600px; border: 1px solid #d3d6de"></iframe>'
        )


def show(
    G: nx.Graph[Any],
    p: Iterable[int],
    root: Vertex | None = None,
    bound_degree: bool = False,
    *,
    bounds: OwnBounds | None = None,
) -> Walkthrough:
    """Return the step-by-step player, to be the value of a cell. It needs no server and no network.

    The arguments are those of `partition`. If every vertex has a `pos`, the picture keeps it.
    """
    check_root(root, checked_graph(G))
    graph = NamedGraph.of(str(G.name) or "Graph", G, _positions_from_pos(G))
    if len(set(graph.names)) < len(G):  # Different vertices, such as 1 and "1", are written alike.
        graph = replace(graph, names=tuple(f"{v} ({number})" for number, v in enumerate(graph.names, 1)))
    name_of = dict(zip(G, graph.names, strict=True))
    run = Run(graph, checked_p(p), None if root is None else name_of[root], bound_degree)
    if bounds is not None:
        by_name = {name_of[v]: row for v, row in checked_bounds(bounds, G, len(run.p)).items()}
        run = replace(run, bounds=BoundsTable.of(graph, by_name))
    is_stuck = isinstance(run.outcome(), NoGuarantee)
    settled = run.settle(Clock(SECONDS_TO_SETTLE)) if is_stuck else None
    return Walkthrough(run, settled)


def _positions_from_pos(G: nx.Graph[Any]) -> dict[Vertex, Point] | None:
    """Return the vertices' `pos` attributes as screen positions, unless one is unusable or two coincide."""
    attributes: dict[Vertex, Any] = dict(G.nodes(data="pos"))
    try:
        given = {v: (float(x), -float(y)) for v, (x, y) in attributes.items()}  # In a plot, y grows upwards.
    except (TypeError, ValueError):
        return None
    size = max((abs(coordinate) for point in given.values() for coordinate in point), default=0)
    if size == 0 or not all(math.isfinite(x + y) for x, y in given.values()):
        return None
    scaled: dict[Vertex, Point] = {
        v: (round(LARGEST_COORDINATE * x / size), round(LARGEST_COORDINATE * y / size))
        for v, (x, y) in given.items()
    }
    return scaled if len(set(scaled.values())) == len(G) else None
