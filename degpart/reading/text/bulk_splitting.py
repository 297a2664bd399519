"""Splits a whole text into rows quickly: a long run of plain edges by one pattern, and not line by line.

The text is taken in *stretches* of many lines. A stretch in which every line is a plain edge becomes a single
row that holds all their ends. A matrix's plain lines are split at their one separator, without a pattern.
"""

import re
from collections.abc import Collection, Iterator
from itertools import chain

from ...graphs.limits import MAX_EDGES, MAX_VERTICES
from ..lines import line_chunks, line_count
from ..refusals import check_name_count, check_size, count_matches
from .recipe import LINK_MARKS, Recipe
from .rows import TextRow
from .splitting import Splitter

FILLED_LINE = r'\n[ \t,;|"]*+(?!#|%|//)\S'
"""A pattern for the start of a line that is neither blank nor a comment."""
_NUMBER_PAIRS = re.compile(r"[0-9]++([ \t,;])[0-9]++(?>\n[0-9]++\1[0-9]++)*+")  # only lines such as “1 2”
_PLAIN_LINE_END = r"""(?> \{(?:['"].*)?\})?+[ \t]*+$"""  # perhaps with networkx's {'weight': 2}
# A name or an entry, and then only numbers, with the same separator before each: Ada,0,1 or 0.0 1.0
_PLAIN_MATRIX_ROW = re.compile(r'(?:[\w.]++|"\w++")(, |[ \t,;])[\d.]++(?>\1[\d.]++)*+')
_NONZERO_NUMBER = r"(?<![\w.+-])[1-9]|\.0*+[1-9]"
_MAX_COUNT_LINES = 10
"""This many lines below the skipped ones may hold counts, and so are always split one by one."""


def all_rows(text: str, recipe: Recipe, width: int, headings: Collection[str]) -> Iterator[TextRow]:
    """Yield the rows of the whole text. `width` is the usual number of entries in a row.

    `headings` are the entries of the skipped rows, which may come again where files were put together.
    """
    splitter = Splitter(recipe)
    _check_limits(text, splitter, spare=len(headings))
    first_plain, last_plain = recipe.skip + _MAX_COUNT_LINES, line_count(text) - 1 - recipe.footer
    no_vertices = {*headings, *recipe.missing}
    line = 1
    for stretch in _stretches(text):
        lines = stretch.count("\n") + 1
        may_be_plain = _has_one_edge_on_each_line(recipe) and first_plain < line < last_plain - lines
        ends = _plain_ends(stretch, splitter, width) if may_be_plain else []
        if len(ends) == 2 * lines and (not no_vertices or no_vertices.isdisjoint(ends)):
            if recipe.vertex > recipe.neighbor:
                ends[::2], ends[1::2] = ends[1::2], ends[::2]
            yield TextRow(line, ends, lines)
        elif (
            recipe.shape == "matrix"
            and line > first_plain
            and (rows := _plain_matrix_rows(stretch, splitter, line))
        ):
            yield from rows
        else:
            yield from splitter.rows(stretch, line)
        line += lines


def _has_one_edge_on_each_line(recipe: Recipe) -> bool:
    has_other_lines = recipe.graphs or recipe.listed or recipe.headings
    return recipe.shape == "edges" and not (has_other_lines or recipe.end or recipe.word)


def _plain_ends(stretch: str, splitter: Splitter, width: int) -> list[str]:
    """Return the two ends from each line of the stretch that is a plain edge, in the order of the text."""
    plain_line = re.compile(_plain_entries_pattern(splitter, width) + _PLAIN_LINE_END)
    if plain_line.groups != 2:
        return []
    # Bare pairs of numbers, the usual large file, are quicker to check whole and then split.
    if width == 2 and (pairs := _NUMBER_PAIRS.fullmatch(stretch)) and plain_line.match(stretch):
        return stretch.replace(pairs[1], "\n").split("\n")
    return list(chain.from_iterable(plain_line.findall(stretch)))


def _plain_matrix_rows(stretch: str, splitter: Splitter, first_line: int) -> list[TextRow]:
    """Return the stretch's rows if all its lines are plain, and otherwise none."""
    rows = []
    for line, content in enumerate(stretch.split("\n"), first_line):
        if not (plain := _PLAIN_MATRIX_ROW.fullmatch(content.strip(" "))):
            return []
        cells = plain[0].replace('"', "").split(plain[1])
        rows.append(TextRow(line, cells, marks=[plain[1]] * (len(cells) - 1)))
    # A recipe may split elsewhere, or blank some entries. So it is asked about each spelling that occurs.
    for row in rows:
        spellings = [*dict.fromkeys(row.cells), row.cells[-1]]
        if [each.cells for each in splitter.rows(row.marks[0].join(spellings))] != [spellings]:
            return []
    return rows


def _check_limits(text: str, splitter: Splitter, spare: int) -> None:
    """Refuse too large a graph by counts that are quicker than reading, and that can only be too low.

    Up to `spare` different entries may be no vertices.
    """
    recipe = splitter.recipe
    lines = text.count("\n")
    if recipe.shape == "matrix":
        if len(text) > 2 * MAX_EDGES and not recipe.missing:
            # Each edge has two entries, and a row's name and its diagonal may be numbers too.
            check_size(edges=count_matches(_NONZERO_NUMBER, text, ignore=2 * lines) // 2)
        return
    other_lines = recipe.skip + recipe.footer + recipe.listed + _MAX_COUNT_LINES
    if lines > MAX_EDGES and not recipe.graphs:
        check_size(edges=count_matches(FILLED_LINE, text, ignore=other_lines))
    starts_with_ends = recipe.shape in ("edges", "neighbors") and not (recipe.graphs or recipe.word)
    if 2 * lines >= MAX_VERTICES and starts_with_ends:
        entries = _plain_entries_pattern(splitter, max(recipe.vertex, recipe.neighbor))
        pattern = f"{entries}(?={splitter.separator_pattern}|$)"
        check_name_count(pattern, text, spare + len(recipe.missing) + 2 * other_lines)


def _plain_entries_pattern(splitter: Splitter, width: int) -> str:
    """Build a pattern for the first `width` entries of a line, bare or quoted, with a group for each end."""
    recipe = splitter.recipe
    word = _word_pattern(splitter)
    names_may_have_spaces = {"space", "number", "and"}.isdisjoint(recipe.split)
    if names_may_have_spaces:
        bare, in_quotes = rf"{word}(?> (?!-){word})*+", r'(?!# )[^\s"]++(?> [^\s"]++)*+'
    else:
        bare = word
        in_quotes = r'[^\s"]++'
    end = rf'"?+((?<="){in_quotes}(?=")|(?<!"){bare}(?!"))"?+'
    other = rf'(?:{bare}|"{in_quotes}")'
    entries = (end if at in (recipe.vertex, recipe.neighbor) else other for at in range(1, width + 1))
    return "(?m)^ *+(?!//)" + f"(?:{splitter.separator_pattern})".join(entries)


def _word_pattern(splitter: Splitter) -> str:
    """Build a pattern for a run of letters, digits, and the usual symbols at which nothing is split."""
    split = splitter.recipe.split
    symbols = ["-"] if LINK_MARKS.isdisjoint(split) else []
    symbols += [symbol for symbol in ".@+:/,&" if symbol not in split]
    allowed = "".join(symbol for symbol in symbols if not splitter.separator.search(f"a{symbol}a"))
    return rf"[\w{re.escape(allowed)}]++"


def _stretches(text: str) -> Iterator[str]:
    """Yield the text in runs of lines that no quoted entry crosses."""
    pending: list[str] = []
    quotes = 0
    for chunk in line_chunks(text):
        pending.append(chunk)
        quotes += chunk.count('"')
        if quotes % 2 == 0 or len(pending) > 2:  # A quotation mark that stays open so long is a stray one.
            yield "\n".join(pending)
            pending = []
            quotes = 0
    if pending:
        yield "\n".join(pending)
