"""The formats by name, and how one is recognized. A new format needs a reader, a row and a test here."""

import re
from collections.abc import Callable, Sequence

from ..graphs.wording import quoted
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
READERS = (*TYPED_FORMATS, *_STRICT_READERS)

_SURE_SIGNS: dict[str, Callable[[str], bool]] = {
    "GEXF": xml_graphs.looks_like_gexf,
    "GraphML": xml_graphs.looks_like_xml,
    "JSON": json_graphs.looks_like_json,
    "DIMACS": dimacs.looks_like_dimacs,
    "Pajek": pajek.looks_like_pajek,
    "DOT": dot.looks_like_dot,
    "GML": gml.looks_like_gml,
}
"""Signs that leave no doubt, and so count for more than a suffix."""


def read_text(text: str, suffix: str = "", format: str | Recipe | None = None) -> FoundGraphs:
    """The graphs of the text. The format is recognized unless it is given."""
    if (
        not format
        and not suffix.endswith("6")
        and re.fullmatch(r"\s*[A-Z][a-z]{3,}\s*", text)
        and graph6.looks_like_graph6(word := text.strip())
    ):
        (draft := graph6.decode(word, 1)).guesses.append(
            f"{quoted(word)} looks like a word, but was read as a graph6 code."
        )
        return FoundGraphs("graph6", [draft])
    format = format or _recognize_format(text, suffix)
    if isinstance(format, str) and format in _STRICT_READERS:
        return FoundGraphs(format, _STRICT_READERS[format](text))
    sections = unwrap_sections(text)
    unwrapped = sections[0]
    if not format and (name := _recognize_unwrapped_format(unwrapped.text, suffix)):
        return FoundGraphs(name, [unwrapped.apply_to(_STRICT_READERS[name](unwrapped.text)[0])])
    first = read_typed(unwrapped, suffix, format)
    if len(sections) > 1:
        draft = first.drafts[0]
        first.drafts = LazySequence(
            len(sections), lambda at: read_typed(sections[at], suffix, format).drafts[0] if at else draft
        )
    return first


def _recognize_format(text: str, suffix: str) -> str | None:
    start = first_lines(text)
    if matrix_market.looks_like_matrix_market(text):
        return "Matrix Market"
    signed = next((name for name, fits in _SURE_SIGNS.items() if fits(start)), None)
    refuse_unsupported(text, "" if signed else suffix)
    if signed:
        return signed
    if start.startswith("/*") or (suffix in (".dot", ".gv") and "{" in start):
        return "DOT"
    if suffix == ".tgf" or tgf_and_sif.looks_like_tgf(text):
        return "TGF"
    if suffix == ".sif":
        return "SIF"
    if suffix == ".multiline_adjlist" or multiline.looks_like_multiline(start):
        return "multiline adjacency list"
    is_one_word = all(len(line.split()) == 1 for line in start.split("\n")[-1:]) and "," not in start
    if (is_one_word and suffix in (".g6", ".s6", ".graph6")) or graph6.looks_like_graph6(start):
        return "sparse6" if re.match(":|>>sparse6", start) else "graph6"
    return None


def _recognize_unwrapped_format(text: str, suffix: str) -> str | None:
    """These have no sign of their own, and are often pasted with a prompt or a title."""
    start = first_lines(text)
    if graph6.looks_like_graph6(start):
        return "graph6"
    if metis.looks_like_metis(text, is_named=suffix in (".graph", ".metis")):
        return "METIS"
    return "SIF" if tgf_and_sif.looks_like_sif(start) else None
