"""Decide which slides a run gives, what each holds, and where that stands. Other files write the formats.

A storyboard has the steps of a run, each with a picture and a caption. The caption says what happens, and
why. A question asks the audience to predict a step, and its slide comes right before that step's.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...memory import budget
from ...picture.geometry import Box
from ...picture.typography import text_size
from ...story.storyboard import Question, Step, Storyboard
from ...story.text import name, plain_text
from ...wording import count, first_few, joined
from ..figure import Figure, figure_of
from ..substitute_names import SubstituteNames, key_lines, with_substitute_names
from ..typesetting.spans import LEADING, split_into_spans

MAX_SLIDES = 300
MAX_ANSWER_LENGTH = 84
"""An answer in a slide's title may have so many characters. More would shrink the title."""
CITATION = (
    "Timothée Corsini, Quentin Deschamps, Carl Feghali, Daniel Gonçalves, Hélène Langlois and Alexandre "
    "Talon: Partitioning into degenerate graphs in linear time. arXiv:2204.11100."
)

# Lengths and font sizes are in points, and a box is left, top, right and bottom.
WIDTH, HEIGHT = 960, 540
TITLE_BOX, TITLE_SIZE = (36, 14, 924, 52), 26
PICTURE_BOX = (36, 54, 924, 412)
CAPTION_BOX, CAPTION_SIZE = (36, 418, 924, 532), 21
COVER_TITLE_BOX, COVER_TITLE_SIZE = (60, 100, 900, 250), 46
COVER_CAPTION_BOX, COVER_CAPTION_SIZE = (60, 262, 900, 470), 26
MIN_FONT_SIZE = 8
PARAGRAPH_GAP = 4
WHY_SIZE_RATIO = 0.8
"""The font size of a caption's why, as a share of that of its what."""
BOLD_WIDTH, REGULAR_WIDTH = 1.05, 0.92
"""How wide text is taken to be in each weight, as a multiple of what `text_size` estimates."""

_PLAYER_INSTRUCTIONS = re.compile(r" Press a block’s button.*|, then check(?=\.)")
"""The words in a question's hint that speak of the player's buttons, which a slide does not have."""


class Placement(NamedTuple):
    """Where a figure's top left corner goes on a slide, and by what factor the figure is scaled."""

    left: float
    top: float
    scale: float


class Slide(NamedTuple):
    """A title, a picture, and a caption of two paragraphs. The first slide, the cover, has no picture."""

    title: str
    what: str
    why: str
    figure: Figure | None = None
    starts_stage: str = ""
    """The stage of the run that begins with this slide, if any, for a bookmark."""
    name_key: Sequence[str] = ()
    """On the cover: a line such as "#3 = 北京" for each name that the font lacks."""

    @property
    def title_box(self) -> Box:
        return TITLE_BOX if self.figure else COVER_TITLE_BOX

    @property
    def caption_box(self) -> Box:
        return CAPTION_BOX if self.figure else COVER_CAPTION_BOX

    @property
    def title_size(self) -> float:
        largest = TITLE_SIZE if self.figure else COVER_TITLE_SIZE
        return _fitting_size(self.title_box, largest, bold_text=self.title)

    @property
    def what_size(self) -> float:
        largest = CAPTION_SIZE if self.figure else COVER_CAPTION_SIZE
        return _fitting_size(self.caption_box, largest, bold_text=self.what, smaller_text=self.why)

    @property
    def why_size(self) -> float:
        return WHY_SIZE_RATIO * self.what_size

    def picture_placement(self) -> Placement:
        """Center the figure in the picture's box, as large as it fits."""
        assert self.figure
        left, top, right, bottom = PICTURE_BOX
        width, height = self.figure.size
        scale = min((right - left) / width, (bottom - top) / height)
        return Placement((left + right - scale * width) / 2, (top + bottom - scale * height) / 2, scale)


def _fitting_size(box: Box, largest: float, bold_text: str, smaller_text: str | None = None) -> float:
    """Return the largest font size at which a bold paragraph, and a smaller one below it, fit into the box.

    The estimate is for a broad font, so the text also fits in whichever font a presentation program takes.
    """
    left, top, right, bottom = box
    bold_width = BOLD_WIDTH * _width_in_ems(bold_text)
    smaller_width = REGULAR_WIDTH * _width_in_ems(smaller_text or "")

    def height_at(size: float) -> float:
        bold_lines = 1 + bold_width * size // (right - left)
        if smaller_text is None:
            return LEADING * size * bold_lines
        smaller_lines = 1 + smaller_width * WHY_SIZE_RATIO * size // (right - left)
        return LEADING * size * (bold_lines + WHY_SIZE_RATIO * smaller_lines) + PARAGRAPH_GAP

    size = largest
    while size > MIN_FONT_SIZE and height_at(size) > bottom - top:
        size -= 1
    return size


def _width_in_ems(caption: str) -> float:
    """Estimate how wide the caption is on one line, at font size 1."""
    width, _ = text_size("".join(span.text for span in split_into_spans(caption)), 1)
    return width


class PlannedSlide(NamedTuple):
    step: int
    """The index of the step that the slide shows, or that its question comes before."""
    question: int | None = None
    """The index of the question, if the slide asks one."""


class Outline(NamedTuple):
    """Just enough of a storyboard to tell which slides it gives, without keeping its pictures."""

    is_main: tuple[bool, ...]
    """For each step, whether it shows a main idea. By default, only those get a slide."""
    asked_before: tuple[int, ...]
    """For each question, the index of the step that answers it."""

    @staticmethod
    def of(story: Storyboard) -> "Outline":
        return Outline(
            tuple(step.is_main for step in story.steps),
            tuple(question.before for question in story.questions),
        )

    def slide_plan(self, all_steps: bool, questions: bool) -> list[PlannedSlide]:
        """List the slides that follow the cover, or raise `InvalidInput` if they are too many."""
        answering_steps = self.asked_before if questions else ()
        plan = [PlannedSlide(step, question) for question, step in enumerate(answering_steps)]
        for step, is_main in enumerate(self.is_main):
            if all_steps or is_main or step in answering_steps:
                plan.append(PlannedSlide(step))
        self._check_length(1 + len(plan))
        return sorted(plan, key=lambda slide: slide.step)  # The sort is stable, so a question stays first.

    def _check_length(self, slides: int) -> None:
        if slides <= MAX_SLIDES:
            return
        fewest = 1 + sum(self.is_main)
        if fewest <= MAX_SLIDES:
            advice = f"The main ideas alone, without all steps and the questions, take {fewest}."
        else:
            advice = "Take a smaller graph or fewer components, or export the offline walkthrough (.html)."
        raise InvalidInput(f"That would be {slides:,} slides, and the limit is {MAX_SLIDES}. {advice}")


@dataclass(frozen=True)
class Deck:
    """A storyboard with the options for its slides."""

    story: Storyboard
    all_steps: bool = False
    questions: bool = False
    theme: str = "light"
    view: str = "automatic"
    """Which panes a picture has: "automatic", "whole" or "close-up"."""
    on_slide: Callable[[int, int], object] = lambda done, total: None
    """Called before each slide but the cover, with the number of slides done and the number of all."""

    def slides(
        self, substitutes: SubstituteNames | None = None, where_the_key_is: str = ""
    ) -> Iterator[Slide]:
        """Yield the cover and then each other slide. A slide that follows a question has the answer as title.

        `substitutes` replace the names that the format cannot draw. If there are any, the cover says so and
        adds the sentence `where_the_key_is`.
        """
        story = with_substitute_names(self.story, substitutes or {})
        plan = Outline.of(story).slide_plan(self.all_steps, self.questions)
        budget.claim("slides", len(plan) * (1_400_000 + 200 * story.graph.size))  # a GIF holds all its frames
        yield _cover(story, where_the_key_is)
        pending_answer, stage = "", ""
        for done, planned in enumerate(plan, 1):
            self.on_slide(done, len(plan) + 1)
            if planned.question is None:
                step = story.overlay_at(planned.step + 1) or story.steps[planned.step]
                slide = self._step_slide(story, planned.step, step, title=pending_answer or step.stage)
                pending_answer = ""
            else:
                question = story.questions[planned.question]
                step = question.step
                labels = _option_labels(question, story)
                slide = self._question_slide(story, question, labels)
                pending_answer = _answer_headline(question, labels)
            yield slide if step.stage == stage else slide._replace(starts_stage=step.stage)
            stage = step.stage

    def _step_slide(self, story: Storyboard, index: int, step: Step, title: str) -> Slide:
        cost = f" Cost: {step.cost.text}" if story.shows_cost and step.cost and step.cost.text else ""
        figure = figure_of(story, index + 1, view=self.view, legend="beside")
        return Slide(title, step.what, step.why + cost, figure)

    def _question_slide(self, story: Storyboard, question: Question, labels: Sequence[str]) -> Slide:
        step = question.step
        choices = [plain_text(label) for label in labels]
        figure = figure_of(story, question.before, view=self.view, overlay=step, choices=choices)
        return Slide(f"{step.stage}: predict", step.what, _PLAYER_INSTRUCTIONS.sub("", step.why), figure)


def _cover(story: Storyboard, where_the_key_is: str) -> Slide:
    """Return the first slide: the run's title, the graph's size, and the citation of the paper."""
    graph = story.graph
    size = f"{count(len(graph.names), 'vertex')}, {count(len(graph.edges), 'edge')}, Δ = {graph.delta}"
    facts = f"{story.subtitle}: {size}." if story.subtitle else f"{size}."
    if story.substitute_names:
        facts += f" A name that the font lacks appears as # and its number in the graph. {where_the_key_is}"
    return Slide(story.title, facts.strip(), CITATION, name_key=key_lines(story.substitute_names))


def _option_labels(question: Question, story: Storyboard) -> list[str]:
    """Return the text of each option. A single vertex is marked as a name, and gets its substitute if any."""
    labels = []
    for label, vertices in question.options:
        if len(vertices) == 1:
            label = name(story.substitute_names.get(story.graph.names[vertices[0]], label))
        labels.append(label)
    return labels


def _answer_headline(question: Question, labels: Sequence[str]) -> str:
    """Return "Answer: …" with as many of the right answers as fit into a title."""
    answers = _right_answers(question, labels)
    longest = max(len(plain_text(answer)) for answer in answers) + len(", or ")
    room = max(1, MAX_ANSWER_LENGTH // longest)
    if question.picks == 0:  # The question asks for every option that belongs, not for any one.
        return f"Answer: {joined(answers, at_most=room)}"
    return f"Answer: {', or '.join(first_few(answers, room))}"  # An answer may have an “and” of its own.


def _right_answers(question: Question, labels: Sequence[str]) -> list[str]:
    """Return each right answer in words, such as "6 and 7" for one that picks two options."""
    answers = []
    for key, feedback in question.answers.items():
        picked = [int(index) for index in key.split(",")]
        # The index past the last option is no answer. It holds the feedback for getting all options right.
        if feedback.right and picked[0] < len(labels):
            answers.append(joined(labels[index] for index in picked))
    return answers
