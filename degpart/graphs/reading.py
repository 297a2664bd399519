"""The one way from a file to a graph, behind `read_graph`, the upload, the paste box and the command line."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Any, NamedTuple

import networkx as nx

from ..core.errors import InvalidInput
from ..limits import MAX_FILE_BYTES
from .formats.decoding import text_of
from .formats.draft import Draft, quoted
from .formats.registry import READERS, recognize
from .named import NamedGraph


class Reading(NamedTuple):
    graph: NamedGraph
    report: str
    """What was read, and what was simplified."""
    guesses: tuple[str, ...]
    """Where the file has two honest readings: which one was taken."""


@dataclass(frozen=True)
class GraphFile:
    name: str
    format: str
    drafts: Sequence[Draft]
    guesses: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.drafts)

    def reading(self, index: int = 0) -> Reading:
        if not 0 <= index < len(self):
            raise InvalidInput(f"There is no graph {index + 1}: the file holds {len(self):,}.")
        draft = self.drafts[index]
        graph = draft.graph(self.name if len(self) == 1 else f"{self.name}, graph {index + 1}")
        n, m = len(graph.names), len(graph.edges)
        which = f", graph {index + 1} of {len(self):,}" * (len(self) > 1)
        size = f"{n:,} {'vertex' if n == 1 else 'vertices'}, {m:,} edge{'s' * (m != 1)}"
        changes = ", ".join(dict.fromkeys(draft.simplifications()))
        report = f"{self.format}{which}, {size}{'; ' * bool(changes)}{changes}"
        return Reading(graph, report, (*self.guesses, *draft.guesses))


def open_graphs(
    data: bytes, filename: str, format: str | None = None, encoding: str | None = None
) -> GraphFile:
    text, guesses = text_of(data, encoding)
    if not text or text.isspace():
        raise InvalidInput("There is no graph here: the text is empty.")
    chosen = _format_called(format) if format else recognize(text, filename)
    if not (drafts := READERS[chosen](text)):
        raise InvalidInput(f"There is no graph in this {chosen} file.")
    title = PurePath(filename).name.encode(errors="replace").decode()
    return GraphFile(title, chosen, drafts, tuple(guesses))


def _format_called(name: str) -> str:
    known = {re.sub(r"[\W_]", "", format.lower()): format for format in READERS}
    if found := known.get(re.sub(r"[\W_]", "", str(name).lower())):
        return found
    raise InvalidInput(f"There is no format {quoted(name)}. Choose one of: {', '.join(READERS)}.")


def bytes_at(path: str | os.PathLike[str]) -> bytes:
    try:
        with Path(path).open("rb") as file:
            if os.fstat(file.fileno()).st_size > MAX_FILE_BYTES:
                raise InvalidInput(
                    f"The file holds more than {MAX_FILE_BYTES // 2**20} MB, which is the limit."
                )
            return file.read(MAX_FILE_BYTES + 1)
    except InvalidInput:
        raise
    except (OSError, TypeError, ValueError) as error:
        raise InvalidInput(f"Cannot read {path}: {getattr(error, 'strerror', None) or error}.") from None


def read_graph(
    path: str | os.PathLike[str], *, format: str | None = None, encoding: str | None = None
) -> nx.Graph[Any]:
    """The simple undirected graph in a file; the first, if it holds several.

    The vertices are integers if every name is one, written plainly, and otherwise the names as text.
    `G.graph["report"]` says what was read and simplified. Where the file has two honest readings, a
    warning says which was taken, and `format` or `encoding` chooses the other. Raises only `InvalidInput`.
    """
    graph, report, guesses = open_graphs(bytes_at(path), os.fspath(path), format, encoding).reading()
    for guess in guesses:
        warnings.warn(guess, stacklevel=2)
    vertices = graph.typed_names()
    G: nx.Graph[Any] = nx.Graph(report=report)
    G.add_nodes_from(vertices)
    G.add_edges_from((vertices[i], vertices[j]) for i, j in graph.edges)
    return G
