"""The server lets go of what a visitor has left behind, though nobody else comes."""

import json
import time

from playwright.sync_api import expect

from ..serving import serving, watched
from .driving import choose, settled, upload


def path_with(n):
    return "".join(f"{v} {v + 1}\n" for v in range(n - 1)).encode()


def test_a_file_goes_with_its_box_and_a_graph_with_its_tab(new_page, spare_port, tmp_path):
    def wait_until_it_holds(**wanted):
        deadline = time.monotonic() + 180
        while (held := json.loads(report.read_text())) != wanted:
            assert time.monotonic() < deadline, held
            time.sleep(0.1)

    with serving(watched(report := tmp_path / "held.json"), port=spare_port) as server:
        page = new_page()
        page.goto(server.url)
        choose(page, "Upload")
        upload(page, "path.txt", path_with(3000))
        expect(page.get_by_text("Verified: an independent checker")).to_be_visible()
        wait_until_it_holds(graphs=1, uploads=1)

        choose(page, "Generate")
        wait_until_it_holds(graphs=1, uploads=0)

        choose(page, "Upload")
        upload(page, "longer.txt", path_with(4000))
        expect(page.get_by_text("Read: edge list, 4,000 vertices")).to_be_visible()
        settled(page)
        address = page.url
        page.goto("about:blank")
        wait_until_it_holds(graphs=0, uploads=0)

        page.goto(address)
        expect(page.get_by_text("Read: edge list, 4,000 vertices")).to_be_visible()
        expect(page.get_by_text("Verified: an independent checker")).to_be_visible()
