"""Waiting for slow work, while the page stays alive."""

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
    """Not the session's own id, which a duplicated tab has too."""
    return id(current_session())


def result_of(task: Task[T], patience: float = PATIENCE_SECONDS) -> TaskResult[T] | None:
    """The answer, or None if the work goes on."""
    found = jobs.request(task, _visitor(), patience)
    return found if isinstance(found, TaskResult) else None


def wait_for(task: Task[T]) -> T:
    """The answer to a question that takes so little time that the page may stand still."""
    while (answer := result_of(task)) is None:
        pass
    return answer.value()


def stop_waiting(kind: type) -> None:
    jobs.stop_waiting(kind, _visitor())


def result_or_progress(task: Task[T], cancel: Action | None) -> T | None:
    """The answer, or else None and a progress bar. A refusal is raised."""
    if answer := result_of(task):
        return answer.value()
    show_progress(task, cancel)
    return None


def show_progress(task: Task[Any], cancel: Action | None) -> None:
    """A progress bar, until the page runs again with the answer."""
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
    """Show something of the job again and again, and run the page once it has its answer."""
    controls.rerun_if_actions_are_pending()
    found = jobs.request(task, _visitor())
    if isinstance(found, TaskResult):
        st.rerun()
    show(found)
