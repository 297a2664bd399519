"""Rosters are read as people type them, and in the shapes that course systems export."""

import pytest

from degpart import InvalidInput
from degpart.learn.homework.tables.columns import Columns
from degpart.learn.homework.tables.roster import roster_in

from .support import as_csv, as_workbook

NAMES = ["Ada Lee", "José Núñez", "Sid"]
MOODLE = [
    ("First name", "Last name", "ID number", "Email address", "Groups"),
    ("Ada", "Lee", "1001", "ada@example.org", "A, B"),
    ("José", "Núñez", "", "jose@example.org", ""),
    ("Sid", "", "n/a", "", "A"),
]


def roster(data, column=None):
    data = data.encode() if isinstance(data, str) else data
    return roster_in(Columns.of_file(data, {"student": [column]} if column else {}))


def names(data, column=None):
    return [person.name for person in roster(data, column).people]


@pytest.mark.parametrize(
    "data",
    [
        "Ada Lee\nJosé Núñez\nSid",
        "\ufeff Ada   Lee \r\n\r\nJosé\xa0Núñez\r\nSid\r\n",
        "```\nAda Lee\n---\nJosé Núñez\nSid\n```",
        "1. Ada Lee\n2. José Núñez\n3. Sid\n",
        "Graph theory\n\nName\nAda Lee\nJosé Núñez\nName\nSid\n",
        "sep=;\nMatrikelnummer;Name;Vorname\n1;Lee;Ada\n2;Núñez;José\n3;;Sid\n",
        "Nombre,Apellido 1,Apellido 2\nAda,Lee,\nJosé,,Núñez\nSid,,\n",
        "First Name,Name,SID\nAda,Ada Lee,1\nJosé,José Núñez,2\nSid,Sid,3\n",
        "OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#1,Lee,Ada,#\n#2,Núñez,José,#\n#3,,Sid,#\n",
        "Last Name,Preferred/First Name,MI,Andrew ID\nLee,Ada,B,alee\nNúñez,José,,jnunez\n,Sid,,sid\n",
        "student_family_name,student_given_name\nLee,Ada\nNúñez,José\n,Sid\n",
        "Legal First Name,Legal Last Name,Preferred Last Name\nAda,Lee,Lee\nJosé,Núñez,Núñez\nSid,,\n",
        "Name,Name2\n,Ada Lee\n,José Núñez\n,Sid\n",
        "Class list\nAda Lee\nJosé Núñez\nSid\n",
        "Seminar 4, autumn:\nAda Lee\nJosé Núñez\nSid\n",
        'Name,Role\nAda Lee,Student\nDi,Instructor\nEd,TA\nJosé Núñez,"Student, Tutor"\nSid,\nTotal,\n',
        "Name,ID,type,Roles\nAda Lee,1,,\nJosé Núñez,2,,\nDi,9,,Non-editing teacher\nSid,3,,\nTotal: 3 "
        "students\n",
        "Nr,Name\n1,Ada Lee\n2,José Núñez\n3,Sid\nTotal,3\n",
        "Name,ID\nAda Lee,0071234\nAda Lee,71234.0\nJosé Núñez,5\nSid,6\n",
        "Last Name,Preferred First Name,First Name\nLee,,Ada\nNúñez,Pepe,José\n,,Sid\n",
        "Name,Preferred First Name\nAda Lee,Addie\nJosé Núñez,Pepe\nSid,S\n",
        "Name,Role\nAda Lee,Project manager\nJosé Núñez,Student Teacher\nSid,\nDi,Trainer/in\n",
        "Learner Names\nAda Lee\nJosé Núñez\nSid\nTotal enrolled\n",
        as_csv(MOODLE),
        as_csv(MOODLE, ";", "cp1252"),
        as_csv(MOODLE, "\t", "utf-16"),
        as_csv([("Course", "Graph theory"), (), *MOODLE]),
        as_workbook([("Read me first",)], MOODLE),
        as_workbook([(None, name) for name in NAMES]),
    ],
    ids=range(29),
)
def test_each_form_of_roster_gives_the_same_names(data):
    assert names(data) == NAMES


@pytest.mark.parametrize("heading", ["Teilnehmer", "Osoba", "uczestnicy_kursu"])
def test_an_unknown_heading_above_one_column_is_no_student(heading):
    read = roster(f"{heading}\nAda Lee\nBo Kim\n")
    assert [person.name for person in read.people] == ["Ada Lee", "Bo Kim"]
    assert read.notes[1].startswith(f"“{heading}” was taken as a heading.")


@pytest.mark.parametrize(
    "listed",
    [
        ["Ada", "Bo", "Cy"],
        ["Ada", "Bo", "Cy Oh"],
        ["王芳", "Ada Lee", "Bo Kim"],
        ["Student 1", "Student 2"],
        ["Franz List", "Bo Kim"],
        ["Cher", "Bo Kim"],
    ],
)
def test_a_first_name_that_is_like_the_others_is_no_heading(listed):
    assert names("\n".join(listed)) == listed


@pytest.mark.parametrize("heading", ["ID", "NetID", "Andrew ID", "Library ID", "Adresse de courriel"])
@pytest.mark.parametrize("no_name", ["", '", "', "-"])
def test_a_row_with_an_id_and_no_name_gets_a_sheet_under_the_id(heading, no_name):
    assert names(f"Name,{heading}\nAda,a17\n{no_name},b23\n") == ["Ada", "b23"]


def test_ids_that_a_spreadsheet_has_rounded_are_not_used():
    read = roster("Name,ID\nAda,2.02601E+11\nAda,2.02601E+11\n")
    assert read.people == [("Ada", (), ())] * 2
    assert "were rounded by a spreadsheet" in read.notes[1]


def test_an_id_that_the_class_shares_is_not_taken():
    assert roster("Name,Course ID,Program ID,Net ID\nAda,7,1,a\nBo,7,1,b\n").people[0].ids == ("a",)


def test_the_first_note_names_the_columns_and_the_first_names():
    rows = [MOODLE[0][:3], *((given, "Lee", number) for number, given in enumerate("ABCDEF", 1))]
    assert roster(as_csv(rows)).notes == [
        "Read 6 names from “First name” and “Last name”: “A Lee”, “B Lee”, “C Lee”, …, “F Lee”. "
        "IDs from “ID number”."
    ]


def test_a_students_ids_are_kept_but_not_placeholders():
    ids = [person.ids for person in roster(as_csv(MOODLE)).people]
    assert ids == [("1001", "ada@example.org"), ("jose@example.org",), ()]


@pytest.mark.parametrize("heading", ["", "Student\n"])
def test_a_list_with_the_surname_first_is_not_split_at_its_commas(heading):
    assert names(f'{heading}Lee, Ada\nStudent, Test\n"Kim, Bo"\nOh, Cy\n') == [
        "Lee, Ada",
        "Kim, Bo",
        "Oh, Cy",
    ]


def test_rows_that_are_no_students_are_skipped_with_a_note():
    read = roster(
        'Student,ID,Section\n,,Manual Posting\n    Points Possible,,\n"Lee, Ada",4711,A\n"Lee, Ada",4711,B\n'
        '"Lee, Ada",4712,A\n"Student, Test",1,A\n'
    )
    assert [person[:2] for person in read.people] == [("Lee, Ada", ("4711",)), ("Lee, Ada", ("4712",))]
    assert [note[:5] for note in read.notes[1:]] == ["Row 2", "Row 3", "Row 5", "Row 7"]


def test_skipped_sheets_skipped_titles_and_missing_ids_get_a_note():
    notes = roster(as_workbook([("Autumn",), *MOODLE], [("Name",), ("Di",)])).notes
    assert notes[1:] == [
        "Passed over 1 row above the headings, from “Autumn” on.",
        "Only “Sheet 1” was read, and not “Sheet 2”.",
        "Taken as students, but unlike most they have no ID: “Sid”.",
    ]


def test_a_column_can_be_named_and_ids_replace_missing_names():
    assert names("Nr;Osoba\n1;Ada\n2;Bo\n", " osoba") == ["Ada", "Bo"]
    assert names("Username,Group\nalee,1\nbkim,2\n") == ["alee", "bkim"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("\n\n", "The file is empty"),
        ("Name\n", "these are 0"),
        ("Nr;Osoba\n1;Ada\n", "The first row is “Nr”, “Osoba”. Add a row of headings, or"),
        ("Name,ID,,Name,ID\nAda,1,,Cy,3\n", "more than one column “Name”"),
        ("Ada, Bo, Cy", "no list with a name on each line"),
        ("Name,Email\nLee, Ada,ada@example.org\n", "Row 2 has more cells"),
        ('Name,Email\nAda,a\n"Bo,b\nCy,c\n', "Line 3: a cell opens with a quotation mark"),
        ("A" * 201, "at most 200 characters"),
        ("A" * 200_000, "at most 200 characters"),
        ("Ada\n" * 1001, "1 to 1,000 students"),
        ("Ada\n" * 10_001, "more than 10,000 rows"),
        (b"\xd0\xcf\x11\xe0", "save it as .xlsx or CSV"),
        (as_workbook(MOODLE)[:900], "damaged"),
    ],
    ids=range(13),
)
def test_a_bad_roster_is_refused_with_its_cause(data, cause):
    with pytest.raises(InvalidInput, match=cause):
        roster(data)
