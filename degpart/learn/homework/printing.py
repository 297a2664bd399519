"""The pages of a class as a PDF, on A4."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from ...export.figure import Figure
from ...export.substitute_names import substitute_names_for, substitution_notice
from ...export.typesetting.font_set import font_set_for
from ...export.typesetting.pdf_writer import PdfWriter
from ...picture.palette import PALETTES
from ...picture.typography import one_line, text_size
from . import pages
from .assignment import Homework
from .marking import Marks
from .pages import Page, Section
from .setting import OnProgress

T = TypeVar("T")
WIDTH, HEIGHT = 595, 842
LEFT, TOP, RIGHT, BOTTOM = 48, 36, 547, 806
NAME_SIZE, TITLE_SIZE, TEXT_SIZE, SMALL_SIZE = 18, 13, 10.5, 9
PICTURE_SCALE, MAX_NAME_LENGTH = 0.55, 120
BLACK_AND_WHITE = PALETTES["light"] | dict.fromkeys(("ink", "edge", "muted", "faded", "focus"), "#000000")


class Document(NamedTuple):
    pdf: bytes
    notice: str
    """Of the names that the fonts lack, if any."""


def sheets_pdf(homework: Homework, progress: OnProgress) -> Document:
    names = [student.name for student in homework.students]
    made = _pages_with_progress(pages.sheet_page, homework.students, "sheet", progress)
    return _print_pages("Homework", names, made, BLACK_AND_WHITE)


def key_pdf(homework: Homework, progress: OnProgress) -> Document:
    names = [student.name for student in homework.students]
    return _print_pages(
        "Key", names, _pages_with_progress(pages.solution_page, homework.students, "solution", progress)
    )


def feedback(marks: Marks, progress: OnProgress) -> Document:
    names = [own.student.name for own in marks.of_class]
    typed = [mark.typed for own in marks.of_class for mark in own.marks]
    made = _pages_with_progress(pages.feedback_page, marks.of_class, "feedback", progress)
    return _print_pages("Feedback", names, made, other_texts=typed)


def _pages_with_progress(
    make: Callable[[T], Page], sources: Sequence[T], noun: str, progress: OnProgress
) -> Iterable[Page]:
    for number, source in enumerate(sources, 1):
        progress(noun, number, len(sources))
        yield make(source)


def _print_pages(
    title: str,
    names: Sequence[str],
    made: Iterable[Page],
    palette: dict[str, str] = PALETTES["light"],
    other_texts: Sequence[str] = (),
) -> Document:
    fonts = font_set_for([*names, *other_texts])
    writer, substitutes = (
        PdfWriter(palette, fonts, f"Degenerate partitions: {title.lower()}"),
        substitute_names_for(names, fonts.can_draw),
    )
    for number, page in enumerate(made, 1):
        writer.open_page(WIDTH, HEIGHT)
        writer.add_bookmark(page.name)
        if page.name in substitutes:
            writer.attach_note(page.name, (LEFT - 30, TOP + 12, LEFT - 8, TOP + 34))
        line = filter(None, (title, "Degenerate partitions", f"Sheet {number}", page.above_the_name))
        top = _draw_heading(writer, " · ".join(line), substitutes.get(page.name, page.name))
        for section in page.sections:
            top = _draw_section(writer, section, top + 12)
        writer.close_page()
    return Document(writer.finish(), substitution_notice(substitutes))


def _draw_paragraph(
    writer: PdfWriter, text: str, top: float, size: float, color: str = "ink", bold: bool = False
) -> float:
    return writer.draw_paragraph(text, (LEFT, top, RIGHT, BOTTOM), size, color, bold)


def _draw_heading(writer: PdfWriter, title: str, name: str) -> float:
    size = max(SMALL_SIZE, min(NAME_SIZE, (RIGHT - LEFT) / max(1, text_size(name, 1)[0])))
    top = _draw_paragraph(writer, title, TOP, SMALL_SIZE, "muted")
    top = _draw_paragraph(writer, one_line(name, MAX_NAME_LENGTH), top, size, bold=True)
    writer.draw_horizontal_line(LEFT, RIGHT, top + 3, "faded")
    return top + 3


def _draw_section(writer: PdfWriter, section: Section, top: float) -> float:
    top = _draw_paragraph(writer, section.title, top, TITLE_SIZE, bold=True) + 2
    for text in section.paragraphs:
        top = _draw_paragraph(writer, text, top, TEXT_SIZE) + 1
    if section.figure:
        top = _draw_picture(writer, section.figure, top)
    if section.small_print:
        top = _draw_paragraph(writer, section.small_print, top, SMALL_SIZE, "muted") + 4
    if section.answer_prompt:
        top = _draw_paragraph(writer, section.answer_prompt, top, TEXT_SIZE) + 8
        top = _draw_paragraph(writer, "Answer:", top, TEXT_SIZE, bold=True)
        writer.draw_horizontal_line(LEFT + 44, RIGHT, top, "faded")
    return top


def _draw_picture(writer: PdfWriter, figure: Figure, top: float) -> float:
    left, upper, right, lower = (PICTURE_SCALE * side for side in figure.box)
    writer.draw_figure(figure, (WIDTH - (right - left)) / 2, top, PICTURE_SCALE)
    return top + lower - upper
