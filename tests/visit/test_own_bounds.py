"""The view Own bounds, and how a visit keeps the bounds."""

import json
import random
from urllib.parse import parse_qsl

import networkx as nx
import pytest

from degpart.core.errors import InvalidInput
from degpart.exact.clock import Clock
from degpart.graphs.bounds_table import BoundsTable
from degpart.runs.link import MAX_QUERY_LENGTH, open_link, query_of
from degpart.runs.run import Run
from degpart.runs.saved_run import open_saved_run, saved_run
from degpart.visit import cache, own_bounds
from degpart.visit.address import address_of
from degpart.visit.choosing import add_a_part, go_to, open_by_name, remove_a_part, set_run
from degpart.visit.drawing import current_drawing
from degpart.visit.own_bounds import chosen_vertex, give_p_to_all, set_a_bound
from degpart.visit.settling import is_stuck
from degpart.visit.walkthrough import view_of

from ..support import DATA, named
from .driving import back_to, do, draw, opened, post, reloaded, restarted


def screen_of(visit):
    settled = visit.run.settle(Clock(60)) if is_stuck(visit.run) else None
    payload, controls = own_bounds.screen_of(visit.run, settled, chosen_vertex(visit))
    return json.loads(payload.json)["steps"][0]["what"], json.loads(controls)["verdict"]


def test_a_change_shows_at_once_whether_the_vertex_is_loose_and_whether_a_partition_exists():
    visit = opened(query="example=odd_cycle&view=bounds")
    visit = post(visit, "click", visit.run.graph.digest, 3)
    assert chosen_vertex(visit) == "3"
    for part, bound, slack, verdict in [
        (0, 0, "tight", "No partition exists: 7 vertices are tight"),
        (0, 1, "loose", "A partition exists."),
        (1, "closed", "tight", "A partition exists."),
        (0, 0, "short", "No partition exists: the 7 vertices"),
        (0, "closed", "short", "No partition exists: every part is closed"),
    ]:
        visit = do(visit, set_a_bound, bound, "3", part)
        assert f"is {slack}" in screen_of(visit)[0]
        assert screen_of(visit)[1].startswith(verdict)


def test_bounds_that_equal_p_again_give_the_papers_run():
    start = opened(query="example=cube")
    changed = do(start, set_a_bound, "closed", "2", 1)
    assert changed.run.own_bounds == {"2": {0: 0}}
    assert do(changed, set_a_bound, 1, "2", 1).run == do(changed, give_p_to_all).run == start.run


def test_a_removed_part_takes_its_bounds_along_and_a_new_one_is_closed_to_changed_vertices():
    visit = do(opened(query="example=cycle_with_lists"), remove_a_part)
    assert visit.run.bounds_at("2") == do(visit, add_a_part).run.bounds_at("2") == {1: 0}


def test_a_view_about_the_papers_algorithm_gives_way_to_the_player():
    assert view_of(opened(query="example=gallai_tree&view=all_p")) == "Watch"


def test_the_bounds_outlast_a_reload_a_restart_back_and_an_edit_of_the_graph():
    visit = do(opened(query="example=house&view=bounds"), set_a_bound, 2, "4", 0)
    later = do(visit, set_a_bound, "closed", "0", 0)
    assert reloaded(visit).run == restarted(visit).run == back_to(later, visit).run == visit.run
    assert opened(query=address_of(visit).query).run == visit.run
    drawn = draw(go_to(visit, "draw"), ("4", "new"))
    assert (len(drawn.run.graph.names), drawn.run.bounds, drawn.run.p) == (6, visit.run.bounds, visit.run.p)


def test_undo_in_draw_brings_the_bounds_back_with_their_vertices():
    visit = opened("draw", "example=gallai_tree")
    earlier = json.loads(json.dumps(current_drawing(visit)))
    emptied = draw(visit, from_empty=True)
    assert emptied.run.bounds is None
    undone = post(emptied, "edit", earlier)
    assert (undone.run.bounds, undone.run.p) == (visit.run.bounds, visit.run.p)


def test_an_example_with_changed_bounds_can_be_returned_to():
    changed = do(opened(query="example=house"), set_a_bound, 2, "4", 0)
    assert do(changed, open_by_name, "cube").own_runs == (changed.run,)


def test_bounds_that_are_too_long_for_the_address_are_kept_and_their_loss_is_reported():
    graph, rng = named(nx.cycle_graph(2_000)), random.Random(1)
    bounds = {v: {i: rng.randrange(99) for i in range(3)} for v in graph.names}
    visit = do(opened(), set_run, run := Run(graph, (0, 0, 0), bounds=BoundsTable.of(graph, bounds)))
    assert query_of(run) is None
    assert len(query := address_of(visit).query) < MAX_QUERY_LENGTH
    assert opened(query=query).run == restarted(visit).run == run
    cache.clear()
    assert "too large to be kept" in post(visit, "address", query, True).notice


def test_the_first_link_and_saved_run_with_bounds_still_open():
    link = open_link(dict(parse_qsl((DATA / "version_2/link.txt").read_text().strip())))
    saved = open_saved_run((DATA / "version_2/friends.run.json").read_bytes())
    for run, _ in (link, saved):
        assert (run.p, run.bounds.labels) == ((0, 1), ("red", "blue"))
        assert run.own_bounds == {"Ada": {1: 2}, "Cy": {}}


def test_only_a_run_with_bounds_has_version_2():
    for key, version in (("cube", 1), ("gallai_tree", 2)):
        assert query_of(run := Run.of_example(key)).startswith(f"v={version}&")
        assert json.loads(saved_run(run, 1))["version"] == version


@pytest.mark.parametrize(
    "damage",
    [
        None,
        [],
        {"rows": [[9, []]]},
        {"rows": [[0, [[2, 0]]]]},
        {"rows": [[0, [[0, -1]]]]},
        {"rows": [[0, 0]]},
        {"labels": [1]},
    ],
)
def test_damaged_bounds_are_refused(damage):
    record = json.loads((DATA / "version_2/friends.run.json").read_text())
    record["bounds"] = record["bounds"] | damage if isinstance(damage, dict) else damage
    with pytest.raises(InvalidInput, match="bound"):
        open_saved_run(json.dumps(record).encode())
