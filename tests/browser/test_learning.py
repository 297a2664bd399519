"""A newcomer's way through the app, and the browser's own buttons."""

import re
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from .driving import back, button, caption, choose, click_vertex, go_to, press, settled, slider


def test_only_a_first_visit_without_a_link_is_welcomed(visit, server):
    page = visit()
    expect(caption(page)).to_contain_text("split the vertices into an independent set and a forest")
    expect(page.locator(".player")).not_to_contain_text(re.compile("Δ|pᵢ|P ="), use_inner_text=True)
    expect(page).to_have_url(re.compile("example="))
    page.goto(server.url)
    for other in (page, visit("/?example=three_blocks", stranger=True)):
        expect(caption(other)).to_contain_text("split 16 vertices")
        expect(other.get_by_text("New here?")).to_have_count(0)


def test_the_short_path_leads_to_a_choice_of_ones_own(visit):
    page = visit()
    press(page, "Take the short path →")
    expect(caption(page).first).to_contain_text("Take this graph apart")
    expect(button(page, "Play").first).to_be_in_viewport(ratio=1)
    for stop, words in {
        "Why greedy nearly works": "split 5 vertices",
        "The last vertex": "Skip (z, X)",
        "The remedy: (z, X)": "falls into 3 blocks",
        "Your turn": "Click a vertex to be z",
    }.items():
        press(page, f"Next: {stop} →")
        expect(caption(page).first).to_contain_text(words)
    expect(page.get_by_test_id("stSidebar")).to_be_hidden()
    press(page, "Vertex 2", "Vertex 0", "Vertex 4")
    expect(caption(page)).to_contain_text("G − X falls into 2 pieces")
    page.get_by_role("button", name="Vertex 4,").click()
    press(page, "Vertex 1")
    expect(caption(page)).to_contain_text("X is a clique")
    press(page, "Run", "The verdict")
    expect(caption(page)).to_contain_text("The checker rejects this")
    press(page, "Finish →")
    expect(page.get_by_text("That was the short path.")).to_be_visible()
    press(page, "Read the whole proof")
    expect(page).to_have_url(re.compile(r"/paper\?.*p=0,1$"))


def test_the_short_path_gives_its_advice_only_where_it_holds(visit):
    page = visit("/?example=house&tour=2")
    advice, way_back = page.get_by_text("In a good order"), button(page, "Back to: Why greedy nearly works")
    for leave in (
        lambda: choose(page, "All p"),
        lambda: press(page, "Add a part"),
        lambda: go_to(page, "Cases"),
    ):
        expect(advice).to_be_visible()
        leave()
        expect(way_back).to_be_visible()
        expect(advice).to_be_hidden()
        way_back.click()
    expect(caption(page)).to_contain_text("split 5 vertices")


def test_a_lucky_choice_is_called_luck_and_leads_to_a_failure(visit):
    page = visit("/what_if?example=cube&rule=own")
    click_vertex(page, 0)
    expect(caption(page)).to_contain_text("X has 0 vertices, not 2")
    press(page, "Run")
    expect(page.get_by_text("That was luck")).to_be_visible()
    page.get_by_role("button", name="See it fail").click()
    expect(page).to_have_url(re.compile("rule=small_x"))


def test_a_caption_links_to_its_rule_and_back_returns_to_the_step(visit):
    page = visit("/?example=petersen&stage=(z, X)")
    step = slider(page).input_value()
    page.get_by_role("link", name="What if z has more than k").click()
    expect(page).to_have_url(re.compile(r"/what_if\?.*rule=not_fewest"))
    expect(button(page, "Play")).to_be_in_viewport(ratio=1)
    back(page)
    expect(button(page, "Refine")).to_be_visible()
    expect(slider(page)).to_have_value(step)


def test_back_returns_to_the_place_on_the_paper(visit):
    page = visit("/paper")
    (watch := button(page, "Watch the stage “Order”")).scroll_into_view_if_needed()
    expect(watch).to_be_in_viewport()
    watch.click()
    expect(button(page, "Coloring")).to_be_visible()
    back(page)
    expect(watch).to_be_in_viewport()


def test_a_link_to_a_heading_shows_that_heading_below_the_header(visit):
    settled(page := visit("/linear_time#order-and-coloring"))
    expect(page.locator(".canvas[aria-busy=false]")).to_have_count(4)
    page.wait_for_function(
        "Math.abs(document.getElementById('order-and-coloring').getBoundingClientRect().top - 80) < 20"
    )


def test_the_picture_of_a_case_follows_delta(visit):
    page = visit("/cases")
    press(page, "quasi-clique")
    for delta, vertices in ((3, 10), (4, 11)):
        page.get_by_label("Δ", exact=True).select_option(str(delta))
        image = page.get_by_role("img", name=f"Δ = {delta} that reaches the case “quasi-clique”")
        expect(image).to_have_attribute("aria-busy", "false")
        numbers = re.findall(r">(\d+)</", unquote(image.get_attribute("src")))
        assert len(set(numbers)) == vertices


def test_an_embedded_app_stays_embedded(visit):
    embedding = "&embed=true&embed_options=light_theme&embed_options=show_padding"
    page = visit(f"/what_if?example=cube&rule=own{embedding}")
    press(page, "Vertex 0")
    expect(page).to_have_url(re.compile(f"work=0.0{embedding}$"))
    page = visit(f"/cases?example=cube{embedding}")
    press(page, "Watch a graph built for it")
    expect(page).to_have_url(re.compile(rf"\d/\?.*graph=.*{embedding}$"))
    back(page)
    expect(page.get_by_text("The lit path")).to_contain_text("Cube")


def test_a_hint_survives_a_reload_and_goes_with_the_next_move(visit):
    page = visit("/practice?task=partition")
    press(page, "Hint", "Next hint")
    expect(page).to_have_url(re.compile("hint=2"))
    page.reload()
    expect(caption(page)).to_contain_text("Which parts have room for it?")
    press(page, "Vertex 5")
    expect(button(page, "Hint")).to_be_visible()
    expect(page).not_to_have_url(re.compile("hint="))


def test_on_a_phone_the_way_to_the_pages_has_a_label(visit):
    page = visit(width=390, height=800)
    expect(caption(page)).to_be_visible()
    menu = page.get_by_test_id("stExpandSidebarButton")
    assert menu.evaluate("(menu) => getComputedStyle(menu, '::after').content") == '"Menu"'
    menu.click()
    page.get_by_role("link", name="What if?").click()
    expect(caption(page)).to_contain_text("Skip (z, X)")


@pytest.mark.parametrize(
    ("link", "clicks", "chosen"),
    [
        ("/?example=cube&view=all_p", ("Add a part", "Add a part"), "All p"),
        ("/practice?task=partition&exercise=4", ("Vertex 0", "Vertex 1"), "Partition a graph"),
    ],
)
def test_on_a_slow_line_a_click_may_come_before_the_widgets_that_a_link_sets(
    new_page, server, link, clicks, chosen
):
    page, held = new_page(stranger=True), []
    page.route(re.compile(r"/(ButtonGroup|Selectbox)\.[^/]*\.js$"), lambda route: held.append(route))
    page.goto(server.url + link)
    settled(page)
    first = page.url
    press(page, clicks[0])
    expect(page).not_to_have_url(first)
    settled(page)
    second = page.url
    assert held
    for route in held:
        route.continue_()
    expect(page.get_by_role("radio", name=chosen)).to_be_checked()
    press(page, clicks[1])
    expect(page).not_to_have_url(second)
    expect(page).to_have_url(re.compile(link.split("&")[-1]))
