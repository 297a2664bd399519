"""Write one figure as a PDF of its own size, to be included in a paper."""

from ..graphs.named import NamedGraph
from ..picture.palette import PALETTES
from .figure import Figure
from .slides.pdf import font_set_of
from .tikz import points_per_unit
from .typesetting.pdf_writer import PdfWriter


def figure_pdf_of(figure: Figure, graph: NamedGraph, theme: str) -> bytes:
    writer = PdfWriter(PALETTES[theme], font_set_of(graph), figure.caption)
    scale = points_per_unit(figure)
    width, height = figure.size
    writer.open_page(scale * width, scale * height)
    writer.draw_figure(figure, 0, 0, scale)
    writer.close_page()
    return writer.finish()
