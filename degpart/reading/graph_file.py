"""The one way from a file to a graph, behind `read_graph`, the upload, the paste box and the command line."""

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
from ..graphs.named import NamedGraph, networkx_graph, typed
from ..graphs.wording import count, joined, quoted
from . import registry
from .draft import Draft, Guess
from .formats.json_graphs import is_saved_run
from .formats.xml_graphs import is_exported_graphml
from .opening.archives import Member, check_bytes, members, name_score
from .opening.decoding import text_of
from .opening.markup_tables import markup_table_as_csv
from .text.names import look_alikes
from .text.recipe import SHAPES, Recipe, is_written_recipe, parsed_recipe
from .text.tinting import Line, highlight_lines
from .text.typed_text import FoundGraphs
from .text.unwrapping import without_fence

_SIGNATURE_BYTES = 1000  # enough to know one of our own exports by
_FORMATS_WITHOUT_ATTRIBUTES = ("graph6", "sparse6", "DIMACS", "METIS", "Matrix Market", "adjacency matrix")
"""In these formats, no attribute can hide a list of neighbors."""
_NO_EDGES = "No edge was found. If the file lists neighbors in a way of its own, write them one edge a line."


class Reading(NamedTuple):
    graph: NamedGraph
    report: str
    """What was read, and what was simplified."""
    guesses: tuple[str, ...]
    """Where the file has two honest readings: which one was taken."""


@dataclass(frozen=True)
class _MemberGraphs:
    """The graphs of a file, or of one sheet or member of it."""

    name: str
    found: FoundGraphs
    notes: list[str]
    guesses: list[str]
    lines: list[Line]
    """Its first ones, with their roles."""

    @property
    def drafts(self) -> Sequence[Draft]:
        return self.found.drafts

    def merit(self) -> tuple[int, bool, bool]:
        """A list of vertices with their attributes reads as a forest of stars, and a graph seldom does."""
        draft = self.drafts[0]
        return name_score(self.name), draft.has_inner_edge(), bool(draft.ends) and not draft.guesses


@dataclass(frozen=True)
class GraphFile:
    name: str
    texts: Sequence[_MemberGraphs]

    def __len__(self) -> int:
        return sum(len(text.drafts) for text in self.texts)

    @property
    def format(self) -> str:
        return self.texts[0].found.format

    def at(self, index: int) -> tuple[_MemberGraphs, Draft]:
        at = index
        for text in self.texts:
            if 0 <= at < len(text.drafts):
                return text, text.drafts[at]
            at -= len(text.drafts)
        raise InvalidInput(f"There is no graph {index + 1}: the file holds {len(self):,}.")

    def reading(self, index: int = 0) -> Reading:
        text, draft = self.at(index)
        graph = draft.graph(self.name if len(self) == 1 else f"{self.name}, graph {index + 1}")
        return Reading(graph, *self._account(index, text, draft, graph.names, len(graph.edges)))

    def first_for_networkx(self) -> tuple[nx.Graph[Any], tuple[str, ...]]:
        """With the guesses. Going through a `NamedGraph` would cost a tuple for each edge."""
        text, draft = self.at(0)
        names, edges = draft.names_and_edges()
        G = networkx_graph(typed(names), edges)
        G.graph["report"], guesses = self._account(0, text, draft, names, len(edges))
        if draft.positions:
            nx.set_node_attributes(
                G, {v: at for v, at in zip(G, draft.plot_positions(), strict=True) if at}, "pos"
            )
        return G, guesses

    def _account(
        self, index: int, text: _MemberGraphs, draft: Draft, names: Sequence[str], m: int
    ) -> tuple[str, tuple[str, ...]]:
        """The report and the guesses."""
        which = f", graph {index + 1} of {len(self):,}" if len(self) > 1 else ""
        report = f"{text.found.format}{which}, {count(len(names), 'vertex')}, {count(m, 'edge')}"
        if (parse := text.found.account) and parse.recipe != Recipe():
            report += f" (recipe: {parse.recipe})"
        if changes := ", ".join(dict.fromkeys([*draft.simplifications(m), *text.notes])):
            report += f"; {changes}"
        guesses = [*text.guesses, *draft.guesses, *_look_alike_warnings(names, text.found)]
        if m == 0 and len(names) > 1 and text.found.format not in _FORMATS_WITHOUT_ATTRIBUTES:
            guesses.append(_NO_EDGES)
        if others := ", ".join(quoted(other.name) for other in self.texts if other is not text):
            guesses.insert(0, f"{quoted(text.name)} was read. The file has further graphs: {others}.")
        return report, tuple(guesses)


def open_graphs(
    data: bytes, filename: str, format: str | None = None, encoding: str | None = None
) -> GraphFile:
    chosen = format_called(format) if format else None
    found, texts, errors = members(data, byte_limit(data)), list[_MemberGraphs](), []
    for member in found:
        if texts and name_score(member.name) < name_score(texts[0].name):
            break
        try:
            texts.append(_read_member(member, filename, chosen, encoding, is_alone=len(found) == 1))
        except InvalidInput as error:
            errors.append(InvalidInput(f"In {quoted(member.name)}: {error}") if found[1:] else error)
            if (
                name_score(member.name) > 0 and not texts
            ):  # a list of vertices is no stand-in for broken edges
                raise errors[-1] from None
    if not texts:
        raise errors[0]
    if texts[1:]:
        best, *others = sorted(texts, key=_MemberGraphs.merit, reverse=True)
        texts = [best, *(text for text in others if text.merit()[1])]
    return GraphFile(PurePath(filename).name.encode(errors="replace").decode(), texts)


def _read_member(
    member: Member, filename: str, format: str | Recipe | None, encoding: str | None, is_alone: bool
) -> _MemberGraphs:
    text, guesses = text_of(member.load(), "utf-8" if member.is_sheet else encoding)
    text, notes = without_fence(text)
    splits_tags = isinstance(format, Recipe) and not {"<", ">"}.isdisjoint(format.split)
    text = text if splits_tags else markup_table_as_csv(text)
    if not text or text.isspace():
        raise InvalidInput("There is no graph here: the text is empty.")
    name = re.sub(r"\.(gz|bz2|xz)$", "", (member.name or filename).lower())
    found = registry.read_text(text, "" if member.is_sheet else PurePath(name).suffix, format)
    if not found.drafts:
        raise InvalidInput(f"There is no graph in this {found.format} file.")
    if member.name and not (member.is_sheet and is_alone):
        notes.append(f"taken from {'the sheet ' if member.is_sheet else ''}{quoted(member.name)}")
    return _MemberGraphs(member.name, found, notes, guesses, highlight_lines(text, found.account))


def plain_lines(data: bytes, encoding: str | None) -> list[Line]:
    """The first lines of a file that was refused."""
    return highlight_lines(text_of(members(data, byte_limit(data))[0].load(), encoding)[0], None)


def _look_alike_warnings(names: Sequence[str], found: FoundGraphs) -> list[str]:
    if not (groups := [" and ".join(map(quoted, group[:4])) for group in look_alikes(names)]):
        return []
    if groups[8:]:
        groups[8:] = [f"and {len(groups) - 8:,} more"]
    told = f"These names look alike, but were kept as different vertices: {'; '.join(groups)}."
    if not found.account or found.account.recipe.shape == "matrix":
        return [told]
    merging = str(found.account.recipe._replace(merge="alike"))
    return [Guess(f"{told} To merge them, choose “{merging}”.", merging)]


def format_called(name: str) -> str | Recipe:
    known = {re.sub(r"[\W_]", "", format.lower()): format for format in registry.READERS}
    if found := known.get(re.sub(r"[\W_]", "", str(name).lower())):
        return found
    if is_written_recipe(str(name)):
        return parsed_recipe(name)
    names, shapes = ", ".join(registry.READERS), joined(SHAPES, "or")
    raise InvalidInput(
        f"There is no format {quoted(name)}. Choose one of: {names}. A recipe starts with {shapes}."
    )


def byte_limit(data: bytes) -> int:
    start = data[:_SIGNATURE_BYTES]
    return MAX_EXPORT_BYTES if is_saved_run(start) or is_exported_graphml(start) else MAX_FILE_BYTES


def bytes_in(file: BinaryIO) -> bytes:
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
