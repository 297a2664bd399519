"""The main ideas, which are also the default deck, are a whole argument by themselves."""

import re

import pytest

from degpart.explore.cases import LEAVES
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.runs.run import Run
from degpart.story.text import plain_text

from ..samples import story_of

RUNS = {key: Run.of_example(key) for key in GALLERY} | {
    case: LEAVES[case].run(4) for case in LEAVES if case[0] == "k"
}
RUNS["large"] = Run(random_regular(120, 4, 1), (0, 0, 1))
INTRODUCED_BY = {
    r"\bpA\b|\bpB\b|(in|joins|into) [AB]\b(?![₁-₉])": "A will be",
    r"\bH\b": r"end-block H|H is this",
    r"L[₀-₉]": "Sort H by distance",
    r"z’s neighbors": r"\bz = ",
    r"\bX\b": r"X = \{",
    r"\bz\b": r"a vertex z",
    r"\bk\b": r"\bk = ",
    r"\bE\b": "E = Σ",
    "Y′": "Y′ = ",
    r"\bu\b": r"\bu = ",
    r"\bC\b": r"C = \{",
    "x₁": "x₁ = ",
    "x₃": "x₃ = ",
    "y₁": "y₁ = ",
    "simple choice": "The simple choice is",
    r"b\) X": r"a\) X",
    r"c\) Without": r"b\) X",
    "Last comes": "joins the first part that has room",
}


@pytest.mark.parametrize("key", RUNS)
def test_nothing_is_used_before_it_is_introduced(key):
    told = ""
    for step in (step for step in story_of(RUNS[key]).steps if step.is_main):
        told += (caption := plain_text(f" {step.what} {step.why}"))
        for term, introduction in INTRODUCED_BY.items():
            assert not re.search(term, caption) or re.search(introduction, told), (term, caption)


@pytest.mark.parametrize("key", ["three_blocks", "karate", "stuck"])
def test_the_first_vertex_shows_why_it_has_room(key):
    first = next(step for step in story_of(RUNS[key]).steps if step.is_main and step.stage == "Coloring")
    assert "there must be room" in first.why


def test_the_peeling_is_shown_under_way():
    story = story_of(RUNS["karate"])
    step = next(step for step in story.steps if step.what.startswith("Peel off"))
    styles = {story.graph.names[i]: style for i, style in step.frame.vertices}
    peeled = [story.graph.names[i] for i in story.orderings[step.ordering[0]][::-1]]
    assert [(styles[v].tag, styles[v].dim) for v in peeled[:4]] == [
        ("1st", True),
        ("2nd", True),
        ("3rd", True),
        ("next", False),
    ]
    rest = story.graph.G.subgraph(peeled[3:])
    assert sum(style.color == "focus" for _, style in step.frame.edges) == min(d for _, d in rest.degree)


@pytest.mark.parametrize("key", ["three_blocks", "petersen", "frucht", "large"])
def test_a_layer_is_asked_for_on_the_drawing_as_it_stands(key):
    story = story_of(RUNS[key])
    asked = [question.step for question in story.questions if "next layer" in question.step.what]
    assert {builder.frame.whole.layout for builder in asked} == {story.steps[0].frame.whole.layout}


def test_a_single_block_gets_no_tree():
    step = next(step for step in story_of(RUNS["petersen"]).steps if "it is one block" in step.what)
    assert step.frame.close_up is None


@pytest.mark.parametrize("key", ["k1_clique", "k2_clique", "figure_3", "figure_4"])
def test_the_first_marking_is_a_main_idea_and_says_why_the_marked_would_fail(key):
    (step,) = (step for step in story_of(RUNS[key]).steps if step.is_main and step.what.startswith("Mark"))
    assert "They form a clique, since" in step.why
    assert "So each would fail" in step.why
