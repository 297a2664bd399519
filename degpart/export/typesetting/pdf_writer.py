"""Draw text and figures on the pages of a PDF, through ReportLab.

Pictures stay vector graphics, text stays text, and the fonts are embedded. Lengths are in points, and a box
is left, top, right and bottom. A color is a key of the palette: "paper" is the background.
"""

import io
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from reportlab.lib.colors import HexColor
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfgen.canvas import Canvas

from ...graphs.named import Point
from ...picture.geometry import Box
from ...picture.primitives import Disc, Line, Path, Primitive, Text
from ..figure import Figure, as_cubic
from .font_set import REGULAR_FONT, FontSet, font_lock
from .spans import LANGUAGE, LEADING, SHARE_LEFT_OF_ANCHOR, Span, without_name_marks

ROUND = 1
"""PDF's code for round ends and corners of lines."""
THIN_LINE = 0.5
BACKING_OPACITY, BACKING_PADDING, BACKING_CORNER_RADIUS = 0.7, 1, 3

# These are shares of the font size.
FIRST_BASELINE = 0.95
"""How far a paragraph's first baseline lies below its top."""
SUBSCRIPT_SIZE, SUBSCRIPT_DROP = 0.75, 0.18
BACKING_ABOVE_BASELINE = 0.8

MAX_WORD_LENGTH = 40
"""A line may break within a word after so many characters."""
_SPACE_OR_WORD = re.compile(rf" |(?:p = \([\d, ]{{1,30}}\)| [=≤≥] |[^ ]){{1,{MAX_WORD_LENGTH}}}")
"""A space, or text that a line should not break in. "k ≥ 3" and "p = (0, 1)," each count as one word."""


class _Paint(NamedTuple):
    """How a disc or a path is filled and stroked."""

    fill: str
    line: Line[float] | None
    opacity: float


class PdfWriter:
    """Builds one PDF page by page. The origin is at the top left, and y grows downwards as on a screen."""

    def __init__(self, palette: Mapping[str, str], fonts: FontSet, title: str = "") -> None:
        self.fonts = fonts
        self.colors = {name: HexColor(rgb) for name, rgb in palette.items()}
        self.page_height = 0.0
        self.file = io.BytesIO()
        self.canvas = Canvas(self.file, lang=LANGUAGE, initialFontName=REGULAR_FONT)  # type: ignore[arg-type]
        self.canvas.setTitle(title)
        self.canvas.setCreator("degpart")
        # Unless they are set, ReportLab fills in an author and a subject of its own.
        self.canvas.setAuthor("")
        self.canvas.setSubject("")

    def finish(self) -> bytes:
        """End the document and return it."""
        with font_lock:  # Saving embeds the fonts, which other threads' documents share.
            self.canvas.save()
        return self.file.getvalue()

    def open_page(self, width: float, height: float) -> None:
        """Begin a page, and paint its background."""
        self.page_height = height
        self.canvas.setPageSize((width, height))
        self.canvas.transform(1, 0, 0, -1, 0, height)  # In PDF itself, y grows upwards.
        self.canvas.setLineCap(ROUND)
        self.canvas.setLineJoin(ROUND)
        self.canvas.setFillColor(self.colors["paper"])
        self.canvas.rect(0, 0, width, height, stroke=0, fill=1)

    def close_page(self) -> None:
        self.canvas.showPage()

    def add_bookmark(self, title: str) -> None:
        """List the current page in the document's outline."""
        key = f"page {self.canvas.getPageNumber()}"
        self.canvas.bookmarkPage(key)
        self.canvas.addOutlineEntry(title, key)

    def attach_note(self, text: str, box: Box) -> None:
        """Add a pop-up note with its icon in the box. A viewer shows it in fonts of its own."""
        left, top, right, bottom = box
        self.canvas.textAnnotation(text, (left, self.page_height - bottom, right, self.page_height - top))

    def draw_horizontal_line(self, left: float, right: float, y: float, color: str) -> None:
        self.canvas.setStrokeColor(self.colors[color])
        self.canvas.setLineWidth(THIN_LINE)
        self.canvas.line(left, y, right, y)

    def draw_paragraph(
        self, text: str, box: Box, size: float, color: str, bold: bool = False, at_bottom: bool = False
    ) -> float:
        """Draw the text wrapped to the box's width, at its top or its bottom. Return the y where it ends."""
        left, top, right, bottom = box
        lines = _wrap_text(self.fonts, text, right - left, size, bold)
        height = LEADING * size * len(lines)
        if at_bottom:
            top = bottom - height
        for i, line in enumerate(lines):
            self.draw_text_line(line, (left, top + size * (LEADING * i + FIRST_BASELINE)), size, color, bold)
        return top + height

    def draw_text_line(
        self, line: Sequence[Span], at: Point, size: float, color: str, bold: bool = False
    ) -> None:
        """Draw spans along a baseline that starts `at`. Names of vertices are bold, in the focus color."""
        text = self.canvas.beginText()
        text.setTextTransform(1, 0, 0, -1, *at)  # The page is flipped, so the letters are flipped back.
        for span in _merge_equal_styles(line):
            text.setFillColor(self.colors["focus" if span.is_vertex_name else color])
            text.setRise(-SUBSCRIPT_DROP * size if span.is_subscript else 0)
            for letters, font in self.fonts.split_by_font(span.text, bold or span.is_vertex_name):
                text.setFont(font, _font_size(span, size))
                text.textOut(letters)
        text.setRise(0)
        self.canvas.drawText(text)

    def draw_figure(
        self, figure: Figure, left: float, top: float, scale: float, with_text: bool = True
    ) -> None:
        """Draw the figure with its top left corner at (left, top).

        Without text, the backings of labels are still drawn, for a caller who lays its own labels on top.
        """
        canvas = self.canvas
        figure_left, figure_top, _, _ = figure.box
        canvas.saveState()
        canvas.transform(scale, 0, 0, scale, left - scale * figure_left, top - scale * figure_top)
        for paint, primitives in groupby(figure.primitives, _paint_of):
            canvas.saveState()
            if paint:
                self._set_paint(paint)
            for primitive in primitives:
                if isinstance(primitive, Text):
                    self._draw_label(primitive, with_text)
                else:
                    self._draw_shape(primitive)
            canvas.restoreState()
        canvas.restoreState()

    def _draw_label(self, label: Text[float], with_text: bool) -> None:
        """Draw one text of a figure. A translucent one is drawn in the muted color instead."""
        line, width = _measure_label(self.fonts, label.text, label.size, label.bold)
        left = label.at.x - SHARE_LEFT_OF_ANCHOR[label.align] * width
        if label.halo:
            self._draw_backing((left, label.at.y), width, label.size)
        if with_text:
            color = label.color if label.opacity == 1 else "muted"
            self.draw_text_line(line, (left, label.at.y), label.size, color, label.bold)

    def _draw_backing(self, baseline_start: Point, width: float, size: float) -> None:
        """Draw a translucent box behind a label. An outline around its letters would be copied as text."""
        x, y = baseline_start
        left, top = x - BACKING_PADDING, y - BACKING_ABOVE_BASELINE * size
        self.canvas.saveState()
        self.canvas.setFillColor(self.colors["paper"], alpha=BACKING_OPACITY)
        self.canvas.roundRect(
            left, top, width + 2 * BACKING_PADDING, size, BACKING_CORNER_RADIUS, stroke=0, fill=1
        )
        self.canvas.restoreState()

    def _set_paint(self, paint: _Paint) -> None:
        if paint.fill:
            self.canvas.setFillColor(self.colors[paint.fill], alpha=paint.opacity)
        if paint.line:
            self.canvas.setStrokeColor(self.colors[paint.line.color], alpha=paint.opacity)
            self.canvas.setLineWidth(paint.line.width)
            self.canvas.setDash(list(paint.line.dashes))

    def _draw_shape(self, shape: Disc[float] | Path[float]) -> None:
        """Draw a disc or a path in the paint that was last set."""
        path = self.canvas.beginPath()
        if isinstance(shape, Disc):
            path.circle(shape.at.x, shape.at.y, shape.radius)
        elif shape.curved:
            start, first_control, second_control, end = as_cubic(shape)
            path.moveTo(*start)
            path.curveTo(*first_control, *second_control, *end)
        else:
            first, *others = shape.points
            path.moveTo(first.x, first.y)
            for point in others:
                path.lineTo(point.x, point.y)
            if shape.fill:
                path.close()
        self.canvas.drawPath(path, stroke=bool(shape.line), fill=bool(shape.fill))


def _paint_of(primitive: Primitive[float]) -> _Paint | None:
    """Return the fill and stroke of a shape, or None for a text, which sets its own color."""
    return None if isinstance(primitive, Text) else _Paint(primitive.fill, primitive.line, primitive.opacity)


def _merge_equal_styles(line: Sequence[Span]) -> list[Span]:
    """Join neighboring spans that have the same style."""
    groups = groupby(line, lambda span: (span.is_subscript, span.is_vertex_name))
    return [
        Span("".join(span.text for span in spans), is_subscript, is_vertex_name)
        for (is_subscript, is_vertex_name), spans in groups
    ]


def _font_size(span: Span, size: float) -> float:
    return size * SUBSCRIPT_SIZE if span.is_subscript else size


def _width_of(fonts: FontSet, line: Sequence[Span], size: float, bold: bool) -> float:
    return sum(
        pdfmetrics.stringWidth(letters, font, _font_size(span, size))
        for span in line
        for letters, font in fonts.split_by_font(span.text, bold or span.is_vertex_name)
    )


@lru_cache(maxsize=256)
def _measure_label(fonts: FontSet, label: str, size: float, bold: bool) -> tuple[list[Span], float]:
    """Return the spans of a label in a figure, and their width."""
    line = list(fonts.drawable_spans(without_name_marks(label)))
    return line, _width_of(fonts, line, size, bold)


@lru_cache(maxsize=64)
def _wrap_text(fonts: FontSet, text: str, width: float, size: float, bold: bool) -> list[list[Span]]:
    """Break the text into lines of this width, putting as many words into each as fit."""
    lines: list[list[Span]] = [[]]
    filled = 0.0
    for word in _split_into_words(fonts, text):
        needed = _width_of(fonts, word, size, bold)
        if lines[-1] and filled + needed > width:
            lines.append([])
            filled = 0
        lines[-1] += word
        filled += needed
    return lines


def _split_into_words(fonts: FontSet, text: str) -> list[list[Span]]:
    """Split the text wherever a line may break. A word keeps the space after it, and may mix styles."""
    words: list[list[Span]] = [[]]
    for span in fonts.drawable_spans(text):
        for token in _SPACE_OR_WORD.findall(span.text):
            words[-1].append(span._replace(text=token))
            if token == " " or len(token) >= MAX_WORD_LENGTH:
                words.append([])
    return words
