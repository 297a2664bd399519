"""The other graphs that a text might hold, and when one is close enough to be offered."""

from ...graphs.wording import joined, quoted
from ..draft import Guess
from .account import COUNT, ENTRY, HEADING, LISTED, NEIGHBOR, VERTEX, Account
from .proposals import FEW_ROWS, Standing
from .recognition import Candidate
from .splitting import Row

CLEAR = 10
"""A recipe that is shorter by so many bits is a thousand times as likely, and is taken in silence."""
CHANCE = 3
"""The bits in each row that a departure from convention may save by chance."""
_MEANINGS = {
    HEADING: "a title or footer",
    COUNT: "the size of the graph",
    LISTED: "a list of vertices",
    ENTRY: "a row of a matrix",
}


def rivals(taken: Account, ranking: list[Candidate]) -> list[Candidate]:
    """The best recipe for each other graph."""
    graphs: dict[object, Candidate] = {}
    for candidate in ranking[:30]:
        if candidate.account.draft.ends and not candidate.account.faults:
            graphs.setdefault(_graph_of(candidate.account), candidate)
    graphs.pop(_graph_of(taken), None)
    return list(graphs.values())


def _graph_of(account: Account) -> object:
    draft = account.drafts[0]
    names = list(draft.index)
    edges = frozenset(frozenset((names[u], names[v])) for u, v in draft.preview(draft.listed) if u != v)
    return frozenset(names), account.unnamed, edges


def close_calls(taken: Candidate, others: list[Candidate]) -> list[str]:
    """A warning if a person would hesitate, with the other reading if there is one."""
    is_unsound = taken.standing > Standing.SOUND and not taken.is_confirmed
    if not is_unsound:
        others = sorted((other for other in others if _is_close(other, taken)), key=lambda other: other.bits)
    if others:
        return [Guess(_contrast(taken.account, others[0].account), str(others[0].account.recipe))]
    return ["Little in this text speaks for a graph. Check that it is one."] if is_unsound else []


def _is_close(other: Candidate, taken: Candidate) -> bool:
    """Whether a person would hesitate: by the counts that the text declares, or else by the evidence."""
    ours, rows = taken.account, len(taken.account.body)
    if taken.is_confirmed and not other.is_confirmed:
        return other.standing < taken.standing and rows < FEW_ROWS
    if ours.is_list and ours.recipe.counts == "n" and ours.unnamed and not ours.unseen:
        return other.standing == Standing.SOUND  # a list has a row for each vertex, as a rule
    if ours.wrong_counts and len(other.account.counts) > 1 and not other.account.wrong_counts:
        return True
    margin = -CLEAR - CHANCE * rows if other.standing >= Standing.UNEXPLAINED else CLEAR
    return other.bits < taken.bits + margin and _likeness(other.account) >= _likeness(ours)


def _likeness(account: Account) -> tuple[bool, bool]:
    """What makes a graph look right at a glance: its rows mirror each other, and it is not all stars."""
    return account.is_mirrored, not account.draft.is_stars()


def _contrast(taken: Account, other: Account) -> str:
    """The first line that two readings take differently."""
    ours, theirs = _meanings(taken), _meanings(other)
    for line, (row, meaning) in ours.items():
        if line in theirs and theirs[line][1] != meaning:
            otherwise = f"If it is {theirs[line][1]}, choose “{other.recipe}”."
            return f"Line {line}, {quoted(row)}, was taken as {meaning}. {otherwise}"
    return f"The text can also be read as “{other.recipe}”."


def _meanings(account: Account) -> dict[int, tuple[Row, str]]:
    found: dict[int, tuple[Row, str]] = {}
    for row, roles in sorted(account.rows, key=lambda noted: noted[0].line):
        found.setdefault(row.line, (row, _meaning(row, roles, is_path=account.recipe.shape == "chains")))
    return found


def _meaning(row: Row, roles: str, is_path: bool) -> str:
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
