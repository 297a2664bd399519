"""Helpers that do what a visitor does, as actions on a visit and without any page."""

from urllib.parse import parse_qsl

from degpart.visit import cache, jobs
from degpart.visit.actions import apply_action
from degpart.visit.address import address_of, first_visit
from degpart.visit.choosing import go_to
from degpart.visit.drawing import current_drawing
from degpart.visit.messages import Message, act_on
from degpart.visit.sources import take_paste
from degpart.visit.storing import copy_of, visit_from_copy
from degpart.visit.value import with_field


def opened(page="walkthrough", query=""):
    return first_visit(page, dict(parse_qsl(query)))


def do(visit, action, *values):
    return apply_action(visit, lambda visit: action(visit, *values))


def post(visit, name, *values):
    return act_on(visit, Message(visit.acknowledged + 1, name, list(values)))


def paste(visit, text):
    return do(with_field(visit, "sidebar.pasted", text), take_paste)


def draw(visit, *edges, from_empty=False):
    """Add edges to the drawing, and any vertices that they need."""
    drawing = current_drawing(visit)
    if from_empty:
        drawing = dict.fromkeys(drawing, ()) | {"p": None}
    old = [vertex["name"] for vertex in drawing["vertices"]]
    new = [name for name in dict.fromkeys(name for edge in edges for name in edge) if name not in old]
    vertices = [{"name": name, "x": 90 * i, "y": 20 * i * i} for i, name in enumerate(new, len(old))]
    return post(
        visit,
        "edit",
        drawing | {"vertices": [*drawing["vertices"], *vertices], "edges": [*drawing["edges"], *edges]},
    )


def reloaded(visit):
    return post(visit_from_copy(copy_of(visit)), "hello")


def restarted(visit):
    copy = copy_of(visit)
    cache.clear()
    return post(visit_from_copy(copy), "hello")


def back_to(visit, earlier):
    """Go back in the history to the address that an earlier visit had."""
    return post(go_to(visit, earlier.page), "address", address_of(earlier).query, False)


def answer_to(task):
    return jobs.request(task, "somebody", patience=600).value()
