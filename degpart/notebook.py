"""A run in a notebook."""

from __future__ import annotations

import html
import math
import os
import warnings
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import networkx as nx

from .core.errors import InvalidInput, NoGuarantee, some
from .core.graph import Vertex
from .core.inputs import checked_graph, checked_p
from .exact.clock import Clock
from .exact.decision import Settled, settle
from .graphs.named import NamedGraph, Point
from .runs.run import Run

SECONDS_TO_SETTLE = 2


@dataclass(frozen=True)
class Walkthrough:
    _run: Run = field(repr=False)
    _settled: Settled | None = field(repr=False)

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
        from .export.atomic_write import write_file
        from .export.file_kinds import Screen, kind_of  # and the story, which `import degpart` can do without

        screen = Screen(
            self._run, step, settled=self._settled, all_steps=all_steps, questions=questions, cost=cost
        )
        write_file(Path(path), (kind := kind_of(os.fspath(path))).data(screen))
        if notice := kind.notice(self._run.graph):
            warnings.warn(notice, stacklevel=2)

    def _repr_html_(self) -> str:
        """A frame of its own keeps the player apart from the notebook and from other players."""
        from .export.file_kinds import FILE_KINDS, NO_ANIMATION, Screen

        if not self._run.animated:
            return f"<p>{html.escape(NO_ANIMATION)} Use .save() for the partition.</p>"
        page = FILE_KINDS[".html"].data(Screen(self._run, settled=self._settled)).decode()
        return (
            f'<iframe title="{html.escape(self._run.graph.title)}, step by step" '
            f'srcdoc="{html.escape(page)}" '
            'allow="fullscreen" style="width: 100%; height: 600px; border: 1px solid #d3d6de"></iframe>'
        )


def show(
    G: nx.Graph[Any], p: Iterable[int], root: Vertex | None = None, bound_degree: bool = False
) -> Walkthrough:
    """The step-by-step player, as the value of a cell. It needs no server and no network.

    The arguments are those of `partition`. If every vertex has a `pos`, the picture keeps it.
    """
    checked_graph(G)
    if root is not None and root not in G:
        raise InvalidInput(f"The root {root!r} is not a vertex of G, whose vertices are {some(G) or 'none'}.")
    graph = NamedGraph.of(str(G.name) or "Graph", G, _positions_from_pos(G))
    if len(set(graph.names)) < len(G):  # such as 1 and "1"
        graph = replace(graph, names=tuple(f"{v} ({number})" for number, v in enumerate(graph.names, 1)))
    run = Run(graph, checked_p(p), None if root is None else graph.names[list(G).index(root)], bound_degree)
    is_stuck = isinstance(run.outcome(), NoGuarantee)
    return Walkthrough(run, settle(graph.adjacency, run.p, Clock(SECONDS_TO_SETTLE)) if is_stuck else None)


def _positions_from_pos(G: nx.Graph[Any]) -> dict[Vertex, Point] | None:
    with suppress(TypeError, ValueError):
        pairs: dict[Vertex, Any] = dict(G.nodes(data="pos"))
        given = {v: (float(x), -float(y)) for v, (x, y) in pairs.items()}  # in a plot, y grows upwards
        size = max((abs(number) for point in given.values() for number in point), default=0)
        if 0 < size < math.inf and all(map(math.isfinite, map(sum, given.values()))):
            scaled = {v: (round(1e5 * x / size), round(1e5 * y / size)) for v, (x, y) in given.items()}
            return dict(scaled) if len(set(scaled.values())) == len(G) else None
    return None
