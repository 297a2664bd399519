"""A search beside the page."""

from functools import partial

from degpart.core.inputs import checked_graph
from degpart.exact.decision import settle
from degpart.story.reasons import why_unknown
from degpart.ui.session import jobs

from ..known_answers import HARD


def test_a_job_says_who_stopped_it(monkeypatch):
    search = partial(settle, checked_graph(HARD[0]), HARD[1])
    (job := jobs.Job(search, 60)).cancel()
    assert why_unknown(job.future.result().decision, 60).endswith("s, at your request.")
    monkeypatch.setattr(jobs, "FORSAKEN_SECONDS", 0.3)
    assert why_unknown(jobs.Job(search, 60).future.result().decision, 60).endswith("no longer on screen.")
