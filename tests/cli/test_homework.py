"""The commands homework and grade: their files, output and refusals."""

import csv
import errno
import io
import itertools
import json
import os
import shutil
import zipfile
from pathlib import Path

import networkx as nx
import pytest

from degpart.cli.parser import build_parser
from degpart.learn.homework.assignment import LEVELS
from degpart.learn.homework.folder import FILE_NAMES, homework_at

from ..learn.homework.support import STORED_FILE, as_csv, page_texts, right_answers

HEADINGS = ("student", "partition", "neighborhood")


def contents(folder):
    """Return the bytes of each of the folder's files, by name."""
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_homework_is_written_and_then_graded_with_marks_and_feedback(run, tmp_path):
    folder, feedback, saved = tmp_path / "new" / "week 3", tmp_path / "feedback.pdf", tmp_path / "marks.csv"
    status, out, err = run("homework", "-", "-o", folder, "--level", "easy", stdin=b"Ada\nBo\nCy\n")
    assert (status, out, set(contents(folder))) == (0, "", set(FILE_NAMES))
    assert "Read 3 names" in err
    ada, bo, _ = map(right_answers, homework_at(folder).students)
    answers = as_csv([HEADINGS, ("ADA", *ada), ("Bo", "0 | 1", bo[1]), ("Di", *ada)])
    status, out, err = run("grade", folder, "-", "-o", feedback, "-o", saved, stdin=answers)
    rows = list(csv.DictReader(io.StringIO(out)))
    assert [tuple(map(row.get, HEADINGS)) for row in rows] == [
        ("Ada", "1", "1"),
        ("Bo", "0", "1"),
        ("Cy", "", ""),
    ]
    assert status == 0
    assert all(words in err for words in ("“Di” is not in this class", "“Cy”: No answer", "3 right, 1 wrong"))
    assert list(csv.DictReader(saved.read_text(encoding="utf-8-sig").splitlines())) == rows
    assert rows[1]["partition_feedback"] in page_texts(feedback.read_bytes())[1]


def test_a_folder_with_homework_changes_only_with_add_or_overwrite(run, tmp_path):
    def students():
        return json.loads(contents(tmp_path)["homework.json"])["students"]

    run("homework", "--students", 2, "-o", tmp_path, "--seed", 5)
    before, first = contents(tmp_path), students()
    for options, cause in (
        ([], "holds homework already"),
        (["--add", "--seed", 6], "--add keeps all its settings"),
    ):
        status, _, err = run("homework", "--students", 3, "-o", tmp_path, *options)
        assert (status, cause in err, contents(tmp_path)) == (2, True, before)
    assert run("homework", "--students", 3, "-o", tmp_path, "--add")[0] == 0
    assert (students()[:2], len(page_texts(contents(tmp_path)["sheets.pdf"]))) == (first, 3)
    assert run("homework", "--students", 1, "-o", tmp_path, "--overwrite")[0] == 0
    assert len(students()) == 1


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("homework -o new", "either a roster, or --students"),
        ("homework --students 0 -o new", "1 to 1,000 students"),
        ("homework answers.csv --student-column who -o new", "no column “who”"),
        ("homework --students 1 -o answers.csv", "Cannot write to answers.csv"),
        ("homework --students 1 -o new --add", "Cannot read new"),
        ("grade . answers.csv", "with --partition-column."),
        ("grade . answers.csv -o answers.csv", "holds the answers or the homework"),
        ("grade . answers.csv -o key.pdf", "holds the answers or the homework"),
        ("grade . answers.csv -o marks.xlsx", "the marks as .csv. It cannot write “marks.xlsx”"),
        ("grade . answers.csv --gradebook key.pdf", "give one -o that ends in .csv"),
        ("grade . answers.csv --gradebook key.pdf -o a.csv -o b.csv", "give one -o that ends in .csv"),
        ("grade . - --gradebook answers.csv -o answers.csv", "is the gradebook that is read"),
        (
            "homework --students 1 -o new --case quasi_clique",
            "has no layers and no (z, X). Choose k_at_least_3",
        ),
        ("homework --students 1 -o new --case k9", "“k9” is unknown"),
        ("homework --students 1 -o new --task find --case k1_clique", "belong to --task run"),
        ("homework --students 1 -o new -p 0,1", "belong to --graph"),
        ("homework --students 1 -o new --graph nothing.txt", "Cannot read nothing.txt"),
        (f"homework --students 1 -o new --title {'x' * 81}", "at most 80 characters"),
        ("grade answers.csv answers.csv", "Cannot read homework.json"),
    ],
)
def test_a_refusal_names_the_cause_and_writes_nothing(run, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    shutil.copy(STORED_FILE, tmp_path)
    (tmp_path / "answers.csv").write_text("student,first task,second task\nAda,1,2\n")
    (tmp_path / "key.pdf").write_text("the key")
    before = contents(tmp_path)
    status, out, err = run(*arguments.split())
    assert (status, out, contents(tmp_path)) == (2, "", before)
    assert cause in err


@pytest.mark.parametrize("level", LEVELS)
def test_the_level_option_accepts_each_level(level):
    assert build_parser().parse_args(["homework", "-o", "new", "--level", level]).level == level


def test_a_run_goes_from_the_roster_back_into_the_gradebook(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book = [("Etunimi", "Sukunimi", "Nro", "Quiz"), ("Ada", "Lee", "0071", "-"), ("Bo", "Kim", "0072", "3")]
    Path("class.csv").write_bytes(as_csv(book))
    columns = "--student-column", "Etunimi", "--student-column", "Sukunimi", "--id-column", "Nro"
    status, _, err = run(
        "homework", "class.csv", *columns, "-o", "week", "--task", "run", "--title", "Week 3"
    )
    homework = homework_at(Path("week"))
    code = homework.settings.code
    assert status == 0
    assert "from “Etunimi” and “Sukunimi”: “Ada Lee”, “Bo Kim”. IDs from “Nro”." in err
    assert f"“Week 3”, code {code}" in err
    ada, bo = map(right_answers, homework.students)
    answers = as_csv(
        [
            ("ID number", "H", "layers", "neighborhood", "order", "partition"),
            ("71", *ada),
            ("Bo Kim", *bo[:4]),
        ]
    )
    options = "--end-block-column H --gradebook class.csv --gradebook-column Nro -o book.csv -o feedback.zip"
    status, out, err = run("grade", "week", "-", *options.split(), stdin=answers)
    assert (status, [(row["Nro"], row["total"]) for row in csv.DictReader(io.StringIO(out))]) == (
        0,
        [("0071", "5"), ("0072", "4")],
    )
    assert Path("book.csv").read_bytes() == as_csv(
        (*row, cell) for row, cell in zip(book, [f"Week 3 [{code}]", 5, 4], strict=True)
    )
    assert (
        len(zipfile.ZipFile("feedback.zip").namelist())
        == len(zipfile.ZipFile("week/sheets.zip").namelist())
        == 2
    )


def test_everyone_gets_the_lecturers_graph_with_its_p_and_the_v_of_the_case(run, tmp_path):
    (graph := tmp_path / "graph.txt").write_text(
        "".join(f"{u} {v}\n" for u, v in nx.circulant_graph(9, [1, 2]).edges)
    )
    options = "--graph", graph, "-p", "0,2", "--case", "k1_non_edge"
    assert run("homework", "--students", 2, "-o", tmp_path, *options)[0] == 0
    assert run("homework", "--students", 3, "-o", tmp_path, "--add")[0] == 0
    first, *others = (
        student["run"] for student in json.loads(contents(tmp_path)["homework.json"])["students"]
    )
    assert (first["p"], first["v"], others) == ([0, 2], 0, [first, first])
    assert nx.utils.edges_equal(
        nx.from_graph6_bytes(first["graph6"].encode()).edges, nx.circulant_graph(9, [1, 2]).edges
    )


@pytest.mark.parametrize("option", ["--overwrite", "--add"])
@pytest.mark.parametrize(("function", "calls"), [("fsync", 4), ("replace", 8)])
def test_a_failure_at_any_point_of_writing_leaves_the_folder_as_it_was(
    run, tmp_path, monkeypatch, option, function, calls
):
    run("homework", "--students", 1, "-o", tmp_path, "--task", "run")
    (tmp_path / "answers.csv").write_text("not ours")
    before = contents(tmp_path)
    owner = os if function == "fsync" else Path
    real = getattr(owner, function)
    for failing in range(calls):
        numbers = itertools.count()

        def sometimes_failing(*arguments, numbers=numbers, failing=failing):
            if next(numbers) == failing:
                raise OSError(errno.ENOSPC, "No space left on device")
            return real(*arguments)

        monkeypatch.setattr(owner, function, sometimes_failing)
        status, _, err = run("homework", "--students", 2, "-o", tmp_path, "--task", "run", option)
        assert (status, "No space left" in err, contents(tmp_path)) == (2, True, before)


def test_a_folder_in_the_place_of_the_key_leaves_the_old_sheets(run, tmp_path):
    run("homework", "--students", 1, "-o", tmp_path, "--task", "run")
    (tmp_path / "key.pdf").unlink()
    before = contents(tmp_path)
    (tmp_path / "key.pdf").mkdir()
    status, _, err = run("homework", "--students", 2, "-o", tmp_path, "--overwrite")
    (tmp_path / "key.pdf").rmdir()
    assert (status, "key.pdf: it is no plain file" in err, contents(tmp_path)) == (2, True, before)
