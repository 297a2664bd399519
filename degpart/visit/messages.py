"""The messages that the browser's components send, and the action that each stands for."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from ..explore.cases import LEAVES, SIZES
from . import drawing, own_bounds, practice, walkthrough, what_if
from .actions import apply_action
from .address import open_query
from .choosing import choose_p, return_to_the_drawing, watch
from .value import Visit


class Message(NamedTuple):
    serial: int
    name: str
    arguments: list[Any]


def _open_the_address(visit: Visit, query: str, is_new: bool) -> Visit:
    """Open the query of the address bar. It `is_new` unless it comes from the tab's own history."""
    return return_to_the_drawing(open_query(visit, dict(parse_qsl(query)), is_new))


def _click_a_vertex(visit: Visit, digest: str, vertex: int) -> Visit:
    """Act on a click, unless it was made on a graph that has been replaced since."""
    if visit.page == "practice":
        run = practice.current_attempt(visit).run
        click = practice.click_a_vertex
    elif visit.page in what_if.PAGES:
        run = what_if.own_attempt(visit).run
        click = what_if.click_z_or_x
    else:
        run = visit.run
        is_root = visit.walkthrough.view != "Own bounds"
        click = walkthrough.click_a_root if is_root else own_bounds.click_a_vertex
    return click(visit, vertex) if run.graph.digest == digest else visit


def _choose_a_case(visit: Visit, leaf: str, delta: int) -> Visit:
    return replace(visit, cases=replace(visit.cases, leaf=leaf, delta=delta))


def _watch_a_case(visit: Visit, leaf: str, delta: int) -> Visit:
    return watch(_choose_a_case(visit, leaf, delta), LEAVES[leaf].run(delta, SIZES.index(visit.cases.size)))


ACTIONS: dict[str, Callable[..., Visit]] = {
    "address": _open_the_address,
    "player": walkthrough.set_player_view,
    "rule": what_if.open_rule,
    "click": _click_a_vertex,
    "press": practice.press_a_button,
    "case": _choose_a_case,
    "watch the case": _watch_a_case,
    "edit": drawing.edit,
    "tidy": drawing.tidy,
    "regular": drawing.make_the_drawing_regular,
    "lead": drawing.ask_for_a_lead,
    "p": lambda visit, p: choose_p(visit, tuple(p)),
    "watch the drawing": lambda visit: watch(visit, visit.run),
}


def act_on(visit: Visit, message: Message) -> Visit:
    """Apply a message, unless that has been done. The tab repeats each message until it is acknowledged."""
    if message.serial <= visit.acknowledged:
        return visit
    if message.name == "hello":  # after a reload or a lost connection, it only asks for an answer
        return replace(visit, acknowledged=message.serial)
    acknowledged = apply_action(visit, lambda visit: ACTIONS[message.name](visit, *message.arguments))
    return replace(acknowledged, acknowledged=message.serial)
