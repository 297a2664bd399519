"""What “Carry it out” shows of an attempt: the verdict on the last move, the next question, or the result."""

from collections import Counter
from typing import NamedTuple

from ...core.check import obstacle
from ...picture.builder import WRONG
from ...picture.marks.labels import NameLabel
from ...story.narrator import Narrator
from ...story.stages.certificate import add_certificate
from ...story.storyboard import Storyboard
from ...story.text import name, name_set, names, replace_names, shorter_spans
from ...wording import joined
from ..choice import Choice
from ..choice_picture import mark_z_and_x
from ..referee.hand_run import HandRun
from ..referee.turn import STAGES, Turn
from .hints import GRADES, hint_heading
from .run_attempt import CHECK, Numbers, RunAttempt
from .run_instructions import instruction_for
from .run_picture import draw_the_worksheet

OBSTACLES = {
    "complete": "G is complete, and the parts together hold only P vertices of a clique.",
    "odd_cycle": "G is an odd cycle, along which two independent sets cannot take turns.",
    "one_part": "G is regular of degree p₁ + 1, so the only part could not be peeled.",
}


class Controls(NamedTuple):
    """What the picker shows besides the step. player/picker/mount.js has the same fields."""

    turn: int
    """The number of answers so far, by which a press of an outdated button is told."""
    verdict: str
    tone: str
    buttons: list[str]
    primary: str
    """The label of the button that stands out."""
    takes_vertices: bool
    picked: Numbers


class RunScreen(NamedTuple):
    storyboard: Storyboard
    """Its last step is the one to show."""
    controls: Controls
    is_finished: bool


def screen_of(attempt: RunAttempt) -> RunScreen:
    hand = attempt.replayed()
    story = Narrator(attempt.run, ())
    if turn := hand.turn:
        draw_the_worksheet(story, hand, turn.question.stage)
        verdict, tone = _show_the_last_move(story, attempt, hand, turn)
        _ask(story, attempt, hand, turn)
    else:
        _show_the_ending(story, hand)
        verdict, tone = _tally(attempt), "" if attempt.slips else "good"
    controls = Controls(
        len(attempt.answers),
        replace_names(verdict, shorter_spans(story.graph)),
        tone,
        attempt.buttons(hand),
        CHECK,
        takes_vertices=turn is not None and not turn.has_options,
        picked=attempt.picked,
    )
    return RunScreen(story.storyboard(), controls, is_finished=turn is None)


def _show_the_last_move(story: Narrator, attempt: RunAttempt, hand: HandRun, turn: Turn) -> tuple[str, str]:
    """Draw the move that is under way or was refused. Return the latest verdict, and its color."""
    move = attempt.answer_of(attempt.picked or attempt.refused, turn)
    if turn.question.kind == "neighborhood" and (attempt.picked or len(move) > 1):
        mark_z_and_x(story.picture, Choice(move[0], move[1:]))
    if attempt.refused:
        verdict = turn.judge(attempt.answer_of(attempt.refused, turn))
        story.picture.mark(verdict.vertices, ring="alert", note="shows the slip")
        story.picture.mark_edges(verdict.edges, WRONG)
        _point_out(story, verdict.reason)
        starts_again = turn.question.kind == "neighborhood" and not attempt.picked
        return f"Not quite. {verdict.reason}{' Start again from z.' if starts_again else ''}", "alert"
    return (f"✓ {hand.played[-1][1].reason}", "good") if hand.played else ("", "")


def _point_out(story: Narrator, text: str) -> None:
    """In a drawing that is too dense for names, label the vertices that a text names."""
    if not story.picture.legible:
        for v in story.named_in(text):
            story.picture.add(NameLabel(v, "boxed"))


def _ask(story: Narrator, attempt: RunAttempt, hand: HandRun, turn: Turn) -> None:
    question = turn.question
    if attempt.grade:
        why = _hint(story, turn, attempt.grade)
        _point_out(story, why)
    else:
        why = instruction_for(turn, hand, is_dense=not story.picture.legible)
    story.stage = question.stage
    story.add_step(question.text, why, line=question.line, current=hand.sheet.current)


def _hint(story: Narrator, turn: Turn, grade: int) -> str:
    """Return the hint of this grade, and ring the vertices that it is about."""
    answer = turn.right_answer
    if turn.has_options:
        move = f"The answer is “{answer[0]}”."
    elif turn.question.kind == "neighborhood":
        move = f"Take z = {name(answer[0])} and X = {name_set(answer[1:])}."
    else:
        move = f"Take {names(answer)}."
    if grade > 1:
        is_the_move = grade == len(GRADES) and not turn.has_options
        ringed = answer if is_the_move else story.named_in(turn.question.place)
        story.picture.mark(ringed, ring="good", note="the hint’s place")
    return f"{hint_heading(grade)} {(turn.question.idea, turn.question.place, move)[grade - 1]}"


def _show_the_ending(story: Narrator, hand: HandRun) -> None:
    if hand.has_failed:
        _show_the_failure(story, hand)
        return
    story.picture.color_all(hand.partition)
    add_certificate(story, hand.partition)
    sizes, orders, _ = story.steps
    if orders.kind == "verified":
        orders = orders._replace(what="Solved ✓ This is your own certificate, and the checker confirms it.")
    story.steps = [sizes, orders]
    story.questions = []


def _show_the_failure(story: Narrator, hand: HandRun) -> None:
    sheet = hand.sheet
    if sheet.checked.branch == "obstacle":
        kind = obstacle(sheet.G, sheet.checked.parts_read)
        assert kind
        story.picture.mark_fault(list(sheet.G), "in the obstacle")
        story.add_step("The run ends here: no partition exists.", OBSTACLES[kind], line="obstacle")
        return
    draw_the_worksheet(story, hand, "Coloring")
    story.picture.mark([sheet.current], ring="alert", note="stuck")
    story.add_step(
        f"The run ends here: no part has room for {name(sheet.current)}.",
        "Below the bound, that can happen although every move was legal.",
        line="1.8",
        current=sheet.current,
    )


def _tally(attempt: RunAttempt) -> str:
    """Count the slips, and the turns with a hint, by stage."""

    def by_stage(stages: Numbers) -> str:
        return joined(f"{number} at “{STAGES[i]}”" for i, number in sorted(Counter(stages).items()))

    slips = f"Slips: {by_stage(attempt.slips)}." if attempt.slips else "No slips."
    return f"{slips} Hints: {by_stage(attempt.hinted)}." if attempt.hinted else slips
