"""Pictures of a graph, each with a caption. Every picture shows the vertices that its caption names."""

from collections.abc import Sequence

from ..core.graph import Vertex
from ..graphs.named import NamedGraph
from ..picture.builder import PictureBuilder
from ..picture.typography import one_line
from .storyboard import LegendRow, Step, Storyboard
from .text import name, names_in, shorter_spans


class StoryboardBuilder:
    def __init__(self, graph: NamedGraph) -> None:
        self.graph, self.G, self.picture = graph, graph.G, PictureBuilder(graph)
        self.steps: list[Step] = []
        self._by_name = {name(v): v for v in graph.names}

    def named_in(self, caption: str) -> list[Vertex]:
        return [self._by_name[span] for span in names_in(caption)]

    def show(self, what: str, why: str, legend: Sequence[LegendRow] = ()) -> None:
        self.steps.append(Step(what, why, self.picture.frame(self.named_in(what)), tuple(legend)))

    def storyboard(self) -> Storyboard:
        return self._as_told().with_names_replaced(shorter_spans(self.graph))

    def _as_told(self) -> Storyboard:
        return Storyboard(self.graph, one_line(self.graph.title), tuple(self.steps))
