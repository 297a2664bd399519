"""Storyboards that tell no trace: a few pictures of a graph, each with a caption."""

from collections.abc import Sequence

from ..graphs.named import NamedGraph
from .board import Board
from .storyboard import PartRow, Step, Storyboard, Table
from .text import shown


class Scene:
    def __init__(self, graph: NamedGraph) -> None:
        self.board = Board(graph)
        self.steps: list[Step] = []
        self._parts: Table[tuple[PartRow, ...]] = Table()

    def say(self, what: str, why: str, legend: Sequence[PartRow] = ()) -> None:
        self.steps.append(
            Step("", what, why, 0, 0, self._parts.add(tuple(legend)), None, True, self.board.frame())
        )

    def storyboard(self) -> Storyboard:
        board = self.board
        looks = board.vertex_looks.values(), board.edge_looks.values()
        return Storyboard(
            board.graph,
            shown(board.graph.title),
            tuple(self.steps),
            board.views(),
            *looks,
            parts=self._parts.values(),
        )
