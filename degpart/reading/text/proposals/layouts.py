"""Proposes the *layouts* that the rows of a graph may have: their shape, and which columns hold what.

By convention each row is one edge. Any other layout needs a reason, which its plausibility reflects.
"""

from collections.abc import Iterator
from itertools import product

from ...numbers import is_number, is_whole
from ..code_length import is_index
from ..names import kind_of
from ..recipe import LINK_MARKS, Recipe
from ..rows import TextRow, is_ragged, is_tabular, total_span, usual_width
from ..sample import TextSample
from . import Plausibility, Proposal
from .columns import propose_end_columns
from .matrices import propose_matrices

_MAX_UNEXPLAINED_COLUMN = 3
"""An end beyond this column is proposed only for a reason."""
_MAX_EDGE_COLUMNS = 6
"""A table of edges seldom has more columns."""
_MAX_NUMBERED_START = 3
"""In a numbered row, the neighbors start by this column, after perhaps a degree or two coordinates."""
_MIN_SHARE_OF_DISTINCT_HEADS = 0.9
"""A column in which more than this share of the entries differ may hold the vertex of each list."""
_MIN_SHARE_OF_PAIRED_ROWS = 0.8
"""Numbers may alternate between neighbors and weights if more than this share of the rows have full pairs."""


def propose_layouts(sample: TextSample, recipe: Recipe, below_preamble: list[TextRow]) -> Iterator[Proposal]:
    """Yield the recipe with each layout that the rows below its titles and counts may have."""
    rows = [row for row in below_preamble if row.cells]
    if not _must_be_edges(recipe) and not recipe.listed:
        yield from propose_matrices(recipe.with_shape("matrix"), rows, height=total_span(below_preamble))
    if not rows or rows[0] in sample.title_rows(recipe):
        return  # Only a matrix may start with a row that looks like a title, since that holds its names.
    yield from _propose_edges_and_lists(sample, recipe, rows)
    if _may_be_chains(recipe, rows):
        yield Proposal(recipe.with_shape("chains"))
    if not _must_be_edges(recipe) and _may_be_numbered(rows):
        yield from _propose_numbered_lists(sample, recipe, rows)


def _must_be_edges(recipe: Recipe) -> bool:
    """Whether the first count is m, which is proposed only if it equals the number of rows."""
    return recipe.counts.startswith("m")


def _propose_edges_and_lists(sample: TextSample, recipe: Recipe, rows: list[TextRow]) -> Iterator[Proposal]:
    """For each pair of columns, propose that a row is one edge, and that it is a list of neighbors."""
    has_blank_heading = any(not row.cells[0] for row in sample.title_rows(recipe))
    for u, v, plausibility in propose_end_columns(rows, has_blank_heading):
        edges = recipe._replace(vertex=u, neighbor=v)
        if v <= _MAX_UNEXPLAINED_COLUMN or plausibility.may_be_taken:
            yield Proposal(edges, Plausibility.UNEXPLAINED if _drops_neighbors(edges, rows) else plausibility)
        if not _must_be_edges(recipe) and (as_lists := _plausibility_as_lists(sample, edges, rows)):
            yield from _propose_lists(
                sample, edges._replace(shape="neighbors"), rows, min(as_lists, plausibility)
            )


def _has_row_for_each(rows: list[TextRow], column: int) -> bool:
    """Whether nearly all rows differ in this column, as in a list with one row for each vertex."""
    return len({row.cell(column) for row in rows}) > _MIN_SHARE_OF_DISTINCT_HEADS * len(rows)


def _may_be_edge_table(rows: list[TextRow]) -> bool:
    return not is_ragged(rows) and len(rows[0].cells) <= _MAX_EDGE_COLUMNS


def _widest(rows: list[TextRow]) -> TextRow:
    return max(rows, key=lambda row: len(row.cells))


def _drops_neighbors(recipe: Recipe, rows: list[TextRow]) -> bool:
    """Whether the rows go on with entries of the ends' kind, and not just with an optional weight."""
    has_long_rows = not is_tabular(rows) and len(_widest(rows).cells) > 3  # more than two ends and a weight
    are_lists = not _may_be_edge_table(rows) and (has_long_rows or _has_row_for_each(rows, recipe.vertex))
    return are_lists and _go_on_like_neighbors(rows, recipe.neighbor)


def _go_on_like_neighbors(rows: list[TextRow], column: int) -> bool:
    """Whether a quarter of the entries after this column are of its kind. The others may be weights."""
    kinds = {kind_of(row.cell(column)) for row in rows}
    further = [cell for row in rows for cell in row.cells[column:] if cell]
    return 4 * sum(kind_of(cell) in kinds for cell in further) >= len(further) > 0


def _plausibility_as_lists(sample: TextSample, recipe: Recipe, rows: list[TextRow]) -> Plausibility | None:
    """Rate whether all entries after the vertex are its neighbors. None means that they cannot be."""
    if recipe.word or _widest(rows).is_marked_after(recipe.vertex):
        return Plausibility.SOUND
    if len(_widest(rows).cells) <= recipe.neighbor:
        return None
    if not _has_row_for_each(rows, recipe.vertex):
        return None if is_tabular(rows) else Plausibility.HINTED
    may_be_weights = _may_be_edge_table(rows) and is_number(rows[0].cells[-1])
    suffix_says_lists = sample.suggested_shape == "neighbors"
    return Plausibility.UNEXPLAINED if may_be_weights and not suffix_says_lists else Plausibility.SOUND


def _may_be_chains(recipe: Recipe, rows: list[TextRow]) -> bool:
    """Whether only dashes or arrows part the entries, and some row is a path such as a-b-c."""
    has_only_links = LINK_MARKS.issuperset(recipe.split)
    return has_only_links and not recipe.missing and any(len(row.cells) > 2 for row in rows)


def _may_be_numbered(rows: list[TextRow]) -> bool:
    """Whether the rows hold numbers, and do not start with their own."""
    counts_up = is_index([row.cells[0] for row in rows[-8:] if len(row.cells) > 1])
    are_numbers = is_whole(rows[0].cells[-1]) and all(map(is_number, rows[len(rows) // 2].cells))
    return len(rows) > 2 and are_numbers and not counts_up and not _widest(rows).is_marked_after(1)


def _propose_numbered_lists(sample: TextSample, recipe: Recipe, rows: list[TextRow]) -> Iterator[Proposal]:
    """Propose that row i lists the neighbors of vertex i, counting from 0 or from 1."""
    is_hinted = is_ragged(rows) and not _has_row_for_each(rows, 1)
    plausibility = Plausibility.HINTED if is_hinted else Plausibility.UNEXPLAINED
    for start, first in product(range(1, min(_MAX_NUMBERED_START, usual_width(rows)) + 1), (0, 1)):
        numbered = recipe.with_shape("numbered")._replace(neighbor=start, first=first)
        yield from _propose_lists(sample, numbered, rows, plausibility)


def _propose_lists(
    sample: TextSample, recipe: Recipe, rows: list[TextRow], plausibility: Plausibility
) -> Iterator[Proposal]:
    """Propose the lists as they are, and with the position, label or weights that their widest row shows."""
    widest = _widest(rows)
    between = widest.cells[recipe.vertex : recipe.neighbor - 1]
    recipe = recipe._replace(coordinates=len(between) > 1 and all(map(is_number, between)))
    yield Proposal(recipe, plausibility)
    if _may_have_label(recipe, widest):
        yield Proposal(recipe._replace(labels=True), plausibility)
    if weights := _possible_weights(recipe, rows):
        are_vertices = _may_be_vertices(sample, recipe, rows, weights)
        yield Proposal(
            recipe._replace(weights=True), Plausibility.UNEXPLAINED if are_vertices else plausibility
        )


def _may_have_label(recipe: Recipe, row: TextRow) -> bool:
    """Whether the row is like “1 Ash: 2 3”, with a word between its numbered vertex and the neighbors."""
    listed = row.cells[recipe.neighbor - 1 :]
    if not listed:
        return False
    return is_whole(row.cell(recipe.vertex)) and listed[0][:1].isalpha() and is_whole(listed[-1])


def _possible_weights(recipe: Recipe, rows: list[TextRow]) -> set[str]:
    """Return the numbers at every second place after the first neighbor, if they may be weights."""
    paired_rows = sum((len(row.cells) - recipe.neighbor) % 2 for row in rows)
    are_paired = paired_rows > _MIN_SHARE_OF_PAIRED_ROWS * len(rows)
    if not are_paired and all(map(is_number, _widest(rows).cells[recipe.neighbor - 1 :])):
        return set()
    return {cell for row in rows for cell in row.cells[recipe.neighbor :: 2] if cell[:1].isdigit()}


def _may_be_vertices(sample: TextSample, recipe: Recipe, rows: list[TextRow], numbers: set[str]) -> bool:
    """Whether each number has a row, perhaps among those that the sample hides, and no mark sets it apart."""
    without_row = numbers - {row.cell(recipe.vertex) for row in rows}
    may_have_rows = all(
        sample.hidden_lines and is_whole(number) and int(number) <= sample.line_count
        for number in without_row
    )
    return may_have_rows and len({*_widest(rows).marks[1:]}) < 2
