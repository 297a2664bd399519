"""Turn the file of --bounds or --lists into a run."""

import argparse

from ..core.errors import InvalidInput
from ..graphs.bounds_table import BoundsTable
from ..graphs.named import NamedGraph
from ..reading.bounds_files import BoundsFile, read_bounds_table, read_lists
from ..reading.graph_file import bytes_at
from ..reading.refusals import ReadError
from ..runs.run import Run
from ..wording import count, joined, quoted
from .stderr import print_messages


def run_with_bounds(graph: NamedGraph, p: tuple[int, ...] | None, arguments: argparse.Namespace) -> Run:
    """Read the file, and print how it was read. p is for the vertices without a row, and only for a table."""
    are_lists = arguments.lists is not None
    if are_lists and p is not None:
        raise InvalidInput("With --lists, the colors are the parts and every bound is 0. Leave out -p.")
    path = arguments.lists if are_lists else arguments.bounds
    try:
        file = (read_lists if are_lists else read_bounds_table)(
            bytes_at(path), set(graph.names), arguments.encoding
        )
    except ReadError as error:
        raise InvalidInput(f"{path} cannot be read. {error}") from None
    if p is None and (missing := [v for v in graph.names if v not in file.bounds]):
        advice = "Every vertex needs a list." if are_lists else "Give -p for the vertices without one."
        raise InvalidInput(f"{path} has no row for {joined(missing, at_most=5, write=quoted)}. {advice}")
    if p is not None and len(p) != file.parts:
        raise InvalidInput(f"{path} has columns for {count(file.parts, 'part')}, and -p has {len(p)}.")
    print_messages(
        " ".join(
            [_report(file, "list" if are_lists else "row", "color" if are_lists else "part"), *file.notes]
        )
    )
    return Run(graph, p or (0,) * file.parts, bounds=BoundsTable.of(graph, file.bounds, file.labels))


def _report(file: BoundsFile, row: str, part: str) -> str:
    labels = f": {joined(file.labels, at_most=8, write=quoted)}" if file.labels else ""
    return f"read {count(len(file.bounds), row)} with {count(file.parts, part)}{labels}."
