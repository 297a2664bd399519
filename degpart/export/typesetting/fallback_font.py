"""Build a font for the letters that our own font lacks, by copying them from the fonts of the machine.

ReportLab embeds only TrueType outlines, and common Chinese, Japanese and Korean fonts have another kind. So
the letters are converted, and gathered in one small TrueType font.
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
ASCENT, DESCENT = 880, -120
_UNLIKE_OUR_FONT = ("serif", "mono", "italic", "oblique", "bold", "light", "thin", "black")
"""Words in the name of a font file that tell of another style than upright, regular and without serifs."""
_NOT_TO_BE_EMBEDDED = 0x0002 | 0x0100 | 0x0200
"""The bits of a font's fsType that forbid our use: a restricted license, no subsets, or bitmaps only."""
_LAST_RESORT = "lastresort"
"""The name of a font that claims every letter, but draws only boxes."""


class Glyph(NamedTuple):
    """One letter's TrueType outline, and how far it advances the text, in font units."""

    outline: Any
    width: int


class FallbackFont(NamedTuple):
    """A TrueType file, and the letters that it has."""

    letters: frozenset[str]
    file: bytes


def build_fallback_font(wanted: frozenset[str], font_name: str) -> FallbackFont | None:
    """Copy as many of the wanted letters as possible, from few fonts. Return None if none is found."""
    missing = set(filter(_needs_no_shaping, wanted))
    glyphs: dict[str, Glyph] = {}
    while missing and (source := _font_with_most_letters(missing)):
        supplied = missing & _letters_in(source)
        glyphs |= _glyphs_in(source, supplied)
        missing -= supplied
    return FallbackFont(frozenset(glyphs), _build_truetype(glyphs, font_name)) if glyphs else None


def _needs_no_shaping(letter: str) -> bool:
    """Return whether ReportLab can draw the letter, which it simply puts to the right of the one before.

    That would garble scripts that run from the right or combine letters, such as Arabic and Devanagari.
    """
    is_from_the_right = unicodedata.bidirectional(letter) in ("R", "AL")
    is_mark_or_control = unicodedata.category(letter)[0] in "MC"
    has_16_bits = ord(letter) <= 0xFFFF
    return has_16_bits and not is_from_the_right and not is_mark_or_control


def _font_with_most_letters(wanted: set[str]) -> Path | None:
    """Return the first font file that has the most of these letters, or None if no font has any."""
    best = None
    most = 0
    for path in _font_files():
        if (number := len(wanted & _letters_in(path))) > most:
            best, most = path, number
        if most == len(wanted):
            break
    return best


def _font_files() -> list[Path]:
    """List the machine's font files, with those first whose names suggest that they look like ours."""
    folders = (Path(os.path.expandvars(os.path.expanduser(folder))) for folder in FONT_FOLDERS)  # noqa: PTH111
    files = (path for folder in folders for path in folder.rglob("*"))
    fonts = (path for path in files if path.suffix.lower() in (".ttf", ".otf", ".ttc", ".otc"))
    return sorted(
        (path for path in fonts if _LAST_RESORT not in path.name.lower()),
        key=lambda path: (sum(word in path.name.lower() for word in _UNLIKE_OUR_FONT), path),
    )


@cache
def _letters_in(path: Path) -> frozenset[str]:
    """Return the letters of a font, or none if it is damaged or must not be embedded."""
    try:
        with TTFont(path, fontNumber=0, lazy=True) as font:
            may_be_embedded = "OS/2" not in font or not font["OS/2"].fsType & _NOT_TO_BE_EMBEDDED
            return frozenset(map(chr, font.getBestCmap() or ())) if may_be_embedded else frozenset()
    except Exception:  # A damaged font can raise anything, and must not stop the export.
        return frozenset()


def _glyphs_in(path: Path, letters: set[str]) -> Iterator[tuple[str, Glyph]]:
    """Yield each letter with its glyph, unless it has no outline, as in a font of colored pictures."""
    with suppress(Exception), TTFont(path, fontNumber=0, lazy=True) as font:
        glyph_names = font.getBestCmap()
        glyph_set = font.getGlyphSet()
        scale = UNITS_PER_EM / font["head"].unitsPerEm
        for letter in letters:
            original = glyph_set[glyph_names[ord(letter)]]
            # In fontTools, a pen receives an outline. These flatten it, scale it and make it quadratic.
            recording = DecomposingRecordingPen(glyph_set)
            truetype = TTGlyphPen(None)
            original.draw(recording)
            recording.replay(TransformPen(Cu2QuPen(truetype, max_err=1), (scale, 0, 0, scale, 0, 0)))
            if recording.value or letter.isspace():
                yield letter, Glyph(truetype.glyph(), round(scale * original.width))


def _build_truetype(glyphs: dict[str, Glyph], font_name: str) -> bytes:
    """Return a TrueType file with a glyph for each of these letters."""
    names = {ord(letter): f"uni{ord(letter):04X}" for letter in sorted(glyphs)}
    glyph_by_name = {".notdef": Glyph(TTGlyphPen(None).glyph(), 0)}  # Every font begins with this glyph.
    glyph_by_name |= {name: glyphs[chr(code)] for code, name in names.items()}
    builder = FontBuilder(UNITS_PER_EM)
    builder.setupGlyphOrder(list(glyph_by_name))
    builder.setupCharacterMap(names)
    builder.setupGlyf({name: glyph.outline for name, glyph in glyph_by_name.items()})
    builder.setupHorizontalMetrics(
        {name: (width, getattr(outline, "xMin", 0)) for name, (outline, width) in glyph_by_name.items()}
    )
    builder.setupHorizontalHeader(ascent=ASCENT, descent=DESCENT)
    builder.setupNameTable({"familyName": font_name, "styleName": "Regular", "psName": font_name})
    builder.setupOS2(sTypoAscender=ASCENT, sTypoDescender=DESCENT, fsType=0)
    builder.setupPost()
    builder.save(file := io.BytesIO())
    return file.getvalue()
