"""Names wrap without losing letters, and are shortened by what tells them apart."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from degpart.graphs.named import NamedGraph
from degpart.picture.typography import text_size
from degpart.picture.vertex_labels import MAX_NAME_WIDTH, NAME_SIZE, labels_of
from degpart.runs.run import Run
from degpart.story.text import names_in, plain_text, spans_of

from ..samples import drawn_badly, story_of


def shortened(*names):
    return list(labels_of(NamedGraph("G", names, ())).in_picture.values())


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("Maine", "Maine"),
        ("New Hampshire", "New\nHampshire"),
        ("Mecklenburg-Vorpommern", "Mecklenburg-\nVorpommern"),
        ("WOLFGANGWOLFGANG", "WOLFGANG\nWOLFGANG"),
    ],
)
def test_a_wrapped_name_has_no_ellipsis(name, label):
    assert shortened(name) == [label]


def test_long_names_keep_what_tells_them_apart_in_the_picture_and_in_the_captions():
    graph = drawn_badly("long_names.csv")
    groups = [re.search(r"group \d", name)[0] for name in graph.names]
    assert shortened(*graph.names) == [f"Introduction…\n{group}…" for group in groups]
    story = story_of(Run(graph, (0, 1)))
    steps = [*story.steps, *(question.step for question in story.questions)]
    texts = [text for step in steps for text in (step.what, step.why, *step.variables)]
    texts += [answer.text for question in story.questions for answer in question.answers.values()]
    named = {span for text in texts for span in names_in(text)}
    assert named == set(spans_of(graph).values())
    assert set(map(plain_text, named)) == {f"Introduction…{group}…" for group in groups}


def test_names_that_differ_in_two_places_show_both():
    names = [
        f"Seminar on the works of {who}, taught in room {room} of the old hall"
        for who in "XY"
        for room in "12"
    ]
    for name, label in zip(names, shortened(*names), strict=True):
        assert set(re.findall("[XY12]", label)) == set(re.findall("[XY12]", name))


pieces = st.sampled_from(["Department of ", "W", "i", " ", "1", "2", "北京", "Alexandria", "/", "a" * 20])


@given(st.sets(st.lists(pieces, min_size=1, max_size=12).map(lambda some: " ".join("".join(some).split()))))
def test_any_labels_fit_and_differ_and_an_ellipsis_stands_for_missing_letters(names):
    labels = shortened(*names)
    assert len(set(labels)) == len(names)
    for name, label in zip(names, labels, strict=True):
        assert label.count("\n") <= 1
        assert text_size(label, NAME_SIZE)[0] <= MAX_NAME_WIDTH
        if "#" not in label:
            kept = "".join(label.split()).split("…")
            assert re.fullmatch(".+".join(map(re.escape, kept)), name.replace(" ", ""))
