"""Slides as a PDF."""

from collections.abc import Iterable

from ...graphs.named import NamedGraph
from ...picture.palette import PALETTES
from ..substitute_names import StandIns, stand_ins_for
from ..typesetting.font_set import TypeCase, type_case_for
from ..typesetting.pdf_writer import Pen
from ..typesetting.spans import Piece
from .deck import HEIGHT, WHY_SHARE, WIDTH, Deck, Slide


def _type_case(graph: NamedGraph) -> TypeCase:
    return type_case_for((graph.title, *graph.names))


def stand_ins(graph: NamedGraph) -> StandIns:
    return stand_ins_for(graph.names, _type_case(graph).can_set)


def pdf_of(deck: Deck) -> bytes:
    return pages_of(deck.slides(stand_ins(deck.story.graph), "The key is in the note at the top."), deck)


def pages_of(slides: Iterable[Slide], deck: Deck, first: int = 1) -> bytes:
    pen = Pen(PALETTES[deck.theme], _type_case(deck.story.graph), deck.story.title)
    for number, slide in enumerate(slides, first):
        _set(slide, number, pen)
    return pen.finish()


def _set(slide: Slide, number: int, pen: Pen) -> None:
    pen.open_page(WIDTH, HEIGHT)
    if slide.opens:
        pen.bookmark(slide.opens)
    if slide.key:
        pen.attach_note("\n".join(slide.key), (60, 40, 84, 64))
    title, (left, top, right, bottom) = slide.boxes
    pen.paragraph(slide.title, title, slide.title_size, "focus", bold=True, at_bottom=not slide.figure)
    if slide.figure:
        pen.write([Piece(str(number))], (right - 10, title[1] + 24), 13, "muted")
        pen.figure(slide.figure, *slide.picture_place())
    top = pen.paragraph(slide.what, (left, top, right, bottom), slide.caption_size, "ink", bold=True)
    pen.paragraph(slide.why, (left, top + 4, right, bottom), WHY_SHARE * slide.caption_size, "muted")
    pen.close_page()
