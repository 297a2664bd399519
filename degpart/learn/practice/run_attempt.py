"""A learner's attempt at carrying out the algorithm: the right answers so far, the slips and the hints."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import ClassVar, TypeAlias

from ...core.graph import Vertex
from ...runs.run import Run
from ..referee.hand_run import HandRun
from ..referee.turn import STAGES, Answer, Turn
from .exercises import CARRY_OUT
from .hints import GRADES, grade_from

Numbers: TypeAlias = tuple[int, ...]
"""An answer as it is stored: the indices of its vertices, or that of its option."""

ALL, CHECK, MAKE_THE_MOVE, DO_THE_REST = "All", "Check", "Make this move", "Do the rest of this stage"
LONG_STAGES = ("BFS layers", "Order", "Coloring", "Splitting B")
MOVES_BEFORE_THE_REST = 3
WALKTHROUGH_STAGES = {
    "Branch": "Check",
    "Root": "Order",
    "Quasi-clique": "End-block",
    "k and the candidates": "(z, X)",
    "X into the parts": "Order",
    "Splitting B": "Refine",
}
"""The Walkthrough's names for the stages, where they differ."""


@dataclass(frozen=True)
class RunAttempt:
    task: ClassVar[str] = CARRY_OUT
    run: Run
    answers: tuple[Numbers, ...] = ()
    picked: Numbers = ()
    """The vertices that are chosen so far for the next answer."""
    refused: Numbers = ()
    """The wrong answer that is being shown."""
    slips: Numbers = ()
    """For each wrong answer, the index of its stage in `STAGES`."""
    hinted: Numbers = ()
    """The same for each turn at which a hint was taken."""
    grade: int = 0
    """The grade of the hint that is shown, from 1, or 0 for none."""

    @property
    def is_begun(self) -> bool:
        return bool(self.answers or self.picked or self.slips or self.hinted)

    @property
    def can_be_undone(self) -> bool:
        return bool(self.answers or self.picked)

    def replayed(self) -> HandRun:
        """Play the answers, up to any that is not right: a link may hold such a one."""
        hand = HandRun(self.run.graph.adjacency, self.run.p, self.run.root)
        for numbers in self.answers:
            if not hand.turn or not hand.play(self.answer_of(numbers, hand.turn)).is_right:
                break
        return hand

    def answer_of(self, numbers: Numbers, turn: Turn) -> Answer:
        choices = self._choices(turn)
        return tuple(choices[i] for i in numbers if i < len(choices))

    def _numbers_of(self, answer: Answer, turn: Turn) -> Numbers:
        return tuple(map(self._choices(turn).index, answer))

    def _choices(self, turn: Turn) -> Sequence[Vertex]:
        return list(turn.among) if turn.has_options else self.run.graph.names

    def click(self, v: Vertex) -> "RunAttempt":
        """Choose a vertex or take it back. If that completes an answer, have it judged."""
        hand = self.replayed()
        if not (turn := hand.turn) or turn.has_options:
            return self
        (number,) = self._numbers_of((v,), turn)
        if v not in turn.among:  # more likely a stray click than a mistake, so it is no slip
            return replace(self, refused=(number,))
        if number in self.picked:
            starts_again = turn.question.kind == "neighborhood" and number == self.picked[0]
            others = () if starts_again else tuple(i for i in self.picked if i != number)
            return replace(self, picked=others, refused=())
        picked = (*self.picked, number)
        if len(picked) == turn.picks:
            return replace(self, picked=())._submitted(picked, turn)
        return replace(self, picked=picked, refused=())

    def buttons(self, hand: HandRun) -> list[str]:
        """Return the labels of the buttons for the open turn."""
        if not (turn := hand.turn):
            return []
        labels = list(map(str, turn.among)) if turn.has_options else []
        if turn.picks == 0:
            labels += [ALL, CHECK] if turn.question.kind == "end_block" else [CHECK]
        if self.grade == len(GRADES):
            labels.append(MAKE_THE_MOVE)
        stage = turn.question.stage
        in_a_row = takewhile(lambda played: played[0].question.stage == stage, reversed(hand.played))
        if stage in LONG_STAGES and len(list(in_a_row)) >= MOVES_BEFORE_THE_REST:
            labels.append(DO_THE_REST)
        return labels

    def press(self, label: str) -> "RunAttempt":
        hand = self.replayed()
        if not (turn := hand.turn) or label not in self.buttons(hand):
            return self
        if label == ALL:
            return replace(self, picked=self._numbers_of(tuple(turn.among), turn), refused=())
        if label == CHECK:
            return self._submitted(self.picked, turn) if self.picked else self
        if label == MAKE_THE_MOVE:
            return self._with_answers(self._numbers_of(turn.right_answer, turn))
        if label == DO_THE_REST:
            return self._with_the_rest_of(turn.question.stage, hand)
        return self._submitted(self._numbers_of((label,), turn), turn)

    def _submitted(self, numbers: Numbers, turn: Turn) -> "RunAttempt":
        verdict = turn.judge(self.answer_of(numbers, turn))
        if verdict.is_right:
            return self._with_answers(numbers)
        if numbers == self.refused or (self.answers[-1:] == (numbers,) and not turn.has_options):
            return replace(self, refused=numbers)  # the second half of a double click is no slip
        kept = tuple(i for i in self.picked if self.run.graph.names[i] not in verdict.surplus)
        slips = (*self.slips, STAGES.index(turn.question.stage))
        return replace(self, picked=kept, refused=numbers, slips=slips)

    def _with_answers(self, *answers: Numbers) -> "RunAttempt":
        return replace(self, answers=(*self.answers, *answers), picked=(), refused=(), grade=0)

    def _with_the_rest_of(self, stage: str, hand: HandRun) -> "RunAttempt":
        answers = []
        while (turn := hand.turn) and turn.question.stage == stage:
            answers.append(self._numbers_of(turn.right_answer, turn))
            hand.play(turn.right_answer)
        return self._with_answers(*answers)

    def undone(self) -> "RunAttempt":
        """Take back the last chosen vertex, or else the last answer. The slips stay."""
        if self.picked:
            return replace(self, picked=self.picked[:-1], refused=())
        return replace(self, answers=self.answers[:-1], refused=(), grade=0)

    def cleared(self) -> "RunAttempt":
        return RunAttempt(self.run)

    def with_next_hint(self) -> "RunAttempt":
        if not (turn := self.replayed().turn):
            return self
        hinted = self.hinted if self.grade else (*self.hinted, STAGES.index(turn.question.stage))
        return replace(self, hinted=hinted, refused=(), grade=min(self.grade + 1, len(GRADES)))

    def to_watch(self) -> tuple[Run, str]:
        """Return the run with the learner's own root, end-block or v, and the Walkthrough's stage to open."""
        hand = self.replayed()
        sheet = hand.sheet
        is_in_an_end_block = 0 < len(sheet.H) < len(sheet.G)
        root = (
            next(u for u in sheet.H if u != sheet.v)
            if is_in_an_end_block and sheet.v is not None
            else sheet.v
        )
        stage = hand.turn.question.stage if hand.turn else "Branch"
        run = self.run if root is None else replace(self.run, root=str(root))
        return run, WALKTHROUGH_STAGES.get(stage, stage)

    def code(self) -> str:
        """Encode the attempt for the address bar, as in "2_5.6.7_5-8.9-2.2-4".

        Between the dashes stand the answers, the picked vertices, the slips and the hints.
        """
        fields = self.answers, [self.picked], [self.slips], [self.hinted]
        texts = ("_".join(".".join(map(str, numbers)) for numbers in field) for field in fields)
        return "-".join(texts).rstrip("-")

    def restored(self, code: str, hint: str = "") -> "RunAttempt":
        """Return the attempt of a `code`. What is not valid is dropped, with any answers after it."""
        answers, picked, slips, hinted, *_ = *code.split("-"), "", "", ""
        attempt = RunAttempt(self.run, tuple(map(_numbers_in, answers.split("_"))))
        hand = attempt.replayed()
        attempt = replace(
            attempt,
            answers=attempt.answers[: len(hand.played)],
            slips=tuple(i for i in _numbers_in(slips) if i < len(STAGES)),
            hinted=tuple(i for i in _numbers_in(hinted) if i < len(STAGES)),
        )
        if not (turn := hand.turn):
            return attempt
        vertices = [v for v in dict.fromkeys(self.answer_of(_numbers_in(picked), turn)) if v in turn.among]
        unfinished = vertices[: turn.picks - 1] if turn.picks else vertices
        return replace(attempt, picked=self._numbers_of(tuple(unfinished), turn), grade=grade_from(hint))


def _numbers_in(text: str) -> Numbers:
    return tuple(map(int, re.findall("[0-9]{1,9}", text)))
