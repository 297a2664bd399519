"""The sample by which a text is recognized: its first lines, the *head*, and its last lines, the *tail*.

The lines between them are *hidden*. Among the sample's rows, a single row without entries, the *gap*, stands
for them. A short text has no gap.
"""

import re
from collections.abc import Sequence
from functools import cache

from ..draft import LazySequence
from ..lines import line_at, line_count
from ..refusals import count_matches
from .bulk_splitting import FILLED_LINE
from .recipe import Recipe
from .rows import TextRow
from .splitting import Splitter
from .titles import find_title_rows
from .unwrapped_text import UnwrappedText

_HEAD_LENGTH, _TAIL_LENGTH, _EXCERPT_LENGTH = 3000, 600, 800
"""The usual numbers of characters in the head, the tail, and the excerpt of the head."""
_MIN_HEAD_LINES, _MAX_LINE_LENGTH = 5, 40_000
"""The head grows to this many lines, unless they are longer than this."""
_MAX_GAP_COUNTED_EXACTLY = 2**20
"""In a gap with more characters, blank lines and comments are counted as rows too, which is quicker."""
_SHAPE_BY_SUFFIX = {".adjlist": "neighbors", ".adj": "neighbors", ".edgelist": "edges", ".edges": "edges"}
_COMMENTS = re.compile(r"(?>[ \t]*+(?:(?:#|%|//).*)?\n)*+")  # a run of blank lines and comments
_NA_BESIDE_QUOTES = re.compile(r'"[,;\t ]NA\b|\bNA[,;\t ]"')  # "Ash",NA
_NA_AFTER_SEPARATOR = re.compile(r"(?m)[,;\t] ?NA([,;\t]|$)")  # Ash,NA


class TextSample:
    """A sample of a text, which many recipes split in turn. The rows for each set of marks are cached."""

    def __init__(self, unwrapped: UnwrappedText, suffix: str, literal: Sequence[TextRow] = ()) -> None:
        """`literal` holds the rows of a text in brackets, which has a grammar and so is split already."""
        text = unwrapped.text
        self.unwrapped = unwrapped
        self.literal = literal
        self.line_count = line_count(text)
        self.suggested_shape = _SHAPE_BY_SUFFIX.get(suffix)
        self._cached_rows, self._cached_titles = cache(self._split), cache(self._find_titles)
        self.count_lines_with = cache(self._count_lines_with)
        self.comments = match[0] if (match := _COMMENTS.match(text)) else ""
        """The comments and blank lines above the head."""
        self._cut_head_and_tail(text, len(self.comments))
        self.head_lines = [line[:600].rstrip() for line in self.head.split("\n") if _is_content(line)]
        """The start of each line of the head that is neither blank nor a comment."""
        self.excerpt = "\n".join(self.head_lines[:: 1 + sum(map(len, self.head_lines)) // _EXCERPT_LENGTH])
        """Evenly spaced lines of the head, few enough to compare the many ways to split them."""
        self.has_head_marks = 2 * len(re.findall(":|--|->", self.head)) > len(self.head_lines)
        """Whether most lines have a mark that may follow a row's own vertex."""
        self.has_headings = self._has_headings_among_numbers()
        is_bipartite = bool(re.match(r"% *bip\b", text))  # KONECT numbers both sides of a network from 1.
        self.base_recipe = Recipe(missing=("NA",) if self._has_missing_ends() else (), sides=is_bipartite)
        """The choices that are evident from the text, and that the proposed recipes start from."""

    def _cut_head_and_tail(self, text: str, start: int) -> None:
        head_end = _end_of_head(text, start)
        gap_end = _end_of_gap(text, head_end)
        self.hidden_lines = _count_lines_between(text, head_end, gap_end)
        if self.hidden_lines < 2:
            head_end = len(text)
            gap_end = len(text)
            self.hidden_lines = 0
        has_several_lines = self.hidden_lines or text.count("\n", start, start + _MAX_LINE_LENGTH) > 2
        max_length = 2 * _MAX_LINE_LENGTH if has_several_lines else _HEAD_LENGTH
        self.head = text[start : min(head_end, start + max_length)]
        self.is_head_cut = start + len(self.head) < head_end
        """Whether the first lines are too long to be in the sample whole."""
        self.tail = text[gap_end + 1 :]
        self._cut_off_ratio = (head_end - start) / max(1, len(self.head)) - 1
        """If very long lines were cut to make the head, the ratio of what was cut off to what was kept."""
        self._head_line, self._gap_line, self._tail_line = (
            line_at(text, position) for position in (start, head_end + 1, gap_end + 1)
        )
        self.last_hidden_line = self._tail_line - 1 if self.hidden_lines else 0

    def _has_headings_among_numbers(self) -> bool:
        """Whether most lines start with a number, while some below the first, under a quarter, have none."""
        without_number = sum(not re.search(r"(?<!\w)\d", line) for line in self.head_lines[1:])
        return 0 < 4 * without_number < len(self.head_lines) and self.most_lines_match(r"^\W*\d")

    def _has_missing_ends(self) -> bool:
        """Whether a bare NA means a missing value, as R writes it. Among bare codes it may be Namibia."""
        shown = f"{self.head}\n{self.tail}"
        if _NA_BESIDE_QUOTES.search(shown):
            return True
        may_be_code = re.search(r"(?m)^NA\b", shown) or self.most_lines_match(r"^\W*[A-Z]{2,3}\b")
        return not may_be_code and bool(_NA_AFTER_SEPARATOR.search(shown))

    def _count_lines_with(self, pattern: str) -> int:
        return sum(map(bool, map(re.compile(pattern).search, self.head_lines)))

    def most_lines_match(self, pattern: str) -> bool:
        """Whether at least half of the head's lines contain the pattern."""
        return 2 * self.count_lines_with(pattern) >= len(self.head_lines) > 0

    def rows(self, recipe: Recipe) -> Sequence[TextRow]:
        """Return all rows as the recipe splits them, with the blank ones and the gap."""
        shape = "matrix" if recipe.shape == "matrix" else "edges"
        return self._cached_rows(_splitting_of(recipe)._replace(shape=shape))

    def filled_rows(self, recipe: Recipe, with_gap: bool = False) -> list[TextRow]:
        """Return the rows that have entries, without the headings if the recipe skips those."""
        rows = [row for row in self.rows(recipe) if row.cells or (with_gap and row.span > 1)]
        return [row for row in rows if not row.has_only_words] if recipe.headings else rows

    def title_rows(self, recipe: Recipe) -> list[TextRow]:
        """Return the rows at the top that look like titles, as the recipe splits them."""
        return self._cached_titles(_splitting_of(recipe))

    def _find_titles(self, recipe: Recipe) -> list[TextRow]:
        return [] if self.literal else find_title_rows(self.filled_rows(recipe))

    def literal_rows(self, recipe: Recipe) -> Sequence[TextRow]:
        """Return the rows of a text in brackets, with the recipe's missing entries blanked."""
        rows = self.literal
        return (
            LazySequence(len(rows), lambda at: _blank_out(rows[at], recipe.missing))
            if recipe.missing
            else rows
        )

    def _split(self, recipe: Recipe) -> Sequence[TextRow]:
        if self.literal:
            return self._sample_of_literal(recipe)
        splitter = Splitter(recipe)
        rows = list(splitter.rows(self.head, self._head_line))
        if self._cut_off_ratio > 0 and len(rows) > 1:  # A gap of the estimated size replaces the torn row.
            rows[-1] = TextRow(rows[-1].line, [], 2 + int(len(rows) * self._cut_off_ratio))
        if self.hidden_lines:
            rows += [
                TextRow(self._gap_line, [], self.hidden_lines),
                *splitter.rows(self.tail, self._tail_line),
            ]
        return rows

    def _sample_of_literal(self, recipe: Recipe) -> Sequence[TextRow]:
        row_length = 2 + 3 * len(self.literal[0].cells)  # about the characters in “[1, 2], ”
        shown = max(_MIN_HEAD_LINES, _HEAD_LENGTH // row_length)
        if (hidden := len(self.literal) - shown) < 2:
            return list(self.literal_rows(recipe))
        return [*self.literal_rows(recipe)[:shown], TextRow(self.literal[-1].line, [], hidden)]


def _is_content(line: str) -> bool:
    return bool(content := line.strip()) and not content.startswith(("#", "%"))


def _blank_out(row: TextRow, missing: tuple[str, ...]) -> TextRow:
    cells = ["" if cell in missing else cell for cell in row.cells]
    return row._replace(cells=cells, missing_count=sum(map(row.cells.count, missing)))


def _splitting_of(recipe: Recipe) -> Recipe:
    """Keep only the choices of a recipe that decide where its entries end."""
    return Recipe(split=recipe.split, end=recipe.end, missing=recipe.missing, word=recipe.word)


def _end_of_head(text: str, start: int) -> int:
    end = _end_of_line(text, start + _HEAD_LENGTH)
    limit = min(len(text), start + _MAX_LINE_LENGTH)
    while text.count("\n", start, end) < _MIN_HEAD_LINES - 1 and end < limit:
        end = _end_of_line(text, end + 1)
    return end


def _end_of_gap(text: str, head_end: int) -> int:
    """Return the position of the line end before the tail. If the tail would be too long, there is none."""
    end = max(head_end, text.rfind("\n", 0, len(text) - _TAIL_LENGTH))
    return end if len(text) - end < _MAX_LINE_LENGTH else len(text)


def _count_lines_between(text: str, start: int, end: int) -> int:
    if end - start > _MAX_GAP_COUNTED_EXACTLY:
        return text.count("\n", start, end)
    return count_matches(FILLED_LINE, text[start:end])


def _end_of_line(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end
