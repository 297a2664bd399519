"""The line under each question of “Carry it out”: where the run stands, and how to answer."""

from ...story.text import name, p_text
from ...wording import count, joined
from ..referee.hand_run import HandRun
from ..referee.turn import Turn


def instruction_for(turn: Turn, hand: HandRun, is_dense: bool) -> str:
    zoom = "Zoom in to read the names." if is_dense and not turn.has_options else ""
    sentences = (
        _where_the_run_stands(turn, hand),
        _how_to_answer(turn),
        _the_exercises_choice(turn, hand),
        zoom,
    )
    return " ".join(filter(None, sentences))


def _where_the_run_stands(turn: Turn, hand: HandRun) -> str:
    """Say what has happened by itself since the last answer, or what the question is for."""
    sheet = hand.sheet
    parts = joined(part.name for part in sheet.parts)
    if turn.question.stage == "Branch":
        return _state_the_task(hand)
    if turn.question.stage == "Splitting B":
        return f"A is finished. B (gray) is now split into {parts}, in the order in which it was filled."
    if turn.question.stage == "Coloring":
        return f"The vertices take their turns in your order, and try the parts {parts}."
    return {
        "2.2": "H − v is set aside, and the rest is colored first." if sheet.set_aside else "",
        "3.3": f"Algorithm 3 splits G into the two parts {parts}.",
        "3.8": "Back to H. The part without v takes its share first, and v’s part gets the rest.",
        "3.12": "X is colored first. B gets what A leaves.",
        "3.15": "X has its parts, and stays out of the order.",
        "4.3": "The layers are complete.",
    }.get(turn.question.line, "")


def _state_the_task(hand: HandRun) -> str:
    checked = hand.sheet.checked
    graph = "this graph" if hand.is_connected else "the bright component, now called G,"
    task = f"You split {graph} with p = {p_text(hand.p)}, and make every decision. Any legal choice counts."
    if checked.parts_read < len(hand.p):
        task += f" G needs only the first {count(checked.parts_read, 'part')}, and P counts just those."
    return task


def _how_to_answer(turn: Turn) -> str:
    if turn.has_options:
        return "Answer below."
    if turn.question.stage == "(z, X)":
        return f"Click z first, and then the Δ − 1 = {turn.picks - 1} vertices of X."
    if turn.picks == 0:
        return "Click the vertices, then press Check."
    return "Click a vertex." if turn.picks == 1 else f"Click {turn.picks} vertices."


def _the_exercises_choice(turn: Turn, hand: HandRun) -> str:
    """Where the learner's choice decides the case, name the one that leads to the exercise's case."""
    if hand.root is None:
        return ""
    if turn.question.line == "3.3" and len(turn.right_answer) < len(hand.sheet.G):
        return f"Any end-block is right, but the exercise is built for the one with {name(hand.root)}."
    if turn.question.line == "3.4" and len(hand.sheet.H) == len(hand.sheet.G):
        return f"Any vertex is right here, but the exercise is built for v = {name(hand.root)}."
    return ""
