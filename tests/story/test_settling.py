"""The steps that settle a run which is stuck."""

import networkx as nx
import pytest

from degpart.exact.clock import Clock
from degpart.exact.decision import settle
from degpart.graphs.named import NamedGraph
from degpart.runs.run import Run
from degpart.story.of_a_run import storyboard_of
from degpart.story.text import plain_text

from ..known_answers import queens
from ..picture.measuring import assert_teaches


def settled_story(G, p):
    run = Run(NamedGraph.of("G", G), p)
    story = storyboard_of(run, settled=settle(run.graph.adjacency, p, Clock(60)))
    assert [step.step_id for step in storyboard_of(run).steps] == [
        step.step_id for step in story.steps if step.stage in ("Check", "Order", "Coloring")
    ]
    assert_teaches(story)
    return story


def test_a_yes_is_played_to_the_certificate_and_credits_the_solver():
    G = nx.convert_node_labels_to_integers(queens(5))
    G.add_edges_from([(0, 25), (25, 26)])
    steps = settled_story(G, (0,) * 5).steps
    assert list(dict.fromkeys(step.stage for step in steps))[-4:] == [
        "Peeling",
        "The rest",
        "Putting back",
        "Certificate",
    ]
    assert any("not the paper’s work" in step.why for step in steps)
    assert steps[-1].what.startswith("Verified")


@pytest.mark.parametrize(
    ("G", "p", "words"),
    [
        (nx.wheel_graph(7), (0, 0), "a clique, with 3 vertices"),
        (nx.petersen_graph(), (0, 0), "an odd cycle"),
        (nx.wheel_graph(8), (0, 0, 0), "an odd wheel, with 8 vertices"),
        (nx.icosahedral_graph(), (0, 2), "by itself: 12 vertices"),
    ],
)
def test_a_run_without_a_partition_ends_on_the_obstacle_by_itself(G, p, words):
    assert words in plain_text(settled_story(G, p).steps[-1].what)
