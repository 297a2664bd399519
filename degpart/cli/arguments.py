"""Turn the arguments that several commands share into a run, and into the exact search of --exact.

A run is a graph with its p (the degeneracy bound of each part) and its other choices.
"""

import argparse
import sys
from dataclasses import replace

from ..core.errors import InvalidInput, NoGuarantee, Unsolved
from ..core.partition import Partition
from ..exact.clock import Clock
from ..exact.deciding import checked_seconds
from ..exact.decision import Decision, Settled
from ..exact.obstacles import obstacle_graph
from ..graphs.catalog.lookup import OFFERED_GRAPHS, best_guess, look_up
from ..graphs.named import NamedGraph
from ..reading.formats.json_graphs import is_saved_run
from ..reading.graph_file import GraphFile, bytes_at, bytes_in, open_graphs
from ..runs.choosing_p import fitted_p, parse_p
from ..runs.run import Run
from ..runs.saved_run import open_saved_run
from ..story.reasons import why_none, why_unknown
from ..story.text import p_text
from ..wording import quoted
from .own_bounds import run_with_a_table, run_with_lists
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


def uses_an_example(arguments: argparse.Namespace) -> bool:
    """Return whether --example stands in place of the file. Raise `InvalidInput` for both or neither."""
    if (arguments.file is None) == (arguments.example is None):
        raise InvalidInput("Give either a graph file, or --example with a name such as Petersen.")
    return arguments.file is None


def example_run(name: str) -> Run:
    """Return an example with its own choices, or a graph by name with a p that suits it."""
    by_title = {entry.title.casefold(): entry for entry in OFFERED_GRAPHS.values()}
    if (entry := OFFERED_GRAPHS.get(name) or by_title.get(name.casefold()) or look_up(name)) is None:
        guess = best_guess(name)
        advice = (
            f"Did you mean {quoted(guess.example or guess.title)}?" if guess else "Try Heawood, or K 3,4."
        )
        raise InvalidInput(f"No graph is called {quoted(name)}. {advice}")
    return Run.of_example(entry.example) if entry.example else Run(graph := entry.graph(), fitted_p(graph))


def run_from_arguments(arguments: argparse.Namespace) -> tuple[Run, int | str | None]:
    """Return the run that the file or example and the options describe, and the step at which it was saved.

    The step is None unless the file is a saved run, and no option changes that run.
    """
    p = None if arguments.p is None else parse_p(arguments.p)
    gives_bounds = (p, arguments.bounds, arguments.lists) != (None, None, None)
    saved_step = None
    if uses_an_example(arguments):
        run = example_run(arguments.example)
    elif is_saved_run(data := read_input(arguments)):
        run, saved_step = open_saved_run(data)
    elif gives_bounds:
        run = Run(reported_graph(open_graph_file(data, arguments), arguments.graph - 1), ())
    else:
        raise InvalidInput("Give the degeneracy of each part with -p, such as -p 0,1.")
    run = _with_options(_with_bounds(run, p, arguments), arguments)
    if arguments.example is not None:
        print_messages(
            f"took {run.graph.title}, with p = {p_text(run.p)}{' and own bounds' if run.bounds else ''}."
        )
    is_changed = gives_bounds or arguments.root is not None or arguments.bound_degree
    return run, None if is_changed else saved_step


def _with_bounds(run: Run, p: tuple[int, ...] | None, arguments: argparse.Namespace) -> Run:
    """Apply -p, --bounds and --lists. Each drops the root and the degree bound, which may no longer suit."""
    if arguments.lists is not None:
        return run_with_lists(run.graph, p, arguments.lists, arguments.encoding)
    if arguments.bounds is not None:
        return run_with_a_table(run.graph, p, arguments.bounds, arguments.encoding)
    return run if p is None else Run(run.graph, p, bounds=run.bounds).with_p(p)


def reported_graph(file: GraphFile, index: int = 0) -> NamedGraph:
    """Return a graph of the file, and print how it was read."""
    graph, report, guesses = file.reading(index)
    print_messages(" ".join([f"read {report}.", *guesses]))
    return graph


def _with_options(run: Run, arguments: argparse.Namespace) -> Run:
    """Apply --root and --bound-degree, if they were given."""
    root = run.root if arguments.root is None else arguments.root
    return replace(run, root=root, bound_degree=run.bound_degree or arguments.bound_degree)


def outcome_of(run: Run, arguments: argparse.Namespace) -> Partition | Unsolved:
    """Run the algorithm. With --exact, a degree bound that it cannot promise is left to the search."""
    if arguments.exact and run.bound_degree and run.has_a_short_vertex:
        return NoGuarantee()
    return run.outcome()


def settle_if_asked(run: Run, outcome: Partition | Unsolved, arguments: argparse.Namespace) -> Settled | None:
    """Run the exact search if --exact was given and the algorithm found no partition."""
    clock = Clock(time_limit(arguments))
    return run.settle(clock) if arguments.exact and isinstance(outcome, Unsolved) else None


def time_limit(arguments: argparse.Namespace) -> float:
    """Return the seconds that --exact may take, or raise `InvalidInput` if they are no valid limit."""
    if arguments.seconds is not None and not arguments.exact:
        raise InvalidInput("--seconds is the time limit of --exact. Give both.")
    return checked_seconds(DEFAULT_SECONDS if arguments.seconds is None else arguments.seconds)


def unsolved_error(run: Run, decision: Decision, arguments: argparse.Namespace) -> Unsolved:
    """Return the error that explains an exact answer of "no" or "unknown"."""
    if decision.obstacle is None:
        return Unsolved(why_unknown(decision, time_limit(arguments)))
    H = obstacle_graph(run.graph.adjacency, decision.obstacle)
    shrunk = "None of them can be dropped." if decision.minimal else "Shrinking them was not finished."
    return Unsolved(
        f"No partition exists: {len(H):,} vertices have none. {why_none(decision, H, run)} {shrunk}"
    )
