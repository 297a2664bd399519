"""Builds a storyboard step by step. Every step's picture shows the vertices that its caption names."""

from collections.abc import Sequence

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..picture.builder import PictureBuilder
from ..picture.typography import one_line
from .storyboard import LegendRow, Step, Storyboard
from .text import name, names_in, shorter_spans


class StoryboardBuilder:
    """Change `picture`, add a step, and repeat. These steps have no pseudocode; those of a `Narrator` do."""

    def __init__(self, graph: NamedGraph) -> None:
        self.graph = graph
        self.G = graph.G
        self.picture = PictureBuilder(graph)
        self.steps: list[Step] = []
        self._vertex_of_span = {name(v): v for v in graph.names}

    def named_in(self, caption: str) -> list[Vertex]:
        """Return the vertices that a caption names."""
        return [self._vertex_of_span[span] for span in names_in(caption)]

    def show(self, what: str, why: str, legend: Sequence[LegendRow] = ()) -> None:
        """Add a step with the picture as it stands, and a caption in two parts."""
        self.steps.append(Step(what, why, self.picture.frame(self.named_in(what)), tuple(legend)))

    def storyboard(self) -> Storyboard:
        return self._with_full_names().with_names_replaced(shorter_spans(self.graph))

    def _with_full_names(self) -> Storyboard:
        return Storyboard(self.graph, one_line(self.graph.title), tuple(self.steps))
