"""The commands homework and grade: their files, output and refusals."""

import csv
import io
import json
import shutil

import pytest

from degpart.cli.parser import build_parser
from degpart.learn.homework.find.levels import LEVELS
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
    for options, cause in (([], "holds homework already"), (["--add", "--seed", 6], "--add keeps both")):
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
        ("grade . answers.csv -o marks.xlsx", "as .pdf or the marks as .csv"),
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
