"""Opens a file and reads its graphs, for `read_graph`, the upload, the paste box and the command line.

A *member* is a file within an archive, a sheet of a workbook, or else the file itself. A *draft* is a graph
as a reader left it, before it is made simple. A *guess* is a warning about a choice that the reader made.
"""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Any, BinaryIO, NamedTuple

import networkx as nx

from ..core.errors import InvalidInput
from ..graphs.limits import MAX_EXPORT_BYTES, MAX_FILE_BYTES
from ..graphs.named import NamedGraph, integer_names_if_possible, networkx_graph
from ..wording import count, first_few, joined, quoted
from . import registry
from .draft import Draft, Guess
from .formats.json_graphs import is_saved_run
from .formats.xml_graphs import is_exported_graphml
from .opening.archives import Member, check_bytes, members, name_score
from .opening.decoding import text_of
from .opening.markup_tables import markup_table_as_csv
from .text.highlighting import HighlightedLine, highlight_lines
from .text.names import look_alikes
from .text.recipe import SHAPES, Recipe, is_written_recipe, parse_recipe
from .text.typed_text import FoundGraphs
from .text.unwrapping import without_fence

_SIGNATURE_BYTES = 1000
"""This many bytes from the start are enough to recognize one of degpart's own exports."""
_MAX_GROUPS_SHOWN, _MAX_NAMES_SHOWN = 8, 4
"""A warning lists at most this many groups of names that look alike, and this many names of each."""
_FORMATS_WITHOUT_ATTRIBUTES = ("graph6", "sparse6", "DIMACS", "METIS", "Matrix Market", "adjacency matrix")
"""In these formats, no attribute can hide a list of neighbors."""
_NO_EDGES = "No edge was found. If the file lists neighbors in a way of its own, write them one edge a line."


class Reading(NamedTuple):
    graph: NamedGraph
    report: str
    """What was read, and what was simplified."""
    guesses: tuple[str, ...]
    """The warnings, most of which say which of two possible readings was taken."""


@dataclass(frozen=True)
class _MemberGraphs:
    """The graphs of a file, or of one sheet or member of it."""

    name: str
    found: FoundGraphs
    notes: list[str]
    guesses: list[str]
    lines: list[HighlightedLine]
    """The first lines of the member's text, highlighted by role."""

    @property
    def drafts(self) -> Sequence[Draft]:
        return self.found.drafts

    def has_inner_edge(self) -> bool:
        """Whether the first graph is more than a forest of stars, which a table of attributes reads as."""
        return self.drafts[0].has_inner_edge()

    def score(self) -> tuple[int, bool, bool]:
        """Rate how likely this member is to hold the file's graph. Higher is likelier."""
        draft = self.drafts[0]
        return name_score(self.name), draft.has_inner_edge(), bool(draft.ends) and not draft.guesses


@dataclass(frozen=True)
class GraphFile:
    """The graphs of a file, indexed from 0 across all its members."""

    name: str
    texts: Sequence[_MemberGraphs]

    def __len__(self) -> int:
        return sum(len(text.drafts) for text in self.texts)

    @property
    def format(self) -> str:
        return self.texts[0].found.format

    def at(self, index: int) -> tuple[_MemberGraphs, Draft]:
        """Return the member that holds the graph with this index, and the graph's draft."""
        at = index
        for text in self.texts:
            if 0 <= at < len(text.drafts):
                return text, text.drafts[at]
            at -= len(text.drafts)
        raise InvalidInput(f"There is no graph {index + 1}: the file holds {len(self):,}.")

    def reading(self, index: int = 0) -> Reading:
        text, draft = self.at(index)
        graph = draft.graph(self.name if len(self) == 1 else f"{self.name}, graph {index + 1}")
        report = self._report(index, text, draft, len(graph.names), len(graph.edges))
        return Reading(graph, report, self._guesses(text, draft, graph.names, len(graph.edges)))

    def first_for_networkx(self) -> tuple[nx.Graph[Any], tuple[str, ...]]:
        """Return the first graph as a networkx graph, and the guesses made in reading it.

        Going through a `NamedGraph` would cost a tuple for each edge.
        """
        text, draft = self.at(0)
        names, edges = draft.names_and_edges()
        G = networkx_graph(integer_names_if_possible(names), edges)
        G.graph["report"] = self._report(0, text, draft, len(names), len(edges))
        if draft.positions:
            positions = zip(G, draft.plot_positions(), strict=True)
            nx.set_node_attributes(G, {v: point for v, point in positions if point}, "pos")
        return G, self._guesses(text, draft, names, len(edges))

    def _report(self, index: int, text: _MemberGraphs, draft: Draft, n: int, m: int) -> str:
        which = f", graph {index + 1} of {len(self):,}" if len(self) > 1 else ""
        report = f"{text.found.format}{which}, {count(n, 'vertex')}, {count(m, 'edge')}"
        if (parse := text.found.parse) and parse.recipe != Recipe():
            report += f" (recipe: {parse.recipe})"
        if changes := ", ".join(dict.fromkeys([*draft.simplifications(m), *text.notes])):
            report += f"; {changes}"
        return report

    def _guesses(self, text: _MemberGraphs, draft: Draft, names: Sequence[str], m: int) -> tuple[str, ...]:
        guesses = [*text.guesses, *draft.guesses, *_look_alike_warnings(names, text.found)]
        if m == 0 and len(names) > 1 and text.found.format not in _FORMATS_WITHOUT_ATTRIBUTES:
            guesses.append(_NO_EDGES)
        if others := ", ".join(quoted(other.name) for other in self.texts if other is not text):
            guesses.insert(0, f"{quoted(text.name)} was read. The file has further graphs: {others}.")
        return tuple(guesses)


def open_graphs(
    data: bytes, filename: str, format: str | None = None, encoding: str | None = None
) -> GraphFile:
    """Read the graphs in a file's bytes. `format` is the name of a format, or a written recipe."""
    chosen = format_called(format) if format else None
    texts = _read_likeliest_members(members(data, byte_limit(data)), filename, chosen, encoding)
    if len(texts) > 1:
        best, *others = sorted(texts, key=_MemberGraphs.score, reverse=True)
        texts = [best, *(text for text in others if text.has_inner_edge())]
    return GraphFile(PurePath(filename).name.encode(errors="replace").decode(), texts)


def _read_likeliest_members(
    candidates: list[Member], filename: str, format: str | Recipe | None, encoding: str | None
) -> list[_MemberGraphs]:
    """Read the first readable member, and the later ones whose names score as high."""
    texts: list[_MemberGraphs] = []
    errors = []
    is_alone = len(candidates) == 1
    for member in candidates:
        if texts and name_score(member.name) < name_score(texts[0].name):
            break
        try:
            texts.append(_read_member(member, filename, format, encoding, is_alone))
        except InvalidInput as error:
            errors.append(error if is_alone else InvalidInput(f"In {quoted(member.name)}: {error}"))
            # If the member named for the edges is broken, a list of vertices must not take its place.
            if name_score(member.name) > 0 and not texts:
                raise errors[-1] from None
    if not texts:
        raise errors[0]
    return texts


def _read_member(
    member: Member, filename: str, format: str | Recipe | None, encoding: str | None, is_alone: bool
) -> _MemberGraphs:
    text, guesses = text_of(member.load(), "utf-8" if member.is_sheet else encoding)
    text, notes = without_fence(text)
    if not _splits_at_angle_brackets(format):
        text = markup_table_as_csv(text)
    if not text or text.isspace():
        raise InvalidInput("There is no graph here: the text is empty.")
    found = registry.read_text(text, _suffix_of(member, filename), format)
    if not found.drafts:
        raise InvalidInput(f"There is no graph in this {found.format} file.")
    if member.name and not (member.is_sheet and is_alone):
        notes.append(f"taken from {'the sheet ' if member.is_sheet else ''}{quoted(member.name)}")
    return _MemberGraphs(member.name, found, notes, guesses, highlight_lines(text, found.parse))


def _splits_at_angle_brackets(format: str | Recipe | None) -> bool:
    return isinstance(format, Recipe) and not {"<", ">"}.isdisjoint(format.split)


def _suffix_of(member: Member, filename: str) -> str:
    """Return the suffix that hints at the member's format: “.csv” for “edges.CSV.gz”."""
    if member.is_sheet:
        return ""
    return PurePath(re.sub(r"\.(gz|bz2|xz)$", "", (member.name or filename).lower())).suffix


def plain_lines(data: bytes, encoding: str | None) -> list[HighlightedLine]:
    """Return the first lines of a file without highlighting, to show beside its refusal."""
    text, _guesses = text_of(members(data, byte_limit(data))[0].load(), encoding)
    return highlight_lines(text, None)


def _look_alike_warnings(names: Sequence[str], found: FoundGraphs) -> list[str]:
    """Warn of names such as “Ada” and “ada”, and offer the recipe that merges them, if there is one."""
    groups = [" and ".join(map(quoted, group[:_MAX_NAMES_SHOWN])) for group in look_alikes(names)]
    if not groups:
        return []
    listed = "; ".join(first_few(groups, _MAX_GROUPS_SHOWN))
    warning = f"These names look alike, but were kept as different vertices: {listed}."
    if not found.parse or found.parse.recipe.shape == "matrix":
        return [warning]
    merging = str(found.parse.recipe._replace(merge="alike"))
    return [Guess(f"{warning} To merge them, choose “{merging}”.", merging)]


def format_called(name: str) -> str | Recipe:
    """Return the format that a user's words name, in any case and punctuation, or the recipe they spell."""
    known = {re.sub(r"[\W_]", "", format.lower()): format for format in registry.FORMAT_NAMES}
    if found := known.get(re.sub(r"[\W_]", "", str(name).lower())):
        return found
    if is_written_recipe(str(name)):
        return parse_recipe(name)
    names = ", ".join(registry.FORMAT_NAMES)
    shapes = joined(SHAPES, "or")
    raise InvalidInput(
        f"There is no format {quoted(name)}. Choose one of: {names}. A recipe starts with {shapes}."
    )


def byte_limit(data: bytes) -> int:
    """Return the largest size allowed for a file that starts with `data`. Our own exports may be larger."""
    start = data[:_SIGNATURE_BYTES]
    return MAX_EXPORT_BYTES if is_saved_run(start) or is_exported_graphml(start) else MAX_FILE_BYTES


def bytes_in(file: BinaryIO) -> bytes:
    """Read an open file, refusing it as soon as it exceeds its limit."""
    start = file.read(_SIGNATURE_BYTES)
    data = start + file.read(byte_limit(start) + 1 - len(start))
    check_bytes(len(data), byte_limit(start))
    return data


def bytes_at(path: str | os.PathLike[str]) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return bytes_in(file)
    except InvalidInput:
        raise
    except (OSError, TypeError, ValueError) as error:
        raise InvalidInput(f"Cannot read {path}: {getattr(error, 'strerror', None) or error}.") from None


def read_graph(
    path: str | os.PathLike[str], *, format: str | None = None, encoding: str | None = None
) -> nx.Graph[Any]:
    """The simple undirected graph in a file; the first, if it holds several.

    The vertices are integers if every name is one, written plainly, and otherwise the names as text.
    A vertex that the file places has a `pos`, with y growing upwards as in a plot.
    `G.graph["report"]` says what was read and simplified. Where the file has two honest readings, a
    warning says which was taken, and `format` or `encoding` chooses the other. Raises only `InvalidInput`.
    """
    G, guesses = open_graphs(bytes_at(path), os.fspath(path), format, encoding).first_for_networkx()
    for guess in guesses:
        warnings.warn(guess, stacklevel=2)
    return G
