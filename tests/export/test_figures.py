"""A step exports as valid SVG and TikZ, and no name becomes markup there or in the offline page."""

import shutil
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from degpart.export.figure import figure_of
from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.export.svg import svg_of
from degpart.export.tikz import tikz_of
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.graphs.regular import made_regular
from degpart.picture.vertex_labels import labels_of
from degpart.runs.run import Run

from ..samples import DRAWN, MARKUP, export, story_of, with_long_names
from ..support import tool_missing


def test_names_that_look_like_markup_stay_text_in_svg():
    texts = ElementTree.fromstring(export(".svg")).iter("{http://www.w3.org/2000/svg}text")
    lines = {line for label in labels_of(MARKUP.graph).in_picture.values() for line in label.split("\n")}
    assert {"<b>bold</b>", "</script>"} <= lines <= {"".join(text.itertext()) for text in texts}


def test_names_do_not_end_the_script_of_the_offline_page():
    page = export(".html")
    assert page.count("</script>") == export(".html", Run.of_example("cube")).count("</script>")
    assert "<b>bold" not in page
    assert "<b>*names*" not in page


def test_a_figure_has_the_vertices_where_they_were_dragged():
    still, dragged = (ExportRequest(DRAWN, 1, dragged=moves) for moves in ({}, {0: (123.0, 45.0)}))
    assert 'cx="123"' in FILE_KINDS[".svg"].write(dragged)
    assert 'cx="123"' not in FILE_KINDS[".svg"].write(still)


@pytest.mark.slow
@pytest.mark.parametrize("key", GALLERY)
def test_every_step_of_every_example_becomes_svg_and_tikz(key):
    story = story_of(Run.of_example(key))
    for step in range(1, len(story.steps) + 1):
        figure = figure_of(story, step)
        assert ElementTree.fromstring(svg_of(figure)).find("{*}text") is not None
        assert r"\node" in tikz_of(figure)


def last_step_of(run, stage):
    return max(i for i, step in enumerate(story_of(run).steps, 1) if step.stage == stage)


FOREIGN = replace(DRAWN.graph, names=("Łódź", "α_β^~", "北京", "#{}%"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("run", "stage"),
    [
        (MARKUP, "Coloring"),
        (Run(FOREIGN, (0, 1)), "Certificate"),
        (Run.of_example("three_blocks"), "End-block"),
        (Run.of_example("figure_4"), "(z, X)"),
        (Run(random_regular(300, 3, 1), (0, 1)), "Order"),
        (with_long_names(Run(random_regular(60, 4, 1), (1, 1))), "(z, X)"),
        (Run(made_regular(GALLERY["karate"].graph), (8, 7)), "Coloring"),
    ],
)
def test_a_tikz_figure_compiles_with_pdflatex(run, stage, tmp_path):
    if not shutil.which("pdflatex"):
        tool_missing("pdflatex is not installed, so the TikZ export is not compiled")
    (tmp_path / "step.tex").write_text(export(".tex", run, last_step_of(run, stage)), encoding="utf-8")
    command = ["pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "step.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
