"""The stage Degree (Section 5.1): vertices move until none has more than pᵢ + 1 neighbors in its part i.

The moves end because each lowers a bounded sum, which the paper calls the energy.
"""

from ...core import events as ev
from ...picture.builder import WRONG
from ...wording import count
from ..narrator import Narrator, narrate
from ..neighbor_counts import legend_with_counts, show_neighbors_by_part
from ..placement import add_placement_step
from ..questions import ask_for_a_part
from ..text import name, names, signed


@narrate.register
def find_crowded_vertices(event: ev.DegreeBoundStarted, story: Narrator) -> None:
    story.stage = "Degree"
    story.start_over()
    story.use_parts(range(len(story.run.p)))
    story.set_variable("energy", signed(event.energy))
    story.picture.mark(event.crowded, ring="alert", note="too many neighbors in its part")
    goal = "Now also ask for at most pᵢ + 1 neighbors inside part i."
    if not event.crowded:
        story.add_step(f"{goal} Every vertex meets that already.", "So nothing has to move.", line=event.line)
        return
    story.add_step(
        f"{goal} That fails at {names(event.crowded)}.",
        "Such vertices will move. The energy adds up, over all vertices, the degree inside the part less "
        "twice min(pᵢ + 1, degree in G). Each move lowers it, and it cannot fall below −4m, so the moves "
        "end.",
        line=event.line,
    )


@narrate.register
def move(event: ev.Moved, story: Narrator) -> None:
    u = event.vertex
    counts = dict(event.counts)
    picture = story.picture
    source, target = story.parts_in_use[event.source], story.parts_in_use[event.part]
    ask_for_a_part(event, "degree_search", story)
    picture.mark([u], ring="alert", note="current vertex")
    picture.mark_edges(((u, w) for w in story.G[u] if picture.part[w] == event.source), WRONG)
    show_neighbors_by_part(story, u, event.part)
    story.add_step(
        f"{name(u)} has {counts[event.source]} neighbors in its own part {source.name}, more than "
        f"{source.bound_name} + 1 = {source.bound + 1}.",
        f"With so many there, too few are left to fill all other parts: it has {len(story.G[u])} in all, "
        f"and P = {story.run.P}.",
        line="degree_search",
        is_main=False,
        legend=legend_with_counts(story, counts, event.part),
    )
    previous = story.previous_event
    assert isinstance(previous, ev.DegreeBoundStarted | ev.Moved)
    before, after = signed(previous.energy), signed(event.energy)
    story.set_variable("energy", after)
    add_placement_step(
        story,
        event,
        f"{name(u)} moves to {target.name}. The energy falls from {before} to {after}.",
        f"It has {count(counts.get(event.part, 0), 'neighbor')} there and {target.bound_name} = "
        f"{target.bound}, so it can come last in {target.name}’s order. {_explain_the_drop(event, story)}",
    )


def _explain_the_drop(event: ev.Moved, story: Narrator) -> str:
    """Work out, term by term, how much a move lowers the energy."""
    counts = dict(event.counts)
    degree = len(story.G[event.vertex])
    lost = counts[event.source]
    gained = counts.get(event.part, 0)
    old, new = (min(story.run.p[part] + 1, degree) for part in (event.source, event.part))
    drop = 2 * (lost - gained) + 2 * (new - old)
    return (
        f"Inside the parts it loses {count(lost, 'edge')} and gains {gained}, each counted at both ends. Its "
        f"min(pᵢ + 1, degree) goes from {old} to {new}. So the drop is 2·({lost} − {gained}) + "
        f"2·({new} − {old}) = {drop}, and it is never less than 4."
    )
