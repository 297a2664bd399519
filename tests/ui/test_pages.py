"""Every page opens, and the pages other than the Walkthrough do their work."""

from functools import cache

import pytest

from degpart.explore.cost.scaling import Measurement, Timing
from degpart.learn.what_if.rules import RULES
from degpart.ui.session import Session
from degpart.ui.shell.router import PAGES
from degpart.ui.shell.tab import apply_pending
from degpart.visit.cache import key_of, store
from degpart.visit.jobs import TaskResult
from degpart.visit.measuring import MeasureTask
from degpart.visit.value import MeasureRequest, Visit

from .driving import arrived_at, current, field, finished, having, opened, press, text, visit_of


@cache
def run_at_home(**query):
    return current(opened(**query))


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
    assert current(app) == run_at_home(**query)
    assert not app.error


def test_practice_sets_no_task_that_the_graph_rules_out():
    app = opened("practice", example="complete")
    assert (
        "not complete"
        in having(app, "practice.task", "Find (z, X)")
        .selectbox[0]
        .select("The current graph")
        .run()
        .error[0]
        .value
    )


@pytest.mark.parametrize("key", RULES)
def test_a_link_opens_its_rule(key):
    app = arrived_at("what_if", rule=key)
    assert (visit_of(app).what_if.rule, list(app.exception), list(app.error)) == (key, [], [])


def test_an_unknown_rule_is_named():
    assert "no rule called “nine”" in arrived_at("what_if", rule="nine").error[0].value


def test_greedy_is_reported_honestly_at_its_old_address():
    app = arrived_at("why_not_greedy", example="cube")
    assert "got lucky" in text(app)
    assert "got lucky" not in text(press(app, "See a graph where it fails"))
    assert "Not on this graph" in text(arrived_at("why_not_greedy", example="complete"))
    assert "got lucky" not in text(arrived_at("why_not_greedy"))


def test_the_census_holds_its_limit():
    app = finished(opened("census"))
    assert "300 graphs, 300 runs" in text(app)
    field(app, "Graphs").set_value(20)
    assert "20 graphs, 20 runs" in text(finished(press(app, "Count")))
    field(app, "Graphs").set_value(10**6)
    assert "units of work" in press(app, "Count").error[0].value


def test_the_paper_links_its_pictures_to_their_stages():
    app = press(opened("paper"), "“BFS layers”")
    assert visit_of(app).start == "BFS layers"


@pytest.mark.slow
def test_linear_time_opens_on_the_proof_and_measures_further_on_request():
    app = finished(opened("linear_time"))
    assert text(app).index("Lemma 7") < text(app).index("Random cubic: at most")
    assert "first look" in text(app)
    assert "first look" not in text(finished(press(having(app, "linear_time.budget", 3), "Measure")))
    assert not app.error
    finished(app.selectbox("Family").select("Star").run())
    assert "Star: at most" in text(app)
    assert "Random cubic:" not in text(app)
    finished(press(app, "Measure")).selectbox("Family").select("Random cubic").run()
    assert "Random cubic: at most" in text(app)
    assert "first look" not in text(app)


def test_linear_time_goes_on_after_a_run_that_cannot_start():
    app = finished(opened("linear_time", example="karate", bound="1"))
    assert "Here is an example instead" in text(app)
    assert "Random cubic: at most" in text(app)


def test_linear_time_shows_the_clock_only_on_request_and_explains_a_line_that_is_not_flat():
    family = "Random 20-regular"
    found = [Measurement(size, {"degpart": Timing(size / 9, 3)}, {"Check": size}, True) for size in (50, 70)]
    store(key_of(MeasureTask(family, MeasureRequest(7, 1.0))), TaskResult(found))
    app = having(opened("linear_time"), f"linear_time.measured.{family}", (MeasureRequest(7, 1.0),))
    app = having(app, "linear_time.family", family)
    assert "The line is not flat" in text(app)
    assert "The clock" not in text(app)
    assert "The clock" in text(app.checkbox("Show the clock too").check().run())


def test_one_rule_is_chosen_among_the_three_groups():
    app = arrived_at("what_if", rule="clique_x")
    app.pills("The time").set_value("recounting").run()
    assert [group.value for group in app.pills] == [None, None, "recounting"]
    app.pills("The time").set_value(None).run()
    assert "counted again" in text(app)
    assert sum(len(group.options) for group in app.pills) == 14


def test_an_error_stays_on_its_page():
    app = opened(graph="eNo", p="0,1")
    assert app.error
    assert not app.switch_page("pages/cases.py").run().error


def test_a_message_from_a_page_that_an_action_has_just_left_does_not_call_that_page_back():
    session = Session(Visit(acknowledged=5), page="walkthrough")
    apply_pending(session, "draw", {"messages": [[5, "watch the drawing", []]], "handshake": None})
    assert session.visit.page == "walkthrough"
    apply_pending(session, "cases", {})
    assert session.visit.page == "cases"
