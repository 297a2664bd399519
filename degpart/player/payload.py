"""A storyboard as the JSON that the player reads. `shared/types.js` describes it.

What many steps share stands once, in a table, and the steps hold its index.
"""

import hashlib
import json
from collections.abc import Callable, Hashable, Iterable
from typing import Any, Generic, NamedTuple, TypeVar

from ..core.graph import Vertex
from ..picture.builder import Pane
from ..picture.edge_reads import Wear
from ..picture.geometry import HEIGHT
from ..picture.layout import Layout, Plan
from ..picture.palette import OUTLINES, PALETTES
from ..picture.primitives import LINE_HEIGHT, SMALLEST_TEXT, Pin, Stamp
from ..picture.styles import POINTER, EdgeLook, VertexLook
from ..picture.vertex_labels import lettering_of
from ..story.glossary import GLOSSARY
from ..story.pseudocode import LISTINGS, folds
from ..story.stages import STAGES
from ..story.storyboard import CodePointer, PartRow, Step, Storyboard
from ..story.text import spans_of
from .network import network_data

T = TypeVar("T", bound=Hashable)
MEASURES = {"height": HEIGHT, "smallestText": SMALLEST_TEXT, "lineHeight": LINE_HEIGHT}


class Payload(NamedTuple):
    key: str
    """Changes exactly when the JSON does, so the browser can tell a new run without reading it."""
    json: str


def plain_data(value: Any) -> Any:
    """Named tuples become objects that say their kind, and a `Length` becomes a pair."""
    if hasattr(value, "_asdict"):
        return {"kind": type(value).__name__} | plain_data(value._asdict())
    if isinstance(value, dict):
        return {key: plain_data(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return [plain_data(item) for item in value]
    return [round(value.real, 3), round(value.imag, 2)] if isinstance(value, complex) else value


class Table(Generic[T]):
    """Call it with a value for that value's index."""

    def __init__(self, encode: Callable[[T], object] = plain_data) -> None:
        self.rows: list[object] = []
        self._encode = encode
        self._index: dict[T, int] = {}

    def __call__(self, value: T) -> int:
        if (index := self._index.get(value)) is None:
            index = self._index[value] = len(self.rows)
            self.rows.append(self._encode(value))
        return index


class _Tables:
    def __init__(self, storyboard: Storyboard) -> None:
        inside = lettering_of(storyboard.graph).inside
        index: dict[Vertex, int] = {v: i for i, v in enumerate(storyboard.graph.names)}
        self.stamps: Table[Stamp] = Table()
        self.plans: Table[Plan] = Table(self._plan)
        self.layouts: Table[Layout] = Table(lambda it: (self.plans(it.plan), [index[v] for v in it.cast]))
        self.pins: Table[tuple[Pin, ...]] = Table(self._pins)
        self.vertexLooks: Table[VertexLook] = Table(
            lambda look: look._asdict() | {"stamp": self.stamps(look.stamp(inside)), "rank": look.rank}
        )
        self.edgeLooks: Table[EdgeLook] = Table(
            lambda look: {"stamp": self.stamps(look.stamp()), "rank": look.width}
        )
        self.wear: Table[Wear] = Table(
            lambda wear: {"band": self.stamps(wear.band()), "number": self.stamps(wear.number())}
        )
        self.code: Table[CodePointer] = Table()
        self.variables: Table[tuple[str, ...]] = Table()
        self.parts: Table[tuple[PartRow, ...]] = Table()
        self.vertexLooks(VertexLook())  # as all are before the first step
        self.edgeLooks(EdgeLook())
        self.wear(Wear())

    def _pins(self, pins: tuple[Pin, ...]) -> object:
        return [(self.stamps(pin.stamp), pin.anchors, pin.level, pin.zoom) for pin in pins]

    def _plan(self, plan: Plan) -> object:
        links = [(*link, bend) for link, bend in plan.links.items() if bend or not plan.induced]
        sizes = {"width": plan.width, "seats": plan.seats, "radius": plan.radius}
        return sizes | {
            "links": links,
            "induced": plan.induced,
            "legible": plan.legible,
            "pins": self.pins(plan.pins),
        }

    def _pane(self, pane: Pane | None) -> object:
        return pane and (self.layouts(pane.layout), self.pins(pane.pins))

    def step(self, step: Step) -> dict[str, object]:
        frame, cost = step.frame, step.cost
        return step._asdict() | {
            "frame": {
                "whole": self._pane(frame.whole),
                "closeUp": self._pane(frame.close_up),
                "overview": self._pane(frame.overview),
                "vertices": [(v, self.vertexLooks(look)) for v, look in frame.vertices],
                "edges": [(edge, self.edgeLooks(look)) for edge, look in frame.edges],
            },
            "cost": cost and cost._asdict() | {"worn": [(edge, self.wear(it)) for edge, it in cost.worn]},
            "code": step.code and self.code(step.code),
            "variables": self.variables(step.variables),
            "parts": self.parts(step.parts),
        }


def _scenes(storyboard: Storyboard) -> list[Step]:
    asides = (storyboard.reckoning, *(question.scene for question in storyboard.questions))
    return [*storyboard.steps, *filter(None, asides)]


def _listings(storyboard: Storyboard) -> dict[str, object]:
    pointers = {step.code for step in _scenes(storyboard) if step.code}
    return {
        title: {"rows": plain_data(rows), "folds": folds(title, visited)}
        for title, rows in LISTINGS.items()
        if (visited := {pointer.row for pointer in pointers if pointer.listing == title})
    }


def _reaches(steps: Iterable[Step], tables: _Tables) -> dict[int, tuple[int, int]]:
    """For each layout, over all its steps, so that the camera stands still."""
    reaches: dict[int, tuple[int, int]] = {}
    for layout, _, (left, right) in (step.frame.whole for step in steps):
        before = reaches.get(index := tables.layouts(layout), (left, right))
        reaches[index] = min(left, before[0]), max(right, before[1])
    return reaches


def payload_of(storyboard: Storyboard) -> Payload:
    graph, tables = storyboard.graph, _Tables(storyboard)
    stages = {step.stage for step in storyboard.steps}
    data = {
        "title": storyboard.title,
        "network": network_data(graph),
        "labels": list(lettering_of(graph).labels.values()),
        "spans": list(spans_of(graph).values()),
        "stages": [stage for stage in STAGES if stage in stages],
        "steps": [tables.step(step) for step in storyboard.steps],
        "questions": [
            plain_data(question._asdict() | {"scene": None}) | {"scene": tables.step(question.scene)}
            for question in storyboard.questions
        ],
        "listings": _listings(storyboard),
        "reaches": _reaches(_scenes(storyboard), tables),
        "strips": storyboard.strips,
        "layers": storyboard.layers,
        "accounts": storyboard.accounts,
        "meterScale": storyboard.meter_scale,
        "reckoning": storyboard.reckoning and tables.step(storyboard.reckoning),
        "showsCost": storyboard.shows_cost,
        "placements": storyboard.placements(),
        "pointer": {use: tables.stamps(stamp) for use, stamp in POINTER.items()},
        "measures": MEASURES,
        "glossary": GLOSSARY,
        "outlines": OUTLINES,
        "palettes": PALETTES,
    } | {title: table.rows for title, table in vars(tables).items()}
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return Payload(hashlib.sha256(text.encode()).hexdigest()[:16], text)
