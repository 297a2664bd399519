"""The server forgets its visitors, and their next click acts on what they see.

Each scenario is a generator that runs up to its `yield`, where the server restarts. It may yield what to do
meanwhile.
Several share one restart. These are the cases that the random walk does not reach.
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
    answered,
    button,
    by_name,
    caption,
    choose,
    connection,
    download,
    go_to,
    heading,
    press,
    settled,
    show_all_formats,
    slider,
    take_option,
    upload,
)

DODECAHEDRON = "".join(f"{u} {v}\n" for u, v in nx.dodecahedral_graph().edges).encode()
TOO_LARGE_TO_PLAY = "".join(f"{v} {v + 1}\n" for v in range(3000)).encode()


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
    page.reload()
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


def a_count_under_way(page, url):
    page.goto(f"{url}/census")
    expect(heading(page)).to_contain_text("300 graphs")
    page.get_by_label("Graphs", exact=True).fill("60000")
    press(page, "Count")
    expect(button(page, "Cancel")).to_be_visible()
    yield
    expect(page.locator("body")).not_to_have_attribute("inert", "")
    expect(page.get_by_role("progressbar")).to_be_visible()
    press(page, "Cancel")
    expect(heading(page)).to_contain_text("300 graphs")


def edits_while_the_server_is_away(page, url):
    page.goto(f"{url}/draw?example=cube")
    expect(caption(page)).to_contain_text("verified")
    yield lambda: by_name(page, "Remove", "01", "23")
    expect(answered(page)).to_contain_text("Edges: 10.")
    press(page, "Open in the Walkthrough")
    expect(heading(page)).to_contain_text("8 vertices, 10 edges")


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
    ],
    "no page runs app.py first": [a_choice_of_ones_own, a_census_of_a_file, edits_while_the_server_is_away],
    "slow work": [a_search, a_count_under_way],
}


@pytest.mark.parametrize("stories", RESTARTS.values(), ids=RESTARTS)
def test_after_a_restart_each_visitors_next_click_acts_on_what_they_see(new_page, spare_port, stories):
    pages, meanwhile = [new_page() for _ in stories], []
    with serving(port=spare_port) as server:
        told = [story(page, server.url) for story, page in zip(stories, pages, strict=True)]
        for story, page in zip(told, pages, strict=True):
            meanwhile.append(next(story))
            if page.url.startswith(server.url):
                settled(page)
    waiting = [page for page in pages if page.url.startswith(server.url)]
    for page in waiting:
        connection(page, re.compile("PINGING|CONNECTING"))
    for act in filter(None, meanwhile):
        act()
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


def test_a_tab_of_the_first_release_keeps_its_graph_drawing_and_attempts(new_page, server):
    tab, page = json.loads((DATA / "version_1/tab.json").read_text(encoding="utf-8")), new_page()
    page.goto(f"{server.url}/_stcore/health")
    page.evaluate("(storage) => Object.assign(sessionStorage, storage)", tab["storage"])
    page.goto(f"{server.url}/practice?{tab['query']}")
    expect(caption(page)).to_contain_text("1 of 8 placed")
    take_option(page, "Exercise", "4. Chv")
    expect(caption(page)).to_contain_text("2 of 12 placed")
    go_to(page, "Walkthrough")
    expect(caption(page)).to_contain_text("4 vertices into 3 parts")
    go_to(page, "Draw")
    expect(answered(page)).to_contain_text("Vertices: 3. Edges: 2.")
    expect(page.get_by_role("alert")).to_have_count(0)


def test_without_cookies_a_reload_loses_nothing_either(new_page, server):
    page = new_page(stranger=True)
    page.add_init_script("Object.defineProperty(document, 'cookie', {get: () => '', set() {}})")
    page.goto(f"{server.url}/?g6=IheA%40GUAo&p=0,0,0")
    take_option(page, "Example", "Cube")
    expect(caption(page)).to_contain_text("split 8 vertices")
    slider(page).fill("6")
    settled(page)
    page.reload()
    settled(page)
    expect(slider(page)).to_have_value("6")
    expect(button(page, "Back to Graph from a link")).to_be_visible()
