"""A set that is drawn in part carries the count of the rest."""

import re

import pytest

from degpart.core import events as ev
from degpart.explore.cases import LEAVES
from degpart.graphs.generators import random_regular
from degpart.picture.primitives import Text
from degpart.runs.run import Run
from degpart.story.of_a_run import storyboard_of
from degpart.story.text import plain_text

from ..samples import with_long_names

CASES = ("k_at_least_3", "k1_non_edge", "k2_non_edge", "k1_clique", "k2_clique")


def counts_missing(run):
    """Checks every pane that has X, C or the candidates. Returns the sets that were drawn in part."""
    story, events = storyboard_of(run), {type(event): event for event in run.events()}
    counted, in_part = events[ev.LastLayerCounted], set()
    sets = {
        "in X": (events[ev.SpecialNeighborhood].X, r"all of z’s neighbors|^[abc]\)|of it:|of X:|G − X from"),
        "in C": (getattr(events.get(ev.CliqueFound), "C", ()), "lies in the clique C"),
        f"with just {counted.k}": (
            [v for v, number in counted.counts if number == counted.k],
            "the fewest is",
        ),
    }
    for step in story.steps:
        for words, (members, caption) in sets.items():
            panes = (step.frame.whole, step.frame.overview, step.frame.close_up)
            for pane in filter(None, panes if re.search(caption, plain_text(step.what)) else ()):
                missing = sum(v not in pane.layout for v in members)
                texts = [
                    item.text
                    for annotation in pane.annotations
                    for item in annotation.shapes
                    if isinstance(item, Text)
                ]
                expected = [f"+{missing} more {words}"] if 0 < missing < len(members) else []
                assert [text for text in texts if text.endswith(f"more {words}")] == expected, step.what
                in_part.update(words for _ in expected)
    return in_part


def test_on_a_dense_graph_a_partly_drawn_x_has_the_count_of_the_rest():
    assert "in X" in counts_missing(Run(random_regular(20, 8, 1), (3, 3)))


@pytest.mark.slow
@pytest.mark.parametrize("long_names", [False, True])
@pytest.mark.parametrize("delta", range(3, 13))
def test_x_c_and_the_candidates_each_have_the_count_of_what_is_not_drawn(delta, long_names):
    runs = [LEAVES[case].run(delta) for case in CASES]
    runs += [Run(random_regular(n, delta, 1), (0, delta - 2)) for n in (20, 60)]
    in_part = set().union(*(counts_missing(with_long_names(run) if long_names else run) for run in runs))
    assert delta < 9 or {"in X", "in C", "with just 1"} <= in_part
