"""The styles of vertices and edges, and the shapes that each style is drawn with."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from ..variable.events import ByPart
from ..wording import joined
from .palette import OUTLINES, UNSPLIT, part_color, part_ink, part_name, part_shape
from .primitives import (
    CURVE,
    LINE_UNIT,
    MIDDLE,
    NAME,
    POINT,
    RADIUS,
    Disc,
    Length,
    Line,
    Offset,
    Path,
    Primitive,
    Shapes,
    Text,
    offset,
)

DIMMED_OPACITY = 0.4
MAX_NUMERALS = 7
"""For so many parts, a vertex's room can be drawn around it."""


class VertexStyle(NamedTuple):
    """How a vertex is drawn. `fill`, `ink` (for its name) and `ring` are keys of the palettes."""

    fill: str = "paper"
    ink: str = "ink"
    shape: str = "circle"
    ring: str = ""
    dim: bool = False
    added: bool = False
    """Whether “Make it regular” has added the vertex."""
    tag: str = ""
    """A short label beside the vertex, such as z."""
    part: str = ""
    """The name of the vertex's part."""
    note: str = ""
    """The meaning of the highlight in words, for the tooltip and for screen readers."""
    room: ByPart | None = None
    """In a run with own bounds, the vertex's room in each part that has any. It is drawn as dots."""

    @property
    def room_in_words(self) -> str:
        if self.room is None:
            return ""
        listed = joined(
            self.room, at_most=MAX_NUMERALS, write=lambda entry: f"{entry[1]} in {part_name(entry[0])}"
        )
        return f"room {listed}" if listed else "no room"

    @property
    def rank(self) -> int:
        """The drawing order: dimmed vertices come first, and ringed ones last."""
        return (1 if self.ring else 0) - (1 if self.dim else 0)

    def shapes(self, name_size: float) -> Shapes:
        """Return the vertex's shapes, with its name inside unless `name_size`, in radii, is 0."""
        return tuple(chain.from_iterable(_vertex(self, name_size).values()))

    def shapes_by_role(self, name_size: float) -> Mapping[str, Shapes]:
        """Return the same shapes as those of the "vertex" itself, and of any "ring" and "room"."""
        return _vertex(self, name_size)


@lru_cache(maxsize=1024)
def _vertex(look: VertexStyle, name_size: float) -> Mapping[str, Shapes]:
    opacity = DIMMED_OPACITY if look.dim else 1
    rim = Line("ink", 1.4 * LINE_UNIT if look.fill == "paper" else 0.085 * RADIUS)
    if look.added:
        rim = Line("added", 3 * LINE_UNIT, (0.1 * LINE_UNIT, 4.5 * LINE_UNIT))
    shapes = [outline(look.shape, RADIUS, "paper")] if look.dim else []  # no edge shines through
    shapes.append(outline(look.shape, RADIUS, look.fill, rim, opacity))
    if name_size:
        shapes.append(Text(offset(), NAME, name_size * RADIUS, look.ink, opacity=0.6 if look.dim else 1))
    by_role = {"vertex": tuple(shapes)}
    if look.ring:
        by_role["ring"] = (Disc(offset(), 1.3 * RADIUS + 2 * POINT, line=Line(look.ring, 2.7 * LINE_UNIT)),)
    if look.room:
        by_role["room"] = tuple(_dots(look.room, 0.36 if name_size else 0.52, opacity))
    return by_role


def _dots(room: ByPart, size: float, opacity: float) -> Iterator[Primitive[Length]]:
    """Yield a dot on the vertex's rim for each unit of room, or if those do not fit, a numeral for each part.

    `size` is the radius of a dot, in radii of the vertex.
    """
    dots = [(part, "") for part, units in room[:MAX_NUMERALS] for _ in range(min(units, 10))]
    distance = 1.2
    if len(room) > MAX_NUMERALS or len(dots) * size > math.pi * distance * 0.9:
        dots = [(part, str(units) if units < 100 else "…") for part, units in room[:MAX_NUMERALS]]
        size, distance = 0.55, 1.4
        if len(room) > MAX_NUMERALS:
            dots[-1] = UNSPLIT, "+"
    for i, (part, numeral) in enumerate(dots):
        angle = (2 * i + 1 - len(dots)) * size / distance
        x, y = (round(distance * ratio, 3) * RADIUS for ratio in (math.sin(angle), -math.cos(angle)))
        rim = Line("paper", 0.06 * RADIUS)
        yield outline(part_shape(part), 0.9 * size * RADIUS, part_color(part), rim, opacity, offset(x, y))
        if numeral:
            yield Text(offset(x, y), numeral, 0.75 * RADIUS, part_ink(part), opacity=opacity)


def outline(
    shape: str,
    radius: Length,
    fill: str,
    line: Line[Length] | None = None,
    opacity: float = 1,
    at: Offset[Length] = offset(),  # noqa: B008 (it is immutable)
) -> Primitive[Length]:
    """Return a disc or a polygon, by the name of its shape."""
    points = tuple(offset(at.x + x * radius, at.y + y * radius) for x, y in OUTLINES[shape])
    return Path(points, fill, line, opacity) if points else Disc(at, radius, fill, line, opacity)


class EdgeStyle(NamedTuple):
    color: str = "edge"
    width: float = 1.7
    """The width in `LINE_UNIT`s. Wider edges are drawn later."""
    arrow: int = 0
    """The direction of an arrowhead: 1 towards the edge's end, −1 towards its start, and 0 for none."""
    added: bool = False

    def shapes(self) -> Shapes:
        return _edge(self)


@lru_cache(maxsize=256)
def _edge(look: EdgeStyle) -> Shapes:
    line = Line(look.color, look.width * LINE_UNIT)
    if look.added:
        line = Line(
            look.color, (look.width + 0.6) * LINE_UNIT, (0.1 * LINE_UNIT, (look.width + 3.5) * LINE_UNIT)
        )
    curve = Path(CURVE, line=line, curved=True)
    size = 6 * LINE_UNIT * look.arrow  # halfway along, where no vertex hides it
    head = Path(
        (offset(size, 0, MIDDLE), offset(-size, size, MIDDLE), offset(-size, -size, MIDDLE)), look.color
    )
    return (curve, head) if look.arrow else (curve,)


HIGHLIGHTS: dict[str, Shapes] = {
    "picked": (Disc(offset(), 1.3 * RADIUS + 3 * POINT, line=Line("ink", 5 * LINE_UNIT)),),
    "pointed": (Disc(offset(), 1.3 * RADIUS + 5 * POINT, line=Line("ink", 2.5 * POINT)),),
    "edge": (Path(CURVE, line=Line("ink", 2 * LINE_UNIT + 1.5 * POINT), curved=True),),
}
"""What the player draws by itself: on a vertex chosen as an answer, on one pointed at, and on its edges."""


def legend_entry(color: str, shape: str, text: str, tone: str, size: float) -> Shapes:
    """Return the symbol and the text of one row of an exported figure's legend."""
    words = Text(offset(18 * POINT), text, size * POINT, tone, "left")
    if shape == "dots":
        dots = Line(color, 3 * POINT, (0.1 * POINT, 5 * POINT))
        return Path((offset(-8 * POINT), offset(9 * POINT)), line=dots), words
    if shape == "ring":
        return Disc(offset(), 7 * POINT, line=Line(color, 3 * POINT)), words
    return (outline(shape, 8 * POINT, color), words) if color else (words._replace(at=offset(-6 * POINT)),)
