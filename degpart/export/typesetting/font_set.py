"""The fonts of a PDF: Source Sans, which comes with degpart, and a fallback for the letters that it lacks.

The fallback font is built for each document's texts, from the fonts of the machine.
"""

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

REGULAR_FONT, BOLD_FONT = "degpart-SourceSansPro", "degpart-SourceSansProSemibold"
"""The prefix keeps these apart from other programs' fonts, since ReportLab has one register a process."""
_SUBSCRIPT_LETTERS = {"ᵢ": "i", "ⱼ": "j"}
"""Source Sans lacks these, so the plain letter is drawn as a subscript."""
_LOOK_ALIKES = str.maketrans({"✗": "×", "◇": "◊", "⁻": "¯"})
"""Symbols that Source Sans lacks, each with a similar one that it has."""
font_lock = threading.Lock()
"""Guards ReportLab's fonts, which all documents share and which are not made for threads."""


class FontSet(NamedTuple):
    """The letters that a document's fonts can draw, and the name under which ReportLab knows the fallback."""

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
        """Split a caption into styled spans, in which each letter that cannot be drawn is replaced."""
        for span in split_into_spans(text):
            for stretch in re.split("([ᵢⱼ])", unicodedata.normalize("NFC", span.text)):
                if stretch in _SUBSCRIPT_LETTERS:
                    yield span._replace(text=_SUBSCRIPT_LETTERS[stretch], is_subscript=True)
                elif stretch:
                    letters = stretch.translate(_LOOK_ALIKES)
                    drawable = "".join(letter if self.can_draw(letter) else "?" for letter in letters)
                    yield span._replace(text=drawable)

    def split_by_font(self, text: str, bold: bool) -> Iterator[tuple[str, str]]:
        """Yield each stretch of the text that is in one font, with the name of that font."""
        own_font = BOLD_FONT if bold else REGULAR_FONT
        for is_fallback, letters in groupby(text, self.fallback_letters.__contains__):
            yield "".join(letters), self.fallback_font if is_fallback else own_font


def font_set_for(texts: Iterable[str] = ()) -> FontSet:
    """Return the fonts for a document, with a fallback for those letters of the texts that need one."""
    text = unicodedata.normalize("NFC", "".join(map(one_line, texts)))
    with font_lock:
        missing = filterfalse(_base_font_set().can_draw, text)
        return _font_set_with(frozenset(missing))


@cache
def _base_font_set() -> FontSet:
    """Register Source Sans with ReportLab, and return the font set without a fallback."""
    files = font_source_sans_pro.font_files_ttf
    regular = TTFont(REGULAR_FONT, files["SourceSansPro"])
    pdfmetrics.registerFont(regular)
    pdfmetrics.registerFont(TTFont(BOLD_FONT, files["SourceSansProSemibold"]))
    return FontSet(frozenset(map(chr, regular.face.charToGlyph)))


@lru_cache(maxsize=16)
def _font_set_with(letters: frozenset[str]) -> FontSet:
    """Build and register a fallback font with as many of these letters as the machine has."""
    name = f"degpart-{hashlib.sha256(ascii(sorted(letters)).encode()).hexdigest()[:12]}"
    if (fallback := build_fallback_font(letters, name)) is None:
        return _base_font_set()
    pdfmetrics.registerFont(TTFont(name, io.BytesIO(fallback.file)))
    return _base_font_set()._replace(fallback_letters=fallback.letters, fallback_font=name)
