"""Text as rows of cells: which separator it uses, and where its data begins."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ...limits import MAX_EDGES, MAX_VERTICES
from .draft import Broken, check_size, occurrences
from .lines import COMMENT_MARKS, all_lines, chunks, content_lines, opening, words

SPACES = " "
_NUMBER = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")
_ATTRIBUTES = re.compile(r"[ \t,;]\{('.*)?\}$")  # as networkx.write_edgelist adds them


class Row(NamedTuple):
    line: int
    cells: list[str]


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


class Table:
    def __init__(self, text: str) -> None:
        declared = re.match(r"sep=(.)\n", text)  # Excel's own convention
        self.text = text[5:] if declared else text
        self.separator = declared[1] if declared else likely_separator(opening(text).split("\n"))
        self._margin = 0
        self.head = self._first_rows()
        """The first rows, from which the layout is judged."""
        self._margin = min((_indent(row.cells) for row in self.head if len(row.cells) > 1), default=0)
        self.head = self._first_rows()
        if not self.head:
            raise Broken(None, "there is no graph here: all lines are blank or comments")

    def rows(self, skip: int = 0) -> Iterator[Row]:
        return islice(self._spaced_rows() if self.separator == SPACES else self._delimited_rows(), skip, None)

    @cached_property
    def length(self) -> int:
        """The number of rows, without splitting them all."""
        return occurrences(r'\n[ \t,;|"]*+(?!#|%|//)\S', "\n" + self.text)

    @cached_property
    def width(self) -> int:
        """The most common number of cells; the larger, in a tie."""
        widths = Counter(len(row.cells) for row in self.head)
        return max(widths, key=lambda width: (widths[width], width))

    def check_vertices(self) -> None:
        """Refuse a plain list of pairs with too many names, several times sooner than reading it would."""
        if 2 * self.length <= MAX_VERTICES or self.width != 2 or '"' in self.text:
            return
        names: set[str] = set()
        for chunk in chunks(self.text):
            cells = chunk.replace(self.separator, "\n").split("\n")
            if len(cells) == 2 * (chunk.count("\n") + 1) and not any(map(chunk.__contains__, COMMENT_MARKS)):
                names.update(map(str.strip, cells))
                check_size(vertices=len(names) - 3)  # a header, and the empty cell

    def _first_rows(self) -> list[Row]:
        rows, cells = [], 0
        for row in self.rows():
            rows.append(row)
            cells += len(row.cells)
            if cells > 20_000 and len(rows) > 5:
                break
        return rows

    def _spaced_rows(self) -> Iterator[Row]:
        for number, line in content_lines(self.text):
            if len(line) > MAX_EDGES:
                check_size(edges=line.count(" ") // 2, line=number)
            if cells := words(_ATTRIBUTES.sub("", line) if line.endswith("}") else line):
                yield Row(number, cells)

    def _delimited_rows(self) -> Iterator[Row]:
        lines = (self._without_comment(line) + "\n" for line in all_lines(self.text))
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=True)
        start = 1
        try:
            for row in reader:
                cells = [cell.strip() for cell in row[self._margin if any(row[1:]) else 0 :]]
                while cells and not cells[-1]:
                    cells.pop()
                if cells and not cells[0].startswith("# "):
                    yield Row(start, cells)
                start = reader.line_num + 1
        except csv.Error as error:
            raise Broken(start, f"a quotation mark is not closed, or a cell is too long ({error})") from None

    def _without_comment(self, line: str) -> str:
        if len(line) > MAX_EDGES:
            check_size(edges=line.count(self.separator) // 2)
        if line.lstrip().startswith(COMMENT_MARKS):
            return ""
        if '"' in line:  # the csv module takes no space after a closing quote
            return re.sub(rf'" +(?={re.escape(self.separator)}|$)', '"', line)
        return line.partition(" # ")[0]


def _indent(cells: list[str]) -> int:
    return next((i for i, cell in enumerate(cells) if cell), 0)


def likely_separator(lines: list[str]) -> str:
    """The separator that splits the most lines. Spaces come last, as they also stand inside names."""
    bare = [re.sub(r'"[^"]*"', "x", _ATTRIBUTES.sub("", line)).partition(" # ")[0] for line in lines]
    if all(re.fullmatch(r"\(.*?\) \(.*?\)|([^\s,;]+ +){2,}-?\d+,\d+", line) for line in bare):
        return SPACES  # the commas stand in tuples or decimal numbers
    splits = {mark: sum(mark in line for line in bare) for mark in "\t;,|"}
    best = max(splits, key=splits.__getitem__)
    only_spaced = sum(best not in line and " " in line for line in bare)
    if best == "\t" and any(re.fullmatch(r"\d+ +\d+", line) for line in bare):
        return SPACES  # tabs and spaces mixed
    return best if splits[best] and splits[best] >= only_spaced else SPACES
