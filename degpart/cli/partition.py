"""degpart partition"""

import argparse
import json
from collections.abc import Iterable

from ..core.errors import DegpartError, Unsolved
from ..core.partition import Partition
from ..exact.decision import Decision
from ..export.results import no_partition_json, partition_json
from ..graphs.collector import collector_paused
from ..runs.run import Run
from .arguments import run_from_arguments, settle_if_asked, unsolved_error


@collector_paused()
def print_partition(arguments: argparse.Namespace) -> None:
    run, _ = run_from_arguments(arguments)
    result = run.outcome()
    if settled := settle_if_asked(run, result, arguments):
        if (parts := settled.decision.parts) is None:
            print_no_partition(run, settled.decision, arguments.json)
            raise unsolved_error(run, settled.decision, arguments)
        result = Partition(parts, ())
    if isinstance(result, Unsolved):
        raise result
    if not (verdict := run.verdict(result)):
        raise DegpartError(f"The checker rejects the result, which is a bug in degpart. {verdict}")
    if arguments.json:
        method = (
            settled.decision.method if settled else "greedy" if "below_bound" in result.cases else "paper"
        )
        print(partition_json(run, result, **{"answer": "yes", "method": method} if arguments.exact else {}))
        return
    for i, part in enumerate(result.parts):
        print(" ".join([f"part {i + 1} (p = {run.p[i]}):", *quote_names(map(str, part))]))


def print_no_partition(run: Run, decision: Decision, as_json: bool) -> None:
    if as_json:
        print(no_partition_json(run, decision))
    elif decision.obstacle:
        print(" ".join(["obstacle:", *quote_names(v for v in run.graph.names if v in decision.obstacle)]))


def quote_names(vertices: Iterable[str]) -> Iterable[str]:
    names = list(vertices)
    return names if all(map(str.isalnum, names)) else map(quote_name, names)


def quote_name(name: str) -> str:
    return (
        name
        if name.isprintable() and name.split() == [name] and '"' not in name
        else json.dumps(name, ensure_ascii=False)
    )
