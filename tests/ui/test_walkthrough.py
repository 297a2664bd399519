"""The Walkthrough and its sidebar, on the side of Python."""

from dataclasses import replace
from urllib.parse import parse_qsl

import networkx as nx
import pytest

from degpart.explore.cases import LEAVES
from degpart.graphs.gallery import GALLERY
from degpart.runs.link import query_of
from degpart.visit import cache
from degpart.visit.choosing import open_by_name

from ..known_answers import queens
from .driving import code_of, current, field, finished, having, opened, paste, press, text, visit_of


@pytest.mark.slow
@pytest.mark.parametrize("key", GALLERY)
def test_every_example_opens_in_every_view(key):
    app = opened().selectbox("Example").select(key).run()
    for view in ["Watch", "Choose v", "All p", "Own bounds"]:
        assert current(having(app, "walkthrough.view", view)).p == GALLERY[key].p
        assert not app.error


def test_the_sidebar_says_whether_p_is_loose_tight_or_below_the_bound():
    app = opened(example="chvatal")
    assert "**tight**" in text(app)
    assert "**loose**" in text(app.number_input("p₁").increment().run())
    assert "**below the bound**" in text(press(app, "Remove one"))
    assert current(app).p == (2,)


def test_a_preset_follows_delta_and_bad_parameters_change_nothing():
    app = opened().selectbox("Preset").select("Brooks coloring").run()
    field(having(app, "sidebar.tab", "Generate"), "Δ").set_value(5)
    run = current(press(app, "Generate"))
    assert run.p == (0,) * 5
    field(app, "Vertices n").set_value(7)
    assert current(press(app, "Generate")) == run
    assert "odd" in app.error[0].value


@pytest.mark.parametrize("key", ["complete", "odd_cycle", "stuck"])
def test_a_failure_offers_a_p_that_works(key):
    assert current(press(opened(example=key), ": try p")).outcome().parts


def test_the_degree_bound_below_the_bound_offers_a_way_out():
    app = opened(example="karate").toggle("Degree bound").set_value(True).run()
    assert "at least Δ" in app.error[0].value
    assert not press(app, "Turn the degree bound off").error


@pytest.mark.parametrize(("example", "label"), [("cube", "v = 6 ✕"), ("three_blocks", "H holds 6 ✕")])
def test_a_chosen_vertex_is_called_by_its_role(example, label):
    assert current(press(opened(example=example, root="6"), label)).root is None


def test_a_run_that_is_refused_keeps_its_ways_out_when_it_has_a_root():
    app = opened(example="cube", root="6")
    having(app, "run", replace(current(app), p=(0, 0), bound_degree=True))
    assert {"v = 6 ✕", "Turn the degree bound off"} <= {button.label for button in app.button}


def test_a_damaged_link_falls_back_on_an_example():
    app = opened(graph="eNo", p="0,1")
    assert "damaged" in app.error[0].value
    assert current(app) == current(opened())


def test_a_file_of_several_graphs_gets_a_picker():
    app = paste(opened(), "C~\nD~{\n")
    assert len(current(app).graph.names) == 4
    assert len(current(field(app, "Which of").increment().run()).graph.names) == 5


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
    assert current(app.selectbox("Example").select("cube").run()) != own
    assert current(press(app, "Back to")) == own


def test_a_click_among_all_p_sets_p():
    app = opened(example="chvatal")
    assert current(press(having(app, "walkthrough.view", "All p"), "★ 0, 2")).p == (0, 2)


def test_a_stuck_run_is_settled_at_once_if_that_is_quick(monkeypatch):
    monkeypatch.setattr("degpart.visit.settling.QUICK_SEARCH_SECONDS", 60)
    assert "no partition exists" in text(opened(example="stuck"))
    app = opened(g6=code_of(nx.convert_node_labels_to_integers(queens(5))).strip(), p="0,0,0,0,0")
    assert "but a partition exists" in text(app)
    assert not any(": try p" in button.label for button in app.button)
    assert visit_of(press(app, "See how")).start == "Peeling"


@pytest.mark.slow
def test_a_search_that_was_cancelled_says_so_and_can_be_tried_again():
    app = opened(g6=code_of(nx.mycielski_graph(7)).strip(), p="0,0,0,0,0,0")
    assert "at your request" in text(press(press(app, "Settle it"), "Cancel"))
    assert "time limit" not in text(app)
    assert "Searching" in text(press(app, "Settle it").run())
    press(app, "Cancel")


@pytest.fixture
def too_short_a_first_search(monkeypatch):
    """No quick search ends. It gives graph6 with a partition for (0, 0, 0, 0, 0), and none for (0, 2)."""
    monkeypatch.setattr("degpart.visit.settling.QUICK_SEARCH_SECONDS", 1e-9)
    cache.clear()
    yield code_of(nx.convert_node_labels_to_integers(queens(5))).strip()
    cache.clear()


@pytest.mark.slow
@pytest.mark.parametrize(("cell", "result"), [("✗ 0,2", "have no partition"), ("○", "a partition.")])
def test_a_cell_of_all_p_says_what_the_table_says(too_short_a_first_search, cell, result):
    app = finished(opened(g6=too_short_a_first_search, p="0,0", view="all_p"))
    assert result in text(press(app, cell))
    assert "The greedy pass gets stuck" in text(app)


@pytest.mark.slow
@pytest.mark.parametrize("link", [{"at": "settle_solver-1"}, {"settle": "1", "step": "3"}])
def test_a_link_to_a_settled_run_opens_settled_and_at_its_step(too_short_a_first_search, link):
    app = finished(opened(g6=too_short_a_first_search, p="0,0,0,0,0", **link))
    assert "but a partition exists" in text(app)
    assert visit_of(app).start == link.get("at", 3)


def test_a_cell_below_the_bound_turns_the_degree_bound_off():
    app = finished(opened(example="chvatal", bound="1", view="all_p"))
    assert current(press(app, "★ 0, 2")).bound_degree
    assert not current(press(app, " 0, 1")).bound_degree
    assert not app.error


def test_a_number_and_a_button_in_one_request_both_count():
    app = opened()
    app.number_input("p₂").set_value(2)
    assert current(press(app, "Add a part")).p == (0, 2, 0)


def test_a_value_that_the_browser_had_before_an_action_changed_it_is_no_choice():
    app = opened(example="cube")
    seen = app.text_input("seen").value
    app.selectbox("Example").select("chvatal").run()
    app.number_input("p₁").set_value(0)
    app.text_input("seen").set_value(seen)
    assert current(app.run()).p == (1, 1)
    assert current(app.number_input("p₁").set_value(0).run()).p == (0, 1)


def test_what_streamlit_keeps_of_a_control_that_has_left_the_screen_is_no_choice():
    app = having(opened(example="cube"), "sidebar.tab", "Generate")
    app.session_state["Example"] = "petersen"
    assert current(app.run()).graph.title == "Cube"


@pytest.mark.parametrize(
    ("typed", "listed"),
    [("GP(14,3)", "GP(14, 3): Generalized Petersen graph"), ("K3,4", "K3,4: Complete bipartite graph")],
)
def test_the_example_box_names_a_graph_that_was_typed(typed, listed):
    app = opened()
    app.session_state.session.pressed.append(lambda visit: open_by_name(visit, typed))
    box = app.run().selectbox("Example")
    assert box.options[box.index] == listed


def test_a_graph_by_name_gets_a_tight_p_and_leaves_the_way_back():
    app = paste(opened(), "a b\nb c")
    own = current(app)
    having(app, "sidebar.tab", "Example").selectbox("Example").select("Clebsch graph").run()
    assert (current(app).graph.title, current(app).P) == ("Clebsch graph", 5)
    assert app.selectbox("Example").value == "Clebsch graph"
    assert current(press(app, "Back to Pasted graph")) == own


@pytest.mark.parametrize(("choice", "size"), [("Open: Heawood graph", 14), ("Read it as data", 9)])
def test_a_pasted_name_is_offered_and_may_still_be_read_as_data(choice, size):
    app = paste(opened(example="cube"), "Heawood\n")
    assert current(app).graph.title == "Cube"
    assert len(current(press(app, choice)).graph.names) == size
    assert "name of a graph" not in text(app)
