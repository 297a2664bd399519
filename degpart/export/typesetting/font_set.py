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
from .fallback_font import borrowed
from .spans import Piece, pieces

_FONT_FILES = {False: "SourceSansPro", True: "SourceSansProSemibold"}
FONTS = {bold: f"degpart-{name}" for bold, name in _FONT_FILES.items()}
"""ReportLab has one register of fonts for the whole process."""
_LOWERED = {"ᵢ": "i", "ⱼ": "j"}
_LOOK_ALIKES = str.maketrans({"✗": "×", "◇": "◊", "⁻": "¯"})
lock = threading.Lock()
"""ReportLab's fonts are shared among documents, and not made for threads."""


class TypeCase(NamedTuple):
    own: frozenset[str]
    borrowed: frozenset[str] = frozenset()
    borrowed_font: str = ""

    def can_set(self, letter: str) -> bool:
        return letter in _LOWERED or letter.translate(_LOOK_ALIKES) in self.own or letter in self.borrowed

    def settable(self, text: str) -> Iterator[Piece]:
        for piece in pieces(text):
            for part in filter(None, re.split("([ᵢⱼ])", unicodedata.normalize("NFC", piece.text))):
                letters = _LOWERED.get(part) or part.translate(_LOOK_ALIKES)
                visible = "".join(letter if self.can_set(letter) else "?" for letter in letters)
                yield piece._replace(text=visible, is_lowered=piece.is_lowered or part in _LOWERED)

    def by_font(self, text: str, bold: bool) -> Iterator[tuple[str, str]]:
        for is_borrowed, letters in groupby(text, self.borrowed.__contains__):
            yield "".join(letters), self.borrowed_font if is_borrowed else FONTS[bold]


def type_case_for(texts: Iterable[str] = ()) -> TypeCase:
    text = "".join(map(one_line, texts))
    with lock:
        plain = _plain_case()
        return _case_with(frozenset(filterfalse(plain.can_set, unicodedata.normalize("NFC", text))))


@cache
def _plain_case() -> TypeCase:
    fonts = [
        TTFont(FONTS[bold], font_source_sans_pro.font_files_ttf[name]) for bold, name in _FONT_FILES.items()
    ]
    for font in fonts:
        pdfmetrics.registerFont(font)
    return TypeCase(frozenset(map(chr, fonts[0].face.charToGlyph)))


@lru_cache(maxsize=16)
def _case_with(letters: frozenset[str]) -> TypeCase:
    name = f"degpart-{hashlib.sha256(ascii(sorted(letters)).encode()).hexdigest()[:12]}"
    if (loan := borrowed(letters, name)) is None:
        return _plain_case()
    pdfmetrics.registerFont(TTFont(name, io.BytesIO(loan.font)))
    return _plain_case()._replace(borrowed=loan.letters, borrowed_font=name)
