"""The words under which a table or a record holds the two ends of an edge."""

import re
from collections.abc import Sequence

_SUFFIX = "(node|vertex)?(n?id|name|label)?"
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
"""The headings of the two ends, with the surest first."""
_ANY_END = re.compile("|".join(end for pair in _END_HEADINGS for end in pair))


def heading_key(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell[:100].lower())


def find_end_columns(headings: Sequence[str]) -> tuple[int, int] | None:
    keys = [heading_key(cell) for cell in headings[:200]]
    likely = [(i, key) for i, key in enumerate(keys) if _ANY_END.fullmatch(key)]  # most rows have none
    for pair in _END_HEADINGS if likely else ():
        first, second = ([i for i, key in likely if re.fullmatch(end, key)] for end in pair)
        if first and second:
            return first[0], second[0]
    return next(((i, i + 1) for i in range(len(keys)) if keys[i : i + 2] in (["u", "v"], ["i", "j"])), None)
