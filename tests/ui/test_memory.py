"""The tab’s copy of the session."""

import json

import networkx as nx
import pytest

from degpart.explore.cost.scaling import Measurement, Timing
from degpart.graphs.gallery import GALLERY
from degpart.ui.shell import memory

from ..known_answers import queens
from .driving import code_of, current, opened, paste, press


def copy_of(app):
    (sent,) = (json.loads(part.proto.json) for part in app.get("bidi_component") if "bottom" in part.proto.id)
    return sent["memory"]


@pytest.mark.parametrize("p", ["0,0,0,0", "0,0,0,0,0"], ids=["no", "yes"])
def test_every_entry_that_the_tab_holds_comes_back_as_it_was(p, monkeypatch):
    monkeypatch.setattr("degpart.ui.walkthrough.searching.AT_ONCE", 60)
    app = opened(g6=code_of(nx.convert_node_labels_to_integers(queens(5))).strip(), p=p)
    press(paste(app, "1,Ada,Bo\n2,Bo,Cy\n3,Cy,Ada\n"), "Make it regular")
    press(app.switch_page("pages/practice.py").run(), "Hint")
    app.switch_page("pages/census.py").run().number_input("census Graphs").set_value(2)
    press(app, "Count").session_state.measured = (
        "Grid",
        [Measurement(9, {"a": Timing(0.5, 2)}, {"b": 3}, True)],
    )
    entries = dict(memory.entries_in(copy_of(app.run())))
    assert entries.keys() >= {"search", "file", "attempts", "census_order", "measured", "before_regular"}
    assert entries == {key: app.session_state[key] for key in memory.KEPT if key in app.session_state}


def test_an_entry_of_another_release_costs_only_itself():
    copy = json.loads(copy_of(opened(example="cube"))) | {"search": [1], "own_run": "v=9", "which": None}
    entries = dict(memory.entries_in(json.dumps(copy)))
    assert entries["visit"].run.graph == GALLERY["cube"].graph
    assert not entries.keys() & {"search", "own_run", "which"}


def test_a_file_too_large_for_the_tab_is_asked_for_again(monkeypatch):
    monkeypatch.setattr(memory, "LARGEST_FILE", 4)
    app = paste(opened(), "C~\nD~{\n")
    app.session_state.file = dict(memory.entries_in(copy_of(app), ["file"]))["file"]
    assert "Upload it again" in app.number_input("which").increment().run().error[0].value
    assert len(current(app).graph.names) == 4
