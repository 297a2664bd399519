"""`degpart census`: count how often each case of the paper's proof occurs among the graphs of a file."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from ..core.errors import DegpartError, InvalidInput
from ..explore.census import CSV_HEADINGS, CensusRow, count_outcomes, csv_line, rows_of
from ..export.results import FORMAT_VERSION
from ..graphs.graph6 import graph6_of
from ..graphs.named import NamedGraph
from ..runs.choosing_p import brooks_run, parse_p
from ..runs.run import Run
from .arguments import example_run, open_graph_file, read_input, time_limit, uses_an_example
from .stderr import print_messages

Codes: TypeAlias = dict[int, str]
"""The graph6 code of each graph that a census with -p lists, by its number."""


def print_census(arguments: argparse.Namespace) -> None:
    p = None if arguments.p is None else parse_p(arguments.p)
    found, codes = _take_the_census(arguments, p)
    if arguments.json:
        print(json.dumps(_as_record(found, codes, p)))
    else:
        if not arguments.each:
            _print_the_counts(found, codes)
        print_messages(_totals(found))
    if rejected := _with_answer(found, "rejected"):
        raise DegpartError(
            f"The checker rejects the partition of graph {rejected[0].number}, which is a bug in degpart."
        )


def _take_the_census(
    arguments: argparse.Namespace, p: tuple[int, ...] | None
) -> tuple[list[CensusRow], Codes]:
    """Run all graphs, and with --each print their rows as they come."""
    seconds = time_limit(arguments)
    if arguments.exact and p is None:
        raise InvalidInput(
            "--exact settles runs below the bound, and Δ colors are never below it. Give -p too."
        )
    found: list[CensusRow] = []
    codes: Codes = {}
    for number, graph in enumerate(_graphs_to_count(arguments), 1):
        run = brooks_run(graph) if p is None else Run(graph, p)
        rows = list(rows_of(number, run, arguments.all_choices, seconds if arguments.exact else None))
        if arguments.each:
            _print_as_csv(rows, graph6_of(graph))
        elif p is not None and rows[0].answer in ("no", "unknown"):
            codes[number] = graph6_of(graph)
        found += rows
    return found, codes


def _print_as_csv(rows: Sequence[CensusRow], code: str) -> None:
    if rows[0].number == 1:
        sys.stdout.write(csv_line(CSV_HEADINGS))
    sys.stdout.writelines(csv_line((*row.cells(), code)) for row in rows)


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


def _as_record(found: Sequence[CensusRow], codes: Codes, p: tuple[int, ...] | None) -> dict[str, object]:
    record: dict[str, object] = {
        "format": FORMAT_VERSION,
        "graphs": found[-1].number,
        "verified": len(_with_answer(found, "yes")),
        "cases": count_outcomes(found),
    }
    if p is not None:
        record["p"] = p
        for key, answer in (("no_partition", "no"), ("unknown", "unknown")):
            record[key] = [codes[row.number] for row in _with_answer(found, answer)]
    return record


def _print_the_counts(found: Sequence[CensusRow], codes: Codes) -> None:
    print(*(f"{case:<14}{number:>9}" for case, number in count_outcomes(found).items()), sep="\n")
    for title, answer in (("no partition", "no"), ("unknown", "unknown")):
        for row in _with_answer(found, answer):
            if row.number in codes:
                print(f"{title}: graph {row.number} {codes[row.number]}")


def _totals(found: Sequence[CensusRow]) -> str:
    verified, impossible, unknown = (len(_with_answer(found, answer)) for answer in ("yes", "no", "unknown"))
    totals = f"graphs: {found[-1].number:,}; partitions verified: {verified:,}; none exists: {impossible:,}"
    return f"{totals}; unknown: {unknown:,}" if unknown else totals
