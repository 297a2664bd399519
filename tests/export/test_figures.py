"""A step exports as valid SVG and TikZ, and no name becomes markup there or in the offline page."""

import re
import shutil
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageOps

from degpart.export.figure import figure_of
from degpart.export.figure_pdf import figure_pdf_of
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
    assert 'cx="123"' in FILE_KINDS[".svg"].data(dragged).decode()
    assert 'cx="123"' not in FILE_KINDS[".svg"].data(still).decode()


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


def test_in_tikz_each_vertex_is_a_named_node_that_its_edges_and_marks_refer_to():
    run = Run.of_example("three_blocks")
    source = export(".tex", run, last_step_of(run, "Coloring"))
    nodes = dict(re.findall(r"\\node\[vertex, ([^]]*)\] \(v(\d+)\) at", source)[::-1])
    assert nodes.keys() == {"part 1", "part 2"}
    edges = re.findall(r"\\path\[[\w ]+ edge[ \d]*\] \(v(\d+)[).].*\(v(\d+)[).]", source)
    assert set(map(frozenset, edges)) == set(map(frozenset, run.graph.G.edges))
    drawn = [line for line in source.splitlines() if line.startswith(r"\path") and "legend" not in line]
    assert all(re.search(r"v\d+[).]", line) for line in drawn)
    assert not any("dp-" in line for line in drawn), "colors belong into the styles"


@pytest.mark.parametrize("key", ["three_blocks", "gallai_tree"])
def test_tikz_defines_exactly_the_colors_and_styles_that_it_uses(key):
    story = story_of(Run.of_example(key))
    for step in range(1, len(story.steps) + 1, 3):
        source = tikz_of(figure_of(story, step))
        assert set(re.findall(r"definecolor\{(dp-[\w-]+)", source)) == set(
            re.findall(r"=(dp-[\w-]+)", source)
        )
        used = {
            name
            for options in re.findall(r"(?:\\node|\\path|pic)\[(.*?)\]", source)
            for name in options.split(", ")
        }
        assert sorted(re.findall(r"(?m)^  (.*)/\.style", source)) == sorted(
            name for name in used if "=" not in name
        )


def margins_of(image):
    left, top, right, bottom = ImageOps.invert(image.convert("L")).getbbox()
    return left, top, image.width - right, image.height - bottom


@pytest.mark.parametrize(("key", "step"), [("petersen", 9), ("house", 1), ("colored_map", 4), ("karate", 20)])
def test_a_figure_as_pdf_is_one_page_that_is_cropped_to_the_picture(key, step):
    (page,) = pypdfium2.PdfDocument(FILE_KINDS[".figure.pdf"].data(ExportRequest(Run.of_example(key), step)))
    assert all(0 < margin < 30 for margin in margins_of(page.render().to_pil()))
    assert Run.of_example(key).graph.names[0] in page.get_textpage().get_text_range() or key == "karate"


@pytest.mark.slow
def test_tikz_draws_what_the_pdf_figure_shows(tmp_path):
    if not shutil.which("pdflatex"):
        tool_missing("pdflatex is not installed, so the TikZ export is not compiled")
    for key, stage in (("three_blocks", "(z, X)"), ("three_blocks", "Order"), ("gallai_tree", "Blocks")):
        story = story_of(run := Run.of_example(key))
        figure = figure_of(story, last_step_of(run, stage), legend=None, is_cropped=True)
        (tmp_path / "step.tex").write_text(tikz_of(figure))
        subprocess.run(
            ["pdflatex", "-interaction=batchmode", "step.tex"], cwd=tmp_path, capture_output=True, check=True
        )
        tikz, pdf = (
            pypdfium2.PdfDocument(data)[0]
            .render(scale=2)
            .to_pil()
            .convert("L")
            .resize((60, 40), Image.Resampling.BOX)
            for data in ((tmp_path / "step.pdf").read_bytes(), figure_pdf_of(figure, run.graph, "light"))
        )
        assert ImageChops.difference(tikz, pdf).getextrema()[1] < 80  # a bend to the wrong side gives 168
