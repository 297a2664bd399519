"""Lay out a page for each student of a class on A4, and write the pages as one PDF or as a PDF each.

Lengths and font sizes are in points. Each `_draw` function starts at a y from the top of the page, and
returns the y at which it ends.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ...export.figure import Figure
from ...export.substitute_names import substitute_names_for, substitution_notice
from ...export.typesetting.font_set import font_set_for
from ...export.typesetting.pdf_writer import PdfWriter
from ...picture.palette import PALETTES
from ...picture.typography import one_line, text_size
from .assignment import Homework, Settings, Student
from .marking import ClassMarks, StudentMarks
from .page import Page, Section
from .task_generation import OnProgress

WIDTH, HEIGHT = 595, 842
LEFT, TOP, RIGHT, BOTTOM = 48, 36, 547, 806
"""The edges of the area that is printed on."""
NOTE_ICON_BOX = (LEFT - 30, TOP + 12, LEFT - 8, TOP + 34)
"""In the margin beside a name that is printed as a number, a pop-up note gives the real name."""
NAME_SIZE, TITLE_SIZE, TEXT_SIZE, SMALL_SIZE = 18, 13, 10.5, 9
GAP_ABOVE_RULE, GAP_ABOVE_SECTION = 3, 12
GAP_BELOW_TITLE, GAP_BELOW_PARAGRAPH, GAP_BELOW_SMALL_PRINT, GAP_BELOW_PROMPT = 2, 1, 4, 8

ANSWER_LINE_INDENT = 44
PICTURE_SCALE = 0.55
MAX_NAME_LENGTH = 120
"""A longer name is cut short."""
MAX_LENGTH_IN_A_FILE_NAME = 50
_WORD_OF_A_FILE_NAME = re.compile(r"""[^\s\x00-\x1f<>:"/\\|?*.,]+""")
"""Anything but the signs that some system forbids in the name of a file, and punctuation."""
BLACK_AND_WHITE = PALETTES["light"] | dict.fromkeys(("ink", "edge", "muted", "faded", "focus"), "#000000")


class Printout(NamedTuple):
    """A page for each student."""

    pdf: bytes
    """All pages in one PDF."""
    singly: bytes
    """A zip with a PDF for each student, if that was asked for."""
    notice: str
    """A sentence on the names that had to be printed as numbers, or "" if none had."""


def sheets(homework: Homework, progress: OnProgress) -> Printout:
    """Print the tasks, in black and white."""
    pages = (Page(task.sheet(), "Hand in your answers under this name:") for _, _, task in homework.students)
    return _Printer("sheet", homework.settings, homework.students).print(pages, progress, singly=True)


def key(homework: Homework, progress: OnProgress) -> Printout:
    """Print a solution to each student's task."""
    pages = (Page(student.task.key()) for student in homework.students)
    return _Printer("key", homework.settings, homework.students).print(pages, progress, singly=False)


def feedback(marks: ClassMarks, progress: OnProgress, singly: bool) -> Printout:
    """Print each student's marks, with the reasons."""
    students = [entry.student for entry in marks.of_class]
    typed = [mark.typed for entry in marks.of_class for mark in entry.marks]
    printer = _Printer("feedback", marks.settings, students, typed)
    return printer.print(map(_feedback_page, marks.of_class), progress, singly)


def _feedback_page(entry: StudentMarks) -> Page:
    total = "Not marked" if entry.total is None else f"Total: {entry.total} of {len(entry.marks)}"
    return Page(entry.student.task.feedback(entry.marks), total)


class _Printer:
    """Prints pages of one kind: "sheet", "key" or "feedback". Its fonts also serve what students `typed`."""

    def __init__(
        self, kind: str, settings: Settings, students: Sequence[Student], typed: Sequence[str] = ()
    ) -> None:
        self.kind = kind
        self.settings = settings
        self.names = [student.name for student in students]
        self.fonts = font_set_for([settings.name, *self.names, *typed])
        self.substitutes = substitute_names_for(self.names, self.fonts.can_draw)

    def print(self, pages: Iterable[Page], progress: OnProgress, singly: bool) -> Printout:
        together = self._new_writer()
        single_files = {}
        for number, page in enumerate(pages, 1):
            progress(self.kind, number, len(self.names))
            self._draw_page(together, page, number)
            if singly:
                self._draw_page(alone := self._new_writer(), page, number)
                single_files[self._file_name(number)] = alone.finish()
        return Printout(together.finish(), zipped(single_files), substitution_notice(self.substitutes))

    def _new_writer(self) -> PdfWriter:
        palette = BLACK_AND_WHITE if self.kind == "sheet" else PALETTES["light"]
        return PdfWriter(palette, self.fonts, f"{self.settings.name}: {self.kind}")

    def _file_name(self, number: int) -> str:
        """Return a name such as "007 Ada Lee - feedback KQFT.pdf"."""
        name = " ".join(_WORD_OF_A_FILE_NAME.findall(self.names[number - 1]))[:MAX_LENGTH_IN_A_FILE_NAME]
        return f"{number:03} {name} - {self.kind} {self.settings.code}.pdf"

    def _draw_page(self, writer: PdfWriter, page: Page, number: int) -> None:
        name = self.names[number - 1]
        writer.open_page(WIDTH, HEIGHT)
        writer.add_bookmark(name)
        if name in self.substitutes:
            writer.attach_note(name, NOTE_ICON_BOX)
        which = f"Sheet {number}" if self.kind == "sheet" else f"{self.kind.capitalize()} for sheet {number}"
        small_line = (self.settings.name, f"Code {self.settings.code}", which, page.above_the_name)
        top = _draw_heading(writer, " · ".join(filter(None, small_line)), self.substitutes.get(name, name))
        for section in page.sections:
            top = _draw_section(writer, section, top + GAP_ABOVE_SECTION)
        writer.close_page()


def zipped(files: Mapping[str, bytes]) -> bytes:
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def _draw_paragraph(
    writer: PdfWriter, text: str, top: float, size: float, color: str = "ink", bold: bool = False
) -> float:
    return writer.draw_paragraph(text, (LEFT, top, RIGHT, BOTTOM), size, color, bold)


def _draw_heading(writer: PdfWriter, title: str, name: str) -> float:
    """Draw a small line, the student's name as large as it fits, and a rule below."""
    width_at_size_1, _ = text_size(name, 1)
    size = max(SMALL_SIZE, min(NAME_SIZE, (RIGHT - LEFT) / max(1, width_at_size_1)))
    top = _draw_paragraph(writer, title, TOP, SMALL_SIZE, "muted")
    top = _draw_paragraph(writer, one_line(name, MAX_NAME_LENGTH), top, size, bold=True)
    writer.draw_horizontal_line(LEFT, RIGHT, top + GAP_ABOVE_RULE, "faded")
    return top + GAP_ABOVE_RULE


def _draw_section(writer: PdfWriter, section: Section, top: float) -> float:
    if section.title:
        top = _draw_paragraph(writer, section.title, top, TITLE_SIZE, bold=True) + GAP_BELOW_TITLE
    for text in section.paragraphs:
        top = _draw_paragraph(writer, text, top, TEXT_SIZE) + GAP_BELOW_PARAGRAPH
    if section.figure:
        top = _draw_picture(writer, section.figure, top)
    if section.small_print:
        top = _draw_paragraph(writer, section.small_print, top, SMALL_SIZE, "muted") + GAP_BELOW_SMALL_PRINT
    if section.answer_prompt:
        top = _draw_paragraph(writer, section.answer_prompt, top, TEXT_SIZE) + GAP_BELOW_PROMPT
        top = _draw_paragraph(writer, "Answer:", top, TEXT_SIZE, bold=True)
        writer.draw_horizontal_line(LEFT + ANSWER_LINE_INDENT, RIGHT, top, "faded")
    return top


def _draw_picture(writer: PdfWriter, figure: Figure, top: float) -> float:
    """Draw the figure, centered between the sides of the page, and smaller if it would run off its foot."""
    width, height = figure.size
    scale = min(PICTURE_SCALE, (BOTTOM - top) / height)
    writer.draw_figure(figure, (WIDTH - scale * width) / 2, top, scale)
    return top + scale * height
