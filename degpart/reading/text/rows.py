"""A row of a typed text with its entries, and measures of how regular a list of rows is."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..numbers import is_number, is_whole
from .names import kind_of

_BETWEEN_COUNTS = re.compile(r"[\s,;:=]+")
_MAX_WORDS_WITH_COUNTS = 4


class TextRow(NamedTuple):
    """One row of a text, or a placeholder for many.

    A placeholder with cells is a long run of plain edges, and its cells are their ends. One without cells is
    a *gap*: the rows that a sample leaves out between the text's first and last lines.
    """

    line: int
    cells: list[str]
    span: int = 1
    """The number of rows that this one stands for. It is above 1 only for a placeholder."""
    missing_count: int = 0
    """The number of entries that were blanked as missing."""
    marks: Sequence[str] = ()
    """The text that stood between each two entries."""

    def cell(self, column: int) -> str:
        """Return the entry in a column counted from 1, as in a recipe, or "" if there is none."""
        return self.cells[column - 1] if 0 < column <= len(self.cells) else ""

    @property
    def is_blank(self) -> bool:
        """Whether the row has no entries, and is no gap either."""
        return not self.cells and self.span == 1

    @property
    def has_only_words(self) -> bool:
        return bool(self.cells) and not any(map(is_number, str(self).split()))

    @property
    def is_lone_number(self) -> bool:
        """Whether the row holds one whole number and nothing else."""
        return is_whole(str(self))

    def kinds(self) -> list[str]:
        return [*map(kind_of, self.cells)]

    def whole_numbers(self) -> list[int]:
        """Return the whole numbers at the start of the row.

        The entries are split again, since a row of counts may have other marks than the rest of the text.
        """
        return [int(word) for word in _BETWEEN_COUNTS.split(" ".join(self.cells[:5])[:200]) if is_whole(word)]

    def possible_counts(self) -> list[int]:
        """Return the row's numbers if they may be counts, as in “5 7” or “p 5 7”, and else an empty list."""
        is_unmarked = not self.missing_count and all(mark.strip() in ("", ",") for mark in self.marks)
        is_plain = all(cell[:1].isalnum() and kind_of(cell) != "number" for cell in self.cells)
        if not (is_unmarked and is_plain):  # “7:” is a vertex, and “0.5” no count.
            return []
        numbers = self.whole_numbers()
        word_count = len(_BETWEEN_COUNTS.split(str(self)))
        return numbers if word_count <= min(_MAX_WORDS_WITH_COUNTS, len(numbers) + 1) else []

    def is_marked_after(self, column: int) -> bool:
        """Whether a colon, an arrow, or a mark that does not come again follows the entry in this column."""
        first, *later = [mark.strip(" ") for mark in self.marks[column - 1 :]] or [""]
        return bool(re.search("[:>→]", first) or (later and first not in later))

    def __str__(self) -> str:
        return " ".join(filter(None, self.cells[:50]))


def total_span(rows: Sequence[TextRow]) -> int:
    """Count the rows, with all those that placeholders stand for."""
    return sum(row.span for row in rows)


def usual_width(rows: Sequence[TextRow]) -> int:
    """Return the median number of entries in a row."""
    return sorted(len(row.cells) for row in rows)[len(rows) // 2] if rows else 0


def row_counts_by_cell(rows: Sequence[TextRow]) -> Counter[str]:
    """Count for each entry the rows that have it."""
    return Counter(cell for row in rows for cell in set(row.cells))


def is_ragged(rows: Sequence[TextRow]) -> bool:
    return len({len(row.cells) for row in rows}) > 1


def is_tabular(rows: Sequence[TextRow]) -> bool:
    """Whether the rows make a table: three in four have the same width, of two or more."""
    width = usual_width(rows)
    return width > 1 and 4 * sum(len(row.cells) == width for row in rows) >= 3 * len(rows)
