"""Do it yourself: partition a graph, or find a special neighborhood."""

import streamlit as st

from degpart.ui.shell.router import page
from degpart.learn.practice.exercises import EXERCISES, NEIGHBORHOOD, PARTITION, exercise_on
from degpart.learn.practice.hints import GRADES
from degpart.picture.palette import part_name
from degpart.player.payload import payload_of
from degpart.story.text import meaning
from degpart.ui.session import address, state
from degpart.ui.widgets import components

CURRENT = "The current graph"
TASKS = {"partition": PARTITION, "neighborhood": NEIGHBORHOOD}
"""By their names in the address."""


def next_exercise(task: str, following: str) -> None:
    st.session_state[f"exercise {task}"] = following


def choose_as_asked(arrival: dict[str, str]) -> None:
    if task := TASKS.get(arrival.get("task", "")):
        titles = {str(number): title for number, title in enumerate([*EXERCISES[task], CURRENT], 1)}
        st.session_state.update(
            {"task": task, f"exercise {task}": titles.get(arrival.get("exercise", ""), titles["1"])}
        )


@page(__file__)
def practice() -> None:
    choose_as_asked(arrival := state.take_arrival() or {})
    st.session_state.setdefault("task", PARTITION)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "Task",
            list(EXERCISES),
            required=True,
            key="task",
            label_visibility="collapsed",
            persist_state="session",
        )
        task: str = st.session_state.task
        titles = [*EXERCISES[task], CURRENT]
        title = st.selectbox(
            "Exercise",
            titles,
            key=f"exercise {task}",
            label_visibility="collapsed",
            width=380,
            persist_state="session",
        )
        progress = st.container(horizontal=True, width="content")
    run = EXERCISES[task].get(title) or exercise_on(state.visit().run, task)
    attempt, part = state.attempt_at("practice", task, run), 0
    if not attempt.is_begun:  # else the address is one from the history, with older work
        attempt.restore(arrival.get("work", ""), arrival.get("hint", ""))
    place = {
        "task": next(key for key in TASKS if TASKS[key] == task),
        "exercise": str(titles.index(title) + 1),
    }
    work = {"work": attempt.code(), "hint": attempt.grade}
    address.keep(place, {name: str(value) for name, value in work.items() if value})
    storyboard, solved = attempt.judged()
    if solved and title != CURRENT:
        progress.button(
            "Next exercise",
            type="primary",
            on_click=next_exercise,
            args=(task, titles[titles.index(title) + 1]),
        )
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        part_key = f"part of {run.graph.digest} {run.p}"
        if task == PARTITION:
            labels = [f"{part_name(i)}: {meaning(p_i)}" for i, p_i in enumerate(run.p)]
            st.segmented_control(
                "Part",
                range(len(run.p)),
                default=0,
                required=True,
                key=part_key,
                format_func=labels.__getitem__,
                label_visibility="collapsed",
            )
        st.space("stretch")
        st.button("Undo", on_click=attempt.take_back, args=(1,), disabled=not attempt.clicks)
        st.button(
            "Start again",
            on_click=attempt.take_back,
            args=(len(attempt.clicks),),
            disabled=not attempt.clicks,
        )
        is_spent = solved or attempt.grade == len(GRADES)
        st.button(
            "Next hint" if attempt.grade else "Hint", "hint", on_click=attempt.ask_for_hint, disabled=is_spent
        )
        st.button("Show me", on_click=state.watch, args=(run, 1 if task == PARTITION else "(z, X)"))

    def click(vertex: int) -> None:
        attempt.click(
            run.graph.names[vertex], st.session_state.get(part_key, part) if task == PARTITION else part
        )

    components.board(payload_of(storyboard), run.graph.digest, "board", 172, click)
