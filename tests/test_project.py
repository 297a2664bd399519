"""What a fresh process loads, and that every process and every Python gives the same output."""

import os
import re
import subprocess
import sys

import pytest

from .support import ROOT


def python(code, **environment):
    return subprocess.check_output(
        [sys.executable, "-c", code], cwd=ROOT, env=os.environ | environment, text=True
    )


@pytest.mark.parametrize("module", ["degpart", "degpart.runs.link"])
def test_the_library_and_a_link_load_nothing_heavy(module):
    heavy = {"streamlit", "pyvis", "scipy", "pandas", "openpyxl", "clingo", "reportlab", "pptx", "PIL"}
    assert python(f"import sys, {module}; print({heavy} & set(sys.modules))").strip() == "set()"


def test_the_help_loads_neither_networkx_nor_numpy():
    code = """
import contextlib, sys, degpart.cli
with contextlib.suppress(SystemExit):
    degpart.cli.main(["--help"])
print({"networkx", "numpy"} & set(sys.modules))
"""
    *usage, loaded = python(code).splitlines()
    assert (usage[0].split()[:2], loaded) == (["usage:", "degpart"], "set()")


def test_the_public_names_are_what_they_say_whatever_was_imported_first():
    code = """
import degpart.verify, degpart.ui.widgets.messages
from degpart import *
print(all(callable(globals()[name]) and name in dir(degpart) for name in degpart.__all__))
"""
    assert python(code).strip() == "True"


@pytest.mark.slow
def test_the_home_page_loads_no_library_that_it_does_not_need():
    code = """
import sys
from streamlit.testing.v1 import AppTest

app = AppTest.from_file("app.py", default_timeout=120).run()
heavy = {"scipy", "pandas", "pyarrow"}
print(len(app.exception), len(app.sidebar.selectbox), heavy & set(sys.modules))
"""
    assert python(code).strip() == "0 2 set()"


@pytest.mark.slow
def test_trace_layout_and_link_ignore_the_hash_seed():
    code = """
from degpart.runs.link import query_of
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular, regular_with_cut_vertices
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.story.of_a_run import storyboard_of

generated = [random_regular(120, 4, 1), regular_with_cut_vertices(3, 10, 4, 1)]
for run in [*map(Run.of_example, GALLERY), *(Run(graph, (0, 0, 1)) for graph in generated)]:
    print(ascii(run.events()), payload_of(storyboard_of(run)).key, query_of(run))
"""
    assert python(code, PYTHONHASHSEED="1") == python(code, PYTHONHASHSEED="2")


def possessively_repeated(pattern):
    """Yield the opening, such as "(?>", of each group that is followed by *+, ++ or the like."""
    openings = []
    for token in re.finditer(r"\\.|\[\^?\]?(?:\\.|[^]])*\]|(\(\?>|\()|(\))([*+?]\+|\{[\d,]+\}\+)?", pattern):
        if token[1]:
            openings.append(token[1])
        elif token[2]:
            opening = openings.pop() if openings else "unknown"
            if token[3]:
                yield opening


def test_a_group_that_is_repeated_possessively_is_atomic():
    """In Debian 12's Python 3.11.2, (?:ab?c)*+ takes the a of “abab”, and readers went wrong in silence."""
    assert list(possessively_repeated(r"(?:[(]a)*+\)++(?>(b){2,}+)?+")) == ["(", "(", "(?>"]
    for file in (ROOT / "degpart").rglob("*.py"):
        for number, line in enumerate(file.read_text("utf-8").splitlines(), 1):
            assert set(possessively_repeated(line)) <= {"(?>"}, (file, number)
