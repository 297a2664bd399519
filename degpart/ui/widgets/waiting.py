"""Waits for the slow tasks of visit/jobs.py, with a progress bar, while the page stays usable."""

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from ...visit import jobs
from ...visit.jobs import Job, Task, TaskResult
from ...visit.value import Action, Visit
from ..session import current_session
from . import controls

T = TypeVar("T")
PATIENCE_SECONDS, POLL_SECONDS = 0.5, 0.5


def _visitor() -> int:
    """Return a number that identifies this session.

    `Session.id` would not do: a duplicated tab has it too.
    """
    return id(current_session())


def result_of(task: Task[T], patience: float = PATIENCE_SECONDS) -> TaskResult[T] | None:
    """Return the task's result, or None if the work goes on for longer than `patience` seconds."""
    found = jobs.request(task, _visitor(), patience)
    return found if isinstance(found, TaskResult) else None


def wait_for(task: Task[T]) -> T:
    """Return the result of a task that takes so little time that the page may stand still."""
    while (answer := result_of(task)) is None:
        pass
    return answer.value()


def stop_waiting(kind: type) -> None:
    jobs.stop_waiting(kind, _visitor())


def result_or_progress(task: Task[T], cancel: Action | None) -> T | None:
    """Return the task's result, or show a progress bar and return None. A task's error is raised."""
    if answer := result_of(task):
        return answer.value()
    show_progress(task, cancel)
    return None


def show_progress(task: Task[Any], cancel: Action | None) -> None:
    """Show a progress bar, until the page runs again with the task's result."""
    keep_waiting(task, lambda job: progress_bar(job, type(task), cancel))


def progress_bar(job: Job[Any], kind: type, cancel: Action | None) -> None:
    def stop(visit: Visit) -> Visit:
        stop_waiting(kind)
        return cancel(visit) if cancel else visit

    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(job.text, width=210)
        st.progress(job.share)
        if cancel:
            controls.button("Cancel", stop, key=f"cancel {kind.__name__}")


@st.fragment(run_every=POLL_SECONDS)
def keep_waiting(task: Task[Any], show: Callable[[Job[Any]], None] = lambda job: None) -> None:
    """Poll a task. Call `show` with its job while that runs, and run the whole page once it has finished."""
    controls.rerun_if_actions_are_pending()
    found = jobs.request(task, _visitor())
    if isinstance(found, TaskResult):
        st.rerun()
    show(found)
