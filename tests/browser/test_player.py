"""The player, in the offline file."""

import re

import pypdfium2
import pytest
from playwright.sync_api import expect

from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.runs.run import Run

from ..samples import markup_graph
from .driving import button, canvas, caption, click_vertex, pixels, place_of, press, slider


def test_every_stage_looks_the_same_when_one_goes_back_to_it(offline):
    page = offline()
    stages = page.locator(".stages button").all()

    def screen_at(stage):
        stage.click()
        return pixels(page), page.locator(".player").inner_text()

    forward = [screen_at(stage) for stage in stages]
    assert len({picture for picture, _ in forward}) == len(stages) > 5
    assert [screen_at(stage) for stage in reversed(stages)] == forward[::-1]


def test_buttons_keys_and_stages_move_the_cursor(offline):
    page = offline()
    press(page, "Next step", "Next step", "Previous step")
    expect(slider(page)).to_have_value("2")
    for key, step in [
        ("End", slider(page).get_attribute("max")),
        ("Home", "1"),
        ("PageUp", "1"),
        ("PageDown", "2"),
    ]:
        page.keyboard.press(key)
        expect(slider(page)).to_have_value(step)
    press(page, "BFS layers")
    expect(caption(page)).to_contain_text("L₀ is v alone")
    expect(page.locator(".code [aria-current]")).to_contain_text("layers")


def test_play_runs_to_the_end_and_stops(offline):
    page = offline()
    page.keyboard.press("Space")
    press(page, "Pause")
    press(page, "More")
    page.get_by_label("Speed").select_option("40")
    press(page, "Play")
    expect(caption(page)).to_contain_text("Verified")
    expect(button(page, "Play")).to_be_visible()


def test_main_ideas_passes_over_the_details(offline):
    page = offline()
    press(page, "Main ideas", "Coloring", "Next step", "Next step")
    expect(caption(page)).to_contain_text("z fits")


def test_vertices_glide_unless_motion_is_reduced(offline):
    jump = """() => {
        [...document.querySelectorAll(".stages button")][3].click();
        return document.querySelector(".canvas").ariaBusy;
    }"""
    for motion, gliding in [("no-preference", "true"), ("reduce", "false")]:
        page = offline(reduced_motion=motion)
        canvas(page)
        assert page.evaluate(jump) == gliding


def test_a_dragged_vertex_stays_and_zoom_can_be_undone(offline):
    page = offline()
    start = place_of(page, 0)
    canvas(page).hover(position=start)
    page.mouse.down()
    page.mouse.move(300, 120, steps=5)
    page.mouse.up()
    dragged = place_of(page, 0)
    press(page, "Last step", "First step", "More", "Zoom in")
    assert place_of(page, 0) != dragged != start
    press(page, "Fit the graph")
    assert place_of(page, 0) == pytest.approx(dragged)


def test_a_legible_graph_keeps_the_rare_controls_in_a_menu(offline):
    small, large = offline(), offline(Run(random_regular(60, 4, 1), (1, 1)))
    for label in ("Find a vertex", "View", "Zoom in"):
        expect(large.get_by_label(label, exact=True)).to_be_visible()
        expect(small.get_by_label(label, exact=True)).to_be_hidden()
    press(small, "More")
    expect(small.get_by_label("Find a vertex")).to_be_visible()
    small.keyboard.press("Escape")
    expect(small.get_by_label("Speed")).to_be_hidden()


def test_the_vertices_stay_round_in_print(offline):
    page = offline()
    press(page, "Last step")
    canvas(page)
    picture = pypdfium2.PdfDocument(page.pdf())[0]
    image = next(item for item in picture.get_objects() if item.type == pypdfium2.raw.FPDF_PAGEOBJ_IMAGE)
    facts = image.get_metadata()
    assert facts.horizontal_dpi == pytest.approx(facts.vertical_dpi, rel=0.01)


def test_the_player_goes_dark_and_full_screen_and_hides_its_pseudocode(offline):
    page = offline()
    light = pixels(page)
    press(page, "Coloring", "More", "Light or dark", "Full screen")
    page.wait_for_function("document.fullscreenElement")
    expect(page.locator(".code [aria-current]")).to_be_in_viewport(ratio=1)
    press(page, "First step", "More", "Hide the pseudocode")
    expect(page.get_by_role("list", name="Pseudocode")).to_be_hidden()
    expect(page.locator(".player")).to_have_css("background-color", "rgb(14, 17, 23)")
    assert pixels(page) != light


def test_a_term_explains_itself_and_the_table_gives_the_state(offline):
    page = offline()
    press(page, "End-block", "More", "Show as a table")
    page.locator(".term", has_text="blocks").focus()
    expect(page.get_by_role("tooltip")).to_contain_text("stays connected")
    expect(page.get_by_role("row").filter(has_text="cut vertex")).to_have_count(2)


def test_names_stay_text(offline):
    page = offline(Run(markup_graph(), (0, 1)))
    press(page, "Last step", "More", "Show as a table")
    assert set(page.get_by_role("rowheader").all_inner_texts()) == set(markup_graph().names)
    expect(page.locator("a, .state b")).to_have_count(0)


def test_the_empty_graph_plays_to_a_verified_partition(offline):
    page = offline(Run(NamedGraph("Nothing", (), ()), (0,)))
    press(page, "Last step")
    expect(caption(page)).to_contain_text("Verified")


def test_predict_takes_buttons_and_clicks_explains_a_wrong_answer_and_keeps_the_score(offline):
    page = offline()
    press(page, "Predict", "Below the bound")
    expect(caption(page)).to_contain_text(re.compile("Not quite.*P = 3 and Δ = 3"))
    press(page, "Tight and regular", "Continue", "End-block", "Next step")
    click_vertex(page, 4)
    expect(caption(page)).to_contain_text(re.compile("4 lies in H. and H."))
    click_vertex(page, 0)  # not the end-block that the run takes
    expect(caption(page)).to_contain_text(re.compile("Right.*so it is an end-block"))
    press(page, "BFS layers", "Next step")
    press(page.get_by_role("group", name="Answers"), "Check")
    expect(caption(page)).to_contain_text("is missing")
    press(page, "Last step")
    for switches in (["Main ideas"], ["Cost"], ["Predict", "Predict"]):
        press(page, *switches)
        expect(caption(page)).to_contain_text("Score: 1 of 3 right at the first try.")
    press(page, "Try again", "Last step")
    expect(caption(page)).to_contain_text("No question has been asked yet")
    press(page, "Try again", "Skip", "Previous step", "Next step", "Tight and regular", "Last step")
    expect(caption(page)).to_contain_text("Score: 0 of 1 right at the first try, 1 skipped")


def test_a_question_is_answered_by_keyboard_alone(offline):
    page = offline()
    button(page, "Predict").focus()
    for key in ["Enter", "Tab", "Tab", "Enter"]:
        page.keyboard.press(key)
    expect(caption(page)).to_contain_text("Right")
    page.keyboard.press("Enter")
    expect(caption(page)).to_contain_text("the hard case")


def test_a_phone_needs_no_sideways_scrolling(offline):
    page = offline(width=390, height=844, phone=True)
    for name in ["More", "Predict", "Tight and regular", "Continue", "Next step"]:
        button(page, name).tap()
    expect(slider(page)).to_have_value("3")
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_cost_switch_counts_the_reads_and_adds_no_step(offline):
    page = offline()
    press(page, "Coloring")
    plain, place, meter = (
        pixels(page),
        page.locator(".counter").inner_text(),
        page.get_by_role("list", name="Reads"),
    )
    expect(meter).to_be_hidden()
    press(page, "Cost")
    expect(caption(page)).to_contain_text("3 reads, for the neighbors of")
    expect(meter).to_contain_text("n + m = 40")
    with_reads = pixels(page)
    assert (with_reads != plain, page.locator(".counter").inner_text()) == (True, place)
    page.keyboard.press("End")
    expect(caption(page)).to_contain_text("No edge was read more often")
    press(page, "Coloring")
    assert pixels(page) == with_reads
    press(page, "Cost")
    assert pixels(page) == plain
    page.keyboard.press("End")
    expect(caption(page)).to_contain_text("Verified")
