"""Write slides as .pptx, through python-pptx.

All text can be edited. A picture is an image without any text, and its labels are text boxes that lie on it.
Lengths are in points, a box is left, top, right and bottom, and a color is a key of the theme's palette.
"""

import io
from typing import Any

from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE, PP_ALIGN
from pptx.oxml.ns import qn
from pptx.util import Emu, Pt

from ...picture.geometry import Box
from ...picture.palette import PALETTES
from ...picture.primitives import MIDDLE_TO_BASELINE, Text
from ...picture.typography import text_size
from ..figure import Figure
from ..typesetting.font_set import font_set_for
from ..typesetting.pdf_writer import PdfWriter
from ..typesetting.spans import SHARE_LEFT_OF_ANCHOR, split_into_spans, without_name_marks
from .deck import Deck, Placement, Slide
from .raster import images_of
from .template import empty_deck, rgb

TITLE_AND_CONTENT = 1
"""The index of that layout in python-pptx's template."""
PIXELS_PER_POINT = 2
NOTES_FONT_SIZE = 12
SUBSCRIPT_BASELINE = "-25000"
"""A quarter of the font size downwards, in thousandths of a percent."""
LABEL_FONT_SCALE, LABEL_BOX_SCALE = 0.92, 1.2
"""A label's font is a little smaller than in the figure, and its box wider than its estimated width."""
_ALIGN = {"left": PP_ALIGN.LEFT, "center": PP_ALIGN.CENTER, "right": PP_ALIGN.RIGHT}


def powerpoint_of(deck: Deck) -> bytes:
    presentation = empty_deck(deck.story.title, deck.theme)
    layout = presentation.slide_layouts[TITLE_AND_CONTENT]
    for slide in deck.slides():
        _SlideWriter(presentation.slides.add_slide(layout), deck.theme).fill(slide)
    presentation.save(file := io.BytesIO())
    return file.getvalue()


def _position_and_size(box: Box) -> list[Emu]:
    """Return the box as left, top, width and height, in PowerPoint's unit."""
    left, top, right, bottom = box
    return [Emu(round(Pt(1) * length)) for length in (left, top, right - left, bottom - top)]


def _first_paragraph(shape: Any, vertical_anchor: MSO_ANCHOR) -> Any:
    """Make the shape's text wrap within its fixed size, without margins, and return its first paragraph."""
    frame = shape.text_frame
    frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = 0
    frame.auto_size = MSO_AUTO_SIZE.NONE
    frame.vertical_anchor = vertical_anchor
    frame.word_wrap = True
    return frame.paragraphs[0]


def _png_without_text(figure: Figure, scale: float, theme: str) -> io.BytesIO:
    """Draw the figure on a PDF page of its own size, and render that page."""
    width, height = figure.size
    writer = PdfWriter(PALETTES[theme], font_set_for())
    writer.open_page(scale * width, scale * height)
    writer.draw_figure(figure, 0, 0, scale, with_text=False)
    (image,) = images_of(writer.finish(), PIXELS_PER_POINT, theme)
    image.save(file := io.BytesIO(), "PNG", compress_level=2)
    return file


class _SlideWriter:
    """Fills one empty slide of python-pptx, the page, with what a `Slide` holds."""

    def __init__(self, page: Any, theme: str) -> None:
        self.page = page
        self.theme = theme
        # The master has this background too, but only the page's own goes along into another deck.
        page.background.fill.solid()
        page.background.fill.fore_color.rgb = rgb(theme, "paper")

    def fill(self, slide: Slide) -> None:
        """Write the title, the caption and the picture. The caption's why is also the speaker's note."""
        title, caption = self.page.placeholders
        for shape, box in ((title, slide.title_box), (caption, slide.caption_box)):
            shape.left, shape.top, shape.width, shape.height = _position_and_size(box)
        headline = _first_paragraph(title, MSO_ANCHOR.BOTTOM)
        self.write(headline, slide.title, slide.title_size, "focus", bold=True)
        self.write(_first_paragraph(caption, MSO_ANCHOR.TOP), slide.what, slide.what_size, "ink", bold=True)
        self.write(caption.text_frame.add_paragraph(), slide.why, slide.why_size, "muted")
        self.write(self.page.notes_slide.notes_text_frame.paragraphs[0], slide.why, NOTES_FONT_SIZE)
        if slide.figure:
            self.add_figure(slide.figure, slide.picture_placement())

    def write(self, paragraph: Any, text: str, size: float, color: str = "", bold: bool = False) -> None:
        """Fill an empty paragraph, flush left and without a bullet. The names of vertices stand out."""
        paragraph.alignment = PP_ALIGN.LEFT
        paragraph.space_before = Pt(0)
        # python-pptx has no properties for indents, bullets or subscripts, so these are set in its XML.
        style = paragraph._p.get_or_add_pPr()
        style.attrib.update({"marL": "0", "indent": "0"})
        style.append(style.makeelement(qn("a:buNone"), {}))
        for span in split_into_spans(text):
            run = paragraph.add_run()
            run.text = span.text
            run.font.size = Pt(round(size, 1))
            run.font.bold = bold or span.is_vertex_name
            if color:
                run.font.color.rgb = rgb(self.theme, "focus" if span.is_vertex_name else color)
            if span.is_subscript:
                run.font._element.set("baseline", SUBSCRIPT_BASELINE)

    def add_figure(self, figure: Figure, placement: Placement) -> None:
        """Add the figure's image and its labels as one group, with its description as alternative text."""
        left, top, scale = placement
        width, height = figure.size
        image = _png_without_text(figure, scale, self.theme)
        group = self.page.shapes.add_group_shape()
        box = (left, top, left + scale * width, top + scale * height)
        picture = group.shapes.add_picture(image, *_position_and_size(box))
        for properties in (group._element.nvGrpSpPr, picture._element.nvPicPr):
            properties.cNvPr.set("descr", figure.description)
        figure_left, figure_top, _, _ = figure.box
        text_boxes = []
        for label in figure.primitives:
            if isinstance(label, Text):
                x, y = left + scale * (label.at.x - figure_left), top + scale * (label.at.y - figure_top)
                text_boxes.append(self.add_label(label, x, y, scale * label.size))
        group._element.extend(text_box._element for text_box in text_boxes)

    def add_label(self, label: Text[float], x: float, baseline: float, size: float) -> Any:
        """Add one text of a figure as a text box, and return it. A translucent text gets the muted color."""
        text = without_name_marks(label.text)
        width = LABEL_BOX_SCALE * text_size(text, size)[0] + size
        left, middle = x - SHARE_LEFT_OF_ANCHOR[label.align] * width, baseline - MIDDLE_TO_BASELINE * size
        box = (left, middle - size, left + width, middle + size)
        text_box = self.page.shapes.add_textbox(*_position_and_size(box))
        paragraph = _first_paragraph(text_box, MSO_ANCHOR.MIDDLE)
        color = label.color if label.opacity == 1 else "muted"
        self.write(paragraph, text, LABEL_FONT_SCALE * size, color, label.bold)
        paragraph.alignment = _ALIGN[label.align]
        return text_box
