"""The player in other people's pages: a course page, a notebook, and the lesson as a site."""

import subprocess
import sys

import nbformat
import pytest
from playwright.sync_api import expect

from degpart.cli import main
from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.runs.run import Run

from ..support import ROOT
from .driving import button, caption, press, slider


@pytest.fixture
def course_page(new_page, tmp_path):
    def course_page(width=900, height=560, place=""):
        (tmp_path / "run.html").write_bytes(
            FILE_KINDS[".html"].data(ExportRequest(Run.of_example("three_blocks")))
        )
        frame = f'<iframe src="run.html{place}" width="{width}" height="{height}"></iframe>'
        (tmp_path / "course.html").write_text(f'<!doctype html>{frame}<div style="height: 4000px"></div>')
        page = new_page(offline=True)
        page.goto((tmp_path / "course.html").as_uri())
        return page, page.frame_locator("iframe")

    return course_page


@pytest.mark.parametrize(
    ("width", "height"), [(1200, 700), (800, 400), (640, 360), (360, 600), (500, 500), (300, 150)]
)
def test_the_player_fits_its_frame(course_page, width, height):
    _, frame = course_page(width, height, "#stage=(z,%20X)")
    expect(caption(frame)).to_contain_text("the fewest is k = 1")
    for part in (button(frame, "Full screen"), button(frame, "First step"), caption(frame)):
        expect(part).to_be_in_viewport(ratio=1)
    assert frame.locator("html").evaluate("(page) => [page.scrollWidth, page.scrollHeight]") == [
        width,
        height,
    ]
    assert frame.locator(".canvas").bounding_box()["height"] > 0.3 * height


def test_an_embedded_player_leaves_the_keys_and_the_wheel_to_the_page_until_it_is_clicked(course_page):
    page, frame = course_page()
    expect(slider(frame)).to_have_value("1")
    page.mouse.move(300, 300)
    page.mouse.wheel(0, 60)
    page.wait_for_function("scrollY === 60")
    page.keyboard.press("ArrowRight")
    page.mouse.click(300, 200)
    page.keyboard.press("ArrowRight")
    expect(slider(frame)).to_have_value("2")
    expect(frame.locator(".canvas")).to_have_css("pointer-events", "auto")
    page.mouse.click(1200, 600)
    expect(frame.locator(".canvas")).to_have_css("pointer-events", "none")


def test_two_players_in_a_converted_notebook_play_each_by_itself(new_page, tmp_path):
    cells = [
        f"import sys; sys.path.insert(0, {str(ROOT)!r})\nimport degpart, networkx as nx",
        "degpart.show(nx.petersen_graph(), (0, 1))",
        "degpart.show(nx.relabel_nodes(nx.wheel_graph(8), {0: '</iframe><b>hub'}), (0, 0, 0))",
    ]
    nbformat.write(
        nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells))), tmp_path / "a.ipynb"
    )
    no_other_host = [
        "--HTMLExporter.mathjax_url=",
        "--HTMLExporter.require_js_url=",
        "--HTMLExporter.mermaid_js_url=",
    ]
    command = [sys.executable, "-m", "nbconvert", "--to", "html", "--execute", *no_other_host, "a.ipynb"]
    subprocess.run(command, cwd=tmp_path, check=True)
    page = new_page(offline=True)
    page.goto((tmp_path / "a.html").as_uri())
    first, second = (page.locator("iframe").nth(i).content_frame for i in range(2))
    press(first, "Next step", "Next step")
    expect(slider(second)).to_have_value("1")
    press(second, "Last step")
    expect(caption(second)).to_contain_text("an odd wheel")
    expect(slider(first)).to_have_value("3")


def test_the_lesson_plays_from_a_folder_with_one_copy_of_the_player(new_page, tmp_path):
    assert main(["lesson", "-o", str(tmp_path)]) == 0
    assert [file.name for file in tmp_path.iterdir() if "new vis." in file.read_text("utf-8")] == [
        "player.js"
    ]
    page = new_page(offline=True)
    page.goto((tmp_path / "index.html").as_uri())
    expect(page.locator("iframe")).to_have_count(15)
    for frame in page.locator("iframe").all():
        frame.scroll_into_view_if_needed()
        expect(caption(frame.content_frame)).not_to_be_empty()
        assert frame.content_frame.locator(".player").evaluate(
            "(player) => player.offsetHeight === innerHeight"
        )
    expect(caption(page.frame_locator("[src^=petersen]"))).to_contain_text("Now split B")
    press(blocks := page.frame_locator("[src^=three_blocks]"), "Predict", "Tight and regular")
    expect(caption(blocks)).to_contain_text("Right")
