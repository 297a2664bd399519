"""The controls of the Practice page."""

import streamlit as st

from ...learn.practice.attempt import Attempt
from ...learn.practice.exercises import EXERCISES, NEIGHBORHOOD, PARTITION, exercise_on
from ...learn.practice.hints import GRADES
from ...picture.palette import part_name
from ...runs.run import Run
from ...story.text import meaning
from ..session import address, state
from ..widgets.extras import extras

CURRENT = "The current graph"
TASKS = {"partition": PARTITION, "neighborhood": NEIGHBORHOOD}
"""By their names in the address."""


def _titles(task: str) -> list[str]:
    return [*EXERCISES[task], CURRENT]


def choose_the_exercise(arrival: dict[str, str]) -> tuple[str, str]:
    """The task and the title."""
    if asked := TASKS.get(arrival.get("task", "")):
        by_number = {str(number): title for number, title in enumerate(_titles(asked), 1)}
        st.session_state.task = asked
        st.session_state[f"exercise {asked}"] = by_number.get(arrival.get("exercise", ""), by_number["1"])
    st.session_state.setdefault("task", PARTITION)
    extras("task").segmented_control(
        "Task",
        list(EXERCISES),
        required=True,
        key="task",
        label_visibility="collapsed",
        persist_state="session",
    )
    task: str = st.session_state.task
    return task, st.selectbox(
        "Exercise",
        _titles(task),
        key=f"exercise {task}",
        label_visibility="collapsed",
        width=380,
        persist_state="session",
    )


def attempt_in_the_address(task: str, title: str, arrival: dict[str, str]) -> Attempt:
    """The visitor's attempt, which the address then follows."""
    run = EXERCISES[task].get(title) or exercise_on(state.visit().run, task)
    attempt = state.attempt_at("practice", task, run)
    if not attempt.is_begun:  # else the address is one from the history, with older work
        attempt.restore(arrival.get("work", ""), arrival.get("hint", ""))
    place = {
        "task": next(key for key in TASKS if TASKS[key] == task),
        "exercise": str(_titles(task).index(title) + 1),
    }
    work = {"work": attempt.code(), "hint": attempt.grade}
    address.keep(place, {name: str(value) for name, value in work.items() if value})
    return attempt


def offer_the_next_exercise(task: str, title: str) -> None:
    if title != CURRENT:
        titles = _titles(task)
        following = {f"exercise {task}": titles[titles.index(title) + 1]}
        st.button("Next exercise", type="primary", on_click=st.session_state.update, args=(following,))


def choose_the_part(run: Run) -> None:
    labels = [f"{part_name(i)}: {meaning(p_i)}" for i, p_i in enumerate(run.p)]
    st.segmented_control(
        "Part",
        range(len(run.p)),
        default=0,
        required=True,
        key=_part_key(run),
        format_func=labels.__getitem__,
        label_visibility="collapsed",
    )


def _part_key(run: Run) -> str:
    return f"part of {run.graph.digest} {run.p}"


def click(attempt: Attempt, vertex: int) -> None:
    part = st.session_state.get(_part_key(attempt.run), 0) if attempt.task == PARTITION else 0
    attempt.click(attempt.run.graph.names[vertex], part)


def offer_help(attempt: Attempt, is_solved: bool) -> None:
    clicks, is_spent = len(attempt.clicks), is_solved or attempt.grade == len(GRADES)
    st.button("Undo", on_click=attempt.take_back, args=(1,), disabled=not clicks)
    extras("again").button("Start again", on_click=attempt.take_back, args=(clicks,), disabled=not clicks)
    st.button(
        "Next hint" if attempt.grade else "Hint", "hint", on_click=attempt.ask_for_hint, disabled=is_spent
    )
    extras("show").button(
        "Show me", on_click=state.watch, args=(attempt.run, 1 if attempt.task == PARTITION else "(z, X)")
    )


def offer_homework() -> None:
    opening = {"homework_is_open": True}
    row = extras("homework", at_the_right=True)
    row.button("Homework", icon=":material/assignment:", on_click=st.session_state.update, kwargs=opening)
    if st.session_state.get("homework_is_open"):
        from .homework import homework_dialog  # it loads the PDF library, which a student can do without

        homework_dialog()
