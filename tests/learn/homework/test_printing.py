"""The sheets, the key and the feedback hold what they should, when read back from the PDF."""

import re

import numpy as np
import pypdfium2
import pytest

from degpart.export.typesetting import fallback_font, font_set
from degpart.learn.homework import printing
from degpart.learn.homework.find.levels import LEVELS
from degpart.learn.homework.tables.people import Person
from degpart.picture.primitives import Disc

from .support import (
    all_choices,
    homework_for,
    homework_of_a_class,
    ignore_progress,
    mark_table,
    page_texts,
    points,
    right_answers,
    stored_homework,
)
from .test_assignment import MINIMAL_STUDENT, open_homework
from .test_marking import HEADINGS


def three_students(level):
    """Return homework of this level for three students."""
    return homework_of_a_class(level)._replace(students=homework_of_a_class(level).students[:3])


def assert_within_the_margins(pdf):
    for page in pypdfium2.PdfDocument(pdf):
        ink = np.array(page.render().to_pil().convert("L")) < 200
        assert not ink[printing.BOTTOM :].any()
        assert not ink[:, printing.RIGHT + 2 :].any()


@pytest.mark.parametrize("level", LEVELS)
def test_a_sheet_has_its_name_definitions_and_edges_and_no_color(level):
    pdf = printing.sheets(homework := three_students(level), ignore_progress).pdf
    for student, text in zip(homework.students, page_texts(pdf), strict=True):
        edges = [(int(u), int(v)) for u, v in re.findall(r"(\d+)–(\d+)", text)]
        assert edges == [*student.task.partition.graph.edges, *student.task.neighborhood.edges]
        assert all(words in text for words in (student.name, "can be emptied", "no clique", "in the form"))
    pixels = np.array(pypdfium2.PdfDocument(pdf)[0].render().to_pil().convert("RGB"))
    assert not np.ptp(pixels, axis=2).any()
    assert_within_the_margins(pdf)


@pytest.mark.parametrize("level", LEVELS)
def test_the_solutions_printed_in_the_key_get_full_marks(level):
    texts = page_texts(printing.key(homework := three_students(level), ignore_progress).pdf)
    rows = [
        (student.name, *re.findall(r"One solution: ([\d |:]+)", text))
        for student, text in zip(homework.students, texts, strict=True)
    ]
    assert points(mark_table([HEADINGS, *rows], homework)) == [(1, 1)] * 3


def ringed_vertices(section, graph):
    """Return the vertices with a red ring in the section's picture, each found by the name nearest to it."""
    items = section.figure.primitives
    rings = [item.at for item in items if isinstance(item, Disc) and item.line and item.line.color == "alert"]
    names = [item for item in items if getattr(item, "text", None) in graph.names]
    return {
        min(names, key=lambda name, at=at: abs(name.at.x - at.x) + abs(name.at.y - at.y)).text for at in rings
    }


def test_the_feedback_rings_the_vertices_of_its_sentence():
    student, seen = stored_homework().students[2], set()
    graph, partition = student.task.neighborhood, "| " + " ".join(student.task.partition.graph.names)
    for z, X in all_choices(graph.G):
        first, second = student.task.feedback(student.task.mark([partition, f"{z}: {' '.join(X)}"]))
        assert ringed_vertices(first, student.task.partition.graph) == set(
            re.findall("[0-9]+", first.paragraphs[-1])
        )
        if found := re.match(r"(.*) are adjacent|Without .* to (.*)\.", second.paragraphs[-1]):
            assert ringed_vertices(second, graph) == set(found[found.lastindex].split(", "))
        assert (second.figure is None) == (found is None)
        seen.add(found and found.lastindex)
    assert seen == {1, 2, None}


def test_strange_or_long_names_and_answers_are_printed_as_text_within_the_margins(monkeypatch):
    monkeypatch.setattr(fallback_font, "FONT_FOLDERS", [])
    font_set._font_set_with.cache_clear()
    names = ["<b>Ada</b> (x) \\ %s", "W" * 200, "北京"]
    homework = homework_for(map(Person, names), "hard")
    sheets = printing.sheets(homework, ignore_progress)
    first, second, third = page_texts(sheets.pdf)
    assert (names[0] in first, second.count("W"), "#3" in third) == (True, 119 + first.count("W"), True)
    assert sheets.notice.endswith("#3 = 北京.")
    assert_within_the_margins(sheets.pdf)
    rows = [(names[0], "<i>0</i>\x1f\x0e) Tj", "9 " * 400), ("#3", *right_answers(homework.students[2]))]
    marks = mark_table(b"\n" * 5000 + "\n".join(map("\t".join, [HEADINGS, *rows])).encode(), homework)
    first, second, third = page_texts(pdf := printing.feedback(marks, ignore_progress, singly=False).pdf)
    assert "Your answer: <i>0</i> ) Tj" in first
    assert (second.count("No answer was handed in"), third.count("Right:")) == (2, 2)
    assert_within_the_margins(pdf)


def test_a_file_with_only_the_required_fields_gets_its_feedback():
    marks = mark_table(
        [HEADINGS, ("Ada", "0 | 1 2 3 4 5 6 7 8 9", "0: 1 3")], open_homework([MINIMAL_STUDENT])
    )
    (text,) = page_texts(printing.feedback(marks, ignore_progress, singly=False).pdf)
    assert "1, 2, 3, 8, 6 form a cycle in A₂." in text
    assert "1 is not a neighbor of z = 0." in text
