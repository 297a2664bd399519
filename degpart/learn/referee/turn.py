"""A turn: one decision in a run by hand, with all that is needed to judge it and to help with it."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ...core.events import Pair
from ...core.graph import Graph, Vertex
from ...story.text import name
from ...wording import count

Answer: TypeAlias = tuple[Hashable, ...]
"""Some vertices, or else the label of one option."""


STAGES = (
    "Branch",
    "Root",
    "End-block",
    "Quasi-clique",
    "BFS layers",
    "k and the candidates",
    "(z, X)",
    "X into the parts",
    "Order",
    "Coloring",
    "Splitting B",
)
"""Links name a stage by its index, so a new one goes last."""


class Verdict(NamedTuple):
    is_right: bool
    reason: str
    vertices: Sequence[Vertex] = ()
    """The vertices that show the reason."""
    edges: Sequence[Pair] = ()
    surplus: Sequence[Vertex] = ()
    """The vertices to take back, of a wrong answer that may have any number."""
    may_be_a_slip: bool = False
    """Whether the fault of a written answer is one of form, such as a vertex that is given twice."""


class Question(NamedTuple):
    kind: str
    """The name of the function that sets the turn, without `_turn`."""
    stage: str
    line: str
    """The line of the paper's pseudocode, such as "4.3"."""
    text: str
    idea: str
    """The first hint, which states the rule."""
    place: str
    """The second hint, which names the vertices to look at."""


@dataclass(frozen=True)
class Turn:
    question: Question
    right_answer: Answer
    """One of the answers that are right."""
    rule: Callable[[Answer], Verdict]
    """Judges an answer that has the right form."""
    among: Collection[Hashable]
    """The vertices or the options to choose from."""
    among_in_words: str
    """What those have in common, in words that can follow "is not"."""
    picks: int = 1
    """How many make an answer, or 0 for any number."""
    has_options: bool = False

    @staticmethod
    def with_options(question: Question, verdicts: Mapping[Hashable, Verdict]) -> "Turn":
        """Return a turn that offers a few options, given the verdict on each."""
        right = next(option for option, verdict in verdicts.items() if verdict.is_right)
        return Turn(
            question, (right,), lambda answer: verdicts[answer[0]], verdicts, "an option", has_options=True
        )

    def judge(self, answer: Answer) -> Verdict:
        if outside := [v for v in answer if v not in self.among]:
            return Verdict(False, f"{name(outside[0])} is not {self.among_in_words}.", outside[:1])
        if repeated := repeated_in(answer):
            return Verdict(False, f"{name(repeated[0])} is given twice.", repeated[:1])
        if not answer or self.picks not in (0, len(answer)):
            wanted = count(self.picks, "vertex") if self.picks else "at least one vertex"
            return Verdict(False, f"This takes {wanted}, not {len(answer)}.", answer)
        return self.rule(answer)


def repeated_in(vertices: Iterable[Vertex]) -> list[Vertex]:
    return [v for v, times in Counter(vertices).items() if times > 1]


def edges_from(u: Vertex, neighbors: Sequence[Vertex]) -> list[Pair]:
    return [(u, w) for w in neighbors]


def edges_within(G: Graph, vertices: Collection[Vertex]) -> list[Pair]:
    return [(u, w) for u in vertices for w in G[u] if w in vertices]
