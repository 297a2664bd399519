"""The commands partition, export, census and lesson: their output, files and exit status."""

import json
import os
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest

import degpart
from degpart.export.file_kinds import FILE_KINDS
from degpart.graphs.limits import MAX_FILE_BYTES
from degpart.graphs.named import NamedGraph
from degpart.runs.run import Run
from degpart.runs.saved_run import saved_run

from ..known_answers import queens
from ..support import DATA, ROOT, table
from .conftest import PETERSEN


def test_partition_prints_json_and_nothing_else(run):
    status, out, err = run("partition", "-", "-p", "0,1", "--json", "--bound-degree")
    result = json.loads(out)
    assert (status, list(result)) == (0, ["format", "p", "parts", "cases"])
    assert degpart.verify(nx.petersen_graph(), result["p"], result["parts"], bound_degree=True).ok
    assert "graph6, 10 vertices" in err


def test_partition_quotes_names_with_spaces(run):
    _, out, _ = run("partition", "-", "-p", "1", stdin=b"Le Mans,Nice\nNice,Lyon\n")
    assert out == 'part 1 (p = 1): Lyon Nice "Le Mans"\n'


@pytest.mark.parametrize(
    ("stdin", "options", "status", "message"),
    [
        (b"C~", ["-p", "0,1"], 1, "No partition exists"),
        (PETERSEN, ["-p", "0"], 1, "theorem is silent"),
        (PETERSEN, ["-p", "0,x"], 2, "whole number"),
        (PETERSEN, [], 2, "with -p"),
        (PETERSEN, ["-p", "0,1", "--root", "z"], 2, "not a vertex"),
        (PETERSEN, ["-p", "0,1", "--graph", "2"], 2, "no graph 2"),
        (b"", ["-p", "0,1"], 2, "empty"),
    ],
)
def test_a_failure_has_its_status_and_leaves_the_output_empty(run, stdin, options, status, message):
    result = run("partition", "-", *options, stdin=stdin)
    assert result[:2] == (status, "")
    assert message in result[2]


@pytest.mark.parametrize("suffix", FILE_KINDS)
def test_export_writes_the_format_that_the_suffix_names(run, suffix, tmp_path):
    signatures = {
        ".html": "<script",
        ".svg": "<svg",
        ".tex": "tikzpicture",
        ".csv": "vertex,part",
        ".json": '"parts"',
    }
    signatures |= {
        ".pdf": "%PDF",
        ".figure.pdf": "%PDF",
        ".pptx": "ppt/slides/",
        ".beamer.tex": "{beamer}",
        ".gif": "GIF89a",
    }
    signatures |= {".run.json": "degpart-run", ".graphml": "<graphml", ".jsonl": '"Placed"'}
    assert run("export", "-", "-p", "0,1", "-o", output := tmp_path / f"out{suffix}")[0] == 0
    assert signatures[suffix].encode() in output.read_bytes()


def test_export_never_overwrites_its_input(run, tmp_path):
    (path := tmp_path / "edges.csv").write_text("a,b\nb,c\n")
    assert run("export", path, "-p", "0,0", "-o", path)[0] == 2
    assert path.read_text() == "a,b\nb,c\n"


def test_a_saved_run_brings_its_own_p(run, tmp_path):
    run("export", "-", "-p", "1,0", "-o", saved := tmp_path / "a.run.json")
    assert json.loads(run("partition", saved, "--json")[1])["p"] == [1, 0]


@pytest.mark.parametrize("row", table("census.tsv"), ids=lambda row: row["file"])
def test_a_census_of_piped_graphs_matches_the_stored_counts(run, row):
    status, out, _ = run("census", "-", "--all-choices", "--json", stdin=(DATA / row["file"]).read_bytes())
    cases = json.loads(out)["cases"]
    assert status == 0
    assert len(cases) == 6
    assert cases == {case: int(row[case]) for case in cases}


def run_in_a_subprocess(*arguments, before="", stdout=subprocess.PIPE, **environment):
    """Run the command in a new Python, after the code `before`, with the Petersen graph as its input."""
    code = f"{before}\nimport degpart.cli\nraise SystemExit(degpart.cli.main())"
    settings = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    command = [sys.executable, "-B", "-c", code, *map(str, arguments)]
    return subprocess.run(
        command, input=PETERSEN, stdout=stdout, stderr=subprocess.PIPE, cwd=ROOT, env=settings | environment
    )


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
def test_a_failed_export_leaves_the_file_that_was_there(tmp_path):
    (output := tmp_path / "lecture.html").write_text("last week's")
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))"
    done = run_in_a_subprocess("export", "-", "-p", "0,1", "-o", output, before=limit)
    assert (done.returncode, b"Cannot write" in done.stderr) == (2, True)
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"lecture.html": "last week's"}


def test_an_export_follows_a_symbolic_link_and_keeps_the_permissions(run, tmp_path):
    (target := tmp_path / "real.csv").touch(0o640)
    (link := tmp_path / "link.csv").symlink_to(target)
    assert run("export", "-", "-p", "0,1", "-o", link)[0] == 0
    assert link.is_symlink()
    assert (target.stat().st_mode & 0o777, "vertex,part" in target.read_text("utf-8")) == (0o640, True)


def test_a_closed_pipe_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    done = run_in_a_subprocess("partition", "-", "-p", "0,1", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr.count(b"\n")) == (0, 1)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_is_reported_with_status_2():
    with Path("/dev/full").open("wb") as full:
        done = run_in_a_subprocess("partition", "-", "-p", "0,1", stdout=full)
    assert done.returncode == 2
    assert done.stderr.endswith(b"Cannot write the output: No space left on device.\n")


def test_messages_keep_their_symbols_under_a_code_page():
    done = run_in_a_subprocess("partition", "-", "-p", "0", "--bound-degree", PYTHONIOENCODING="cp1252")
    assert "s + Σpᵢ" in done.stderr.decode()


@pytest.mark.slow
def test_a_saved_run_above_the_usual_file_limit_opens_again(run, tmp_path):
    names = [f"{i} " + '"' * 100_000 for i in range(270)]  # JSON doubles each quotation mark
    graph = NamedGraph("Long names", tuple(names), ((0, 1), (1, 2)))
    (path := tmp_path / "big.run.json").write_text(saved_run(Run(graph, (0, 0)), 1))
    assert path.stat().st_size > MAX_FILE_BYTES
    status, out, _ = run("partition", path, "--json")
    assert (status, sum(map(len, json.loads(out)["parts"]))) == (0, 270)
    assert list(degpart.read_graph(path)) == names


@pytest.mark.slow
def test_exported_graphml_above_the_usual_file_limit_opens_again(run, tmp_path):
    names = [f"{i} " + "&" * 15_000 for i in range(270)]  # XML takes five bytes for each
    positions = tuple((i, i % 7) for i in range(270))
    graph = NamedGraph("Long names", tuple(names), tuple((i, i + 1) for i in range(269)), positions)
    (saved := tmp_path / "a.run.json").write_text(saved_run(Run(graph, (0, 0)), 1))
    status, _, err = run("export", saved, "-o", path := tmp_path / "big.graphml")
    assert (status, "other tools" in err, path.stat().st_size > MAX_FILE_BYTES) == (0, False, True)
    assert list(degpart.read_graph(path).edges) == list(pairwise(names))
    path.write_bytes(path.read_bytes().replace(b'attr.name="part"', b'attr.name="club"'))
    with pytest.raises(degpart.InvalidInput, match="more than 50 MB"):
        degpart.read_graph(path)


def test_graphml_too_large_to_open_again_is_written_with_a_warning(run, tmp_path, monkeypatch):
    monkeypatch.setattr("degpart.cli.export.MAX_EXPORT_BYTES", 100)
    status, _, err = run("export", "-", "-p", "0,1", "-o", path := tmp_path / "a.graphml")
    assert (status, "only other tools will open it" in err, len(nx.read_graphml(path))) == (0, True, 10)


def test_a_run_too_large_to_open_again_is_not_saved(run, tmp_path, monkeypatch):
    monkeypatch.setattr("degpart.runs.saved_run.MAX_EXPORT_BYTES", 100)
    status, _, err = run("export", "-", "-p", "0,1", "-o", tmp_path / "a.run.json")
    assert (status, "would not open again" in err, list(tmp_path.iterdir())) == (2, True, [])


def graph6_of(G):
    return nx.to_graph6_bytes(nx.convert_node_labels_to_integers(G))


def test_exact_says_yes_with_parts_that_the_checker_accepts(run):
    G, options = (
        nx.convert_node_labels_to_integers(queens(5)),
        ["partition", "-", "-p", "0,0,0,0,0", "--json"],
    )
    assert run(*options, stdin=graph6_of(G))[0] == 1
    status, out, _ = run(*options, "--exact", "--seconds", 60, stdin=graph6_of(G))
    result = json.loads(out)
    assert (status, result["answer"], result["method"]) == (0, "yes", "solver")
    assert degpart.verify(G, result["p"], result["parts"]).ok


def test_exact_says_no_with_the_obstacle(run):
    status, out, err = run("partition", "-", "-p", "0,0", "--exact", stdin=b"a-b, b-c, c-a, c-d")
    assert (status, out, "form a clique" in err) == (1, "obstacle: a b c\n", True)


def test_exact_says_unknown_and_names_the_time_limit(run):
    options = ["-p", "0,0,0,0,0,0,0", "--exact", "--seconds", 0.3, "--json"]
    status, out, err = run("partition", "-", *options, stdin=graph6_of(nx.mycielski_graph(8)))
    assert (status, json.loads(out)["answer"], "time limit of 0.3 s" in err) == (1, "unknown", True)


def test_export_takes_a_what_if_rule_in_place_of_a_file(run, tmp_path):
    assert run("export", "--rule", "clique_x", "-o", output := tmp_path / "a.beamer.tex")[0] == 0
    assert "What if X is a clique?" in output.read_text()
    assert "no rule “nine”" in run("export", "--rule", "nine", "-o", output)[2]
    assert "either a graph file" in run("export", "-o", output)[2]


def test_the_file_may_stand_after_the_options(run, tmp_path):
    assert run("export", "-p", "0,1", "-o", tmp_path / "a.svg", "-")[0] == 0


@pytest.mark.slow
def test_the_lesson_overwrites_itself_but_nothing_else(run, tmp_path):
    (theirs := tmp_path / "index.html").write_text("my course")
    assert (run("lesson", "-o", tmp_path)[0], theirs.read_text()) == (2, "my course")
    assert [run("lesson", "-o", tmp_path / "lesson")[0] for _ in range(2)] == [0, 0]


def test_the_app_does_not_start_with_a_memory_setting_that_is_no_size(run, monkeypatch):
    monkeypatch.setenv("DEGPART_MEMORY", "plenty")
    status, _, err = run()
    assert (status, "DEGPART_MEMORY is “plenty”" in err) == (2, True)
