"""Links, saved runs, figures and results."""

import csv
import io
import json
import shutil
import subprocess
from dataclasses import replace
from urllib.parse import parse_qsl
from xml.etree import ElementTree

import networkx as nx
import pytest

import degpart
from degpart.export.figure import figure_of
from degpart.export.file_kinds import FILE_KINDS, Screen
from degpart.export.results import spreadsheet
from degpart.export.svg import svg_of
from degpart.export.tikz import tikz_of
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.graphs.regular import made_regular
from degpart.picture.lettering import label_of
from degpart.runs.link import open_link, place_query, query_of
from degpart.runs.run import Run
from degpart.runs.saved_run import open_saved_run, saved_run
from degpart.story.build import storyboard_of
from degpart.story.pseudocode import LISTINGS
from degpart.story.text import plain

from ..support import DATA, edge_set, markup_graph, tool_missing, with_long_names

DRAWN = Run(
    NamedGraph(
        "Kite",
        ("02", "2", "Zoë", "a&b=c"),
        ((0, 1), (0, 2), (1, 2), (2, 3)),
        ((0, 0), (0, 2.5), (2, 1), (4, 1)),
    ),
    (0, 1),
    root="a&b=c",
    bound_degree=True,
)
MARKUP = Run(markup_graph(), (0, 1))


def follow(query):
    return open_link(dict(parse_qsl(query)))


def export(suffix, run=MARKUP, step=None):
    return FILE_KINDS[suffix].write(Screen(run, step))


@pytest.mark.parametrize(
    "run",
    [
        DRAWN,
        MARKUP,
        Run.of_example("figure_1"),
        Run(random_regular(300, 3, 1), (1, 0)),
        Run(made_regular(DRAWN.graph), (0, 1)),
    ],
)
def test_a_link_and_a_saved_run_bring_back_everything(run):
    assert follow(query_of(run) + "&step=7") == (run, 7)
    assert open_saved_run(saved_run(run, 7).encode()) == (run, 7)


def test_version_1_still_opens():
    assert follow((DATA / "version_1/link.txt").read_text().strip()) == (DRAWN, 7)
    assert open_saved_run((DATA / "version_1/kite.run.json").read_bytes()) == (DRAWN, 7)


@pytest.mark.parametrize(
    ("query", "moments"), json.loads((DATA / "version_1/steps.json").read_text("utf-8")).items()
)
def test_a_step_number_of_version_1_opens_on_the_moment_that_it_showed(query, moments):
    def described(step):
        lines = LISTINGS[step.code.listing][step.code.row].lines
        return f"{step.stage}|{step.code.listing.split()[-1]}|{lines}|{step.strip[1] if step.strip else ''}"

    assert [*map(described, storyboard_of(follow(query).run).steps)][: len(moments)] == moments


@pytest.mark.parametrize(
    ("moment", "words"),
    [
        ("5.1-1", "The goal"),
        ("4.2-3", "L₂"),
        ("4.15-1", "X"),
        ("3.15-1", "post-order"),
        ("check_peel-2", "A₂"),
        ("gone-7", "The goal"),
    ],
)
def test_a_moment_keeps_its_meaning_in_links_and_saved_runs(moment, words):
    run = Run.of_example("three_blocks")
    story = storyboard_of(run)
    assert follow(query_of(run) + place_query(moment)) == (run, moment)
    assert open_saved_run(saved_run(run, 2, moment).encode()) == (run, moment)
    assert words in plain(story.steps[story.number_of(moment) - 1].what)


@pytest.mark.parametrize("key", GALLERY)
def test_each_step_has_a_moment_of_its_own(key):
    story = storyboard_of(Run.of_example(key))
    assert [story.number_of(step.moment) for step in story.steps] == [*range(1, len(story.steps) + 1)]


def test_the_examples_that_links_name_keep_their_graphs():
    for key, code in json.loads((DATA / "version_1/examples.json").read_text()).items():
        assert edge_set(GALLERY[key].graph.G) == edge_set(nx.from_graph6_bytes(code.encode()))


def test_a_graph6_link():
    run, _ = follow("g6=IheA%40GUAo&p=0,1")
    assert edge_set(run.graph.G) == edge_set(nx.petersen_graph())
    assert run.p == (0, 1)


def test_a_large_graph_has_no_link():
    assert query_of(Run(random_regular(2000, 4, 1), (1, 1))) is None


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        (query_of(DRAWN)[:60], "cut short"),
        ("v=2&example=cube", "version “2”"),
        ("example=sphere", "no example"),
        ("example=cube&p=x", "whole number"),
        ("example=cube&root=9", "not a vertex"),
        ("example=cube&step=-1", "whole number"),
        ("p=0,1", "names no graph"),
    ],
)
def test_a_damaged_link_is_explained(query, cause):
    with pytest.raises(degpart.InvalidInput, match=cause):
        follow(query)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ({"version": 2}, "version"),
        ({"edges": [[0, 9]]}, "edges"),
        ({"p": []}, "p is empty"),
        ({"root": 1}, "root"),
        ({"added": {"vertices": [4], "edges": []}}, "additions"),
        ({"added": {"vertices": [], "edges": [[0, 3]]}}, "additions"),
        ({"moment": 3}, "options"),
    ],
)
def test_a_damaged_saved_run_is_explained(damage, cause):
    with pytest.raises(degpart.InvalidInput, match=cause):
        open_saved_run(json.dumps(json.loads(saved_run(DRAWN, 1)) | damage).encode())


def test_the_results_agree_and_keep_the_names():
    parts = [list(part) for part in MARKUP.outcome().parts]
    assert json.loads(export(".json"))["parts"] == parts
    G = nx.parse_graphml(export(".graphml"))
    assert edge_set(G) == edge_set(MARKUP.graph.G)
    assert dict(G.nodes(data="part")) == {v: i for i, part in enumerate(parts, 1) for v in part}
    trace = [json.loads(line) for line in export(".jsonl").splitlines()]
    assert {event["vertex"] for event in trace if event["event"] == "Placed"} == set(G)


def test_no_cell_is_a_formula():
    rows = list(csv.DictReader(io.StringIO(export(".csv").removeprefix("\ufeff"))))
    assert {row["vertex"] for row in rows} == set(MARKUP.graph.names) - {"=1+1"} | {"'=1+1"}


def test_names_are_text_in_svg():
    texts = ElementTree.fromstring(export(".svg")).iter("{http://www.w3.org/2000/svg}text")
    lines = {line for name in MARKUP.graph.names for line in label_of(name).split("\n")}
    assert {"<b>bold</b>", "</script>"} <= lines <= {"".join(text.itertext()) for text in texts}


def test_names_do_not_end_the_script_of_the_offline_page():
    page = export(".html")
    assert page.count("</script>") == export(".html", Run.of_example("cube")).count("</script>")
    assert "<b>bold" not in page
    assert "<b>*names*" not in page


def test_a_figure_has_the_vertices_where_they_were_dragged():
    still, dragged = (Screen(DRAWN, 1, dragged=moves) for moves in ({}, {0: (123.0, 45.0)}))
    assert 'cx="123"' in FILE_KINDS[".svg"].write(dragged)
    assert 'cx="123"' not in FILE_KINDS[".svg"].write(still)


@pytest.mark.parametrize("key", GALLERY)
def test_every_step_of_every_example_becomes_svg_and_tikz(key):
    story = storyboard_of(Run.of_example(key))
    for step in range(1, len(story.steps) + 1):
        figure = figure_of(story, step)
        assert ElementTree.fromstring(svg_of(figure)).find("{*}text") is not None
        assert r"\node" in tikz_of(figure)


def last_step_of(run, stage):
    return max(i for i, step in enumerate(storyboard_of(run).steps, 1) if step.stage == stage)


FOREIGN = replace(DRAWN.graph, names=("Łódź", "α_β^~", "北京", "#{}%"))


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
def test_tikz_compiles(run, stage, tmp_path):
    if not shutil.which("pdflatex"):
        tool_missing("pdflatex is not installed, so the TikZ export is not compiled")
    (tmp_path / "step.tex").write_text(export(".tex", run, last_step_of(run, stage)), encoding="utf-8")
    command = ["pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "step.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]


@pytest.mark.parametrize("separator", ",;\t")
def test_no_cell_is_a_formula_whatever_the_spreadsheet_splits_on(separator):
    names = ["a;=1+1", "a,=1+1", "a\t=1+1", 'a";=1', "plain"]
    text = spreadsheet([name] for name in names).removeprefix("\ufeff")
    assert list(csv.reader(io.StringIO(text), delimiter=separator)) == [[name] for name in names]
