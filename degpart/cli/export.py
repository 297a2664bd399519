"""degpart export and degpart lesson. They load the story, which the other commands can do without."""

import argparse
from dataclasses import replace
from functools import partial
from pathlib import Path

from ..core.errors import InvalidInput, NoPartition, Unsolved
from ..export.atomic_write import write_file
from ..export.file_kinds import FILE_KINDS, FileKind, Screen, kind_of
from ..graphs.wording import quoted
from ..learn.lesson.site import write_site
from ..learn.what_if.experiments import broken
from ..learn.what_if.rules import RULES
from ..reading.graph_file import byte_limit
from .arguments import run_from_arguments, settle_if_asked, unsolved_error
from .stderr import ProgressPrinter, print_messages


def export(arguments: argparse.Namespace) -> None:
    kind, output = kind_of(arguments.output), Path(arguments.output)
    if (arguments.file is None) == (arguments.rule is None):
        raise InvalidInput("Give either a graph file, or --rule for a run of the What if? page.")
    if (arguments.all_steps or arguments.questions) and kind.needs != "slides":
        raise InvalidInput("--all-steps and --questions are for slides: .pdf, .pptx, .beamer.tex or .gif.")
    if arguments.cost and kind.needs not in ("slides", "steps"):
        raise InvalidInput("--cost is for slides, .html, .svg or .tex.")
    screen, refusal = (
        (_request_for_rule(arguments, kind), None) if arguments.file is None else _request_for_file(arguments)
    )
    if refusal and kind.needs == "partition":
        raise refusal
    options = {"all_steps": arguments.all_steps, "questions": arguments.questions, "cost": arguments.cost}
    write_file(
        output, data := kind.data(replace(screen, on_slide=partial(ProgressPrinter(), "slide"), **options))
    )
    print_messages(f"wrote {output}", kind.notice(screen.run.graph))
    if kind is FILE_KINDS[".graphml"] and len(data) > byte_limit(data):
        print_messages(
            f"It holds more than {byte_limit(data) // 2**20} MB, so only other tools will open it."
        )
    if refusal:
        raise refusal


def _request_for_file(arguments: argparse.Namespace) -> tuple[Screen, Unsolved | None]:
    (run, saved_step), output = run_from_arguments(arguments), Path(arguments.output)
    if arguments.file != "-" and output.exists() and output.samefile(arguments.file):
        raise InvalidInput(f"{output} is the input. Choose another name, so that it is not overwritten.")
    outcome = run.outcome()
    settled = None if isinstance(outcome, NoPartition) else settle_if_asked(run, outcome, arguments)
    screen = Screen(run, saved_step if arguments.step is None else arguments.step, settled=settled)
    if settled:
        return screen, None if settled.decision.answer == "yes" else unsolved_error(
            run, settled.decision, arguments
        )
    return screen, outcome if isinstance(outcome, Unsolved) else None


def _request_for_rule(arguments: argparse.Namespace, kind: FileKind) -> Screen:
    if arguments.rule not in RULES:
        raise InvalidInput(f"There is no rule {quoted(arguments.rule)}. Choose one of: {', '.join(RULES)}.")
    if kind.needs not in ("slides", "steps") or arguments.p is not None:
        raise InvalidInput("A broken rule brings its own p, and exports as slides, .html, .svg or .tex.")
    return Screen(RULES[arguments.rule].run, arguments.step, story=broken(arguments.rule).storyboard)


def write_lesson(arguments: argparse.Namespace) -> None:
    write_site(folder := Path(arguments.output))
    print_messages(f"wrote the lesson. Open {folder / 'index.html'}")
