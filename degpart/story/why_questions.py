"""Predict's questions on why a step is safe. Each wrong choice is a belief that the picture invites."""

from typing import NamedTuple

from .narrator import Narrator
from .storyboard import Feedback, Option
from .text import P_A, P_B

WHYS_A_RUN = 3
HINT = "Choose the reason that the proof relies on."


class Why(NamedTuple):
    prompt: str
    choices: dict[str, str]
    """Each with its answer. The first is right."""


NON_EDGE = Why(
    "X is colored first. Why did it need a non-edge?",
    {
        "So that A can take one more vertex of X": (
            f"A holds only {P_A} + 1 vertices of a clique. Two that are not adjacent do not count against "
            f"each other, so A can take {P_A} + 2 of z’s neighbors."
        ),
        "So that G − X stays connected": (
            "That is condition c), and the edges inside X have no say in it: they go when X goes."
        ),
        "So that its ends can go into different parts": (
            "Adjacent vertices can do that too. A non-edge helps only if both its ends are in the same part."
        ),
    },
)
PARENT = Why(
    "Children will be placed before their parents. Why does every vertex but the root then find room?",
    {
        "One of its neighbors has no part yet": (
            "Its parent is still to come. So it meets at most Δ − 1 placed neighbors, and shutting it out "
            "takes Δ."
        ),
        "Only its children are placed before it": (
            "The edges outside the tree still count. All its neighbors but the parent may come before it."
        ),
        "It can always join its parent’s part": "Its parent has no part yet, and may well end up in another.",
    },
)
Z_FITS = Why(
    "Last comes z, and all its Δ neighbors are placed. Why must it fit?",
    {
        "A is overfull, which leaves too few to fill B": (
            f"X put {P_A} + 2 of them into A, one more than it takes to fill A. That leaves at most {P_B} "
            "for B, and B allows that."
        ),
        "X has kept a place free for it in A": (
            "On the contrary: X filled A on purpose, with one vertex more than it takes."
        ),
        "Two of its neighbors are not adjacent": (
            "Not by itself: both still count as z’s neighbors. What matters is the part that they were put "
            "in."
        ),
    },
)
MANY_PARTS = Why(
    "A vertex may have to try many parts. Why does the greedy rule still take only linear time?",
    {
        "Each full part holds one of its neighbors": (
            "So it passes over at most as many parts as it has edges, and one pass over those edges counts "
            "for all parts at once (Lemma 7)."
        ),
        "The number of parts is a constant": (
            "It is part of the input, and can be as large as Δ. Trying every part for every vertex would "
            "cost n · s."
        ),
        "A full part is never tried again": (
            "A part is full only for this vertex. The next has other neighbors, and starts at the first part."
        ),
    },
)
DEGENERATE = Why(
    "Vertices gained neighbors in their part after they had joined it. Why is part i still pᵢ-degenerate?",
    {
        "It can be taken apart in reverse order": (
            "When a vertex is removed, the later ones are gone. It has only the at most pᵢ neighbors that it "
            "joined with."
        ),
        "No vertex has more than pᵢ neighbors in it": (
            "That need not hold: the center of a star has many neighbors, and a star is 1-degenerate."
        ),
        "A vertex that got too many was moved": "The greedy rule never takes a move back.",
    },
)


def ask_why(why: Why, line: str, story: Narrator) -> bool:
    """Unless it, or enough others, have been asked already. Returns whether it was put."""
    asked = [question.step.what for question in story.questions if question.step.why == HINT]
    if why.prompt in asked or len(asked) == WHYS_A_RUN or story.has_just_asked():
        return False
    choices = [(Option(label), Feedback(i == 0, text)) for i, (label, text) in enumerate(why.choices.items())]
    turn = (len(story.G) + len(asked)) % len(choices)  # so that the right one has no place of its own
    options, answers = zip(*choices[turn:], *choices[:turn], strict=True)
    story.add_question(line, why.prompt, HINT, options, answers)
    return True
