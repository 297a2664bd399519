"""Estimates the memory that reading a text takes, in any format, from its length, words and brackets."""

import string

from ..memory import budget

_BYTES_PER_BYTE, _BYTES_PER_WORD, _BYTES_PER_BRACKET = 12, 150, 850
_WORD_BYTES = (string.ascii_letters + "123456789_.").encode() + bytes(range(128, 256))
# Each byte becomes a letter, a zero, an opening bracket or a space.
_CLASSES = bytes(
    ord("a" if byte in _WORD_BYTES else "0" if byte == ord("0") else "(" if byte in b"([{" else " ")
    for byte in range(256)
)


def claim_memory_for_text(data: bytes) -> None:
    """Claim the memory for a text's rows or groups, apart from its graph. A matrix's zeros are no words."""
    if budget.total_bytes() is None:
        return
    classes = data.translate(_CLASSES, delete=b"\0")  # Without NUL bytes, UTF-16 counts like any other text.
    words = classes.count(b" a") + classes.count(b"(a")
    size = _BYTES_PER_BYTE * len(data) + _BYTES_PER_WORD * words + _BYTES_PER_BRACKET * classes.count(b"(")
    budget.claim(("text", len(data)), size)  # The texts of one archive add up, but not one text read twice.
