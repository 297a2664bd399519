"""`degpart census`: count how often each case of the paper's proof occurs among the graphs of a file."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence

from ..core.errors import DegpartError, InvalidInput
from ..explore.census import CSV_HEADINGS, CensusRow, census_rows, count_outcomes, csv_line
from ..export.results import FORMAT_VERSION
from ..graphs.named import NamedGraph
from ..runs.choosing_p import parse_p
from .arguments import example_run, open_graph_file, read_input, time_limit, uses_an_example
from .stderr import print_messages


def print_census(arguments: argparse.Namespace) -> None:
    p = None if arguments.p is None else parse_p(arguments.p)
    seconds = time_limit(arguments)
    if arguments.exact and p is None:
        raise InvalidInput(
            "--exact settles runs below the bound, and Δ colors are never below it. Give -p too."
        )
    found: list[CensusRow] = []
    for row in census_rows(
        _graphs_to_count(arguments), arguments.all_choices, p, seconds if arguments.exact else None
    ):
        if arguments.each:
            sys.stdout.write(("" if found else csv_line(CSV_HEADINGS)) + csv_line(row.cells()))
        found.append(row)
    if arguments.json:
        print(json.dumps(_as_record(found, p)))
    else:
        if not arguments.each:
            _print_the_counts(found, p)
        print_messages(_totals(found))
    if rejected := [row.number for row in found if row.answer == "rejected"]:
        raise DegpartError(
            f"The checker rejects the partition of graph {rejected[0]}, which is a bug in degpart."
        )


def _graphs_to_count(arguments: argparse.Namespace) -> Iterator[NamedGraph]:
    """Yield the example or the file's graphs, and print what had to be guessed in reading the first."""
    if uses_an_example(arguments):
        yield example_run(arguments.example).graph
        return
    file = open_graph_file(read_input(arguments), arguments)
    for index in range(len(file)):
        graph, _, guesses = file.reading(index)
        if index == 0:
            print_messages(*guesses)
        yield graph


def _with_answer(found: Sequence[CensusRow], answer: str) -> list[CensusRow]:
    return [row for row in found if row.answer == answer]


def _as_record(found: Sequence[CensusRow], p: tuple[int, ...] | None) -> dict[str, object]:
    record: dict[str, object] = {
        "format": FORMAT_VERSION,
        "graphs": found[-1].number,
        "verified": len(_with_answer(found, "yes")),
        "cases": count_outcomes(found),
    }
    if p is not None:
        record["p"] = p
        for key, answer in (("no_partition", "no"), ("unknown", "unknown")):
            record[key] = [row.graph.graph6 for row in _with_answer(found, answer)]
    return record


def _print_the_counts(found: Sequence[CensusRow], p: tuple[int, ...] | None) -> None:
    print(*(f"{case:<14}{number:>9}" for case, number in count_outcomes(found).items()), sep="\n")
    if p is not None:
        for title, answer in (("no partition", "no"), ("unknown", "unknown")):
            for row in _with_answer(found, answer):
                print(f"{title}: graph {row.number} {row.graph.graph6}")


def _totals(found: Sequence[CensusRow]) -> str:
    verified, impossible, unknown = (len(_with_answer(found, answer)) for answer in ("yes", "no", "unknown"))
    totals = f"graphs: {found[-1].number:,}; partitions verified: {verified:,}; none exists: {impossible:,}"
    return f"{totals}; unknown: {unknown:,}" if unknown else totals
