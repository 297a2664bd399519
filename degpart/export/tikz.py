"""Write a figure as a LaTeX document, whose tikzpicture can be pasted into a paper and edited there.

Each vertex is a named node, and all that belongs to it refers to that name, so it follows if the node moves.
"""

import math
from collections.abc import Iterator, Sequence

from ..graphs.named import Point
from ..picture.palette import PALETTES
from ..picture.primitives import Disc, Offset, Path, Primitive, Text
from ..picture.styles import EdgeStyle
from .figure import Figure, as_cubic
from .latex import to_latex
from .placing import Item
from .tikz_styles import TikzStyles

LONGER_SIDE_IN_POINTS = 400
MIN_LONGER_SIDE = 720
"""A figure that is smaller than this, in its own units, is not enlarged to make up for it."""
SHAPES_LIBRARY = r"\usetikzlibrary{shapes.geometric}"
_BEHIND_THE_VERTICES = ("region", "non-edge", "edge", "reads")

_OPENING = rf"""\documentclass{{article}}
\usepackage{{tikz}}
{SHAPES_LIBRARY}
\newsavebox\figurebox
\begin{{document}}
\begin{{lrbox}}{{\figurebox}}%"""
_CLOSING = r"""\end{lrbox}
% Crop the page to the picture.
\hoffset=-1in \voffset=-1in
\pdfpagewidth=\wd\figurebox \pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox\relax
\shipout\hbox{\usebox\figurebox}
\end{document}
"""


def points_per_unit(figure: Figure) -> float:
    """Return the scale at which a figure suits the width of a paper's text."""
    return LONGER_SIDE_IN_POINTS / max(*figure.size, MIN_LONGER_SIDE)


def tikz_of(figure: Figure, theme: str = "light", comments: Sequence[str] = ()) -> str:
    """Return a document of one page, cropped to the figure. The `comments` are put into its tikzpicture."""
    return "\n".join([_OPENING, *tikzpicture(figure, points_per_unit(figure), theme, comments), _CLOSING])


def color_definitions(theme: str, names: Sequence[str]) -> list[str]:
    """Return the lines that define these colors of the theme as dp-NAME, which the pictures refer to."""
    return [rf"\definecolor{{dp-{name}}}{{HTML}}{{{PALETTES[theme][name][1:].upper()}}}" for name in names]


def tikzpicture(figure: Figure, scale: float, theme: str, comments: Sequence[str] = ()) -> list[str]:
    """Return the lines of the environment, with `scale` of TeX's points for each unit of the figure."""
    left, top, right, bottom = figure.box
    styles = TikzStyles(scale)
    commands = _TikzCommands(styles, (left, top))
    vertices = [commands.vertex(item) for item in figure.items if item.role == "vertex"]
    others = [item for item in figure.items if item.role != "vertex"]
    behind = [line for item in others if item.role in _BEHIND_THE_VERTICES for line in commands.draw(item)]
    in_front = [
        line for item in others if item.role not in _BEHIND_THE_VERTICES for line in commands.draw(item)
    ]
    frame = f"(0,0) rectangle {commands.point((right, bottom))}"
    if theme != "light":
        behind.insert(0, rf"\path[fill={styles.color('paper')}] {frame};")
    return [
        r"\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]",
        f"% {to_latex(figure.caption)}",
        *([f"% The preamble needs {SHAPES_LIBRARY}"] if styles.needs_shapes else []),
        *comments,
        *color_definitions(theme, sorted(styles.colors)),
        *styles.definitions(),
        r"\pgfdeclarelayer{background}\pgfsetlayers{background,main}",
        rf"\useasboundingbox {frame};",
        *vertices,
        r"\begin{pgfonlayer}{background}\begin{scope}[line cap=round, line join=round]",
        *behind,
        r"\end{scope}\end{pgfonlayer}",
        *in_front,
        r"\end{tikzpicture}%",
    ]


class _TikzCommands:
    """Writes the TikZ commands for each item. `origin`, in the figure's units, becomes (0, 0)."""

    def __init__(self, styles: TikzStyles, origin: Point) -> None:
        self.styles = styles
        self.scale = styles.scale
        self.origin = origin

    def point(self, at: Point) -> str:
        return f"({(at[0] - self.origin[0]) * self.scale:.2f},{(at[1] - self.origin[1]) * self.scale:.2f})"

    def position(self, at: Offset[float], item: Item) -> str:
        """Return a point, relative to its vertex if it is tied to one."""
        if not item.anchors or not (anchor := item.anchors[at.anchor]).node:
            return self.point((at.x, at.y))
        dx, dy = ((own - origin) * self.scale for own, origin in zip(at[:2], anchor.at, strict=True))
        shift = f"[shift={{({dx:.2f},{dy:.2f})}}]" if dx or dy else ""
        return f"({shift}{anchor.node}.center)"

    def vertex(self, item: Item) -> str:
        (anchor,) = item.anchors
        name = next((shape.text for shape in item.primitives if isinstance(shape, Text)), "")
        styles = self.styles.of_vertex(item)
        return rf"\node[{styles}] ({anchor.node}) at {self.point(anchor.at)} {{{to_latex(name)}}};"

    def draw(self, item: Item) -> Iterator[str]:
        if isinstance(item.style, EdgeStyle):
            yield self.edge(item, item.style)
        else:
            yield from (self.primitive(primitive, item) for primitive in item.primitives)

    def edge(self, item: Item, style: EdgeStyle) -> str:
        curve, *head = item.primitives
        assert isinstance(curve, Path)
        if style.arrow < 0:
            curve = curve._replace(points=curve.points[::-1])
        arrowhead = f" pic[{self.styles.of_arrowhead(head[0])}] {{arrowhead}}" if head else ""
        return rf"\path[{self.styles.of_shape(curve, 'edge')}] {self.curve(curve, item, arrowhead)};"

    def curve(self, parabola: Path[float], item: Item, on_the_way: str = "") -> str:
        """Return the route of a parabola between two vertices, as a straight line or as a bend."""
        first, _, last = (item.anchors[point.anchor].node for point in parabola.points)
        start, control, _, end = (complex(*point) for point in as_cubic(parabola))
        turn = (control - start) / ((end - start) or 1)
        if not (angle := round(-math.degrees(math.atan2(turn.imag, turn.real)), 1)):  # y grows downwards
            return f"({first}) --{on_the_way} ({last})"
        bend = f"bend left={angle}, distance={self.styles.length(abs(control - start))}"
        return f"({first}.center) to[{bend}]{on_the_way} ({last}.center)"

    def primitive(self, shape: Primitive[float], item: Item) -> str:
        if isinstance(shape, Text):
            anchor = "base" + {"left": " west", "center": "", "right": " east"}[shape.align]
            options = f"{self.styles.of_text(shape, item.role)}, anchor={anchor}"
            return rf"\node[{options}] at {self.position(shape.at, item)} {{{to_latex(shape.text)}}};"
        if isinstance(shape, Disc):
            route = f"{self.position(shape.at, item)} circle[radius={self.styles.length(shape.radius)}]"
        elif shape.curved:
            route = self.curve(shape, item)
        else:
            route = " -- ".join(self.position(point, item) for point in shape.points)
            if shape.fill:
                route += " -- cycle"
        return rf"\path[{self.styles.of_shape(shape, item.role)}] {route};"
