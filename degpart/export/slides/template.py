"""Make an empty 16:9 PowerPoint deck from python-pptx's template, which is 4:3 and has its own metadata."""

from datetime import UTC, datetime
from typing import Any

import pptx
from pptx.dml.color import RGBColor
from pptx.enum.shapes import PP_PLACEHOLDER
from pptx.opc.constants import RELATIONSHIP_TYPE as RELATION
from pptx.oxml.ns import qn
from pptx.util import Pt

from ...picture.palette import PALETTES
from ..typesetting.spans import LANGUAGE
from .deck import HEIGHT, WIDTH

_UNWANTED_PARTS = (
    RELATION.THUMBNAIL,
    RELATION.EXTENDED_PROPERTIES,
    RELATION.PRINTER_SETTINGS,
    RELATION.VIEW_PROPS,
)
"""The files within the template that describe the template itself."""
_DARK_COLOR_MAP = {"bg1": "dk1", "tx1": "lt1", "bg2": "dk2", "tx2": "lt2"}
"""Takes the master's dark colors for backgrounds, and its light ones for text."""
MAX_TITLE_LENGTH = 255
"""python-pptx refuses a longer property."""


def rgb(theme: str, name: str) -> Any:
    """Return the color of this name in the theme's palette, as python-pptx takes it."""
    return RGBColor.from_string(PALETTES[theme][name][1:])  # type: ignore[no-untyped-call]


def empty_deck(title: str, theme: str) -> Any:
    """Return a presentation without slides, in the colors of the theme."""
    presentation: Any = pptx.Presentation()
    _make_widescreen(presentation)
    _list_the_notes_master(presentation)
    _color_the_master(presentation.slide_master, theme)
    _remove_unwanted_parts(presentation)
    _replace_the_metadata(presentation.core_properties, title)
    return presentation


def _color_the_master(master: Any, theme: str) -> None:
    """Apply the theme to the master, from which a slide that the lecturer adds takes its colors."""
    master.background.fill.solid()
    master.background.fill.fore_color.rgb = rgb(theme, "paper")
    if theme == "dark":
        master.element.find(qn("p:clrMap")).attrib.update(_DARK_COLOR_MAP)


def _remove_unwanted_parts(presentation: Any) -> None:
    for relations in (presentation.part.package._rels, presentation.part.rels):
        for key in [key for key, relation in relations.items() if relation.reltype in _UNWANTED_PARTS]:
            relations.pop(key)


def _replace_the_metadata(properties: Any, title: str) -> None:
    properties.title = title[:MAX_TITLE_LENGTH]
    properties.language = LANGUAGE
    properties.author = properties.last_modified_by = properties.comments = ""
    properties.created = properties.modified = datetime.now(UTC)


def _make_widescreen(presentation: Any) -> None:
    """Stretch the master, the layouts and the slide on the notes page from 4:3 to 16:9."""
    stretch = Pt(WIDTH) / presentation.slide_width
    presentation.slide_width = Pt(WIDTH)
    presentation.slide_height = Pt(HEIGHT)
    del presentation.element.sldSz.attrib["type"]
    for page in (presentation.slide_master, *presentation.slide_layouts):
        for frame in page.element.xpath("//p:spPr/a:xfrm"):
            frame.x, frame.cx = round(stretch * frame.x), round(stretch * frame.cx)
    for shape in presentation.notes_master.placeholders:
        if shape.placeholder_format.type == PP_PLACEHOLDER.SLIDE_IMAGE:
            width = round(stretch * shape.width)
            shape.left = shape.left - (width - shape.width) // 2
            shape.width = width


def _list_the_notes_master(presentation: Any) -> None:
    """Add the notes master to the presentation's list of masters.

    python-pptx links it without listing it, and Keynote is reported to refuse such a file.
    """
    root = presentation.element
    key = presentation.part.relate_to(presentation.notes_master.part, RELATION.NOTES_MASTER)
    if root.find(qn("p:notesMasterIdLst")) is None:
        listing = root.makeelement(qn("p:notesMasterIdLst"), {})
        listing.append(root.makeelement(qn("p:notesMasterId"), {qn("r:id"): key}))
        root.sldMasterIdLst.addnext(listing)
