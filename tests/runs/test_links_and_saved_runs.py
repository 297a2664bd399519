"""What users store comes back whole, also from version 1."""

import json
from urllib.parse import parse_qsl

import networkx as nx
import pytest

import degpart
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.graphs.regular import made_regular
from degpart.runs.link import open_link, place_query, query_of
from degpart.runs.run import Run
from degpart.runs.saved_run import open_saved_run, saved_run
from degpart.story.pseudocode import LISTINGS
from degpart.story.text import plain_text

from ..samples import DRAWN, MARKUP, story_of
from ..support import DATA, edge_set


def follow(query):
    return open_link(dict(parse_qsl(query)))


@pytest.mark.parametrize(
    "run",
    [
        DRAWN,
        MARKUP,
        Run.of_example("figure_1"),
        Run(random_regular(300, 3, 1), (1, 0)),
        Run(made_regular(DRAWN.graph), (0, 1)),
    ],
)
def test_a_link_and_a_saved_run_bring_back_everything(run):
    assert follow(query_of(run) + "&step=7") == (run, 7)
    assert open_saved_run(saved_run(run, 7).encode()) == (run, 7)


def test_version_1_still_opens():
    assert follow((DATA / "version_1/link.txt").read_text().strip()) == (DRAWN, 7)
    assert open_saved_run((DATA / "version_1/kite.run.json").read_bytes()) == (DRAWN, 7)


@pytest.mark.parametrize(
    ("query", "descriptions"), json.loads((DATA / "version_1/steps.json").read_text("utf-8")).items()
)
def test_a_step_number_of_version_1_opens_on_the_step_that_it_showed(query, descriptions):
    def described(step):
        lines = LISTINGS[step.code.listing][step.code.row].lines
        current = step.ordering[1] if step.ordering else ""
        return f"{step.stage}|{step.code.listing.split()[-1]}|{lines}|{current}"

    assert [*map(described, story_of(follow(query).run).steps)][: len(descriptions)] == descriptions


@pytest.mark.parametrize(
    ("step_id", "words"),
    [
        ("5.1-1", "The goal"),
        ("4.2-3", "L₂"),
        ("4.15-1", "X"),
        ("3.15-1", "post-order"),
        ("check_peel-2", "A₂"),
        ("gone-7", "The goal"),
    ],
)
def test_a_step_id_keeps_its_meaning_in_links_and_saved_runs(step_id, words):
    run = Run.of_example("three_blocks")
    story = story_of(run)
    assert follow(query_of(run) + place_query(step_id)) == (run, step_id)
    assert open_saved_run(saved_run(run, 2, step_id).encode()) == (run, step_id)
    assert words in plain_text(story.steps[story.number_of(step_id) - 1].what)


@pytest.mark.parametrize("key", GALLERY)
def test_each_step_has_an_id_of_its_own(key):
    story = story_of(Run.of_example(key))
    assert [story.number_of(step.step_id) for step in story.steps] == [*range(1, len(story.steps) + 1)]


def test_the_examples_that_links_name_keep_their_graphs():
    for key, code in json.loads((DATA / "version_1/examples.json").read_text()).items():
        assert edge_set(GALLERY[key].graph.G) == edge_set(nx.from_graph6_bytes(code.encode()))


def test_a_link_can_name_its_graph_in_graph6():
    run, _ = follow("g6=IheA%40GUAo&p=0,1")
    assert edge_set(run.graph.G) == edge_set(nx.petersen_graph())
    assert run.p == (0, 1)


def test_a_large_graph_has_no_link():
    assert query_of(Run(random_regular(2000, 4, 1), (1, 1))) is None


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        (query_of(DRAWN)[:60], "cut short"),
        ("v=2&example=cube", "version “2”"),
        ("example=sphere", "no example"),
        ("example=cube&p=x", "whole number"),
        ("example=cube&root=9", "not a vertex"),
        ("example=cube&step=-1", "whole number"),
        ("p=0,1", "names no graph"),
    ],
)
def test_a_damaged_link_is_explained(query, cause):
    with pytest.raises(degpart.InvalidInput, match=cause):
        follow(query)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ({"version": 2}, "version"),
        ({"edges": [[0, 9]]}, "edges"),
        ({"p": []}, "p is empty"),
        ({"root": 1}, "root"),
        ({"added": {"vertices": [4], "edges": []}}, "additions"),
        ({"added": {"vertices": [], "edges": [[0, 3]]}}, "additions"),
        ({"moment": 3}, "options"),
    ],
)
def test_a_damaged_saved_run_is_explained(damage, cause):
    with pytest.raises(degpart.InvalidInput, match=cause):
        open_saved_run(json.dumps(json.loads(saved_run(DRAWN, 1)) | damage).encode())
