"""Recognition in three steps: propose recipes, weigh each on a sample, and take the best."""

from collections.abc import Callable, Iterable
from math import inf
from typing import NamedTuple

from .account import Account
from .applying import apply
from .evidence import ABSURD, bits, bits_without_graph
from .proposals.layouts import headed, layouts, plain_layouts
from .proposals.leftovers import footers, spellings
from .proposals.marks import splittings
from .proposals.tops import title_ends, tops
from .recipe import Recipe
from .sample import Sample


class Candidate(NamedTuple):
    bits: float
    account: Account


class Ranking(NamedTuple):
    candidates: list[Candidate]
    """The best first."""
    no_graph: float
    """The bits for the text if it holds no graph. A heading that names the two ends rules that out."""


def ranked(sample: Sample, bonus: Callable[[Account], float], is_named: bool = False) -> Ranking:
    """Trying every combination of choices would take seconds, so only the leading recipes are varied."""
    weighed: dict[Recipe, Candidate] = {}

    def weigh(recipes: Iterable[Recipe]) -> list[Candidate]:
        for recipe in recipes:
            if recipe not in weighed:
                account = apply(recipe, sample.rows(recipe), sample.lines, is_sample=True)
                weighed[recipe] = Candidate(bits(account) - bonus(account), account)
        return sorted(weighed.values(), key=lambda candidate: candidate.bits)

    ways = [Recipe(split=("literal",))] if sample.literal else list(splittings(sample))
    best, no_graph = weigh(recipe for way in ways for recipe in headed(sample, way)), inf
    if not best or bonus(best[0].account) < 0:
        no_graph = min(bits_without_graph(sample.rows(way)) for way in ways)
        weigh(recipe for way in ways if is_named for recipe in plain_layouts(sample, way))
        below_titles = [way._replace(skip=title_ends(sample, way)[-1]) for way in ways]
        weigh(
            recipe
            for way in ways
            for recipe in layouts(sample, way)
            if recipe.shape in ("matrix", "numbered")
        )
        best = weigh(recipe for way in below_titles for recipe in layouts(sample, way))
        best = weigh(recipe for account in _leaders(best) for recipe in tops(sample, account))
        best = weigh(recipe for _, account in best[:1] for recipe in layouts(sample, account.recipe))
    for vary in (spellings, footers, spellings):
        best = weigh(recipe for account in _leaders(best) for recipe in vary(sample, account))
    return Ranking(best, no_graph)


def _leaders(ranking: list[Candidate]) -> list[Account]:
    """The best three, and the best of each shape that other titles or footers might still bring ahead."""
    close = [
        account for cost, account in ranking if cost < ranking[0].bits + abs(ranking[0].bits) / 2 + 2 * ABSURD
    ]
    of_each_shape = {account.recipe.shape: account for account in reversed(close)}
    return [*close[:3], *of_each_shape.values()]
