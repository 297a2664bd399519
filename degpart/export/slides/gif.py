"""Slides as a looping GIF: the pages of the PDF, each shown for as long as it takes to read."""

import io
import math
from itertools import chain

from PIL import Image, ImageColor

from ...picture.palette import PALETTES
from .deck import Deck, Slide
from .pdf import pages_of, stand_ins
from .raster import images_of

TO_LOOK, A_WORD, LONGEST = 1200, 220, 14_000
"""In milliseconds."""


def gif_of(deck: Deck) -> bytes:
    palette, frames, durations = _palette(deck.theme), [], []
    for number, slide in enumerate(deck.slides(stand_ins(deck.story.graph)), 1):
        (page,) = images_of(pages_of([slide._replace(key=())], deck, first=number), scale=1)
        frames.append(page.quantize(palette=palette, dither=Image.Dither.NONE))
        durations.append(_reading_time(slide))
    file = io.BytesIO()
    frames[0].save(
        file, "GIF", save_all=True, append_images=frames[1:], duration=durations, loop=0, optimize=False
    )
    return file.getvalue()


def _reading_time(slide: Slide) -> int:
    """The title slide's citation is there to be found, not read."""
    return min(LONGEST, TO_LOOK + A_WORD * len(f"{slide.what} {slide.why if slide.figure else ''}".split()))


def _palette(theme: str) -> Image.Image:
    """The theme's colors, each fading into the paper. With one palette for all frames, none flickers."""
    paper = ImageColor.getrgb(PALETTES[theme]["paper"])
    inks = dict.fromkeys(map(ImageColor.getrgb, PALETTES[theme].values()))
    shades = 256 // len(inks)
    colors = (
        [round(own + (behind - own) * i / shades) for own, behind in zip(ink, paper, strict=True)]
        for ink in inks
        for i in range(shades)
    )
    # Pillow matches colors roughly, and would take a shade next to the paper for the paper itself.
    distinct = (color for color in colors if math.dist(color, paper) > 12)
    palette = Image.new("P", (1, 1))
    palette.putpalette([*paper, *chain.from_iterable(distinct)])
    return palette
