"""What the slides of a run hold, and where it stands on them."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...graphs.wording import count, joined
from ...picture.geometry import Box
from ...picture.typography import text_size
from ...story.storyboard import Question, Step, Storyboard
from ...story.text import name, plain_text
from ..figure import Figure, figure_of
from ..substitute_names import SubstituteNames, key_lines, with_substitute_names
from ..typesetting.spans import LEADING, split_into_spans

MAX_SLIDES = 300
CITATION = (
    "Timothée Corsini, Quentin Deschamps, Carl Feghali, Daniel Gonçalves, Hélène Langlois and Alexandre "
    "Talon: Partitioning into degenerate graphs in linear time. arXiv:2204.11100."
)

WIDTH, HEIGHT = 960, 540
"""In points. The boxes below are left, top, right and bottom."""
TITLE_BOX, TITLE_SIZE = (36, 14, 924, 52), 26
PICTURE_BOX = (36, 54, 924, 412)
CAPTION_BOX = (36, 418, 924, 532)
TITLE_SLIDE_BOXES = (60, 100, 900, 250), (60, 262, 900, 470)
MAX_ANSWER_LENGTH = 84
"""More would shrink the headline."""
WHY_SIZE_RATIO = 0.8


class Slide(NamedTuple):
    title: str
    what: str
    why: str
    figure: Figure | None = None
    """None on the title slide."""
    starts_stage: str = ""
    """The stage that begins with this slide, for a bookmark."""
    name_key: Sequence[str] = ()
    """On the title slide: what the stand-ins stand for."""

    @property
    def boxes(self) -> tuple[Box, Box]:
        """Of the title and of the caption."""
        return (TITLE_BOX, CAPTION_BOX) if self.figure else TITLE_SLIDE_BOXES

    @property
    def title_size(self) -> float:
        return _fitting_size(self.boxes[0], TITLE_SIZE if self.figure else 46, [(self.title, 1)])

    @property
    def caption_size(self) -> float:
        """Of `what`. `why` has `WHY_SIZE_RATIO` of it."""
        return _fitting_size(
            self.boxes[1], 21 if self.figure else 26, [(self.what, 1), (self.why, WHY_SIZE_RATIO)]
        )

    def picture_placement(self) -> tuple[float, float, float]:
        """Left, top and scale, for the figure to fill its box."""
        assert self.figure
        (left, top, right, bottom), (x, y, far_x, far_y) = PICTURE_BOX, self.figure.box
        scale = min((right - left) / (far_x - x), (bottom - top) / (far_y - y))
        return (left + right - scale * (far_x - x)) / 2, (top + bottom - scale * (far_y - y)) / 2, scale


def _fitting_size(box: Box, size: float, paragraphs: list[tuple[str, float]]) -> float:
    """By the widths of a broad font, so that the text also fits in whichever a presentation program takes."""
    left, top, right, bottom = box
    ems = [
        (
            (1.05 if share == 1 else 0.92)
            * text_size("".join(piece.text for piece in split_into_spans(text)), 1)[0],
            share,
        )
        for text, share in paragraphs
    ]
    while size > 8:
        lines = (share * (1 + em * share * size // (right - left)) for em, share in ems)
        if LEADING * size * sum(lines) + 4 * (len(ems) - 1) <= bottom - top:
            break
        size -= 1
    return size


class Outline(NamedTuple):
    """Just enough of a storyboard to tell which slides it gives."""

    is_main: tuple[bool, ...]
    asked_before: tuple[int, ...]

    @staticmethod
    def of(story: Storyboard) -> "Outline":
        return Outline(
            tuple(step.is_main for step in story.steps),
            tuple(question.before for question in story.questions),
        )

    def geometry(self, all_steps: bool, questions: bool) -> list[tuple[int, int | None]]:
        """For each slide after the title, its step. For a question, the next step and its own index."""
        asked = self.asked_before if questions else ()
        steps = [i for i, is_main in enumerate(self.is_main) if all_steps or is_main or i in asked]
        entries = [*((before, i) for i, before in enumerate(asked)), *((i, None) for i in steps)]
        if len(entries) >= MAX_SLIDES:
            fewest = 1 + sum(self.is_main)
            way = (
                f"The main ideas alone, without all steps and the questions, take {fewest}."
                if fewest <= MAX_SLIDES
                else "Take a smaller graph or fewer components, or export the offline walkthrough (.html)."
            )
            raise InvalidInput(
                f"That would be {len(entries) + 1:,} slides, and the limit is {MAX_SLIDES}. {way}"
            )
        return sorted(entries, key=lambda entry: entry[0])


@dataclass(frozen=True)
class Deck:
    story: Storyboard
    all_steps: bool = False
    questions: bool = False
    theme: str = "light"
    view: str = "automatic"
    on_slide: Callable[[int, int], object] = lambda done, total: None

    def slides(
        self, substitutes: SubstituteNames | None = None, where_the_key_is: str = ""
    ) -> Iterator[Slide]:
        story = with_substitute_names(self.story, substitutes or {})
        plan = Outline.of(story).geometry(self.all_steps, self.questions)
        yield _title_slide(story, where_the_key_is)
        answer, stage = "", ""
        for done, (index, asked) in enumerate(plan, 1):
            self.on_slide(done, len(plan) + 1)
            if asked is None:
                step = story.overlay_at(index + 1) or story.steps[index]
                slide, answer = self._step_slide(story, index, step, answer or step.stage), ""
            else:
                question = story.questions[asked]
                step, labels = question.step, _option_labels(question, story)
                slide, answer = (
                    self._question_slide(story, question, labels),
                    _answer_headline(question, labels),
                )
            yield slide._replace(starts_stage="" if step.stage == stage else step.stage)
            stage = step.stage

    def _step_slide(self, story: Storyboard, index: int, step: Step, title: str) -> Slide:
        cost = f" Cost: {step.cost.text}" if story.shows_cost and step.cost and step.cost.text else ""
        return Slide(
            title, step.what, step.why + cost, figure_of(story, index + 1, view=self.view, legend="beside")
        )

    def _question_slide(self, story: Storyboard, question: Question, labels: Sequence[str]) -> Slide:
        scene, choices = question.step, [*map(plain_text, labels)]
        hint = re.sub(r" Press a block’s button.*|, then check(?=\.)", "", scene.why)
        figure = figure_of(story, question.before, view=self.view, aside=scene, choices=choices)
        return Slide(f"{scene.stage}: predict", scene.what, hint, figure)


def _title_slide(story: Storyboard, where_the_key_is: str) -> Slide:
    graph = story.graph
    size = f"{count(len(graph.names), 'vertex')}, {count(len(graph.edges), 'edge')}, Δ = {graph.delta}"
    facts = f"{story.subtitle}: {size}." if story.subtitle else f"{size}."
    if story.substitute_names:
        facts += f" A name that the font lacks appears as # and its number in the graph. {where_the_key_is}"
    return Slide(story.title, facts.strip(), CITATION, name_key=key_lines(story.substitute_names))


def _option_labels(question: Question, story: Storyboard) -> list[str]:
    return [
        name(story.substitute_names.get(story.graph.names[vertices[0]], label))
        if len(vertices) == 1
        else label
        for label, vertices in question.options
    ]


def _answer_headline(question: Question, labels: Sequence[str]) -> str:
    right = [[int(i) for i in key.split(",")] for key, feedback in question.answers.items() if feedback.right]
    groups = [joined(labels[i] for i in picks) for picks in right if picks[0] < len(labels)]
    room = max(1, MAX_ANSWER_LENGTH // max(len(plain_text(group)) + len(", or ") for group in groups))
    rest = [f"{len(groups) - room} more"] if len(groups) > room else []
    told = [*groups[:room], *rest]
    return f"Answer: {joined(told) if question.picks == 0 else ', or '.join(told)}"
