"""Slides as a PDF, through ReportLab: vector pictures, real text and an embedded font."""

import io
import re
import threading
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby

import font_source_sans_pro
from reportlab.lib.colors import HexColor
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from ...picture.geometry import Box
from ...picture.palette import PALETTES
from ...picture.primitives import Disc, Path, Text
from ...story.text import NAME_END, NAME_START
from ..figure import Figure, as_cubic
from .deck import HEIGHT, LANGUAGE, LEADING, WHY_SHARE, WIDTH, Deck, Piece, Slide, pieces

_FONT_FILES = {False: "SourceSansPro", True: "SourceSansProSemibold"}
FONTS = {bold: f"degpart-{name}" for bold, name in _FONT_FILES.items()}
"""ReportLab has one register of fonts for the whole process."""
_LOWERED = {"ᵢ": "i", "ⱼ": "j"}
_LOOK_ALIKES = str.maketrans({"✗": "×", "◇": "◊", "⁻": "¯"})
_lock = threading.Lock()
"""ReportLab's fonts are shared among documents, and not made for threads."""


@cache
def _characters() -> frozenset[str]:
    fonts = [
        TTFont(FONTS[bold], font_source_sans_pro.font_files_ttf[name]) for bold, name in _FONT_FILES.items()
    ]
    for font in fonts:
        pdfmetrics.registerFont(font)
    return frozenset(map(chr, fonts[0].face.charToGlyph))


def can_set(character: str) -> bool:
    return character in _LOWERED or character.translate(_LOOK_ALIKES) in _characters()


def pdf_of(deck: Deck) -> bytes:
    return pages_of(deck.slides(can_set), deck)


def pages_of(slides: Iterable[Slide], deck: Deck, first: int = 1) -> bytes:
    pen = Pen(deck.theme, deck.story.title)
    for number, slide in enumerate(slides, first):
        pen.slide(slide, number)
    return pen.finish()


def _settable(text: str) -> Iterator[Piece]:
    for piece in pieces(text):
        for part in filter(None, re.split("([ᵢⱼ])", unicodedata.normalize("NFC", piece.text))):
            letters = _LOWERED.get(part) or part.translate(_LOOK_ALIKES)
            visible = "".join(letter if can_set(letter) else "?" for letter in letters)
            yield piece._replace(text=visible, is_lowered=piece.is_lowered or part in _LOWERED)


def _width(line: Sequence[Piece], size: float, bold: bool) -> float:
    return sum(
        pdfmetrics.stringWidth(text, FONTS[bold or is_name], size * (0.75 if is_lowered else 1))
        for text, is_lowered, is_name in line
    )


def _wrapped(text: str, width: float, size: float, bold: bool) -> list[list[Piece]]:
    words: list[list[Piece]] = [[]]
    for piece in _settable(text):
        for part in re.findall(r" |(?:p = \([\d, ]{1,30}\)| [=≤≥] |[^ ]){1,40}", piece.text):
            words[-1].append(piece._replace(text=part))
            if part == " " or len(part) >= 40:
                words.append([])
    lines: list[list[Piece]] = [[]]
    for word in words:
        if lines[-1] and _width(lines[-1] + word, size, bold) > width:
            lines.append([])
        lines[-1] += word
    return lines


class Pen:
    """Its y grows downwards, as on the screen."""

    def __init__(self, theme: str, title: str = "") -> None:
        with _lock:
            _characters()
        self.file, self.colors = io.BytesIO(), {name: HexColor(rgb) for name, rgb in PALETTES[theme].items()}
        self.canvas = Canvas(self.file, (WIDTH, HEIGHT), lang=LANGUAGE, initialFontName=FONTS[False])  # type: ignore[arg-type]
        self.canvas.setTitle(title)
        self.canvas.setCreator("degpart")
        self.canvas.setAuthor("")  # or ReportLab would make one up, and a subject
        self.canvas.setSubject("")

    def finish(self) -> bytes:
        with _lock:
            self.canvas.save()
        return self.file.getvalue()

    def open_page(self, width: float, height: float) -> None:
        self.canvas.setPageSize((width, height))
        self.canvas.transform(1, 0, 0, -1, 0, height)
        self.canvas.setLineCap(1)
        self.canvas.setLineJoin(1)
        self.canvas.setFillColor(self.colors["paper"])
        self.canvas.rect(0, 0, width, height, stroke=0, fill=1)

    def slide(self, slide: Slide, number: int) -> None:
        self.open_page(WIDTH, HEIGHT)
        if slide.opens:
            self.canvas.bookmarkPage(f"slide {number}")
            self.canvas.addOutlineEntry(slide.opens, f"slide {number}")
        title, (left, top, right, bottom) = slide.boxes
        self.paragraph(slide.title, title, slide.title_size, "focus", bold=True, at_bottom=not slide.figure)
        if slide.figure:
            self.write([Piece(str(number))], (right - 10, title[1] + 24), 13, "muted")
            self.figure(slide.figure, *slide.picture_place())
        top = self.paragraph(slide.what, (left, top, right, bottom), slide.caption_size, "ink", bold=True)
        self.paragraph(slide.why, (left, top + 4, right, bottom), WHY_SHARE * slide.caption_size, "muted")
        self.canvas.showPage()

    def paragraph(
        self, text: str, box: Box, size: float, color: str, bold: bool = False, at_bottom: bool = False
    ) -> float:
        """Returns where it ends."""
        left, top, right, bottom = box
        lines = _wrapped(text, right - left, size, bold)
        top = bottom - LEADING * size * len(lines) if at_bottom else top
        for i, line in enumerate(lines):
            self.write(line, (left, top + size * (LEADING * i + 0.95)), size, color, bold)
        return top + LEADING * size * len(lines)

    def write(
        self, line: Sequence[Piece], at: tuple[float, float], size: float, color: str, bold: bool = False
    ) -> None:
        text = self.canvas.beginText()
        text.setTextTransform(1, 0, 0, -1, *at)
        for (is_lowered, is_name), alike in groupby(line, lambda piece: piece[1:]):
            text.setFont(FONTS[bold or is_name], size * (0.75 if is_lowered else 1))
            text.setFillColor(self.colors["focus" if is_name else color])
            text.setRise(-0.18 * size * is_lowered)
            text.textOut("".join(piece.text for piece in alike))
        text.setRise(0)
        self.canvas.drawText(text)

    def figure(self, figure: Figure, left: float, top: float, scale: float, with_text: bool = True) -> None:
        canvas = self.canvas
        canvas.saveState()
        canvas.transform(scale, 0, 0, scale, left - scale * figure.box[0], top - scale * figure.box[1])
        for item in figure.primitives:
            canvas.saveState()
            if isinstance(item, Text):
                self._label(item, with_text)
            else:
                self._shape(item)
            canvas.restoreState()
        canvas.restoreState()

    def _label(self, item: Text[float], with_text: bool) -> None:
        line = list(_settable(item.text.replace(NAME_START, "").replace(NAME_END, "")))
        width = _width(line, item.size, item.bold)
        left = item.at.x - {"left": 0, "center": 0.5, "right": 1}[item.align] * width
        if item.halo:  # a plate, since an outline would make the text appear twice when it is copied
            self.canvas.setFillColor(self.colors["paper"], alpha=0.7)
            self.canvas.roundRect(
                left - 1, item.at.y - 0.8 * item.size, width + 2, item.size, 3, stroke=0, fill=1
            )
        if with_text:
            color = item.color if item.opacity == 1 else "muted"
            self.write(line, (left, item.at.y), item.size, color, item.bold)

    def _shape(self, item: Disc[float] | Path[float]) -> None:
        canvas, path = self.canvas, self.canvas.beginPath()
        if item.fill:
            canvas.setFillColor(self.colors[item.fill], alpha=item.opacity)
        if item.line:
            canvas.setStrokeColor(self.colors[item.line.color], alpha=item.opacity)
            canvas.setLineWidth(item.line.width)
            canvas.setDash(list(item.line.dashes))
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
