"""A storyboard as the JSON that the player reads. `shared/types.js` describes the same data.

Whatever many steps share, such as a layout or a style, stands once in a table, and the steps hold its index.
"""

import hashlib
import json
from collections.abc import Callable, Hashable, Iterable
from typing import Any, Generic, NamedTuple, TypeVar

from ..core.graph import Vertex
from ..picture.builder import Frame, Pane
from ..picture.edge_reads import EdgeReads
from ..picture.layout import Layout, LayoutGeometry
from ..picture.palette import OUTLINES, PALETTES
from ..picture.primitives import Annotation, Shapes
from ..picture.styles import HIGHLIGHTS, EdgeStyle, VertexStyle
from ..picture.vertex_labels import labels_of
from ..story.pseudocode import LISTINGS, folds
from ..story.stages import STAGES
from ..story.storyboard import CodePointer, Cost, LegendRow, Question, Step, Storyboard
from ..story.text import spans_of
from .network import network_data

T = TypeVar("T", bound=Hashable)


class Payload(NamedTuple):
    key: str
    """A hash of the JSON, by which the browser recognizes a new run without parsing it."""
    json: str


def payload_of(storyboard: Storyboard) -> Payload:
    graph = storyboard.graph
    encoder = _Encoder(storyboard)
    stages = {step.stage for step in storyboard.steps}
    data = {
        "title": storyboard.title,
        "network": network_data(graph),
        "labels": list(labels_of(graph).in_picture.values()),
        "spans": list(spans_of(graph).values()),
        "stages": [stage for stage in STAGES if stage in stages],
        "steps": [encoder.step(step) for step in storyboard.steps],
        "questions": [encoder.question(question) for question in storyboard.questions],
        "listings": _listings(storyboard),
        "extents": _extents(_all_steps(storyboard), encoder.layouts),
        "orderings": storyboard.orderings,
        "layers": storyboard.layers,
        "meterRows": storyboard.meter_rows,
        "meterScale": storyboard.meter_scale,
        "costSummary": encoder.step(storyboard.cost_summary) if storyboard.cost_summary else None,
        "showsCost": storyboard.shows_cost,
        # The block-cut tree stands beside the graph however small that is.
        "isDense": any(step.frame.overview and step.stage != "End-block" for step in storyboard.steps),
        "placements": storyboard.placements(),
        "highlights": {use: encoder.shapes.index_of(shapes) for use, shapes in HIGHLIGHTS.items()},
        "glossary": storyboard.glossary,
        "outlines": OUTLINES,
        "palettes": PALETTES,
    }
    text = json.dumps(data | encoder.tables(), ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return Payload(hashlib.sha256(text.encode()).hexdigest()[:16], text)


def plain_data(value: Any) -> Any:
    """Convert a value for JSON: a named tuple to an object with its `kind`, and a `Length` to a pair."""
    if hasattr(value, "_asdict"):
        return {"kind": type(value).__name__} | plain_data(value._asdict())
    if isinstance(value, dict):
        return {key: plain_data(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return [plain_data(item) for item in value]
    return [round(value.real, 3), round(value.imag, 2)] if isinstance(value, complex) else value


class DistinctValues(Generic[T]):
    """A list in which each distinct value is encoded once."""

    def __init__(self, encode: Callable[[T], object] = plain_data) -> None:
        self.rows: list[object] = []
        self._encode = encode
        self._index: dict[T, int] = {}

    def index_of(self, value: T) -> int:
        """Return the index of the value's row, which is added if the value is new."""
        if (index := self._index.get(value)) is None:
            index = self._index[value] = len(self.rows)
            self.rows.append(self._encode(value))
        return index


class _Encoder:
    """Encodes steps and questions, and fills the tables that they refer to."""

    def __init__(self, storyboard: Storyboard) -> None:
        self._name_size = labels_of(storyboard.graph).size_inside
        self._vertex_index: dict[Vertex, int] = {v: i for i, v in enumerate(storyboard.graph.names)}
        self.shapes: DistinctValues[Shapes] = DistinctValues()
        self.annotations: DistinctValues[tuple[Annotation, ...]] = DistinctValues(self._annotations)
        self.geometries: DistinctValues[LayoutGeometry] = DistinctValues(self._geometry)
        self.layouts: DistinctValues[Layout] = DistinctValues(self._layout)
        self.vertex_styles: DistinctValues[VertexStyle] = DistinctValues(self._vertex_style)
        self.edge_styles: DistinctValues[EdgeStyle] = DistinctValues(self._edge_style)
        self.edge_reads: DistinctValues[EdgeReads] = DistinctValues(self._edge_reads)
        self.code: DistinctValues[CodePointer] = DistinctValues()
        self.variables: DistinctValues[tuple[str, ...]] = DistinctValues()
        self.legends: DistinctValues[tuple[LegendRow, ...]] = DistinctValues()
        # Before the first step, the player gives every vertex and edge the row 0.
        self.vertex_styles.index_of(VertexStyle())
        self.edge_styles.index_of(EdgeStyle())
        self.edge_reads.index_of(EdgeReads())

    def tables(self) -> dict[str, list[object]]:
        return {
            "shapes": self.shapes.rows,
            "annotations": self.annotations.rows,
            "geometries": self.geometries.rows,
            "layouts": self.layouts.rows,
            "vertexStyles": self.vertex_styles.rows,
            "edgeStyles": self.edge_styles.rows,
            "edgeReads": self.edge_reads.rows,
            "code": self.code.rows,
            "variables": self.variables.rows,
            "legends": self.legends.rows,
        }

    def step(self, step: Step) -> dict[str, object]:
        return {
            "stepId": step.step_id,
            "stage": step.stage,
            "what": step.what,
            "why": step.why,
            "frame": self._frame(step.frame),
            "legend": self.legends.index_of(step.legend),
            "code": self.code.index_of(step.code) if step.code else None,
            "variables": self.variables.index_of(step.variables),
            "ordering": step.ordering,
            "isMain": step.is_main,
            "rule": step.rule,
            "cost": self._cost(step.cost) if step.cost else None,
        }

    def question(self, question: Question) -> dict[str, object]:
        return {
            "before": question.before,
            "step": self.step(question.step),
            "options": plain_data(question.options),
            "picks": question.picks,
            "answers": plain_data(question.answers),
        }

    def _frame(self, frame: Frame) -> object:
        return {
            "whole": self._pane(frame.whole),
            "closeUp": self._pane(frame.close_up),
            "overview": self._pane(frame.overview),
            "vertices": [(v, self.vertex_styles.index_of(style)) for v, style in frame.vertices],
            "edges": [(edge, self.edge_styles.index_of(style)) for edge, style in frame.edges],
        }

    def _pane(self, pane: Pane | None) -> object:
        if pane is None:
            return None
        return self.layouts.index_of(pane.layout), self.annotations.index_of(pane.annotations)

    def _cost(self, cost: Cost) -> object:
        changes = [(edge, self.edge_reads.index_of(reads)) for edge, reads in cost.edge_reads]
        return {"text": cost.text, "totals": cost.totals, "edgeReads": changes}

    def _annotations(self, annotations: tuple[Annotation, ...]) -> object:
        return [(self.shapes.index_of(shapes), *placement) for shapes, *placement in annotations]

    def _geometry(self, geometry: LayoutGeometry) -> object:
        # The player finds the straight edges of an induced subgraph by itself.
        bends = [(*ends, bend) for ends, bend in geometry.bends.items() if bend or not geometry.induced]
        return {
            "width": geometry.width,
            "positions": geometry.positions,
            "radius": geometry.radius,
            "bends": bends,
            "induced": geometry.induced,
            "legible": geometry.legible,
            "annotations": self.annotations.index_of(geometry.annotations),
        }

    def _layout(self, layout: Layout) -> object:
        return self.geometries.index_of(layout.geometry), [self._vertex_index[v] for v in layout.vertices]

    def _vertex_style(self, style: VertexStyle) -> object:
        shapes = self.shapes.index_of(style.shapes(self._name_size))
        return style._asdict() | {"shapes": shapes, "rank": style.rank, "room": style.room_in_words}

    def _edge_style(self, style: EdgeStyle) -> object:
        return {"shapes": self.shapes.index_of(style.shapes()), "rank": style.width}

    def _edge_reads(self, reads: EdgeReads) -> object:
        return {"band": self.shapes.index_of(reads.band()), "number": self.shapes.index_of(reads.number())}


def _all_steps(storyboard: Storyboard) -> list[Step]:
    """Return the numbered steps, and those that are only laid over one."""
    steps = list(storyboard.steps)
    if storyboard.cost_summary:
        steps.append(storyboard.cost_summary)
    return steps + [question.step for question in storyboard.questions]


def _listings(storyboard: Storyboard) -> dict[str, object]:
    """Return the pseudocode of each algorithm that the run enters, with the branches to fold away."""
    pointers = {step.code for step in _all_steps(storyboard) if step.code}
    return {
        title: {"rows": plain_data(rows), "folds": folds(title, visited)}
        for title, rows in LISTINGS.items()
        if (visited := {pointer.row for pointer in pointers if pointer.listing == title})
    }


def _extents(steps: Iterable[Step], layouts: DistinctValues[Layout]) -> dict[int, tuple[int, int]]:
    """Return how far left and right any step draws on each layout, so that the camera can stand still."""
    extents: dict[int, tuple[int, int]] = {}
    for step in steps:
        index = layouts.index_of(step.frame.whole.layout)
        (left, right) = step.frame.whole.extent
        so_far = extents.get(index, (left, right))
        extents[index] = min(left, so_far[0]), max(right, so_far[1])
    return extents
