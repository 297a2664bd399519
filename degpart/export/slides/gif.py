"""Write slides as a looping GIF: the pages of their PDF, each shown for as long as it takes to read."""

import io

from .deck import Deck, Slide
from .pdf import pdf_of_slides, pdf_substitute_names
from .raster import images_of

MS_PER_PICTURE, MS_PER_WORD, MAX_MS_PER_SLIDE = 1200, 220, 14_000


def gif_of(deck: Deck) -> bytes:
    frames, durations = [], []
    for number, slide in enumerate(deck.slides(pdf_substitute_names(deck.story.graph)), 1):
        without_note = slide._replace(name_key=())  # A pop-up note could not be opened in an image.
        pdf = pdf_of_slides([without_note], deck, first_number=number)
        (frame,) = images_of(pdf, pixels_per_point=1, theme=deck.theme)
        frames.append(frame)
        durations.append(_reading_time(slide))
    file = io.BytesIO()
    frames[0].save(
        file, "GIF", save_all=True, append_images=frames[1:], duration=durations, loop=0, optimize=False
    )
    return file.getvalue()


def _reading_time(slide: Slide) -> int:
    """Return the milliseconds for which a slide is shown. The citation on the cover is not counted."""
    text = f"{slide.what} {slide.why}" if slide.figure else slide.what
    return min(MAX_MS_PER_SLIDE, MS_PER_PICTURE + MS_PER_WORD * len(text.split()))
