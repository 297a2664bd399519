"""The tab’s copy of a visit."""

import json
from dataclasses import fields, replace

import pytest

from degpart.graphs.gallery import GALLERY
from degpart.learn.practice.exercises import PARTITION
from degpart.visit import practice, storing, what_if
from degpart.visit.census import count_the_cases
from degpart.visit.choosing import add_a_part, choose_preset, go_to, make_regular, open_by_name
from degpart.visit.drawing import current_drawing
from degpart.visit.generating import generate
from degpart.visit.measuring import measure
from degpart.visit.settling import survey_longer
from degpart.visit.sources import current_source, read_otherwise, take_upload
from degpart.visit.storing import copy_of, visit_from_copy
from degpart.visit.value import Upload, Visit, with_field

from ..support import DATA
from .driving import do, draw, opened, paste, post, reloaded, restarted

LONG_PATH = Upload("long.txt", "".join(f"{v} {v + 1}\n" for v in range(20_000)).encode())


def a_visit_with_everything():
    visit = do(do(paste(opened(), "1,Ada,Bo\n2,Bo,Cy\n3,Cy,Ada\n"), choose_preset, "Forests"), make_regular)
    visit = what_if.click_z_or_x(survey_longer(measure(visit)), 2)
    visit = practice.change_attempt(
        practice.draw_another_graph(visit), lambda it: it.press("Tight, not regular")
    )
    visit = with_field(practice.take_a_hint(practice.click_a_vertex(visit, 1)), "practice.task", PARTITION)
    visit = practice.take_a_hint(practice.click_a_vertex(visit, 1))
    visit = draw(go_to(visit, "draw"), "ab", "bc", from_empty=True)
    for path, value in {
        "census.form.file": Upload("cubic.g6", b"C~\n"),
        "census.form.is_of_file": True,
        "homework.marking.answers_columns.student": ("Who",),
        "homework.setting.roster": Upload("class.csv", b"\xff\x00"),
        "walkthrough.player.dragged": {3: (1.5, 2.0)},
        "cases.delta": 7,
        "slides.all_steps": True,
        "dialog": "reading",
        "start": "Coloring",
        "chosen_p": (1, 1),
        "refitted_from": (0, 1),
        "preset": "Forests",
        "missing": {"kept": "0", "p": "0"},
        "is_newcomer": True,
        "tour": 2,
        "has_closed_tour": True,
    }.items():
        visit = with_field(visit, path, value)
    return count_the_cases(visit)


def test_every_field_but_the_notice_comes_back_as_it_was():
    visit = a_visit_with_everything()
    assert [
        each.name for each in fields(Visit) if getattr(visit, each.name) == getattr(Visit(), each.name)
    ] == ["notice"]
    assert visit_from_copy(copy_of(replace(visit, notice="Refused."))) == visit


def test_a_field_that_cannot_be_read_costs_only_itself():
    visit = a_visit_with_everything()
    record = json.loads(copy_of(visit))
    record |= {"census": [1], "own_runs": ["v=9", record["own_runs"][1]], "of a later release": 1}
    assert visit_from_copy(json.dumps(record)) == replace(
        visit, census=Visit().census, own_runs=visit.own_runs[1:]
    )


@pytest.mark.parametrize("copy", ["", "[]", "7", '{"visit": 1}'])
def test_text_that_is_no_copy_of_a_visit_is_ignored(copy):
    assert visit_from_copy(copy) is None


def test_a_large_graph_outlasts_a_reload_and_is_asked_for_again_after_a_restart():
    visit = do(do(opened(), take_upload, LONG_PATH), add_a_part)
    assert len(copy_of(visit)) < 3_000
    assert (reloaded(visit).run, reloaded(visit).sidebar) == (visit.run, visit.sidebar)
    lost = restarted(visit)
    assert (lost.run, lost.missing["kept"]) == (Visit().run, visit.run.graph.digest)
    found = do(do(lost, add_a_part), take_upload, LONG_PATH)
    assert (found.run, found.missing, found.own_runs) == (visit.run, None, visit.own_runs)
    assert do(lost, open_by_name, "cube").missing is None


def test_a_large_generated_graph_is_asked_for_again_or_if_it_was_set_aside_reported_once():
    visit = with_field(with_field(opened(), "sidebar.tab", "Generate"), "sidebar.numbers.Vertices n", 3000)
    visit = do(do(visit, generate), choose_preset, "Brooks coloring")
    lost = restarted(visit)
    assert (lost.preset, lost.sidebar.tab, do(lost, generate).run) == (None, "Generate", visit.run)
    aside = restarted(do(visit, open_by_name, "cube"))
    assert (aside.missing, aside.notice) == (None, storing.SET_ASIDE_IS_GONE)


def test_a_long_pasted_text_stays_out_of_the_copy():
    assert len(copy_of(paste(opened(), LONG_PATH.data.decode()))) < 3_000


def test_a_file_that_is_too_large_for_the_tab_is_asked_for_again_and_its_graph_stays(monkeypatch):
    monkeypatch.setattr(storing, "MAX_FILE_BYTES_IN_TAB", 4)
    visit = do(restarted(paste(opened(), "C~\nD~{\n")), read_otherwise, 2, "which")
    assert "Upload it again" in visit.notice
    assert len(visit.run.graph.names) == 4


def of_the_first_format(page):
    """Return a tab as the first release left it: the address of a page, its copy, and its drawing."""
    tab = json.loads((DATA / "version_1/tab.json").read_text(encoding="utf-8"))
    memory = json.loads(json.loads(tab["storage"]["degpart-memory"])["memory"])
    copy = json.dumps(memory | {"drawing": json.loads(tab["storage"]["degpart-drawing"])})
    return post(replace(visit_from_copy(copy), page=page), "address", tab["query"], False)


def test_a_copy_of_the_first_format_keeps_its_graph_file_attempts_and_census():
    visit = of_the_first_format("practice")
    assert (visit.notice, visit.run.graph.title, visit.run.p) == ("", "Pasted graph", (0, 1, 0))
    assert current_source(visit).upload.data == b"a-b, b-c, c-a, c-d"
    assert [(each.run.graph, each.clicks) for each in visit.practice.attempts] == [
        (GALLERY["chvatal"].graph, (("0", 0), ("2", 0))),
        (GALLERY["cube"].graph, (("5", 0),)),
    ]
    assert what_if.own_attempt(visit).choice() == ("2", ("0",))
    assert (visit.census.counted.file.name, visit.census.counted.is_of_file) == ("cubic.g6", True)


@pytest.mark.parametrize("page", ["draw", "practice"])
def test_the_drawing_of_the_first_format_is_on_draw(page):
    visit = go_to(of_the_first_format(page), "draw")
    assert current_drawing(visit)["edges"] == [("x", "y"), ("y", "z")]
    assert [own.graph.title for own in visit.own_runs] == ["Pasted graph", "Your drawing"]
