"""From text to rows of entries, at the marks that a recipe names."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..numbers import is_number, is_whole
from ..refusals import Broken
from .names import DATE_OR_TIME, kind_of
from .recipe import MARKS, Recipe

MAX_ROW_LENGTH = 8 * 2**20
_PADDING = {"space": r"\s", "brackets": r"\]\[(){}", "quotes": '"'}
"""Marks that leave no empty entry, however many stand together."""
_NO_ROW = r"^[ \t]*+(?:#|%|//|\"# |sep=.$).*|^[ \t|+:]*+(?:[-=_─━]{3}[-=_─━ \t|+:┼]*+|[┌├└╞╒╘].*)$"
_ATTRIBUTES = (
    r"""(?<![:=])(?<![-=]>)[ \t,;]\{(?:['"][^'"\n]*+['"]:.*)?\}$"""  # as networkx.write_edgelist adds them
)
_QUOTED = (
    r'(?<![\w"])"(?>[^"]|"")*+"(?![\w"])',
    r"(?<![\w'])(?:'[^'\n]*+'|“[^”\n]*+”|‘[^’\n]*+’)(?![\w'])",
)
_TUPLE = r"(?<![^\s,;])\([^()\n\t;]{0,80}\)(?![^\s,;])"
_HEADLESS_LINE = re.compile(r"(?m)(?>\n(?![^\n]*(?::|--|->))[^\n]*+)++")


class TextRow(NamedTuple):
    line: int
    cells: list[str]
    span: int = 1
    """The rows that it stands for: a run of plain edges, whose ends it holds, or a sample's gap."""
    missing_count: int = 0
    """How many of its entries were blanked as missing."""
    marks: Sequence[str] = ()
    """What stood between its entries."""

    def cell(self, column: int) -> str:
        """Counted from 1, as in a recipe."""
        return self.cells[column - 1] if 0 < column <= len(self.cells) else ""

    @property
    def has_no_number(self) -> bool:
        return bool(self.cells) and not any(map(is_number, str(self).split()))

    def kinds(self) -> list[str]:
        return [*map(kind_of, self.cells)]

    def whole_numbers(self) -> list[int]:
        """Its whole numbers. A row of counts may part them otherwise than the rest of the text."""
        return [
            int(word) for word in re.split(r"[\s,;:=]+", " ".join(self.cells[:5])[:200]) if is_whole(word)
        ]

    def possible_counts(self) -> list[int]:
        """Its numbers, if it may hold counts: a few, and one word at most. “7:” is a vertex."""
        is_unmarked = not self.missing_count and all(mark.strip() in ("", ",") for mark in self.marks)
        numbers, words = self.whole_numbers(), len(re.split(r"[\s,;:=]+", str(self)))
        is_plain = all(cell[:1].isalnum() and kind_of(cell) != "number" for cell in self.cells)
        return numbers if is_unmarked and words <= min(4, len(numbers) + 1) and is_plain else []

    def is_marked_after(self, column: int) -> bool:
        """Whether a colon, an arrow, or a mark that does not come again follows the entry."""
        first, *later = [mark.strip(" ") for mark in self.marks[column - 1 :]] or [""]
        return bool(re.search("[:>→]", first) or (later and first not in later))

    def __str__(self) -> str:
        return " ".join(filter(None, self.cells[:50]))


def usual_width(rows: Sequence[TextRow]) -> int:
    return sorted(len(row.cells) for row in rows)[len(rows) // 2] if rows else 0


def row_counts_by_cell(rows: Sequence[TextRow]) -> Counter[str]:
    """For each entry, the number of rows that have it."""
    return Counter(cell for row in rows for cell in set(row.cells))


def is_ragged(rows: Sequence[TextRow]) -> bool:
    return len({len(row.cells) for row in rows}) > 1


def is_tabular(rows: Sequence[TextRow]) -> bool:
    """Whether the rows make a table: three in four have the same width, of two or more."""
    width = usual_width(rows)
    return width > 1 and 4 * sum(len(row.cells) == width for row in rows) >= 3 * len(rows)


def _pattern_for(marks: Iterable[str]) -> str:
    return "|".join(MARKS.get(mark) or re.escape(mark) for mark in marks) or "(?!)"


class Splitter:
    def __init__(self, recipe: Recipe) -> None:
        self.recipe, marks = recipe, {*recipe.split, *recipe.end}
        padding = "".join(_PADDING.get(mark, "") for mark in recipe.split)
        pad = "[" + (" " + padding.replace(r"\s", "") if "tab" in marks else rf"\s{padding}") + "]"
        hard = _pattern_for(mark for mark in recipe.split if mark not in _PADDING)
        if recipe.word:
            hard += r"|(?<!\S)" + r"\s+".join(map(re.escape, recipe.word)) + r":?(?!\S)"
        soft = f"{pad}*?[{padding}]{pad}*+" if padding else "(?!)"
        self.separator_pattern = f"(?:(?<!{pad}){pad}*?)?(?:{hard}){pad}*+|(?<!{pad}){soft}"
        self.separator, self.end = (
            re.compile(f"({self.separator_pattern})"),
            re.compile(_pattern_for(recipe.end)),
        )
        self.trimmed = " " + "\t" * ("tab" not in marks) + "[](){}" * ("brackets" in marks) + "\xa0"
        self.trimmed += '"' * ("quotes" in marks) + "|│" * ("bar" in marks)
        remark = r" (?:#|// |% ).*" if "space" in marks else r" # .*"
        whole = [
            *_QUOTED[("quotes" in marks) :],
            *[_TUPLE] * ("brackets" not in marks),
            DATE_OR_TIME.pattern,
            r"\bhttps?://[^\s,;]++",
        ]
        self.special = re.compile(f"(?m)({_NO_ROW}|{remark}|{_ATTRIBUTES})|{'|'.join(whole)}")

    def rows(self, text: str, line: int = 1) -> Iterator[TextRow]:
        """A blank line is a row without entries, and a comment is none."""
        kept: list[str] = []

        def set_aside(found: re.Match[str]) -> str:
            if found[1]:
                return "\1" if found.start() == 0 or found.string[found.start() - 1] == "\n" else ""
            kept.append(found[0])
            return f"\0{len(kept) - 1}\0"

        text = self.special.sub(set_aside, text)
        if "head" in self.recipe.end:
            text = _HEADLESS_LINE.sub(
                lambda run: run[0].replace("\n", " ") + "\n\1" * run[0].count("\n"), text
            )
        for content in text.split("\n"):
            if len(content) > MAX_ROW_LENGTH:
                raise Broken(line, f"a row holds more than {MAX_ROW_LENGTH // 2**20} MB, which is the limit")
            if content != "\1":
                pieces = self.end.split(content.rstrip()) if self.recipe.end else [content]
                rows = [self._row(line, piece, kept) for piece in pieces]
                yield from [row for row in rows if row.cells] or rows[:1]
            if "\0" in content:
                line += sum(kept[int(index)].count("\n") for index in content.split("\0")[1::2])
            line += 1

    def _row(self, line: int, piece: str, kept: list[str]) -> TextRow:
        parts = self.separator.split(piece.strip(self.trimmed))
        cells, marks = parts[::2], parts[1::2]
        if missing := sum(map(cells.count, self.recipe.missing)):
            cells = ["" if cell in self.recipe.missing else cell for cell in cells]
        while cells and not cells[-1] and (self.recipe.shape != "matrix" or not any(cells)):
            cells.pop()
        return TextRow(
            line, [_restore_cell(cell, kept) for cell in cells] if "\0" in piece else cells, 1, missing, marks
        )


def _restore_cell(cell: str, kept: list[str]) -> str:
    """With what was set aside. Quotation marks around a whole entry are no part of it."""
    pieces = cell.split("\0")
    pieces[1::2] = [kept[int(index)] for index in pieces[1::2]]
    if len(pieces) == 3 and not pieces[0] + pieces[2] and pieces[1][0] in "\"'“‘":
        return pieces[1][1:-1].replace('""', '"').strip()
    return "".join(pieces)
