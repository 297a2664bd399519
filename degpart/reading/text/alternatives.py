"""The other graphs that a text might hold, and when one is close enough to be offered."""

from ...graphs.wording import joined, quoted
from ..draft import Guess
from .account import COUNT, ENTRY, HEADING, LISTED, NEIGHBOR, VERTEX, Parse
from .proposals import FEW_ROWS, Plausibility
from .recognition import Candidate
from .rows import TextRow

CLEAR_LEAD_BITS = 10
"""A recipe that is shorter by so many bits is a thousand times as likely, and is taken in silence."""
CHANCE_BITS_PER_ROW = 3
"""The bits in each row that a departure from convention may save by chance."""
_MEANINGS = {
    HEADING: "a title or footer",
    COUNT: "the size of the graph",
    LISTED: "a list of vertices",
    ENTRY: "a row of a matrix",
}


def find_alternatives(taken: Parse, ranking: list[Candidate]) -> list[Candidate]:
    """The best recipe for each other graph."""
    graphs: dict[object, Candidate] = {}
    for candidate in ranking[:30]:
        if candidate.parse.draft.ends and not candidate.parse.errors:
            graphs.setdefault(_graph_of(candidate.parse), candidate)
    graphs.pop(_graph_of(taken), None)
    return list(graphs.values())


def _graph_of(parse: Parse) -> object:
    draft = parse.drafts[0]
    names = list(draft.index)
    edges = frozenset(
        frozenset((names[u], names[v])) for u, v in draft.first_edges(draft.listed_count) if u != v
    )
    return frozenset(names), parse.unnamed_vertices, edges


def ambiguity_warnings(taken: Candidate, others: list[Candidate]) -> list[str]:
    """A warning if a person would hesitate, with the other reading if there is one."""
    is_unsound = taken.plausibility > Plausibility.SOUND and not taken.is_confirmed
    if not is_unsound:
        others = sorted((other for other in others if _is_close(other, taken)), key=lambda other: other.bits)
    if others:
        return [Guess(_describe_difference(taken.parse, others[0].parse), str(others[0].parse.recipe))]
    return ["Little in this text speaks for a graph. Check that it is one."] if is_unsound else []


def _is_close(other: Candidate, taken: Candidate) -> bool:
    """Whether a person would hesitate: by the counts that the text declares, or else by the evidence."""
    ours, rows = taken.parse, len(taken.parse.body)
    if taken.is_confirmed and not other.is_confirmed:
        return other.plausibility < taken.plausibility and rows < FEW_ROWS
    if ours.is_neighbor_list and ours.recipe.counts == "n" and ours.unnamed_vertices and not ours.hidden_rows:
        return other.plausibility == Plausibility.SOUND  # a list has a row for each vertex, as a rule
    if ours.wrong_counts and len(other.parse.counts) > 1 and not other.parse.wrong_counts:
        return True
    margin = (
        -CLEAR_LEAD_BITS - CHANCE_BITS_PER_ROW * rows
        if other.plausibility >= Plausibility.UNEXPLAINED
        else CLEAR_LEAD_BITS
    )
    return other.bits < taken.bits + margin and _visible_merits(other.parse) >= _visible_merits(ours)


def _visible_merits(parse: Parse) -> tuple[bool, bool]:
    """What makes a graph look right at a glance: its rows mirror each other, and it is not all stars."""
    return parse.is_mirrored, not parse.draft.is_star_forest()


def _describe_difference(taken: Parse, other: Parse) -> str:
    """The first line that two readings take differently."""
    ours, theirs = _describe_lines(taken), _describe_lines(other)
    for line, (row, meaning) in ours.items():
        if line in theirs and theirs[line][1] != meaning:
            otherwise = f"If it is {theirs[line][1]}, choose “{other.recipe}”."
            return f"Line {line}, {quoted(row)}, was taken as {meaning}. {otherwise}"
    return f"The text can also be read as “{other.recipe}”."


def _describe_lines(parse: Parse) -> dict[int, tuple[TextRow, str]]:
    found: dict[int, tuple[TextRow, str]] = {}
    for row, roles in sorted(parse.rows, key=lambda noted: noted[0].line):
        found.setdefault(row.line, (row, _describe_row(row, roles, is_path=parse.recipe.shape == "chains")))
    return found


def _describe_row(row: TextRow, roles: str, is_path: bool) -> str:
    if fixed := [meaning for role, meaning in _MEANINGS.items() if role in roles]:
        return fixed[0]
    named = [(quoted(cell), role) for cell, role in zip(row.cells, roles, strict=True) if cell]
    own, others = ([name for name, role in named if role == wanted] for wanted in (VERTEX, NEIGHBOR))
    if not others:
        return f"the vertex {own[0]}" if own else "no edge"
    if is_path and others[1:]:
        return "a path"
    listed = joined(others if len(others) < 5 else [*others[:3], f"{len(others) - 3:,} more"])
    return f"{own[0]} joined to {listed}" if own else f"the neighbors {listed}"
