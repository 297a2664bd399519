"""The line under each question of “Carry it out”: where the run stands, and how to answer."""

from ...story.text import P_A, name, p_text
from ...wording import count, joined
from ..referee.hand_run import HandRun, Worksheet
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
    if turn.question.kind == "branch":
        return _state_the_task(hand)
    if turn.question.kind == "placement":
        return _before_a_placement(turn, sheet)
    if turn.question.kind == "share":
        return _before_a_share(turn, hand)
    is_all_of_g = len(sheet.H) == len(sheet.G)
    without_x = "X is colored, and stays out of the order. " if sheet.choice else ""
    return {
        "root": "H − v is set aside, and the rest is colored first." if sheet.set_aside else "",
        "end_block": "Algorithm 3 splits G into the two parts A and B.",
        "v": "The layers will start at v." if is_all_of_g else "v joins H to the rest of G.",
        "k": "The layers are complete.",
        "order": f"{without_x}Every vertex but the last needs a neighbor that comes later.",
    }.get(turn.question.kind, "")


def _before_a_placement(turn: Turn, sheet: Worksheet) -> str:
    parts = joined(part.name for part in sheet.parts)
    if turn.question.stage == "Splitting B":
        return f"A is finished. B (gray) is now split into {parts}, in the order in which it was filled."
    if sheet.choice and sheet.current == sheet.choice.z:
        return f"Last comes z. X has put {P_A} + 2 of its neighbors into A, which leaves too few to fill B."
    order = "the reverse of your peeling" if sheet.checked.branch == "below_bound" else "your order"
    return f"The vertices take their turns in {order}, and try the parts {parts}."


def _before_a_share(turn: Turn, hand: HandRun) -> str:
    sheet = hand.sheet
    if sheet.choice:
        takes_all = turn.picks == len(turn.among)
        return f"X is colored first. {'Here A takes all of X.' if takes_all else 'B gets what A leaves.'}"
    own, other = sorted(sheet.parts, key=lambda part: part.color_index != hand.colors[sheet.v])
    return f"Back to H. v is in Y = {own.name}. So Y′ = {other.name} chooses first, and Y gets the rest."


def _state_the_task(hand: HandRun) -> str:
    checked = hand.sheet.checked
    graph = "this graph" if hand.is_connected else "the bright component, now called G,"
    task = f"You split {graph} with p = {p_text(hand.p)}, and make every decision."
    task += " Any choice that the algorithm allows is right."
    if checked.parts_read < len(hand.p):
        task += f" G needs only the first {count(checked.parts_read, 'part')}, and P counts just those."
    return task


def _how_to_answer(turn: Turn) -> str:
    if turn.has_options:
        return "Answer below."
    if turn.question.kind == "neighborhood":
        return f"Click z first, and then the Δ − 1 = {turn.picks - 1} vertices of X."
    if turn.picks == 0:
        return "Click the vertices, then press Check."
    return "Click a vertex." if turn.picks == 1 else f"Click {turn.picks} vertices."


def _the_exercises_choice(turn: Turn, hand: HandRun) -> str:
    """Where the learner's choice decides the case, name the one that leads to the exercise's case."""
    if hand.root is None:
        return ""
    if turn.question.kind == "end_block" and len(turn.right_answer) < len(hand.sheet.G):
        return f"Any end-block is right, but the exercise is built for the one with {name(hand.root)}."
    if turn.question.kind == "v" and len(hand.sheet.H) == len(hand.sheet.G):
        return f"Any vertex is right here, but the exercise is built for v = {name(hand.root)}."
    return ""
