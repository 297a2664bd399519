"""Lay out a page for each student of a class, and write the pages as one PDF on A4.

Lengths and font sizes are in points. Each `_draw` function starts at a y from the top of the page, and
returns the y at which it ends.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from ...export.figure import Figure
from ...export.substitute_names import substitute_names_for, substitution_notice
from ...export.typesetting.font_set import font_set_for
from ...export.typesetting.pdf_writer import PdfWriter
from ...picture.palette import PALETTES
from ...picture.typography import one_line, text_size
from .assignment import Homework
from .find import pages
from .find.pages import Page, Section
from .marking import ClassMarks
from .task_generation import OnProgress

T = TypeVar("T")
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
BLACK_AND_WHITE = PALETTES["light"] | dict.fromkeys(("ink", "edge", "muted", "faded", "focus"), "#000000")


class Document(NamedTuple):
    """A PDF with a page for each student."""

    pdf: bytes
    notice: str
    """A sentence on the names that had to be printed as numbers, or "" if none had."""


def sheets_pdf(homework: Homework, progress: OnProgress) -> Document:
    """Print the tasks, in black and white."""
    names = [student.name for student in homework.students]
    class_pages = _pages_with_progress(pages.sheet_page, homework.students, "sheet", progress)
    return _print_pages("Homework", names, class_pages, BLACK_AND_WHITE)


def key_pdf(homework: Homework, progress: OnProgress) -> Document:
    """Print a solution to each student's tasks."""
    names = [student.name for student in homework.students]
    return _print_pages(
        "Key", names, _pages_with_progress(pages.solution_page, homework.students, "solution", progress)
    )


def feedback_pdf(marks: ClassMarks, progress: OnProgress) -> Document:
    """Print each student's marks, with the reasons."""
    names = [entry.student.name for entry in marks.of_class]
    typed = [mark.typed for entry in marks.of_class for mark in entry.marks]
    class_pages = _pages_with_progress(pages.feedback_page, marks.of_class, "feedback", progress)
    return _print_pages("Feedback", names, class_pages, other_texts=typed)


def _pages_with_progress(
    make_page: Callable[[T], Page], sources: Sequence[T], noun: str, progress: OnProgress
) -> Iterable[Page]:
    """Yield the page made from each source, and report each one before it is made."""
    for number, source in enumerate(sources, 1):
        progress(noun, number, len(sources))
        yield make_page(source)


def _print_pages(
    title: str,
    names: Sequence[str],
    class_pages: Iterable[Page],
    palette: dict[str, str] = PALETTES["light"],
    other_texts: Sequence[str] = (),
) -> Document:
    """Write the PDF. The fonts are chosen for the `names` and the `other_texts` that students have typed."""
    fonts = font_set_for([*names, *other_texts])
    writer = PdfWriter(palette, fonts, f"Degenerate partitions: {title.lower()}")
    substitutes = substitute_names_for(names, fonts.can_draw)
    for number, page in enumerate(class_pages, 1):
        writer.open_page(WIDTH, HEIGHT)
        writer.add_bookmark(page.name)
        if page.name in substitutes:
            writer.attach_note(page.name, NOTE_ICON_BOX)
        small_line = filter(None, (title, "Degenerate partitions", f"Sheet {number}", page.above_the_name))
        top = _draw_heading(writer, " · ".join(small_line), substitutes.get(page.name, page.name))
        for section in page.sections:
            top = _draw_section(writer, section, top + GAP_ABOVE_SECTION)
        writer.close_page()
    return Document(writer.finish(), substitution_notice(substitutes))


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
    """Draw the figure, centered between the sides of the page."""
    left, upper, right, lower = (PICTURE_SCALE * side for side in figure.box)
    writer.draw_figure(figure, (WIDTH - (right - left)) / 2, top, PICTURE_SCALE)
    return top + lower - upper
