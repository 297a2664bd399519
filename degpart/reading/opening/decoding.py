"""Decodes the bytes of a file to plain text with plain line ends."""

import codecs
import re

from ...wording import quoted
from ..refusals import ReadError
from ..text_memory import claim_memory_for_text

BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp932": "Japanese",
    "gbk": "Simplified Chinese",
    "cp949": "Korean",
}
_TERMINAL_COLOR = re.compile(r"\x1b\[[\d;:]*[mK]")  # grep follows each color with an erasure, K
_CONTROL_CHARACTER = re.compile("[\x01-\x08\x0e-\x19]")
_BINARY_CHECK_LENGTH = 4096
"""This much of the start is searched for the signs of a binary file."""
_NO_TEXT = "this is not a text file, a zip or an .xlsx workbook, so it cannot be read"


def text_of(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """Return the text of a file, and a warning if its encoding had to be guessed."""
    claim_memory_for_text(data)
    encoding = encoding or _evident_encoding(data)
    if not encoding and b"\0" in data[:_BINARY_CHECK_LENGTH].rstrip(b"\0"):
        raise ReadError(None, _NO_TEXT)
    text, guesses = _decode(data, encoding)
    text = text.removeprefix("\ufeff").rstrip("\x1a\x00").replace("\r\n", "\n").replace("\r", "\n")
    if "\x00" in text or _CONTROL_CHARACTER.search(text[:_BINARY_CHECK_LENGTH]) or text.startswith("%PDF"):
        raise ReadError(None, _NO_TEXT)
    return _TERMINAL_COLOR.sub("", text), guesses


def _decode(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """Decode with the given encoding. Without one, try UTF-8, and then a code page with a warning."""
    try:
        return data.decode(encoding or "utf-8"), []
    except LookupError:
        raise ReadError(None, f"there is no text encoding called {quoted(encoding)}") from None
    except ValueError as error:
        if encoding:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise ReadError(line, f"the text is not valid {encoding}; choose another encoding") from None
    page = _likely_code_page(data)
    warning = f"The text is not UTF-8, and was read as {CODE_PAGES[page]} ({page})."
    return data.decode(page, errors="backslashreplace"), [warning]


def _evident_encoding(data: bytes) -> str | None:
    """Return the encoding that a byte-order mark, the NUL bytes of UTF-16 or an XML declaration shows."""
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even_nuls, odd_nuls = start[0::2].count(0), start[1::2].count(0)
    # In UTF-16, every other byte of a Latin text is NUL, so one parity has many and the other few.
    is_utf_16 = max(even_nuls, odd_nuls) > len(start) / 8 + 4 * min(even_nuls, odd_nuls)
    if is_utf_16:
        return "utf-16-le" if odd_nuls > even_nuls else "utf-16-be"
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)""", start, re.IGNORECASE)
    return declared[1].decode() if declared else None


def _likely_code_page(data: bytes) -> str:
    """Guess the code page of a text that is not UTF-8.

    Statistics can tell one script from another, but a few accents do not tell Latin pages apart.
    """
    words = re.findall(rb"[\x80-\xff][\x40-\xff]{3,}", data[:100_000])
    has_non_latin_word = any(re.search(rb"[\x80-\xff]{4}", word) for word in words)
    if not has_non_latin_word:
        return "cp1252"
    from charset_normalizer import from_bytes  # slow to load, and seldom needed

    best = from_bytes(b" ".join(words), cp_isolation=list(CODE_PAGES)).best()
    return best.encoding if best and best.encoding in CODE_PAGES else "cp1252"
