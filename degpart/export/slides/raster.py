"""Render the pages of a PDF as images, through PDFium."""

import math
import threading
from collections.abc import Iterator
from functools import cache

import pypdfium2
from PIL import Image, ImageColor

from ...picture.palette import PALETTES

_lock = threading.Lock()
"""PDFium allows one call at a time, whatever the document."""

MAX_COLORS = 256
MIN_DISTANCE_FROM_BACKGROUND = 12
"""In RGB. Pillow matches colors roughly, and would paint the background in any shade that is nearer to it."""


def images_of(pdf: bytes, pixels_per_point: float, theme: str) -> Iterator[Image.Image]:
    """Yield an image of each page, reduced to at most 256 shades of the theme's colors."""
    with _lock:
        document = pypdfium2.PdfDocument(pdf)
        page_count = len(document)
    try:
        for index in range(page_count):
            with _lock:
                page = document[index]
                bitmap = page.render(pixels_per_point)
                image = bitmap.to_pil().convert("RGB")
                bitmap.close()
                page.close()
            yield image.quantize(palette=_palette(theme), dither=Image.Dither.NONE)
    finally:
        with _lock:
            document.close()


@cache
def _palette(theme: str) -> Image.Image:
    """Return an image whose palette has each of the theme's colors, in shades that fade into the background.

    One palette for all pages keeps the files small, and a GIF from flickering.
    """
    background = ImageColor.getrgb(PALETTES[theme]["paper"])
    colors = dict.fromkeys(map(ImageColor.getrgb, PALETTES[theme].values()))
    shades_per_color = MAX_COLORS // len(colors)
    channels = list(background)
    for color in colors:
        for i in range(shades_per_color):
            shade = [
                round(front + (back - front) * i / shades_per_color)
                for front, back in zip(color, background, strict=True)
            ]
            if math.dist(shade, background) > MIN_DISTANCE_FROM_BACKGROUND:
                channels += shade
    palette = Image.new("P", (1, 1))
    palette.putpalette(channels)
    return palette
