"""The exercises for “Partition a graph” and “Find (z, X)”, and any task on a visitor's own graph."""

from dataclasses import replace

from ...core.errors import InvalidInput
from ...explore.roots import suits_algorithm_3
from ...graphs.generators import grid
from ...runs.run import Run


def _example(key: str, *p: int) -> Run:
    return replace(Run.of_example(key), p=p)


MAX_VERTICES, MAX_PARTS = 300, 12
CARRY_OUT, PARTITION, NEIGHBORHOOD = "Carry it out", "Partition a graph", "Find (z, X)"
EXERCISES = {
    PARTITION: {
        "1. A small grid: two colors": Run(grid(2, 3), (0, 0)),
        "2. Cube: an independent set and a forest": _example("cube", 0, 1),
        "3. Petersen graph: three colors": _example("petersen", 0, 0, 0),
        "4. Chvátal graph: two forests": _example("chvatal", 1, 1),
        "5. Three blocks: an independent set and a forest": _example("three_blocks", 0, 1),
    },
    NEIGHBORHOOD: {
        "1. Cube": _example("cube", 0, 1),
        "2. Frucht graph: mind the triangles": _example("frucht", 0, 1),
        "3. Three blocks: keep it connected": _example("three_blocks", 0, 1),
        "4. Two open cliques: few choices work": _example("figure_4", 2, 2),
    },
}


def exercise_on(run: Run, task: str) -> Run:
    """Return the run for a task on the visitor's own graph.

    For (z, X), it gets a p whose run looks for them.
    """
    graph = run.graph
    if not run.animated or not 0 < len(graph.names) <= MAX_VERTICES:
        raise InvalidInput(f"Practice takes 1 to {MAX_VERTICES} vertices. Choose an exercise instead.")
    if task != NEIGHBORHOOD:
        if len(run.p) > MAX_PARTS:
            raise InvalidInput(f"Practice takes up to {MAX_PARTS} parts. Remove some in the Walkthrough.")
        return replace(run, bound_degree=False) if task == PARTITION else Run(graph, run.p)
    if not suits_algorithm_3(graph.G, graph.delta):
        raise InvalidInput(
            "This task needs a connected, regular graph with Δ ≥ 3 that is not complete. "
            "Choose an exercise instead."
        )
    tight = graph.delta == run.P and len(run.p) > 1
    return replace(run, bound_degree=False) if tight else Run(graph, (0, graph.delta - 2))
