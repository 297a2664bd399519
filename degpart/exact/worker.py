"""clingo in a process of its own, which can be ended at any moment. It is run as a script.

It reads the problem and then questions as lines of JSON, and answers each question with one line.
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
    """Each may be refused by itself, as macOS does with the memory. Windows has none of them."""
    if sys.platform != "win32":
        import resource

        with suppress(OSError):
            os.nice(5)  # the pages of other visitors come first
        for kind, most in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_AS, memory)):
            with suppress(OSError, ValueError):
                resource.setrlimit(kind, (most, most))


def ground_program(
    neighbors: list[list[int]], p: list[int], twins: list[list[int]], whole: bool
) -> clingo.Control:
    facts = [f"bound({i},{p_i})." for i, p_i in enumerate(p)] + [f"twin({i},{j})." for i, j in twins]
    for v, around in enumerate(neighbors):
        facts += [f"vertex({v}).degree({v},{len(around)}).", *(f"edge({v},{w})." for w in around)]
    if whole:
        facts.append("present(V) :- vertex(V).")
    control = clingo.Control(["--configuration=trendy", "--warn=none"])
    control.add("".join(facts) + Path(__file__).with_name("partition.lp").read_text(encoding="utf-8"))
    control.ground()
    return control


def answer_question(
    control: clingo.Control, present: list[int], among: list[int], fixed: list[list[int]]
) -> object:
    """The part of each vertex, or else the vertices whose assumptions were needed to rule that out."""
    assumed = {present[v]: v for v in among} | {literal_of(control, "in", v, part): v for v, part in fixed}
    absent = [-atom for atom in present if atom not in assumed]
    with control.solve([*assumed, *absent], yield_=True) as search:
        for model in search:
            return {"parts": sorted([x.number for x in atom.arguments] for atom in model.symbols(shown=True))}
        return {"core": sorted({assumed[atom] for atom in search.core() if atom in assumed})}


def literal_of(control: clingo.Control, name: str, *numbers: int) -> int:
    atom = control.symbolic_atoms[clingo.Function(name, list(map(clingo.Number, numbers)))]
    assert atom is not None
    return atom.literal


def read_messages(messages: queue.SimpleQueue[Any]) -> None:
    for line in sys.stdin:
        messages.put(json.loads(line))
    os._exit(0)  # the caller is gone, perhaps in the middle of a search


def serve() -> None:
    messages: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=read_messages, args=(messages,), daemon=True).start()
    problem = messages.get()
    limit_resources(problem.pop("memory"))
    control = ground_program(**problem)
    optional = [] if problem["whole"] else problem["neighbors"]
    present = [literal_of(control, "present", v) for v in range(len(optional))]
    while True:
        print(json.dumps(answer_question(control, present, **messages.get())), flush=True)


if __name__ == "__main__":
    serve()
