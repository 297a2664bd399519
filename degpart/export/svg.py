"""A figure as SVG."""

from xml.etree.ElementTree import Element, SubElement, tostring

from ..story.style import PALETTES
from ..story.text import runs
from .figure import Disc, Figure, Mark, Path, Pill, Text

FONT = "'Source Sans 3', 'Source Sans Pro', 'Helvetica Neue', Arial, sans-serif"


def svg_of(figure: Figure, theme: str = "light") -> str:
    palette = PALETTES[theme] | {"": "none"}
    left, top, right, bottom = figure.box
    frame = {"x": left, "y": top, "width": right - left, "height": bottom - top}
    root = Element(
        "svg", xmlns="http://www.w3.org/2000/svg", viewBox=" ".join(f"{n:g}" for n in frame.values())
    )
    _set(root, width=frame["width"], height=frame["height"], role="img", font_family=FONT, font_weight=600)
    _set(root, stroke_linecap="round", stroke_linejoin="round")
    SubElement(root, "title").text = figure.caption
    _set(SubElement(root, "rect"), **frame, fill=palette["paper"])
    for mark in figure.marks:
        _add(root, mark, palette)
    return tostring(root, encoding="unicode")


def _set(element: Element, **attributes: object) -> Element:
    for name, value in attributes.items():
        element.set(
            name.replace("_", "-"), f"{round(value, 2):g}" if isinstance(value, float) else str(value)
        )
    return element


def _add(root: Element, mark: Mark, palette: dict[str, str]) -> None:
    match mark:
        case Pill((x, y), (width, height), radius, fill):
            _set(
                SubElement(root, "rect"), x=x, y=y, width=width, height=height, rx=radius, fill=palette[fill]
            )
            return
        case Text():
            element = _add_text(root, mark, palette)
        case Disc((x, y), radius):
            element = _set(SubElement(root, "circle"), cx=x, cy=y, r=radius)
        case Path(points, control=control):
            first, *rest = (f"{x:.1f} {y:.1f}" for x, y in points)
            onward = f"Q{control[0]:.1f} {control[1]:.1f} " if control else "L"
            element = SubElement(root, "path", d=f"M{first}{onward}{' '.join(rest)}{'Z' * bool(mark.fill)}")
            if mark.dashed:
                _set(element, stroke_dasharray=f"{2 * mark.width:.1f} {7 * mark.width / 3:.1f}")
    if not isinstance(mark, Text):
        _set(element, fill=palette[mark.fill], stroke=palette[mark.stroke], stroke_width=mark.width)
    if mark.opacity < 1:
        _set(element, opacity=mark.opacity)


def _add_text(root: Element, mark: Text, palette: dict[str, str]) -> Element:
    element = SubElement(root, "text")
    _set(
        element, x=mark.at[0], y=mark.at[1] + 0.32 * mark.size, font_size=mark.size, fill=palette[mark.color]
    )
    _set(element, text_anchor="middle" if mark.align == "center" else "start")
    if mark.halo:
        _set(element, stroke=palette["paper"], stroke_width=mark.size / 4, paint_order="stroke")
    (element.text, _), *others = runs(mark.text)
    for piece, lowered in others:
        span = SubElement(element, "tspan")
        span.text = piece
        if lowered:
            _set(span, baseline_shift="sub", font_size="75%")
    return element
