"""Recognition: propose recipes, and rank them by what the text declares, by convention, and by evidence."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from .account import Parse
from .applying import apply_recipe
from .declarations import dictated_recipes, is_confirmed
from .evidence import RARE_BITS, UNUSUAL_BITS, bits_without_graph, parse_bits
from .names import is_unlikely_name
from .no_graph import looks_like_other_text
from .proposals import Plausibility, Proposal
from .proposals.layouts import propose_layouts
from .proposals.marks import propose_splittings
from .proposals.preambles import preambles_for_named_format, propose_preambles
from .proposals.refinements import propose_footers, propose_spellings
from .recipe import Recipe
from .rows import TextRow
from .sample import TextSample

_MAX_REFINED = 3
"""So many of the best readings are tried with footers and other spellings."""


class Candidate(NamedTuple):
    """A reading, with what each of the three judges found."""

    parse: Parse
    is_confirmed: bool
    plausibility: Plausibility
    bits: float


def rank_parses(sample: TextSample, is_allowed: Callable[[Parse], bool] | None = None) -> list[Candidate]:
    """The readings of a text, the best first. `is_allowed` narrows them to a format that the user named."""
    ways = [Recipe(split=("literal",))] if sample.literal else list(propose_splittings(sample))
    judged: dict[Recipe, Candidate] = {}

    def add(proposals: Iterable[Proposal]) -> list[Candidate]:
        judged.update((own.recipe, _judge(own, sample)) for own in proposals if own.recipe not in judged)
        ranking = _sort_candidates([*judged.values()])
        return _narrow_ranking(ranking, is_allowed) if is_allowed else ranking

    best = add(
        Proposal(own, top=Plausibility.DICTATED) for way in ways for own in dictated_recipes(sample, way)
    )
    if not best:
        proposals = [own for way in ways for own in _proposals(sample, way, is_named=bool(is_allowed))]
        best = add(own for own in proposals if own.layout < Plausibility.UNEXPLAINED)
        # The unexplained ones can only be offered, and so only with the marks that won.
        best = add(own for own in proposals if is_allowed or own.recipe.marks == best[0].parse.recipe.marks)
    for refine in (propose_spellings, propose_footers, propose_spellings):
        fit = [own for own in best if is_allowed or own.plausibility < Plausibility.UNEXPLAINED]
        leaders = fit[:_MAX_REFINED] + sorted(fit, key=lambda own: own.bits)[:_MAX_REFINED]
        best = add(
            Proposal(new, top=own.plausibility) for own in leaders for new in refine(sample, own.parse)
        )
    if best and _is_shorter_without_graph(best, map(sample.filled_rows, ways)):
        best[0] = best[0]._replace(plausibility=Plausibility.NO_GRAPH)
    return best


def _is_shorter_without_graph(ranking: list[Candidate], splits: Iterable[list[TextRow]]) -> bool:
    """Evidence has no say if the text confirms its graph, or a plain reading holds its names together."""
    best, names = ranking[0], ranking[0].parse.name_uses
    is_plain = best.plausibility == Plausibility.SOUND and not any(map(is_unlikely_name, names))
    if best.is_confirmed or (is_plain and best.parse.edge_count > 0.9 * len(names)):
        return False
    return min(map(bits_without_graph, splits)) < min(own.bits for own in ranking)


def _proposals(sample: TextSample, way: Recipe, is_named: bool) -> Iterator[Proposal]:
    """The name of a format may ask for what nothing in the text suggests."""
    unlikely = [way, way.with_shape("matrix")] if is_named else [way]
    for top in (
        *propose_preambles(sample, way),
        *(preambles_for_named_format(sample, way) if is_named else ()),
    ):
        yield from (
            own._replace(top=top.plausibility) for own in propose_layouts(sample, top.recipe, top.rows_below)
        )
        if is_named:
            unlikely += top.recipe, top.recipe.with_shape("neighbors"), top.recipe._replace(neighbor=3)
            unlikely.append(top.recipe._replace(vertex=2, neighbor=3))
    yield from (Proposal(recipe, top=Plausibility.UNEXPLAINED) for recipe in unlikely)


def _judge(proposal: Proposal, sample: TextSample) -> Candidate:
    recipe, layout, top = proposal
    parse = apply_recipe(recipe, sample.rows(recipe), sample.line_count, is_sample=True)
    cost = parse_bits(parse) - (RARE_BITS if recipe.shape == sample.suggested_shape else 0)
    if top == Plausibility.DICTATED:
        return Candidate(parse, True, top, cost)
    if looks_like_other_text(parse):
        words = max(parse.name_uses.total(), parse.width)
        return Candidate(parse, False, Plausibility.NO_GRAPH, cost + 2 * RARE_BITS + UNUSUAL_BITS * words)
    has_row_for_each = recipe.shape == "neighbors" or recipe.listed
    if has_row_for_each and 0 < parse.wrong_counts == len(parse.counts):
        top = Plausibility.UNEXPLAINED  # the number on top is rather a vertex without neighbors, or a title
    plausibility = top if parse.is_mirrored else max(layout, top)  # mirrored rows are a reason for any layout
    may_be_taken = plausibility < Plausibility.UNEXPLAINED
    return Candidate(parse, may_be_taken and is_confirmed(parse, sample), plausibility, cost)


def _sort_candidates(candidates: list[Candidate]) -> list[Candidate]:
    """The best first. Evidence says where the entries end, and then the three judges say what they are."""
    by_bits = sorted(candidates, key=lambda own: own.bits)

    def rank(own: Candidate) -> tuple[bool, bool, Plausibility]:
        return own.parse.recipe.marks != by_bits[0].parse.recipe.marks, not own.is_confirmed, own.plausibility

    return sorted(by_bits, key=rank)


def _narrow_ranking(ranking: list[Candidate], is_allowed: Callable[[Parse], bool]) -> list[Candidate]:
    """If a format's name rules out the best reading, evidence chooses among those that skip no more."""
    allowed = [own for own in ranking if is_allowed(own.parse)]
    if not allowed or allowed[0] is ranking[0]:
        return allowed
    top = ranking[0].parse.first_row.line
    return sorted(
        allowed, key=lambda own: (not own.parse.edge_count, own.parse.first_row.line > top, own.bits)
    )
