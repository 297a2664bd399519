import io
import json

import networkx as nx
import pytest

import degpart
from degpart.cli import main
from degpart.export.files import FILE_KINDS

from .support import DATA, table

PETERSEN = b"IheA@GUAo\n"


@pytest.fixture
def run(capsys, monkeypatch):
    def run(*arguments, stdin=PETERSEN):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        return main([*map(str, arguments)]), *capsys.readouterr()

    return run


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
def test_export_writes_by_the_suffix(run, suffix, tmp_path):
    marks = {
        ".html": "<script",
        ".svg": "<svg",
        ".tex": "tikzpicture",
        ".csv": "vertex,part",
        ".json": '"parts"',
    }
    marks |= {".run.json": "degpart-run", ".graphml": "<graphml", ".jsonl": '"Placed"'}
    assert run("export", "-", "-p", "0,1", "-o", output := tmp_path / f"out{suffix}")[0] == 0
    assert marks[suffix] in output.read_text(encoding="utf-8")


def test_export_never_overwrites_its_input(run, tmp_path):
    (path := tmp_path / "edges.csv").write_text("a,b\nb,c\n")
    assert run("export", path, "-p", "0,0", "-o", path)[0] == 2
    assert path.read_text() == "a,b\nb,c\n"


def test_a_saved_run_brings_its_own_p(run, tmp_path):
    run("export", "-", "-p", "1,0", "-o", saved := tmp_path / "a.run.json")
    assert json.loads(run("partition", saved, "--json")[1])["p"] == [1, 0]


@pytest.mark.parametrize("row", table("census.tsv"), ids=lambda row: row["file"])
def test_the_census_of_all_choices_from_a_pipe(run, row):
    status, out, _ = run("census", "-", "--all-choices", "--json", stdin=(DATA / row["file"]).read_bytes())
    cases = json.loads(out)["cases"]
    assert status == 0
    assert len(cases) == 6
    assert cases == {case: int(row[case]) for case in cases}
