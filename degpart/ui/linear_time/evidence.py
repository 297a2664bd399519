"""The measurements of the Linear time page, and their charts."""

import streamlit as st

from ...explore.cost.families import FAMILIES, WHY_NOT_FLAT
from ...explore.cost.scaling import OURS, Measurement
from ...memory import budget
from ...picture.palette import PALETTES
from ...runs.reads import MAX_READS
from ...visit.measuring import cancel_the_measure, current_measure, measure
from ...visit.value import Visit, setter
from ..widgets import controls, waiting
from ..widgets.charts import alt

COLORS = [PALETTES["light"][f"part{i}"] for i in range(7)]
BOUND = f"proved bound: {MAX_READS}"


Points = list[tuple[int, float]]
"""Pairs of a graph's size n + m and the total work on it."""


def show_the_evidence(visit: Visit) -> None:
    st.markdown(
        "## Measured here and now\nRun a family at doubling sizes. The chart shows the reads **for each "
        "vertex or edge**. Linear time means that this line stays under a constant, however large "
        "the graph.",
        anchors=False,
    )
    task = current_measure(visit)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        controls.select("Family", FAMILIES, task.family, setter("linear_time.family"), width=340)
        controls.segments(
            "Budget",
            (3, 10, 30),
            visit.linear_time.budget,
            setter("linear_time.budget"),
            format_func="{} s".format,
            label_visibility="visible",
        )
        controls.button("Measure", measure, type="primary")
        shows_the_clock = visit.linear_time.shows_the_clock
        controls.checkbox("Show the clock too", shows_the_clock, setter("linear_time.shows_the_clock"))
    with st.empty().container():  # so that another family's charts go at once
        found = waiting.result_or_progress(task, cancel_the_measure if task.request else None)
        if found and not task.request:
            st.caption(
                "This is a first look at small sizes, measured once on this server. Measure goes further."
            )
        if found and task.request and budget.total_bytes():
            st.caption(
                "On this shared server, the sizes also end where its memory does. The command `degpart` "
                "runs the app on your own computer, without that limit."
            )
        if found:
            _show_the_reads(task.family, found)
        if found and shows_the_clock:
            _show_the_clock(found)


def _show_the_reads(family: str, found: list[Measurement]) -> None:
    if not all(measurement.verified for measurement in found):
        st.error("The checker rejects one of these partitions.")
    reads: Points = [(m.size, sum(m.reads.values())) for m in found]
    most = max(count / size for size, count in reads)
    remark = f"The counts are exact. {WHY_NOT_FLAT.get(family, '')}"
    st.markdown(f"**{family}: at most {most:.1f} reads for each vertex or edge.** {remark}")
    st.altair_chart(_lines({OURS: reads}, "reads") + _bound(), height=300)


def _show_the_clock(found: list[Measurement]) -> None:
    by_method = {method: [m for m in found if method in m.timings] for method in found[0].timings}
    times = {_label(method): _microseconds(method, own) for method, own in by_method.items()}
    st.markdown(
        "**The clock, beside two greedy colorings.** This is one noisy sample, and no evidence for or "
        "against linear time: every read gets slower once a graph outgrows the processor’s cache. A method "
        "that takes too much of the budget sits out the larger sizes."
    )
    st.altair_chart(_lines(times, "microseconds"), height=300)
    st.dataframe([_table_row(method, own[-1]) for method, own in by_method.items()], hide_index=True)


def _microseconds(method: str, found: list[Measurement]) -> Points:
    return [(measurement.size, 1e6 * measurement.timings[method].seconds) for measurement in found]


def _table_row(method: str, largest: Measurement) -> dict[str, str]:
    return {
        "Method": _label(method),
        "Largest n + m": f"{largest.size:,}",
        "Seconds there": f"{largest.timings[method].seconds:.3f}",
        "Colors or parts there": str(largest.timings[method].parts),
    }


def _label(method: str) -> str:
    return method if method == OURS else f"networkx {method}"


def _lines(series: dict[str, Points], unit: str) -> alt.Chart:
    """Chart each series as its work divided by n + m."""
    values = [
        {"size": size, "series": name, "value": round(total / size, 2)}
        for name, points in series.items()
        for size, total in points
    ]
    chart: alt.Chart = (
        alt.Chart(alt.InlineData(values))
        .mark_line(point=alt.OverlayMarkDef(size=70))
        .encode(
            alt.X("size:Q", title="n + m").scale(type="log", nice=False, padding=15).axis(format="~s"),
            alt.Y("value:Q", title=f"{unit} for each vertex or edge").scale(zero=True),
            alt.Color("series:N", title=None)
            .scale(domain=list(series), range=COLORS)
            .legend(orient="top", columns=3, labelLimit=300),
            alt.Shape("series:N", title=None).scale(domain=list(series)),
            tooltip=["series:N", "size:Q", "value:Q"],
        )
    )
    return chart


def _bound() -> alt.LayerChart:
    """Chart the proved bound on reads as a dashed level line."""
    level = alt.Chart(alt.InlineData([{"value": MAX_READS}])).encode(y="value:Q")
    words = level.mark_text(text=BOUND, dy=12, fontSize=14, color=COLORS[5])
    both: alt.LayerChart = level.mark_rule(strokeDash=[6, 4], size=2, color=COLORS[5]) + words
    return both
