"""The other graphs that a text might hold, and when one is close enough to be offered."""

from math import inf

from ...graphs.wording import joined, quoted
from ..draft import Guess
from .account import COUNT, ENTRY, HEADING, LISTED, NEIGHBOR, VERTEX, Account
from .recipe import Recipe
from .recognition import Candidate, Ranking
from .splitting import Row

CLEAR = 10
"""A recipe that is shorter by so many bits is a thousand times as likely, and is taken in silence."""
FEW_ROWS = 6
"""So few prove little: if they also make plain edges, that reading is offered."""
_MEANINGS = {
    HEADING: "a title or footer",
    COUNT: "the size of the graph",
    LISTED: "a list of vertices",
    ENTRY: "a row of a matrix",
}


def rivals(taken: Account, ranking: Ranking) -> list[Candidate]:
    """The best recipe for each other graph."""
    graphs: dict[object, Candidate] = {}
    for candidate in ranking.candidates[:30]:
        if candidate.account.draft.ends and not candidate.account.faults:
            graphs.setdefault(_graph_of(candidate.account), candidate)
    graphs.pop(_graph_of(taken), None)
    return list(graphs.values())


def _graph_of(account: Account) -> object:
    draft = account.drafts[0]
    names = list(draft.index)
    edges = frozenset(frozenset((names[u], names[v])) for u, v in draft.preview(draft.listed) if u != v)
    return frozenset(names), account.unnamed, edges


def close_calls(ranking: Ranking, others: list[Candidate]) -> list[str]:
    least, taken = ranking.candidates[0]
    is_unproven = len(taken.rows) <= FEW_ROWS and ranking.no_graph < inf and taken.recipe.shape != "matrix"
    plain = [other for _, other in others if is_unproven and _is_plain(other, taken.recipe)]
    if close := plain or [other for cost, other in others if cost < least + CLEAR]:
        return [Guess(_contrast(taken, close[0]), str(close[0].recipe))]
    is_faint = ranking.no_graph < least + CLEAR and len(taken.rows) > 1
    return ["Little in this text speaks for a graph. Check that it is one."] if is_faint else []


def _is_plain(account: Account, like: Recipe) -> bool:
    """Each row is an edge of its own, at the one mark that the other recipe has too."""
    marks, draft = like.split + like.end, account.draft
    return len(marks) == 1 and account.recipe == Recipe(split=marks) and draft.listed == draft.size() > 1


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
