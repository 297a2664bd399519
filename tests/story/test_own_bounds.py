"""The storyboard of a run with own bounds: its dots are the algorithm's rooms, and its claims are true."""

import random
import re
from collections import Counter

import networkx as nx
import pytest

from degpart.core.partition import Partition
from degpart.exact.clock import Clock
from degpart.export.panes import PanePainter
from degpart.graphs.bounds_table import BoundsTable
from degpart.graphs.named import NamedGraph
from degpart.picture.palette import part_name
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.story.of_a_run import storyboard_of
from degpart.story.pseudocode import LISTINGS
from degpart.story.text import plain_text

from ..variable.rooms import NONE_SHORT, P, all_open, as_bounds, shuffled, small_graphs, some_short


def run_with(G, rooms, bound_degree=False):
    graph = NamedGraph.of("G", G)
    bounds = {str(v): row for v, row in as_bounds(rooms).items()}
    return Run(graph, P, None, bound_degree, BoundsTable.of(graph, bounds))


def story_of(run):
    return storyboard_of(run, settled=run.settle(Clock(60)))


def looks_at_each_step(story):
    looks = dict(PanePainter(story, ()).vertex_styles)
    for step in story.steps:
        looks.update(step.frame.vertices)
        yield step, {story.graph.names[i]: look for i, look in looks.items()}


def some_runs():
    rng = random.Random(5)
    for graph in [*rng.sample(small_graphs(6), 70), *map(nx.complete_graph, (4, 5)), nx.cycle_graph(6)]:
        for rooms_for in (*NONE_SHORT, all_open, some_short, some_short):
            G = shuffled(graph, rng)
            yield run_with(G, rooms_for(G, rng), rooms_for is not some_short and rng.random() < 0.3)


def test_each_vertex_joins_a_part_in_which_it_showed_a_dot_and_the_last_step_is_the_result():
    lines = set()
    for run in some_runs():
        story, before = story_of(run), None
        for step, looks in looks_at_each_step(story):
            lines.add(LISTINGS[step.code.listing][step.code.row].lines)
            joins = re.match(r"(\d+) joins (\w+)\.", plain_text(step.what))
            if joins and not before[joins[1]].part:
                assert joins[2] in [part_name(part) for part, _ in before[joins[1]].room]
                assert looks[joins[1]].part == joins[2]
            before = looks
        outcome, decision = run.outcome(), run.settle(Clock(60)).decision
        parts = outcome.parts if isinstance(outcome, Partition) else decision.parts
        assert {v: look.part for v, look in looks.items() if look.part} == {
            v: part_name(i) for i, part in enumerate(parts or ()) for v in part
        }
        assert (step.kind == "verified") or (step.stage, decision.answer) == ("Search", "no")
        assert len({step.step_id for step in story.steps}) == len(story.steps)
        assert payload_of(story).json
    told = {row.lines for title, rows in LISTINGS.items() if title.startswith("Own bounds") for row in rows}
    assert told - lines == {"own_crowded"}


def test_the_dots_are_the_room_that_the_placed_neighbors_leave():
    for key in ("wheel_with_bounds", "hard_end_blocks", "colored_map", "cycle_with_lists"):
        run = Run.of_example(key)
        for step, looks in looks_at_each_step(story_of(run)):
            for v in (v for v in looks if not looks[v].part):
                taken = Counter(looks[w].part for w in run.graph.adjacency[v])
                left = {i: bound + 1 - taken[part_name(i)] for i, bound in run.bounds_at(v).items()}
                assert dict(looks[v].room) == {i: room for i, room in left.items() if room > 0}, step.what


def test_hard_blocks_are_colored_by_kind():
    story = story_of(Run.of_example("gallai_tree"))
    edges = PanePainter(story, story.steps).edge_styles
    assert Counter(style.color for style in edges.values()) == {"complete": 10, "odd-cycle": 5}
    assert [row.text for row in story.steps[-1].legend if row.shape == "ring"] == [
        "3 × complete",
        "1 × odd cycle",
    ]


@pytest.mark.parametrize(
    "G", [nx.empty_graph(0), nx.empty_graph(1), nx.wheel_graph(61), nx.random_labeled_tree(150, seed=1)]
)
def test_graphs_of_any_size_are_told_to_the_end(G):
    rng = random.Random(1)
    for rooms_for in (all_open, some_short) if G else (lambda *_: {},):
        story = story_of(run_with(G, rooms_for(G, rng)))
        assert story.steps[-1].stage in ("Certificate", "No partition", "Search")
