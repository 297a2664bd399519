"""The site as built and served under a sub-path. Each test loads Python, so it does several jobs."""

import gzip
import io
import json
import os
import re
import shutil
import zipfile
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from playwright.sync_api import expect

from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_bounded, random_regular, regular_with_cut_vertices
from degpart.learn.what_if.rules import RULES
from degpart.runs.choosing_p import fitted_p
from degpart.runs.link import query_of
from degpart.runs.run import Run
from degpart.visit.jobs import Progress
from degpart.visit.settling import Search, is_stuck
from degpart.visit.walkthrough import story_of
from degpart.visit.what_if import Trial, experiment_data

from ..serving import serving_files
from ..support import DATA
from .driving import answered, button, by_name, caption, choose, click_vertex, download, press, slider, upload
from .test_accessibility import serious_violations
from .test_phone import PHONE, assert_all_in_view

MARKUP = "<img src=x onerror=alert(1)>"
PLAYER = ".host:has(.player)"


@pytest.fixture
def open_site(new_page, site):
    def open_site(path="/", **options):
        page = new_page(stranger=True, **options)
        page.goto(site.url + path)
        return page

    return open_site


def idle(page):
    """Wait until Python has loaded and has answered every message."""
    page.wait_for_function("document.body.dataset.python === 'idle' && !degpartOutbox.messages.length")


def go_to(page, title):
    page.get_by_role("navigation").get_by_role("link", name=title).click()


def open_menu(page, label):
    page.locator("summary", has_text=label).click()


def paste(page, text):
    open_menu(page, "Paste")
    page.get_by_label("A graph in any text format").fill(text)
    press(page, "Read")


def main(page):
    return page.get_by_role("main")


def test_a_graph_is_chosen_typed_generated_pasted_and_uploaded(open_site, tmp_path):
    page = open_site()
    page.get_by_label("A graph's name").fill("GP(14, 3)")
    page.keyboard.press("Enter")  # before Python has loaded
    expect(main(page)).to_contain_text("28 vertices, 42 edges")
    page.get_by_role("combobox", name="Example").select_option("chvatal")
    expect(main(page)).to_contain_text("12 vertices, 24 edges")
    choose(page, "Generate")
    page.get_by_role("spinbutton", name="Vertices n").fill("30")
    press(page, "Increase Δ", "Generate")
    expect(main(page)).to_contain_text("30 vertices, 60 edges")
    page.get_by_role("combobox", name="Preset").select_option(index=1)
    press(page, "Add a part", "Add a part", "Remove one")
    expect(page).to_have_url(re.compile("p=0,0,0,0,0$"))
    press(page, "Remove one")
    expect(page.get_by_role("complementary")).to_contain_text("tight")
    press(page, "Predict", "Tight and regular")
    expect(caption(page)).to_contain_text("Right")
    press(page, "Predict", "Cost", "Last step")
    expect(page.locator(".player")).to_contain_text("reads")

    choose(page, "Upload")
    paste(page, "a-b, b-c, c-a, c-d")
    expect(main(page)).to_contain_text("4 vertices, 4 edges")
    upload(page, f"{MARKUP} **b** $x$.csv", (DATA / "typed/markup_names.csv").read_bytes())
    expect(main(page)).to_contain_text("6 vertices, 7 edges")
    page.get_by_role("button", name="Check the reading").click()
    expect(page.get_by_role("dialog")).to_contain_text("<b>bold</b>")
    page.get_by_role("dialog").get_by_role("button", name="Done").click()
    expect(main(page)).to_contain_text(f"{MARKUP} **b** $x$")
    press(page, "Last step")  # Cost is still on
    expect(caption(page)).to_contain_text("between <b>bold</b> and </script>")
    assert page.locator("img[src=x], b:text-is('bold'), .katex").count() == 0
    open_menu(page, "Export")
    expect(main(page)).to_contain_text("Making slides needs the full degpart app")
    assert b"<b>bold</b>" in download(page, "Partition (CSV)")
    for length in (3, 5):  # the same file again, once it is edited
        nx.write_edgelist(nx.path_graph(length), file := tmp_path / "path.txt", data=False)
        with page.expect_file_chooser() as chooser:
            page.locator("[type=file]").click()
        chooser.value.set_files(file)
        expect(main(page)).to_contain_text(f"{length} vertices, {length - 1} edges")


def test_what_the_site_cannot_do_is_refused_with_the_cause_and_the_graph_stays(open_site):
    page = open_site("/?example=nowhere")
    expect(page.get_by_role("alert")).to_contain_text("There is no example called “nowhere”")
    page.get_by_role("combobox", name="Example").select_option("petersen")
    choose(page, "Upload")
    for name, content, cause in [
        (
            "a.mtx",
            b"%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n",
            "Matrix Market format needs the full",
        ),
        ("long.g6", nx.to_graph6_bytes(nx.path_graph(2001)), "more than 2,000 vertices"),
        ("dense.g6", nx.to_graph6_bytes(nx.complete_graph(150)), "stops at 2,000 vertices or 10,000 edges"),
        ("huge.txt", b"1 2\n" * 2**21, "more than 4 MB"),
        ("deep.json", b'{"a":' * 50_000, "nesting is deeper"),
    ]:
        upload(page, name, content)
        expect(page.get_by_role("alert")).to_contain_text(cause)
    choose(page, "Generate")
    page.get_by_role("spinbutton", name="Vertices n").fill("100000")
    press(page, "Generate")
    expect(page.get_by_role("alert")).to_contain_text("100,000 vertices")
    expect(main(page)).to_contain_text("10 vertices, 15 edges")
    choose(page, "Example")
    page.get_by_label("A graph's name").fill("Grötzsch")
    page.keyboard.press("Enter")
    choose(page, "All p")
    expect(main(page)).to_contain_text("that takes an exact solver")
    for title in ("Census", "Linear time"):
        go_to(page, title)
        expect(page).to_have_title(f"{title} · degpart")
        expect(page.get_by_role("alert")).to_contain_text("needs the full degpart app")
    go_to(page, "Practice")
    press(page, "Homework")
    expect(page.get_by_role("dialog")).to_contain_text("needs the full degpart app")


def test_drawing_and_all_of_practice_outlast_a_reload(open_site):
    page = open_site("/practice")
    press(page, "Loose: P > Δ")
    expect(page.locator(".verdict")).to_have_class(re.compile("alert"))
    press(page, "Tight, not regular")
    for _ in range(40):
        idle(page)
        if not button(page, "Next exercise").count():
            press(page, "Hint", "Next hint", "Next hint", "Make this move")
    expect(caption(page)).to_contain_text(re.compile("Slips: 1.*Solved"))
    choose(page, "Partition a graph")
    expect(caption(page)).not_to_contain_text("Solved")
    for vertex in (0, 5):  # they are an odd distance apart, in a grid that is to get two colors
        click_vertex(page, vertex)
    press(page, "Hint", "Next hint", "Next hint")
    expect(caption(page)).to_contain_text("Move 5 to A₂")
    choose(page, "Find (z, X)")
    expect(main(page).get_by_role("combobox")).to_have_value("1. Cube")
    press(page, "Hint", "Next hint", "Next hint")
    expect(caption(page)).to_contain_text("Take z =")

    go_to(page, "Draw")
    press(page, "Start empty")
    by_name(page, "Add", ("a", "b"), ("b", MARKUP), (MARKUP, "a"))
    expect(answered(page)).to_contain_text("Vertices: 3. Edges: 3.")
    press(page, "Make it regular")
    expect(answered(page)).to_contain_text("3-regular")
    expect(caption(page)).to_contain_text("verified")
    page.reload()
    expect(answered(page)).to_contain_text("3-regular")
    page.evaluate("history.go(-2)")  # past the graph that the drawing has replaced
    expect(caption(page)).to_contain_text("Take z =")
    choose(page, "Carry it out")
    expect(caption(page)).to_contain_text(re.compile("Slips: 1.*Solved"))


def test_links_pass_between_the_app_and_the_site(open_site, site, visit, server):
    in_the_app = visit("/practice?task=partition&exercise=3")
    click_vertex(in_the_app, 4)
    expect(in_the_app).to_have_url(re.compile("work="))
    page = open_site(in_the_app.url.removeprefix(server.url))
    expect(caption(page)).to_contain_text("1 of 10 placed")
    click_vertex(page, 7)
    expect(caption(page)).to_contain_text("2 of 10 placed")
    expect(caption(visit(page.url.removeprefix(site.url), stranger=True))).to_contain_text("2 of 10 placed")
    go_to(page, "Cases")
    press(page, "k ≥ 3", "Watch a graph built for it", "Coloring", "Next step")
    words = caption(page).text_content()
    open_menu(page, "Export")
    expect(main(page)).to_contain_text(f"Figures show step {slider(page).input_value()}.")
    link = page.locator("code")
    expect(caption(visit(link.text_content().removeprefix(site.url), stranger=True))).to_have_text(words)


def test_each_step_and_picture_is_the_apps(open_site):
    graphs = [random_regular(30, 3, 1), random_regular(150, 4, 2), random_bounded(45, 5, 3)]
    graphs += [regular_with_cut_vertices(3, 8, 3, 4), replace(GALLERY["cube"].graph, positions=None)]
    runs = [*map(Run.of_example, GALLERY), *(Run(graph, fitted_p(graph, False)) for graph in graphs)]
    expected = {}
    for run in runs:
        settled = Search(run).compute(Progress()) if is_stuck(run) else None
        expected[f"./?{query_of(run)}"] = story_of(run, False, settled).payload
    for key, rule in RULES.items():
        expected[f"what_if/?rule={key}"] = experiment_data(Trial(key, rule.run)).payload
    page = open_site("/draw/")
    for address, payload in expected.items():
        idle(page)
        page.evaluate(
            """(href) => {
                for (const host of document.querySelectorAll("[data-component]")) host.remove();
                document.body.appendChild(Object.assign(document.createElement("a"), {href})).click();
            }""",
            address,
        )
        here = json.loads(page.locator(PLAYER).evaluate("(host) => JSON.stringify(host.kept.instance.story)"))
        there = json.loads(payload.json)
        for table in ("steps", "vertexStyles", "legends", "layouts"):
            assert here[table] == there[table], address
        for ours, theirs in zip(here["geometries"], there["geometries"], strict=True):
            assert np.allclose(ours["positions"], theirs["positions"], atol=0.5), address


def before_python_has_loaded(new_page, site):
    """Open the site with its download held back, and return the page and a function that lets Python load."""
    page = new_page(stranger=True)
    held = []
    page.context.route("**/packages.zip.bin", lambda route: held.append(route))
    page.goto(site.url + "/")
    page.get_by_role("combobox", name="Example").select_option("petersen")
    expect(caption(page)).to_contain_text("10 vertices")
    expect(page.get_by_role("progressbar")).to_have_attribute("value", re.compile(r"0\.\d"))

    def load_python():
        held[0].continue_()
        idle(page)

    return page, load_python


def test_a_graph_that_is_asked_for_before_python_has_loaded_outlasts_a_look_at_other_pages(new_page, site):
    page, load_python = before_python_has_loaded(new_page, site)
    page.get_by_label("A graph's name").fill("Heawood")
    page.keyboard.press("Enter")
    go_to(page, "What if?")
    choose(page, "b) X a clique")
    load_python()
    expect(page.get_by_role("heading", name="clique")).to_be_visible()
    go_to(page, "Walkthrough")
    expect(main(page)).to_contain_text("14 vertices, 21 edges")


def test_a_player_that_runs_before_python_has_loaded_goes_on_undisturbed(new_page, site):
    page, load_python = before_python_has_loaded(new_page, site)
    press(page, "Next step", "Next step")
    player = page.locator(".player").element_handle()
    load_python()
    open_menu(page, "Export")
    expect(main(page)).to_contain_text("Figures show step 3.")
    assert player.evaluate("(player) => player.isConnected")
    expect(page.get_by_role("progressbar")).to_have_count(0)


@pytest.mark.parametrize("missing", ["pyodide.asm.wasm.bin", "worker.js"])
def test_without_python_the_site_says_so_and_the_fixed_parts_work(open_site, site, missing):
    site.withheld = missing
    page = open_site("/index.html?g6=Bw")
    expect(page.get_by_role("alert")).to_contain_text(
        ["Python could not load", "An example is shown instead"]
    )
    page.get_by_role("combobox", name="Example").select_option("stuck")
    press(page, "Last step")
    expect(caption(page)).to_contain_text("clique")
    press(page, "Add a part")
    expect(page.get_by_role("banner")).to_contain_text("That needs Python")
    go_to(page, "Cases")
    expect(main(page)).to_contain_text("that of Stuck below the bound")
    go_to(page, "What if?")
    choose(page, "b) X a clique")
    expect(page.get_by_role("heading", name="clique")).to_be_visible()
    page.reload()
    expect(page).to_have_url(re.compile(r"what_if/index.html\?.*rule=clique_x"))
    expect(page.get_by_role("heading", name="clique")).to_be_visible()
    go_to(page, "The paper")
    expect(page.locator(".katex").first).to_be_visible()
    slider(page).first.fill("3")
    press(page, "Watch the stage “Order”")
    expect(page.locator(".player [aria-current]").first).to_have_text("Order")
    page.go_back()
    expect(page).to_have_title("The paper · degpart")
    expect(slider(page).first).to_have_value("3")
    go_to(page, "Draw")
    expect(main(page)).to_contain_text("This page needs Python")
    go_to(page, "Lesson")
    expect(page.get_by_text("One with fewer than Δ neighbors")).to_be_hidden()
    page.locator("summary").first.click()
    expect(page.get_by_text("One with fewer than Δ neighbors")).to_be_visible()
    expect(page.locator("main")).not_to_contain_text("minute")


def test_a_second_visit_downloads_nothing_and_works_offline_until_the_site_is_rebuilt(
    new_page, site_folder, tmp_path
):
    folder = shutil.copytree(site_folder, tmp_path / "site")
    page = new_page(stranger=True)
    with serving_files(folder) as site:
        page.goto(site.url + "/")
        page.wait_for_function("navigator.serviceWorker.controller")
        assert len([path for path in site.downloads if path.endswith(".bin")]) == 4  # each only once
        site.downloads.clear()
        page.goto(site.url + "/practice/")
        expect(caption(page)).to_contain_text("Which case")
        assert site.downloads == []

        (old,) = folder.glob("degpart-*")
        old.rename(folder / "degpart-rebuilt")
        for file in [*folder.rglob("index.html"), folder / "service-worker.js"]:
            file.write_bytes(file.read_bytes().replace(old.name.encode(), b"degpart-rebuilt"))
            os.utime(file, (later := file.stat().st_mtime + 5, later))
        page.reload()
        expect(page.locator("script[src]")).to_have_attribute("src", "degpart-rebuilt/shell.js")
        page.evaluate(
            """async () => {
                const isTheOnlyCache = async () => /^[^,]*rebuilt.$/.test(await caches.keys());
                while (!(await isTheOnlyCache())) await new Promise((go) => setTimeout(go, 50));
            }"""
        )
    page.goto(site.url + "/draw?example=cube")  # the server is gone
    expect(answered(page)).to_contain_text("Vertices: 8.")
    go_to(page, "Lesson")
    expect(slider(page.locator("iframe").first.content_frame)).to_be_visible()


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_on_a_phone_each_page_fits_and_is_accessible(open_site, theme):
    page = open_site(color_scheme=theme, **PHONE)
    idle(page)
    for title in ("Practice", "What if?", "The paper", "Linear time", "Walkthrough"):
        press(page, "Menu")
        assert serious_violations(page, "header, aside") == []
        go_to(page, title)
        expect(page).to_have_title(f"{title} · degpart")
        assert main(page).evaluate("(main) => main.scrollWidth === innerWidth")
    assert_all_in_view(page)
    press(page, "Take the short path →", "Next: Why greedy nearly works →", "Close")
    expect(page.locator(".st-key-tour")).to_be_hidden()
    press(page, "More")
    open_menu(page, "Export")
    expect(button(page, "Saved run (JSON)")).to_be_in_viewport(ratio=1)
    assert serious_violations(page) == []


def test_the_folder_has_the_licenses_and_its_bytecode_names_no_folder_of_the_builder(site_folder):
    for package, words in [("pyodide", "Mozilla"), ("numpy", "NumPy Developers"), ("degpart", "MIT")]:
        assert any(
            words in file.read_text("utf-8") for file in (site_folder / "licenses" / package).glob("LIC*")
        )
    (packages,) = site_folder.glob("*/packages.zip.bin")
    packed = zipfile.ZipFile(io.BytesIO(gzip.decompress(packages.read_bytes())))
    assert b"degpart/core/main.py" in (bytecode := packed.read("degpart/core/main.pyc"))
    assert b"/degpart/core/main.py" not in bytecode
