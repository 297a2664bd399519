"""What came of the current run, and the whole view of a graph too large to animate."""

from collections import Counter

import streamlit as st

from ..core.errors import Unsolved
from ..core.partition import Partition
from ..export.files import NO_ANIMATION, Screen
from ..run import Run
from ..story.text import meaning, sub
from ..verify import Verdict, verify
from .exports import downloads
from .messages import literal

MOST_ROWS = 50


def checked_outcome(run: Run) -> tuple[Partition | Unsolved, Verdict | None]:
    """Kept with the visitor, so that a huge graph is partitioned once and freed when they leave."""
    if st.session_state.get("outcome", [None])[0] != run:
        if run.animated:
            st.session_state.outcome = (run, run.outcome(), None)
        else:
            progress = st.progress(0.1, "Partitioning…")
            try:
                outcome = run.outcome()
                progress.progress(0.7, "Verifying…")
                verdict = (
                    verify(run.graph.G, run.p, outcome.parts, run.bound_degree)
                    if isinstance(outcome, Partition)
                    else None
                )
            finally:
                progress.empty()
            st.session_state.outcome = (run, outcome, verdict)
    _, outcome, verdict = st.session_state.outcome
    return outcome, verdict


def summarize(run: Run, outcome: Partition | Unsolved, verdict: Verdict | None) -> None:
    st.info(f"{NO_ANIMATION} This graph is larger, so here is only the result.")
    if isinstance(outcome, Unsolved):
        st.warning(literal(outcome))
    else:
        if verdict:
            st.success("Verified: an independent checker confirms that each part i is pᵢ-degenerate.")
        else:
            st.error(literal(f"The checker rejects this partition. {verdict}"))
        st.markdown(
            "Components by case: "
            + ", ".join(f"{n:,} × `{case}`" for case, n in Counter(outcome.cases).most_common())
        )
        rows = [
            {"Part": sub("A", i + 1), "It is": meaning(run.p[i]), "Vertices": f"{len(part):,}"}
            for i, part in enumerate(outcome.parts[:MOST_ROWS])
        ]
        st.dataframe(rows, hide_index=True, width=480)
        if len(run.p) > MOST_ROWS:
            st.caption(f"These are the first {MOST_ROWS} of {len(run.p):,} parts. The downloads have all.")
    downloads(Screen(run), isinstance(outcome, Partition), "summary")
