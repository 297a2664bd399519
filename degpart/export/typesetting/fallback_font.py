"""Letters that our own font lacks, borrowed from the fonts of the machine.

ReportLab embeds only TrueType outlines, and common CJK fonts have others. So the letters are copied into a
small TrueType font of their own.
"""

import io
import os
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

FONT_FOLDERS = (
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "~/.local/share/fonts",
    "~/.fonts",
    "/System/Library/Fonts",
    "/Library/Fonts",
    "~/Library/Fonts",
    "$WINDIR/Fonts",
    "$LOCALAPPDATA/Microsoft/Windows/Fonts",
)
UNITS_PER_EM = 1000
_NOT_TO_BE_EMBEDDED = 0x0002 | 0x0100 | 0x0200
"""A font's fsType: a restricted license, no subsets, or bitmaps only."""
_LAST_RESORT = "lastresort"
"""It has a box for every letter."""


class Glyph(NamedTuple):
    outline: Any
    width: int


class FallbackFont(NamedTuple):
    letters: frozenset[str]
    font: bytes


def build_fallback_font(wanted: frozenset[str], font_name: str) -> FallbackFont | None:
    """As many of the letters as there are, from as few fonts as may be."""
    missing, glyphs = set(filter(_needs_no_shaping, wanted)), dict[str, Glyph]()
    while missing and (lender := _font_with_most_letters(missing)):
        asked = missing & _letters_in(lender)
        glyphs |= _glyphs_in(lender, asked)
        missing -= asked
    return FallbackFont(frozenset(glyphs), _build_truetype(glyphs, font_name)) if glyphs else None


def _needs_no_shaping(letter: str) -> bool:
    """ReportLab sets one letter after another, from the left. That would garble Arabic or Devanagari."""
    is_from_the_right = unicodedata.bidirectional(letter) in ("R", "AL")
    return not is_from_the_right and unicodedata.category(letter)[0] not in "MC" and ord(letter) <= 0xFFFF


def _font_with_most_letters(wanted: set[str]) -> Path | None:
    best, most = None, 0
    for path in _font_files():
        if (number := len(wanted & _letters_in(path))) > most:
            best, most = path, number
        if most == len(wanted):
            break
    return best


def _font_files() -> list[Path]:
    """Upright fonts without serifs come first, since they go best with ours."""
    folders = (Path(os.path.expandvars(os.path.expanduser(folder))) for folder in FONT_FOLDERS)  # noqa: PTH111
    files = (path for folder in folders for path in folder.rglob("*"))
    fonts = (path for path in files if path.suffix.lower() in (".ttf", ".otf", ".ttc", ".otc"))
    unlike = ("serif", "mono", "italic", "oblique", "bold", "light", "thin", "black")
    return sorted(
        (path for path in fonts if _LAST_RESORT not in path.name.lower()),
        key=lambda path: (sum(word in path.name.lower() for word in unlike), path),
    )


@cache
def _letters_in(path: Path) -> frozenset[str]:
    try:
        with TTFont(path, fontNumber=0, lazy=True) as font:
            is_free = "OS/2" not in font or not font["OS/2"].fsType & _NOT_TO_BE_EMBEDDED
            return frozenset(map(chr, font.getBestCmap() or ())) if is_free else frozenset()
    except Exception:  # a damaged font can raise anything, and must not stop the export
        return frozenset()


def _glyphs_in(path: Path, letters: set[str]) -> Iterator[tuple[str, Glyph]]:
    """A font of colored pictures has no outlines to give."""
    with suppress(Exception), TTFont(path, fontNumber=0, lazy=True) as font:
        names, shapes, scale = font.getBestCmap(), font.getGlyphSet(), UNITS_PER_EM / font["head"].unitsPerEm
        for letter in letters:
            shape, strokes, pen = (
                shapes[names[ord(letter)]],
                DecomposingRecordingPen(shapes),
                TTGlyphPen(None),
            )
            shape.draw(strokes)
            strokes.replay(TransformPen(Cu2QuPen(pen, max_err=1), (scale, 0, 0, scale, 0, 0)))
            if strokes.value or letter.isspace():
                yield letter, Glyph(pen.glyph(), round(scale * shape.width))


def _build_truetype(glyphs: dict[str, Glyph], font_name: str) -> bytes:
    names = {ord(letter): f"uni{ord(letter):04X}" for letter in sorted(glyphs)}
    named = {".notdef": Glyph(TTGlyphPen(None).glyph(), 0)} | {
        names[code]: glyphs[chr(code)] for code in names
    }
    builder = FontBuilder(UNITS_PER_EM)
    builder.setupGlyphOrder(list(named))
    builder.setupCharacterMap(names)
    builder.setupGlyf({name: glyph.outline for name, glyph in named.items()})
    builder.setupHorizontalMetrics(
        {name: (width, getattr(outline, "xMin", 0)) for name, (outline, width) in named.items()}
    )
    builder.setupHorizontalHeader(ascent=880, descent=-120)
    builder.setupNameTable({"familyName": font_name, "styleName": "Regular", "psName": font_name})
    builder.setupOS2(sTypoAscender=880, sTypoDescender=-120, fsType=0)
    builder.setupPost()
    builder.save(file := io.BytesIO())
    return file.getvalue()
