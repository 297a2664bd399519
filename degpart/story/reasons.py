"""Sentences on why no partition exists, or why a search could not tell."""

from ..core.graph import Graph
from ..exact.decision import Decision, Method
from ..exact.density import has_too_many_edges, max_edges
from ..exact.obstacles import shape_of
from ..exact.solver import MAX_MEMORY_BYTES, MAX_PROBLEM_SIZE
from ..runs.run import Run

_FOUND_BY = {
    "paper": "This is one of the cases that the paper’s theorem excludes.",
    "solver": (
        "An exact solver, clingo, showed this by ruling out every possibility. It is not the paper’s work."
    ),
    "variable": "All their blocks are hard, which is what the theorem for own bounds excludes.",
    "backtracking": "A plain search has tried every possibility.",
}


def found_by(method: Method) -> str:
    return _FOUND_BY.get(method, "Counting shows this, with no solver.")


def why_none(decision: Decision, H: Graph, run: Run) -> str:
    """Explain why the obstacle H, a subgraph, has no partition, and who found that out."""
    if run.bounds or (run.bound_degree and run.graph.delta > run.P):
        return found_by(decision.method)
    p, P = run.p, run.P
    shape = shape_of(H)
    if shape == "clique":
        reason = f"They form a clique, of which part i holds at most pᵢ + 1: in all P = {P}, not {len(H)}."
    elif len(p) == 1:
        reason = f"Each has at least {P} neighbors among them, so the only part could not be peeled."
    elif shape == "odd cycle":
        reason = "They form an odd cycle, along which two independent sets cannot take turns."
    elif shape == "odd wheel" and not any(p):
        reason = "They form an odd wheel: the hub takes one independent set, and two are too few for the rim."
    elif shape == "odd wheel":
        reason = "They form an odd wheel: a hub joined to all of an odd cycle."
    elif has_too_many_edges(H, p):
        edges = sum(map(len, H.values())) // 2
        reason = (
            f"They have {edges:,} edges, and such parts allow at most {max_edges(len(H), p):,} on so few."
        )
    else:
        reason = "However they are split, some part is too dense."
    return f"{reason} {found_by(decision.method)}"


def why_unknown(decision: Decision, seconds: float) -> str:
    return (
        f"It is unknown whether a partition exists: {why_it_ended(decision.method, decision.cause, seconds)}."
    )


def why_it_ended(ending: Method, cause: str, seconds: float) -> str:
    """Return a clause on why a search with this time limit ended without an answer."""
    return {
        "time_limit": f"the time limit of {seconds:g} s was reached",
        "size_limit": (
            "what is left after peeling is past the solver’s size limit, "
            f"(n + m) · s ≤ {MAX_PROBLEM_SIZE:,} and {MAX_MEMORY_BYTES // 2**30} GB of memory"
        ),
        "no_solver": "that takes an exact solver, which only the full degpart app has",
        "busy": "the solver was busy with other searches",
        "no_memory": (
            "this shared server lacks the memory for the solver. On your own computer, "
            "the command line can give it more"
        ),
        "solver_failed": f"the solver failed ({cause})",
        "stopped": f"the search was stopped {cause}",
    }[ending]
