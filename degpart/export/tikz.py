"""A figure as a LaTeX document. Its tikzpicture can be pasted into a paper as it is."""

from ..graphs.named import Point
from ..story.style import PALETTES
from .figure import Disc, Figure, Mark, Path, Pill, Text
from .latex import latex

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


def tikz_of(figure: Figure, theme: str = "light") -> str:
    left, top, right, bottom = figure.box
    pen = _Pen(WIDTH_IN_POINTS / max(right - left, bottom - top, 760), (left, top))
    lines = [
        _OPENING,
        r"\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]",
        f"% {latex(figure.caption)}",
        *(
            rf"\definecolor{{dp-{name}}}{{HTML}}{{{color[1:].upper()}}}"
            for name, color in PALETTES[theme].items()
        ),
        rf"\path[fill=dp-paper, use as bounding box] (0,0) rectangle {pen.point((right, bottom))};",
        *map(pen.draw, figure.marks),
        r"\end{tikzpicture}%",
        _CLOSING,
    ]
    return "\n".join(lines)


class _Pen:
    def __init__(self, scale: float, origin: Point) -> None:
        self.scale, self.origin = scale, origin

    def point(self, at: Point) -> str:
        return f"({(at[0] - self.origin[0]) * self.scale:.2f},{(at[1] - self.origin[1]) * self.scale:.2f})"

    def length(self, size: float) -> str:
        return f"{size * self.scale:.2f}pt"

    def draw(self, mark: Mark) -> str:
        match mark:
            case Pill((x, y), (width, height), radius, fill):
                style = f"fill=dp-{fill}, rounded corners={self.length(0.99 * radius)}"
                return (
                    rf"\path[{style}] {self.point((x, y))} rectangle {self.point((x + width, y + height))};"
                )
            case Text():
                return self.text(mark)
            case Disc(center, radius):
                return (
                    rf"\path[{self.style(mark)}] {self.point(center)} circle[radius={self.length(radius)}];"
                )
            case Path(points, control=None):
                route = " -- ".join([*map(self.point, points), *["cycle"] * bool(mark.fill)])
            case Path(points, control=control):
                assert control is not None
                cubic = (self.point(((x + 2 * control[0]) / 3, (y + 2 * control[1]) / 3)) for x, y in points)
                route = (
                    f"{self.point(points[0])} .. controls {' and '.join(cubic)} .. {self.point(points[1])}"
                )
        return rf"\path[{self.style(mark)}] {route};"

    def style(self, mark: Path | Disc) -> str:
        options = [f"fill=dp-{mark.fill}"] * bool(mark.fill) + [f"opacity={mark.opacity}"] * (
            mark.opacity < 1
        )
        if mark.stroke:
            options += [f"draw=dp-{mark.stroke}", f"line width={self.length(mark.width)}"]
        if isinstance(mark, Path) and mark.dashed:
            options.append(
                f"dash pattern=on {self.length(2 * mark.width)} off {self.length(7 * mark.width / 3)}"
            )
        return ", ".join(options)

    def text(self, mark: Text) -> str:
        options = [
            f"text=dp-{mark.color}",
            f"scale={0.092 * mark.size * self.scale:.3f}",
            r"font=\sffamily\bfseries",
        ]
        options.append("anchor=base" if mark.align == "center" else "anchor=base west")
        options += ["fill=dp-paper", "fill opacity=0.7"] * mark.halo + [f"text opacity={mark.opacity}"]
        baseline = self.point((mark.at[0], mark.at[1] + 0.32 * mark.size))
        return rf"\node[{', '.join(options)}] at {baseline} {{{latex(mark.text)}}};"
