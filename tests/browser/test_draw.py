"""Draw, from a visitor's side."""

import re

from playwright.sync_api import expect

from .driving import (
    answered,
    button,
    by_name,
    caption,
    choose,
    go_to,
    heading,
    place_of,
    press,
    settled,
    take_option,
    upload,
)

EDITOR = ".host:has(.editor)"


def click_between(page, u, v, share=0.0):
    """Click on the straight line from u to v, at this share of the way."""
    a, b = (
        page.locator(EDITOR).evaluate(
            "({kept: {instance: {canvas}}}, name) => canvas.network.canvasToDOM(canvas.nodeByName.get(name))",
            name,
        )
        for name in (u, v)
    )
    page.locator(".canvas canvas").click(
        position={axis: a[axis] + share * (b[axis] - a[axis]) for axis in "xy"}
    )


def has_ink(page, color):
    """Return whether the canvas has a pixel of this color of the palette."""
    return page.locator(".canvas canvas").evaluate(
        """async (canvas, color) => {
            await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
            const [r, g, b] = getComputedStyle(canvas).getPropertyValue(`--${color}`).match(/\\w\\w/g)
                .map((hex) => parseInt(hex, 16));
            const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            return data.some((red, i) => i % 4 === 0 && red === r && data[i + 1] === g && data[i + 2] === b);
        }""",
        color,
    )


def test_a_drawing_keeps_its_positions(visit):
    page = visit("/draw")
    press(page, "Start empty")
    drawing = page.locator(".canvas canvas")
    corners = [{"x": 300, "y": 100}, {"x": 700, "y": 100}, {"x": 300, "y": 300}]
    for i in [0, 1, 2, 0, 1, 1, 2]:
        drawing.click(position=corners[i])
    expect(caption(page)).to_contain_text("Edges: 2. Δ = 2.")
    for i in [2, 0]:
        drawing.click(position=corners[i])
    expect(caption(page)).to_contain_text("2-regular")
    press(page, "Erase")
    drawing.click(position=corners[0])
    expect(caption(page)).to_contain_text("Vertices: 2. Edges: 1.")
    press(page, "Undo", "Open in the Walkthrough")
    expect(caption(page)).to_contain_text("split 3 vertices")
    a, b, c = (place_of(page, v) for v in range(3))
    assert (round(a["y"] - b["y"]), round(a["x"] - c["x"])) == (0, 0)
    assert round((b["x"] - a["x"]) / (c["y"] - a["y"]), 1) == 2


def remove_in_draw(page, vertex, neighbor):
    go_to(page, "Draw")
    page.get_by_placeholder("vertex").fill(vertex)
    page.get_by_placeholder("neighbor").fill(neighbor)
    press(page, "Remove by name", "Open in the Walkthrough")


def test_draw_opens_on_the_graph_its_edits_keep_p_and_a_new_drawing_gets_its_own(visit, server):
    page = visit("/draw?example=cube")
    expect(caption(page)).to_contain_text("Vertices: 8. Edges: 12.")
    page.goto(f"{server.url}/?example=petersen&p=0,0,0")
    for edges, neighbor in ((14, "1"), (13, "4")):
        remove_in_draw(page, "0", neighbor)
        expect(heading(page)).to_contain_text(f"10 vertices, {edges} edges")
        expect(page).to_have_url(re.compile(r"\d/\?.*graph=.*p=0,0,0$"))
    go_to(page, "Draw")
    press(page, "Start empty")
    page.get_by_placeholder("vertex").fill("a")
    page.get_by_placeholder("neighbor").fill("b")
    press(page, "Add by name", "Open in the Walkthrough")
    expect(page).to_have_url(re.compile("p=0,0$"))


def test_a_drawing_is_made_regular_and_that_is_undone(visit):
    page = visit("/draw")
    press(page, "Start empty")
    for x in [300, 700, 300, 700]:
        page.locator(".canvas canvas").click(position={"x": x, "y": 100})
    expect(caption(page)).to_contain_text("Vertices: 2. Edges: 1.")
    press(page, "Make it regular")
    expect(caption(page)).to_contain_text("Vertices: 6. Edges: 9.")
    press(page, "Undo")
    expect(caption(page)).to_contain_text("Vertices: 2. Edges: 1.")
    press(page, "Make it regular")
    expect(caption(page)).to_contain_text("3-regular")
    press(page, "Open in the Walkthrough", "(z, X)")
    expect(page.get_by_role("list", name="Parts")).to_contain_text("added to make it regular")


def test_an_edit_shows_its_result_and_low_degrees_are_ringed_only_on_request(visit):
    page = visit("/draw?example=petersen")
    expect(answered(page)).to_contain_text("k = 1, a usable non-edge. H is the whole graph, v = 0, z = 2")
    assert all(has_ink(page, color) for color in ("part0", "part1", "part2", "focus", "glow", "tint"))
    by_name(page, "Remove", "01")
    expect(answered(page)).to_contain_text("Now not regular.")
    expect(caption(page)).not_to_contain_text("Short of Δ")
    assert [has_ink(page, color) for color in ("part0", "glow", "alert")] == [True, False, False]
    press(page, "Aim at regular", "Colors")
    expect(caption(page)).to_contain_text("Short of Δ, and ringed: 0 by 1, 1 by 1.")
    assert [has_ink(page, color) for color in ("part0", "alert")] == [False, True]


def test_a_chosen_p_stays_shows_its_obstacle_and_goes_to_the_walkthrough(visit):
    page = visit("/draw?example=petersen")
    press(page, "Start empty")
    by_name(page, "Add", "ab", "ac", "ad")
    expect(answered(page)).to_contain_text("p is now (0, 1).")
    page.get_by_label("p₁").fill("1")
    page.keyboard.press("Enter")
    expect(caption(page)).to_contain_text("p is now (1, 1). Now room to spare.")
    by_name(page, "Add", "bc", "bd", "cd", "ae", "be", "ce", "de")
    expect(answered(page)).to_contain_text(
        "The 5 ringed vertices form a clique, and the parts hold only P = 4"
    )
    assert has_ink(page, "alert")
    press(page, "Try p = (1, 1, 0)")
    expect(caption(page)).to_contain_text("verified")
    press(page, "Open in the Walkthrough")
    expect(caption(page)).to_contain_text("5 vertices into 3 parts")


def test_a_late_answer_is_dropped_and_drawing_does_not_wait(visit):
    page = visit("/draw?example=petersen")
    answered(page)
    host = page.locator(EDITOR)
    host.evaluate(
        """({kept: {instance: editor}}) => {
            const receive = editor.receive.bind(editor);
            window.held = [];
            editor.receive = (state) => held.push({serial: state.acknowledged, go: () => receive(state)});
        }"""
    )
    for edge, answers in (("01", 1), ("23", 2)):
        by_name(page, "Remove", [*edge])
        page.wait_for_function(
            "(answers) => new Set(held.map(({serial}) => serial)).size >= answers", arg=answers
        )
    expect(caption(page)).to_contain_text("Edges: 13.")
    expect(caption(page)).to_contain_text("Waiting for the result")
    page.evaluate("held[0].go()")
    expect(caption(page)).to_contain_text("Waiting for the result")
    assert not has_ink(page, "part0")
    page.evaluate("held.at(-1).go()")
    expect(answered(page)).to_contain_text("not regular")
    assert has_ink(page, "part0")


def test_quick_edits_do_not_turn_an_old_p_into_a_choice(visit):
    page = visit("/draw")
    press(page, "Start empty")
    by_name(page, "Add", "ab")
    answered(page)
    page.locator(".editor form").evaluate(
        """async (form) => {
            for (const name of "cdefghi") {
                form.second.value = name;
                form.requestSubmit();
                await new Promise((go) => setTimeout(go, 70));
            }
        }"""
    )
    expect(answered(page)).to_contain_text("Case: not regular.")
    expect(page.get_by_test_id("stSidebar")).to_contain_text("P = 8")


def test_two_edges_are_switched_by_a_click_on_each_or_by_name(visit):
    page = visit("/draw?example=cube")
    answered(page)
    press(page, "Switch two edges")
    click_between(page, "0", "1", 0.3)
    click_between(page, "2", "3", 0.3)
    expect(caption(page)).to_contain_text("0–1 and 2–3 became 0–2 and 1–3.")
    by_name(page, "Pick", "27")
    expect(caption(page)).to_contain_text("There is no edge 2–7.")


def test_a_lead_goes_one_switch_at_a_time_to_the_case_that_the_walkthrough_then_shows(visit):
    page = visit("/draw?example=petersen&p=2,2")
    press(page, "Lead me to a case", "quasi-clique", "Make switch 1 of 3", "Make switch 2 of 3", "Undo")
    press(page, "Make switch 2 of 3")
    expect(answered(page)).not_to_contain_text("Case: quasi-clique")
    press(page, "Make switch 3 of 3", "Tidy up")
    expect(answered(page)).to_contain_text("Case: quasi-clique. H has 5 vertices")
    press(page, "Open in the Walkthrough")
    expect(button(page, "Quasi-clique")).to_be_visible()


def test_a_search_that_finds_nothing_says_so_and_an_edit_ends_one(visit):
    page = visit("/draw?example=cube")
    press(page, "Lead me to a case", "quasi-clique")
    expect(caption(page)).to_contain_text("no way to “quasi-clique” was found")
    press(page, "quasi-clique")
    expect(caption(page)).to_contain_text("Searching")
    by_name(page, "Remove", "01")
    expect(answered(page)).to_contain_text("Now not regular.")
    press(page, "k ≥ 3")
    expect(caption(page)).to_contain_text("Make it regular first.")


def test_a_graph_from_the_sidebar_is_drawn_and_its_names_stay_text(visit):
    page = visit("/draw")
    by_name(page, "Remove", "01")
    choose(page, "Upload")
    upload(page, "g.dot", b'graph { __proto__ -- "<b>x</b>" -- constructor -- y }')
    expect(caption(page)).to_contain_text("v = __proto__")
    by_name(page, "Remove", ("__proto__", ""))
    expect(caption(page)).to_contain_text("v moved from __proto__ to <b>x</b>.")
    settled(page)
    press(page, "Undo", "Undo")
    expect(answered(page)).to_contain_text("Vertices: 16. Edges: 23.")
    choose(page, "Example")
    page.get_by_role("combobox", name="Example").fill("Coxeter")
    page.keyboard.press("Enter")
    expect(caption(page)).to_contain_text("Vertices: 28.")
    page.get_by_role("button", name="Back to g").click()
    expect(caption(page)).to_contain_text("v = __proto__")
    settled(page)
    expect(answered(page)).to_contain_text("Vertices: 4.")


def test_undo_brings_back_a_drawing_after_another_graph_another_page_and_a_reload(visit):
    page = visit("/draw")
    press(page, "Start empty")
    by_name(page, "Add", "ab", "bc")
    expect(page.get_by_test_id("stSidebar")).to_contain_text("Δ = 2")
    expect(page.get_by_role("combobox", name="Example")).to_have_value("")
    take_option(page, "Example", "Heawood")
    expect(answered(page)).to_contain_text("Vertices: 14.")
    go_to(page, "Cases")
    expect(heading(page)).to_contain_text("Heawood")
    go_to(page, "Draw")
    expect(button(page, "Back to Your drawing")).to_be_visible()
    settled(page)
    page.reload()
    press(page, "Undo")
    expect(answered(page)).to_contain_text("Vertices: 3. Edges: 2.")
