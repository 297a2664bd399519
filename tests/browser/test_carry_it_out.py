"""A whole run by hand: with the mouse, by keyboard, and on a phone."""

import re

from playwright.sync_api import expect

from degpart.runs.link import query_of
from degpart.runs.run import Run

from ..samples import markup_graph
from .driving import button, caption, click_vertex, place_of, press, settled
from .test_phone import PHONE, assert_all_in_view

THREE_BLOCKS = "/practice?example=three_blocks&task=run&exercise=10"
TO_THE_LAST_LAYER = "2_5.6.7.8.9.10.11.12.13.14.15_5_1_6.7_8.9.10.11"


def answer(page, *moves):
    """Click each vertex, given as a number, in the picture, and press each button."""
    for move in moves:
        press(page, move) if isinstance(move, str) else click_vertex(page, move)
        settled(page)


def test_a_run_is_carried_out_with_a_slip_and_a_reload_and_ends_in_its_certificate(visit):
    page = visit(f"{THREE_BLOCKS}&work={TO_THE_LAST_LAYER}", reduced_motion="no-preference")
    expect(page.locator(".code [aria-current]")).to_contain_text("sort H into layers")
    answer(page, 12, 13, 14, 15)
    assert place_of(page, 12)["x"] != place_of(page, 13)["x"]
    press(page, "Check")
    expect(page.locator(".canvas")).to_have_attribute("aria-busy", "true")  # the vertices glide
    assert len({round(place_of(page, v)["x"]) for v in (12, 13, 14, 15)}) == 1
    answer(page, "1", 12, 15, "Check", "Yes", 13, 9, 12)
    expect(caption(page)).to_contain_text("is not one that Algorithm 4 finds")
    answer(page, 15, 14, 12, 12, 14, 13, 0, 1)
    page.reload()
    expect(page.locator(".ordering")).to_have_text("Order1301")
    answer(page, "Do the rest of this stage", "B", "A", "B", "Do the rest of this stage")
    expect(caption(page)).to_contain_text(re.compile("Slips: 1 at “.z, X.”.*Solved"))
    expect(caption(visit(page.url.removeprefix(origin(page)), stranger=True))).to_contain_text("Slips: 1")


def origin(page):
    return page.evaluate("location.origin")


def test_the_first_exercise_is_solved_by_keyboard_and_another_graph_starts_afresh(visit):
    page = visit("/practice")
    button(page, "Loose: P > Δ").focus()
    page.keyboard.press("ArrowRight")
    for keys in ("", "4", "2", "7", "1", "d", "a1", "a2", "a2", "d"):
        page.keyboard.type(keys)
        page.keyboard.press("Enter")
        settled(page)
    expect(caption(page)).to_contain_text(re.compile("No slips.*Solved"))
    expect(button(page, "Next exercise")).to_be_visible()
    page.get_by_role("button", name="Another graph").click()
    expect(page).to_have_url(re.compile("exercise=1&drawn=[^&]+$"))
    expect(caption(page)).to_contain_text("Which case is this?")


def test_on_a_phone_a_move_is_made_in_full_view_and_more_shows_the_pseudocode(visit):
    settled(page := visit(f"{THREE_BLOCKS}&work={TO_THE_LAST_LAYER}", **PHONE))
    press(page, "Hint", "Next hint")
    expect(caption(page)).to_contain_text("the place")
    answer(page, "Next hint", "Make this move", "2")
    expect(caption(page)).to_contain_text("So k is less than 2")
    expect(page.locator(".picker")).to_be_in_viewport(ratio=1)
    assert_all_in_view(page)
    expect(page.locator(".code")).to_be_hidden()
    press(page, "More")
    expect(page.locator(".code [aria-current]")).to_be_in_viewport()


def test_names_stay_text_in_a_verdict(visit):
    graph = markup_graph()
    page = visit(f"/practice?{query_of(Run(graph, (0,) * graph.delta))}&task=run&exercise=10&work=1")
    for v, name in enumerate(graph.names):
        page.locator(".vertices button").nth(v).click()
        expect(page.locator(".verdict .name")).to_contain_text(name[:8])
        expect(page.locator(".verdict .name *")).to_have_count(0)
        if "✓" in page.locator(".verdict").inner_text():
            press(page, "Undo")
            expect(caption(page)).to_contain_text("as the root")
