"""A typed text, read by the recipe that is given or by the one that recognition ranks first."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..draft import Draft
from ..lines import first_lines
from ..numbers import is_whole
from ..refusals import Broken
from . import brackets, reporting
from .account import Parse
from .alternatives import ambiguity_warnings, find_alternatives
from .applying import apply_recipe
from .bulk_splitting import all_rows
from .no_graph import find_refusal, no_graph_error
from .proposals import Plausibility
from .recipe import LINK_MARKS, Recipe
from .recognition import rank_parses
from .sample import TextSample
from .unwrapped_text import UnwrappedText


def _is_edge_list(parse: Parse, **choices: int) -> bool:
    recipe = parse.recipe
    is_plain = recipe.shape == "edges" and not recipe.counts and not recipe.listed
    return is_plain and all(getattr(recipe, name) == value for name, value in choices.items())


def _is_adjacency_list(parse: Parse) -> bool:
    """With one mark throughout, all that follows a vertex is its neighbors."""
    recipe = parse.recipe
    if "literal" in recipe.split:
        return True
    is_plain = recipe.neighbor == 2 and not (recipe.weights or recipe.labels)
    return recipe.shape == "neighbors" and (is_plain or len(recipe.split) > 1)


def _in_columns(u: int, v: int) -> Callable[[Parse], bool]:
    return lambda parse: _is_edge_list(parse, vertex=u, neighbor=v)


TYPED_FORMATS: dict[str, Callable[[Parse], bool]] = {
    "edge list": lambda a: _is_edge_list(a) and not any(is_whole(str(row)) for row in a.skipped),
    "edge list with header": lambda a: (
        _is_edge_list(a) and any(row.cells[1:] and row.line <= a.recipe.skip for row in a.skipped)
    ),
    "edge list without header": lambda a: _is_edge_list(a, skip=0, footer=0),
    **{f"edges in columns {u} and {v}": _in_columns(u, v) for u, v in ((1, 2), (1, 3), (2, 3))},
    "counted edge list": lambda a: a.recipe.shape == "edges" and bool(a.recipe.counts),
    "dashed edges": lambda a: not LINK_MARKS.isdisjoint(a.recipe.split) and not a.is_neighbor_list,
    "bracketed list": lambda a: True,
    "adjacency list": _is_adjacency_list,
    "adjacency matrix": lambda a: a.recipe.shape == "matrix",
}
"""The names of formats. Each allows some recipes, and recognition chooses among those."""
_STRICT_CHOICES = (None, "counted edge list", "adjacency matrix")
"""Any other choice is taken at its word: a row that does not fit is only told."""


@dataclass
class FoundGraphs:
    format: str
    drafts: Sequence[Draft]
    account: Parse | None = None
    """Of a text that was read by a recipe."""
    rivals: list[Recipe] = field(default_factory=list)
    """The next best recipes that give other graphs."""


def read_typed(unwrapped: UnwrappedText, suffix: str, chosen: Recipe | str | None) -> FoundGraphs:
    text = unwrapped.text
    if not first_lines(text, 1):
        raise Broken(None, "there is no graph here: all lines are blank or comments")
    with _refusals_naming(Recipe(split=("literal",))):
        literal = brackets.read_literal(unwrapped) if _is_literal(text, chosen) else []
    if isinstance(literal, Draft):
        return FoundGraphs("bracketed list", [unwrapped.apply_to(literal)])
    sample = TextSample(unwrapped, suffix, literal)
    ranking = rank_parses(sample, TYPED_FORMATS[chosen] if isinstance(chosen, str) else None)
    if not ranking:
        raise Broken(None, f"this text cannot be read as {chosen}")
    best, is_headed = ranking[0].parse, ranking[0].plausibility == Plausibility.DICTATED
    if isinstance(chosen, Recipe):
        best = apply_recipe(chosen, sample.rows(chosen), sample.line_count, is_sample=True)
    with _refusals_naming(recipe := best.recipe):
        if not chosen and ranking[0].plausibility >= Plausibility.UNEXPLAINED:
            raise no_graph_error(best, text)
        heading = [cell for row in best.skipped for cell in row.cells]
        rows = sample.literal_rows(recipe) if literal else all_rows(text, recipe, best.width, heading)
        parse = apply_recipe(recipe, rows, sample.line_count)
        if chosen in _STRICT_CHOICES and (refusal := find_refusal(parse, is_headed)):
            raise refusal
        if not parse.drafts[0].index:
            raise Broken(None, "read this way, the text has no vertex")
        others = find_alternatives(best, ranking)
        offers = [] if chosen else ambiguity_warnings(ranking[0], others)
        for draft in parse.drafts:
            doubts = reporting.find_doubts(parse, draft, text, is_vouched=is_headed or bool(literal))
            draft.guesses[:0] = [*offers, *doubts]
            reporting.note_omissions(parse, draft)
            unwrapped.apply_to(draft)
    format = chosen if isinstance(chosen, str) else recipe.format
    return FoundGraphs(format, parse.drafts, parse, [rival.parse.recipe for rival in others])


@contextmanager
def _refusals_naming(recipe: Recipe) -> Iterator[None]:
    try:
        yield
    except Broken as refusal:
        refusal.recipe = str(recipe)
        raise


def _is_literal(text: str, chosen: Recipe | str | None) -> bool:
    if isinstance(chosen, Recipe):
        return "literal" in chosen.split
    may_be = chosen in (None, "adjacency list")
    return chosen == "bracketed list" or (may_be and brackets.looks_like_brackets(first_lines(text)))
