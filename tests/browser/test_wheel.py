"""The installed product, away from the checkout."""

import json
import subprocess
import sys

from playwright.sync_api import expect

from ..serving import serving, serving_files
from ..support import DATA, ROOT
from .driving import caption, go_to


def test_the_wheel_holds_the_command_and_the_whole_app(new_page, spare_port, tmp_path, monkeypatch):
    site = tmp_path / "site"
    install = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-build-isolation"]
    subprocess.run([*install, "--target", site, ROOT], check=True)
    monkeypatch.setenv("PYTHONPATH", str(site))
    monkeypatch.chdir(tmp_path)
    command = [sys.executable, str(site / "bin/degpart")]
    where = subprocess.check_output(
        [sys.executable, "-c", "import degpart; print(degpart.__file__)"], text=True
    )
    assert where.startswith(str(site))
    printed = subprocess.check_output(
        [*command, "partition", DATA / "typed/dashes.txt", "-p", "0,1", "--json"]
    )
    assert json.loads(printed)["cases"] == ["non_regular"]
    wheel = tmp_path / "wheel.txt"
    wheel.write_text("h-a, h-b, h-c, h-d, h-e, a-b-c-d-e-a")
    exact = subprocess.run(
        [*command, "partition", wheel, "-p", "0,0,0", "--exact"], capture_output=True, text=True
    )
    assert "clingo" in exact.stderr
    subprocess.run([*command, "lesson", "-o", "lesson"], check=True)
    subprocess.run([*command, "export", wheel, "-p", "1,1", "-o", "deck.pdf"], check=True)
    with serving(command, tmp_path, spare_port) as server:
        page = new_page()
        page.goto(server.url)
        expect(caption(page)).to_contain_text("The goal")
        go_to(page, "The paper")
        expect(page.get_by_role("heading", name="Citation")).to_be_attached()
    subprocess.run([*command, "site", "-o", "public"], check=True)
    with serving_files(tmp_path / "public") as files:
        page.goto(files.url + "/practice/")
        expect(caption(page)).to_contain_text("Which case is this?")
