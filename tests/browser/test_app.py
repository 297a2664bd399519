"""The app, from a visitor's side."""

import json
import re
from contextlib import suppress
from urllib.parse import urlencode, urlsplit

import networkx as nx
import psutil
from playwright.sync_api import TimeoutError as PlaywrightTimeout
from playwright.sync_api import expect

from degpart.runs.link import open_link

from ..serving import serving
from ..support import DATA
from .driving import (
    back,
    button,
    canvas,
    caption,
    choose,
    click_vertex,
    download,
    go_to,
    heading,
    press,
    settled,
    show_all_formats,
    slider,
    upload,
)


def test_the_first_screen_needs_no_scrolling(visit):
    page = visit()
    expect(caption(page)).to_contain_text("The goal")
    for control in [button(page, "Check"), button(page, "Play"), page.get_by_text("Degree bound")]:
        expect(control).to_be_in_viewport(ratio=1)
    page.keyboard.press("ArrowRight")
    expect(slider(page)).to_have_value("2")


def test_an_upload_plays_to_a_verified_partition_and_a_bad_one_changes_nothing(visit):
    page = visit()
    choose(page, "Upload")
    expect(page.get_by_text("Graph file (50 MB)")).to_be_visible()
    expect(page.get_by_text("200MB")).to_be_hidden()
    lines = [f"{u + 1} {v + 1}\n" for u, v in nx.dodecahedral_graph().edges]
    upload(page, "twelve.gr", "".join(["p tw 20 30\n", *lines]).encode())
    expect(page.get_by_text("Read: DIMACS, 20 vertices, 30 edges")).to_be_visible()
    expect(caption(page)).to_contain_text("split 20 vertices")
    press(page, "Last step")
    upload(page, "cut.graphml", (DATA / "typed/cut_short.graphml").read_bytes())
    expect(page.get_by_role("alert")).to_contain_text("Line 2")
    expect(heading(page)).to_contain_text("twelve.gr")
    expect(caption(page)).to_contain_text("Verified")


def test_a_doubtful_reading_is_shown_beside_its_graph_and_can_be_changed(visit):
    page = visit()
    choose(page, "Upload")
    upload(page, "roads.csv", b"Origen,Destino\nAda,Bo\nBo,<b>Cy\n<b>Cy,Ada\n")
    view, all_rows = page.get_by_role("dialog"), ["Origen", "Ada", "Bo", "<b>Cy"]
    expect(view.locator("pre .role-v")).to_have_text(all_rows)
    expect(view).to_contain_text(re.compile(r"n = 5\s+m = 4\s+Δ = 2"))
    expect(view.get_by_role("img", name="The graph as it was read")).to_be_visible()
    view.get_by_role("button", name="Instead, skip first lines: 1").first.click()
    expect(view.locator("pre .role-v")).to_have_text(all_rows[1:])
    box = view.get_by_label("Recipe, as for")
    box.fill("edges split=coma")
    page.keyboard.press("Enter")
    expect(view.get_by_role("alert")).to_contain_text("not “coma”")
    expect(box).to_have_value("edges split=coma")
    view.get_by_label("Skip last lines").fill("1")
    page.keyboard.press("Enter")
    expect(box).to_have_value("edges split=comma skip=1 footer=1")
    press(page, "Done")
    expect(caption(page)).to_contain_text("split 3 vertices")
    press(page, "Check the reading (1 warning)")
    press(page, "Recognize the format again")
    expect(view.locator("pre .role-v")).to_have_text(all_rows)
    view.get_by_role("button", name="Close").first.click()
    expect(caption(page)).to_contain_text("split 5 vertices")


def test_pasted_text_survives_a_refusal_and_a_clear_reading_takes_one_line(visit):
    page = visit()
    choose(page, "Upload")
    box = page.get_by_label("A graph in any text format")
    page.get_by_role("button", name="Paste").click()
    box.fill("Bring the slides on coloring.")
    press(page, "Read")
    expect(page.get_by_role("dialog").get_by_role("alert")).to_contain_text("reads like text")
    press(page, "Done")
    expect(page.get_by_role("dialog")).to_have_count(0)
    page.get_by_role("button", name="Paste").click()
    expect(box).to_have_value("Bring the slides on coloring.")
    box.fill("Ash; Birch, Cedar\nBirch; Ash, Cedar\nCedar; Ash, Birch, Elm\nElm; Cedar")
    press(page, "Read")
    expect(page.get_by_text("Read: adjacency list, 4 vertices, 4 edges.")).to_be_visible()
    expect(box).to_be_hidden()
    expect(page.get_by_role("dialog")).to_have_count(0)


def test_another_page_loses_neither_the_graph_nor_the_score(visit):
    page = visit("/?g6=IheA%40GUAo&p=0,1")
    press(page, "Predict", "Tight and regular")
    go_to(page, "Cases")
    expect(page).to_have_url(re.compile(r"/cases\?.*graph="))
    page.reload()
    expect(heading(page)).to_contain_text("Graph from a link")
    go_to(page, "Walkthrough")
    press(page, "Last step")
    expect(caption(page)).to_contain_text("Score: 1 of 1 right")
    expect(page).to_have_url(re.compile(r"\d/\?.*graph="))


def test_a_graph_too_large_for_a_link_says_so_and_survives_a_reload(visit):
    page = visit()
    choose(page, "Upload")
    upload(page, "long.txt", "".join(f"{v} {v + 1}\n" for v in range(3000)).encode())
    expect(page).to_have_url(re.compile("kept="))
    page.reload()
    expect(heading(page)).to_contain_text(re.compile("3,001 vertices.*Verified", re.DOTALL))
    page.get_by_role("button", name="Export").click()
    expect(page.get_by_text("too large for a link")).to_be_visible()


def test_exports_follow_the_step_and_a_fresh_server_opens_deep_links(visit, new_page, spare_port):
    page = visit("/?g6=IheA%40GUAo&p=1,0&root=3")
    slider(page).fill("9")
    page.get_by_role("button", name="Export").click()
    link = page.locator("code", has_text="&at=4.2-").inner_text()
    show_all_formats(page)
    saved = download(page, "Saved run (JSON)")
    assert "L₂".encode() in download(page, "This step (SVG)")
    with serving(port=spare_port) as fresh:
        other = new_page()  # at another address, it has none of the first tab's storage
        other.goto(f"{fresh.url}/cases?example=figure_4")
        expect(button(other, "k = 2, every candidate marked")).to_have_attribute("aria-current", "true")
        go_to(other, "Walkthrough")
        expect(caption(other)).to_contain_text("split 14 vertices")
        other = new_page()
        other.goto(f"{fresh.url}/?{urlsplit(link).query}")
        expect(caption(other)).to_have_text(caption(page).text_content())
    third = visit(stranger=True)
    choose(third, "Upload")
    upload(third, "saved.run.json", saved)
    expect(caption(third)).to_have_text(caption(page).text_content())


def test_names_stay_text_in_messages(visit):
    page = visit()
    choose(page, "Upload")
    name = "<b>x</b> **y** [z](page) $a$ :red[b] :smile: www.example.org"
    upload(page, "bad.gml", f'graph [ node [ id 1 ] edge [ source 1 target "{name[:40]}" ] ]'.encode())
    alert = page.get_by_role("alert")
    expect(alert).to_contain_text(name[:27])
    expect(alert.locator("a, b, strong, .katex")).to_have_count(0)
    upload(page, name[9:].replace("/", ""), (DATA / "typed/markup_names.csv").read_bytes())
    expect(caption(page)).to_contain_text("split 6 vertices")
    expect(heading(page).locator("a, .katex")).to_have_count(0)


def test_a_click_on_the_root_map_chooses_v(visit):
    code = "GCXmd_"
    page = visit(f"/?g6={code}&p=0,1")
    choose(page, "Choose v")
    expect(caption(page)).to_contain_text("Click a vertex to make it v")
    click_vertex(page, open_link({"g6": code}).run.graph.names.index("5"))
    expect(page).to_have_url(re.compile("root=5"))
    press(page, "Next step")
    expect(caption(page)).to_contain_text("Take v = 5")
    back(page)
    expect(caption(page)).to_contain_text("Click a vertex to make it v")


def test_a_leaf_of_the_tree_opens_its_walkthrough_and_is_then_lit(visit):
    page = visit("/cases")
    press(page, "k = 1, every candidate marked")
    page.get_by_label("Δ", exact=True).select_option("7")
    press(page, "Watch a graph built for it")
    expect(heading(page)).to_contain_text("Case “k = 1, every candidate marked”, Δ = 7")
    slider(page).fill("6")
    go_to(page, "Cases")
    expect(page.locator(".case[aria-current]")).to_have_text("k = 1, every candidate marked")
    go_to(page, "Walkthrough")
    expect(slider(page)).to_have_value("6")


def open_the_first_row(page):
    """Streamlit's grid is a canvas that drops clicks until it is ready, and nothing tells when that is."""
    grid = page.get_by_test_id("stDataFrame")
    expect(page.get_by_test_id("glide-cell-1-0")).to_be_attached()
    for attempt in range(8):
        with suppress(PlaywrightTimeout):
            grid.click(position={"x": 120 + 10 * attempt, "y": 52}, delay=100, timeout=5_000)
        with suppress(PlaywrightTimeout):
            page.locator(".player .what").wait_for(timeout=5_000)
            break


def test_a_row_of_the_census_opens_in_the_walkthrough(visit):
    page = visit("/census")
    choose(page, "A file of graphs")
    upload(page, "cubic.g6", (DATA / "regular_d3_n10.g6").read_bytes())
    expect(page.get_by_role("button", name="Remove cubic.g6")).to_be_visible()
    page.get_by_text("Count every (end-block, v) choice").click()
    press(page, "Count")
    expect(heading(page)).to_contain_text("19 graphs, 182 runs, 182 partitions verified")
    assert download(page, "Download CSV").decode().count("k2_clique") == 6
    open_the_first_row(page)
    expect(heading(page)).to_contain_text("cubic.g6, graph 1")
    expect(caption(page)).to_contain_text("split 10 vertices")
    go_to(page, "Census")
    page.get_by_text("Count every (end-block, v) choice").click()
    press(page, "Count")
    expect(heading(page)).to_contain_text("cubic.g6: 19 graphs, 19 runs")


def test_an_exercise_is_completed_after_a_mistake(visit):
    page = visit("/practice?task=partition")
    click_vertex(page, 0)
    expect(caption(page)).to_contain_text("1 of 6 placed")
    click_vertex(page, 1)
    expect(caption(page)).to_contain_text("A₁ is no longer an independent set")
    press(page, "Undo")
    expect(caption(page)).to_contain_text("1 of 6 placed")
    press(page, "Vertex 2", "Vertex 4")
    expect(caption(page)).to_contain_text("3 of 6 placed")
    choose(page, "A₂: an independent set")
    press(page, "Vertex 1", "Vertex 3", "Vertex 5")
    expect(caption(page)).to_contain_text("Solved")
    press(page, "Next exercise")
    expect(caption(page)).to_contain_text("0 of 8 placed")
    press(page, "Show me")
    expect(caption(page)).to_contain_text("split 8 vertices")


def test_the_example_box_finds_a_graph_as_one_types(visit):
    page = visit("/?example=cube")
    box = page.get_by_role("combobox", name="Example")
    box.fill("grotz")
    page.get_by_role("option", name="Grötzsch graph").click()
    expect(heading(page)).to_contain_text("11 vertices, 20 edges")
    page.mouse.move(700, 10)  # or Enter would take the option under it
    for typed, words in (
        ("Paley 7", "mod 4"),
        ("nonesuch", "No graph here is called “nonesuch”"),
        ("hea", "Heawood graph"),
        ("gp 14 3", "28 vertices, 42 edges"),
        ("Q6", "64 vertices"),
    ):
        settled(page)
        box.fill(typed)
        page.keyboard.press("Enter")
        expect(heading(page)).to_contain_text(words)
    expect(page).to_have_url(re.compile("graph=.*p=1,1,1$"))
    page.reload()
    expect(caption(page)).to_contain_text("split 64 vertices")


def test_two_visitors_do_not_see_each_other(visit):
    first, second = visit("/?example=cube"), visit("/?example=petersen", stranger=True)
    press(first, "Add a part")
    expect(caption(first)).to_contain_text("8 vertices into 3 parts")
    second.get_by_role("button", name="Export").click()
    show_all_formats(second)
    assert json.loads(download(second, "Partition (JSON)"))["p"] == [0, 0, 0]
    expect(canvas(second)).to_be_visible()


def test_a_generated_graph_opens_on_a_p_that_fits_without_scrolling(visit):
    page = visit()
    choose(page, "Generate")
    page.get_by_label("Δ", exact=True).fill("4")
    press(page, "Generate")
    expect(heading(page)).to_contain_text("P = Δ = 4 is tight")
    expect(button(page, "(z, X)")).to_be_visible()
    expect(button(page, "Play")).to_be_in_viewport(ratio=1)


def test_a_hard_p_is_searched_on_request_and_can_be_cancelled(visit, server):
    page = visit(
        "/?"
        + urlencode({"g6": nx.to_graph6_bytes(nx.mycielski_graph(7), header=False).strip()})
        + "&p=0,0,0,0,0,0"
    )
    page.get_by_role("button", name="Settle it").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.get_by_role("button", name="Settle it")).to_have_count(0)
    press(page, "Cancel")
    expect(page.get_by_role("button", name="Settle it")).to_be_visible()
    _, still_running = psutil.wait_procs(psutil.Process(server.pid).children(), timeout=10)
    assert still_running == []  # a search that is left alone runs for 30 s


def test_all_p_fills_in_and_a_cell_below_the_bound_plays_to_its_certificate(visit):
    page = visit("/?example=karate")
    choose(page, "All p")
    expect(heading(page)).to_contain_text("(chromatic number): 5.")
    press(page, "✗ 1, 1")
    expect(heading(page)).to_contain_text("p = (1, 1): already these 5 vertices have no partition.")
    press(page, "○ 1, 2")
    expect(heading(page)).to_contain_text("p = (1, 2): a partition.")
    expect(button(page, "○ 1, 2")).to_have_css(
        "background-color", "rgba(28, 131, 225, 0.22)"
    )  # under the pointer
    press(page, "Watch it", "Last step")
    expect(caption(page)).to_contain_text("Verified")
    expect(page).to_have_url(re.compile("p=1,2&at="))
    back(page)
    expect(button(page, "○ 1, 2")).to_be_visible()
    page.reload()
    expect(button(page, "○ 1, 2")).to_be_visible()


def test_slides_come_from_the_menu_at_once_or_after_a_progress_bar(visit):
    page = visit("/?example=cube")
    page.get_by_role("button", name="Export").click()
    assert download(page, "Slides (PDF)").startswith(b"%PDF")
    page = visit("/?example=karate")
    page.get_by_role("button", name="Export").click()
    page.get_by_text("All steps").click()
    expect(page.get_by_text("75 slides")).to_be_visible()
    expect(button(page, "Partition (CSV)")).to_be_hidden()
    show_all_formats(page)
    press(page, "Animation (GIF)")
    assert download(page, "Save: Animation (GIF)").startswith(b"GIF")


def test_the_menu_gives_the_key_to_names_that_a_format_cannot_set(visit):
    page = visit()
    choose(page, "Upload")
    upload(page, "g.txt", "a b\nb c\nc a\nc שלום\nb שלום\n".encode())
    expect(heading(page)).to_contain_text("4 vertices")
    page.get_by_role("button", name="Export").click()
    expect(page.get_by_text("PDF and GIF")).to_contain_text("#4 = שלום")


def test_the_run_of_a_broken_rule_can_be_exported(visit):
    page = visit("/what_if?rule=clique_x")
    page.get_by_role("button", name="Export").click()
    show_all_formats(page)
    assert b"What if X is a clique?" in download(page, "Slides (Beamer)")


def test_an_export_shows_the_cost_while_the_player_does(visit):
    page = visit("/?example=cube&stage=Coloring")
    press(page, "Cost")
    page.get_by_role("button", name="Export").click()
    expect(page.get_by_text("with the cost")).to_be_visible()
    assert b"Reads so far" in download(page, "This step (SVG)")
