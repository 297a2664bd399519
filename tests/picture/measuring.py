"""Helpers that measure whether a picture can be read, on what is drawn and without the layout's own code."""

import math
from itertools import combinations

import numpy as np
from scipy.spatial.distance import cdist

from degpart.export.figure import figure_of
from degpart.picture.primitives import Text
from degpart.picture.typography import text_size
from degpart.picture.vertex_labels import labels_of
from degpart.story.text import names_in, spans_of

LARGEST_OUTLINE, HALF_THE_WIDEST_EDGE = 1.4, 2.5


def touching(geometry):
    """Find the edges that come too near a vertex other than their ends."""
    positions, t = np.array(geometry.positions), np.linspace(0, 1, 120)[:, None]
    for (i, j), bend in geometry.bends.items():
        a, b = positions[i], positions[j]
        left = np.array([b[1] - a[1], a[0] - b[0]]) / math.dist(a, b)
        curve = a + t * (b - a) + 4 * t * (1 - t) * bend * left
        gaps = cdist(curve, np.delete(positions, [i, j], axis=0))
        if gaps.min(initial=math.inf) < LARGEST_OUTLINE * geometry.radius + HALF_THE_WIDEST_EDGE:
            yield i, j


def box_of(text):
    width = text_size(text.text, text.size)[0]
    left = text.at.x - width * {"left": 0, "center": 0.5, "right": 1}[text.align]
    return left, text.at.y - 0.75 * text.size, left + width, text.at.y + 0.15 * text.size


def texts_at(story, step, view="automatic"):
    return [
        item for item in figure_of(story, step, view=view, legend=False).primitives if isinstance(item, Text)
    ]


def assert_names_are_readable(story, step, view="automatic"):
    texts, by_span = texts_at(story, step, view), {span: v for v, span in spans_of(story.graph).items()}
    for span in names_in(story.steps[step - 1].what):
        first_line = labels_of(story.graph).in_picture[by_span[span]].split("\n")[0]
        assert any(text.text == first_line and text.size >= 13.9 for text in texts), (step, span)
    large = [(text.text, box_of(text)) for text in texts if text.size >= 12]
    for (first, a), (second, b) in combinations(large, 2):
        assert min(a[2], b[2]) - max(a[0], b[0]) < 1 or min(a[3], b[3]) - max(a[1], b[1]) < 1, (
            step,
            first,
            second,
        )
    width = sum(pane.layout.geometry.width for pane in story.steps[step - 1].frame.panes(view) if pane)
    for text, (left, top, right, bottom) in large:
        assert 0 <= left < right <= width, (step, text)
        assert 0 <= top < bottom <= 400, (step, text)


def assert_teaches(story):
    frames = [step.frame for step in (*story.steps, *(question.step for question in story.questions))]
    panes = (pane for frame in frames for pane in (frame.whole, frame.overview, frame.close_up) if pane)
    for geometry in {pane.layout.geometry for pane in panes}:
        if geometry.legible or geometry.is_close_up:
            assert list(touching(geometry)) == []
    for number, step in enumerate(story.steps, 1):
        if (
            step.stage not in ("Coloring", "Refine")
            or step.is_main
            or number % (1 + len(story.steps) // 40) == 0
        ):
            assert_names_are_readable(story, number)
