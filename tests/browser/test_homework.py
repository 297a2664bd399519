"""The lecturer's dialog on the Practice page."""

import io
import zipfile

from playwright.sync_api import expect

from degpart.learn.homework.assignment import Settings
from degpart.learn.homework.homework_json import homework_in

from ..learn.homework.support import as_csv, page_texts, right_answers
from .driving import button, download, press, settled

SAVE = "Save: sheets, key and homework.json"
MARKUP = "<img src=x> **Bo** :red[x]"


def upload_as(page, label, data):
    field = page.get_by_test_id("stFileUploader").filter(has_text=label).locator("input[type=file]")
    field.set_input_files({"name": "file", "mimeType": "text/plain", "buffer": data})


def test_homework_is_set_answered_and_marked_in_the_dialog(visit):
    page = visit("/practice")
    page.get_by_role("button", name="Homework").click()
    dialog = page.get_by_role("dialog")
    upload_as(page, "Roster", f"Ada\n{MARKUP}\n".encode())
    expect(dialog).to_contain_text(f"Read 2 names: “Ada”, “{MARKUP}”.")
    dialog.get_by_role("textbox", name="Title").fill("Week 3")
    dialog.get_by_role("textbox", name="Title").press("Enter")
    settled(page)
    press(page, "Make the sheets")
    expect(button(page, SAVE)).to_be_visible()
    page.mouse.click(5, 400)
    expect(dialog).to_have_count(0)
    page.get_by_role("button", name="Homework").click()
    expect(dialog).to_contain_text("Read 2 names")
    with page.expect_download() as saved:
        button(page, SAVE).click()
    first = saved.value.path().read_bytes()
    code = homework_in(first).settings.code
    assert saved.value.suggested_filename == f"week-3-{code}.zip"
    assert len(page_texts(zipfile.ZipFile(io.BytesIO(first)).read("sheets.pdf"))) == 2

    upload_as(page, "Roster", b"Late\n")
    expect(dialog).to_contain_text("Read 1 name")
    upload_as(page, "late students", first)
    expect(dialog.get_by_text("Seed")).to_have_count(0)
    press(page, "Make the sheets")
    ada, bo, _ = students = homework_in(both := download(page, SAVE)).students
    assert students[:2] == homework_in(first).students

    page.get_by_role("tab", name="Mark").click()
    upload_as(page, "or its homework.json", both)
    headings = ("student", "end_block", "layers", "neighborhood", "order", "A")
    upload_as(
        page, "Answers", as_csv([headings, ("ada", *right_answers(ada)), (MARKUP, "99: all", "<b>none</b>")])
    )
    expect(dialog).to_contain_text("Say which column has the partitions. Try “A”.")
    page.get_by_role("combobox", name="Partitions").click()
    page.get_by_role("option", name="A", exact=True).click()
    expect(dialog).to_contain_text("5 right, 1 wrong, 9 not marked")
    expect(dialog.locator(".remarks.warning")).to_contain_text("“<b>none</b>” was not understood")
    expect(dialog.locator(".marks tbody th")).to_have_text(["Ada", bo.name, "Late"])
    assert b"\r\nAda,1,1,1,1,1," in download(page, "Save: marks (CSV)")
    press(page, "Draw the feedback")
    assert "has no vertex 99" in page_texts(download(page, "Save: feedback (PDF)"))[1]
    singly = download(page, "Save: a PDF for each student (zip)")
    assert len(zipfile.ZipFile(io.BytesIO(singly)).namelist()) == 3
    upload_as(page, "the gradebook that it exports", b"Name,Quiz\nLate,1\nAda,-\n")
    book = download(page, "Save: gradebook with the totals (CSV)")
    assert book.decode() == f"Name,Quiz,Week 3 [{code}]\nLate,1,\nAda,-,5\n"
    page.keyboard.press("Escape")
    press(page, "Hint")
    expect(button(page, "Next hint")).to_be_visible()
    expect(dialog).to_have_count(0)


def test_other_columns_of_the_roster_the_other_task_and_the_current_graph_can_be_chosen(visit):
    page = visit("/practice")
    page.get_by_role("button", name="Homework").click()
    dialog = page.get_by_role("dialog")
    upload_as(page, "Roster", b"Etunimi,Last name,ID\nAda,Lee,1001\n")
    expect(dialog).to_contain_text("Read 1 name from “Last name”: “Lee”. IDs from “ID”.")
    page.get_by_role("combobox", name="Names in the roster").click()
    page.get_by_role("option", name="Etunimi").click()
    dialog.get_by_text("practice and no exam").click()
    expect(dialog).to_contain_text("“Lee Ada”")
    dialog.get_by_text("The current graph for everyone").click()
    expect(dialog).to_contain_text("Everyone gets")
    press(page, "Make the sheets")
    assert homework_in(download(page, SAVE)).settings.for_all
    dialog.get_by_text("Find any partition and neighborhood").click()
    expect(dialog).not_to_contain_text("Everyone gets")
    press(page, "Make the sheets")
    assert homework_in(download(page, SAVE)).settings == Settings("find")


def test_the_dialog_stays_on_screen_through_its_actions_and_a_reload_keeps_them(visit):
    page = visit("/practice")
    page.get_by_role("button", name="Homework").click()
    dialog = page.get_by_role("dialog")
    seed = dialog.get_by_role("spinbutton", name="Seed")
    first_element = seed.element_handle()
    seed.fill("77")
    seed.press("Enter")
    upload_as(page, "Roster", b"Ada\n")
    expect(dialog).to_contain_text("Read 1 name")
    assert first_element.evaluate("(field) => field === document.activeElement")

    settled(page)
    page.reload()
    expect(dialog).to_contain_text("Read 1 name")
    expect(seed).to_have_value("77")
