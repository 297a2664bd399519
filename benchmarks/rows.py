"""The table that a benchmark yields, and its cells that are compared with a target."""

from collections.abc import Iterator
from typing import TypeAlias

TableRows: TypeAlias = Iterator[dict[str, str]]
"""The rows of a table, each with the text of its cells by their column's heading."""


def format_against_target(target: float, value: float, form: str = "{:.2f}") -> str:
    """Format a measured value, and say so if it is above its target."""
    return form.format(value) + (" (above the target)" if value > target else "")
