"""The pages of a PDF as images, through PDFium."""

import math
import threading
from collections.abc import Iterator
from functools import cache
from itertools import chain

import pypdfium2
from PIL import Image, ImageColor

from ...picture.palette import PALETTES

_lock = threading.Lock()
"""PDFium allows one call at a time, whatever the document."""


def images_of(pdf: bytes, scale: float, theme: str) -> Iterator[Image.Image]:
    with _lock:
        document = pypdfium2.PdfDocument(pdf)
        length = len(document)
    try:
        for index in range(length):
            with _lock:
                page = document[index]
                bitmap = page.render(scale)
                image = bitmap.to_pil().convert("RGB")
                bitmap.close()
                page.close()
            yield image.quantize(palette=_palette(theme), dither=Image.Dither.NONE)
    finally:
        with _lock:
            document.close()


@cache
def _palette(theme: str) -> Image.Image:
    """The theme's colors, each fading into the paper. One palette keeps files small, and a GIF steady."""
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
