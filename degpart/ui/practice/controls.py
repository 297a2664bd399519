"""The controls of the Practice page."""

from ...learn.practice.attempt import AnyAttempt, Attempt
from ...learn.practice.hints import GRADES
from ...learn.practice.run_exercises import RUN_EXERCISES
from ...picture.palette import part_name
from ...story.text import describe_bound
from ...visit import practice
from ...visit.practice import CURRENT, choose_exercise, exercise_title, titles_of
from ...visit.value import Visit, setter
from ..widgets import controls
from ..widgets.extras import extras


def choose_the_exercise(visit: Visit) -> None:
    task = visit.practice.task
    with extras("task"):
        controls.segments("Task", practice.TASKS, task, setter("practice.task"))
    title = exercise_title(visit)
    controls.select(
        "Exercise",
        titles_of(task),
        title,
        choose_exercise,
        f"Exercise: {task}",
        label_visibility="collapsed",
        width=380,
    )


def offer_the_next_exercise(visit: Visit) -> None:
    if (title := exercise_title(visit)) != CURRENT:
        titles = titles_of(visit.practice.task)
        controls.button("Next exercise", choose_exercise, titles[titles.index(title) + 1], type="primary")


def choose_the_part(attempt: Attempt) -> None:
    labels = [f"{part_name(i)}: {describe_bound(p_i)}" for i, p_i in enumerate(attempt.run.p)]
    parts = range(len(labels))
    controls.segments(
        "Part", parts, attempt.part, practice.choose_part, format_func=labels.__getitem__, wrap=True
    )


def offer_another_graph(visit: Visit) -> None:
    if exercise_title(visit) in RUN_EXERCISES:
        with extras("another"):
            controls.button("Another graph", practice.draw_another_graph, icon=":material/casino:")


def offer_help(attempt: AnyAttempt, is_finished: bool) -> None:
    has_no_more_hints = is_finished or attempt.grade == len(GRADES)
    controls.button("Undo", practice.undo, disabled=not attempt.can_be_undone)
    with extras("again"):
        controls.button("Start again", practice.start_again, disabled=not attempt.is_begun)
    label = "Next hint" if attempt.grade else "Hint"
    controls.button(label, practice.take_a_hint, key="hint", disabled=has_no_more_hints)
    with extras("show"):
        controls.button("Show me", practice.show_me)


def offer_homework() -> None:
    with extras("homework", at_the_right=True):
        controls.button("Homework", setter("dialog"), "homework", icon=":material/assignment:")
