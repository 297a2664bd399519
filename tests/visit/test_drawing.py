"""Draw: the drawing as the current graph, and the answer that the editor gets."""

import json
from dataclasses import replace

import pytest

from degpart import verify
from degpart.core.partition import Partition
from degpart.graphs.gallery import GALLERY
from degpart.picture.palette import part_color
from degpart.runs.result import RunResult
from degpart.runs.run import Run
from degpart.visit.address import address_of
from degpart.visit.choosing import choose_p, choose_root, go_to, name_of, open_by_name, set_run
from degpart.visit.drawing import current_drawing
from degpart.visit.drawing_answer import answer_for

from ..samples import with_long_names
from ..support import PAPER_EXAMPLES
from .driving import back_to, do, draw, opened, paste, post, reloaded


def answer_to(run):
    return RunResult(run, run.outcome(trace=True)), json.loads(answer_for(run, None, None))


def fills(picture):
    return {v: picture["shapes"][shapes][0]["fill"] for v, _, shapes, _ in picture["vertices"]}


@pytest.mark.parametrize("key", [key for key in PAPER_EXAMPLES if GALLERY[key].outcome.islower()])
def test_the_paint_is_a_partition_and_the_tags_are_on_the_vertices_of_the_caption(key):
    finding, answer = answer_to(run := Run.of_example(key))
    picture, fill = answer["picture"], fills(answer["picture"])
    parts = [[v for v in fill if fill[v] == part_color(i)] for i in range(len(run.p))]
    assert verify(run.graph.G, run.p, parts, run.bound_degree).ok
    at = {picture["shapes"][shapes][-1].get("text"): names[0] for shapes, names, _ in picture["marks"]}
    for v, H, z, X in finding.choices:
        assert (at["v"], at.get("z")) == (v, z)
        assert at.get("H") in (H or [None])
        assert at.get("X") in (X or [None])


def test_parts_that_the_checker_rejects_are_not_shown(monkeypatch):
    run = Run.of_example("cube")
    monkeypatch.setattr(Run, "outcome", lambda *_, **__: Partition((run.graph.names, ()), ("k_at_least_3",)))
    _, answer = answer_to(run)
    assert answer["reason"].startswith("The checker rejects")
    assert set(fills(answer["picture"]).values()) == {"paper"}


def test_an_edge_bends_around_a_vertex_in_its_way():
    run = Run.of_example("cube")
    _, answer = answer_to(
        replace(run, graph=replace(run.graph, edges=tuple(sorted([*run.graph.edges, (0, 2)]))))
    )
    assert [{u, v} for u, v, _, bend in answer["picture"]["edges"] if bend] == [{"0", "2"}]


def test_long_names_stand_beside_their_vertices():
    _, answer = answer_to(with_long_names(Run.of_example("cube")))
    assert None not in [label_shapes for *_, label_shapes in answer["picture"]["vertices"]]


def titles(runs):
    return [run.graph.title for run in runs]


def test_a_p_that_is_chosen_for_a_drawing_is_on_no_other_graph():
    own = paste(opened(), "a-b, b-c, c-a, c-d")
    visit = do(draw(go_to(own, "draw"), "xy", from_empty=True), choose_p, (2, 2))
    assert (visit.run.graph.names, go_to(visit, "walkthrough").run) == (("x", "y"), visit.run)
    assert visit.own_runs == (own.run, visit.run)


def test_an_empty_drawing_is_described_as_no_example():
    visit = draw(opened("draw"), from_empty=True)
    assert (visit.run.graph.names, name_of(visit.run.graph)) == ((), (None, ""))


def test_a_link_to_draw_shows_its_own_graph_and_sets_the_drawing_aside():
    visit = post(draw(opened("draw"), "ab", from_empty=True), "address", "example=cube", True)
    assert len(current_drawing(visit)["vertices"]) == 8
    assert titles(visit.own_runs) == ["Your drawing"]


def test_back_from_the_walkthrough_returns_to_the_drawing():
    drawn = draw(opened("draw"), "ab", "bc", from_empty=True)
    watched = post(drawn, "watch the drawing")
    assert (watched.page, watched.run) == ("walkthrough", drawn.run)
    assert current_drawing(back_to(watched, drawn)) == current_drawing(drawn)


def test_a_drawing_outlasts_a_graph_by_name_another_page_and_a_reload():
    drawn = draw(opened("draw"), "ab", "bc", from_empty=True)
    visit = reloaded(go_to(go_to(do(drawn, open_by_name, "Heawood"), "cases"), "draw"))
    assert visit.run.graph.title == "Heawood graph"
    assert current_drawing(set_run(visit, *visit.own_runs)) == current_drawing(drawn)


def test_p_stays_that_of_the_edited_graph_and_otherwise_follows_delta_until_it_is_chosen():
    assert draw(opened("draw", "example=petersen"), "02").run.p == (0, 0, 0)
    star = draw(opened("draw", "example=petersen"), "ab", "ac", "ad", from_empty=True)
    assert (star.run.p, draw(star, "ae").run.p) == ((0, 1), (1, 1))
    assert draw(do(star, choose_p, (0, 1)), "ae").run.p == (0, 1)


def test_only_the_first_edit_adds_an_entry_to_the_history():
    first = draw(cube := opened("draw", "example=cube"), "02")
    assert address_of(cube).entry != address_of(first).entry == address_of(draw(first, "13")).entry
    assert address_of(first).query != address_of(draw(first, "13")).query


def test_a_graph_that_is_too_large_leaves_the_editor_empty_and_says_so():
    visit = go_to(paste(opened(), "".join(f"{v} {v + 1}\n" for v in range(2500))), "draw")
    assert not current_drawing(visit)["vertices"]
    assert "too large to draw" in json.loads(answer_for(visit.run, None, None))["reason"]
    assert "no drawing to lead" in post(visit, "lead", "quasi_clique").notice
    assert titles(draw(visit, "ab").own_runs) == ["Pasted graph", "Your drawing"]


def dragged(visit):
    drawing = current_drawing(visit)
    return post(
        visit,
        "edit",
        drawing | {"vertices": [vertex | {"x": vertex["x"] + 9} for vertex in drawing["vertices"]]},
    )


def test_a_drag_keeps_root_and_p_and_in_another_graph_leaves_the_drawing_aside():
    drawn = do(
        do(draw(opened("draw"), "ab", "ac", "ad", from_empty=True), choose_p, (0, 0, 0)), choose_root, "c"
    )
    cube = dragged(do(do(drawn, open_by_name, "cube"), choose_p, (1, 1)))
    assert cube.own_runs == (drawn.run,)
    for back in (dragged(set_run(cube, drawn.run)), dragged(drawn)):
        assert (back.run.p, back.run.root, back.own_runs) == ((0, 0, 0), "c", (back.run,))
    undone = post(do(drawn, open_by_name, "cube"), "edit", current_drawing(drawn))
    assert undone.run.p == (0, 0, 0)


def test_opening_the_same_run_again_reports_no_change():
    run = Run.of_example("petersen")
    assert json.loads(answer_for(run, None, run))["change"] == ""
    assert json.loads(answer_for(run, None, Run(run.graph, (0, 1))))["change"]
