"""`degpart partition`: print the parts of a graph, as text or as JSON."""

import argparse
import json
from collections.abc import Iterable

from ..core.errors import DegpartError
from ..core.partition import Partition
from ..exact.decision import Decision, Method, Settled
from ..export.results import no_partition_json, partition_json
from ..memory.garbage_collection import garbage_collection_paused
from ..runs.result import RunResult
from ..runs.run import Run
from ..variable.partition import KIND_NAMES, HardComponent
from ..verify_blocks import verdict_on_blocks
from .arguments import outcome_of, run_from_arguments, settle_if_asked, unsolved_error


@garbage_collection_paused()
def print_partition(arguments: argparse.Namespace) -> None:
    """Print the partition once the checker has accepted it, or raise the reason why there is none."""
    run, _ = run_from_arguments(arguments)
    outcome = outcome_of(run, arguments)
    settled = None if isinstance(outcome, HardComponent) else settle_if_asked(run, outcome, arguments)
    if settled and settled.decision.answer != "yes":
        print_no_partition(run, settled.decision, arguments.json)
        raise unsolved_error(run, settled.decision, arguments)
    if isinstance(outcome, HardComponent):
        print_hard_blocks(run, outcome, arguments.json)
        raise outcome
    result = RunResult(run, outcome, settled).partition_or_error()
    if not (verdict := run.verdict(result)):
        raise DegpartError(f"The checker rejects the result, which is a bug in degpart. {verdict}")
    if not arguments.json:
        print_parts(run, result)
    elif arguments.exact:
        print(partition_json(run, result, answer="yes", method=method_that_found(run, result, settled)))
    else:
        print(partition_json(run, result))


def method_that_found(run: Run, result: Partition, settled: Settled | None) -> Method:
    """Name the method behind a partition as the exact search would, even if no search was needed."""
    if settled:
        return settled.decision.method
    if "below_bound" in result.cases:
        return "greedy"
    return "variable" if run.bounds else "paper"


def print_parts(run: Run, result: Partition) -> None:
    for i, part in enumerate(result.parts):
        print(" ".join([f"{_title_of(run, i)}:", *quote_names(map(str, part))]))


def _title_of(run: Run, i: int) -> str:
    if not run.bounds:
        return f"part {i + 1} (p = {run.p[i]})"
    label = run.bounds.label_of(i)
    return f"part {i + 1} ({quote_name(label)})" if label else f"part {i + 1}"


def print_hard_blocks(run: Run, proof: HardComponent, as_json: bool) -> None:
    """Print the blocks that rule a partition out, once the checker has accepted them."""
    if not (verdict := verdict_on_blocks(run.graph.adjacency, run.bounds_at, proof.blocks)):
        raise DegpartError(f"The checker rejects the hard blocks, which is a bug in degpart. {verdict}")
    if as_json:
        decision = Decision("no", "variable", obstacle=frozenset(proof.component), minimal=True)
        print(no_partition_json(run, decision, proof.blocks))
        return
    for block in proof.blocks:
        print(" ".join([f"hard block ({KIND_NAMES[block.kind]}):", *quote_names(map(str, block.shares))]))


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
