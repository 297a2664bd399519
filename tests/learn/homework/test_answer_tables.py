"""Tables of answers are read as forms and course systems export them, and a wrong one is explained."""

import csv
import io

import pytest

from degpart import InvalidInput
from degpart.learn.homework.run.judging import STAGES
from degpart.learn.homework.tables.people import Person

from .support import STORED_FILE, grade, homework_for, homework_of_a_class, points, right_answers

PEOPLE = [
    Person("Lee, Ada", ("0071234", "ada@example.org"), ("SIS User ID", "Email")),
    Person("Kim, Bo", ("bo@example.org",), ("Email",)),
    Person("Oh, Cy", ("0071236",), ("SIS User ID",)),
]
HOMEWORK = homework_for(PEOPLE, task="run")
ADA, BO, CY = ANSWERS = [right_answers(student) for student in HOMEWORK.students]
HEADINGS = ("student", *STAGES)
FULL, NONE = (1,) * 5, (None,) * 5


def table(name_headings, question_headings, names=None):
    """Return rows with right answers. Of each question's headings, the one in capitals has the answer."""
    top = [*name_headings, *(heading.capitalize() for some in question_headings for heading in some)]
    rows = [top]
    for cells, answers in zip(names or [[person.name] for person in PEOPLE], ANSWERS, strict=True):
        pairs = zip(question_headings, answers, strict=True)
        rows.append(
            [*cells, *(answer if heading.isupper() else "1" for some, answer in pairs for heading in some)]
        )
    return rows


def numbered(*patterns):
    return [[pattern.format(number) for pattern in patterns] for number in range(1, 6)]


WORDED = [
    "END-BLOCK",
    "BFS LAYERS OF THE END-BLOCK",
    "SPECIAL NEIGHBOURHOOD",
    "YOUR ORDER",
    "THE PARTITION THAT THE ORDER GIVES",
]


@pytest.mark.parametrize(
    "rows",
    [
        table(["Name"], [[heading] for heading in WORDED]),
        table(["Name"], [[heading, f"Points - {heading}", f"Feedback - {heading}"] for heading in WORDED]),
        table(["Name"], [[heading, f"{heading} [Score]", f"{heading} [Feedback]"] for heading in WORDED]),
        table(["Name"], numbered("Punkte – task {}", "TASK {}")),
        table(["Name"], [[stage.upper(), f"Q{i} score", f"Answer {i}"] for i, stage in enumerate(STAGES, 1)]),
        table(["Name"], numbered("Question {}", "RESPONSE {} (TEXT)")),
        table(["Entry ID", "Name"], numbered("Q{}"), [["71236", person.name] for person in PEOPLE]),
        table(["Name"], numbered("Frage {}", "ANTWORT {}", "Richtige Antwort {}")),
        table(["Name"], numbered("Question {}", "RÉPONSE {}")),
        table(["Name"], numbered("Pregunta {}", "RESPUESTA {}")),
        table(["Name"], numbered("Question {} Score", "Question {} Weight", "QUESTION {} RESPONSE")),
        table(
            ["ID", "Email", "Name", "Name2"],
            numbered("TASK {}"),
            [[i, "anonymous", "", person.name] for i, person in enumerate(PEOPLE, 1)],
        ),
        table(
            ["Name", "ID number"],
            numbered("Q{}"),
            [["Ada Lee", "71234"], ["Kim, Bo", ""], ["Cy Oh", "71236.0"]],
        ),
        table(["ID number"], numbered("Q{}"), [["71234.0"], ["BO@example.org"], ['="0071236"']]),
    ],
    ids=range(14),
)
def test_each_export_gives_full_marks_and_no_remark(rows):
    marks, _, warnings = grade(rows, HOMEWORK)
    assert (points(marks), marks.remarks, warnings) == ([FULL] * 3, [], [])


def test_the_notes_name_the_columns_that_were_taken_and_the_first_names():
    assert grade(table(["Name"], numbered("Frage {}", "ANTWORT {}")), HOMEWORK).notes == [
        "Read 3 names from “Name”: “Lee, Ada”, “Kim, Bo”, “Oh, Cy”.",
        "Read the end-blocks from “Antwort 1”, the layers from “Antwort 2”, the neighborhoods from "
        "“Antwort 3”, the orders from “Antwort 4” and the partitions from “Antwort 5”.",
    ]


def test_the_marks_end_with_the_ids_under_the_rosters_headings_and_the_total():
    rows = [HEADINGS, ("Lee, Ada", *ADA), ("Kim, Bo", *BO[:3], "", "-")]
    top, *marks = csv.reader(io.StringIO(grade(rows, HOMEWORK).marks.csv().removeprefix("\ufeff")))
    assert top == [*HEADINGS, *(f"{stage}_feedback" for stage in STAGES), "SIS User ID", "Email", "total"]
    assert [row[-3:] for row in marks] == [
        ["0071234", "ada@example.org", "5"],
        ["", "bo@example.org", "3"],
        ["0071236", "", ""],
    ]


def test_a_homework_of_version_1_gives_the_marks_that_its_release_gave():
    def cells(text):
        return [row[:5] for row in csv.reader(io.StringIO(text.removeprefix("\ufeff")))]

    marks = grade(STORED_FILE.with_name("answers.csv").read_bytes()).marks
    assert cells(marks.csv()) == cells(STORED_FILE.with_name("marks.csv").read_text(encoding="utf-8"))
    assert marks.csv().splitlines()[0].endswith(",id,email,total")


@pytest.mark.parametrize("other", [ADA, ("",) * 5, ("-",) * 5])
def test_a_repeated_or_empty_row_does_not_keep_an_attempt_from_its_marks(other):
    for rows in ([ADA, other], [other, ADA, other]):
        marks = grade([HEADINGS, *(("Lee, Ada", *row) for row in rows)], HOMEWORK).marks
        assert points(marks)[0] == FULL
        assert not any("Ada" in remark for remark in marks.remarks)


def test_one_overlong_answer_loses_only_its_own_mark():
    marks = grade([HEADINGS, ("Lee, Ada", "1 " * 200_000, *ADA[1:]), ("Kim, Bo", *BO)], HOMEWORK).marks
    assert points(marks)[:2] == [(None, 1, 1, 1, 1), FULL]
    assert "more than 1,000 characters" in marks.remarks[0]


@pytest.mark.parametrize(
    ("name", "to_ada", "to_cy"),
    [
        ("Ada Le", "Not marked: row 2 could not be matched", "No answer was handed in."),
        ("Lee, Adda", "Not marked: row 2 could not be matched", "No answer was handed in."),
        ("", "but 1 row could not be matched.", "but 1 row could not be matched."),
    ],
)
def test_a_student_whose_row_may_be_unmatched_is_told_so(name, to_ada, to_cy):
    ada, _, cy = grade([HEADINGS, (name, *ADA), ("Kim, Bo", *BO)], HOMEWORK).marks.of_class
    assert (ada.total, to_ada in ada.marks[0].sentence, to_cy in cy.marks[0].sentence) == (None, True, True)


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ([HEADINGS], "Nobody could be marked: the table has no rows below its headings. No other column"),
        (
            table(["Name", "Wer"], numbered("Q{}"), [["Guest", person.name] for person in PEOPLE]),
            "Nobody could be marked: no row of “Name” names one student of this class. Try “Wer” for the "
            "students.",
        ),
        (
            table(["Name"], numbered("Question {}", "VASTAUS {}")),
            "Try “Vastaus 1” for the end-blocks, “Vastaus 2” for the layers, “Vastaus 3” for the "
            "neighborhoods, “Vastaus 4” for the orders and “Vastaus 5” for the partitions.",
        ),
        (
            table(["Name"], [["Q1"], ["layers", "BFS"], ["Q3"], ["Q4"], ["Q5"]]),
            "Nobody could be marked for the layers: no student has one readable answer in “Layers”. Try "
            "“Bfs”",
        ),
    ],
    ids=range(4),
)
def test_if_nobody_can_be_marked_the_warning_says_why_and_which_column_to_try(rows, warning):
    (given,) = grade(rows, HOMEWORK).warnings
    assert warning in given


def test_answers_that_stand_one_column_further_are_all_advised_to_move():
    rows = [("Name", *(f"Q{i}" for i in range(1, 7)))]
    rows += [(person.name, "yes", *answers) for person, answers in zip(PEOPLE, ANSWERS, strict=True)]
    assert (
        grade(rows, HOMEWORK)
        .warnings[0]
        .endswith(
            "Try “Q2” for the end-blocks, “Q3” for the layers, “Q4” for the neighborhoods, “Q5” for the "
            "orders and “Q6” for the partitions."
        )
    )


def test_a_column_that_counts_the_responses_is_not_advised():
    homework = homework_for([Person("Ada", ("1",))], task="run")
    (warning,) = grade([("ID", *HEADINGS), (1, "Guest", *ADA)], homework).warnings
    assert warning.endswith("No other column looks better.")


def test_one_student_with_another_sheet_is_named():
    (warning,) = grade([HEADINGS, ("Lee, Ada", *ADA), ("Kim, Bo", *BO), ("Oh, Cy", *ADA)], HOMEWORK).warnings
    assert warning.endswith("as if from another sheet: “Oh, Cy”.")


def test_a_column_that_is_not_found_is_refused_with_the_one_to_try():
    with pytest.raises(InvalidInput, match=r"Say which column has the students\. Try “Wer”\.$"):
        grade(
            table(["Zeit", "Wer"], numbered("Q{}"), [["12:00", person.name] for person in PEOPLE]), HOMEWORK
        )


@pytest.mark.parametrize("task", ["run", "find"])
def test_answers_to_another_homework_get_a_warning_and_poor_ones_to_this_one_do_not(task):
    homework, other = (homework_of_a_class("medium", 12, task=task, seed=seed) for seed in (0, 1))
    headings = ("student", *homework.settings.questions)
    (warning,) = grade(
        [headings, *((one.name, *right_answers(one)) for one in other.students)], homework
    ).warnings
    assert f"may belong to another homework. This one is “Homework”, code {homework.settings.code}" in warning

    def poor(student):
        G = student.task.graphs[-1].adjacency
        choice = f"0: {' '.join(list(G['0'])[:-1])}"
        return ("0: 1 2", "0 | 1", choice, "1 2", "1 | 2") if task == "run" else ("1 | 2", choice)

    assert not grade([headings, *((one.name, *poor(one)) for one in homework.students)], homework).warnings
