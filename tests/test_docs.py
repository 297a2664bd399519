"""The examples and links in the manual work."""

import html
import re
from urllib.parse import parse_qsl

import pytest

from degpart.learn.homework.homework_json import homework_in
from degpart.learn.what_if.rules import RULES
from degpart.reading.graph_file import open_graphs
from degpart.runs.link import open_link
from degpart.story.of_a_run import storyboard_of
from degpart.ui.shell.router import PAGES

from .support import ROOT

LESSONS = ("docs/teaching.md", "degpart/learn/lesson/lesson.md")


def found_in(file, pattern):
    found = re.findall(pattern, (ROOT / file).read_text(encoding="utf-8"))
    assert found
    return found


@pytest.mark.parametrize(
    ("format", "example"), found_in("docs/formats.md", r"\| ([\w ]+) \| <pre>(.*)</pre>")
)
def test_each_example_of_a_format_is_read(format, example):
    text = html.unescape(example.replace("<br>", "\n")).replace("\\*", "*")
    assert open_graphs(text.encode(), "example", format).reading().graph.edges
    assert format == "METIS" or open_graphs(text.encode(), "example").format == format


@pytest.mark.parametrize(
    ("page", "query"),
    [link for file in LESSONS for link in found_in(file, r"\(http://127.0.0.1:8501/(\w*)\??(.*?)\)")],
)
def test_each_link_of_the_lesson_opens(page, query):
    assert not page or page in PAGES
    assert dict(parse_qsl(query)).get("rule", "own") in (*RULES, "own")
    if bookmark := open_link(dict(parse_qsl(query))):
        run, start = bookmark
        assert start == 1 or start in {step.stage for step in storyboard_of(run).steps}


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *(ROOT / "docs").glob("*.md")], ids=lambda path: path.name
)
def test_each_link_within_the_manual_has_its_file_and_heading(page):
    for file, anchor in re.findall(r"\]\((?!http)([^#)]*)#?(.*?)\)", page.read_text(encoding="utf-8")):
        target = page.parent / (file or page.name)
        assert target.exists()
        if anchor:
            headings = found_in(target, r"(?m)^#+ (.*)")
            assert anchor in {re.sub(r"[^\w -]", "", words).lower().replace(" ", "-") for words in headings}


@pytest.mark.parametrize("page", ["docs/architecture.md", "docs/contributing.md", "docs/algorithm.md"])
def test_each_source_file_that_the_manual_names_is_there(page):
    there = [
        path.as_posix() for folder in ("degpart", "pages", "tests") for path in (ROOT / folder).rglob("*")
    ]
    for name in found_in(page, r"`([\w/]+(?:\.py|/))`"):
        assert any(path.endswith("/" + name.rstrip("/")) for path in there), name


def test_the_example_of_a_homework_file_opens():
    (example,) = found_in("docs/homework.md", r"(?s)```json(.*?)```")
    assert [student.name for student in homework_in(example.encode()).students] == ["Ada Lee"]


def test_the_examples_of_own_bounds_run():
    (code,) = found_in("docs/variable.md", r"(?s)```python(.*?)```")
    exec(code, names := {})
    assert names["coloring"].keys() == names["lists"].keys()
