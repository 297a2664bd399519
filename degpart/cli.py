"""The `degpart` command. Exit status: 0 done, 1 no partition or no guarantee, 2 bad input."""

import argparse
import io
import json
import os
import signal
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from .core.errors import DegpartError, InvalidInput, Unsolved
from .explore.census import entries, tally
from .export.results import FORMAT, partition_json
from .export.saved_run import is_saved_run, open_saved_run
from .graphs.formats.registry import READERS
from .graphs.named import NamedGraph
from .graphs.reading import GraphFile, bytes_at, open_graphs
from .limits import MAX_FILE_BYTES
from .parts import parse_p
from .run import Run
from .verify import verify


def parser() -> argparse.ArgumentParser:
    source = argparse.ArgumentParser(add_help=False)
    source.add_argument("file", help="a graph file, or - for standard input")
    source.add_argument("--format", help=f"override the recognized format: {', '.join(READERS)}")
    source.add_argument("--encoding", help="override the text encoding, such as cp1250")
    run = argparse.ArgumentParser(add_help=False, parents=[source])
    run.add_argument("-p", help="the degeneracy of each part, such as 0,1; a saved run brings its own")
    run.add_argument("--root", help="the vertex that steers the run")
    run.add_argument(
        "--bound-degree", action="store_true", help="also keep degrees in part i at most p_i + 1"
    )
    run.add_argument("--graph", type=int, default=1, metavar="N", help="take graph N of a file with several")

    top = argparse.ArgumentParser(
        prog="degpart", description="Partition graphs into degenerate parts. With no command, start the app."
    )
    top.set_defaults(command=start_app)
    commands = top.add_subparsers()
    command = commands.add_parser("partition", parents=[run], help="print the parts")
    command.add_argument("--json", action="store_true")
    command.set_defaults(command=print_partition)
    command = commands.add_parser("export", parents=[run], help="write a walkthrough, a figure or the result")
    command.add_argument(
        "-o", "--output", required=True, help=".html .svg .tex .csv .json .graphml .jsonl .run.json"
    )
    command.add_argument("--step", type=int, help="the step to draw (default: the last) or to open at")
    command.set_defaults(command=export)
    command = commands.add_parser("census", parents=[source], help="count the cases over a file of graphs")
    command.add_argument(
        "--all-choices", action="store_true", help="count every (end-block, v), not one a graph"
    )
    command.add_argument("--json", action="store_true")
    command.set_defaults(command=print_census)
    return top


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parser().parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):  # the locale may lack the letters of a name
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        arguments.command(arguments)
    except DegpartError as error:
        tell(str(error))
        return 2 if isinstance(error, InvalidInput) else 1
    except BrokenPipeError:  # the reader, such as head, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 0


def tell(message: str) -> None:
    print(f"degpart: {message}", file=sys.stderr)


def start_app(_: argparse.Namespace) -> None:
    package = Path(__file__).parent
    app = next(path for path in (package / "_app/app.py", package.parent / "app.py") if path.exists())
    from streamlit.web.cli import main as streamlit  # only this command needs it

    streamlit(["run", str(app)], prog_name="streamlit")


def input_bytes(arguments: argparse.Namespace) -> bytes:
    return sys.stdin.buffer.read(MAX_FILE_BYTES + 1) if arguments.file == "-" else bytes_at(arguments.file)


def graph_file(data: bytes, arguments: argparse.Namespace) -> GraphFile:
    name = "standard input" if arguments.file == "-" else arguments.file
    return open_graphs(data, name, arguments.format, arguments.encoding)


def chosen_run(arguments: argparse.Namespace) -> tuple[Run, int | None]:
    """The run, and the step if the file is a saved run whose choices still stand."""
    data, step = input_bytes(arguments), None
    if is_saved_run(data):
        run, saved_step = open_saved_run(data)
        if arguments.p is not None:
            run = Run(run.graph, parse_p(arguments.p))
        elif arguments.root is None and not arguments.bound_degree:
            step = int(saved_step)
    elif arguments.p is None:
        raise InvalidInput("Give the degeneracy of each part with -p, such as -p 0,1.")
    else:
        p = parse_p(arguments.p)
        graph, report, guesses = graph_file(data, arguments).reading(arguments.graph - 1)
        tell(" ".join([f"read {report}.", *guesses]))
        run = Run(graph, p)
    root = run.root if arguments.root is None else arguments.root
    return replace(run, root=root, bound_degree=run.bound_degree or arguments.bound_degree), step


def print_partition(arguments: argparse.Namespace) -> None:
    run, _ = chosen_run(arguments)
    if isinstance(result := run.outcome(), Unsolved):
        raise result
    if not (verdict := verify(run.graph.G, run.p, result.parts, run.bound_degree)):
        raise DegpartError(f"The checker rejects the result, which is a bug in degpart. {verdict}")
    if arguments.json:
        print(partition_json(run, result))
        return
    for i, part in enumerate(result.parts):
        print(f"part {i + 1} (p = {run.p[i]}):", *(word(str(v)) for v in part))


def word(name: str) -> str:
    return (
        name
        if name.isprintable() and name.split() == [name] and '"' not in name
        else json.dumps(name, ensure_ascii=False)
    )


def export(arguments: argparse.Namespace) -> None:
    from .export.files import Screen, kind_of  # loads pyvis, which the other commands can do without

    kind, output = kind_of(arguments.output), Path(arguments.output)
    run, saved_step = chosen_run(arguments)
    if arguments.file != "-" and output.exists() and output.samefile(arguments.file):
        raise InvalidInput(f"{output} is the input. Choose another name, so that it is not overwritten.")
    outcome = run.outcome()
    text = kind.write(Screen(run, saved_step if arguments.step is None else arguments.step))
    try:
        output.write_bytes(text.encode())
    except OSError as error:
        raise InvalidInput(f"Cannot write {output}: {error.strerror}.") from None
    tell(f"wrote {output}")
    if isinstance(outcome, Unsolved):
        raise outcome


def print_census(arguments: argparse.Namespace) -> None:
    file = graph_file(input_bytes(arguments), arguments)
    found = list(entries(graphs_in(file), arguments.all_choices))
    cases, verified = tally(found), sum(entry.verified is True for entry in found)
    if arguments.json:
        print(json.dumps({"format": FORMAT, "graphs": len(file), "verified": verified, "cases": cases}))
    else:
        print(*(f"{case:<14}{number:>9}" for case, number in cases.items()), sep="\n")
        impossible = sum(entry.verified is None for entry in found)
        tell(f"graphs: {len(file):,}; partitions verified: {verified:,}; none exists: {impossible:,}")
    if rejected := [entry.number for entry in found if entry.verified is False]:
        raise DegpartError(
            f"The checker rejects the partition of graph {rejected[0]}, which is a bug in degpart."
        )


def graphs_in(file: GraphFile) -> Iterator[NamedGraph]:
    for index in range(len(file)):
        graph, _, guesses = file.reading(index)
        for guess in guesses if index == 0 else ():
            tell(guess)
        yield graph
