"""The steps in which one vertex is given a part, or finds none. Every storyboard draws them in this way."""

from ..core import events as ev
from ..core.graph import Vertex
from ..picture.builder import STRONG, WRONG, PictureBuilder
from .narrator import Narrator
from .neighbor_counts import legend_with_counts, placed_neighbors, show_neighbors_by_part


def highlight_before_placing(
    story: Narrator, v: Vertex, chosen: int | None = None, with_verdicts: bool = True
) -> None:
    """Highlight the vertex whose turn it is, with the neighbors that count for it."""
    story.picture.mark([v], ring="focus", note="current vertex")
    story.picture.mark_edges(((v, w) for w in placed_neighbors(story, v)), STRONG)
    show_neighbors_by_part(story, v, chosen, with_verdicts)


def color_current_vertex(picture: PictureBuilder, v: Vertex, color_index: int) -> None:
    picture.color(v, color_index)
    picture.mark([v], ring="focus", note="current vertex")


def add_placement_step(
    story: Narrator, event: ev.Placed | ev.Moved, what: str, why: str, *, is_main: bool = True, rule: str = ""
) -> None:
    """Color the event's vertex, and add a step with a close-up and a legend of its neighbors by part."""
    v = event.vertex
    legend = legend_with_counts(story, dict(event.counts), event.part)
    color_current_vertex(story.picture, v, story.parts_in_use[event.part].color_index)
    show_neighbors_by_part(story, v, event.part)
    story.add_step(what, why, line=event.line, is_main=is_main, current=v, legend=legend, rule=rule)


def add_no_room_step(
    story: Narrator, event: ev.Placed | ev.Stuck, what: str, why: str, *, note: str, rule: str = ""
) -> None:
    """Add a step in which every part is full for the event's vertex. `note` is for the vertex's tooltip."""
    v = event.vertex
    story.picture.mark([v], ring="alert", note=note)
    story.picture.mark_edges(((v, w) for w in placed_neighbors(story, v)), WRONG)
    show_neighbors_by_part(story, v)
    story.add_step(
        what, why, line=event.line, current=v, legend=legend_with_counts(story, dict(event.counts)), rule=rule
    )
