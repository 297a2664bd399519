"""Reads a graph from text in no fixed format, such as a person types or a tool prints.

A *recipe* says how to read such a text: its separators (*marks*), and what each row means. It is the one that
the user gave, or the one that recognition ranks first. A *draft* is a graph as read, with notes and warnings.
A *parse* is what one recipe makes of a text. Many recipes are tried on a sample, and one on the whole text.
A *literal* is a text in nested brackets, which is split into rows by a grammar and not by the recipe.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial

from ..draft import Draft
from ..lines import first_lines
from ..refusals import ReadError
from . import brackets, reporting
from .alternatives import ambiguity_warnings, find_alternatives
from .applying import apply_recipe
from .bulk_splitting import all_rows
from .literals import refuse_deep_nesting
from .no_graph import find_refusal, no_graph_error
from .parse import Parse
from .proposals import Plausibility
from .recipe import LINK_MARKS, Recipe
from .recognition import Candidate, rank_parses
from .rows import TextRow
from .sample import TextSample
from .unwrapped_text import UnwrappedText


def _is_edge_list(parse: Parse, **fields: int) -> bool:
    """Whether the recipe reads edges without counts or a list of vertices, and has these field values."""
    recipe = parse.recipe
    is_plain = recipe.shape == "edges" and not recipe.counts and not recipe.listed
    return is_plain and all(getattr(recipe, name) == value for name, value in fields.items())


def _is_adjacency_list(parse: Parse) -> bool:
    """Whether the recipe reads each row as a vertex and its neighbors, as in “a: b c” or “a b c”.

    With only one kind of separator, all entries after the vertex must be neighbors, and none a weight.
    """
    recipe = parse.recipe
    if "literal" in recipe.split:
        return True
    is_plain = recipe.neighbor == 2 and not (recipe.weights or recipe.labels)
    return recipe.shape == "neighbors" and (is_plain or len(recipe.split) > 1)


def _is_edge_list_without_count(parse: Parse) -> bool:
    """Whether this is an edge list that also skips no lone number, which could be a count."""
    return _is_edge_list(parse) and not any(row.is_lone_number for row in parse.skipped)


def _is_edge_list_with_header(parse: Parse) -> bool:
    has_header = any(len(row.cells) > 1 and row.line <= parse.recipe.skip for row in parse.skipped)
    return _is_edge_list(parse) and has_header


def _has_dashed_edges(parse: Parse) -> bool:
    return not LINK_MARKS.isdisjoint(parse.recipe.split) and not parse.is_neighbor_list


TYPED_FORMATS: dict[str, Callable[[Parse], bool]] = {
    "edge list": _is_edge_list_without_count,
    "edge list with header": _is_edge_list_with_header,
    "edge list without header": partial(_is_edge_list, skip=0, footer=0),
    "edges in columns 1 and 2": partial(_is_edge_list, vertex=1, neighbor=2),
    "edges in columns 1 and 3": partial(_is_edge_list, vertex=1, neighbor=3),
    "edges in columns 2 and 3": partial(_is_edge_list, vertex=2, neighbor=3),
    "counted edge list": lambda parse: parse.recipe.shape == "edges" and bool(parse.recipe.counts),
    "dashed edges": _has_dashed_edges,
    "bracketed list": lambda _: True,  # `_is_literal` has already decided how the text is split.
    "adjacency list": _is_adjacency_list,
    "adjacency matrix": lambda parse: parse.recipe.shape == "matrix",
}
"""For each name of a typed format, a test for the parses that it allows. Recognition chooses among those."""
_STRICT_REQUESTS = (None, "counted edge list", "adjacency matrix")
"""If the user asks for one of these or for none, a row that does not fit is refused, and not a warning."""


@dataclass
class FoundGraphs:
    """The graphs in one text, with the name of its format."""

    format: str
    drafts: Sequence[Draft]
    parse: Parse | None = None
    """The parse of the whole text, if it was read by a recipe."""
    alternatives: list[Recipe] = field(default_factory=list)
    """The next best recipes that give other graphs."""


def read_typed(unwrapped: UnwrappedText, suffix: str, requested: Recipe | str | None) -> FoundGraphs:
    """Read the graphs of a typed text. `requested` is the user's recipe, or the name of a format."""
    if not first_lines(unwrapped.text, 1):
        raise ReadError(None, "there is no graph here: all lines are blank or comments")
    if not isinstance(requested, Recipe):
        refuse_deep_nesting(unwrapped.text)
    with _refusals_naming(Recipe(split=("literal",))):
        literal = brackets.read_literal(unwrapped) if _is_literal(unwrapped.text, requested) else []
    if isinstance(literal, Draft):
        return FoundGraphs("bracketed list", [unwrapped.apply_to(literal)])
    sample = TextSample(unwrapped, suffix, literal)
    ranking = rank_parses(sample, TYPED_FORMATS[requested] if isinstance(requested, str) else None)
    if not ranking:
        raise ReadError(None, f"this text cannot be read as {requested}")
    if isinstance(requested, Recipe):
        sample_parse = apply_recipe(requested, sample.rows(requested), sample.line_count, is_sample=True)
    else:
        sample_parse = ranking[0].parse
    with _refusals_naming(sample_parse.recipe):
        return _read_whole_text(sample, sample_parse, ranking, requested)


def _read_whole_text(
    sample: TextSample, sample_parse: Parse, ranking: list[Candidate], requested: Recipe | str | None
) -> FoundGraphs:
    """Read the whole text by the recipe of `sample_parse`, and refuse it or add warnings."""
    if not requested and not ranking[0].plausibility.may_be_taken:
        raise no_graph_error(sample_parse, sample.unwrapped.text, sample.is_head_cut)
    # A recipe is dictated if the text itself asks for it, for example by headings.
    is_dictated = ranking[0].plausibility == Plausibility.DICTATED
    parse = apply_recipe(sample_parse.recipe, _rows_of_whole_text(sample, sample_parse), sample.line_count)
    if requested in _STRICT_REQUESTS and (refusal := find_refusal(parse, is_dictated)):
        raise refusal
    if not parse.drafts[0].index:
        raise ReadError(None, "read this way, the text has no vertex")
    alternatives = find_alternatives(sample_parse, ranking)
    warnings = [] if requested else ambiguity_warnings(ranking[0], alternatives)
    _finish_drafts(parse, sample, warnings, is_dictated)
    format = requested if isinstance(requested, str) else sample_parse.recipe.format
    return FoundGraphs(format, parse.drafts, parse, [other.parse.recipe for other in alternatives])


def _rows_of_whole_text(sample: TextSample, sample_parse: Parse) -> Iterable[TextRow]:
    if sample.literal:
        return sample.literal_rows(sample_parse.recipe)
    headings = [cell for row in sample_parse.skipped for cell in row.cells]
    return all_rows(sample.unwrapped.text, sample_parse.recipe, sample_parse.width, headings)


def _finish_drafts(parse: Parse, sample: TextSample, warnings: list[str], is_dictated: bool) -> None:
    """Give each graph its warnings and notes, and check it against what the text's banners declared."""
    are_names_sure = is_dictated or bool(sample.literal)
    for draft in parse.drafts:
        doubts = reporting.find_doubts(parse, draft, sample.unwrapped.text, are_names_sure)
        draft.guesses[:0] = [*warnings, *doubts]
        reporting.note_omissions(parse, draft)
        sample.unwrapped.apply_to(draft)


@contextmanager
def _refusals_naming(recipe: Recipe) -> Iterator[None]:
    """Mark any refusal with the recipe that came closest, so that the app can show the text by it."""
    try:
        yield
    except ReadError as refusal:
        refusal.recipe = str(recipe)
        raise


def _is_literal(text: str, requested: Recipe | str | None) -> bool:
    if isinstance(requested, Recipe):
        return "literal" in requested.split
    may_be = requested in (None, "adjacency list")
    return requested == "bracketed list" or (may_be and brackets.looks_like_brackets(first_lines(text)))
