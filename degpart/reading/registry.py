"""Lists the formats by name, recognizes the format of a text, and calls its reader.

A format with a specification has a strict reader. Any other text is *typed text*, and is read by a recipe.
"""

import re
from collections.abc import Callable, Sequence

from ..wording import quoted
from .draft import Draft, LazySequence
from .formats import (
    dimacs,
    dot,
    gml,
    graph6,
    json_graphs,
    matrix_market,
    metis,
    multiline,
    pajek,
    tgf_and_sif,
    xml_graphs,
)
from .formats.unsupported import refuse_unsupported
from .lines import first_lines
from .text.recipe import Recipe
from .text.typed_text import TYPED_FORMATS, FoundGraphs, read_typed
from .text.unwrapping import unwrap_sections

_STRICT_READERS: dict[str, Callable[[str], Sequence[Draft]]] = {
    "METIS": lambda text: [metis.read_metis(text)],
    "DIMACS": dimacs.read_dimacs,
    "graph6": graph6.read_graph6,
    "sparse6": graph6.read_graph6,
    "GraphML": xml_graphs.read_xml,
    "GEXF": xml_graphs.read_xml,
    "GML": gml.read_gml,
    "Pajek": pajek.read_pajek,
    "Matrix Market": matrix_market.read_matrix_market,
    "DOT": dot.read_dot,
    "JSON": json_graphs.read_json,
    "TGF": tgf_and_sif.read_tgf,
    "SIF": tgf_and_sif.read_sif,
    "multiline adjacency list": multiline.read_multiline,
}
FORMAT_NAMES = (*TYPED_FORMATS, *_STRICT_READERS)
"""The names of all formats that a user may choose."""

_SURE_SIGNS: dict[str, Callable[[str], bool]] = {
    "GEXF": xml_graphs.looks_like_gexf,
    "GraphML": xml_graphs.looks_like_xml,
    "JSON": json_graphs.looks_like_json,
    "DIMACS": dimacs.looks_like_dimacs,
    "Pajek": pajek.looks_like_pajek,
    "DOT": dot.looks_like_dot,
    "GML": gml.looks_like_gml,
}
"""Tests on the first lines that leave no doubt about the format, and so count for more than a suffix."""
_CAPITALIZED_WORD = re.compile(r"\s*[A-Z][a-z]{3,}\s*")


def read_text(text: str, suffix: str = "", format: str | Recipe | None = None) -> FoundGraphs:
    """Read the graphs of the text. The format is recognized unless it is given."""
    if not format and not suffix.endswith("6") and _is_both_word_and_graph6(text):
        return _read_word_as_graph6(text.strip())
    format = format or _recognize_format(text, suffix)
    if isinstance(format, str) and format in _STRICT_READERS:
        return FoundGraphs(format, _STRICT_READERS[format](text))
    return _read_pasted_text(text, suffix, format)


def _is_both_word_and_graph6(text: str) -> bool:
    """Whether the text is one word, such as “Heawood”, that also passes for a graph6 code."""
    return bool(_CAPITALIZED_WORD.fullmatch(text)) and graph6.looks_like_graph6(text.strip())


def _read_word_as_graph6(word: str) -> FoundGraphs:
    draft = graph6.decode(word, 1)
    draft.guesses.append(f"{quoted(word)} looks like a word, but was read as a graph6 code.")
    return FoundGraphs("graph6", [draft])


def _read_pasted_text(text: str, suffix: str, format: str | Recipe | None) -> FoundGraphs:
    """Take off prompts and banners, and read what is left. A printout may have a section for each graph."""
    sections = unwrap_sections(text)
    first = sections[0]
    if not format and (name := _recognize_unwrapped_format(first.text, suffix)):
        return FoundGraphs(name, [first.apply_to(_STRICT_READERS[name](first.text)[0])])
    found = read_typed(first, suffix, format)
    if len(sections) > 1:
        first_draft = found.drafts[0]

        def read_section(index: int) -> Draft:
            return read_typed(sections[index], suffix, format).drafts[0] if index else first_draft

        found.drafts = LazySequence(len(sections), read_section)
    return found


def _recognize_format(text: str, suffix: str) -> str | None:
    """Return the name of the text's strict format, if it has one. A known but unsupported one is refused."""
    start = first_lines(text)
    if matrix_market.looks_like_matrix_market(text):
        return "Matrix Market"
    sure_format = next((name for name, fits in _SURE_SIGNS.items() if fits(start)), None)
    refuse_unsupported(text, "" if sure_format else suffix)
    return sure_format or _format_by_hints(text, start, suffix) or _graph6_variant(start, suffix)


def _format_by_hints(text: str, start: str, suffix: str) -> str | None:
    """Return the format that the suffix or the arrangement of the rows suggests."""
    if start.startswith("/*") or (suffix in (".dot", ".gv") and "{" in start):
        return "DOT"
    if suffix == ".tgf" or tgf_and_sif.looks_like_tgf(text):
        return "TGF"
    if suffix == ".sif":
        return "SIF"
    if suffix == ".multiline_adjlist" or multiline.looks_like_multiline(start):
        return "multiline adjacency list"
    return None


def _graph6_variant(start: str, suffix: str) -> str | None:
    """Return “graph6” or “sparse6” if the first lines hold such codes."""
    ends_in_one_word = len(start.split("\n")[-1].split()) == 1 and "," not in start
    if (ends_in_one_word and suffix in (".g6", ".s6", ".graph6")) or graph6.looks_like_graph6(start):
        return "sparse6" if re.match(":|>>sparse6", start) else "graph6"
    return None


def _recognize_unwrapped_format(text: str, suffix: str) -> str | None:
    """Recognize the strict formats that have no sure sign, and are often pasted with a prompt or a title."""
    start = first_lines(text)
    if graph6.looks_like_graph6(start):
        return "graph6"
    if metis.looks_like_metis(text, is_named=suffix in (".graph", ".metis")):
        return "METIS"
    return "SIF" if tgf_and_sif.looks_like_sif(start) else None
