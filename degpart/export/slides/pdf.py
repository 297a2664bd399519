"""Write slides as a PDF, one page a slide. Lengths are in points."""

from collections.abc import Iterable, Sequence

from ...graphs.named import NamedGraph
from ...picture.palette import PALETTES
from ..substitute_names import SubstituteNames, substitute_names_for
from ..typesetting.font_set import FontSet, font_set_for
from ..typesetting.pdf_writer import PdfWriter
from ..typesetting.spans import Span
from .deck import HEIGHT, PARAGRAPH_GAP, WIDTH, Deck, Slide

NOTE_ICON_BOX = (60, 40, 84, 64)
"""Left, top, right and bottom of the note on the title slide that says what substitute names stand for."""
NUMBER_AT, NUMBER_SIZE = (914, 38), 13
"""Where the slide's number starts, at the right end of the title, and its font size."""


def font_set_of(graph: NamedGraph) -> FontSet:
    return font_set_for((graph.title, *graph.names))


def pdf_substitute_names(graph: NamedGraph, texts: Sequence[str] | None = None) -> SubstituteNames:
    """Return substitutes, such as "#3", for the names, or other texts, that the graph's fonts cannot draw."""
    return substitute_names_for(texts or graph.names, font_set_of(graph).can_draw)


def pdf_of(deck: Deck) -> bytes:
    slides = deck.slides(pdf_substitute_names(deck.story.graph), "The key is in the note at the top.")
    return pdf_of_slides(slides, deck)


def pdf_of_slides(slides: Iterable[Slide], deck: Deck, first_number: int = 1) -> bytes:
    """Write only these slides of the deck, numbered from `first_number` on."""
    writer = PdfWriter(PALETTES[deck.theme], font_set_of(deck.story.graph), deck.story.title)
    for number, slide in enumerate(slides, first_number):
        _draw_slide(slide, number, writer)
    return writer.finish()


def _draw_slide(slide: Slide, number: int, writer: PdfWriter) -> None:
    writer.open_page(WIDTH, HEIGHT)
    if slide.starts_stage:
        writer.add_bookmark(slide.starts_stage)
    if slide.name_key:
        writer.attach_note("\n".join(slide.name_key), NOTE_ICON_BOX)
    writer.draw_paragraph(
        slide.title, slide.title_box, slide.title_size, "focus", bold=True, at_bottom=not slide.figure
    )
    if slide.figure:
        writer.draw_text_line([Span(str(number))], NUMBER_AT, NUMBER_SIZE, "muted")
        writer.draw_figure(slide.figure, *slide.picture_placement())
    left, _, right, bottom = slide.caption_box
    y = writer.draw_paragraph(slide.what, slide.caption_box, slide.what_size, "ink", bold=True)
    writer.draw_paragraph(slide.why, (left, y + PARAGRAPH_GAP, right, bottom), slide.why_size, "muted")
    writer.close_page()
