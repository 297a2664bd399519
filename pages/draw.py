"""Draw a graph, or edit the current one, and see what comes of it at once."""

import json

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.explore.case_names import CASE_NAMES
from degpart.explore.census import REGULAR_CASES
from degpart.graphs.gallery import FIRST_EXAMPLE, GALLERY
from degpart.picture.palette import OUTLINES, PALETTES
from degpart.player.network import OPTIONS
from degpart.ui.draw.answering import Question, as_json, follow_up, reply_to
from degpart.ui.draw.drawings import as_drawn, open_in_the_walkthrough
from degpart.ui.session import state
from degpart.ui.sidebar.graph_chooser import choose_graph
from degpart.ui.sidebar.parts_chooser import choose_parts
from degpart.ui.widgets import components
from degpart.ui.widgets.holding import renewed

MOST_OPENING_VERTICES = 60


def setting() -> str:
    run = state.visit().run
    current = as_drawn(run.graph) if run.animated else None
    is_handy = 0 < len(run.graph.names) <= MOST_OPENING_VERTICES
    drawings = {
        "current": current,
        "opening": current if is_handy else as_drawn(GALLERY[FIRST_EXAMPLE].graph),
    }
    goals = [(case, CASE_NAMES[case]) for case in REGULAR_CASES]
    return json.dumps(
        drawings | {"goals": goals, "options": OPTIONS, "palettes": PALETTES, "outlines": OUTLINES}
    )


def question() -> Question | None:
    sent = st.session_state.get("editor", {}).get("question")
    return Question(**sent) if sent else None


@page(__file__)
def draw() -> None:
    reply = reply_to(asked) if (asked := question()) else None
    components.subject(
        "editor",
        "editor",
        {"setting": setting(), "answer": as_json(reply)},
        question=lambda _: None,
        drawing=open_in_the_walkthrough,
        p=lambda p: state.choose_p(tuple(p)),
    )
    with st.sidebar:
        choose_graph(renewed)
        choose_parts(reply.run if reply else state.visit().run, renewed)
    # A new session learns the question only once the editor is on its page.
    if question() != asked or (reply and follow_up(reply)):
        st.rerun()
