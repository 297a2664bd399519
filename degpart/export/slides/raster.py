"""The pages of a PDF as images, through PDFium."""

import threading
from collections.abc import Iterator

import pypdfium2
from PIL.Image import Image

_lock = threading.Lock()
"""PDFium allows one call at a time, whatever the document."""


def images_of(pdf: bytes, scale: float) -> Iterator[Image]:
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
            yield image
    finally:
        with _lock:
            document.close()
