"""Text as rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from ...graphs.lazy import lazy
from ..lines import COMMENT_MARKS, all_lines, chunks, content_lines, opening, words
from ..refusals import Broken, occurrences
from .pairs import pairs_on_lines

SPACES = " "
LONGEST_ROW = 8 * 2**20
_TOO_LONG = f"a row holds more than {LONGEST_ROW // 2**20} MB, which is the limit"
_ATTRIBUTES = re.compile(r"""[ \t,;]\{(['"].*)?\}$""")  # as networkx.write_edgelist adds them
_RULE = re.compile(r"(?m)^[ \t|+:]*+(?:[-=_─━]{3}[-=_─━ \t|+:┼]*+|[┌├└╞╒╘].*)$")


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def __str__(self) -> str:
        return " ".join(self.cells[:50])


class Table:
    def __init__(self, text: str, rows: Sequence[Row] = ()) -> None:
        declared = re.match(r"sep=(.)\n", text)  # Excel's own convention
        self.text = text[5:] if declared else text
        if _RULE.search(self.text, 0, 5000):
            self.text = _RULE.sub("", self.text).replace("│", "|")
        start = opening(self.text).split("\n")
        self.separator = declared[1] if declared else likely_separator(start)
        self._given = rows or [Row(*row) for row in pairs_on_lines(self.text, start)]
        if self.separator == SPACES and not self._given and _are_aligned(start):
            self.text, self.separator = re.sub(r"(?<=\S)  +", "\t", self.text), "\t"
        self._margin = 0
        self.head = self._first_rows()
        """The first rows, from which the layout is judged."""
        self._margin = min((_indent(row.cells) for row in self.head if len(row.cells) > 1), default=0)
        if self._margin:
            self.head = self._first_rows()
        if not self.head:
            raise Broken(None, "there is no graph here: all lines are blank or comments")

    @staticmethod
    def of(rows: Sequence[Row]) -> Table:
        return Table("sep=,\n", rows)

    def rows(self, skip: int = 0) -> Iterator[Row]:
        return islice(self._given or self._rows_in(self.text, 1), skip, None)

    @lazy
    def length(self) -> int:
        """The number of rows, without splitting them all."""
        return len(self._given) or occurrences(r'\n[ \t,;|"]*+(?!#|%|//)\S', "\n" + self.text)

    @lazy
    def width(self) -> int:
        """The most common number of cells; the larger, in a tie."""
        widths = Counter(len(row.cells) for row in self.head)
        return max(widths, key=lambda width: (widths[width], width))

    @property
    def is_even(self) -> bool:
        return 5 * sum(len(row.cells) == self.width for row in self.head) >= 4 * len(self.head)

    def in_bulk(self, skip: int, columns: tuple[int, int]) -> Iterator[Row | list[str]]:
        """The rows, but for a stretch of regular ones only the cells of two columns, in one flat list.

        The first and last stretch always come as rows, since titles and footers stand there.
        """
        if self._given or max(columns) >= self.width:
            yield from self.rows(skip)
            return
        regular, line, last_title = self._regular_row(columns), 1, self.head[skip - 1].line if skip else 0
        stretches = list(self._stretches())
        for i, stretch in enumerate(stretches):
            lines = stretch.count("\n") + 1
            pairs = regular.findall(stretch) if line > max(1, last_title) and i < len(stretches) - 1 else []
            if len(pairs) == lines:
                ends = list(chain.from_iterable(pairs))
                yield [end.strip('"') for end in ends] if '"' in stretch else ends
            else:
                yield from (row for row in self._rows_in(stretch, line) if row.line > last_title)
            line += lines

    def _regular_row(self, columns: tuple[int, int]) -> re.Pattern[str]:
        if self.separator == SPACES:
            cell, gap = r"""(?!//)[^\s"'(#%{]\S*+""", r"[ \t]++"
        else:
            word = rf'[^\s"{re.escape(self.separator)}]++'
            cell = rf'(?![#%]|//){word}(?: (?!#){word})*+|"(?!#)[^\s"]++(?: [^\s"]++)*+"'
            gap = rf" *+{re.escape(self.separator)} *+"
        cells = gap.join(f"({cell})" if i in columns else f"(?:{cell})" for i in range(self.width))
        attributes = r"""(?: \{(?:['"].*)?\})?+""" * (self.separator == SPACES)
        return re.compile(rf"(?m)^ *+{cells}{attributes} *+$" if not self._margin else r"(?!)")

    def _stretches(self) -> Iterator[str]:
        """Runs of lines that no quoted cell crosses."""
        pending: list[str] = []
        quotes = 0
        for chunk in chunks(self.text):
            pending.append(chunk)
            quotes += chunk.count('"') * (self.separator != SPACES)
            if quotes % 2 == 0:
                yield "\n".join(pending)
                pending = []
        yield from ["\n".join(pending)] * bool(pending)

    def _first_rows(self) -> list[Row]:
        rows, cells = [], 0
        for row in self.rows():
            rows.append(row)
            cells += len(row.cells)
            if cells > 20_000 and (len(rows) > 5 or cells > 500_000):
                break
        return rows

    def _rows_in(self, text: str, first: int) -> Iterator[Row]:
        return _spaced_rows(text, first) if self.separator == SPACES else self._delimited_rows(text, first)

    def _delimited_rows(self, text: str, first: int) -> Iterator[Row]:
        lines = (self._without_comment(line) + "\n" for line in all_lines(text))
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=True)
        start = first
        try:
            for row in reader:
                cells = [cell.strip() for cell in row[self._margin if any(row[1:]) else 0 :]]
                while cells and not cells[-1]:
                    cells.pop()
                if cells and not cells[0].startswith("# "):
                    yield Row(start, cells)
                start = reader.line_num + first
        except csv.Error as error:
            raise Broken(start, f"a quotation mark is not closed, or a cell is too long ({error})") from None

    def _without_comment(self, line: str) -> str:
        if len(line) > LONGEST_ROW:
            raise Broken(None, _TOO_LONG)
        if line.lstrip().startswith(COMMENT_MARKS):
            return ""
        if '"' in line:  # the csv module takes no space after a closing quote
            return re.sub(rf'" +(?={re.escape(self.separator)}|$)', '"', line)
        return line.partition(" # ")[0]


def _spaced_rows(text: str, first: int) -> Iterator[Row]:
    for number, line in content_lines(text):
        if len(line) > LONGEST_ROW:
            raise Broken(number + first - 1, _TOO_LONG)
        if cells := words(_ATTRIBUTES.sub("", line) if line.endswith("}") else line):
            yield Row(number + first - 1, cells)


def _indent(cells: list[str]) -> int:
    return next((i for i, cell in enumerate(cells) if cell), 0)


def _are_aligned(lines: list[str]) -> bool:
    """Whether two spaces or more part the columns, and single ones stand within names."""
    rows = [re.split("  +", line) for line in lines[len(lines) > 2 :]]
    has_phrases = any(re.search(r"[^\W\d] [^\W\d]", cell) for cells in rows[1:] for cell in cells)
    return has_phrases and len(set(map(len, rows))) == 1 and len(rows[0]) > 1 and "#" not in "".join(lines)


def likely_separator(lines: list[str]) -> str:
    """The separator that splits the most lines. Spaces come last, as they also stand inside names."""
    bare = [re.sub(r'"[^"]*"', "x", _ATTRIBUTES.sub("", line)).partition(" # ")[0] for line in lines]
    if all(re.fullmatch(r"\(.*?\) \(.*?\)|([^\s,;]+ +){2,}-?\d+,\d+", line) for line in bare):
        return SPACES  # the commas stand in tuples or decimal numbers
    if all(re.fullmatch(r"[\w.]+(:[\w.]+)*:?", line) for line in bare) and ":" in bare[0]:
        return ":"
    splits = {mark: sum(mark in line for line in bare) for mark in "\t;,|"}
    best = max(splits, key=splits.__getitem__)
    only_spaced = sum(best not in line and " " in line for line in bare)
    if best == "\t" and any(re.fullmatch(r"\d+ +\d+", line) for line in bare):
        return SPACES  # tabs and spaces mixed
    return best if splits[best] and splits[best] >= only_spaced else SPACES
