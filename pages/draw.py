"""Draw a graph, or edit the current one, and see what comes of it at once."""

import streamlit as st

from degpart.ui.shell.frame import page
from degpart.ui.draw.answering import Question, as_json, follow_up, reply_to
from degpart.ui.draw.drawings import open_in_the_walkthrough, setting
from degpart.ui.session import state
from degpart.ui.sidebar.graph_chooser import choose_graph
from degpart.ui.sidebar.parts_chooser import choose_parts
from degpart.ui.widgets import components
from degpart.ui.widgets.holding import renewed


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
