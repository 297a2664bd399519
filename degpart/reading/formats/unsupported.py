"""Refuses the formats that are known but not read, by name and with a way to convert them."""

import re
from typing import NamedTuple

from ..refusals import ReadError


class UnsupportedFormat(NamedTuple):
    name: str
    suffixes: tuple[str, ...]
    sign: str
    """A pattern for the start of the text."""
    advice: str
    """A sentence that tells the user how to convert the file."""


def _via_networkx(reader: str) -> str:
    return f"Read it with networkx.{reader}, and save it with write_graphml"


def _via_igraph(reader: str) -> str:
    return f"Read it with igraph's Graph.{reader}, and save it with write_graphml"


_VIA_GEPHI = "Open it in Gephi, and export it as GraphML"
_BY_HAND = "Copy out its edges, one on each line, such as “a b”"
_FROM_A_DRAWING = "Save the graph itself, as networkx.write_edgelist does"
# “DL n=5”, unless it goes on with “format = edgelist1”, which is read as typed text.
_UCINET_DL = (
    r"(?i:dl[\s,]++(?!n ?= ?\d+[\s,]+format ?= ?edgelist1[\s,]+(labels embedded:?\s+)?data:)n[rm]?\s*=)"
)
# Lines such as “# a”, each above the neighbors of its vertex, with or without weights.
_LGL = r"# (\S+)\n(\S+( [\d.]+)?\n)*?(?:\S+\n# \S+\n|(\S+) [\d.]+\n(.*\n){0,99}?# \4\n)"
_NEVER = "(?!)"
UNSUPPORTED_FORMATS = (
    UnsupportedFormat(
        "LEDA", (".gw", ".leda", ".lgr"), r"(?>#.*\n|\s)*+LEDA\.GRAPH", _via_networkx("read_leda")
    ),
    UnsupportedFormat("a UCINET DL matrix or node list", (), _UCINET_DL, _via_igraph("Read_DL")),
    UnsupportedFormat(
        "a Git LFS pointer", (), r"version https://git-lfs", "Fetch the file itself with git lfs pull"
    ),
    UnsupportedFormat("LGL", (".lgl",), _LGL, _via_igraph("Read_Lgl")),
    UnsupportedFormat("GDF", (".gdf",), r"(?i:nodedef>)", _VIA_GEPHI),
    UnsupportedFormat("Tulip", (".tlp",), r"\(tlp ", _VIA_GEPHI),
    UnsupportedFormat(
        "XGMML", (".xgmml",), r"<[^\0]{0,2000}?(?i:/xgmml)", "Open it in Cytoscape, and export it as GraphML"
    ),
    UnsupportedFormat("networkx's drawing of a graph in text", (), r"[╙╟]── ", _FROM_A_DRAWING),
    UnsupportedFormat("a TikZ picture", (), r"(?:\\.*\n\s*){0,20}?\\begin\{tikzpicture\}", _FROM_A_DRAWING),
    UnsupportedFormat(
        "plantri's ASCII code", (), r"\d+ [a-z]+(,[a-z]+){2,}(\n|$)", "Run plantri with -g, for graph6"
    ),
    UnsupportedFormat("planar code", (), r">>planar_code", "Run plantri with -g, for graph6"),
    UnsupportedFormat(
        "dreadnaut input", (".dre",), r"(\$=\d+ )?n=\d+ (\$=\d+ )?g\b", "Convert it with nauty's dretog"
    ),
    UnsupportedFormat("TSPLIB", (".tsp", ".hcp"), r"NAME ?:.*\n(.*\n){0,5}?DIMENSION ?:", _BY_HAND),
    UnsupportedFormat("SteinLib STP", (".stp",), r"(?i:33D32945)", _BY_HAND),
    UnsupportedFormat("RDF", (".ttl", ".nt", ".n3"), r"@prefix ", _BY_HAND),
    UnsupportedFormat(
        "Harwell–Boeing", (".rb", ".rsa", ".rua", ".psa"), _NEVER, "Save it with scipy.io.mmwrite"
    ),
)


def refuse_unsupported(text: str, suffix: str) -> None:
    start = text[:20_000].lstrip()
    for name, suffixes, sign, advice in UNSUPPORTED_FORMATS:
        if suffix in suffixes or re.match(sign, start):
            raise ReadError(None, f"this is {name}, which degpart does not read. {advice}")
