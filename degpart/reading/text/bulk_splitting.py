"""All rows of a text, quickly: a long run of plain edges is split by one pattern, not line by line."""

import re
from collections.abc import Collection, Iterator
from itertools import chain

from ...graphs.limits import MAX_EDGES, MAX_VERTICES
from ..lines import line_chunks, line_count
from ..refusals import check_name_count, check_size, count_matches
from .recipe import LINK_MARKS, Recipe
from .splitting import Splitter, TextRow

FILLED_LINE = r'\n[ \t,;|"]*+(?!#|%|//)\S'
_NUMBER_PAIRS = re.compile(r"[0-9]++([ \t,;])[0-9]++(?>\n[0-9]++\1[0-9]++)*+")
_TOP_LINES = 10
"""Those after the skipped ones, which may hold counts."""


def all_rows(text: str, recipe: Recipe, width: int, heading: Collection[str]) -> Iterator[TextRow]:
    """`width` is the usual number of entries. A heading may come again, where files were put together."""
    splitter, line, last = Splitter(recipe), 1, line_count(text) - 1 - recipe.footer
    _check_limits(text, splitter, spare=len(heading))
    is_plain = recipe.shape == "edges" and not (
        recipe.end or recipe.graphs or recipe.listed or recipe.headings or recipe.word
    )
    unusual = {*heading, *recipe.missing}
    for stretch in _stretches(text):
        lines = stretch.count("\n") + 1
        is_inner = is_plain and recipe.skip + _TOP_LINES < line < last - lines
        ends = _ends_in(stretch, splitter, width) if is_inner else []
        if len(ends) == 2 * lines and (not unusual or unusual.isdisjoint(ends)):
            if recipe.vertex > recipe.neighbor:
                ends[::2], ends[1::2] = ends[1::2], ends[::2]
            yield TextRow(line, ends, lines)
        else:
            yield from splitter.rows(stretch, line)
        line += lines


def _ends_in(stretch: str, splitter: Splitter, width: int) -> list[str]:
    """Bare pairs of numbers, the usual large file, are quicker to check whole and then split."""
    regular = re.compile(_plain_entries(splitter, width) + r"""(?> \{(?:['"].*)?\})?+[ \t]*+$""")
    if regular.groups != 2:
        return []
    if width == 2 and (bare := _NUMBER_PAIRS.fullmatch(stretch)) and regular.match(stretch):
        return stretch.replace(bare[1], "\n").split("\n")
    return list(chain.from_iterable(regular.findall(stretch)))


def _check_limits(text: str, splitter: Splitter, spare: int) -> None:
    """Counting is quicker than reading, and these counts can only be too low."""
    recipe, lines = splitter.recipe, text.count("\n")
    if recipe.shape == "matrix":
        if len(text) > 2 * MAX_EDGES and not recipe.missing:
            check_size(edges=count_matches(r"(?<![\w.+-])[1-9]|\.0*+[1-9]", text, ignore=2 * lines) // 2)
        return
    no_data = recipe.skip + recipe.footer + recipe.listed + _TOP_LINES
    if lines > MAX_EDGES and not recipe.graphs:
        check_size(edges=count_matches(FILLED_LINE, text, ignore=no_data))
    starts_with_ends = recipe.shape in ("edges", "neighbors") and not (recipe.graphs or recipe.word)
    if 2 * lines >= MAX_VERTICES and starts_with_ends:
        pattern = (
            _plain_entries(splitter, max(recipe.vertex, recipe.neighbor))
            + f"(?={splitter.separator_pattern}|$)"
        )
        check_name_count(pattern, text, spare + len(recipe.missing) + 2 * no_data)


def _plain_entries(splitter: Splitter, width: int) -> str:
    """A pattern for so many entries at the start of a line, with a group for each end."""
    recipe = splitter.recipe
    signs = "-" * LINK_MARKS.isdisjoint(recipe.split) + "".join(s for s in ".@+:/,&" if s not in recipe.split)
    word = (
        rf"[\w{re.escape(''.join(sign for sign in signs if not splitter.separator.search(f'a{sign}a')))}]++"
    )
    spaced = {"space", "number", "and"}.isdisjoint(recipe.split)
    bare, inner = (
        (rf"{word}(?> (?!-){word})*+", r'(?!# )[^\s"]++(?> [^\s"]++)*+') if spaced else (word, r'[^\s"]++')
    )
    end, other = rf'"?+((?<="){inner}(?=")|(?<!"){bare}(?!"))"?+', rf'(?:{bare}|"{inner}")'
    entries = (end if at in (recipe.vertex, recipe.neighbor) else other for at in range(1, width + 1))
    return "(?m)^ *+(?!//)" + f"(?:{splitter.separator_pattern})".join(entries)


def _stretches(text: str) -> Iterator[str]:
    """Runs of lines that no quoted entry crosses."""
    pending: list[str] = []
    quotes = 0
    for chunk in line_chunks(text):
        pending.append(chunk)
        quotes += chunk.count('"')
        if quotes % 2 == 0 or len(pending) > 2:  # a mark that stays open so long is a stray one
            yield "\n".join(pending)
            pending, quotes = [], 0
    if pending:
        yield "\n".join(pending)
