"""`degpart partition`: print the parts of a graph, as text or as JSON."""

import argparse
import json
from collections.abc import Iterable

from ..core.errors import DegpartError
from ..core.partition import Partition
from ..exact.decision import Decision, Method, Settled
from ..export.results import no_partition_json, partition_json
from ..graphs.garbage_collection import garbage_collection_paused
from ..runs.result import RunResult
from ..runs.run import Run
from .arguments import run_from_arguments, settle_if_asked, unsolved_error


@garbage_collection_paused()
def print_partition(arguments: argparse.Namespace) -> None:
    """Print the partition once the checker has accepted it, or raise the reason why there is none."""
    run, _ = run_from_arguments(arguments)
    outcome = run.outcome()
    settled = settle_if_asked(run, outcome, arguments)
    if settled and settled.decision.answer != "yes":
        print_no_partition(run, settled.decision, arguments.json)
        raise unsolved_error(run, settled.decision, arguments)
    result = RunResult(run, outcome, settled).partition_or_error()
    if not (verdict := run.verdict(result)):
        raise DegpartError(f"The checker rejects the result, which is a bug in degpart. {verdict}")
    if not arguments.json:
        print_parts(run, result)
    elif arguments.exact:
        print(partition_json(run, result, answer="yes", method=method_that_found(result, settled)))
    else:
        print(partition_json(run, result))


def method_that_found(result: Partition, settled: Settled | None) -> Method:
    """Name the method behind a partition as the exact search would, even if no search was needed."""
    if settled:
        return settled.decision.method
    return "greedy" if "below_bound" in result.cases else "paper"


def print_parts(run: Run, result: Partition) -> None:
    for i, part in enumerate(result.parts):
        print(" ".join([f"part {i + 1} (p = {run.p[i]}):", *quote_names(map(str, part))]))


def print_no_partition(run: Run, decision: Decision, as_json: bool) -> None:
    """Print an exact answer of "no" or "unknown". As text, that is the vertices that prove a "no"."""
    if as_json:
        print(no_partition_json(run, decision))
    elif decision.obstacle:
        print(" ".join(["obstacle:", *quote_names(v for v in run.graph.names if v in decision.obstacle)]))


def quote_names(vertices: Iterable[str]) -> Iterable[str]:
    """Apply `quote_name` to each name, unless a quick test shows that none needs quotes."""
    names = list(vertices)
    return names if all(map(str.isalnum, names)) else map(quote_name, names)


def quote_name(name: str) -> str:
    """Write the name as a JSON string if it could not otherwise be told apart in a list split at spaces."""
    is_one_word = name.isprintable() and name.split() == [name] and '"' not in name
    return name if is_one_word else json.dumps(name, ensure_ascii=False)
