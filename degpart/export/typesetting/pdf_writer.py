"""Pages of a PDF, through ReportLab: vector pictures, real text and an embedded font."""

import io
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from reportlab.lib.colors import HexColor
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfgen.canvas import Canvas

from ...picture.geometry import Box
from ...picture.primitives import Disc, Line, Path, Primitive, Text
from ...story.text import NAME_END, NAME_START
from ..figure import Figure, as_cubic
from .font_set import FONTS, FontSet, font_lock
from .spans import LANGUAGE, LEADING, Span


class PdfWriter:
    """Its y grows downwards, as on the screen."""

    def __init__(self, palette: Mapping[str, str], fonts: FontSet, title: str = "") -> None:
        self.fonts, self.height = fonts, 0.0
        self.file, self.colors = io.BytesIO(), {name: HexColor(rgb) for name, rgb in palette.items()}
        self.canvas = Canvas(self.file, lang=LANGUAGE, initialFontName=FONTS[False])  # type: ignore[arg-type]
        self.canvas.setTitle(title)
        self.canvas.setCreator("degpart")
        self.canvas.setAuthor("")  # or ReportLab would make one up, and a subject
        self.canvas.setSubject("")

    def finish(self) -> bytes:
        with font_lock:
            self.canvas.save()
        return self.file.getvalue()

    def open_page(self, width: float, height: float) -> None:
        self.height = height
        self.canvas.setPageSize((width, height))
        self.canvas.transform(1, 0, 0, -1, 0, height)
        self.canvas.setLineCap(1)
        self.canvas.setLineJoin(1)
        self.canvas.setFillColor(self.colors["paper"])
        self.canvas.rect(0, 0, width, height, stroke=0, fill=1)

    def close_page(self) -> None:
        self.canvas.showPage()

    def add_bookmark(self, title: str) -> None:
        key = f"page {self.canvas.getPageNumber()}"
        self.canvas.bookmarkPage(key)
        self.canvas.addOutlineEntry(title, key)

    def attach_note(self, text: str, box: Box) -> None:
        """A viewer shows it in its own fonts."""
        self.canvas.textAnnotation(text, (box[0], self.height - box[3], box[2], self.height - box[1]))

    def draw_horizontal_line(self, left: float, right: float, y: float, color: str) -> None:
        self.canvas.setStrokeColor(self.colors[color])
        self.canvas.setLineWidth(0.5)
        self.canvas.line(left, y, right, y)

    def draw_paragraph(
        self, text: str, box: Box, size: float, color: str, bold: bool = False, at_bottom: bool = False
    ) -> float:
        """Returns where it ends."""
        left, top, right, bottom = box
        lines = _wrap_text(self.fonts, text, right - left, size, bold)
        top = bottom - LEADING * size * len(lines) if at_bottom else top
        for i, line in enumerate(lines):
            self.write(line, (left, top + size * (LEADING * i + 0.95)), size, color, bold)
        return top + LEADING * size * len(lines)

    def write(
        self, line: Sequence[Span], at: tuple[float, float], size: float, color: str, bold: bool = False
    ) -> None:
        text = self.canvas.beginText()
        text.setTextTransform(1, 0, 0, -1, *at)
        for (is_subscript, is_vertex_name), alike in groupby(line, lambda piece: piece[1:]):
            text.setFillColor(self.colors["focus" if is_vertex_name else color])
            text.setRise(-0.18 * size * is_subscript)
            for letters, font in self.fonts.split_by_font(
                "".join(piece.text for piece in alike), bold or is_vertex_name
            ):
                text.setFont(font, size * (0.75 if is_subscript else 1))
                text.textOut(letters)
        text.setRise(0)
        self.canvas.drawText(text)

    def figure(self, figure: Figure, left: float, top: float, scale: float, with_text: bool = True) -> None:
        canvas = self.canvas
        canvas.saveState()
        canvas.transform(scale, 0, 0, scale, left - scale * figure.box[0], top - scale * figure.box[1])
        for paint, alike in groupby(figure.primitives, _paint_of):
            canvas.saveState()
            if paint:
                self._set_paint(*paint)
            for item in alike:
                if isinstance(item, Text):
                    self._draw_label(item, with_text)
                else:
                    self._draw_shape(item)
            canvas.restoreState()
        canvas.restoreState()

    def _draw_label(self, item: Text[float], with_text: bool) -> None:
        line, width = _measure_label(self.fonts, item.text, item.size, item.bold)
        left = item.at.x - {"left": 0, "center": 0.5, "right": 1}[item.align] * width
        if item.halo:  # a plate, since an outline would make the text appear twice when it is copied
            self.canvas.saveState()
            self.canvas.setFillColor(self.colors["paper"], alpha=0.7)
            self.canvas.roundRect(
                left - 1, item.at.y - 0.8 * item.size, width + 2, item.size, 3, stroke=0, fill=1
            )
            self.canvas.restoreState()
        if with_text:
            color = item.color if item.opacity == 1 else "muted"
            self.write(line, (left, item.at.y), item.size, color, item.bold)

    def _set_paint(self, fill: str, line: Line[float] | None, opacity: float) -> None:
        if fill:
            self.canvas.setFillColor(self.colors[fill], alpha=opacity)
        if line:
            self.canvas.setStrokeColor(self.colors[line.color], alpha=opacity)
            self.canvas.setLineWidth(line.width)
            self.canvas.setDash(list(line.dashes))

    def _draw_shape(self, item: Disc[float] | Path[float]) -> None:
        canvas, path = self.canvas, self.canvas.beginPath()
        if isinstance(item, Disc):
            path.circle(item.at.x, item.at.y, item.radius)
        elif item.curved:
            start, *others = as_cubic(item)
            path.moveTo(*start)
            path.curveTo(*(number for point in others for number in point))
        else:
            path.moveTo(*item.points[0][:2])
            for x, y, _ in item.points[1:]:
                path.lineTo(x, y)
            if item.fill:
                path.close()
        canvas.drawPath(path, stroke=bool(item.line), fill=bool(item.fill))


def _paint_of(item: Primitive[float]) -> tuple[str, Line[float] | None, float] | None:
    return None if isinstance(item, Text) else (item.fill, item.line, item.opacity)


def _width_of(fonts: FontSet, line: Sequence[Span], size: float, bold: bool) -> float:
    return sum(
        pdfmetrics.stringWidth(letters, font, size * (0.75 if is_subscript else 1))
        for text, is_subscript, is_vertex_name in line
        for letters, font in fonts.split_by_font(text, bold or is_vertex_name)
    )


@lru_cache(maxsize=256)
def _measure_label(fonts: FontSet, label: str, size: float, bold: bool) -> tuple[list[Span], float]:
    line = list(fonts.drawable_spans(label.replace(NAME_START, "").replace(NAME_END, "")))
    return line, _width_of(fonts, line, size, bold)


@lru_cache(maxsize=64)
def _wrap_text(fonts: FontSet, text: str, width: float, size: float, bold: bool) -> list[list[Span]]:
    words: list[list[Span]] = [[]]
    for piece in fonts.drawable_spans(text):
        for part in re.findall(r" |(?:p = \([\d, ]{1,30}\)| [=≤≥] |[^ ]){1,40}", piece.text):
            words[-1].append(Span(part, piece.is_subscript, piece.is_vertex_name))
            if part == " " or len(part) >= 40:
                words.append([])
    lines: list[list[Span]] = [[]]
    filled = 0.0
    for word in words:
        needed = _width_of(fonts, word, size, bold)
        if lines[-1] and filled + needed > width:
            lines.append([])
            filled = 0
        lines[-1] += word
        filled += needed
    return lines
