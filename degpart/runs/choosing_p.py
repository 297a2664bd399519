"""Ways to choose p: typed, or from a preset that follows Δ."""

import re
from collections.abc import Callable

from ..core.errors import InvalidInput
from ..reading.refusals import quoted

PRESETS: dict[str, Callable[[int], tuple[int, ...]]] = {
    "Brooks coloring": lambda delta: (0,) * max(1, delta),
    "Forests": lambda delta: (1,) * max(1, (delta + 1) // 2),
    "An independent set plus the rest": lambda delta: (0, max(0, delta - 2)),
    "Two balanced parts": lambda delta: (max(0, delta - 2) // 2, max(0, delta - 1) // 2),
}


def parse_p(text: str) -> tuple[int, ...]:
    entries = re.split(r"\s*[,;]\s*|\s+", text.strip().strip("()[] ").removesuffix(","))
    for entry in entries:
        if not re.fullmatch("[0-9]{1,9}", entry):
            found = quoted(entry) if entry else "an empty entry"
            raise InvalidInput(
                f"p has {found}. Give one whole number, 0 or more, for each part, such as 0,1."
            )
    return tuple(map(int, entries))
