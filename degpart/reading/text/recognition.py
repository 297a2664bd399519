"""Recognition: propose recipes, and rank them by what the text declares, by convention, and by evidence."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from .account import Account
from .applying import apply
from .declarations import dictated, is_confirmed
from .evidence import RARE, UNUSUAL, bits, bits_without_graph
from .names import is_odd
from .no_graph import is_other_text
from .proposals import Proposal, Standing
from .proposals.layouts import layouts
from .proposals.marks import splittings
from .proposals.preambles import named_tops, tops
from .proposals.refinements import footers, spellings
from .recipe import Recipe
from .sample import Sample
from .splitting import Row

_REFINED = 3
"""So many of the best readings are tried with footers and other spellings."""


class Candidate(NamedTuple):
    """A reading, with what each of the three judges found."""

    account: Account
    is_confirmed: bool
    standing: Standing
    bits: float


def ranked(sample: Sample, is_allowed: Callable[[Account], bool] | None = None) -> list[Candidate]:
    """The readings of a text, the best first. `is_allowed` narrows them to a format that the user named."""
    ways = [Recipe(split=("literal",))] if sample.literal else list(splittings(sample))
    judged: dict[Recipe, Candidate] = {}

    def add(proposals: Iterable[Proposal]) -> list[Candidate]:
        judged.update((own.recipe, _judged(own, sample)) for own in proposals if own.recipe not in judged)
        ranking = _in_order([*judged.values()])
        return _narrowed(ranking, is_allowed) if is_allowed else ranking

    best = add(Proposal(own, top=Standing.DICTATED) for way in ways for own in dictated(sample, way))
    if not best:
        proposals = [own for way in ways for own in _proposals(sample, way, is_named=bool(is_allowed))]
        best = add(own for own in proposals if own.layout < Standing.UNEXPLAINED)
        # The unexplained ones can only be offered, and so only with the marks that won.
        best = add(own for own in proposals if is_allowed or own.recipe.marks == best[0].account.recipe.marks)
    for refine in (spellings, footers, spellings):
        fit = [own for own in best if is_allowed or own.standing < Standing.UNEXPLAINED]
        leaders = fit[:_REFINED] + sorted(fit, key=lambda own: own.bits)[:_REFINED]
        best = add(Proposal(new, top=own.standing) for own in leaders for new in refine(sample, own.account))
    if best and _is_shorter_without_graph(best, map(sample.filled, ways)):
        best[0] = best[0]._replace(standing=Standing.NO_GRAPH)
    return best


def _is_shorter_without_graph(ranking: list[Candidate], splits: Iterable[list[Row]]) -> bool:
    """Evidence has no say if the text confirms its graph, or a plain reading holds its names together."""
    best, names = ranking[0], ranking[0].account.uses
    is_plain = best.standing == Standing.SOUND and not any(map(is_odd, names))
    if best.is_confirmed or (is_plain and best.account.size > 0.9 * len(names)):
        return False
    return min(map(bits_without_graph, splits)) < min(own.bits for own in ranking)


def _proposals(sample: Sample, way: Recipe, is_named: bool) -> Iterator[Proposal]:
    """The name of a format may ask for what nothing in the text suggests."""
    unlikely = [way, way.with_shape("matrix")] if is_named else [way]
    for top in (*tops(sample, way), *(named_tops(sample, way) if is_named else ())):
        yield from (own._replace(top=top.standing) for own in layouts(sample, top.recipe, top.rows_below))
        if is_named:
            unlikely += top.recipe, top.recipe.with_shape("neighbors"), top.recipe._replace(neighbor=3)
            unlikely.append(top.recipe._replace(vertex=2, neighbor=3))
    yield from (Proposal(recipe, top=Standing.UNEXPLAINED) for recipe in unlikely)


def _judged(proposal: Proposal, sample: Sample) -> Candidate:
    recipe, layout, top = proposal
    account = apply(recipe, sample.rows(recipe), sample.lines, is_sample=True)
    cost = bits(account) - (RARE if recipe.shape == sample.suggested_shape else 0)
    if top == Standing.DICTATED:
        return Candidate(account, True, top, cost)
    if is_other_text(account):
        words = max(account.uses.total(), account.width)
        return Candidate(account, False, Standing.NO_GRAPH, cost + 2 * RARE + UNUSUAL * words)
    has_row_for_each = recipe.shape == "neighbors" or recipe.listed
    if has_row_for_each and 0 < account.wrong_counts == len(account.counts):
        top = Standing.UNEXPLAINED  # the number on top is rather a vertex without neighbors, or a title
    standing = top if account.is_mirrored else max(layout, top)  # mirrored rows are a reason for any layout
    may_be_taken = standing < Standing.UNEXPLAINED
    return Candidate(account, may_be_taken and is_confirmed(account, sample), standing, cost)


def _in_order(candidates: list[Candidate]) -> list[Candidate]:
    """The best first. Evidence says where the entries end, and then the three judges say what they are."""
    by_bits = sorted(candidates, key=lambda own: own.bits)

    def rank(own: Candidate) -> tuple[bool, bool, Standing]:
        return own.account.recipe.marks != by_bits[0].account.recipe.marks, not own.is_confirmed, own.standing

    return sorted(by_bits, key=rank)


def _narrowed(ranking: list[Candidate], is_allowed: Callable[[Account], bool]) -> list[Candidate]:
    """If a format's name rules out the best reading, evidence chooses among those that skip no more."""
    allowed = [own for own in ranking if is_allowed(own.account)]
    if not allowed or allowed[0] is ranking[0]:
        return allowed
    top = ranking[0].account.first_row.line
    return sorted(allowed, key=lambda own: (not own.account.size, own.account.first_row.line > top, own.bits))
