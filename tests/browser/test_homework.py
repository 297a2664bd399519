"""The lecturer's dialog on the Practice page."""

import io
import zipfile

from playwright.sync_api import expect

from degpart.learn.homework.assignment import homework_in

from ..learn.homework.support import as_csv, page_texts, right_answers
from .driving import button, download, press, settled

MARKUP = "<img src=x> **Bo** :red[x]"


def upload_as(page, label, data):
    field = page.get_by_test_id("stFileUploader").filter(has_text=label).locator("input[type=file]")
    field.set_input_files({"name": "file", "mimeType": "text/plain", "buffer": data})


def test_homework_is_set_answered_and_marked_in_the_dialog(visit):
    page = visit("/practice")
    page.get_by_role("button", name="Homework").click()
    dialog = page.get_by_role("dialog")
    upload_as(page, "Roster", f"Ada\n{MARKUP}\n".encode())
    expect(dialog).to_contain_text(f"Read 2 names, from “Ada” to “{MARKUP}”.")
    press(page, "Make the sheets")
    expect(button(page, "Save: sheets, key and homework.json")).to_be_visible()
    page.mouse.click(5, 400)
    expect(dialog).to_have_count(0)
    page.get_by_role("button", name="Homework").click()
    expect(dialog).to_contain_text("Read 2 names")
    first = download(page, "Save: sheets, key and homework.json")
    assert len(page_texts(zipfile.ZipFile(io.BytesIO(first)).read("sheets.pdf"))) == 2

    upload_as(page, "Roster", b"Late\n")
    expect(dialog).to_contain_text("Read 1 name")
    upload_as(page, "late students", first)
    expect(dialog.get_by_text("Seed")).to_have_count(0)
    press(page, "Make the sheets")
    ada, bo, _ = students = homework_in(
        both := download(page, "Save: sheets, key and homework.json")
    ).students
    assert students[:2] == homework_in(first).students

    page.get_by_role("tab", name="Mark").click()
    upload_as(page, "or its homework.json", both)
    rows = [("student", "A", "neighborhood"), ("ada", *right_answers(ada)), (MARKUP, "0 | 1", "<b>none</b>")]
    upload_as(page, "Answers", as_csv(rows))
    expect(dialog).to_contain_text("Say which column has the partitions")
    page.get_by_role("combobox", name="Partitions in column").click()
    page.get_by_role("option", name="A", exact=True).click()
    expect(dialog).to_contain_text("2 right, 1 wrong, 3 not marked")
    expect(dialog.locator(".remarks.warning")).to_contain_text("“<b>none</b>” was not understood")
    expect(dialog.locator(".marks tbody th")).to_have_text(["Ada", bo.name, "Late"])
    assert b"\r\nAda,1,1," in download(page, "Save: marks (CSV)")
    press(page, "Draw the feedback")
    assert "are in no part" in page_texts(download(page, "Save: feedback (PDF)"))[1]

    page.keyboard.press("Escape")
    press(page, "Hint")
    expect(button(page, "Next hint")).to_be_visible()
    expect(dialog).to_have_count(0)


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
