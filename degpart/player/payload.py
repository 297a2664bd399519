"""A storyboard as the JSON that the player reads."""

import hashlib
import json
from typing import Any, NamedTuple

from ..story.glossary import GLOSSARY
from ..story.pseudocode import LISTINGS
from ..story.stages import STAGES
from ..story.storyboard import Storyboard
from ..story.style import OUTLINES, PALETTES, vertex_labels
from .network import network_data


class Payload(NamedTuple):
    key: str
    """Changes exactly when the JSON does, so the browser can tell a new run without reading it."""
    json: str


def plain_data(value: Any) -> Any:
    """Named tuples become objects. Tuples of numbers, the bulk of a storyboard, are left alone."""
    if hasattr(value, "_asdict"):
        return {field: plain_data(item) for field, item in value._asdict().items()}
    if isinstance(value, dict):
        return {key: plain_data(item) for key, item in value.items()}
    if isinstance(value, tuple) and value and _holds_records(value):
        return [plain_data(item) for item in value]
    return value


def _holds_records(items: tuple[Any, ...]) -> bool:
    first = items[0]
    return hasattr(first, "_asdict") or (isinstance(first, tuple) and (not first or _holds_records(first)))


def payload_of(storyboard: Storyboard) -> Payload:
    stages = {step.stage for step in storyboard.steps}
    labels, inside = vertex_labels(storyboard.graph.names)
    data = {
        "title": storyboard.title,
        "network": network_data(storyboard.graph),
        "labels": labels,
        "labelsInside": inside,
        "stages": [stage for stage in STAGES if stage in stages],
        "steps": plain_data(storyboard.steps),
        "views": plain_data(storyboard.views),
        "vertexLooks": plain_data(storyboard.vertex_looks),
        "edgeLooks": plain_data(storyboard.edge_looks),
        "code": plain_data(storyboard.code),
        "listings": {pointer.listing: plain_data(LISTINGS[pointer.listing]) for pointer in storyboard.code},
        "variables": storyboard.variables,
        "parts": plain_data(storyboard.parts),
        "strips": storyboard.strips,
        "questions": plain_data(storyboard.questions),
        "glossary": GLOSSARY,
        "outlines": OUTLINES,
        "palettes": PALETTES,
    }
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return Payload(hashlib.sha256(text.encode()).hexdigest()[:16], text)
