r"""Splits a text into rows of entries, at the marks that a recipe names.

Some pieces must stay whole whatever marks they hold: quoted names, tuples, dates and URLs. During the split,
each such *protected* piece is replaced by its index between two \0, and a line that is no row by \1. The
index is written in control characters, since a recipe may split at digits.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from string import digits

from ..refusals import ReadError
from .names import DATE_OR_TIME
from .recipe import MARKS, Recipe
from .rows import TextRow

MAX_ROW_LENGTH = 8 * 2**20
_HIDDEN_DIGITS = "".join(map(chr, range(0x10, 0x1A)))
_HIDE, _REVEAL = str.maketrans(digits, _HIDDEN_DIGITS), str.maketrans(_HIDDEN_DIGITS, digits)
_SOFT_MARKS = {"space": r"\s", "brackets": r"\]\[(){}", "quotes": '"'}
"""The characters of the marks that leave no empty entry, however many stand together."""
_TRIMMED_MARKS = {"brackets": "[](){}", "quotes": '"', "bar": "|│"}
"""The characters of the marks that may also stand at either end of a row."""
# A comment, Excel's “sep=;”, or a table's rule such as |---|---| or ├───┤
_NO_ROW = r"^[ \t]*+(?:#|%|//|\"# |sep=.$).*|^[ \t|+:]*+(?:[-=_─━]{3}[-=_─━ \t|+:┼]*+|[┌├└╞╒╘].*)$"
# The {} or {'weight': 2} that networkx.write_edgelist adds to a row
_ATTRIBUTES = r"""(?<![:=])(?<![-=]>)[ \t,;]\{(?:['"][^'"\n]*+['"]:.*)?\}$"""
_DOUBLE_QUOTED = r'(?<![\w"])"(?>[^"]|"")*+"(?![\w"])'
_OTHERWISE_QUOTED = r"(?<![\w'])(?:'[^'\n]*+'|“[^”\n]*+”|‘[^’\n]*+’)(?![\w'])"
_TUPLE = r"(?<![^\s,;])\([^()\n\t;]{0,80}\)(?![^\s,;])"  # an entry such as (0, 1)
_URL = r"\bhttps?://[^\s,;]++"
# A run of lines without “:”, “--” or “->”, with the line end before it
_CONTINUATION_LINES = re.compile(r"(?m)(?>\n(?![^\n]*(?::|--|->))[^\n]*+)++")


class Splitter:
    """Splits texts by the marks of one recipe."""

    def __init__(self, recipe: Recipe) -> None:
        self.recipe = recipe
        marks = {*recipe.split, *recipe.end}
        self.separator_pattern = _separator_pattern(recipe, marks)
        """The pattern for all that stands between two entries."""
        self.separator = re.compile(f"({self.separator_pattern})")
        self._row_end = re.compile(_pattern_for(recipe.end))
        self._trimmed = _trimmed_characters(marks)
        self._dropped_or_protected = re.compile(
            f"(?m)({_dropped_pattern(marks)})|{_protected_pattern(marks)}"
        )

    def rows(self, text: str, line: int = 1) -> Iterator[TextRow]:
        """Yield the rows of a text that starts at `line`. A blank line gives an empty row, a comment none."""
        text, protected = self._mask(text)
        for content in text.split("\n"):
            if len(content) > MAX_ROW_LENGTH:
                raise ReadError(
                    line, f"a row holds more than {MAX_ROW_LENGTH // 2**20} MB, which is the limit"
                )
            if content != "\1":
                if self.recipe.end:
                    yield from self._rows_on_line(line, content, protected)
                else:
                    yield self._row(line, content, protected)
            if "\0" in content:  # A quoted name may span several lines.
                line += sum(piece.count("\n") for piece in _look_up(content.split("\0")[1::2], protected))
            line += 1

    def _mask(self, text: str) -> tuple[str, list[str]]:
        """Return the text without comments and with indices for its protected pieces, and these pieces."""
        protected: list[str] = []

        def replace(match: re.Match[str]) -> str:
            if match[1]:
                is_whole_line = match.start() == 0 or match.string[match.start() - 1] == "\n"
                return "\1" if is_whole_line else ""
            protected.append(match[0])
            return f"\0{len(protected) - 1}\0".translate(_HIDE)

        masked = self._dropped_or_protected.sub(replace, text)
        if "head" in self.recipe.end:
            masked = _CONTINUATION_LINES.sub(_join_to_line_above, masked)
        return masked, protected

    def _rows_on_line(self, line: int, content: str, protected: list[str]) -> list[TextRow]:
        rows = [self._row(line, piece, protected) for piece in self._row_end.split(content.rstrip())]
        return [row for row in rows if row.cells] or rows[:1]

    def _row(self, line: int, piece: str, protected: list[str]) -> TextRow:
        parts = self.separator.split(piece.strip(self._trimmed))
        cells, marks = parts[::2], parts[1::2]
        if missing_count := sum(map(cells.count, self.recipe.missing)):
            cells = ["" if cell in self.recipe.missing else cell for cell in cells]
        # Empty entries at the end are dropped, except in a matrix, where they mean “no edge”.
        while cells and not cells[-1] and (self.recipe.shape != "matrix" or not any(cells)):
            cells.pop()
        if "\0" in piece:
            cells = [_restore_cell(cell, protected) for cell in cells]
        return TextRow(line, cells, 1, missing_count, marks)


def _pattern_for(marks: Iterable[str]) -> str:
    return "|".join(MARKS.get(mark) or re.escape(mark) for mark in marks) or "(?!)"


def _separator_pattern(recipe: Recipe, marks: Collection[str]) -> str:
    """Build the pattern for one hard mark, such as a comma, with any padding, or for a run of soft marks."""
    soft = "".join(_SOFT_MARKS.get(mark, "") for mark in recipe.split)
    padding = "[" + (" " + soft.replace(r"\s", "") if "tab" in marks else rf"\s{soft}") + "]"
    hard = _pattern_for(mark for mark in recipe.split if mark not in _SOFT_MARKS)
    if recipe.word:
        hard += r"|(?<!\S)" + r"\s+".join(map(re.escape, recipe.word)) + r":?(?!\S)"
    soft_run = f"{padding}*?[{soft}]{padding}*+" if soft else "(?!)"
    return f"(?:(?<!{padding}){padding}*?)?(?:{hard}){padding}*+|(?<!{padding}){soft_run}"


def _trimmed_characters(marks: Collection[str]) -> str:
    """Return the characters to strip from both ends of a row."""
    spaces = " \xa0" if "tab" in marks else " \xa0\t"
    return spaces + "".join(characters for mark, characters in _TRIMMED_MARKS.items() if mark in marks)


def _dropped_pattern(marks: Collection[str]) -> str:
    """Build the pattern for the lines that are no rows, and for comments and attributes after a row."""
    trailing_comment = r" (?:#|// |% ).*" if "space" in marks else r" # .*"
    return f"{_NO_ROW}|{trailing_comment}|{_ATTRIBUTES}"


def _protected_pattern(marks: Collection[str]) -> str:
    patterns = [] if "quotes" in marks else [_DOUBLE_QUOTED]
    patterns.append(_OTHERWISE_QUOTED)
    if "brackets" not in marks:
        patterns.append(_TUPLE)
    return "|".join([*patterns, DATE_OR_TIME.pattern, _URL])


def _join_to_line_above(lines: re.Match[str]) -> str:
    """Put the lines on the one above, and leave lines that are no rows, so that later numbers stay."""
    return lines[0].replace("\n", " ") + "\n\1" * lines[0].count("\n")


def _look_up(hidden_indices: list[str], protected: list[str]) -> list[str]:
    return [protected[int(index.translate(_REVEAL))] for index in hidden_indices]


def _restore_cell(cell: str, protected: list[str]) -> str:
    """Put the protected pieces back into an entry, and strip quotation marks that enclose all of it."""
    pieces = cell.split("\0")
    pieces[1::2] = _look_up(pieces[1::2], protected)
    is_one_piece = len(pieces) == 3 and not pieces[0] and not pieces[2]
    if is_one_piece and pieces[1][0] in "\"'“‘":
        return pieces[1][1:-1].replace('""', '"').strip()
    return "".join(pieces)
