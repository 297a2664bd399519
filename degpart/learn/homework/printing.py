"""The pages of a class as a PDF, on A4."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from ...export.figure import Figure
from ...export.substitute_names import notice_of, stand_ins_for
from ...export.typesetting.font_set import type_case_for
from ...export.typesetting.pdf_writer import Pen
from ...picture.palette import PALETTES
from ...picture.typography import one_line, text_size
from . import pages
from .assignment import Homework
from .marking import Marks
from .pages import Page, Section
from .setting import Progress

T = TypeVar("T")
WIDTH, HEIGHT = 595, 842
LEFT, TOP, RIGHT, BOTTOM = 48, 36, 547, 806
NAME_SIZE, TITLE_SIZE, TEXT_SIZE, SMALL_SIZE = 18, 13, 10.5, 9
PICTURE_SCALE, LONGEST_SHOWN = 0.55, 120
BLACK_AND_WHITE = PALETTES["light"] | dict.fromkeys(("ink", "edge", "muted", "faded", "focus"), "#000000")


class Printed(NamedTuple):
    pdf: bytes
    notice: str
    """Of the names that the fonts lack, if any."""


def sheets(homework: Homework, progress: Progress) -> Printed:
    names = [student.name for student in homework.students]
    made = _counted(pages.sheet, homework.students, "sheet", progress)
    return _printed("Homework", names, made, BLACK_AND_WHITE)


def key(homework: Homework, progress: Progress) -> Printed:
    names = [student.name for student in homework.students]
    return _printed("Key", names, _counted(pages.solution, homework.students, "solution", progress))


def feedback(marks: Marks, progress: Progress) -> Printed:
    names = [own.student.name for own in marks.of_class]
    typed = [mark.typed for own in marks.of_class for mark in own.marks]
    made = _counted(pages.feedback, marks.of_class, "feedback", progress)
    return _printed("Feedback", names, made, other_texts=typed)


def _counted(
    make: Callable[[T], Page], sources: Sequence[T], noun: str, progress: Progress
) -> Iterable[Page]:
    for number, source in enumerate(sources, 1):
        progress(noun, number, len(sources))
        yield make(source)


def _printed(
    title: str,
    names: Sequence[str],
    made: Iterable[Page],
    palette: dict[str, str] = PALETTES["light"],
    other_texts: Sequence[str] = (),
) -> Printed:
    case = type_case_for([*names, *other_texts])
    pen, stand_ins = (
        Pen(palette, case, f"Degenerate partitions: {title.lower()}"),
        stand_ins_for(names, case.can_set),
    )
    for number, page in enumerate(made, 1):
        pen.open_page(WIDTH, HEIGHT)
        pen.bookmark(page.name)
        if page.name in stand_ins:
            pen.attach_note(page.name, (LEFT - 30, TOP + 12, LEFT - 8, TOP + 34))
        line = filter(None, (title, "Degenerate partitions", f"Sheet {number}", page.above_the_name))
        top = _heading(pen, " · ".join(line), stand_ins.get(page.name, page.name))
        for section in page.sections:
            top = _section(pen, section, top + 12)
        pen.close_page()
    return Printed(pen.finish(), notice_of(stand_ins))


def _paragraph(pen: Pen, text: str, top: float, size: float, color: str = "ink", bold: bool = False) -> float:
    return pen.paragraph(text, (LEFT, top, RIGHT, BOTTOM), size, color, bold)


def _heading(pen: Pen, title: str, name: str) -> float:
    size = max(SMALL_SIZE, min(NAME_SIZE, (RIGHT - LEFT) / max(1, text_size(name, 1)[0])))
    top = _paragraph(pen, title, TOP, SMALL_SIZE, "muted")
    top = _paragraph(pen, one_line(name, LONGEST_SHOWN), top, size, bold=True)
    pen.rule(LEFT, RIGHT, top + 3, "faded")
    return top + 3


def _section(pen: Pen, section: Section, top: float) -> float:
    top = _paragraph(pen, section.title, top, TITLE_SIZE, bold=True) + 2
    for text in section.above:
        top = _paragraph(pen, text, top, TEXT_SIZE) + 1
    if section.figure:
        top = _picture(pen, section.figure, top)
    if section.small_print:
        top = _paragraph(pen, section.small_print, top, SMALL_SIZE, "muted") + 4
    if section.below:
        top = _paragraph(pen, section.below, top, TEXT_SIZE) + 8
        top = _paragraph(pen, "Answer:", top, TEXT_SIZE, bold=True)
        pen.rule(LEFT + 44, RIGHT, top, "faded")
    return top


def _picture(pen: Pen, figure: Figure, top: float) -> float:
    left, upper, right, lower = (PICTURE_SCALE * side for side in figure.box)
    pen.figure(figure, (WIDTH - (right - left)) / 2, top, PICTURE_SCALE)
    return top + lower - upper
