"""The recipe of docs/teaching.md: deploy/nginx.conf, in front of two servers under a sub-path."""

import http.client
import json
import re
from contextlib import ExitStack

import networkx as nx
from playwright.sync_api import expect

from ..serving import ROOT, free_port, nginx_path, serving, serving_nginx, watched
from ..support import tool_missing
from .driving import caption, choose, connection, download, go_to, press, settled, show_all_formats, upload


def edge_list(G):
    return "".join(f"{u} {v}\n" for u, v in G.edges).encode()


def settings_of_the_recipe():
    recipe = (ROOT / "docs/teaching.md").read_text(encoding="utf-8")
    return dict(re.findall(r"(?m)^export (STREAMLIT_\w+)=(\S+)", recipe))


def status_of_a_socket(port, host):
    """Ask for Streamlit's socket as a page at this host would, and return the answer's status."""
    headers = {"Host": host, "Origin": f"http://{host}", "Connection": "Upgrade", "Upgrade": "websocket"}
    headers |= {"Sec-WebSocket-Version": "13", "Sec-WebSocket-Key": "AAAAAAAAAAAAAAAAAAAAAA=="}
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    connection.request("GET", "/degpart/_stcore/stream", headers=headers)
    status = connection.getresponse().status
    connection.close()
    return status


def test_a_visitor_goes_on_with_the_second_server_when_the_first_stops(new_page, tmp_path):
    if not nginx_path():
        tool_missing("The recipe for a proxy cannot be tried without nginx.")
    settings = settings_of_the_recipe()
    with ExitStack() as first, serving(watched(tmp_path / "second.json"), **settings) as second:
        in_use = first.enter_context(serving(watched(tmp_path / "first.json"), **settings))
        with serving_nginx(port := free_port(), in_use, second):
            # Streamlit lets any page on 127.0.0.1 in, so only another name shows that Host is passed on.
            assert status_of_a_socket(port, "class.example:8080") == 101

            page = new_page()
            page.goto(f"http://127.0.0.1:{port}/degpart")
            choose(page, "Upload")
            expect(page.get_by_text("Graph file (10 MB)")).to_be_visible()
            upload(page, "twelve.txt", edge_list(nx.dodecahedral_graph()))
            expect(caption(page)).to_contain_text("split 20 vertices")
            expect(page.get_by_text("For a larger file, use degpart")).to_be_visible()
            settled(page)

            first.close()
            connection(page, "CONNECTED")
            press(page, "Add a part")
            expect(caption(page)).to_contain_text("20 vertices into 3 parts")
            press(page, "Export")
            link = page.get_by_text(f"127.0.0.1:{port}/degpart").inner_text()
            expect(page.get_by_text("This link works only on this machine")).to_be_visible()
            show_all_formats(page)
            assert sum(map(len, json.loads(download(page, "Partition (JSON)"))["parts"])) == 20
            page.keyboard.press("Escape")

            upload(page, "huge.col", b"p edge 1000000 1\ne 1 2\n" + b"c a comment\n" * 100_000)
            expect(page.get_by_text(re.compile("huge.col cannot be read.*MB to spare"))).to_be_visible()
            settled(page)
            upload(page, "path.txt", edge_list(nx.path_graph(3000)))
            press(page, "Partition (CSV)")
            assert download(page, "Save: Partition (CSV)").count(b"\n") == 3001

            go_to(page, "Cases")
            expect(page).to_have_url(re.compile(r"/degpart/cases\?"))
            settled(page)
            page.reload()
            go_to(page, "Walkthrough")
            expect(page.get_by_text("Read: edge list, 3,000 vertices")).to_be_visible()

            (stranger := new_page(stranger=True)).goto(link)
            expect(caption(stranger)).to_contain_text("20 vertices into 3 parts")
