"""The first steps for a visitor who is new: the goal as a picture, before any symbol is used."""

from ..core.events import replay
from ..wording import joined
from .narrator import Narrator
from .text import describe_bound

WHAT_TO_SEE = {0: "no edge inside", 1: "no cycle inside"}


def show_the_goal(story: Narrator) -> None:
    """Add a step with the finished partition. The run must succeed, with an independent set and a forest."""
    p = story.run.p
    story.picture.color_all(replay(story.events))
    story.add_step(
        f"The goal: split the vertices into {joined(map(describe_bound, p))}, like this.",
        "No edge joins two blue vertices, and the orange edges close no cycle. Finding such a split is the "
        "hard part. Step on to watch an algorithm that never has to take a move back.",
        line="idea",
        legend=[
            story.parts_in_use[i].row(f"{describe_bound(p_i)}: {WHAT_TO_SEE[p_i]}") for i, p_i in enumerate(p)
        ],
        id_prefix="5.1",
    )
    story.picture.uncolor()


def define_the_symbols(story: Narrator) -> None:
    """Explain Δ and P in the second step, which is where a newcomer first meets them."""
    fills = joined(f"{p_i + 1} for {describe_bound(p_i)}" for p_i in story.run.p)
    why = (
        "Δ is the most neighbors that a vertex has. P is how many placed neighbors can shut a vertex out of "
        f"all parts: {fills}. The last vertex to be placed sees all its neighbors, so we prepare it ahead "
        "of time."
    )
    story.steps[1] = story.steps[1]._replace(why=why)
