"""The pages' Python side, with AppTest."""

import json
from urllib.parse import parse_qsl

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from degpart.ui.shell.router import PAGES
from degpart.explore.cases import LEAVES
from degpart.explore.cost.scaling import Measurement, Timing
from degpart.graphs.gallery import GALLERY
from degpart.learn.what_if.rules import RULES
from degpart.runs.link import query_of
from degpart.ui.shell import memory

from ..known_answers import queens
from ..support import ROOT


def opened(page="walkthrough", **query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    app.query_params.update(query)
    app.run()
    return app if page == "walkthrough" else app.switch_page(f"pages/{page}.py").run()


def current(app):
    assert not app.exception
    return app.session_state.visit.run


def press(app, words):
    return next(button for button in app.button if words in button.label).click().run()


def text(app):
    return " ".join(element.value for element in [*app.markdown, *app.caption, *app.info])


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize(
    "query",
    [
        {},
        {"example": "complete"},
        {"example": "karate"},
        {"g6": "?"},
        {"g6": "@"},
        {"example": "cube", "p": "0," * 40},
    ],
    ids=str,
)
def test_every_page_opens_on_any_run_and_keeps_it(page, query):
    app = opened(page, **query)
    assert current(app) == current(opened(**query))
    assert not app.error


@pytest.mark.parametrize("key", GALLERY)
def test_every_example_opens_in_every_view(key):
    app = opened().selectbox("example").select(key).run()
    for view in ["Watch", "Choose the root", "All p"]:
        app.session_state.view = view
        assert current(app.run()).p == GALLERY[key].p
        assert not app.error


def test_the_line_follows_p():
    app = opened(example="chvatal")
    assert "**tight**" in text(app)
    assert "**loose**" in text(app.number_input("p0").increment().run())
    assert "**below the bound**" in text(press(app, "Remove one"))
    assert current(app).p == (2,)


def test_a_preset_follows_delta_and_bad_parameters_change_nothing():
    app = opened().selectbox("preset").select("Brooks coloring").run()
    app.session_state.source = "Generate"
    app.run().number_input("number Δ").set_value(5)
    run = current(press(app, "Generate"))
    assert run.p == (0,) * 5
    app.number_input("number Vertices n").set_value(7)
    assert current(press(app, "Generate")) == run
    assert "odd" in app.error[0].value


@pytest.mark.parametrize("key", ["complete", "odd_cycle", "stuck"])
def test_a_failure_offers_a_p_that_works(key):
    assert current(press(opened(example=key), ": try p")).outcome().parts


def test_the_degree_bound_below_the_bound_offers_a_way_out():
    app = opened(example="karate").toggle("bound").set_value(True).run()
    assert "at least Δ" in app.error[0].value
    assert not press(app, "Turn the degree bound off").error


def test_a_damaged_link_falls_back_on_an_example():
    app = opened(graph="eNo", p="0,1")
    assert "damaged" in app.error[0].value
    assert current(app) == current(opened())


def test_a_file_of_several_graphs_gets_a_picker():
    app = paste(opened(), "C~\nD~{\n")
    assert len(current(app).graph.names) == 4
    assert len(current(app.number_input("which").increment().run()).graph.names) == 5


def paste(app, text):
    app.session_state.source = "Upload"
    app.run().text_area("pasted").set_value(text)
    return press(app, "Read")


def code_of(G):
    return nx.to_graph6_bytes(G, header=False).decode()


def test_a_new_graph_gets_a_p_that_fits_with_a_way_back():
    app = paste(opened(), code_of(nx.octahedral_graph()))
    assert current(app).p == (1, 1)
    assert "P = Δ = 4 is tight" in text(app)
    assert current(press(app, "Back to p = (0, 1)")).p == (0, 1)
    assert "To fit this graph" not in text(app)


def test_a_chosen_p_stays_for_as_long_as_it_works():
    app = press(press(opened(), "Add a part"), "Add a part")
    assert current(paste(app, code_of(nx.octahedral_graph()))).p == (0, 1, 0, 0)
    assert "To fit this graph" not in text(app)
    assert current(paste(app, code_of(nx.complete_graph(7)))).P == 7


def test_a_link_keeps_a_p_that_fails():
    assert current(opened(g6=code_of(nx.complete_graph(5)).strip(), p="0,1")).p == (0, 1)


def test_a_graph_is_made_regular_and_that_is_undone():
    app = paste(opened(), "a-b, b-c, c-a, c-d, c-e")
    before = current(app)
    assert current(press(app, "Make it regular")).outcome().cases[0] in LEAVES.keys() - {
        "loose",
        "non_regular",
    }
    assert not any("Make it regular" in button.label for button in app.button)
    regular = query_of(current(app))
    assert current(press(app, "Undo")) == before
    assert current(press(opened(**dict(parse_qsl(regular))), "Undo")).graph == before.graph


def test_a_visitor_can_return_to_their_own_graph():
    app = press(opened(g6="IheA@GUAo", p="0,1"), "Add a part")
    own = current(app)
    assert current(app.selectbox("example").select("cube").run()) != own
    assert current(press(app, "Back to")) == own


def test_practice_sets_no_task_that_the_graph_rules_out():
    app = opened("practice", example="complete")
    app.session_state.task = "Find (z, X)"
    assert "not complete" in app.run().selectbox[0].select("The current graph").run().error[0].value


def test_a_click_among_all_p_sets_p():
    app = opened(example="chvatal")
    app.session_state.view = "All p"
    assert current(press(app.run(), "★ 0, 2")).p == (0, 2)


def arrived_at(page, **query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    app.query_params.update(query)
    app.run().session_state.arrival = query
    return app.switch_page(f"pages/{page}.py").run()


@pytest.mark.parametrize("key", RULES)
def test_a_link_opens_its_rule(key):
    app = arrived_at("what_if", rule=key)
    assert (app.session_state.rule, list(app.exception), list(app.error)) == (key, [], [])


def test_an_unknown_rule_is_named():
    assert "no rule called “nine”" in arrived_at("what_if", rule="nine").error[0].value


def test_greedy_is_reported_honestly_at_its_old_address():
    app = arrived_at("why_not_greedy", example="cube")
    assert "got lucky" in text(app)
    assert "got lucky" not in text(press(app, "See a graph where it fails"))
    assert "Not on this graph" in text(arrived_at("why_not_greedy", example="complete"))
    assert "got lucky" not in text(arrived_at("why_not_greedy"))


def test_the_census_holds_its_limit():
    app = opened("census")
    assert "300 graphs, 300 runs" in text(app)
    app.number_input("census Graphs").set_value(20)
    assert "20 graphs, 20 runs" in text(press(app, "Count"))
    app.number_input("census Graphs").set_value(10**6)
    assert "units of work" in press(app, "Count").error[0].value


def test_the_paper_links_its_pictures_to_their_stages():
    app = press(opened("paper"), "“BFS layers”")
    assert app.session_state.visit.start == "BFS layers"


def test_linear_time_opens_on_a_first_look_and_goes_further_on_request():
    app = opened("linear_time")
    assert "Fitted slope" in text(app)
    assert "first look" in text(app)
    app.session_state.budget = 3
    assert "first look" not in text(press(app.run(), "Measure"))
    assert "Fitted slope" in text(app)
    assert not app.error


def test_a_stuck_run_is_settled_at_once_if_that_is_quick(monkeypatch):
    monkeypatch.setattr("degpart.ui.walkthrough.searching.AT_ONCE", 60)
    assert "no partition exists" in text(opened(example="stuck"))
    app = opened(g6=code_of(nx.convert_node_labels_to_integers(queens(5))).strip(), p="0,0,0,0,0")
    assert "but a partition exists" in text(app)
    assert not any(": try p" in button.label for button in app.button)
    assert press(app, "See how").session_state.visit.start == "Peeling"


def test_a_search_that_was_left_says_so_and_can_be_tried_again(monkeypatch):
    app = opened(g6=code_of(nx.mycielski_graph(7)).strip(), p="0,0,0,0,0,0")
    monkeypatch.setattr("degpart.ui.session.jobs.FORSAKEN_SECONDS", 0.5)
    press(app, "Settle it").session_state.search.job.future.result()
    assert "no longer on screen" in text(app.run())
    assert "time limit" not in text(app)
    assert any("Settle it" in button.label for button in app.button)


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
    entries = dict(memory._entries(copy_of(app.run()), memory.KEPT))
    assert entries.keys() >= {"search", "file", "attempts", "census_order", "measured", "before_regular"}
    assert entries == {key: app.session_state[key] for key in memory.KEPT if key in app.session_state}


def test_an_entry_of_another_release_costs_only_itself():
    copy = json.loads(copy_of(opened(example="cube"))) | {"search": [1], "own_run": "v=9", "which": None}
    entries = dict(memory._entries(json.dumps(copy), memory.KEPT))
    assert entries["visit"].run.graph == GALLERY["cube"].graph
    assert not entries.keys() & {"search", "own_run", "which"}


def test_a_file_too_large_for_the_tab_is_asked_for_again(monkeypatch):
    monkeypatch.setattr(memory, "LARGEST_FILE", 4)
    app = paste(opened(), "C~\nD~{\n")
    app.session_state.file = dict(memory._entries(copy_of(app), ["file"]))["file"]
    assert "Upload it again" in app.number_input("which").increment().run().error[0].value
    assert len(current(app).graph.names) == 4
