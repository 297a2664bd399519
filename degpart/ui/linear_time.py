"""The measurements of the Linear time page, and their charts."""

import time
from functools import cache
from itertools import islice

import streamlit as st

from ..explore.cost.scaling import OURS, Measurement, measurements, slope
from ..explore.cost.shapes import SHAPES
from ..picture.palette import PALETTES
from ..story.stages import STAGES
from .widgets.charts import alt

COLORS = [PALETTES["light"][f"part{i}"] for i in range(7)]


def _label(method: str) -> str:
    return method if method == OURS else f"networkx {method}"


def _fitted(points: list[tuple[float, float]]) -> str:
    value = slope(points)
    return "too few sizes" if value is None else f"{value:.2f}"


def _lines(points: list[tuple[int, str, float]], title: str, series: list[str]) -> alt.Chart:
    values = [{"size": size, "series": name, "value": value} for size, name, value in points]
    chart: alt.Chart = (
        alt.Chart(alt.InlineData(values))
        .mark_line(point=alt.OverlayMarkDef(size=70))
        .encode(
            alt.X("size:Q", title="n + m").scale(type="log", nice=False, padding=15).axis(format="~s"),
            alt.Y("value:Q", title=title).scale(type="log").axis(format="~s" if title == "reads" else "~g"),
            alt.Color("series:N", title=None)
            .scale(domain=series, range=COLORS)
            .legend(orient="top", columns=3, labelLimit=300),
            alt.Shape("series:N", title=None).scale(domain=series),
            tooltip=["series:N", "size:Q", "value:Q"],
        )
    )
    return chart


def show(shape: str, found: list[Measurement]) -> None:
    if not all(measurement.verified for measurement in found):
        st.error("The checker rejects one of these partitions.")
    times = {
        method: [(m.size, m.timings[method].seconds) for m in found if method in m.timings]
        for method in found[0].timings
    }
    totals: list[tuple[float, float]] = [(m.size, sum(m.reads.values())) for m in found]
    left, right = st.columns(2, gap="medium")
    left.markdown(f"**{shape}: time.** Fitted slope for degpart: **{_fitted([*times[OURS]])}**")
    points = [(size, _label(method), seconds) for method in times for size, seconds in times[method]]
    left.altair_chart(_lines(points, "seconds", [*map(_label, times)]), height=330)
    per_unit = totals[-1][1] / totals[-1][0]
    right.markdown(
        f"**Adjacency reads.** Fitted slope: **{_fitted(totals)}**, at {per_unit:.1f} "
        "reads for each vertex or edge"
    )
    stages = [stage for stage in STAGES if any(stage in m.reads for m in found)]
    reads = [(m.size, stage, float(count)) for m in found for stage, count in m.reads.items()]
    right.altair_chart(_lines(reads, "reads", stages), height=330)
    rows = [
        {
            "Method": _label(method),
            "Fitted slope": _fitted([*series]),
            "Largest n + m": f"{series[-1][0]:,}",
            "Seconds there": f"{series[-1][1]:.3f}",
            "Colors or parts there": str(found[len(series) - 1].timings[method].parts),
        }
        for method, series in times.items()
    ]
    st.dataframe(rows, hide_index=True)
    st.caption(
        "A read is one neighbor listed, one test for an edge, or one degree; they are counted in a second "
        "run. Times rise a little faster than reads once a graph outgrows the processor’s cache. A method "
        "that takes too much of the budget sits out the larger sizes."
    )


@cache
def first_look() -> tuple[str, list[Measurement]]:
    shape = next(iter(SHAPES))
    return shape, list(islice(measurements(shape, budget=10), 3))


def measure_with_progress(shape: str, budget: float) -> list[Measurement]:
    progress, start, found = st.progress(0.0, "Building the first graph…"), time.monotonic(), []
    for measurement in measurements(shape, budget):
        found.append(measurement)
        spent = min(1.0, (time.monotonic() - start) / budget)
        progress.progress(spent, f"Measured n + m = {measurement.size:,}")
    progress.empty()
    return found
