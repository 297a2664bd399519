"""Turn the file of --bounds or --lists into a run."""

from collections.abc import Callable

from ..core.errors import InvalidInput
from ..graphs.bounds_table import BoundsTable
from ..graphs.named import NamedGraph
from ..reading.bounds_files import BoundsFile, read_bounds_table, read_lists
from ..reading.graph_file import bytes_at
from ..reading.refusals import ReadError
from ..runs.run import Run
from ..wording import count, joined, quoted
from .stderr import print_messages


def run_with_lists(graph: NamedGraph, p: tuple[int, ...] | None, path: str, encoding: str | None) -> Run:
    if p is not None:
        raise InvalidInput("With --lists, the colors are the parts and every bound is 0. Leave out -p.")
    file = _read(read_lists, path, graph, encoding)
    _refuse_missing_rows(file, path, graph, "Every vertex needs a list.")
    _report(file, "list", "color")
    return _run_of(file, graph, (0,) * file.parts)


def run_with_a_table(graph: NamedGraph, p: tuple[int, ...] | None, path: str, encoding: str | None) -> Run:
    """p is for the vertices without a row."""
    file = _read(read_bounds_table, path, graph, encoding)
    if p is None:
        _refuse_missing_rows(file, path, graph, "Give -p for the vertices without one.")
    elif len(p) != file.parts:
        raise InvalidInput(f"{path} has columns for {count(file.parts, 'part')}, and -p has {len(p)}.")
    _report(file, "row", "part")
    return _run_of(file, graph, p or (0,) * file.parts)


def _read(
    reader: Callable[..., BoundsFile], path: str, graph: NamedGraph, encoding: str | None
) -> BoundsFile:
    try:
        return reader(bytes_at(path), set(graph.names), encoding)
    except ReadError as error:
        raise InvalidInput(f"{path} cannot be read. {error}") from None


def _refuse_missing_rows(file: BoundsFile, path: str, graph: NamedGraph, advice: str) -> None:
    if missing := [v for v in graph.names if v not in file.bounds]:
        raise InvalidInput(f"{path} has no row for {joined(missing, at_most=5, write=quoted)}. {advice}")


def _run_of(file: BoundsFile, graph: NamedGraph, p: tuple[int, ...]) -> Run:
    return Run(graph, p, bounds=BoundsTable.of(graph, file.bounds, file.labels))


def _report(file: BoundsFile, row: str, part: str) -> None:
    """Print how the file was read, with these words for its rows and its parts."""
    labels = f": {joined(file.labels, at_most=8, write=quoted)}" if file.labels else ""
    report = f"read {count(len(file.bounds), row)} with {count(file.parts, part)}{labels}."
    print_messages(" ".join([report, *file.notes]))
