"""What came of the visitor’s run."""

import streamlit as st

from ...core.errors import Unsolved
from ...core.partition import Partition
from ...graphs.collector import collector_paused
from ...runs.run import Run
from ...verify import Verdict


@collector_paused()
def checked_outcome(run: Run) -> tuple[Partition | Unsolved, Verdict | None]:
    """Kept with the visitor, so that a huge graph is partitioned once and freed when they leave."""
    if st.session_state.get("outcome", [None])[0] != run:
        if run.animated:
            st.session_state.outcome = (run, run.outcome(), None)
        else:
            progress = st.progress(0.4, "Partitioning…")
            try:
                outcome = run.outcome()
                progress.progress(0.8, "Verifying…")
                verdict = run.verdict(outcome) if isinstance(outcome, Partition) else None
            finally:
                progress.empty()
            st.session_state.outcome = (run, outcome, verdict)
    _, outcome, verdict = st.session_state.outcome
    return outcome, verdict
