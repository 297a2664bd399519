"""Adjacency lists: each row is a vertex and its neighbors, or only the neighbors."""

from collections.abc import Sequence

from ..draft import Draft, Guess
from ..numbers import is_number, is_whole
from ..refusals import Broken, check_size
from .names import is_sentence, shape
from .table import SPACES, Row, Table


def looks_like_bare_list(table: Table) -> bool:
    """Each row starts with a new vertex, and what stands past the second column are vertices too."""
    rows = [row.cells for row in table.head]
    heads, further = {cells[0] for cells in rows}, {cell for cells in rows for cell in cells[2:]}
    if len(heads - {""}) < len(rows) or not further or len(rows) < 2:
        return False
    widths, seconds = {len(cells) for cells in rows}, {cells[1] for cells in rows if cells[1:]}
    if len(widths) == 1:
        pairs = {(cells[0], cell) for cells in rows for cell in cells[1:]}
        return all((v, u) in pairs and u != v for u, v in pairs)
    if all(map(is_number, further)):
        are_vertices = all(map(is_whole, further)) and 2 * sum(map(is_whole, heads)) > len(heads)
        return further | seconds <= heads or (len(widths) > 2 and are_vertices)
    reached = heads & (further | seconds)
    if 2 * sum(is_sentence(" ".join(cells)) for cells in rows) >= len(rows):
        return further <= heads or 5 * len(reached) >= 4 * (len(heads) - 1) > 4
    are_alike = {*map(shape, further - {""})} <= {*map(shape, heads | seconds)}
    is_clear = table.separator != SPACES or 2 * len(reached) >= len(heads) - 1 > 0
    return 2 * len(further & (heads | seconds)) >= len(further) or (
        are_alike and is_clear and len(widths) > 2
    )


def read_bare_list(table: Table) -> Draft:
    check_size(table.length)
    draft = from_rows(list(table.rows()))
    taken = "Each row was taken as a vertex and its neighbors"
    draft.guesses.append(Guess.between(taken, "it is one edge", "edge list"))
    return draft


def by_position(rows: Sequence[Row]) -> Draft | None:
    """Row i lists the neighbors of i, counted from 0 or 1, if every edge is then listed at both its ends."""
    for first in (0, 1) if len(rows) > 3 or any(len(row.cells) != 2 for row in rows) else ():
        named = [Row(line, [str(i), *cells]) for i, (line, cells) in enumerate(rows, first)]
        pairs = [(u, v) for _, (u, *others) in named for v in others]
        if len(listed := set(pairs)) == len(pairs) > 0 and all(u != v and (v, u) in listed for u, v in pairs):
            draft = from_rows(named)
            draft.guesses.append(f"Row i was taken as the neighbors of vertex i, counted from {first}.")
            return draft
    return None


def from_rows(rows: Sequence[Row]) -> Draft:
    draft = Draft()
    for row in rows:
        if not row.cells[0]:
            raise Broken(row.line, "the row does not start with a vertex")
        draft.add_vertex(row.cells[0])
    endings = {row.cells[-1] for row in rows}
    is_closed = endings in ({"0"}, {"-1"}) and endings.isdisjoint(draft.index)
    if is_closed := is_closed and len(rows) > 1 and max(len(row.cells) for row in rows) > 2:
        draft.guesses.append(
            f"The {endings.pop()} that ends every row was taken as an end mark, not as a vertex."
        )
    for _, (u, *neighbors) in rows:
        for v in filter(None, neighbors[: -1 if is_closed else None]):
            draft.add_edge(u, v)
    draft.expect_both_directions()
    heads = len({row.cells[0] for row in rows})
    if heads == len(rows) < len(draft.index):
        inner = [(u, v) for u, v in draft.preview(draft.listed) if max(u, v) < heads]
        draft.lacks_rows = len(inner) > 3 and {(v, u) for u, v in inner} == set(inner)
    draft.guesses += ["Some vertices have no row of their own. The text may be cut short."] * draft.lacks_rows
    return draft
