"""At 390 × 740, picture, caption, reason and Next are on screen together, and the rest is behind More."""

import re

import pytest
from playwright.sync_api import expect

from degpart.graphs.generators import random_regular
from degpart.runs.link import query_of
from degpart.runs.run import Run

from ..samples import with_long_names
from .driving import NEXT_FRAME, button, canvas, caption, choose, place_of, press, settled, slider

PHONE = {"width": 390, "height": 740, "phone": True}
DENSE = Run(random_regular(60, 4, 1), (1, 1))
LEAST_PICTURE = 170
FAULTS = """(root, leastPicture) => {
    const isOnTop = (part) => {
        const {left, right, top, bottom} = part.getBoundingClientRect();
        const hit = (y) => part.contains(root.getRootNode().elementFromPoint((left + right) / 2, y));
        return left >= 0 && right <= innerWidth && hit(top + 2) && hit(bottom - 2);
    };
    const parts = root.querySelectorAll(".picture, .what, .why, [data-action=next]");
    const faults = [...parts].filter((part) => !isOnTop(part)).map((part) => part.className || "Next");
    return root.querySelector(".canvas").clientHeight < leastPicture ? [...faults, "a tiny picture"] : faults;
}"""
FAULTY_STEPS = f"""async (root, leastPicture) => {{
    const slider = root.querySelector(".slider"), faulty = {{}};
    for (let step = 1; step <= slider.max; step++) {{
        slider.value = step;
        slider.dispatchEvent(new Event("input"));
        await {NEXT_FRAME};
        const faults = ({FAULTS})(root, leastPicture);
        if (root.querySelector(".canvas").ariaBusy !== "false") faults.push("still gliding");
        if (faults.length) faulty[step] = faults;
    }}
    return faulty;
}}"""


def assert_all_in_view(page):
    canvas(page)
    assert page.locator(".degpart").evaluate(FAULTS, LEAST_PICTURE) == [], caption(page).inner_text()


def assert_so_at_every_step(page):
    canvas(page)
    assert page.locator(".degpart").evaluate(FAULTY_STEPS, LEAST_PICTURE) == {}
    expect(page.locator(".counter")).to_have_text(re.compile(r"^(\d+) / \1$"))


def swipe(page, part, by):
    box, devtools = page.locator(part).bounding_box(), page.context.new_cdp_session(page)
    x, y = box["x"] + box["width"] / 2, box["y"] + 10
    for kind, share in (("touchStart", 0), ("touchMove", 0.3), ("touchMove", 1), ("touchEnd", None)):
        points = [] if share is None else [{"x": x + share * by, "y": y}]
        devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})


@pytest.mark.parametrize(
    "path",
    [
        "/",
        "/?example=three_blocks&tour=4",
        "/?example=stuck",
        "/what_if?rule=no_preparation&tour=3",
        "/what_if?rule=middle_block",
        pytest.param(f"/?{query_of(with_long_names(DENSE))}", id="long names"),
    ],
)
def test_every_step_in_the_app_fits_a_phone(visit, path):
    settled(page := visit(path, **PHONE))
    assert_so_at_every_step(page)


@pytest.mark.parametrize("run", [Run.of_example("figure_4"), Run.of_example("degree_bound"), DENSE])
def test_every_step_of_the_offline_file_fits_a_phone_also_with_its_cost(offline, run):
    assert_so_at_every_step(page := offline(run, **PHONE))
    press(page, "More", "Cost")
    assert_so_at_every_step(page)


def test_a_swipe_turns_the_step_and_leaves_the_picture_where_it_is(offline):
    page = offline(**PHONE)
    place = place_of(page, 0)
    for part, by, step in ((".canvas", -90, 2), (".what", -90, 3), (".canvas", 20, 3), (".canvas", 90, 2)):
        swipe(page, part, by)
        expect(slider(page)).to_have_value(str(step))
    assert place_of(page, 0) == place


def test_after_a_zoom_the_finger_moves_the_picture_instead(offline):
    page = offline(**PHONE)
    press(page, "More", "Zoom in", "More")
    before = place_of(page, 0)
    swipe(page, ".canvas", -90)
    assert place_of(page, 0)["x"] < before["x"] - 20
    expect(slider(page)).to_have_value("1")


def test_more_reveals_the_controls_that_a_phone_hides(visit):
    settled(page := visit("/?example=cube", **PHONE))
    rest = [page.get_by_role("button", name=name) for name in ("Export", "Predict", "Play", "Coloring")]
    for control in rest:
        expect(control).to_be_hidden()
    press(page, "More")
    for control in (*rest, page.locator(".code [aria-current]")):
        expect(control).to_be_in_viewport(ratio=0.95)
    assert page.get_by_role("combobox", name="View").bounding_box()["width"] > 80
    press(page, "Coloring")
    expect(caption(page)).to_contain_text("First is")
    expect(rest[0]).to_be_hidden()
    press(page, "More")
    choose(page, "All p")
    expect(button(page, "★ 0, 1")).to_be_visible()
    expect(page.get_by_role("radio", name="Watch")).to_be_visible()


def test_an_exercise_can_be_solved_on_a_phone_and_leads_to_the_next(visit):
    settled(page := visit("/practice?task=partition", **PHONE))
    assert_all_in_view(page)
    press(page, "Vertex 0", "Vertex 2", "Vertex 4")
    expect(caption(page)).to_contain_text("3 of 6")
    choose(page, "A₂: an independent set")
    settled(page)
    press(page, "Vertex 1", "Vertex 3", "Vertex 5")
    expect(button(page, "Next exercise")).to_be_in_viewport(ratio=1)
    expect(page.locator(".picker")).to_be_in_viewport(ratio=1)
    assert_all_in_view(page)
    expect(button(page, "Show me")).to_be_hidden()
    press(page, "More")
    expect(button(page, "Show me")).to_be_visible()


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("/?example=house&tour=2", "2 of 5 · Why greedy nearly works."),
        ("/practice?task=partition&exercise=3", "A₃: an independent set"),
    ],
)
def test_on_a_phone_a_tour_stop_shows_its_title_and_an_exercise_all_its_parts(visit, path, words):
    expect(visit(path, **PHONE).get_by_text(words, exact=True)).to_be_in_viewport(ratio=1)


def test_a_rule_for_the_time_shows_both_rows_of_its_meter(visit):
    page = visit("/what_if?rule=recounting", **PHONE)
    slider(page).fill("4")
    expect(page.locator(".meter li:not(.heading):visible")).to_have_count(2)


def test_the_generator_asks_in_order_and_its_error_stands_above_the_menu(visit):
    settled(page := visit("/?example=cube", **PHONE))
    page.get_by_test_id("stExpandSidebarButton").click()
    choose(page, "Generate")
    n, delta, seed = (page.get_by_label(label, exact=True) for label in ("Vertices n", "Δ", "Seed"))
    n.fill("7")
    assert n.bounding_box()["y"] < delta.bounding_box()["y"] < seed.bounding_box()["y"]
    press(page, "Generate")
    expect(alert := page.get_by_role("alert")).to_contain_text("odd")
    is_on_top = """(alert) => {
        alert.style.pointerEvents = "auto";
        const {left, top} = alert.getBoundingClientRect();
        return alert.contains(document.elementFromPoint(left + 40, top + 20));
    }"""
    assert alert.evaluate(is_on_top)
