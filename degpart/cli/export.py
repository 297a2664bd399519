"""`degpart export` and `degpart lesson`: write a run, or the lesson, to files.

Only these two commands load the code that narrates a run.
"""

import argparse
from dataclasses import replace
from functools import partial
from pathlib import Path

from ..core.errors import InvalidInput, NoPartition, Unsolved
from ..export.atomic_write import write_file
from ..export.file_kinds import FILE_KINDS, ExportRequest, FileKind, kind_of
from ..graphs.limits import MAX_EXPORT_BYTES
from ..learn.what_if.experiments import break_rule
from ..learn.what_if.rules import RULES
from ..wording import quoted
from .arguments import run_from_arguments, settle_if_asked, unsolved_error
from .stderr import ProgressPrinter, print_messages


def export(arguments: argparse.Namespace) -> None:
    """Write the output file. If there is no partition, write it if its kind needs none, and then raise."""
    kind = kind_of(arguments.output)
    output = Path(arguments.output)
    _check_options(arguments, kind)
    if arguments.rule is not None:
        request = _request_for_rule(arguments, kind)
        unsolved = None
    else:
        request, unsolved = _request_for_file(arguments)
    if unsolved and kind.needs == "partition":
        raise unsolved
    request = replace(
        request,
        all_steps=arguments.all_steps,
        questions=arguments.questions,
        cost=arguments.cost,
        on_slide=partial(ProgressPrinter(), "slide"),
    )
    write_file(output, partial(kind.write, request))
    print_messages(f"wrote {output}", kind.notice(request.run))
    if kind is FILE_KINDS[".graphml"] and output.stat().st_size > MAX_EXPORT_BYTES:
        print_messages(
            f"It holds more than {MAX_EXPORT_BYTES // 2**20} MB, so only other tools will open it."
        )
    if unsolved:
        raise unsolved


def _check_options(arguments: argparse.Namespace, kind: FileKind) -> None:
    """Refuse options that contradict each other or the kind of file."""
    if (arguments.file is None and arguments.example is None) == (arguments.rule is None):
        raise InvalidInput(
            "Give either a graph file, or --example with a name, or --rule for a run of the What if? page."
        )
    if (arguments.all_steps or arguments.questions) and kind.needs != "slides":
        raise InvalidInput("--all-steps and --questions are for slides: .pdf, .pptx, .beamer.tex or .gif.")
    if arguments.cost and kind.needs not in ("slides", "steps"):
        raise InvalidInput("--cost is for slides, .html and figures.")


def _request_for_file(arguments: argparse.Namespace) -> tuple[ExportRequest, Unsolved | None]:
    """Run the algorithm on the input. Return what to export, and the error if it found no partition."""
    run, saved_step = run_from_arguments(arguments)
    _check_output_is_not_input(arguments)
    if arguments.cost and run.bounds:
        raise InvalidInput("--cost shows the reads of the paper's algorithm, which own bounds do not use.")
    outcome = run.outcome()
    settled = None if isinstance(outcome, NoPartition) else settle_if_asked(run, outcome, arguments)
    request = ExportRequest(run, saved_step if arguments.step is None else arguments.step, settled=settled)
    if settled is None:
        return request, outcome if isinstance(outcome, Unsolved) else None
    if settled.decision.answer == "yes":
        return request, None
    return request, unsolved_error(run, settled.decision, arguments)


def _check_output_is_not_input(arguments: argparse.Namespace) -> None:
    output = Path(arguments.output)
    inputs = (path for path in (arguments.file, arguments.bounds, arguments.lists) if path not in (None, "-"))
    if output.exists() and any(map(output.samefile, inputs)):
        raise InvalidInput(f"{output} is the input. Choose another name, so that it is not overwritten.")


def _request_for_rule(arguments: argparse.Namespace, kind: FileKind) -> ExportRequest:
    """Return what to export for --rule: a run that breaks one of the algorithm's rules on purpose."""
    if arguments.rule not in RULES:
        raise InvalidInput(f"There is no rule {quoted(arguments.rule)}. Choose one of: {', '.join(RULES)}.")
    if (
        kind.needs not in ("slides", "steps")
        or (arguments.p, arguments.bounds, arguments.lists) != (None,) * 3
    ):
        raise InvalidInput("A broken rule brings its own p, and exports as slides, .html or a figure.")
    return ExportRequest(
        RULES[arguments.rule].run, arguments.step, story=break_rule(arguments.rule).storyboard
    )
