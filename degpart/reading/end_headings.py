"""Finds the two ends of an edge among the headings of a table or the keys of a record."""

import re
from collections.abc import Sequence

_SUFFIX = "(node|vertex)?(n?id|name|label)?"  # as in “Source node id”
_END_HEADINGS = (
    (f"(source|src){_SUFFIX}", f"(target|tgt|dst|dest|destination){_SUFFIX}"),
    (f"(from|origin){_SUFFIX}|(node|vertex|id)from", f"(to|dest|destination){_SUFFIX}|(node|vertex|id)to"),
    ("(node|vertex|id)[1a]", "(node|vertex|id)[2b]"),
    ("sender", "receiver|recipient"),
    ("parent", "child"),
    ("subject", "object"),
    ("quelle|von", "ziel|nach"),
    (
        f"(source|src|from|start|origin|tail){_SUFFIX}",
        f"(target|tgt|dst|dest|destination|to|end|head){_SUFFIX}",
    ),
)
"""Pairs of patterns for the headings of an edge's two ends, with the surest pair first."""
_ANY_END = re.compile("|".join(end for pair in _END_HEADINGS for end in pair))


def heading_key(cell: str) -> str:
    """Reduce a heading to its letters and digits in lower case: “Source_ID” becomes “sourceid”."""
    return re.sub(r"[\W_]", "", cell[:100].lower())


def find_end_columns(headings: Sequence[str]) -> tuple[int, int] | None:
    """Return the indices of the two headings that name an edge's ends, such as “from” and “to”."""
    keys = [heading_key(cell) for cell in headings[:200]]
    likely = [(i, key) for i, key in enumerate(keys) if _ANY_END.fullmatch(key)]
    if likely and (columns := _columns_named_by_words(likely)):  # Most rows have no such word.
        return columns
    return _columns_named_by_letters(keys)


def _columns_named_by_words(likely: list[tuple[int, str]]) -> tuple[int, int] | None:
    for first_pattern, second_pattern in _END_HEADINGS:
        firsts = [i for i, key in likely if re.fullmatch(first_pattern, key)]
        seconds = [i for i, key in likely if re.fullmatch(second_pattern, key)]
        if firsts and seconds:
            return firsts[0], seconds[0]
    return None


def _columns_named_by_letters(keys: list[str]) -> tuple[int, int] | None:
    for i in range(len(keys)):
        if keys[i : i + 2] in (["u", "v"], ["i", "j"]):
            return i, i + 1
    return None
