"""The shape of the project: one-way imports, and the same output in every process."""

import ast
import os
import subprocess
import sys
from importlib.util import resolve_name

import pytest

from .support import ROOT


def imports(path):
    package = ".".join(path.relative_to(ROOT).parent.parts)
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield resolve_name("." * node.level + (node.module or ""), package)


LAYERS = ["core", "exact", "graphs", "picture", "story", "player", "export", "explore", "ui"]


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_imports_run_one_way(layer):
    later = ("streamlit", *(f"degpart.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :]))
    found = [name for path in (ROOT / "degpart" / layer).rglob("*.py") for name in imports(path)]
    assert found
    assert [name for name in found if name.startswith(later)] == []


def test_the_checker_takes_no_algorithm_from_the_core():
    assert {name for name in imports(ROOT / "degpart/verify.py") if "degpart" in name} <= {
        "degpart.core.errors"
    }


def python(code, **environment):
    return subprocess.check_output(
        [sys.executable, "-c", code], cwd=ROOT, env=os.environ | environment, text=True
    )


def test_the_library_loads_nothing_heavy():
    heavy = {"streamlit", "pyvis", "scipy", "pandas", "openpyxl", "clingo", "reportlab", "pptx", "PIL"}
    assert python(f"import sys, degpart; print({heavy} & set(sys.modules))").strip() == "set()"


def test_trace_layout_and_link_ignore_the_hash_seed():
    code = """
from degpart.runs.link import query_of
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular, regular_with_cut_vertices
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.story.build import storyboard_of

generated = [random_regular(120, 4, 1), regular_with_cut_vertices(3, 10, 4, 1)]
for run in [*map(Run.of_example, GALLERY), *(Run(graph, (0, 0, 1)) for graph in generated)]:
    print(ascii(run.events()), payload_of(storyboard_of(run)).key, query_of(run))
"""
    assert python(code, PYTHONHASHSEED="1") == python(code, PYTHONHASHSEED="2")
