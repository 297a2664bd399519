"""The fonts of a PDF: Source Sans, and for a user's other letters what the machine can lend."""

import hashlib
import io
import re
import threading
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import filterfalse, groupby
from typing import NamedTuple

import font_source_sans_pro
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from ...picture.typography import one_line
from .fallback_font import build_fallback_font
from .spans import Span, split_into_spans

_FONT_FILES = {False: "SourceSansPro", True: "SourceSansProSemibold"}
FONTS = {bold: f"degpart-{name}" for bold, name in _FONT_FILES.items()}
"""ReportLab has one register of fonts for the whole process."""
_SUBSCRIPT_LETTERS = {"ᵢ": "i", "ⱼ": "j"}
_LOOK_ALIKES = str.maketrans({"✗": "×", "◇": "◊", "⁻": "¯"})
font_lock = threading.Lock()
"""ReportLab's fonts are shared among documents, and not made for threads."""


class FontSet(NamedTuple):
    own_letters: frozenset[str]
    fallback_letters: frozenset[str] = frozenset()
    fallback_font: str = ""

    def can_draw(self, letter: str) -> bool:
        return (
            letter in _SUBSCRIPT_LETTERS
            or letter.translate(_LOOK_ALIKES) in self.own_letters
            or letter in self.fallback_letters
        )

    def drawable_spans(self, text: str) -> Iterator[Span]:
        for piece in split_into_spans(text):
            for part in filter(None, re.split("([ᵢⱼ])", unicodedata.normalize("NFC", piece.text))):
                letters = _SUBSCRIPT_LETTERS.get(part) or part.translate(_LOOK_ALIKES)
                visible = "".join(letter if self.can_draw(letter) else "?" for letter in letters)
                yield piece._replace(
                    text=visible, is_subscript=piece.is_subscript or part in _SUBSCRIPT_LETTERS
                )

    def split_by_font(self, text: str, bold: bool) -> Iterator[tuple[str, str]]:
        for is_borrowed, letters in groupby(text, self.fallback_letters.__contains__):
            yield "".join(letters), self.fallback_font if is_borrowed else FONTS[bold]


def font_set_for(texts: Iterable[str] = ()) -> FontSet:
    text = "".join(map(one_line, texts))
    with font_lock:
        plain = _base_font_set()
        return _font_set_with(frozenset(filterfalse(plain.can_draw, unicodedata.normalize("NFC", text))))


@cache
def _base_font_set() -> FontSet:
    fonts = [
        TTFont(FONTS[bold], font_source_sans_pro.font_files_ttf[name]) for bold, name in _FONT_FILES.items()
    ]
    for font in fonts:
        pdfmetrics.registerFont(font)
    return FontSet(frozenset(map(chr, fonts[0].face.charToGlyph)))


@lru_cache(maxsize=16)
def _font_set_with(letters: frozenset[str]) -> FontSet:
    name = f"degpart-{hashlib.sha256(ascii(sorted(letters)).encode()).hexdigest()[:12]}"
    if (loan := build_fallback_font(letters, name)) is None:
        return _base_font_set()
    pdfmetrics.registerFont(TTFont(name, io.BytesIO(loan.font)))
    return _base_font_set()._replace(fallback_letters=loan.letters, fallback_font=name)
