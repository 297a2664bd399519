"""The stage Degree (Section 5.1): vertices move until none has more than pᵢ + 1 neighbors in its part i.

The moves end because each lowers a bounded sum, which the paper calls the energy.
"""

from ...core import events as ev
from ...picture.builder import WRONG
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
    story.set_variable("E", signed(event.energy))
    story.picture.mark(event.crowded, ring="alert", note="too many neighbors in its part")
    goal = "Now also ask for at most pᵢ + 1 neighbors inside part i."
    if not event.crowded:
        story.add_step(f"{goal} Every vertex meets that already.", "So nothing has to move.", line=event.line)
        return
    story.add_step(
        f"{goal} There are too many at {'vertex' if len(event.crowded) == 1 else 'the vertices'} "
        f"{names(event.crowded)}.",
        "Such vertices will move. The energy is E = Σ (inside − 2 · cap), summed over all vertices. For a "
        "vertex of part i, “inside” counts its neighbors in part i, and cap = min(pᵢ + 1, its degree). Every "
        f"move lowers E. With m = {len(story.graph.edges):,} edges, E cannot fall below −4m, so the moves "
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
        f"{name(u)} has only {len(story.G[u])} neighbors in all, and P = {story.run.P}. With so many in "
        f"{source.name}, too few are left to fill all the other parts.",
        line="degree_search",
        is_main=False,
        legend=legend_with_counts(story, counts, event.part),
    )
    previous = story.previous_event
    assert isinstance(previous, ev.DegreeBoundStarted | ev.Moved)
    before, after = signed(previous.energy), signed(event.energy)
    story.set_variable("E", after)
    add_placement_step(
        story,
        event,
        f"{name(u)} moves to the end of {target.name}, which has room. The energy falls from {before} to "
        f"{after}.",
        _explain_the_drop(event, story),
    )


def _explain_the_drop(event: ev.Moved, story: Narrator) -> str:
    """Work out, term by term, how much a move lowers the energy."""
    counts = dict(event.counts)
    degree = len(story.G[event.vertex])
    lost = counts[event.source]
    gained = counts.get(event.part, 0)
    old, new = (min(story.run.p[part] + 1, degree) for part in (event.source, event.part))
    drop = 2 * (lost - old) + 2 * (new - gained)
    return (
        "An edge inside a part counts at both ends, so E falls by 2 · (old inside − old cap) + 2 · (new "
        f"cap − new inside) = 2 · ({lost} − {old}) + 2 · ({new} − {gained}) = {drop}. A vertex always "
        "leaves above its cap and arrives below its cap, so every move lowers E by at least 4."
    )
