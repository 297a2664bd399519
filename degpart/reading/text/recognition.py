"""Recognizes a typed text: proposes recipes, applies each to a sample, and ranks the resulting parses.

Three judges are asked in turn: whether the text's own *declarations* confirm a parse, how plausible it is by
*convention*, and the *evidence*, which is the number of bits that describe the text with it.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from .applying import apply_recipe
from .declarations import dictated_recipes, is_confirmed
from .evidence import RARE_BITS, UNUSUAL_BITS, bits_without_graph, parse_bits
from .names import is_unlikely_name
from .no_graph import looks_like_other_text
from .parse import Parse
from .proposals import Plausibility, Proposal
from .proposals.layouts import propose_layouts
from .proposals.marks import propose_splittings
from .proposals.preambles import preambles_for_named_format, propose_preambles
from .proposals.refinements import propose_footers, propose_spellings
from .recipe import Recipe
from .rows import TextRow
from .sample import TextSample

_MAX_REFINED = 3
"""This many of the best parses, by rank and by evidence alone, are tried with footers and other spellings."""
_MIN_EDGES_PER_NAME = 0.9
"""With more edges for each name than this, a plain parse holds its names together, and needs no evidence."""


class Candidate(NamedTuple):
    """A parse, with what each of the three judges found."""

    parse: Parse
    is_confirmed: bool
    plausibility: Plausibility
    bits: float


def rank_parses(sample: TextSample, is_allowed: Callable[[Parse], bool] | None = None) -> list[Candidate]:
    """Return the parses of a text, the best first. `is_allowed` keeps only those of a named format."""
    splittings = [Recipe(split=("literal",))] if sample.literal else list(propose_splittings(sample))
    ranker = _Ranker(sample, is_allowed)
    ranker.add_dictated(splittings)
    if not ranker.ranking:
        ranker.add_proposed(splittings)
    for propose in (propose_spellings, propose_footers, propose_spellings):
        ranker.add_refinements(propose)
    ranking = ranker.ranking
    if ranking and _is_shorter_without_graph(ranking, map(sample.filled_rows, splittings)):
        ranking[0] = ranking[0]._replace(plausibility=Plausibility.NO_GRAPH)
    return ranking


class _Ranker:
    """Judges each proposed recipe once, and keeps the allowed ones in `ranking`, the best first."""

    def __init__(self, sample: TextSample, is_allowed: Callable[[Parse], bool] | None) -> None:
        self.sample = sample
        self.is_allowed = is_allowed
        self.is_format_named = is_allowed is not None
        self.judged: dict[Recipe, Candidate] = {}
        self.ranking: list[Candidate] = []

    def add(self, proposals: Iterable[Proposal]) -> None:
        for proposal in proposals:
            if proposal.recipe not in self.judged:
                self.judged[proposal.recipe] = _judge(proposal, self.sample)
        ranking = _sort_candidates(self.judged.values())
        self.ranking = _narrow_ranking(ranking, self.is_allowed) if self.is_allowed else ranking

    def add_dictated(self, splittings: list[Recipe]) -> None:
        recipes = (recipe for splitting in splittings for recipe in dictated_recipes(self.sample, splitting))
        self.add(Proposal(recipe, preamble=Plausibility.DICTATED) for recipe in recipes)

    def add_proposed(self, splittings: list[Recipe]) -> None:
        proposals: list[Proposal] = []
        for splitting in splittings:
            proposals += _proposals_for(self.sample, splitting, self.is_format_named)
        self.add(proposal for proposal in proposals if proposal.layout.may_be_taken)
        if not self.is_format_named:
            # Unexplained layouts can only be offered as alternatives, and so only with the marks that won.
            proposals = [
                other for other in proposals if other.recipe.marks == self.ranking[0].parse.recipe.marks
            ]
        self.add(proposals)

    def add_refinements(self, propose: Callable[[TextSample, Parse], Iterable[Recipe]]) -> None:
        eligible = [
            entry for entry in self.ranking if self.is_format_named or entry.plausibility.may_be_taken
        ]
        leaders = eligible[:_MAX_REFINED] + sorted(eligible, key=lambda entry: entry.bits)[:_MAX_REFINED]
        self.add(
            Proposal(recipe, preamble=leader.plausibility)
            for leader in leaders
            for recipe in propose(self.sample, leader.parse)
        )


def _proposals_for(sample: TextSample, splitting: Recipe, is_format_named: bool) -> Iterator[Proposal]:
    """Yield each preamble with each layout for one set of marks, and then the recipes of last resort."""
    preambles = list(propose_preambles(sample, splitting))
    last_resorts = [splitting]
    if is_format_named:  # The name may ask for what nothing in the text suggests.
        preambles += preambles_for_named_format(sample, splitting)
        last_resorts.append(splitting.with_shape("matrix"))
        for preamble in preambles:
            last_resorts += _layouts_with_names(preamble.recipe)
    for preamble in preambles:
        for proposal in propose_layouts(sample, preamble.recipe, preamble.rows_below):
            yield proposal._replace(preamble=preamble.plausibility)
    for recipe in last_resorts:
        yield Proposal(recipe, preamble=Plausibility.UNEXPLAINED)


def _layouts_with_names(recipe: Recipe) -> list[Recipe]:
    """Return the recipe with each layout that has a name, such as “edges in columns 1 and 3”."""
    other_columns = [recipe._replace(neighbor=3), recipe._replace(vertex=2, neighbor=3)]
    return [recipe, recipe.with_shape("neighbors"), *other_columns]


def _judge(proposal: Proposal, sample: TextSample) -> Candidate:
    """Apply the proposed recipe to the sample, and ask the three judges."""
    recipe = proposal.recipe
    parse = apply_recipe(recipe, sample.rows(recipe), sample.line_count, is_sample=True)
    bits = parse_bits(parse)
    if recipe.shape == sample.suggested_shape:
        bits -= RARE_BITS  # The file's suffix speaks for this shape.
    if proposal.preamble == Plausibility.DICTATED:
        return Candidate(parse, True, Plausibility.DICTATED, bits)
    if looks_like_other_text(parse):
        words = max(parse.name_uses.total(), parse.width)
        return Candidate(parse, False, Plausibility.NO_GRAPH, bits + 2 * RARE_BITS + UNUSUAL_BITS * words)
    plausibility = _plausibility_after_parsing(proposal, parse)
    return Candidate(parse, plausibility.may_be_taken and is_confirmed(parse, sample), plausibility, bits)


def _plausibility_after_parsing(proposal: Proposal, parse: Parse) -> Plausibility:
    """Combine the plausibility of the preamble and the layout, corrected by what the parse shows."""
    preamble = proposal.preamble
    has_row_for_each_vertex = parse.recipe.shape == "neighbors" or parse.recipe.listed
    if has_row_for_each_vertex and 0 < parse.wrong_counts == len(parse.counts):
        preamble = Plausibility.UNEXPLAINED  # The number on top is rather an isolated vertex, or a title.
    if parse.is_mirrored:  # Edges that are listed at both their ends are a reason for any layout.
        return preamble
    return min(proposal.layout, preamble)


def _sort_candidates(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Sort the best first. Evidence says where the entries end, and then the three judges what they are."""
    by_bits = sorted(candidates, key=lambda candidate: candidate.bits)

    def rank(candidate: Candidate) -> tuple[bool, bool, int]:
        has_other_marks = candidate.parse.recipe.marks != by_bits[0].parse.recipe.marks
        return has_other_marks, not candidate.is_confirmed, -candidate.plausibility

    return sorted(by_bits, key=rank)


def _narrow_ranking(ranking: list[Candidate], is_allowed: Callable[[Parse], bool]) -> list[Candidate]:
    """Keep the allowed parses. If the best is not among them, prefer those that skip no more, by evidence."""
    allowed = [candidate for candidate in ranking if is_allowed(candidate.parse)]
    if not allowed or allowed[0] is ranking[0]:
        return allowed
    first_line = ranking[0].parse.first_row.line

    def rank(candidate: Candidate) -> tuple[bool, bool, float]:
        return not candidate.parse.edge_count, candidate.parse.first_row.line > first_line, candidate.bits

    return sorted(allowed, key=rank)


def _is_shorter_without_graph(ranking: list[Candidate], splits: Iterable[list[TextRow]]) -> bool:
    """Whether some split of the text takes fewer bits as a mere table or as prose than any parse does."""
    best = ranking[0]
    names = ranking[0].parse.name_uses
    is_plain = best.plausibility == Plausibility.SOUND and not any(map(is_unlikely_name, names))
    if best.is_confirmed or (is_plain and best.parse.edge_count > _MIN_EDGES_PER_NAME * len(names)):
        return False
    return min(map(bits_without_graph, splits)) < min(candidate.bits for candidate in ranking)
