"""The cached figures of the three pages that explain the proof: “The paper”, “Cases” and “Linear time”."""

from collections.abc import Callable
from dataclasses import replace

from ..explore.cases import LEAVES, SIZES, TREE, Leaf
from ..graphs.generators import grid
from ..learn import thumbnails
from ..learn.paper.block_search import block_search
from ..learn.paper.charging import charging
from ..learn.paper.degeneracy import peeling_of
from ..learn.paper.lovasz import lovasz_and_what_changes
from ..player.payload import Payload, payload_of
from ..runs.run import Run
from ..story.of_a_run import storyboard_of
from ..story.storyboard import Storyboard
from .cache import derived
from .value import Cases

LIVE_FIGURES: dict[str, Callable[[], Storyboard]] = {
    "peeling": lambda: peeling_of(grid(3, 4)),
    "lovász": lovasz_and_what_changes,
    "blocks": lambda: block_search().storyboard(),
    "charging": charging,
    "own bounds": lambda: storyboard_of(Run.of_example("wheel_with_bounds")),
}
still_pictures = derived(thumbnails.pictures)
plain_picture = derived(thumbnails.plain_picture)


@derived
def live_figure(name: str) -> Payload:
    """Return the player's data for one of the `LIVE_FIGURES`."""
    return payload_of(LIVE_FIGURES[name]())


@derived
def with_cost(run: Run) -> tuple[Payload, int]:
    """Return the player's data for a run with the Cost switch on, and the number of its steps."""
    story = replace(storyboard_of(run), shows_cost=True)
    return payload_of(story), len(story.steps)


@derived
def forks() -> list[dict[str, object]]:
    """Return the proof's decision tree, in the form of `Fork` in player/tree/mount.js."""
    return [fork._asdict() | {"leaves": list(map(_for_the_browser, fork.leaves))} for fork in TREE]


def _for_the_browser(leaf: Leaf) -> dict[str, object]:
    return {
        "name": leaf.name,
        "title": leaf.title,
        "answer": leaf.answer,
        "condition": leaf.condition,
        "idea": leaf.idea,
        "deltas": leaf.deltas,
    }


def case_to_show(chosen: Cases, taken: list[str]) -> Cases:
    """Complete a choice on the Cases page: with the current graph's case, and with a Δ that the case has."""
    leaf = next((LEAVES[name] for name in (chosen.leaf, *taken) if name in LEAVES), TREE[0].leaves[0])
    return Cases(leaf.name, chosen.delta if chosen.delta in leaf.deltas else leaf.deltas[0], chosen.size)


@derived
def case_pictures(case: Cases) -> dict[str, str]:
    """Return, for each theme, a picture of the graph that is built for a case."""
    return thumbnails.case_pictures(case.leaf, case.delta, SIZES.index(case.size))
