"""degpart census"""

import argparse
import json
from collections.abc import Iterator

from ..core.errors import DegpartError
from ..explore.census import census_rows, count_outcomes
from ..export.results import FORMAT
from ..graphs.named import NamedGraph
from ..reading.graph_file import GraphFile
from .arguments import graph_file, input_bytes
from .stderr import tell


def print_census(arguments: argparse.Namespace) -> None:
    file = graph_file(input_bytes(arguments), arguments)
    found = list(census_rows(graphs_in(file), arguments.all_choices))
    cases, verified = count_outcomes(found), sum(entry.verified is True for entry in found)
    if arguments.json:
        print(json.dumps({"format": FORMAT, "graphs": len(file), "verified": verified, "cases": cases}))
    else:
        print(*(f"{case:<14}{number:>9}" for case, number in cases.items()), sep="\n")
        impossible = sum(entry.verified is None for entry in found)
        tell(f"graphs: {len(file):,}; partitions verified: {verified:,}; none exists: {impossible:,}")
    if rejected := [entry.number for entry in found if entry.verified is False]:
        raise DegpartError(
            f"The checker rejects the partition of graph {rejected[0]}, which is a bug in degpart."
        )


def graphs_in(file: GraphFile) -> Iterator[NamedGraph]:
    for index in range(len(file)):
        graph, _, guesses = file.reading(index)
        for guess in guesses if index == 0 else ():
            tell(guess)
        yield graph
