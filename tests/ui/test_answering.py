"""The answer that Draw sends to the editor."""

import json
from dataclasses import replace

import pytest

from degpart import verify
from degpart.core.partition import Partition
from degpart.explore.finding import Finding
from degpart.graphs.gallery import GALLERY
from degpart.picture.palette import part_color
from degpart.runs.run import Run
from degpart.ui.draw.answering import Question, Reply, as_json
from degpart.ui.draw.drawings import as_drawn, as_graph

from ..samples import with_long_names


def answer_to(run, outcome=None):
    drawing = as_drawn(run.graph)
    run = replace(run, graph=as_graph(drawing))
    finding = Finding(run, outcome or run.outcome(trace=True))
    return finding, json.loads(as_json(Reply(Question("1", drawing), run, finding)))


def fills(picture):
    return {v: picture["stamps"][stamp][0]["fill"] for v, _, stamp, _ in picture["vertices"]}


@pytest.mark.parametrize("key", [key for key in GALLERY if GALLERY[key].outcome.islower()])
def test_the_paint_is_a_partition_and_the_tags_are_on_the_vertices_of_the_caption(key):
    finding, answer = answer_to(run := Run.of_example(key))
    picture, fill = answer["picture"], fills(answer["picture"])
    parts = [[v for v in fill if fill[v] == part_color(i)] for i in range(len(run.p))]
    assert verify(run.graph.G, run.p, parts, run.bound_degree).ok
    at = {picture["stamps"][stamp][-1].get("text"): names[0] for stamp, names, _ in picture["marks"]}
    for v, H, z, X in finding.choices:
        assert (at["v"], at.get("z")) == (v, z)
        assert at.get("H") in (H or [None])
        assert at.get("X") in (X or [None])


def test_parts_that_the_checker_rejects_are_not_shown():
    run = Run.of_example("cube")
    _, answer = answer_to(run, Partition((run.graph.names, ()), ("k_at_least_3",)))
    assert answer["reason"].startswith("The checker rejects")
    assert set(fills(answer["picture"]).values()) == {"paper"}


def test_an_edge_bends_around_a_vertex_in_its_way():
    run = Run.of_example("cube")
    _, answer = answer_to(
        replace(run, graph=replace(run.graph, edges=tuple(sorted([*run.graph.edges, (0, 2)]))))
    )
    assert [{u, v} for u, v, _, bend in answer["picture"]["edges"] if bend] == [{"0", "2"}]


def test_long_names_stand_beside_their_vertices():
    _, answer = answer_to(with_long_names(Run.of_example("cube")))
    assert None not in [name_stamp for *_, name_stamp in answer["picture"]["vertices"]]
