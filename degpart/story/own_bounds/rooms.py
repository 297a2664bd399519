"""The stages Rooms and Set aside: what the dots mean, and whether vertices are loose, tight or short."""

from ...variable import events as ev
from ...wording import count
from ..narrator import narrate
from ..neighbor_counts import show_neighbors
from ..text import name, names
from .narrator import BoundsNarrator
from .wording import by_part, legend_of_parts, ring_by_slack, slack_at_first


@narrate.register
def state_the_goal(event: ev.BoundsGiven, story: BoundsNarrator) -> None:
    vertices, parts = count(len(story.G), "vertex"), count(len(event.p), "part")
    what = f"The goal: split {vertices} into {parts}, by their own bounds."
    named_first = (*(v for v, _ in event.bounds), *story.G)
    if (sample := next(filter(story.room, named_first), None)) is not None:
        what += f" {name(sample)} has room {by_part(story.room(sample))}."
        story.picture.mark([sample], ring="focus")
        show_neighbors(story, sample)
    is_list_coloring = not any(bound for v in story.G for bound in story.run.bounds_at(v).values())
    meaning = (
        "Here all bounds are 0, so the dots are each vertex’s list of colors. " if is_list_coloring else ""
    )
    story.add_step(
        what,
        "The dots are a vertex’s room: its bound in a part plus 1, or none if that part is closed to it. "
        f"{meaning}A vertex can join a part in which it has a dot, and that takes such a dot from each "
        "unplaced neighbor that has one.",
        line=event.line,
    )


@narrate.register
def compare_room_and_neighbors(event: ev.RoomsChecked, story: BoundsNarrator) -> None:
    story.stage = "Rooms"
    story.start_over()
    vertices = event.vertices
    if event.line == "own_pieces":
        _show_a_tight_piece(event, story)
        return
    slack = slack_at_first(story.run, vertices)
    telling = next(v for v in vertices if slack[v] == event.slack)
    where = ""
    if len(vertices) < len(story.G):
        where = "Take all that is left. " if event.slack == "short" else "Take one component. "
    what = f"{name(telling)} has {story.count_at(telling)}: it is {event.slack}."
    why = {
        "loose": "Its neighbors cannot take all its dots, so it can come last. No vertex here is short.",
        "tight": (
            "No vertex can be sure to fit as the last. The theorem of Borodin, Kostochka and Toft says "
            "that a partition exists all the same, unless every block is hard."
        ),
        "short": "Its neighbors could take all its dots. The theorem then promises nothing.",
    }[event.slack]
    if event.slack == "tight":
        what += " So is every other vertex here."
    legend = [*legend_of_parts(story.run, range(len(story.run.p))), *ring_by_slack(story.picture, slack)]
    show_neighbors(story, telling)
    story.add_step(
        where + what, why, line=event.line, legend=legend, is_main=len(vertices) > min(2, len(story.G) - 1)
    )


def _show_a_tight_piece(event: ev.RoomsChecked, story: BoundsNarrator) -> None:
    story.stage = "Set aside"
    story.clear_but_for(set(event.vertices))
    story.variables["Faded vertices"] = "do not count as neighbors"
    story.add_step(
        f"In the piece of {names(event.vertices)}, every vertex is tight.",
        "Neighbors that were set aside are faded. They come later, and do not count. So the theorem "
        "applies to this piece.",
        line=event.line,
    )


@narrate.register
def set_loose_vertices_aside(event: ev.SetAside, story: BoundsNarrator) -> None:
    story.stage = "Set aside"
    story.picture.set_close_up(None)
    story.picture.mark(event.vertices, ring="good", note="set aside")
    if event.vertices:
        what = f"Set aside a loose vertex for as long as there is one: {names(event.vertices)}."
    else:
        what = "No vertex is loose, so none can be set aside."
    story.add_step(
        what,
        "A loose vertex finds room whatever its neighbors do, so it can wait until the end. Without it, they "
        "have one neighbor fewer, and may be loose in turn.",
        line=event.line,
    )
