"""Reads own bounds: a table with a row for each vertex and a column for each part, or lists of colors."""

import csv
import re
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from ..graphs.limits import MAX_FILE_BYTES
from ..wording import count, joined, quoted
from .opening.archives import members
from .opening.decoding import text_of
from .refusals import ReadError

Row: TypeAlias = tuple[int, list[str]]
"""A line's number, and its cells."""

CLOSED = ("", "-", "–", "—", "x", "closed")
"""The cells that close a part, in lower case."""
_BOUND = re.compile(r"[0-9]{1,9}(\.0+)?")  # pandas writes 1.0 in a column that has an empty cell
_VERTEX_HEADINGS = ("", "vertex", "vertices", "v", "node", "name", "id")
_NUMBERED_HEADING = re.compile(r"(?:a|p|part)?[ _]?([0-9]{1,9})", re.IGNORECASE)
_BRACKETS = ("{}", "[]", "()")
_QUOTED = re.compile(r"""(?<!\w)(?:"[^"]*"|'[^']*'|“[^”]*”|‘[^’]*’)""")
_BETWEEN_COLORS = re.compile(r"[,;\t]|(?<= )(?:and|or)(?= )")
_COMMENT = re.compile(r"\s#(?![0-9a-fA-F]+\b).*")  # but #f00 is a color


class BoundsFile(NamedTuple):
    bounds: dict[str, dict[int, int]]
    parts: int
    labels: list[str]
    """The names of the parts, unless they are only numbered."""
    notes: list[str]
    """Sentences for the user on what was guessed."""


def read_bounds_table(data: bytes, vertices: Container[str], encoding: str | None = None) -> BoundsFile:
    """Read a workbook, or a text that is split at tabs, semicolons, commas or spaces."""
    rows, notes = _rows_of(data, vertices, encoding)
    if not rows:
        raise ReadError(None, "the file has no rows")
    first_line, first = rows[0]
    if _begins_with_an_index(first):
        rows, first = [(line, cells[1:]) for line, cells in rows], first[1:]
    if (width := len(first) - 1) == 0:
        raise ReadError(first_line, "a row needs a vertex, and then a cell for each part")
    headings = first[1:] if _is_heading(first, vertices) else []
    numbered = _parts_numbered_in(headings)
    bounds: dict[str, dict[int, int]] = {}
    for line, (v, *cells) in rows[1:] if headings else rows:
        _check_vertex(v, line, vertices, bounds)
        if len(cells) != width:
            raise ReadError(
                line, f"the row has {count(len(cells), 'cell')} for parts, and the first has {width}"
            )
        by_part = zip(numbered or range(width), cells, strict=True)
        bounds[v] = {part: _bound_in(cell, line) for part, cell in by_part if cell.lower() not in CLOSED}
    return BoundsFile(bounds, width, [] if numbered else headings, notes)


def _begins_with_an_index(headings: list[str]) -> bool:
    """Return whether a column without a heading stands before the vertices, as pandas and R write one."""
    return len(headings) > 2 and not headings[0] and headings[1].lower() in _VERTEX_HEADINGS[1:]


def _rows_of(data: bytes, vertices: Container[str], encoding: str | None) -> tuple[list[Row], list[str]]:
    member, *others = members(data, MAX_FILE_BYTES)
    notes = [f"Only {quoted(member.name)} was read."] if others else []
    if member.rows:
        rows = _filled(enumerate(map(list, member.rows()), 1))
        width = max((at for _, cells in rows for at, cell in enumerate(cells, 1) if cell), default=0)
        return [(line, (cells + [""] * width)[:width]) for line, cells in rows], notes
    text, guesses = text_of(member.load(), encoding)
    lines = list(_lines_of(text, vertices))

    def known_vertices(separator: str) -> int:
        return sum(len(cells) > 1 and cells[0] in vertices for _, cells in _split(lines[:100], separator))

    present = [separator for separator in "\t;," if separator in text]
    return _split(lines, max([*present, " "], key=known_vertices)), notes + guesses


def _lines_of(text: str, vertices: Container[str]) -> Iterator[tuple[int, str]]:
    """Yield the lines with their numbers, but for empty ones and comments."""
    for number, line in enumerate(text.split("\n"), 1):
        is_comment = line.lstrip().startswith("#") and re.split(r"[\s,;:]", line.strip())[0] not in vertices
        if line.strip() and not is_comment:
            yield number, line


def _split(lines: Sequence[tuple[int, str]], separator: str) -> list[Row]:
    def cells_in(number: int, line: str) -> list[str]:
        if separator == " ":
            line = line.replace("\t", " ").strip()
        try:
            return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            raise ReadError(number, "a cell is too long") from None

    return _filled((number, cells_in(number, line)) for number, line in lines)


def _filled(rows: Iterable[Row]) -> list[Row]:
    stripped = ((number, [cell.strip() for cell in cells]) for number, cells in rows)
    return [(number, cells) for number, cells in stripped if any(cells)]


def _is_heading(cells: list[str], vertices: Container[str]) -> bool:
    """Tell headings from the row of a vertex, also of one that is misspelled."""
    are_words = not any(
        cell.lower() in CLOSED or re.fullmatch(r"[-+.\d]+|nan?|n/a", cell.lower()) for cell in cells[1:]
    )
    is_the_usual_word = cells[0].lower() in _VERTEX_HEADINGS
    return are_words and is_the_usual_word if cells[0] in vertices else are_words or is_the_usual_word


def _parts_numbered_in(headings: list[str]) -> list[int]:
    """Return each column's part, if the headings number them all, in any order and from 0 or from 1."""
    numbers = [int(match[1]) for heading in headings if (match := _NUMBERED_HEADING.fullmatch(heading))]
    parts = [number - (0 not in numbers) for number in numbers]
    return parts if sorted(parts) == list(range(len(headings))) else []


def _bound_in(cell: str, line: int) -> int:
    if not _BOUND.fullmatch(cell):
        raise ReadError(
            line, f"{quoted(cell)} is no bound: give a whole number, 0 or more, or - to close the part"
        )
    return int(float(cell))


def _check_vertex(v: str, line: int, vertices: Container[str], earlier: Container[str]) -> None:
    if v not in vertices:
        raise ReadError(line, f"{quoted(v)} is not a vertex of the graph")
    if v in earlier:
        raise ReadError(line, f"{quoted(v)} has a second row")


def read_lists(data: bytes, vertices: Container[str], encoding: str | None = None) -> BoundsFile:
    """Read rows such as "Ada: red, blue". If no list has any other separator, spaces part the colors."""
    text, notes = text_of(data, encoding)
    written: dict[str, tuple[int, str]] = {}
    for line, row in _lines_of(text, vertices):
        v, colors = _vertex_and_list(row, line, vertices)
        _check_vertex(v, line, vertices, written)
        written[v] = line, colors
    has_separators = any(_BETWEEN_COLORS.search(colors) for _, colors in written.values())
    part_of: dict[str, int] = {}
    bounds = {
        v: {part_of.setdefault(color, len(part_of)): 0 for color in _colors_in(colors, line, has_separators)}
        for v, (line, colors) in written.items()
    }
    if not part_of:
        raise ReadError(None, "the file names no color; a row reads like “Ada: red, blue”")
    _refuse_look_alikes(list(part_of))
    return BoundsFile(bounds, len(part_of), list(part_of), notes)


def _vertex_and_list(row: str, line: int, vertices: Container[str]) -> tuple[str, str]:
    """Split a row at the colon after a vertex, whose name may hold colons itself."""
    splits = [(row[: colon.start()].strip(), row[colon.end() :]) for colon in re.finditer(":", row)]
    if not splits:
        raise ReadError(line, "the row has no colon; it should read like “Ada: red, blue”")
    spellings = [(name, rest) for v, rest in reversed(splits) for name in (v, v.strip("\"'“”‘’"))]
    v, colors = next(((v, rest) for v, rest in spellings if v in vertices), splits[0])
    colors = _COMMENT.sub("", colors).strip().rstrip(",;.")
    return v, colors[1:-1] if colors[:1] + colors[-1:] in _BRACKETS else colors


def _colors_in(written: str, line: int, has_separators: bool) -> list[str]:
    def unquoted(text: str) -> Iterator[str]:
        for color in map(str.strip, _BETWEEN_COLORS.split(text) if has_separators else text.split()):
            if re.search(r'[][{}():"“”]', color):
                raise ReadError(line, f"{quoted(color)} is no color; a row reads like “Ada: red, blue”")
            if color.strip("-–—"):
                yield re.sub(r"^(\d+)\.0*$", r"\1", color)  # 1.0 is the color 1

    colors: list[str] = []
    start = 0
    for match in _QUOTED.finditer(written):
        colors += [*unquoted(written[start : match.start()]), match[0][1:-1]]
        start = match.end()
    return [*colors, *unquoted(written[start:])]


def _refuse_look_alikes(colors: list[str]) -> None:
    """Refuse colors that are most likely slips, each of which would silently make a coloring easier."""
    by_spelling: dict[str, str] = {}
    for color in colors:
        if (other := by_spelling.setdefault(color.casefold(), color)) != color and len(color) > 1:
            raise ReadError(None, f"the colors {quoted(other)} and {quoted(color)} differ only in case")
    for color in colors:
        if len(words := color.split()) > 1 and all(word.casefold() in by_spelling for word in words):
            raise ReadError(
                None, f"{quoted(color)} seems to lack a comma between {joined(words, write=quoted)}"
            )
