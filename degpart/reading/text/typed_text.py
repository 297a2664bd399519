"""A typed text, read by the recipe that is given or by the one that recognition ranks first."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..draft import Draft
from ..lines import opening
from ..numbers import is_whole
from ..refusals import Broken
from . import brackets, reporting
from .account import Account
from .alternatives import close_calls, rivals
from .applying import apply
from .banners import Bare
from .bulk_splitting import all_rows
from .no_graph import objection, why_no_graph
from .proposals import Standing
from .recipe import LINKS, Recipe
from .recognition import ranked
from .sample import Sample


def _is_edge_list(account: Account, **choices: int) -> bool:
    recipe = account.recipe
    is_plain = recipe.shape == "edges" and not recipe.counts and not recipe.listed
    return is_plain and all(getattr(recipe, name) == value for name, value in choices.items())


def _is_adjacency_list(account: Account) -> bool:
    """With one mark throughout, all that follows a vertex is its neighbors."""
    recipe = account.recipe
    if "literal" in recipe.split:
        return True
    is_plain = recipe.neighbor == 2 and not (recipe.weights or recipe.labels)
    return recipe.shape == "neighbors" and (is_plain or len(recipe.split) > 1)


def _in_columns(u: int, v: int) -> Callable[[Account], bool]:
    return lambda account: _is_edge_list(account, vertex=u, neighbor=v)


FAMILIES: dict[str, Callable[[Account], bool]] = {
    "edge list": lambda a: _is_edge_list(a) and not any(is_whole(str(row)) for row in a.skipped),
    "edge list with header": lambda a: (
        _is_edge_list(a) and any(row.cells[1:] and row.line <= a.recipe.skip for row in a.skipped)
    ),
    "edge list without header": lambda a: _is_edge_list(a, skip=0, footer=0),
    **{f"edges in columns {u} and {v}": _in_columns(u, v) for u, v in ((1, 2), (1, 3), (2, 3))},
    "counted edge list": lambda a: a.recipe.shape == "edges" and bool(a.recipe.counts),
    "dashed edges": lambda a: not LINKS.isdisjoint(a.recipe.split) and not a.is_list,
    "bracketed list": lambda a: True,
    "adjacency list": _is_adjacency_list,
    "adjacency matrix": lambda a: a.recipe.shape == "matrix",
}
"""The names of formats. Each allows some recipes, and recognition chooses among those."""
_STRICT = (None, "counted edge list", "adjacency matrix")
"""Any other choice is taken at its word: a row that does not fit is only told."""


@dataclass
class Found:
    format: str
    drafts: Sequence[Draft]
    account: Account | None = None
    """Of a text that was read by a recipe."""
    rivals: list[Recipe] = field(default_factory=list)
    """The next best recipes that give other graphs."""


def read_typed(bare: Bare, suffix: str, chosen: Recipe | str | None) -> Found:
    text = bare.text
    if not opening(text, 1):
        raise Broken(None, "there is no graph here: all lines are blank or comments")
    with _closest_is(Recipe(split=("literal",))):
        literal = brackets.content(bare) if _is_literal(text, chosen) else []
    if isinstance(literal, Draft):
        return Found("bracketed list", [bare.settle(literal)])
    sample = Sample(bare, suffix, literal)
    ranking = ranked(sample, FAMILIES[chosen] if isinstance(chosen, str) else None)
    if not ranking:
        raise Broken(None, f"this text cannot be read as {chosen}")
    best, is_headed = ranking[0].account, ranking[0].standing == Standing.DICTATED
    if isinstance(chosen, Recipe):
        best = apply(chosen, sample.rows(chosen), sample.lines, is_sample=True)
    with _closest_is(recipe := best.recipe):
        if not chosen and ranking[0].standing >= Standing.UNEXPLAINED:
            raise why_no_graph(best, text)
        heading = [cell for row in best.skipped for cell in row.cells]
        rows = sample.literal_rows(recipe) if literal else all_rows(text, recipe, best.width, heading)
        account = apply(recipe, rows, sample.lines)
        if chosen in _STRICT and (refusal := objection(account, is_headed)):
            raise refusal
        if not account.drafts[0].index:
            raise Broken(None, "read this way, the text has no vertex")
        others = rivals(best, ranking)
        offers = [] if chosen else close_calls(ranking[0], others)
        for draft in account.drafts:
            doubts = reporting.doubts(account, draft, text, is_vouched=is_headed or bool(literal))
            draft.guesses[:0] = [*offers, *doubts]
            reporting.note_omissions(account, draft)
            bare.settle(draft)
    format = chosen if isinstance(chosen, str) else recipe.format
    return Found(format, account.drafts, account, [rival.account.recipe for rival in others])


@contextmanager
def _closest_is(recipe: Recipe) -> Iterator[None]:
    try:
        yield
    except Broken as refusal:
        refusal.recipe = str(recipe)
        raise


def _is_literal(text: str, chosen: Recipe | str | None) -> bool:
    if isinstance(chosen, Recipe):
        return "literal" in chosen.split
    may_be = chosen in (None, "adjacency list")
    return chosen == "bracketed list" or (may_be and brackets.looks_like_brackets(opening(text)))
