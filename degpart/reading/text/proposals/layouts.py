"""What shape the rows may have, and the reasons for any other than one edge in each."""

from collections.abc import Iterator
from itertools import product

from ...numbers import is_number, is_whole
from ..code_length import is_index
from ..names import kind_of
from ..recipe import LINK_MARKS, Recipe
from ..rows import TextRow, is_ragged, is_tabular, usual_width
from ..sample import TextSample
from . import Plausibility, Proposal
from .columns import propose_end_columns
from .matrices import propose_matrices


def propose_layouts(sample: TextSample, recipe: Recipe, below_top: list[TextRow]) -> Iterator[Proposal]:
    """The shapes and columns for the rows below the top. Only a matrix may start with a title: its names."""
    rows, titles = [row for row in below_top if row.cells], sample.title_rows(recipe)
    are_edges = recipe.counts.startswith("m")
    if not are_edges and not recipe.listed:
        yield from propose_matrices(
            recipe.with_shape("matrix"), rows, height=sum(row.span for row in below_top)
        )
    if not rows or rows[0] in titles:
        return
    for u, v, plausibility in propose_end_columns(
        rows, has_blank_heading=any(not row.cells[0] for row in titles)
    ):
        placed = recipe._replace(vertex=u, neighbor=v)
        if v <= 3 or plausibility < Plausibility.UNEXPLAINED:
            yield Proposal(
                placed, Plausibility.UNEXPLAINED if _drops_neighbors(placed, rows) else plausibility
            )
        if not are_edges and (as_lists := _plausibility_as_lists(placed, rows, sample)) is not None:
            yield from _propose_lists(
                sample, placed._replace(shape="neighbors"), rows, max(as_lists, plausibility)
            )
    if LINK_MARKS.issuperset(recipe.split) and not recipe.missing and any(row.cells[2:] for row in rows):
        yield Proposal(recipe.with_shape("chains"))
    if not are_edges and _may_be_numbered(rows):
        is_hinted = is_ragged(rows) and not _has_row_for_each(rows, 1)
        for start, first in product(range(1, min(3, usual_width(rows)) + 1), (0, 1)):
            numbered = recipe.with_shape("numbered")._replace(neighbor=start, first=first)
            yield from _propose_lists(
                sample, numbered, rows, Plausibility.HINTED if is_hinted else Plausibility.UNEXPLAINED
            )


def _has_row_for_each(rows: list[TextRow], column: int) -> bool:
    return len({row.cell(column) for row in rows}) > 0.9 * len(rows)


def _may_be_table(rows: list[TextRow]) -> bool:
    """Whether the rows have one width, and not more columns than edges usually have."""
    return not is_ragged(rows) and len(rows[0].cells) < 7


def _widest(rows: list[TextRow]) -> TextRow:
    return max(rows, key=lambda row: len(row.cells))


def _drops_neighbors(recipe: Recipe, rows: list[TextRow]) -> bool:
    """Whether the rows go on with entries of the ends' kind, and not just with an optional weight."""
    kinds = {kind_of(row.cell(recipe.neighbor)) for row in rows}
    are_like_ends = [kind_of(cell) in kinds for row in rows for cell in row.cells[recipe.neighbor :] if cell]
    is_long = not is_tabular(rows) and len(_widest(rows).cells) > 3
    are_lists = not _may_be_table(rows) and (is_long or _has_row_for_each(rows, recipe.vertex))
    return are_lists and 4 * sum(are_like_ends) >= len(are_like_ends) > 0  # the others may be weights


def _plausibility_as_lists(recipe: Recipe, rows: list[TextRow], sample: TextSample) -> Plausibility | None:
    """How sure it is that all entries after the vertex are its neighbors, if they may be at all."""
    if recipe.word or _widest(rows).is_marked_after(recipe.vertex):
        return Plausibility.SOUND
    if len(_widest(rows).cells) <= recipe.neighbor:
        return None
    if not _has_row_for_each(rows, recipe.vertex):
        return None if is_tabular(rows) else Plausibility.HINTED
    may_be_weights = _may_be_table(rows) and is_number(rows[0].cells[-1])
    is_named_so = sample.suggested_shape == "neighbors"
    return Plausibility.UNEXPLAINED if may_be_weights and not is_named_so else Plausibility.SOUND


def _may_be_numbered(rows: list[TextRow]) -> bool:
    """Whether the rows hold numbers, and do not start with their own."""
    counts_up = is_index([row.cells[0] for row in rows[-8:] if row.cells[1:]])
    are_numbers = is_whole(rows[0].cells[-1]) and all(map(is_number, rows[len(rows) // 2].cells))
    return len(rows) > 2 and are_numbers and not counts_up and not _widest(rows).is_marked_after(1)


def _propose_lists(
    sample: TextSample, recipe: Recipe, rows: list[TextRow], plausibility: Plausibility
) -> Iterator[Proposal]:
    """The lists as they are, and with the position, label or weights that their widest row may have."""
    widest = _widest(rows)
    before, listed = widest.cells[recipe.vertex : recipe.neighbor - 1], widest.cells[recipe.neighbor - 1 :]
    recipe = recipe._replace(coordinates=len(before) > 1 and all(map(is_number, before)))
    yield Proposal(recipe, plausibility)
    if listed and listed[0][:1].isalpha() and is_whole(widest.cell(recipe.vertex)) and is_whole(listed[-1]):
        yield Proposal(recipe._replace(labels=True), plausibility)
    weights = {cell for row in rows for cell in row.cells[recipe.neighbor :: 2] if cell[:1].isdigit()}
    are_paired = sum((len(row.cells) - recipe.neighbor) % 2 for row in rows) > 0.8 * len(rows)
    if weights and (are_paired or not all(map(is_number, listed))):
        rowless = weights - {row.cell(recipe.vertex) for row in rows}
        have_rows = all(
            sample.hidden_lines and is_whole(own) and int(own) <= sample.line_count for own in rowless
        )
        are_vertices = have_rows and len({*widest.marks[1:]}) < 2
        yield Proposal(
            recipe._replace(weights=True), Plausibility.UNEXPLAINED if are_vertices else plausibility
        )
