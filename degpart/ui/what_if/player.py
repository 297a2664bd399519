"""The player of the What if? page, and its Export menu."""

from __future__ import annotations

import streamlit as st

from ...export.file_kinds import ExportRequest
from ...visit.exporting import Export
from ...visit.value import Visit
from ...visit.what_if import Trial, experiment_data
from ..widgets import components
from ..widgets.downloads import slides_and_files
from ..widgets.extras import extras


def show_player(visit: Visit, trial: Trial, bar: st.delta_generator.DeltaGenerator) -> None:
    """Show the trial's player here, and its Export menu in the bar."""
    payload, outline, title, _ = experiment_data(trial)
    with bar, extras("export"):
        menu = st.popover("Export", key="export experiment", on_change="rerun")
    if menu.open:
        with menu:
            request = ExportRequest(trial.run, theme=st.context.theme.type or "light")
            slides_and_files(Export(request, title, trial), visit.slides, outline, [".html"])
    opening = f"{visit.what_if.opening} {payload.key}"
    components.player(payload, "experiment", opening=opening, resumes=visit.what_if.is_resumed)
