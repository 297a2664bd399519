"""Finds the other graphs that a typed text might hold, and warns if one is nearly as likely as the one taken.

A *candidate* is a parse of the text by one recipe, with its scores. Fewer bits mean stronger evidence.
"""

from ...wording import joined, quoted
from ..draft import Guess
from .parse import Parse
from .proposals import FEW_ROWS, Plausibility
from .recognition import Candidate
from .roles import COUNT, ENTRY, HEADING, LISTED, NEIGHBOR, VERTEX
from .rows import TextRow

CLEAR_LEAD_BITS = 10
"""A recipe that is shorter by this many bits is a thousand times as likely, and is taken in silence."""
CHANCE_BITS_PER_ROW = 3
"""The bits in each row that a departure from convention may save by chance."""
_MAX_CANDIDATES_COMPARED = 30
_ROW_DESCRIPTIONS = {
    HEADING: "a title or footer",
    COUNT: "the size of the graph",
    LISTED: "a list of vertices",
    ENTRY: "a row of a matrix",
}
"""How a warning describes a row in which an entry has this role."""


def find_alternatives(taken: Parse, ranking: list[Candidate]) -> list[Candidate]:
    """Return the best candidate for each graph other than the one taken."""
    by_graph: dict[object, Candidate] = {}
    for candidate in ranking[:_MAX_CANDIDATES_COMPARED]:
        if candidate.parse.draft.ends and not candidate.parse.errors:
            by_graph.setdefault(_graph_key(candidate.parse), candidate)
    by_graph.pop(_graph_key(taken), None)
    return list(by_graph.values())


def _graph_key(parse: Parse) -> object:
    """Return a value that is equal for two parses exactly if their first graphs are."""
    draft = parse.drafts[0]
    names = list(draft.index)
    edges = frozenset(
        frozenset((names[u], names[v])) for u, v in draft.first_edges(draft.listed_count) if u != v
    )
    return frozenset(names), parse.unnamed_vertices, edges


def ambiguity_warnings(taken: Candidate, others: list[Candidate]) -> list[str]:
    """Return a warning if a person would hesitate, which offers the other reading if there is one."""
    is_weak = taken.plausibility < Plausibility.SOUND and not taken.is_confirmed
    if not is_weak:
        others = sorted((other for other in others if _is_close(other, taken)), key=lambda other: other.bits)
    if others:
        return [Guess(_describe_difference(taken.parse, others[0].parse), str(others[0].parse.recipe))]
    return ["Little in this text speaks for a graph. Check that it is one."] if is_weak else []


def _is_close(other: Candidate, taken: Candidate) -> bool:
    """Whether a person would hesitate: by the counts that the text declares, or else by the evidence."""
    if taken.is_confirmed and not other.is_confirmed:
        return other.plausibility > taken.plausibility and len(taken.parse.body) < FEW_ROWS
    if _has_declared_vertices_without_rows(taken.parse):
        return other.plausibility == Plausibility.SOUND
    if taken.parse.wrong_counts and len(other.parse.counts) > 1 and not other.parse.wrong_counts:
        return True
    return _is_close_by_evidence(other, taken)


def _has_declared_vertices_without_rows(parse: Parse) -> bool:
    """Whether n alone adds vertices to lists of neighbors, which as a rule have a row for each vertex."""
    is_whole_list = parse.is_neighbor_list and not parse.hidden_rows
    return is_whole_list and parse.recipe.counts == "n" and parse.unnamed_vertices != 0


def _is_close_by_evidence(other: Candidate, taken: Candidate) -> bool:
    """Whether the other is not clearly longer, or, if there is no reason for it, is clearly shorter."""
    if other.plausibility.may_be_taken:
        margin = CLEAR_LEAD_BITS
    else:
        margin = -CLEAR_LEAD_BITS - CHANCE_BITS_PER_ROW * len(taken.parse.body)
    return other.bits < taken.bits + margin and _visible_merits(other.parse) >= _visible_merits(taken.parse)


def _visible_merits(parse: Parse) -> tuple[bool, bool]:
    """Return what makes a graph look right at a glance: its rows mirror each other, it is not all stars."""
    return parse.is_mirrored, not parse.draft.is_star_forest()


def _describe_difference(taken: Parse, other: Parse) -> str:
    """Word a warning on the first line that two parses take differently."""
    ours, theirs = _describe_lines(taken), _describe_lines(other)
    for line, (row, description) in ours.items():
        if line in theirs and theirs[line][1] != description:
            otherwise = f"If it is {theirs[line][1]}, choose “{other.recipe}”."
            return f"Line {line}, {quoted(row)}, was taken as {description}. {otherwise}"
    return f"The text can also be read as “{other.recipe}”."


def _describe_lines(parse: Parse) -> dict[int, tuple[TextRow, str]]:
    """Return the first row of each line with a phrase for what it was taken as, in the order of the text."""
    described: dict[int, tuple[TextRow, str]] = {}
    for row, roles in sorted(parse.rows, key=lambda recorded: recorded[0].line):
        described.setdefault(
            row.line, (row, _describe_row(row, roles, is_path=parse.recipe.shape == "chains"))
        )
    return described


def _describe_row(row: TextRow, roles: str, is_path: bool) -> str:
    for role, description in _ROW_DESCRIPTIONS.items():
        if role in roles:
            return description
    vertices, neighbors = _quoted_entries(row, roles, VERTEX), _quoted_entries(row, roles, NEIGHBOR)
    if not neighbors:
        return f"the vertex {vertices[0]}" if vertices else "no edge"
    if is_path and len(neighbors) > 1:
        return "a path"
    listed = joined(neighbors, at_most=4)
    return f"{vertices[0]} joined to {listed}" if vertices else f"the neighbors {listed}"


def _quoted_entries(row: TextRow, roles: str, wanted: str) -> list[str]:
    return [quoted(cell) for cell, role in zip(row.cells, roles, strict=True) if cell and role == wanted]
