"""A figure as SVG."""

from xml.etree.ElementTree import Element, SubElement, tostring

from ..picture.palette import PALETTES
from ..picture.primitives import Disc, Path, Primitive, Text
from ..picture.typography import subscript_runs
from .figure import Figure

FONT = "'Source Sans 3', 'Source Sans Pro', 'Helvetica Neue', Arial, 'DejaVu Sans Condensed', sans-serif"


def svg_of(figure: Figure, theme: str = "light") -> str:
    palette = PALETTES[theme] | {"": "none"}
    left, top, right, bottom = figure.box
    frame = {"x": left, "y": top, "width": right - left, "height": bottom - top}
    root = Element(
        "svg", xmlns="http://www.w3.org/2000/svg", viewBox=" ".join(f"{n:g}" for n in frame.values())
    )
    _set_attributes(
        root, width=frame["width"], height=frame["height"], role="img", font_family=FONT, font_weight=600
    )
    _set_attributes(root, stroke_linecap="round", stroke_linejoin="round")
    SubElement(root, "title").text = figure.caption
    SubElement(root, "desc").text = figure.description
    _set_attributes(SubElement(root, "rect"), **frame, fill=palette["paper"])
    for primitive in figure.primitives:
        _add_primitive(root, primitive, palette)
    return tostring(root, encoding="unicode")


def _set_attributes(element: Element, **attributes: object) -> Element:
    for name, value in attributes.items():
        element.set(
            name.replace("_", "-"), f"{round(value, 2):g}" if isinstance(value, float) else str(value)
        )
    return element


def _add_primitive(root: Element, item: Primitive[float], palette: dict[str, str]) -> None:
    if isinstance(item, Text):
        element = _add_text(root, item, palette)
    else:
        element = _set_attributes(_add_shape(root, item), fill=palette[item.fill])
        if item.line:
            _set_attributes(element, stroke=palette[item.line.color], stroke_width=item.line.width)
        if item.line and item.line.dashes:
            _set_attributes(element, stroke_dasharray=" ".join(f"{dash:.2f}" for dash in item.line.dashes))
    if item.opacity < 1:
        _set_attributes(element, opacity=item.opacity)


def _add_shape(root: Element, shape: Disc[float] | Path[float]) -> Element:
    if isinstance(shape, Disc):
        return _set_attributes(SubElement(root, "circle"), cx=shape.at.x, cy=shape.at.y, r=shape.radius)
    first, *rest = (f"{x:.1f} {y:.1f}" for x, y, _ in shape.points)
    onward, closing = "Q" if shape.curved else "L", "Z" if shape.fill else ""
    return SubElement(root, "path", d=f"M{first}{onward}{' '.join(rest)}{closing}")


def _add_text(root: Element, text: Text[float], palette: dict[str, str]) -> Element:
    element = SubElement(root, "text")
    _set_attributes(element, x=text.at.x, y=text.at.y, font_size=text.size, fill=palette[text.color])
    _set_attributes(element, text_anchor={"left": "start", "center": "middle", "right": "end"}[text.align])
    if not text.bold:
        _set_attributes(element, font_weight=500)
    if text.halo:
        _set_attributes(element, stroke=palette["paper"], stroke_width=text.size / 4, paint_order="stroke")
    (element.text, _), *others = subscript_runs(text.text)
    for piece, lowered in others:
        span = SubElement(element, "tspan")
        span.text = piece
        if lowered:
            _set_attributes(span, baseline_shift="sub", font_size="75%")
    return element
