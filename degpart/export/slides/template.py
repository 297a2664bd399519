"""An empty PowerPoint deck. python-pptx's own is 4:3, and tells of its author and of the year 2013."""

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
_DARK_COLOR_MAP = {"bg1": "dk1", "tx1": "lt1", "bg2": "dk2", "tx2": "lt2"}


def rgb(theme: str, name: str) -> Any:
    return RGBColor.from_string(PALETTES[theme][name][1:])  # type: ignore[no-untyped-call]


def empty_deck(title: str, theme: str) -> Any:
    presentation: Any = pptx.Presentation()
    _make_widescreen(presentation)
    _list_the_notes_master(presentation)
    master = presentation.slide_master  # a slide that the lecturer adds takes its colors from here
    master.background.fill.solid()
    master.background.fill.fore_color.rgb = rgb(theme, "paper")
    if theme == "dark":
        master.element.find(qn("p:clrMap")).attrib.update(_DARK_COLOR_MAP)
    for relations in (presentation.part.package._rels, presentation.part.rels):
        for key in [key for key, relation in relations.items() if relation.reltype in _UNWANTED_PARTS]:
            relations.pop(key)
    properties = presentation.core_properties
    properties.title, properties.language = title[:255], LANGUAGE
    properties.author = properties.last_modified_by = properties.comments = ""
    properties.created = properties.modified = datetime.now(UTC)
    return presentation


def _make_widescreen(presentation: Any) -> None:
    stretch = Pt(WIDTH) / presentation.slide_width
    presentation.slide_width, presentation.slide_height = Pt(WIDTH), Pt(HEIGHT)
    del presentation.element.sldSz.attrib["type"]
    for page in (presentation.slide_master, *presentation.slide_layouts):
        for frame in page.element.xpath("//p:spPr/a:xfrm"):
            frame.x, frame.cx = round(stretch * frame.x), round(stretch * frame.cx)
    for shape in presentation.notes_master.placeholders:
        if shape.placeholder_format.type == PP_PLACEHOLDER.SLIDE_IMAGE:
            width = round(stretch * shape.width)
            shape.left, shape.width = shape.left - (width - shape.width) // 2, width


def _list_the_notes_master(presentation: Any) -> None:
    """python-pptx links it without listing it, and Keynote is reported to refuse that."""
    root, key = (
        presentation.element,
        presentation.part.relate_to(presentation.notes_master.part, RELATION.NOTES_MASTER),
    )
    if root.find(qn("p:notesMasterIdLst")) is None:
        listing = root.makeelement(qn("p:notesMasterIdLst"), {})
        listing.append(root.makeelement(qn("p:notesMasterId"), {qn("r:id"): key}))
        root.sldMasterIdLst.addnext(listing)
