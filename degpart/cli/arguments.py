"""Turn the arguments that several commands share into a run, and into the exact search of --exact.

A run is a graph with its p (the degeneracy bound of each part) and its other choices.
"""

import argparse
import sys
from dataclasses import replace

from ..core.errors import InvalidInput, Unsolved
from ..core.partition import Partition
from ..exact.clock import Clock
from ..exact.deciding import checked_seconds
from ..exact.decision import Decision, Settled, settle
from ..exact.obstacles import obstacle_graph
from ..graphs.named import NamedGraph
from ..reading.formats.json_graphs import is_saved_run
from ..reading.graph_file import GraphFile, bytes_at, bytes_in, open_graphs
from ..runs.choosing_p import parse_p
from ..runs.run import Run
from ..runs.saved_run import open_saved_run
from ..story.reasons import why_none, why_unknown
from .stderr import print_messages

DEFAULT_SECONDS = 10


def read_input(arguments: argparse.Namespace) -> bytes:
    """Return the bytes of the file argument, where "-" means standard input."""
    if arguments.file != "-":
        return bytes_at(arguments.file)
    try:
        return bytes_in(sys.stdin.buffer)
    except (OSError, AttributeError):  # If standard input is closed, sys.stdin is None.
        raise InvalidInput("Cannot read the standard input.") from None


def open_graph_file(data: bytes, arguments: argparse.Namespace) -> GraphFile:
    """Open the bytes of the file argument with the given --format and --encoding."""
    name = "standard input" if arguments.file == "-" else arguments.file
    return open_graphs(data, name, arguments.format, arguments.encoding)


def run_from_arguments(arguments: argparse.Namespace) -> tuple[Run, int | str | None]:
    """Return the run that the file and the options describe, and the step at which it was saved.

    The step is None unless the file is a saved run, and no option changes that run.
    """
    data = read_input(arguments)
    if not is_saved_run(data):
        return _with_options(_run_on_graph_file(data, arguments), arguments), None
    run, saved_step = open_saved_run(data)
    if arguments.p is not None:
        run = Run(run.graph, parse_p(arguments.p))
    is_changed = arguments.p is not None or arguments.root is not None or arguments.bound_degree
    return _with_options(run, arguments), None if is_changed else saved_step


def _run_on_graph_file(data: bytes, arguments: argparse.Namespace) -> Run:
    """Read the graph, print how it was read, and pair it with -p."""
    if arguments.p is None:
        raise InvalidInput("Give the degeneracy of each part with -p, such as -p 0,1.")
    p = parse_p(arguments.p)
    return Run(reported_graph(open_graph_file(data, arguments), arguments.graph - 1), p)


def reported_graph(file: GraphFile, index: int = 0) -> NamedGraph:
    """Return a graph of the file, and print how it was read."""
    graph, report, guesses = file.reading(index)
    print_messages(" ".join([f"read {report}.", *guesses]))
    return graph


def _with_options(run: Run, arguments: argparse.Namespace) -> Run:
    """Apply --root and --bound-degree, if they were given."""
    root = run.root if arguments.root is None else arguments.root
    return replace(run, root=root, bound_degree=run.bound_degree or arguments.bound_degree)


def settle_if_asked(run: Run, outcome: Partition | Unsolved, arguments: argparse.Namespace) -> Settled | None:
    """Run the exact search if --exact was given and the paper's algorithm found no partition."""
    if arguments.seconds is not None and not arguments.exact:
        raise InvalidInput("--seconds is the time limit of --exact. Give both.")
    clock = Clock(time_limit(arguments))
    needs_search = arguments.exact and isinstance(outcome, Unsolved)
    return settle(run.graph.adjacency, run.p, clock) if needs_search else None


def time_limit(arguments: argparse.Namespace) -> float:
    """Return the seconds that --exact may take, or raise `InvalidInput` if they are no valid limit."""
    return checked_seconds(DEFAULT_SECONDS if arguments.seconds is None else arguments.seconds)


def unsolved_error(run: Run, decision: Decision, arguments: argparse.Namespace) -> Unsolved:
    """Return the error that explains an exact answer of "no" or "unknown"."""
    if decision.obstacle is None:
        return Unsolved(why_unknown(decision, time_limit(arguments)))
    H = obstacle_graph(run.graph.G, decision.obstacle)
    shrunk = "None of them can be dropped." if decision.minimal else "Shrinking them was not finished."
    return Unsolved(
        f"No partition exists: {len(H):,} vertices have none. {why_none(decision, H, run.p)} {shrunk}"
    )
