"""The TikZ styles of one picture: one for each part and each kind of mark, and the colors that they use."""

import math
import re
import unicodedata
from itertools import count

from ..picture.palette import OUTLINES
from ..picture.primitives import Disc, Path, Primitive, Text
from ..picture.styles import DIMMED_OPACITY, VertexStyle
from .placing import Item

NODE_SCALE_PER_POINT = 0.092
"""Scales the document's font, of 10 points, to a little under the size that a text asks for."""
UNNAMED_RADIUS = 10
"""The radius in points, before it is scaled, of a vertex that has no name inside."""
_WITHOUT_WIDTH = r"execute at begin node=\hbox to 0pt\bgroup\hss, execute at end node=\hss\egroup"
"""Keeps a vertex's name from widening its shape."""
_COLOR_WORDS = {"edge": "plain", "between": "crossing", "unsplit": "part B"}


def _word_for(color: str) -> str:
    """Return a color as the name of a style has it. There the parts count from 1, as in the legend."""
    return _COLOR_WORDS.get(color) or re.sub(r"part(\d)", lambda match: f"part {int(match[1]) + 1}", color)


class TikzStyles:
    """Collects the styles as they are asked for. `scale` is TeX's points for each unit of the figure."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.colors: set[str] = set()
        self.needs_shapes = False
        """Whether a node has a shape from the library shapes.geometric."""
        self._name_of: dict[tuple[str, str], str] = {}
        self._has_arrows = False

    def definitions(self) -> list[str]:
        styles = [f"  {name}/.style={{{options}}}," for (_, options), name in self._name_of.items()]
        if self._has_arrows:
            styles.append(r"  arrowhead/.pic={\fill (1,0) -- (-1,1) -- (-1,-1) -- cycle;},")
        return [r"\tikzset{", *styles, "}"]

    def name_for(self, name: str, *options: str) -> str:
        """Return the name of the style with these options. If the name is taken, it gets a number."""
        if (key := (name, ", ".join(options))) not in self._name_of:
            numbered = (name if number == 1 else f"{name} {number}" for number in count(1))
            self._name_of[key] = next(free for free in numbered if free not in self._name_of.values())
        return self._name_of[key]

    def color(self, name: str) -> str:
        self.colors.add(name)
        return f"dp-{name}"

    def length(self, size: float) -> str:
        return f"{size * self.scale:.2f}pt"

    def of_vertex(self, item: Item) -> str:
        """Return the styles of a vertex: the size in its pane, its part, and any other marks."""
        style, radius = item.style, item.radius * self.scale
        assert isinstance(style, VertexStyle)
        name = next((shape for shape in item.primitives if isinstance(shape, Text)), None)
        scale = self._font_scale(name) if name else radius / UNNAMED_RADIUS
        size = f"scale={scale:.3f}", f"line width={0.08 * radius:.2f}pt"
        styles = [
            self.name_for(
                "vertex", f"draw={self.color('ink')}", *size, r"font=\sffamily\bfseries", _WITHOUT_WIDTH
            ),
            self.name_for(
                _name_of_the_part(style),
                self._node_shape(style.shape, radius / scale),
                f"fill={self.color(style.fill)}",
                f"text={self.color(style.ink)}",
            ),
        ]
        if style.added:
            styles.append(self.name_for("added", f"draw={self.color('added')}", "thick", "dotted"))
        if style.dim:
            hides_edges = f"preaction={{fill={self.color('paper')}, opacity=1}}"
            styles.append(
                self.name_for("faded", f"opacity={DIMMED_OPACITY}", "text opacity=0.6", hides_edges)
            )
        return ", ".join(styles)

    def _node_shape(self, shape: str, radius: float) -> str:
        if not (corners := OUTLINES[shape]):
            return f"circle, minimum size={2 * radius:.1f}pt"
        if shape == "square":
            return f"rectangle, minimum size={2 * abs(corners[0][0]) * radius:.1f}pt"
        self.needs_shapes = True
        x, y = corners[0]
        # TikZ stands a polygon on a side, which puts a corner on top just if their number is odd.
        turn = 0 if (x == 0) == (len(corners) % 2 == 1) else 180 // len(corners)
        size = 2 * math.hypot(x, y) * radius
        polygon = f"regular polygon, regular polygon sides={len(corners)}, shape border rotate={turn}"
        return f"{polygon}, minimum size={size:.1f}pt"

    def of_shape(self, shape: Path[float] | Disc[float], role: str) -> str:
        options = [f"fill={self.color(shape.fill)}"] if shape.fill else []
        if shape.opacity < 1:
            options.append(f"opacity={shape.opacity}")
        if line := shape.line:
            key = "draw" if shape.fill else "draw, color"  # an arrowhead takes that color too
            options += [f"{key}={self.color(line.color)}", f"line width={self.length(line.width)}"]
            if line.dashes:
                options.append("dash pattern=on {} off {}".format(*map(self.length, line.dashes)))
        return self.name_for(f"{_word_for(shape.fill or (line.color if line else ''))} {role}", *options)

    def of_arrowhead(self, head: Primitive[float]) -> str:
        assert isinstance(head, Path)
        self._has_arrows = True
        _, left, right = head.points
        size = math.dist(left[:2], right[:2]) / 2 * self.scale
        return self.name_for("arrow", "midway", "sloped", "allow upside down", f"scale={size:.2f}")

    def of_text(self, text: Text[float], role: str) -> str:
        """Return the style of one line of text. A halo becomes a translucent background."""
        options = [
            f"text={self.color(text.color)}",
            f"scale={self._font_scale(text):.3f}",
            r"font=\sffamily\bfseries" if text.bold else r"font=\sffamily",
        ]
        if text.halo:
            options += [f"fill={self.color('paper')}", "fill opacity=0.7"]
        return self.name_for(f"{role} text", *options, f"text opacity={text.opacity}")

    def _font_scale(self, text: Text[float]) -> float:
        return NODE_SCALE_PER_POINT * text.size * self.scale


def _name_of_the_part(style: VertexStyle) -> str:
    if style.part:
        return f"part {unicodedata.normalize('NFKC', style.part).removeprefix('A')}"
    return "cut vertex" if style.shape == "diamond" else "no part"
