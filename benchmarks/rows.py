"""What a benchmark yields."""

from collections.abc import Iterator
from typing import TypeAlias

Rows: TypeAlias = Iterator[dict[str, str]]


def at_most(target: float, value: float, form: str = "{:.2f}") -> str:
    return form.format(value) + (" MISSED" if value > target else "")
