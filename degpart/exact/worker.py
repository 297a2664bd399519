"""The script that runs the solver, clingo, in a process of its own, which can be killed at any moment.

It reads lines of JSON. The first is the problem: "memory", and the arguments of `ground_program`. Each later
line is a question, with "among" and "fixed" for `answer_question`, and is answered with one line.
Vertices and parts are numbered from 0. The logic program is `partition.lp`.
"""

import json
import os
import queue
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

import clingo


def limit_resources(memory: int) -> None:
    """Lower this process's priority, forbid core dumps, and limit its memory to so many bytes.

    The system may refuse each of these, as macOS does the last. Windows has none of them.
    """
    if sys.platform != "win32":
        import resource

        with suppress(OSError):
            os.nice(5)  # Serving the app's pages comes before any search.
        for kind, limit in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_AS, memory)):
            with suppress(OSError, ValueError):
                resource.setrlimit(kind, (limit, limit))


def ground_program(
    neighbors: list[list[int]],
    bounds: list[list[list[int]]],
    twins: list[list[int]],
    whole: bool,
    bound_degree: bool,
) -> clingo.Control:
    """Give clingo the logic program and the facts of one graph, ready to be solved.

    `bounds` has each vertex's pairs [part, bound], and `twins` are pairs of interchangeable parts. Unless
    `whole` is set, each question chooses a subgraph.
    """
    facts = [f"twin({i},{j})." for i, j in twins]
    for v, adjacent in enumerate(neighbors):
        facts += [f"vertex({v}).degree({v},{len(adjacent)}).", *(f"edge({v},{w})." for w in adjacent)]
        facts += [f"bound({v},{i},{bound})." for i, bound in bounds[v]]
    if bound_degree:
        facts.append("bound_degree.")
    if whole:
        facts.append("present(V) :- vertex(V).")
    control = clingo.Control(["--configuration=trendy", "--warn=none"])
    control.add("".join(facts) + Path(__file__).with_name("partition.lp").read_text(encoding="utf-8"))
    control.ground()
    return control


def answer_question(
    control: clingo.Control, present: list[int], among: list[int], fixed: list[list[int]]
) -> object:
    """Partition the vertices `among`, keeping each [vertex, part] in `fixed`.

    Return {"parts": [[vertex, part], …]}, or if there is no partition, {"core": vertices that rule one out}.
    `present` has each vertex's literal for being in the subgraph. It is empty if the whole graph is meant.
    """
    assumed = {present[v]: v for v in among} | {literal_of(control, "in", v, part): v for v, part in fixed}
    absent = [-atom for atom in present if atom not in assumed]
    with control.solve([*assumed, *absent], yield_=True) as search:
        for model in search:
            return {"parts": sorted([x.number for x in atom.arguments] for atom in model.symbols(shown=True))}
        return {"core": sorted({assumed[atom] for atom in search.core() if atom in assumed})}


def literal_of(control: clingo.Control, name: str, *numbers: int) -> int:
    """Return clingo's number for the atom name(numbers), by which a search can assume it."""
    atom = control.symbolic_atoms[clingo.Function(name, list(map(clingo.Number, numbers)))]
    assert atom is not None
    return atom.literal


def read_messages(messages: queue.SimpleQueue[Any]) -> None:
    """Queue each line of the standard input, and end the process when the input closes."""
    for line in sys.stdin:
        messages.put(json.loads(line))
    os._exit(0)  # The caller is gone, and the main thread may be in the middle of a search.


def serve() -> None:
    """Read the problem, and answer questions until the process is ended."""
    messages: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=read_messages, args=(messages,), daemon=True).start()
    problem = messages.get()
    limit_resources(problem.pop("memory"))
    control = ground_program(**problem)
    optional_vertices = [] if problem["whole"] else range(len(problem["neighbors"]))
    present = [literal_of(control, "present", v) for v in optional_vertices]
    while True:
        print(json.dumps(answer_question(control, present, **messages.get())), flush=True)


if __name__ == "__main__":
    serve()
