"""Slides as .pptx, through python-pptx. All text can be edited, also the names, which lie on the picture."""

import io
from typing import Any

from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE, PP_ALIGN
from pptx.oxml.ns import qn
from pptx.util import Emu, Pt

from ...picture.geometry import Box
from ...picture.palette import PALETTES
from ...picture.primitives import Text
from ...picture.typography import text_size
from ...story.text import NAME_END, NAME_START
from ..figure import Figure
from ..typesetting.font_set import font_set_for
from ..typesetting.pdf_writer import PdfWriter
from ..typesetting.spans import split_into_spans
from .deck import WHY_SIZE_RATIO, Deck, Slide
from .raster import images_of
from .template import empty_deck, rgb

TITLE_AND_CONTENT, PIXELS_PER_POINT = 1, 2
_ALIGN = {"left": PP_ALIGN.LEFT, "center": PP_ALIGN.CENTER, "right": PP_ALIGN.RIGHT}


def powerpoint_of(deck: Deck) -> bytes:
    presentation = empty_deck(deck.story.title, deck.theme)
    layout = presentation.slide_layouts[TITLE_AND_CONTENT]
    for slide in deck.slides():
        _SlideWriter(presentation.slides.add_slide(layout), deck.theme).fill(slide)
    presentation.save(file := io.BytesIO())
    return file.getvalue()


def _position_and_size(box: Box) -> list[Emu]:
    left, top, right, bottom = box
    return [Emu(round(Pt(1) * length)) for length in (left, top, right - left, bottom - top)]


class _SlideWriter:
    def __init__(self, page: Any, theme: str) -> None:
        self.page, self.theme = page, theme
        page.background.fill.solid()  # as the master's, but this one goes along into another deck
        page.background.fill.fore_color.rgb = rgb(theme, "paper")

    def fill(self, slide: Slide) -> None:
        title, caption = self.page.placeholders
        for shape, box in zip((title, caption), slide.boxes, strict=True):
            shape.left, shape.top, shape.width, shape.height = _position_and_size(box)
        self.write(
            self.first_line(title, MSO_ANCHOR.BOTTOM), slide.title, slide.title_size, "focus", bold=True
        )
        self.write(self.first_line(caption, MSO_ANCHOR.TOP), slide.what, slide.caption_size, "ink", bold=True)
        self.write(
            caption.text_frame.add_paragraph(), slide.why, WHY_SIZE_RATIO * slide.caption_size, "muted"
        )
        self.write(self.page.notes_slide.notes_text_frame.paragraphs[0], slide.why, 12)
        if slide.figure:
            self.add_figure(slide.figure, *slide.picture_placement())

    def first_line(self, shape: Any, anchor: MSO_ANCHOR) -> Any:
        frame = shape.text_frame
        frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = 0
        frame.auto_size, frame.vertical_anchor, frame.word_wrap = MSO_AUTO_SIZE.NONE, anchor, True
        return frame.paragraphs[0]

    def write(self, paragraph: Any, text: str, size: float, color: str = "", bold: bool = False) -> None:
        paragraph.alignment, paragraph.space_before = PP_ALIGN.LEFT, Pt(0)
        style = paragraph._p.get_or_add_pPr()  # python-pptx has no property for bullets or subscripts
        style.attrib.update({"marL": "0", "indent": "0"})
        style.append(style.makeelement(qn("a:buNone"), {}))
        for piece in split_into_spans(text):
            run = paragraph.add_run()
            run.text, run.font.size, run.font.bold = (
                piece.text,
                Pt(round(size, 1)),
                bold or piece.is_vertex_name,
            )
            if color:
                run.font.color.rgb = rgb(self.theme, "focus" if piece.is_vertex_name else color)
            if piece.is_subscript:
                run.font._element.set("baseline", "-25000")

    def add_figure(self, figure: Figure, left: float, top: float, scale: float) -> None:
        x, y, far_x, far_y = figure.box
        width, height, writer = (
            scale * (far_x - x),
            scale * (far_y - y),
            PdfWriter(PALETTES[self.theme], font_set_for()),
        )
        writer.open_page(width, height)
        writer.figure(figure, 0, 0, scale, with_text=False)
        (image,) = images_of(writer.finish(), PIXELS_PER_POINT, self.theme)
        image.save(file := io.BytesIO(), "PNG", compress_level=2)
        group = self.page.shapes.add_group_shape()
        picture = group.shapes.add_picture(file, *_position_and_size((left, top, left + width, top + height)))
        for properties in (group._element.nvGrpSpPr, picture._element.nvPicPr):
            properties.cNvPr.set("descr", figure.description)
        labels = [
            self.label(item, left + scale * (item.at.x - x), top + scale * (item.at.y - y), scale * item.size)
            for item in figure.primitives
            if isinstance(item, Text)
        ]
        group._element.extend(label._element for label in labels)

    def label(self, item: Text[float], x: float, baseline: float, size: float) -> Any:
        text = item.text.replace(NAME_START, "").replace(NAME_END, "")
        width = 1.2 * text_size(text, size)[0] + size
        left, middle = x - {"left": 0, "center": 0.5, "right": 1}[item.align] * width, baseline - 0.34 * size
        box = self.page.shapes.add_textbox(
            *_position_and_size((left, middle - size, left + width, middle + size))
        )
        line = self.first_line(box, MSO_ANCHOR.MIDDLE)
        self.write(line, text, 0.92 * size, item.color if item.opacity == 1 else "muted", item.bold)
        line.alignment = _ALIGN[item.align]
        return box
