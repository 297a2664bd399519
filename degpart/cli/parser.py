"""The commands of `degpart`, with their options and help. Each names the function that carries it out."""

import argparse
from collections.abc import Callable
from importlib import import_module
from typing import TypeAlias

AddParser: TypeAlias = Callable[..., argparse.ArgumentParser]
"""argparse's function that adds a command, and returns the parser of its arguments."""

FILE_HELP = "a graph file, or - for standard input"
EXAMPLE_HELP = "an example or a graph by name, such as Petersen or 'K 3,3'"
FORMAT_HELP = (
    "a graph's format, such as METIS or 'edge list', or a recipe such as 'neighbors split=colon,comma'"
)
ENCODING_HELP = "override the text encoding, such as cp1250"


def build_parser() -> argparse.ArgumentParser:
    """Return the parser. In its result, `command` is the function to call with that result."""
    parser = argparse.ArgumentParser(
        prog="degpart", description="Partition graphs into degenerate parts. With no command, start the app."
    )
    parser.set_defaults(command=_lazy_command("app", "start_app"))
    commands = parser.add_subparsers()
    for add_command in (
        _add_partition,
        _add_export,
        _add_census,
        _add_site,
        _add_lesson,
        _add_homework,
        _add_grade,
    ):
        add_command(commands.add_parser)
    return parser


def _lazy_command(module: str, function: str) -> Callable[[argparse.Namespace], None]:
    """Return a function of a module beside this one, which is imported only if the function is called."""
    return lambda arguments: getattr(import_module(f".{module}", __package__), function)(arguments)


def _graph_file_options() -> argparse.ArgumentParser:
    """Return the options of every command that reads a graph file."""
    options = argparse.ArgumentParser(add_help=False)
    options.add_argument("file", nargs="?", help=FILE_HELP)
    options.add_argument("--example", metavar="NAME", help=f"in place of a file, {EXAMPLE_HELP}")
    options.add_argument("--format", help=FORMAT_HELP)
    options.add_argument("--encoding", help=ENCODING_HELP)
    options.add_argument(
        "--exact", action="store_true", help="if a run gets stuck, settle whether a partition exists"
    )
    options.add_argument("--seconds", type=float, metavar="N", help="the time limit of --exact (default: 10)")
    return options


def _run_options() -> argparse.ArgumentParser:
    """Return the options of every command that partitions a graph."""
    options = argparse.ArgumentParser(add_help=False, parents=[_graph_file_options()])
    options.add_argument("-p", help="the degeneracy of each part, such as 0,1; a saved run brings its own")
    options.add_argument("--root", help="the vertex that steers the run")
    options.add_argument(
        "--bound-degree", action="store_true", help="also keep degrees in part i at most p_i + 1"
    )
    # argparse accepts any unambiguous start of an option. These would clash with --bounds and --example.
    for dest, *abbreviations in (
        ("bound_degree", "--b", "--bo", "--bou", "--boun", "--bound"),
        ("exact", "--ex", "--exa"),
    ):
        options.add_argument(*abbreviations, dest=dest, action="store_true", help=argparse.SUPPRESS)
    own = options.add_mutually_exclusive_group()
    own.add_argument(
        "--bounds",
        metavar="FILE",
        help="a table with a row for each vertex and a column for each part; - closes one",
    )
    own.add_argument("--lists", metavar="FILE", help="each vertex's colors, in rows such as 'Ada: red, blue'")
    options.add_argument(
        "--graph", type=int, default=1, metavar="N", help="take graph N of a file with several"
    )
    return options


def _table_options() -> argparse.ArgumentParser:
    """Return the options of every command that reads a table of students."""
    options = argparse.ArgumentParser(add_help=False)
    for subject, holds in (
        ("student", "the names; repeat it for a name in two"),
        ("id", "IDs; repeat it for several"),
    ):
        options.add_argument(
            f"--{subject}-column", action="append", metavar="HEADING", help=f"the column with {holds}"
        )
    options.add_argument("--encoding", help=ENCODING_HELP)
    return options


def _add_partition(add_parser: AddParser) -> None:
    command = add_parser("partition", parents=[_run_options()], help="print the parts")
    command.add_argument("--json", action="store_true")
    command.set_defaults(command=_lazy_command("partition", "print_partition"))


def _add_export(add_parser: AddParser) -> None:
    command = add_parser(
        "export", parents=[_run_options()], help="write slides, a player, a figure or the result"
    )
    command.add_argument("--rule", metavar="KEY", help="in place of a file, a run of the What if? page")
    command.add_argument(
        "--all-steps", action="store_true", help="a slide for every step, not only the main ideas"
    )
    command.add_argument(
        "--questions", action="store_true", help="a slide for each prediction, before its answer"
    )
    command.add_argument(
        "--cost", action="store_true", help="show the reads, as the player's Cost switch does"
    )
    command.add_argument(
        "-o",
        "--output",
        required=True,
        help=(
            "the suffix chooses: .pdf .pptx .beamer.tex .gif .html .svg .tex .figure.pdf .csv .json "
            ".graphml .jsonl .run.json"
        ),
    )
    command.add_argument("--step", type=int, help="the step to draw (default: the last) or to open at")
    command.set_defaults(command=_lazy_command("export", "export"))


def _add_census(add_parser: AddParser) -> None:
    command = add_parser(
        "census", parents=[_graph_file_options()], help="count the cases over a file of graphs"
    )
    command.add_argument(
        "-p", help="the same p for all, to list the graphs with no such partition (default: Δ colors)"
    )
    command.add_argument(
        "--all-choices", action="store_true", help="count every (end-block, v), not one a graph"
    )
    command.add_argument("--e", dest="encoding", help=argparse.SUPPRESS)  # it would clash with --each
    output = command.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true")
    output.add_argument("--each", action="store_true", help="print a CSV row for each run, with its graph6")
    command.set_defaults(command=_lazy_command("census", "print_census"))


def _add_site(add_parser: AddParser) -> None:
    command = add_parser("site", help="write the app as a website that needs no server of its own")
    command.add_argument("-o", "--output", required=True, metavar="FOLDER")
    command.set_defaults(command=_lazy_command("site", "build_site"))


def _add_lesson(add_parser: AddParser) -> None:
    command = add_parser("lesson", help="write the lecturer's script for a 20-minute lesson")
    command.add_argument("-o", "--output", required=True, metavar="FOLDER")
    command.set_defaults(command=_lazy_command("lesson", "build_lesson"))


def _add_homework(add_parser: AddParser) -> None:
    command = add_parser(
        "homework", parents=[_table_options()], help="write a sheet for each student, and a key"
    )
    command.add_argument("file", nargs="?", metavar="ROSTER", help="a list of names, a CSV or a workbook")
    command.add_argument("--students", type=int, metavar="N", help="in place of a roster, so many sheets")
    command.add_argument("-o", "--output", required=True, metavar="FOLDER")
    command.add_argument(
        "--task",
        choices=("run", "find"),
        help="carry out Algorithm 3, or find any partition and any special neighborhood (default: find)",
    )
    command.add_argument("--title", help="such as 'Week 3'; another gives other graphs")
    command.add_argument("--level", choices=("easy", "medium", "hard"), help="(default: medium)")
    command.add_argument("--seed", type=int, metavar="N", help="another gives other graphs (default: 0)")
    command.add_argument(
        "--case",
        metavar="KEY",
        help="name a v that leads to k_at_least_3, k1_non_edge, k2_non_edge, k1_clique or k2_clique",
    )
    command.add_argument("--e", dest="encoding", help=argparse.SUPPRESS)  # it would clash with --example
    graph = command.add_mutually_exclusive_group()
    graph.add_argument("--graph", metavar="FILE", help="give everyone a run on this regular graph")
    graph.add_argument("--example", metavar="NAME", help=f"in place of --graph, {EXAMPLE_HELP}")
    command.add_argument("--format", help=FORMAT_HELP)
    command.add_argument("-p", help="the two bounds for --graph, such as 0,2 (default: balanced)")
    if_it_exists = command.add_mutually_exclusive_group()
    if_it_exists.add_argument(
        "--add", action="store_true", help="keep the folder's tasks, and add late students"
    )
    if_it_exists.add_argument("--overwrite", action="store_true", help="replace the folder's homework")
    command.set_defaults(command=_lazy_command("homework", "set_homework"))


def _add_grade(add_parser: AddParser) -> None:
    command = add_parser(
        "grade", parents=[_table_options()], help="mark the answers to a homework, and print a CSV"
    )
    command.add_argument("folder", metavar="FOLDER", help="the homework's folder, or its zip")
    command.add_argument("file", metavar="ANSWERS", help="a CSV or a workbook, or - for standard input")
    for question in ("end-block", "layers", "neighborhood", "order", "partition"):
        command.add_argument(
            f"--{question}-column", nargs=1, metavar="HEADING", help="the column with that answer"
        )
    command.add_argument(
        "--gradebook", metavar="FILE", help="your own table, which -o returns with the totals"
    )
    command.add_argument(
        "--gradebook-column",
        action="append",
        metavar="HEADING",
        help="the gradebook's column with names or IDs",
    )
    command.add_argument(
        "-o",
        "--output",
        action="append",
        default=[],
        help="a .csv for the marks, a .pdf for all feedback, or a .zip with a PDF each; -o may be repeated",
    )
    command.set_defaults(command=_lazy_command("grade", "grade"))
