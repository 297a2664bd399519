"""The Census page: its form, and a census as chart, table and download."""

from typing import Any

import streamlit as st

from ..explore.case_names import CASE_NAMES
from ..explore.census import CensusRow, count_outcomes
from ..visit.census import CensusResult, count_the_cases, open_a_row
from ..visit.value import CensusRequest, setter
from ..wording import count
from .widgets import controls
from .widgets.charts import alt
from .widgets.messages import escaped

COLUMNS = ("Graph", "n", "m", "Δ", "Root", "Outcome", "Verified")
"""The table's headings. Only the download has the graph6 code too."""
NUMBERS = {"n": ("Vertices n", 1), "delta": ("Δ", 0), "size": ("Graphs", 1), "seed": ("Seed", 0)}
"""The label and the least value of each number of a sample."""


def show_the_form(form: CensusRequest) -> None:
    labels = {False: "Random regular graphs", True: "A file of graphs"}
    action = setter("census.form.is_of_file")
    controls.segments("What to count", labels, form.is_of_file, action, format_func=labels.get)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if form.is_of_file:
            with st.container(width=420, gap=None):
                controls.file_box(
                    "graph6 or sparse6, one graph a line", form.file, setter("census.form.file")
                )
        _ask_for_the_count(form)


def _ask_for_the_count(form: CensusRequest) -> None:
    with st.form("census_form", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        if not form.is_of_file:
            for name, (label, least) in NUMBERS.items():
                controls.number_in_a_form(
                    label, getattr(form.sample, name), setter(f"census.form.sample.{name}"), least, width=135
                )
        key = controls.bind_as_default("all choices", form.all_choices, setter("census.form.all_choices"))
        st.checkbox("Count every (end-block, v) choice", form.all_choices, key)
        controls.submit("Count", count_the_cases, type="primary")


def show_census(census: CensusResult, title: str, only: str | None) -> None:
    _show_the_total(census, title)
    left, right = st.columns(2, gap="medium")
    with left:
        _show_the_chart(census)
    with right:
        _show_the_rows(census, only)


def _show_the_total(census: CensusResult, title: str) -> None:
    found = census.found
    if rejected := sum(entry.answer == "rejected" for entry in found):
        st.error(f"The checker rejects {rejected:,} of the partitions.")
    verified = sum(entry.answer == "yes" for entry in found)
    others = len(found) - verified
    rest = f" In the other {others:,}, no partition exists." if others and not rejected else ""
    st.markdown(
        f"{escaped(title)}: **{count(found[-1].number, 'graph')}, {count(len(found), 'run')}, "
        f"{count(verified, 'partition')} verified.**{rest}"
    )


def _show_the_chart(census: CensusResult) -> None:
    counts = count_outcomes(census.found)
    found = census.found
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


def _show_the_rows(census: CensusResult, only: str | None) -> None:
    counts = count_outcomes(census.found)
    found = census.found
    with st.container(horizontal=True, vertical_alignment="center"):
        st.download_button("Download CSV", census.csv, "census.csv", "text/csv", on_click="ignore")
        controls.select(
            "Outcome",
            [case for case in counts if counts[case]],
            only,
            setter("census.outcome"),
            placeholder="All outcomes",
            format_func=CASE_NAMES.__getitem__,
            width=270,
            label_visibility="collapsed",
        )
    listed = [entry for entry in found if only in (None, entry.outcome)]
    columns = dict(zip(COLUMNS, zip(*(entry.cells() for entry in listed), strict=True), strict=True))
    st.dataframe(
        columns
        | {
            "Root": list(map(str, columns["Root"])),
            "Outcome": [CASE_NAMES[entry.outcome] for entry in listed],
        },
        hide_index=True,
        height=300,
        key=controls.bind_as_default(
            "rows", None, open_a_row, convert=lambda table: _clicked(table["selection"], listed)
        ),
        on_select="rerun",
        selection_mode=["single-row", "single-cell"],
    )
    st.caption("Click a row to open it in the Walkthrough.")


def _clicked(selection: dict[str, Any], listed: list[CensusRow]) -> CensusRow | None:
    rows = [*selection["rows"], *(row for row, _ in selection["cells"])]
    return listed[rows[0]] if rows else None
