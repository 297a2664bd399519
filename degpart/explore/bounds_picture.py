"""The picture in which a user changes own bounds: each vertex's room, and whether a partition exists."""

from dataclasses import replace

from ..core.errors import NoPartition
from ..picture.builder import WRONG
from ..runs.result import RunResult
from ..story.builder import StoryboardBuilder
from ..story.own_bounds.endings import draw_hard_blocks
from ..story.own_bounds.wording import GLOSSARY, legend_of_parts, ring_by_slack, slack_at_first
from ..story.storyboard import Storyboard
from ..story.text import name
from ..variable.partition import HardComponent
from ..wording import count


def bounds_picture(result: RunResult, chosen: str | None) -> Storyboard:
    """Build the picture, with a caption on the chosen vertex."""
    run = result.run
    builder = StoryboardBuilder(run.graph)
    picture, slack = builder.picture, slack_at_first(run, run.graph.names)
    for v in run.graph.names:
        picture.show_room(v, run.room_at(v))
    legend = [*legend_of_parts(run, range(len(run.p))), *ring_by_slack(picture, slack)]
    if isinstance(result.outcome, HardComponent):
        legend += draw_hard_blocks(picture, result.outcome.blocks)
    elif result.obstacle:
        picture.mark_edges(picture.G.subgraph(result.obstacle).edges, WRONG)
    what = "There is no vertex."
    if chosen is not None:
        room, neighbors = sum(run.room_at(chosen).values()), count(len(builder.G[chosen]), "neighbor")
        what = f"{name(chosen)} is {slack[chosen]}: it has room {room:,} for {neighbors}."
    why = "Click a vertex, and set its bounds above. Its dots are its room: in an open part, the bound + 1."
    builder.show(what, why if picture.legible else f"{why} Zoom in to see them.", legend)
    return replace(builder.storyboard(), glossary=GLOSSARY)


def verdict_on(result: RunResult) -> tuple[str, str]:
    """Return a sentence on whether a partition exists, and the palette's name for its color."""
    run = result.run
    if result.parts is not None:
        reason = ", although some vertex is short" if run.has_a_short_vertex else ""
        return f"A partition exists{reason}.", "good"
    if not result.obstacle:
        return "Some vertex is short, and it is not known whether a partition exists.", ""
    if any(not run.room_at(v) for v in result.obstacle):
        return "No partition exists: every part is closed to a vertex.", "alert"
    vertices = count(len(result.obstacle), "vertex")
    if isinstance(result.outcome, NoPartition):
        return f"No partition exists: {vertices} are tight, and all their blocks are hard.", "alert"
    return f"No partition exists: the {vertices} on the red edges cannot all be placed.", "alert"
