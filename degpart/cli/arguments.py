"""From the arguments to a run, and to its exact answer."""

import argparse
import sys
from dataclasses import replace

from ..core.errors import InvalidInput, Unsolved
from ..core.partition import Partition
from ..exact.clock import Clock
from ..exact.decision import Decision, Settled, checked_seconds, settle
from ..exact.obstacles import obstacle_graph
from ..reading.formats.json_graphs import is_saved_run
from ..reading.graph_file import GraphFile, bytes_at, bytes_in, open_graphs
from ..runs.choosing_p import parse_p
from ..runs.run import Run
from ..runs.saved_run import open_saved_run
from ..story.reasons import why_none, why_unknown
from .stderr import print_messages


def read_input(arguments: argparse.Namespace) -> bytes:
    if arguments.file != "-":
        return bytes_at(arguments.file)
    try:
        return bytes_in(sys.stdin.buffer)
    except (OSError, AttributeError):  # closed, it is None
        raise InvalidInput("Cannot read the standard input.") from None


def open_graph_file(data: bytes, arguments: argparse.Namespace) -> GraphFile:
    name = "standard input" if arguments.file == "-" else arguments.file
    return open_graphs(data, name, arguments.format, arguments.encoding)


def run_from_arguments(arguments: argparse.Namespace) -> tuple[Run, int | str | None]:
    """The run, and the step if the file is a saved run whose choices still stand."""
    data, step = read_input(arguments), None
    if is_saved_run(data):
        run, saved_step = open_saved_run(data)
        if arguments.p is not None:
            run = Run(run.graph, parse_p(arguments.p))
        elif arguments.root is None and not arguments.bound_degree:
            step = saved_step
    elif arguments.p is None:
        raise InvalidInput("Give the degeneracy of each part with -p, such as -p 0,1.")
    else:
        p = parse_p(arguments.p)
        graph, report, guesses = open_graph_file(data, arguments).reading(arguments.graph - 1)
        print_messages(" ".join([f"read {report}.", *guesses]))
        run = Run(graph, p)
    root = run.root if arguments.root is None else arguments.root
    return replace(run, root=root, bound_degree=run.bound_degree or arguments.bound_degree), step


def settle_if_asked(run: Run, outcome: Partition | Unsolved, arguments: argparse.Namespace) -> Settled | None:
    if arguments.seconds is not None and not arguments.exact:
        raise InvalidInput("--seconds is the time limit of --exact. Give both.")
    clock = Clock(time_limit(arguments))
    is_open = arguments.exact and isinstance(outcome, Unsolved)
    return settle(run.graph.adjacency, run.p, clock) if is_open else None


def time_limit(arguments: argparse.Namespace) -> float:
    return checked_seconds(10 if arguments.seconds is None else arguments.seconds)


def unsolved_error(run: Run, decision: Decision, arguments: argparse.Namespace) -> Unsolved:
    if decision.obstacle is None:
        return Unsolved(why_unknown(decision, time_limit(arguments)))
    H = obstacle_graph(run.graph.G, decision.obstacle)
    shrunk = "None of them can be dropped." if decision.minimal else "Shrinking them was not finished."
    return Unsolved(
        f"No partition exists: {len(H):,} vertices have none. {why_none(decision, H, run.p)} {shrunk}"
    )
