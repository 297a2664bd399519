"""The Walkthrough's view Own bounds: its actions, and its picture."""

import json
from dataclasses import replace

from ..exact.decision import Settled
from ..explore.bounds_picture import bounds_picture, verdict_on
from ..graphs.bounds_table import BoundsTable
from ..learn.practice.run_screen import Controls
from ..player.payload import Payload, payload_of
from ..runs.result import RunResult
from ..runs.run import Run
from .cache import derived
from .choosing import remember_if_no_loss, set_run
from .value import Visit, with_field


def chosen_vertex(visit: Visit) -> str | None:
    """Return the vertex whose bounds are shown: the one last clicked, or else the first, if there is one."""
    names = visit.run.graph.names
    return visit.walkthrough.vertex if visit.walkthrough.vertex in names else next(iter(names), None)


def click_a_vertex(visit: Visit, vertex: int) -> Visit:
    return with_field(visit, "walkthrough.vertex", visit.run.graph.names[vertex])


def set_a_bound(visit: Visit, bound: int | str, v: str, part: int) -> Visit:
    """Give v a bound in a part, or with any text in place of a number close the part.

    A vertex whose bounds equal p follows p again. Once all do, the run is the paper's.
    """
    run = visit.run
    row = {i: old for i, old in run.bounds_at(v).items() if i != part}
    if isinstance(bound, int):
        row[part] = bound
    rows = {**(run.own_bounds or {}), v: row}
    if row == dict(enumerate(run.p)):
        del rows[v]
    table = BoundsTable.of(run.graph, rows, run.bounds.labels if run.bounds else ()) if rows else None
    return remember_if_no_loss(
        visit, set_run(visit, replace(run, root=None, bounds=table), preset=visit.preset)
    )


def give_p_to_all(visit: Visit) -> Visit:
    return set_run(visit, visit.run.plain, preset=visit.preset)


@derived
def screen_of(run: Run, settled: Settled | None, chosen: str | None) -> tuple[Payload, str]:
    """Return the picture, and the picker's `Controls` as JSON."""
    result = RunResult(run, run.outcome(), settled)
    verdict, tone = verdict_on(result)
    picked = () if chosen is None else (run.graph.names.index(chosen),)
    controls = Controls(0, verdict, tone, [], "", takes_vertices=True, picked=picked)
    return payload_of(bounds_picture(result, chosen)), json.dumps(controls._asdict())
