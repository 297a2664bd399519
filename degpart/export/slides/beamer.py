"""Write slides as a Beamer document that pdflatex compiles, one frame a slide."""

from collections.abc import Iterator

from ..latex import latex_substitute_names, to_latex
from ..substitute_names import key_as_comments
from ..tikz import SHAPES_LIBRARY, color_definitions, tikzpicture
from ..typesetting.spans import LANGUAGE, LEADING, Span, split_into_spans
from .deck import WIDTH, Deck, Slide

FRAME_WIDTH = 455.24
"""A 16:9 frame is 160 mm wide, which is so many of TeX's points."""
SCALE = FRAME_WIDTH / WIDTH
"""TeX's points for each point of the deck."""
PICTURE_SCALE = 0.98 * SCALE
"""Pictures are a little smaller than on other slides."""

_FONT_SIZES = (5, 6, 7, 8, 9, 10, 12, 14.4, 17.28, 20.74)
"""LaTeX's standard sizes, in points."""
_PREAMBLE = r"""\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=6mm, text margin right=6mm}
\setbeamertemplate{frametitle}{\vskip1.5mm\strut\insertframetitle\par\vskip-2mm}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}"""
_COLORS = r"""\setbeamercolor{background canvas}{bg=dp-paper}
\setbeamercolor{normal text}{fg=dp-ink}
\setbeamercolor{frametitle}{fg=dp-focus}"""


def beamer_of(deck: Deck) -> str:
    substitutes = latex_substitute_names(deck.story.graph)
    slides = deck.slides(substitutes, "The key is at the top of the source.")
    frames = (line for slide in slides for line in _frame(slide, deck.theme))
    language = rf"\hypersetup{{pdflang={LANGUAGE}}}"
    lines = [
        *key_as_comments(substitutes),
        _PREAMBLE,
        language,
        SHAPES_LIBRARY,
        *color_definitions(deck.theme, ("paper", "ink", "muted", "focus")),
        _COLORS,
        r"\begin{document}",
        *frames,
        r"\end{document}",
        "",
    ]
    return "\n".join(lines)


def _frame(slide: Slide, theme: str) -> Iterator[str]:
    """Yield the lines of one slide's frame, after a new section if a stage begins with it."""
    yield ""
    if slide.starts_stage:
        yield rf"\section{{{_caption_to_latex(slide.starts_stage)}}}"
    if slide.figure:
        yield rf"\begin{{frame}}[t]{{{_caption_to_latex(slide.title)}}}"
        yield r"\vbox to 168pt{\vss\centerline{%"
        yield from tikzpicture(slide.figure, PICTURE_SCALE * slide.picture_placement().scale, theme)
        yield r"}\vss}\nointerlineskip\vskip2pt"
    else:
        yield r"\begin{frame}\relax"  # Without \relax, the next brace would open a title.
        yield _paragraph(slide.title, slide.title_size, "focus", bold=True) + r"\bigskip"
    yield _paragraph(slide.what, slide.what_size, "ink", bold=True) + r"\vskip1pt"
    yield _paragraph(slide.why, slide.why_size, "muted")
    yield r"\end{frame}"


def _paragraph(text: str, size: float, color: str, bold: bool = False) -> str:
    """Return a paragraph in the largest standard font size that does not exceed the deck's `size`."""
    wanted = round(SCALE * size, 1)
    points = max((standard for standard in _FONT_SIZES if standard <= wanted), default=min(_FONT_SIZES))
    font = rf"\fontsize{{{points}}}{{{LEADING * points:.1f}}}\selectfont"
    if bold:
        font += r"\bfseries"
    return rf"{{\raggedright{font}\color{{dp-{color}}}{_caption_to_latex(text)}\par}}"


def _caption_to_latex(text: str) -> str:
    return "".join(map(_span_to_latex, split_into_spans(text)))


def _span_to_latex(span: Span) -> str:
    """Escape the span, and set it as a subscript or in the color of names if it is one."""
    text = to_latex(span.text).replace(r"\ ", " ")
    if span.is_subscript:
        return rf"\textsubscript{{{text}}}"
    if span.is_vertex_name:
        return rf"\textcolor{{dp-focus}}{{{text}}}"
    return text
