"""The editor of the Draw page, with the slow work that follows an edit."""

import json

import streamlit as st

from ..core.errors import InvalidInput
from ..exact.decision import Settled
from ..explore.case_names import CASE_NAMES
from ..explore.census import REGULAR_CASES
from ..picture.palette import OUTLINES, PALETTES
from ..player.network import network_data
from ..runs.run import Run
from ..visit.drawing import EMPTY_DRAWING, LeadTask, current_drawing
from ..visit.drawing_answer import answer_for
from ..visit.settling import Search, is_stuck, record_and_get_best, subject_of_a_search
from ..visit.value import Visit
from .widgets import components, waiting

PATIENCE_SECONDS = 0.1
"""How long a search may delay the editor's answer. After that, its result follows in a second answer."""
CONFIG = json.dumps(
    {
        "goals": [(case, CASE_NAMES[case]) for case in REGULAR_CASES],
        "options": network_data(EMPTY_DRAWING)["options"],
        "palettes": PALETTES,
        "outlines": OUTLINES,
    }
)


def editor(visit: Visit) -> None:
    with st.container(key="unseen"):
        settled = _settled(visit.run.plain)
        search = _search_for_a_lead(visit)
    before = visit.draw.before
    data = {
        "config": CONFIG,
        "acknowledged": visit.acknowledged,
        "drawing": json.dumps(current_drawing(visit)),
        "answer": answer_for(visit.run.plain, settled, before and before.plain),
        "search": json.dumps(search),
    }
    components.main_component("editor", "editor", data)


def _settled(run: Run) -> Settled | None:
    """Return what a search says of a stuck run, or None if the run is not stuck or the search goes on."""
    if not (run.animated and is_stuck(run)):
        waiting.stop_waiting(Search)
    elif answer := waiting.result_of(task := Search(subject_of_a_search(run)), PATIENCE_SECONDS):
        return record_and_get_best(run, answer.value())
    else:
        waiting.keep_waiting(task)
    return None


def _search_for_a_lead(visit: Visit) -> dict[str, object]:
    """Return the state of the search for edge switches, as `LeadSearch` in player/editor/editor.js."""
    if not visit.draw.goal:
        waiting.stop_waiting(LeadTask)
        return {}
    task = LeadTask(visit.run.graph, visit.run.root, visit.draw.goal, visit.acknowledged)
    if (answer := waiting.result_of(task, PATIENCE_SECONDS)) is None:
        waiting.keep_waiting(task)
        return {"isSearching": True}
    try:
        return {"lead": answer.value()}
    except InvalidInput as error:
        return {"error": str(error)}
