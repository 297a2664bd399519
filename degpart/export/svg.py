"""Write a figure as SVG."""

from xml.etree.ElementTree import Element, SubElement, tostring

from ..picture.palette import PALETTES
from ..picture.primitives import Disc, Path, Primitive, Text
from ..picture.typography import subscript_runs
from .figure import Figure

FONT = "'Source Sans 3', 'Source Sans Pro', 'Helvetica Neue', Arial, 'DejaVu Sans Condensed', sans-serif"
BOLD_WEIGHT, REGULAR_WEIGHT = 600, 500


def svg_of(figure: Figure, theme: str = "light") -> str:
    """Return the SVG document. The figure's caption and description become its title and alternative text."""
    palette = PALETTES[theme] | {"": "none"}
    left, top, right, bottom = figure.box
    bounds = {"x": left, "y": top, "width": right - left, "height": bottom - top}
    root = Element(
        "svg", xmlns="http://www.w3.org/2000/svg", viewBox=" ".join(f"{n:g}" for n in bounds.values())
    )
    _set_attributes(
        root,
        width=bounds["width"],
        height=bounds["height"],
        role="img",
        font_family=FONT,
        font_weight=BOLD_WEIGHT,
    )
    _set_attributes(root, stroke_linecap="round", stroke_linejoin="round")
    SubElement(root, "title").text = figure.caption
    SubElement(root, "desc").text = figure.description
    _set_attributes(SubElement(root, "rect"), **bounds, fill=palette["paper"])
    for primitive in figure.primitives:
        _add_primitive(root, primitive, palette)
    return tostring(root, encoding="unicode")


def _set_attributes(element: Element, **attributes: object) -> Element:
    """Set attributes, with "-" for "_" in their names and floats rounded, and return the element."""
    for name, value in attributes.items():
        element.set(
            name.replace("_", "-"), f"{round(value, 2):g}" if isinstance(value, float) else str(value)
        )
    return element


def _add_primitive(root: Element, primitive: Primitive[float], palette: dict[str, str]) -> None:
    if isinstance(primitive, Text):
        element = _add_text(root, primitive, palette)
    else:
        element = _set_attributes(_add_shape(root, primitive), fill=palette[primitive.fill])
        if primitive.line:
            _set_attributes(element, stroke=palette[primitive.line.color], stroke_width=primitive.line.width)
        if primitive.line and primitive.line.dashes:
            _set_attributes(
                element, stroke_dasharray=" ".join(f"{dash:.2f}" for dash in primitive.line.dashes)
            )
    if primitive.opacity < 1:
        _set_attributes(element, opacity=primitive.opacity)


def _add_shape(root: Element, shape: Disc[float] | Path[float]) -> Element:
    """Add a circle or a path with its geometry alone, and return it."""
    if isinstance(shape, Disc):
        return _set_attributes(SubElement(root, "circle"), cx=shape.at.x, cy=shape.at.y, r=shape.radius)
    first, *rest = (f"{point.x:.1f} {point.y:.1f}" for point in shape.points)
    command = "Q" if shape.curved else "L"
    closing = "Z" if shape.fill else ""
    return SubElement(root, "path", d=f"M{first}{command}{' '.join(rest)}{closing}")


def _add_text(root: Element, text: Text[float], palette: dict[str, str]) -> Element:
    """Add one line of text, and return it. A halo is the letters' outline in the background color."""
    element = SubElement(root, "text")
    _set_attributes(element, x=text.at.x, y=text.at.y, font_size=text.size, fill=palette[text.color])
    _set_attributes(element, text_anchor={"left": "start", "center": "middle", "right": "end"}[text.align])
    if not text.bold:
        _set_attributes(element, font_weight=REGULAR_WEIGHT)
    if text.halo:
        _set_attributes(element, stroke=palette["paper"], stroke_width=text.size / 4, paint_order="stroke")
    (element.text, _), *others = subscript_runs(text.text)
    for run, is_subscript in others:
        span = SubElement(element, "tspan")
        span.text = run
        if is_subscript:
            _set_attributes(span, baseline_shift="sub", font_size="75%")
    return element
