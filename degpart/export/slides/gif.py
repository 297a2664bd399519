"""Slides as a looping GIF: the pages of the PDF, each shown for as long as it takes to read."""

import io

from .deck import Deck, Slide
from .pdf import pdf_of_slides, pdf_substitute_names
from .raster import images_of

MS_PER_PICTURE, MS_PER_WORD, MAX_MS_PER_SLIDE = 1200, 220, 14_000
"""In milliseconds."""


def gif_of(deck: Deck) -> bytes:
    frames, durations = [], []
    for number, slide in enumerate(deck.slides(pdf_substitute_names(deck.story.graph)), 1):
        (page,) = images_of(pdf_of_slides([slide._replace(name_key=())], deck, first=number), 1, deck.theme)
        frames.append(page)
        durations.append(_reading_time(slide))
    file = io.BytesIO()
    frames[0].save(
        file, "GIF", save_all=True, append_images=frames[1:], duration=durations, loop=0, optimize=False
    )
    return file.getvalue()


def _reading_time(slide: Slide) -> int:
    """The title slide's citation is there to be found, not read."""
    return min(
        MAX_MS_PER_SLIDE,
        MS_PER_PICTURE + MS_PER_WORD * len(f"{slide.what} {slide.why if slide.figure else ''}".split()),
    )
