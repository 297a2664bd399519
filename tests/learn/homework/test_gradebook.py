"""The gradebook comes back as it was, with one more column, in the shape that Canvas and Moodle import."""

import csv
import io

import pytest

from degpart import InvalidInput
from degpart.learn.homework.tables.columns import Columns
from degpart.learn.homework.tables.gradebook import gradebook_with

from .support import as_csv, as_workbook, homework_for, mark_table, right_answers
from .test_answer_tables import ADA, BO, HEADINGS, HOMEWORK

MARKS = mark_table([HEADINGS, ("Lee, Ada", *ADA), ("Kim, Bo", *BO[:2])], HOMEWORK)
HEADING = f"Homework [{HOMEWORK.settings.code}]"
CANVAS = [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz 1 (811)", "Current Score"],
    ["", "", "", "", "", "Manual Posting", ""],
    ["    Points Possible", "", "", "", "", "10.00", "(read only)"],
    ["Oh, Cy", "13", "0071236", "coh", "A", "", ""],
    ["Kim, Bo", "12", "", "bkim", "A and B", "EX", "0.00"],
    ["Lee-Park, Ada", "11", "71234", "alee", "A", "7.50", "75.00"],
    ["Wu, Di", "14", "0071237", "dwu", "B", "-1", ""],
    ["Student, Test", "99", "", "f3a1", "A", "", ""],
]
CANVAS_COLUMN = [HEADING, "", "5", "", "2", "5", "", ""]
MOODLE = [
    [
        "First name",
        "Last name",
        "ID number",
        "Institution",
        "Email address",
        "Quiz: One (Real)",
        "Last downloaded from this course",
    ],
    ["Ada", "Lee", "0071234", 'The "Old" Hall\nRoom 2', "ada@example.org", "-", "1700000000"],
    ["Bo", "Kim", "", " =1+1 é", "bo@example.org", "3,50", "1700000000"],
]


def with_totals(data, marks=MARKS, **chosen):
    return gradebook_with(marks, Columns.of_file(data, chosen), data)


def cells(data, separator=","):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=separator))


@pytest.mark.parametrize(
    ("rows", "column"), [(CANVAS, CANVAS_COLUMN), (MOODLE, [HEADING, "5", "2"])], ids=["Canvas", "Moodle"]
)
@pytest.mark.parametrize(
    ("separator", "encoding"),
    [(",", "utf-8"), (",", "utf-8-sig"), (";", "cp1252"), ("\t", "utf-16"), (",", "xlsx")],
)
def test_every_cell_stays_and_one_column_is_added(rows, column, separator, encoding):
    data = as_workbook(rows) if encoding == "xlsx" else as_csv(rows, separator, encoding)
    returned = cells(with_totals(data).csv, separator)
    assert returned == [[*row, cell] for row, cell in zip(rows, column, strict=True)]


@pytest.mark.parametrize("start", ["", "\ufeff"])
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_the_quotes_the_line_ends_and_the_byte_order_mark_stay(start, end):
    lines = [f'{start}"Name",Email,"Note"', '"Ada Lee", ada@example.org,""', "", "Kim Bo"]
    expected = [f"{lines[0]},{HEADING}", f"{lines[1]},5", "", f"{lines[3]},,,2"]
    assert with_totals(end.join(lines).encode()).csv == "".join(line + end for line in expected).encode()


def test_a_table_of_one_column_becomes_csv_with_its_commas_quoted():
    assert cells(with_totals(b"Student\nLee, Ada\n").csv) == [["Student", HEADING], ["Lee, Ada", "5"]]


def test_the_notes_name_the_rows_without_a_sheet_and_the_totals_without_a_row():
    assert with_totals(as_csv(row for row in CANVAS if row[0] != "Kim, Bo")).notes[1:] == [
        "Row 5, “Lee-Park, Ada”, was taken to be “Lee, Ada”.",
        "Left empty, since they match no one sheet: “Wu, Di”.",
        "These have a total, but no row could be matched to them: “Kim, Bo”.",
        f"Added the column “{HEADING}”, with 1 total.",
    ]


def test_a_namesake_without_a_sheet_does_not_get_the_total():
    rows = [("Name", "ID number"), ("Ada Lee", "555"), ("Ada Lee", "71234"), ("Bo Kim", "1"), ("Bo Kim", "2")]
    assert [row[-1] for row in cells(with_totals(as_csv(rows)).csv)[1:]] == ["", "5", "", ""]


def test_the_exact_name_wins_and_another_id_gets_a_note():
    book = with_totals(
        as_csv([("Name", "Email"), ("Bo Kim", ""), ("Kim, Bo", ""), ("Lee, Ada", "x@example.org")])
    )
    assert [row[-1] for row in cells(book.csv)[1:]] == ["", "2", "5"]
    assert "Row 4, “Lee, Ada”, was taken to be “Lee, Ada”, whose ID differs." in book.notes


def test_a_title_becomes_neither_a_formula_nor_the_number_of_an_assignment():
    homework = homework_for(["Ada"], task="run", title='=Week, "x" (3)')
    marks = mark_table([HEADINGS, ("Ada", *right_answers(homework.students[0]))], homework)
    heading = cells(with_totals(b"Name,ID\nAda,1\n", marks).csv)[0][-1]
    assert heading == f'\'=Week, "x" (3) [{homework.settings.code}]'


def test_a_wrong_gradebook_is_refused_and_its_column_can_be_chosen():
    with pytest.raises(InvalidInput, match=r"has a column .* already"):
        with_totals(with_totals(as_csv(CANVAS)).csv)
    data = b"Name,Nr\nGuest,71234\n"
    with pytest.raises(InvalidInput, match="No name in the gradebook’s column “Name” is in this class"):
        with_totals(data)
    assert cells(with_totals(data, student=["Nr"]).csv)[1] == ["Guest", "71234", "5"]
