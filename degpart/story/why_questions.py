"""The questions that Predict asks on why a step is safe.

Each wrong option is a belief that the picture invites.
"""

from typing import NamedTuple

from .narrator import Narrator
from .storyboard import Feedback, Option
from .text import P_A, P_B

MAX_PER_RUN = 3
HINT = "Choose the reason that the proof relies on."


class WhyQuestion(NamedTuple):
    name: str
    prompt: str
    options: dict[str, str]
    """The label of each option, with the feedback on choosing it. The first option is the right one."""


NON_EDGE = WhyQuestion(
    "non_edge",
    "X is colored first. Why did it need a non-edge?",
    {
        "So that A can take one more vertex of X": (
            f"A holds only {P_A} + 1 vertices of a clique. The second end of a non-edge finds one "
            f"neighbor fewer in A, so A can take {P_A} + 2 of z’s neighbors."
        ),
        "So that G − X stays connected": (
            "That is condition c), and the edges inside X have no say in it: they go when X goes."
        ),
        "So that its ends can go into different parts": (
            "Adjacent vertices can do that too. A non-edge helps only if both its ends are in the same part."
        ),
    },
)
PARENT = WhyQuestion(
    "parent",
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
Z_FITS = WhyQuestion(
    "z_fits",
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
MANY_PARTS = WhyQuestion(
    "many_parts",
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
DEGENERATE = WhyQuestion(
    "degenerate",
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


def ask_why(question: WhyQuestion, line: str, story: Narrator) -> bool:
    """Add a question before the next step, and return whether it was added.

    It is not, if the run has had this question or enough others, or if another stands at this place.
    """
    asked = [earlier.step.step_id for earlier in story.questions if earlier.step.kind == "why_question"]
    if question.name in asked or len(asked) == MAX_PER_RUN or story.has_just_asked():
        return False
    labels = list(question.options)
    turn = (len(story.G) + len(asked)) % len(labels)  # it varies, so that the right option has no fixed place
    rotated = labels[turn:] + labels[:turn]
    answers = [Feedback(label == labels[0], question.options[label]) for label in rotated]
    story.add_question(
        line, question.prompt, HINT, map(Option, rotated), answers, kind="why_question", step_id=question.name
    )
    return True
