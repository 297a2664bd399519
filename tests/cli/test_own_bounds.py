"""--bounds and --lists: what is read, what is printed, and what the exports carry."""

import io
import json

import networkx as nx
import openpyxl
import pytest

import degpart
from degpart.reading.bounds_files import read_bounds_table, read_lists
from degpart.runs.saved_run import open_saved_run

FRIENDS = b"Ada,Bo\nBo,Cy\nCy,Ada\nCy,Di Li\n"
NAMES = {"Ada", "Bo", "Cy", "Di Li", "a:b", "#1", "0", "1", "v"}
LISTS = "Ada: red, blue\nBo: red, blue\nCy: red, blue, green\nDi Li: {}\n"


@pytest.fixture
def with_file(run, tmp_path):
    def with_file(option, text, *arguments, command="partition"):
        (path := tmp_path / "own.txt").write_text(text, encoding="utf-8")
        return run(command, "-", option, path, *arguments, stdin=FRIENDS)

    return with_file


def test_lists_give_parts_under_the_names_of_the_colors(with_file):
    status, out, err = with_file("--lists", LISTS.format("red"))
    assert (status, out) == (0, 'part 1 (red): "Di Li" Bo\npart 2 (blue): Ada\npart 3 (green): Cy\n')
    assert "read 4 lists with 3 colors: “red”, “blue” and “green”." in err


def test_a_gallai_tree_prints_its_blocks(with_file):
    status, out, err = with_file("--lists", LISTS.format("green"))
    assert (status, out) == (1, 'hard block (complete): Cy "Di Li"\nhard block (complete): Ada Bo Cy\n')
    assert "No partition exists" in err
    record = json.loads(with_file("--lists", LISTS.format("green"), "--json")[1])
    assert record["blocks"][0] == {"kind": "complete", "shares": {"Cy": {"3": 1}, "Di Li": {"3": 1}}}


def test_vertices_without_a_row_have_p(with_file):
    record = json.loads(with_file("--bounds", "Cy,-,2\n", "-p", "0,0", "--json")[1])
    assert record["bounds"] == {"Cy": {"2": 2}}
    G = nx.parse_edgelist(FRIENDS.decode().splitlines(), delimiter=",")
    assert degpart.verify(G, (0, 0), record["parts"], bounds={"Cy": {1: 2}}).ok


def test_exports_carry_the_bounds_and_a_saved_run_gives_the_same_parts(with_file, run, tmp_path):
    def exported(suffix):
        assert (
            with_file("--lists", LISTS.format("red"), "-o", tmp_path / f"out{suffix}", command="export")[0]
            == 0
        )
        return (tmp_path / f"out{suffix}").read_bytes()

    assert "Cy,3,0,1,green" in exported(".csv").decode()
    assert nx.parse_graphml(exported(".graphml")).nodes["Di Li"]["bounds"] == '{"1": 0}'
    assert json.loads(exported(".jsonl").splitlines()[0])["bounds"][-1] == ["Di Li", [[0, 0]]]
    assert "“green”" in exported(".svg").decode()
    assert open_saved_run(exported(".run.json")).run.bounds.labels == ("red", "blue", "green")
    assert run("partition", tmp_path / "out.run.json")[1] == with_file("--lists", LISTS.format("red"))[1]


@pytest.mark.parametrize(
    ("option", "text", "arguments", "message"),
    [
        ("--lists", "Ada: red\n", [], "no row for “Bo”, “Cy” and “Di Li”"),
        ("--lists", LISTS.format("red"), ["-p", "0,0,0"], "Leave out -p"),
        ("--lists", LISTS.format("Red"), [], "differ only in case"),
        ("--lists", LISTS.format("red blue"), [], "seems to lack a comma"),
        ("--lists", LISTS.format("red") + "Ada: red\n", [], "5: “Ada” has a second row"),
        ("--lists", "Ada red, blue\n", [], "no colon"),
        ("--lists", "Ada: red Bo: blue\n", [], "“Bo:” is no color"),
        ("--lists", "", [], "names no color"),
        ("--bounds", "Ada,0,1\n", [], "Give -p"),
        ("--bounds", "Ada,0,1\n", ["-p", "0,0,0"], "2 parts, and -p has 3"),
        ("--bounds", "Adda,0,1\nBo,0,0\n", ["-p", "0,0"], "“Adda” is not a vertex"),
        ("--bounds", "ada,1,NA\nBo,0,0\n", ["-p", "0,0"], "“ada” is not a vertex"),
        ("--bounds", "Ada,0,-1\n", ["-p", "0,0"], "“-1” is no bound"),
        ("--bounds", "Ada,0,one\n", ["-p", "0,0"], "“one” is no bound"),
        ("--bounds", "Ada,0,1\nBo,0\n", ["-p", "0,0"], "1 cell for parts"),
        ("--bounds", "Ada\n", ["-p", "0,0"], "a cell for each part"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(with_file, option, text, arguments, message):
    status, out, err = with_file(option, text, *arguments)
    assert (status, out) == (2, "")
    assert message in err


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    ("data", "labels"),
    [
        (b"Ada,1,\nDi Li,-,0\n", []),
        (b"\xef\xbb\xbfvertex;A1;A2\r\nAda;1;x\r\nDi Li;closed;0\r\n", []),
        (b",red,blue\nAda,1.0,\nDi Li,,0.0\n", ["red", "blue"]),
        (b"v\tpart 1\tpart 2\nAda\t1\t\nDi Li\t\t0\n", []),
        (b'# bounds\nAda      1  -\n\n"Di Li"  -  0\n', []),
        (b"name,A2,A1\nAda,-,1\nDi Li,0,-", []),
        (b",1,0\nAda,,1\nDi Li,0,", []),
        (b",vertex,A1,A2\n0,Ada,1,\n1,Di Li,,0\n", []),
        (workbook(["vertex", "left", "right"], ["Ada", 1], ["Di Li", None, 0]), ["left", "right"]),
    ],
    ids=range(9),
)
def test_a_table_is_read_however_it_is_written(data, labels):
    assert read_bounds_table(data, NAMES)[:3] == ({"Ada": {0: 1}, "Di Li": {1: 0}}, 2, labels)


@pytest.mark.parametrize(
    ("text", "lists"),
    [
        ("Ada: light blue, red\nBo:red", {"Ada": ["light blue", "red"], "Bo": ["red"]}),
        (
            "Ada: red, blue #todo\nBo: red and blue.\nCy: “red”, or ‘blue’",
            {v: ["red", "blue"] for v in ("Ada", "Bo", "Cy")},
        ),
        ("0: ['red' 'sky blue']\n1: red", {"0": ["red", "sky blue"], "1": ["red"]}),
        ("0: red\tsky blue\n1: 1.0\t1.5\nv: [1.]", {"0": ["red", "sky blue"], "1": ["1", "1.5"], "v": ["1"]}),
        ("0: 1 2 3\n1: 3", {"0": ["1", "2", "3"], "1": ["3"]}),
        ("0: {1, 2},\n1: [2]\nv: {}", {"0": ["1", "2"], "1": ["2"], "v": []}),
        ("'Ada': ['red', 'blue'],\n\"Bo\": ['red']", {"Ada": ["red", "blue"], "Bo": ["red"]}),
        ("# colors\na:b: #f00; #00f  # a remark\n#1: #f00", {"a:b": ["#f00", "#00f"], "#1": ["#f00"]}),
    ],
)
def test_lists_are_read_however_they_are_written(text, lists):
    file = read_lists(text.encode(), NAMES)
    assert {v: [file.labels[part] for part in row] for v, row in file.bounds.items()} == lists


def test_a_color_that_latex_has_no_font_for_is_left_out_with_a_notice(with_file, tmp_path):
    _, _, err = with_file("--lists", LISTS.format("青"), "-o", path := tmp_path / "a.tex", command="export")
    assert "the legend leaves out “青”" in err
    assert "green" in path.read_text()
    assert "U+" not in path.read_text()


def test_the_abbreviations_of_the_older_options_still_work(run):
    assert run("partition", "-", "-p", "0,1", "--bound", "--ex") == run(
        "partition", "-", "-p", "0,1", "--bound-degree", "--exact"
    )
