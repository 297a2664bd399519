"""A figure as a LaTeX document. Its tikzpicture can be pasted into a paper as it is."""

from collections.abc import Sequence

from ..graphs.named import Point
from ..picture.palette import PALETTES
from ..picture.primitives import Disc, Path, Primitive, Text
from .figure import Figure, as_cubic
from .latex import to_latex

WIDTH_IN_POINTS = 400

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


def tikz_of(figure: Figure, theme: str = "light", key: Sequence[str] = ()) -> str:
    left, top, right, bottom = figure.box
    scale = WIDTH_IN_POINTS / max(right - left, bottom - top, 720)
    return "\n".join([_OPENING, *tikzpicture(figure, scale, [*key, *color_definitions(theme)]), _CLOSING])


def color_definitions(theme: str) -> list[str]:
    return [
        rf"\definecolor{{dp-{name}}}{{HTML}}{{{rgb[1:].upper()}}}" for name, rgb in PALETTES[theme].items()
    ]


def tikzpicture(figure: Figure, scale: float, definitions: Sequence[str] = ()) -> list[str]:
    """Its lines, with so many points to a unit of the figure."""
    left, top, right, bottom = figure.box
    pen = _TikzCommands(scale, (left, top))
    return [
        r"\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]",
        f"% {to_latex(figure.caption)}",
        *definitions,
        rf"\path[fill=dp-paper, use as bounding box] (0,0) rectangle {pen.point((right, bottom))};",
        *map(pen.draw, figure.primitives),
        r"\end{tikzpicture}%",
    ]


class _TikzCommands:
    def __init__(self, scale: float, origin: Point) -> None:
        self.scale, self.origin = scale, origin

    def point(self, at: Point) -> str:
        return f"({(at[0] - self.origin[0]) * self.scale:.2f},{(at[1] - self.origin[1]) * self.scale:.2f})"

    def length(self, size: float) -> str:
        return f"{size * self.scale:.2f}pt"

    def draw(self, item: Primitive[float]) -> str:
        if isinstance(item, Text):
            return self.text(item)
        if isinstance(item, Disc):
            route = f"{self.point(item.at[:2])} circle[radius={self.length(item.radius)}]"
        elif item.curved:
            route = "{} .. controls {} and {} .. {}".format(*map(self.point, as_cubic(item)))
        else:
            route = " -- ".join(self.point(spot[:2]) for spot in item.points)
            if item.fill:
                route += " -- cycle"
        return rf"\path[{self.style(item)}] {route};"

    def style(self, shape: Path[float] | Disc[float]) -> str:
        options = [f"fill=dp-{shape.fill}"] if shape.fill else []
        if shape.opacity < 1:
            options.append(f"opacity={shape.opacity}")
        if line := shape.line:
            options += [f"draw=dp-{line.color}", f"line width={self.length(line.width)}"]
            if line.dashes:
                options.append("dash pattern=on {} off {}".format(*map(self.length, line.dashes)))
        return ", ".join(options)

    def text(self, text: Text[float]) -> str:
        options = [
            f"text=dp-{text.color}",
            f"scale={0.092 * text.size * self.scale:.3f}",
            r"font=\sffamily\bfseries" if text.bold else r"font=\sffamily",
            "anchor=base" + {"left": " west", "center": "", "right": " east"}[text.align],
        ]
        if text.halo:
            options += ["fill=dp-paper", "fill opacity=0.7"]
        options.append(f"text opacity={text.opacity}")
        return rf"\node[{', '.join(options)}] at {self.point(text.at[:2])} {{{to_latex(text.text)}}};"
