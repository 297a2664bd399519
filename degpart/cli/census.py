"""`degpart census`: count how often each case of the paper's proof occurs among the graphs of a file."""

import argparse
import json
from collections.abc import Iterator

from ..core.errors import DegpartError
from ..explore.census import census_rows, count_outcomes
from ..export.results import FORMAT_VERSION
from ..graphs.named import NamedGraph
from ..reading.graph_file import GraphFile
from .arguments import open_graph_file, read_input
from .stderr import print_messages


def print_census(arguments: argparse.Namespace) -> None:
    file = open_graph_file(read_input(arguments), arguments)
    found = list(census_rows(graphs_in(file), arguments.all_choices))
    cases = count_outcomes(found)
    verified = sum(entry.verified is True for entry in found)
    if arguments.json:
        record = {"format": FORMAT_VERSION, "graphs": len(file), "verified": verified, "cases": cases}
        print(json.dumps(record))
    else:
        print(*(f"{case:<14}{number:>9}" for case, number in cases.items()), sep="\n")
        impossible = sum(entry.verified is None for entry in found)
        print_messages(
            f"graphs: {len(file):,}; partitions verified: {verified:,}; none exists: {impossible:,}"
        )
    if rejected := [entry.number for entry in found if entry.verified is False]:
        raise DegpartError(
            f"The checker rejects the partition of graph {rejected[0]}, which is a bug in degpart."
        )


def graphs_in(file: GraphFile) -> Iterator[NamedGraph]:
    """Yield the file's graphs, and print what had to be guessed in reading the first."""
    for index in range(len(file)):
        graph, _, guesses = file.reading(index)
        if index == 0:
            print_messages(*guesses)
        yield graph
