"""A census on the page: progress, chart, table and download."""

from functools import cache, partial
from typing import NamedTuple

import streamlit as st

from ...explore.case_names import CASE_NAMES
from ...explore.census import Entry, entries, tally
from ...export.results import spreadsheet
from ...graphs.named import NamedGraph
from ...graphs.wording import count
from ...runs.choosing_p import brooks_run
from ..session import state
from ..widgets.charts import alt
from ..widgets.messages import literal
from .order import Order

COLUMNS = ("Graph", "n", "m", "Δ", "Root", "Outcome", "Verified")


class Census(NamedTuple):
    title: str
    graphs: list[NamedGraph]
    found: list[Entry]

    def row(self, entry: Entry) -> tuple[object, ...]:
        graph = self.graphs[entry.number - 1]
        verified = {True: "yes", False: "NO", None: "no partition exists"}[entry.verified]
        return (
            entry.number,
            len(graph.names),
            len(graph.edges),
            graph.delta,
            entry.root or "",
            entry.outcome,
            verified,
        )

    def csv(self) -> str:
        return spreadsheet([COLUMNS, *map(self.row, self.found)])


@cache
def opening_census() -> Census:
    graphs = Order().graphs()
    return Census(Order().title, graphs, list(entries(graphs, all_choices=False)))


def count_with_progress(order: Order) -> None:
    with st.spinner("Collecting the graphs…"):
        graphs = order.graphs()
    progress, found, shown = st.progress(0.0), [], -1
    for entry in entries(graphs, order.all_choices):
        found.append(entry)
        if (percent := 100 * entry.number // len(graphs)) > shown:
            progress.progress(shown := percent, f"Graph {entry.number:,} of {len(graphs):,}")
    progress.empty()
    st.session_state.update(census=Census(order.title, graphs, found), census_order=order)


def show_census(census: Census) -> None:
    _show_the_total(census)
    left, right = st.columns(2, gap="medium")
    with left:
        _show_the_chart(census)
    with right:
        _show_the_rows(census)


def _show_the_total(census: Census) -> None:
    found = census.found
    if rejected := sum(entry.verified is False for entry in found):
        st.error(f"The checker rejects {rejected:,} of the partitions.")
    verified = sum(entry.verified is True for entry in found)
    others = len(found) - verified
    rest = f" In the other {others:,}, no partition exists." if others and not rejected else ""
    st.markdown(
        f"{literal(census.title)}: **{count(len(census.graphs), 'graph')}, {count(len(found), 'run')}, "
        f"{count(verified, 'partition')} verified.**{rest}"
    )


def _show_the_chart(census: Census) -> None:
    counts, found = tally(census.found), census.found
    values = [
        {"case": CASE_NAMES[case], "runs": runs, "label": f"{runs:,} ({runs / len(found):.1%})"}
        for case, runs in counts.items()
    ]
    bars = alt.Chart(alt.InlineData(values)).encode(
        alt.X("runs:Q").scale(domain=[0, 1.35 * max(counts.values())]).axis(tickMinStep=1),
        alt.Y("case:N", sort=None, title=None).axis(labelFontSize=15, labelLimit=260),
    )
    labels = bars.mark_text(align="left", dx=5, fontSize=15, color="#7c8295").encode(text="label:N")
    chart = bars.mark_bar(color="#7c4ddf") + labels
    st.altair_chart(chart.properties(padding={"right": 24}), height=370)  # for the longest label on a phone
    st.caption(
        "k is the fewest neighbors that a vertex of the last BFS layer has in the layer before. "
        "The Cases page explains each name."
    )


def _show_the_rows(census: Census) -> None:
    counts, found = tally(census.found), census.found
    with st.container(horizontal=True, vertical_alignment="center"):
        st.download_button("Download CSV", census.csv, "census.csv", "text/csv", on_click="ignore")
        only = st.selectbox(
            "Outcome",
            [case for case in counts if counts[case]],
            None,
            placeholder="All outcomes",
            format_func=CASE_NAMES.__getitem__,
            width=270,
            label_visibility="collapsed",
        )
    listed = [entry for entry in found if only in (None, entry.outcome)]
    columns = dict(zip(COLUMNS, zip(*map(census.row, listed), strict=True), strict=True))
    st.dataframe(
        columns | {"Outcome": [CASE_NAMES[entry.outcome] for entry in listed]},
        hide_index=True,
        height=300,
        key="census_rows",
        on_select=partial(_open_row, census, listed),
        selection_mode=["single-row", "single-cell"],
    )
    st.caption("Click a row to open it in the Walkthrough.")


def _open_row(census: Census, listed: list[Entry]) -> None:
    selection = st.session_state.census_rows["selection"]
    for row in [*selection["rows"], *(row for row, _ in selection["cells"])][:1]:
        state.watch(brooks_run(census.graphs[listed[row].number - 1], listed[row].root))
