"""The examples and links in the manual work."""

import html
import re
from urllib.parse import parse_qsl

import pytest

from degpart.export.link import open_link
from degpart.graphs.reading import open_graphs
from degpart.story.build import storyboard_of
from degpart.ui.router import PAGES

from .support import ROOT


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
    ("page", "query"), found_in("docs/teaching.md", r"\(http://127.0.0.1:8501/(\w*)\??(.*?)\)")
)
def test_each_link_of_the_lesson_opens(page, query):
    assert not page or page in PAGES
    if query:
        run, start = open_link(dict(parse_qsl(query)))
        assert start == 1 or start in {step.stage for step in storyboard_of(run).steps}
