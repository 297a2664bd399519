"""The server forgets its visitors, and their next click acts on what they see.

Each story is told up to its `yield`, where the server restarts. Several share one restart.
"""

import json
import random
import re
from urllib.parse import urlencode

import networkx as nx
import pytest
from playwright.sync_api import expect

from ..serving import serving
from ..support import DATA
from .driving import (
    back,
    button,
    caption,
    choose,
    download,
    forward,
    go_to,
    heading,
    press,
    settled,
    show_all_formats,
    slider,
    upload,
)

DODECAHEDRON = "".join(f"{u} {v}\n" for u, v in nx.dodecahedral_graph().edges).encode()
TOO_LARGE_TO_PLAY = "".join(f"{v} {v + 1}\n" for v in range(3000)).encode()


def connection(page, state):
    return expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-connection-state", state)


def an_upload(page, url):
    page.goto(f"{url}/?example=three_blocks")
    choose(page, "Upload")
    upload(page, "twelve.txt", DODECAHEDRON)
    expect(caption(page)).to_contain_text("split 20 vertices")
    slider(page).fill("7")
    page.locator(".player").evaluate("(player) => player.id = 'untouched'")
    yield
    page.get_by_role("button", name="Export").click()
    show_all_formats(page)
    saved = json.loads(download(page, "Saved run (JSON)"))
    assert (saved["title"], saved["step"], saved["p"]) == ("twelve.txt", 7, [0, 1])
    expect(page.locator("#untouched")).to_be_visible()
    page.keyboard.press("Escape")
    press(page, "Add a part")
    expect(caption(page)).to_contain_text("20 vertices into 3 parts")
    expect(page.get_by_text("Read: edge list, 20 vertices")).to_be_visible()
    expect(page).to_have_url(re.compile("graph=.*p=0,1,0"))


def an_open_menu_and_a_graph_set_aside(page, url):
    page.goto(f"{url}/?g6=IheA%40GUAo&p=0,0,0")
    page.get_by_role("combobox", name="Example").fill("Cube")
    page.keyboard.press("Enter")
    expect(caption(page)).to_contain_text("split 8 vertices")
    page.get_by_role("button", name="Export").click()
    show_all_formats(page)
    expect(button(page, "Partition (JSON)")).to_be_visible()
    yield
    assert sum(map(len, json.loads(download(page, "Partition (JSON)"))["parts"])) == 8
    page.keyboard.press("Escape")
    press(page, "Back to Graph from a link")
    expect(caption(page)).to_contain_text("10 vertices into 3 parts")


def upload_a_chain_with_long_names(page, url, n):
    page.goto(url)
    choose(page, "Upload")
    names = [f"{random.Random(v).getrandbits(200):x}" for v in range(n)]
    upload(page, "chain.txt", "".join(f"{u} {v}\n" for u, v in nx.utils.pairwise(names)).encode())
    expect(page).to_have_url(re.compile("kept="))


def a_graph_too_large_for_the_address(page, url):
    upload_a_chain_with_long_names(page, url, 300)
    yield
    press(page, "Add a part")
    expect(caption(page)).to_contain_text("300 vertices into 3 parts")


def a_reload_with_a_graph_that_only_the_tab_has(page, url):
    upload_a_chain_with_long_names(page, url, 301)
    slider(page).fill("9")
    expect(page).to_have_url(re.compile("&at="))
    page.goto("about:blank")
    yield
    page.go_back()
    expect(heading(page)).to_contain_text("301 vertices")
    expect(slider(page)).to_have_value("9")
    expect(page.get_by_role("alert")).to_have_count(0)


def a_graph_that_is_gone(page, url):
    page.goto(url)
    choose(page, "Upload")
    upload(page, "long.txt", TOO_LARGE_TO_PLAY)
    expect(heading(page)).to_contain_text("3,001 vertices")
    press(page, "Add a part")
    expect(page).to_have_url(re.compile("kept=.*p=0,0,0"))
    yield
    press(page, "Remove one")
    expect(page).to_have_url(re.compile("example=.*p=0$"))
    expect(page.get_by_role("alert")).to_contain_text(re.compile("long.txt.*Upload the file again"))
    expect(button(page, "Remove long.txt")).to_have_count(0)
    upload(page, "long.txt", TOO_LARGE_TO_PLAY)
    expect(page).to_have_url(re.compile("kept=.*p=0,0,0"))
    expect(page.get_by_text("Upload the file again")).to_have_count(0)


def practice(page, url):
    page.goto(f"{url}/practice?task=partition&exercise=4")
    press(page, "Vertex 0", "Vertex 1", "Vertex 2")
    expect(caption(page)).to_contain_text("3 of 12 placed")
    take_exercise(page, "2. Cube")
    expect(caption(page)).to_contain_text("0 of 8 placed")
    choose(page, "A₂: a forest")
    press(page, "Vertex 5")
    expect(caption(page)).to_contain_text("1 of 8 placed")
    yield
    press(page, "Vertex 6")
    expect(caption(page)).to_contain_text("2 of 8 placed")
    expect(page).to_have_url(re.compile(r"exercise=2&work=5\.1_6\.1$"))
    take_exercise(page, "4. Chv")
    expect(caption(page)).to_contain_text("3 of 12 placed")


def take_exercise(page, words):
    page.get_by_role("combobox", name="Exercise").click()
    page.get_by_role("option", name=words).click()


def a_choice_of_ones_own(page, url):
    page.goto(f"{url}/what_if?example=cube&rule=small_x")
    page.get_by_text("Your own choice").click()
    press(page, "Vertex 0", "Vertex 1")
    expect(caption(page)).to_contain_text("z = 0 and X = {1}")
    press(page, "Run")
    slider(page).fill("3")
    yield
    expect(page.locator("body")).not_to_have_attribute("inert", "")
    expect(slider(page)).to_have_value("3")
    press(page, "Change the choice")
    expect(caption(page)).to_contain_text("z = 0 and X = {1}")


def a_census_of_a_file(page, url):
    page.goto(f"{url}/census")
    choose(page, "A file of graphs")
    upload(page, "cubic.g6", (DATA / "regular_d3_n10.g6").read_bytes())
    expect(page.get_by_role("button", name="Remove cubic.g6")).to_be_visible()
    press(page, "Count")
    expect(heading(page)).to_contain_text("19 graphs, 19 runs")
    yield
    assert len(download(page, "Download CSV").splitlines()) == 1 + 19
    page.get_by_text("Count every (end-block, v) choice").click()
    press(page, "Count")
    expect(heading(page)).to_contain_text("19 graphs, 182 runs")


def a_drawing(page, url):
    page.goto(f"{url}/?example=cube")
    press(page, "Add a part")
    expect(page).to_have_url(re.compile("p=0,1,0"))
    go_to(page, "Draw")
    page.get_by_placeholder("vertex").fill("0")
    press(page, "Remove by name")
    expect(caption(page)).to_contain_text("changed part")
    yield
    press(page, "Undo")
    expect(caption(page)).to_contain_text("Vertices: 8.")
    expect(page.locator(".answer")).to_have_attribute("aria-busy", "false")
    press(page, "Redo")
    press(page, "Open in the Walkthrough")
    expect(caption(page)).to_contain_text("7 vertices into 3 parts")


def all_p(page, url):
    page.goto(f"{url}/?example=cube")
    page.get_by_role("combobox", name="Example").fill("Chv")
    page.keyboard.press("Enter")
    expect(caption(page)).to_contain_text("split 12 vertices")
    choose(page, "All p")
    expect(heading(page)).to_contain_text("(chromatic number): 4.")
    yield
    press(page, "★ 0, 2")
    expect(page).to_have_url(re.compile("example=chvatal&p=0,2&view=all_p$"))


def a_search(page, url):
    code = nx.to_graph6_bytes(nx.mycielski_graph(7), header=False).strip()
    page.goto(f"{url}/?{urlencode({'g6': code})}&p=0,0,0,0,0,0")
    page.get_by_role("button", name="Settle it").click()
    expect(button(page, "Cancel")).to_be_visible()
    yield
    press(page, "Cancel")
    expect(heading(page)).to_contain_text("at your request")


RESTARTS = {
    "the Walkthrough": [
        a_reload_with_a_graph_that_only_the_tab_has,
        an_upload,
        an_open_menu_and_a_graph_set_aside,
        a_graph_too_large_for_the_address,
        a_graph_that_is_gone,
        all_p,
    ],
    "no page runs app.py first": [practice, a_choice_of_ones_own, a_census_of_a_file, a_drawing],
    "a search": [a_search],  # alone, since it stops if a busy server keeps its page waiting for 5 s
}


@pytest.mark.parametrize("stories", RESTARTS.values(), ids=RESTARTS)
def test_a_restart(new_page, spare_port, stories):
    pages = [new_page() for _ in stories]
    with serving(port=spare_port) as server:
        told = [story(page, server.url) for story, page in zip(stories, pages, strict=True)]
        for story, page in zip(told, pages, strict=True):
            next(story)
            if page.url.startswith(server.url):
                settled(page)
    waiting = [page for page in pages if page.url.startswith(server.url)]
    for page in waiting:
        connection(page, re.compile("PINGING|CONNECTING"))
    with serving(port=spare_port):
        for story, page in zip(told, pages, strict=True):
            if page in waiting:
                connection(page, "CONNECTED")
            next(story, None)


def test_a_connection_that_is_cut_until_the_server_forgets(new_page, spare_port, monkeypatch):
    monkeypatch.setenv("STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL", "0")
    page = new_page()
    page.add_init_script("""
        window.WebSocket = class extends WebSocket {
          constructor(...all) { super(...all); window.line = this; }
        }""")
    with serving(port=spare_port) as server:
        page.goto(f"{server.url}/?example=three_blocks")  # Streamlit itself remembers only this
        choose(page, "Upload")
        upload(page, "long.txt", TOO_LARGE_TO_PLAY)
        expect(page).to_have_url(re.compile("kept="))
        settled(page)
        page.evaluate("new Promise((done) => { line.addEventListener('close', done); line.close(); })")
        connection(page, "CONNECTED")
        press(page, "Add a part")
        expect(page).to_have_url(re.compile("kept=.*p=0,0,0"))
        expect(heading(page)).to_contain_text("3,001 vertices")


def test_every_attempt_outlasts_the_history_and_a_reload(visit):
    page = visit("/practice?task=partition&exercise=4")
    press(page, "Vertex 0")
    expect(page).to_have_url(re.compile("work=0.0$"))
    take_exercise(page, "2. Cube")
    expect(page).to_have_url(re.compile("exercise=2$"))
    take_exercise(page, "4. Chv")
    expect(caption(page)).to_contain_text("1 of 12 placed")
    press(page, "Vertex 2")
    expect(page).to_have_url(re.compile("work=0.0_2.0$"))
    back(page)
    expect(caption(page)).to_contain_text("0 of 8 placed")
    back(page)
    expect(caption(page)).to_contain_text("2 of 12 placed")
    forward(page)
    expect(caption(page)).to_contain_text("0 of 8 placed")
    settled(page)
    page.reload()
    settled(page)
    take_exercise(page, "4. Chv")
    expect(caption(page)).to_contain_text("2 of 12 placed")


def test_a_click_in_the_moment_that_the_tab_hands_back_its_copy_has_its_effect(visit):
    settled(page := visit("/?example=cube"))
    page.add_init_script("""
        const read = Storage.prototype.getItem;
        Storage.prototype.getItem = function (key) {
          if (key === "degpart-memory") {
            Storage.prototype.getItem = read;
            queueMicrotask(() => document.querySelector(".st-key-export button").click());
          }
          return read.call(this, key);
        };""")
    page.reload()
    expect(page.get_by_text("A link to this graph")).to_be_visible()
