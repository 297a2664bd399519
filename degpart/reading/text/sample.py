"""The part of a text by which it is recognized: its first and its last lines."""

import re
from collections.abc import Sequence
from functools import cache

from ..lines import line_count
from ..refusals import count_matches
from .banners import UnwrappedText
from .bulk_splitting import FILLED_LINE
from .recipe import Recipe
from .splitting import Splitter, TextRow
from .titles import find_title_rows

_HEAD, _TAIL, _EXCERPT = 3000, 600, 800
"""In characters. The excerpt serves to compare the many ways to split a line."""
_FEWEST_LINES, _LONGEST_LINE = 5, 40_000
_SUFFIXES = {".adjlist": "neighbors", ".adj": "neighbors", ".edgelist": "edges", ".edges": "edges"}
_COMMENTS = re.compile(r"(?>[ \t]*+(?:(?:#|%|//).*)?\n)*+")


class TextSample:
    def __init__(self, unwrapped: UnwrappedText, suffix: str, literal: Sequence[TextRow] = ()) -> None:
        """`literal` holds the rows of a text in brackets, which has a grammar and so is split already."""
        text, self.unwrapped, self.suggested_shape = unwrapped.text, unwrapped, _SUFFIXES.get(suffix)
        self._titles = cache(self._title_rows)
        self.literal, self.line_count, self._rows = literal, line_count(text), cache(self._split)
        self.count_lines_with = cache(self._lines_with)
        top = len(found[0]) if (found := _COMMENTS.match(text)) else 0
        self.comments = text[:top]
        cut = _end_of_line(text, top + _HEAD)
        while text.count("\n", top, cut) < _FEWEST_LINES - 1 and cut < min(len(text), top + _LONGEST_LINE):
            cut = _end_of_line(text, cut + 1)
        resume = max(cut, text.rfind("\n", 0, len(text) - _TAIL))
        resume = resume if len(text) - resume < _LONGEST_LINE else len(text)
        is_long = resume - cut > 2**20
        self.hidden_lines = (
            text.count("\n", cut, resume) if is_long else count_matches(FILLED_LINE, text[cut:resume])
        )
        if self.hidden_lines < 2:
            cut, resume, self.hidden_lines = len(text), len(text), 0
        most = (
            2 * _LONGEST_LINE
            if self.hidden_lines or text.count("\n", top, top + _LONGEST_LINE) > 2
            else _HEAD
        )
        self.head, self.tail = text[top : min(cut, top + most)], text[resume + 1 :]
        self._unseen_parts = (cut - top) / max(1, len(self.head)) - 1
        """A few very long lines are cut. This is how many times more they hold."""
        self._starts = [1 + text.count("\n", 0, at) for at in (top, cut + 1, resume + 1)]
        self.last_hidden_line = self._starts[2] - 1 if self.hidden_lines else 0

        self.head_lines = [
            line[:600].rstrip() for line in self.head.split("\n") if line.strip()[:1] not in "#%"
        ]
        self.excerpt = "\n".join(self.head_lines[:: 1 + sum(map(len, self.head_lines)) // _EXCERPT])
        self.has_head_marks = 2 * len(re.findall(":|--|->", self.head)) > len(self.head_lines)
        wordy = [line for line in self.head_lines[1:] if not re.search(r"(?<!\w)\d", line)]
        self.has_headings = 0 < 4 * len(wordy) < len(self.head_lines) and self.most_lines_match(r"^\W*\d")
        self.base_recipe = Recipe(
            missing=("NA",) if self._lacks_ends() else (), sides=bool(re.match(r"% *bip\b", text))
        )
        """What the text itself says of its spelling. KONECT numbers both sides of a network from 1."""

    def _lacks_ends(self) -> bool:
        """R writes a bare NA for a missing value. Among bare codes it may be Namibia."""
        shown = f"{self.head}\n{self.tail}"
        if re.search(r'"[,;\t ]NA\b|\bNA[,;\t ]"', shown):
            return True
        may_be_code = re.search(r"(?m)^NA\b", shown) or self.most_lines_match(r"^\W*[A-Z]{2,3}\b")
        return not may_be_code and bool(re.search(r"(?m)[,;\t] ?NA([,;\t]|$)", shown))

    def _lines_with(self, pattern: str) -> int:
        return sum(map(bool, map(re.compile(pattern).search, self.head_lines)))

    def most_lines_match(self, pattern: str) -> bool:
        return 2 * self.count_lines_with(pattern) >= len(self.head_lines) > 0

    def rows(self, recipe: Recipe) -> Sequence[TextRow]:
        """With one row for the gap between the first and the last lines."""
        shape = "matrix" if recipe.shape == "matrix" else "edges"
        return self._rows(_splitting_of(recipe)._replace(shape=shape))

    def title_rows(self, recipe: Recipe) -> list[TextRow]:
        return self._titles(_splitting_of(recipe))

    def _title_rows(self, recipe: Recipe) -> list[TextRow]:
        return [] if self.literal else find_title_rows(self.filled_rows(recipe))

    def filled_rows(self, recipe: Recipe, gap: bool = False) -> list[TextRow]:
        rows = [row for row in self.rows(recipe) if row.cells or (gap and row.span > 1)]
        return [row for row in rows if not row.has_no_number] if recipe.headings else rows

    def literal_rows(self, recipe: Recipe, most: int | None = None) -> Sequence[TextRow]:
        def blanked(row: TextRow) -> TextRow:
            cells = ["" if cell in recipe.missing else cell for cell in row.cells]
            return row._replace(cells=cells, missing_count=sum(map(row.cells.count, recipe.missing)))

        return [*map(blanked, self.literal[:most])] if recipe.missing else self.literal[:most]

    def _split(self, recipe: Recipe) -> Sequence[TextRow]:
        if self.literal:
            shown = max(_FEWEST_LINES, _HEAD // (2 + 3 * len(self.literal[0].cells)))
            hidden = len(self.literal) - shown
            gap = [TextRow(self.literal[-1].line, [], hidden)] if hidden > 1 else []
            return [*self.literal_rows(recipe, shown if gap else None), *gap]
        splitter, (first, cut, resume) = Splitter(recipe), self._starts
        rows = list(splitter.rows(self.head, first))
        if self._unseen_parts > 0 and rows[1:]:
            rows[-1] = TextRow(rows[-1].line, [], 2 + int(len(rows) * self._unseen_parts))
        return (
            [*rows, TextRow(cut, [], self.hidden_lines), *splitter.rows(self.tail, resume)]
            if self.hidden_lines
            else rows
        )


def _splitting_of(recipe: Recipe) -> Recipe:
    """The choices of a recipe that decide where its entries end."""
    return Recipe(split=recipe.split, end=recipe.end, missing=recipe.missing, word=recipe.word)


def _end_of_line(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end
