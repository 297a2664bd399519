"""Waiting for slow work, while the page stays alive."""

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from ...visit import jobs
from ...visit.jobs import Answer, Job, Question
from ...visit.value import Action, Visit
from ..session import current_session
from . import controls

T = TypeVar("T")
PATIENCE_SECONDS, POLL_SECONDS = 0.5, 0.5


def _visitor() -> int:
    """Not the session's own id, which a duplicated tab has too."""
    return id(current_session())


def ask(question: Question[T], patience: float = PATIENCE_SECONDS) -> Answer[T] | None:
    """The answer, or None if the work goes on."""
    found = jobs.ask(question, _visitor(), patience)
    return found if isinstance(found, Answer) else None


def wait_for(question: Question[T]) -> T:
    """The answer to a question that takes so little time that the page may stand still."""
    while (answer := ask(question)) is None:
        pass
    return answer.value()


def withdraw(kind: type) -> None:
    jobs.withdraw(kind, _visitor())


def answer_or_progress(question: Question[T], cancel: Action | None) -> T | None:
    """The answer, or else None and a progress bar. A refusal is raised."""
    if answer := ask(question):
        return answer.value()
    show_progress(question, cancel)
    return None


def show_progress(question: Question[Any], cancel: Action | None) -> None:
    """A progress bar, until the page runs again with the answer."""
    keep_waiting(question, lambda job: progress_bar(job, type(question), cancel))


def progress_bar(job: Job[Any], kind: type, cancel: Action | None) -> None:
    def stop(visit: Visit) -> Visit:
        withdraw(kind)
        return cancel(visit) if cancel else visit

    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(job.text, width=210)
        st.progress(job.share)
        if cancel:
            controls.button("Cancel", stop, key=f"cancel {kind.__name__}")


@st.fragment(run_every=POLL_SECONDS)
def keep_waiting(question: Question[Any], show: Callable[[Job[Any]], None] = lambda job: None) -> None:
    """Show something of the job again and again, and run the page once it has its answer."""
    controls.run_the_page_for_news()
    found = jobs.ask(question, _visitor())
    if isinstance(found, Answer):
        st.rerun()
    show(found)
