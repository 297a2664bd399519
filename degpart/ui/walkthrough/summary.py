"""What the Walkthrough shows in place of the player, for a graph that is too large to animate."""

import streamlit as st

from ...core.errors import some
from ...exact.decision import Settled
from ...exact.obstacles import obstacle_graph
from ...explore.case_names import CASE_NAMES
from ...export.file_kinds import NO_ANIMATION, ExportRequest
from ...picture.typography import subscript
from ...runs.run import Run
from ...story.reasons import why_none
from ...story.text import describe_bound
from ...visit.exporting import Export
from ...visit.walkthrough import ResultSummary, result_for
from ..widgets.downloads import downloads, files_for
from ..widgets.messages import escaped

MAX_ROWS = 50


def summarize(run: Run, settled: Settled | None, asked: str) -> None:
    st.info(f"{NO_ANIMATION} This graph is larger, so here is only the result.")
    result = result_for(run, settled) if settled and settled.decision.parts else result_for(run)
    if settled and (obstacle := settled.decision.obstacle):
        H = obstacle_graph(run.graph.adjacency, obstacle)
        reason = why_none(settled.decision, H, run)
        st.warning(escaped(f"No partition exists: already {some(H, 12)} have none. {reason}"))
    elif result.failure:
        st.warning(escaped(result.failure))
    else:
        _show_the_partition(run, result)
    export = Export(ExportRequest(run, settled=settled), run.graph.title)
    downloads(export, files_for(steps=False, partition=not result.failure), "summary", asked)


def _describe_part(run: Run, i: int) -> str:
    return (run.bounds.label_of(i) or "within the own bounds") if run.bounds else describe_bound(run.p[i])


def _show_the_partition(run: Run, result: ResultSummary) -> None:
    if result.rejection:
        st.error(escaped(f"The checker rejects this partition. {result.rejection}"))
    else:
        fact = "each vertex keeps its own bound" if run.bounds else "each part i is pᵢ-degenerate"
        st.success(f"Verified: an independent checker confirms that {fact}.")
    if cases := result.cases.most_common():
        st.markdown("Components by case: " + "; ".join(f"{n:,} × “{CASE_NAMES[case]}”" for case, n in cases))
    rows = [
        {"Part": subscript("A", i + 1), "It is": _describe_part(run, i), "Vertices": f"{size:,}"}
        for i, size in enumerate(result.sizes[:MAX_ROWS])
    ]
    st.dataframe(rows, hide_index=True, width=480)
    if len(run.p) > MAX_ROWS:
        st.caption(f"These are the first {MAX_ROWS} of {len(run.p):,} parts. The downloads have all.")
