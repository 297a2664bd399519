"""Slides as a PDF."""

from collections.abc import Iterable

from ...graphs.named import NamedGraph
from ...picture.palette import PALETTES
from ..substitute_names import SubstituteNames, substitute_names_for
from ..typesetting.font_set import FontSet, font_set_for
from ..typesetting.pdf_writer import PdfWriter
from ..typesetting.spans import Span
from .deck import HEIGHT, WHY_SIZE_RATIO, WIDTH, Deck, Slide


def _font_set_of(graph: NamedGraph) -> FontSet:
    return font_set_for((graph.title, *graph.names))


def pdf_substitute_names(graph: NamedGraph) -> SubstituteNames:
    return substitute_names_for(graph.names, _font_set_of(graph).can_draw)


def pdf_of(deck: Deck) -> bytes:
    return pdf_of_slides(
        deck.slides(pdf_substitute_names(deck.story.graph), "The key is in the note at the top."), deck
    )


def pdf_of_slides(slides: Iterable[Slide], deck: Deck, first: int = 1) -> bytes:
    writer = PdfWriter(PALETTES[deck.theme], _font_set_of(deck.story.graph), deck.story.title)
    for number, slide in enumerate(slides, first):
        _draw_slide(slide, number, writer)
    return writer.finish()


def _draw_slide(slide: Slide, number: int, writer: PdfWriter) -> None:
    writer.open_page(WIDTH, HEIGHT)
    if slide.starts_stage:
        writer.add_bookmark(slide.starts_stage)
    if slide.name_key:
        writer.attach_note("\n".join(slide.name_key), (60, 40, 84, 64))
    title, (left, top, right, bottom) = slide.boxes
    writer.draw_paragraph(
        slide.title, title, slide.title_size, "focus", bold=True, at_bottom=not slide.figure
    )
    if slide.figure:
        writer.write([Span(str(number))], (right - 10, title[1] + 24), 13, "muted")
        writer.figure(slide.figure, *slide.picture_placement())
    top = writer.draw_paragraph(slide.what, (left, top, right, bottom), slide.caption_size, "ink", bold=True)
    writer.draw_paragraph(
        slide.why, (left, top + 4, right, bottom), WHY_SIZE_RATIO * slide.caption_size, "muted"
    )
    writer.close_page()
