"""`degpart homework`, which writes a sheet for each student of a class, and a key."""

import argparse
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..core.errors import InvalidInput
from ..learn.homework import folder
from ..learn.homework.assignment import Homework, Settings, checked_title
from ..learn.homework.run.levels import check_case, own_problem, renumbering_notice
from ..learn.homework.run.problem import Problem
from ..learn.homework.tables.columns import Chosen, ColumnNotFound, Columns
from ..learn.homework.tables.roster import Roster, numbered_roster, roster_in
from ..learn.homework.task_generation import add_tasks_for, remarks_on
from ..memory.garbage_collection import reduce_garbage_collection
from ..reading.graph_file import bytes_at, open_graphs
from ..runs.choosing_p import parse_p
from ..wording import quoted
from .arguments import example_run, read_input, reported_graph
from .stderr import ProgressPrinter, print_messages


def chosen_columns(arguments: argparse.Namespace, questions: Iterable[str] = ()) -> Chosen:
    """Return the headings that options such as --student-column give. An empty --id-column means none."""
    options = {subject: getattr(arguments, f"{subject}_column") for subject in ("student", "id", *questions)}
    chosen = {subject: headings for subject, headings in options.items() if headings and all(headings)}
    return chosen | {"id": []} if arguments.id_column == [""] else chosen


def column_option(subject: str) -> str:
    return f"--{subject.replace('_', '-')}-column"


@contextmanager
def suggesting_the_column_option(option: str = "") -> Iterator[None]:
    """If a table's column is not found, name the option that chooses it, or this one, in the error."""
    try:
        yield
    except ColumnNotFound as error:
        raise InvalidInput(error.message(f", with {option or column_option(error.subject)}")) from None


def set_homework(arguments: argparse.Namespace) -> None:
    """Write the sheets, the key and homework.json into the output folder."""
    roster = _roster(arguments)
    reduce_garbage_collection()
    output = Path(arguments.output)
    progress = ProgressPrinter()
    before = _starting_homework(output, arguments)
    folder.prepare_folder(output, may_overwrite=arguments.add or arguments.overwrite)
    print_messages(*roster.notes)
    homework = add_tasks_for(roster.people, before, progress)
    files = folder.HomeworkFiles.of(homework, progress)
    files.write(output)
    print_messages(*remarks_on(homework, before, roster.people), files.notice)
    print_messages(f"wrote {', '.join(folder.FILE_NAMES)} to {output}")


@suggesting_the_column_option()
def _roster(arguments: argparse.Namespace) -> Roster:
    if (arguments.file is None) == (arguments.students is None):
        raise InvalidInput("Give either a roster, or --students with their number.")
    if arguments.file is None:
        return numbered_roster(arguments.students)
    return roster_in(
        Columns.of_file(read_input(arguments), chosen_columns(arguments), (), arguments.encoding)
    )


def _starting_homework(output: Path, arguments: argparse.Namespace) -> Homework:
    """Return the homework that gets the new students: the folder's with --add, or else an empty one."""
    given = _given_settings(arguments)
    if not arguments.add:
        return Homework([], Settings(**given))
    before = folder.homework_at(output)
    kept = before.settings
    if kept._replace(**given).code != kept.code:
        raise InvalidInput(
            f"This is {kept}, with the task {kept.task}, level {quoted(kept.level)} and seed {kept.seed}. "
            "--add keeps all its settings."
        )
    return before


def _given_settings(arguments: argparse.Namespace) -> dict[str, Any]:
    """Return the fields of `Settings` for which there are options. --case and --graph imply the task run."""
    given = {name: getattr(arguments, name) for name in ("task", "level", "seed", "title", "case")}
    if arguments.title:
        given["title"] = checked_title(arguments.title)
    has_a_graph = arguments.graph or arguments.example
    if arguments.case or has_a_graph:
        if arguments.task == "find":
            raise InvalidInput("--case, --graph and --example belong to --task run.")
        check_case(arguments.case or "")
        given["task"] = "run"
    if has_a_graph:
        given["for_all"] = _problem_on_the_given_graph(arguments)
    elif arguments.p or arguments.format:
        raise InvalidInput("-p and --format belong to --graph. Otherwise the level has its own graphs and p.")
    return {name: value for name, value in given.items() if value is not None}


def _problem_on_the_given_graph(arguments: argparse.Namespace) -> Problem:
    if arguments.example:
        graph = example_run(arguments.example).graph
    else:
        graph = reported_graph(open_graphs(bytes_at(arguments.graph), arguments.graph, arguments.format))
    problem = own_problem(graph, parse_p(arguments.p) if arguments.p else None, arguments.case or "")
    print_messages(renumbering_notice(graph))
    return problem
