"""The `degpart` command. Exit status: 0 done, 1 no partition or unknown, 2 bad input or output."""

import argparse
import io
import signal
import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path

from ..core.errors import DegpartError, InvalidInput
from .stderr import print_messages, redirect_to_devnull

FILE_HELP = "a graph file, or - for standard input"
ENCODING_HELP = "override the text encoding, such as cp1250"


def _lazy_command(module: str, name: str) -> Callable[[argparse.Namespace], None]:
    """Only the one that is asked for is loaded."""
    return lambda arguments: getattr(import_module(f".{module}", __name__), name)(arguments)


def build_parser() -> argparse.ArgumentParser:
    source = argparse.ArgumentParser(add_help=False)
    source.add_argument(
        "--format",
        help="a name such as METIS or 'edge list', or a recipe such as 'neighbors split=colon,comma'",
    )
    source.add_argument("--encoding", help=ENCODING_HELP)
    run = argparse.ArgumentParser(add_help=False, parents=[source])
    run.add_argument("-p", help="the degeneracy of each part, such as 0,1; a saved run brings its own")
    run.add_argument("--root", help="the vertex that steers the run")
    run.add_argument(
        "--bound-degree", action="store_true", help="also keep degrees in part i at most p_i + 1"
    )
    run.add_argument(
        "--exact", action="store_true", help="if the run gets stuck, settle whether a partition exists"
    )
    run.add_argument("--seconds", type=float, metavar="N", help="the time limit of --exact (default: 10)")
    run.add_argument("--graph", type=int, default=1, metavar="N", help="take graph N of a file with several")

    top = argparse.ArgumentParser(
        prog="degpart", description="Partition graphs into degenerate parts. With no command, start the app."
    )
    top.set_defaults(command=start_app)
    commands = top.add_subparsers()
    command = commands.add_parser("partition", parents=[run], help="print the parts")
    command.add_argument("file", help=FILE_HELP)
    command.add_argument("--json", action="store_true")
    command.set_defaults(command=_lazy_command("partition", "print_partition"))
    command = commands.add_parser(
        "export", parents=[run], help="write slides, a player, a figure or the result"
    )
    command.add_argument("file", nargs="?", help=FILE_HELP)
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
            "the suffix chooses: .pdf .pptx .beamer.tex .gif .html .svg .tex .csv .json .graphml .jsonl "
            ".run.json"
        ),
    )
    command.add_argument("--step", type=int, help="the step to draw (default: the last) or to open at")
    command.set_defaults(command=_lazy_command("export", "export"))
    command = commands.add_parser("census", parents=[source], help="count the cases over a file of graphs")
    command.add_argument("file", help=FILE_HELP)
    command.add_argument(
        "--all-choices", action="store_true", help="count every (end-block, v), not one a graph"
    )
    command.add_argument("--json", action="store_true")
    command.set_defaults(command=_lazy_command("census", "print_census"))
    command = commands.add_parser("lesson", help="write the 20-minute lesson as a static site")
    command.add_argument("-o", "--output", required=True, metavar="FOLDER")
    command.set_defaults(command=_lazy_command("export", "write_lesson"))
    _add_homework(commands.add_parser)
    return top


def _add_homework(add_parser: Callable[..., argparse.ArgumentParser]) -> None:
    table = argparse.ArgumentParser(add_help=False)
    table.add_argument("--student-column", metavar="HEADING", help="the column with the names")
    table.add_argument("--encoding", help=ENCODING_HELP)
    command = add_parser("homework", parents=[table], help="write two tasks for each student, and a key")
    command.add_argument("file", nargs="?", metavar="ROSTER", help="a list of names, a CSV or a workbook")
    command.add_argument("--students", type=int, metavar="N", help="in place of a roster, so many sheets")
    command.add_argument("-o", "--output", required=True, metavar="FOLDER")
    command.add_argument("--level", choices=("easy", "medium", "hard"), help="(default: medium)")
    command.add_argument("--seed", type=int, metavar="N", help="another gives other tasks (default: 0)")
    if_there = command.add_mutually_exclusive_group()
    if_there.add_argument("--add", action="store_true", help="keep the folder's tasks, and add late students")
    if_there.add_argument("--overwrite", action="store_true", help="replace the folder's homework")
    command.set_defaults(command=_lazy_command("homework", "set_homework"))
    command = add_parser("grade", parents=[table], help="mark the answers to a homework, and print a CSV")
    command.add_argument("folder", metavar="FOLDER", help="the homework's folder, or its zip")
    command.add_argument("file", metavar="ANSWERS", help="a CSV or a workbook, or - for standard input")
    for task in ("partition", "neighborhood"):
        command.add_argument(f"--{task}-column", metavar="HEADING", help=f"the column with the {task}s")
    command.add_argument(
        "-o",
        "--output",
        action="append",
        default=[],
        help="a .pdf for the feedback, or a .csv for the marks; give -o twice for both",
    )
    command.set_defaults(command=_lazy_command("homework", "grade"))


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # the locale may lack Σ, or the letters of a name
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        try:
            arguments = build_parser().parse_args(argv)
            arguments.command(arguments)
        finally:
            if sys.stdout:
                sys.stdout.flush()  # at exit, a failure could no longer be told
    except DegpartError as error:
        print_messages(str(error))
        return 2 if isinstance(error, InvalidInput) else 1
    except OSError as error:
        redirect_to_devnull(sys.stdout)
        if not isinstance(error, BrokenPipeError):  # then the reader, such as head, has seen enough
            print_messages(f"Cannot write the output: {error.strerror or error}.")
            return 2
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 0


def start_app(_: argparse.Namespace) -> None:
    package = Path(__file__).parent.parent
    app = next(path for path in (package / "_app/app.py", package.parent / "app.py") if path.exists())
    from streamlit.web.cli import main as streamlit  # only this command needs it

    streamlit(["run", str(app)], prog_name="streamlit")
