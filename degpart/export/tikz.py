"""Write a figure as a LaTeX document, whose tikzpicture can be pasted into a paper as it is."""

from collections.abc import Sequence

from ..graphs.named import Point
from ..picture.palette import PALETTES
from ..picture.primitives import Disc, Offset, Path, Primitive, Text
from .figure import Figure, as_cubic
from .latex import to_latex

LONGER_SIDE_IN_POINTS = 400
MIN_LONGER_SIDE = 720
"""A figure that is smaller than this, in its own units, is not enlarged to make up for it."""
NODE_SCALE_PER_POINT = 0.092
"""Scales the document's font, of 10 points, to a little under the size that a text asks for."""

_OPENING = r"""\documentclass{article}
\usepackage{tikz}
\newsavebox\figurebox
\begin{document}
\begin{lrbox}{\figurebox}%"""
_CLOSING = r"""\end{lrbox}
% Crop the page to the picture.
\hoffset=-1in \voffset=-1in
\pdfpagewidth=\wd\figurebox \pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox\relax
\shipout\hbox{\usebox\figurebox}
\end{document}
"""


def tikz_of(figure: Figure, theme: str = "light", comments: Sequence[str] = ()) -> str:
    """Return a document of one page, cropped to the figure. The `comments` are put into its tikzpicture."""
    scale = LONGER_SIDE_IN_POINTS / max(*figure.size, MIN_LONGER_SIDE)
    return "\n".join(
        [_OPENING, *tikzpicture(figure, scale, [*comments, *color_definitions(theme)]), _CLOSING]
    )


def color_definitions(theme: str) -> list[str]:
    """Return the lines that define each color of the theme as dp-NAME, which the pictures refer to."""
    return [
        rf"\definecolor{{dp-{name}}}{{HTML}}{{{rgb[1:].upper()}}}" for name, rgb in PALETTES[theme].items()
    ]


def tikzpicture(figure: Figure, scale: float, definitions: Sequence[str] = ()) -> list[str]:
    """Return the lines of the environment, with `scale` of TeX's points for each unit of the figure."""
    left, top, right, bottom = figure.box
    commands = _TikzCommands(scale, (left, top))
    return [
        r"\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]",
        f"% {to_latex(figure.caption)}",
        *definitions,
        rf"\path[fill=dp-paper, use as bounding box] (0,0) rectangle {commands.point((right, bottom))};",
        *map(commands.draw, figure.primitives),
        r"\end{tikzpicture}%",
    ]


class _TikzCommands:
    """Writes the TikZ command for each primitive. `origin`, in the figure's units, becomes (0, 0)."""

    def __init__(self, scale: float, origin: Point) -> None:
        self.scale = scale
        self.origin = origin

    def point(self, at: Point) -> str:
        return f"({(at[0] - self.origin[0]) * self.scale:.2f},{(at[1] - self.origin[1]) * self.scale:.2f})"

    def position(self, at: Offset[float]) -> str:
        return self.point((at.x, at.y))

    def length(self, size: float) -> str:
        return f"{size * self.scale:.2f}pt"

    def draw(self, primitive: Primitive[float]) -> str:
        """Return the one command that draws the primitive."""
        if isinstance(primitive, Text):
            return self.text(primitive)
        if isinstance(primitive, Disc):
            route = f"{self.position(primitive.at)} circle[radius={self.length(primitive.radius)}]"
        elif primitive.curved:
            route = "{} .. controls {} and {} .. {}".format(*map(self.point, as_cubic(primitive)))
        else:
            route = " -- ".join(map(self.position, primitive.points))
            if primitive.fill:
                route += " -- cycle"
        return rf"\path[{self.style(primitive)}] {route};"

    def style(self, shape: Path[float] | Disc[float]) -> str:
        """Return the options that fill and stroke a shape."""
        options = [f"fill=dp-{shape.fill}"] if shape.fill else []
        if shape.opacity < 1:
            options.append(f"opacity={shape.opacity}")
        if line := shape.line:
            options += [f"draw=dp-{line.color}", f"line width={self.length(line.width)}"]
            if line.dashes:
                options.append("dash pattern=on {} off {}".format(*map(self.length, line.dashes)))
        return ", ".join(options)

    def text(self, text: Text[float]) -> str:
        """Return the node for one line of text. A halo becomes a translucent background."""
        options = [
            f"text=dp-{text.color}",
            f"scale={NODE_SCALE_PER_POINT * text.size * self.scale:.3f}",
            r"font=\sffamily\bfseries" if text.bold else r"font=\sffamily",
            "anchor=base" + {"left": " west", "center": "", "right": " east"}[text.align],
        ]
        if text.halo:
            options += ["fill=dp-paper", "fill opacity=0.7"]
        options.append(f"text opacity={text.opacity}")
        return rf"\node[{', '.join(options)}] at {self.position(text.at)} {{{to_latex(text.text)}}};"
