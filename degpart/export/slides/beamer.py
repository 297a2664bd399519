"""Slides as a Beamer document that pdflatex compiles, one frame a slide."""

from collections.abc import Iterator

from ..latex import latex_substitute_names, to_latex
from ..substitute_names import key_as_comments
from ..tikz import color_definitions, tikzpicture
from ..typesetting.spans import LANGUAGE, LEADING, split_into_spans
from .deck import WHY_SIZE_RATIO, WIDTH, Deck, Slide

SCALE = 455.24 / WIDTH
"""A 16:9 frame is 160 mm wide."""

_FONT_SIZES = (5, 6, 7, 8, 9, 10, 12, 14.4, 17.28, 20.74)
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
    numbered = latex_substitute_names(deck.story.graph)
    slides = deck.slides(numbered, "The key is at the top of the source.")
    frames = (line for slide in slides for line in _frame(slide))
    language = rf"\hypersetup{{pdflang={LANGUAGE}}}"
    lines = [
        *key_as_comments(numbered),
        _PREAMBLE,
        language,
        *color_definitions(deck.theme),
        _COLORS,
        r"\begin{document}",
        *frames,
        r"\end{document}",
        "",
    ]
    return "\n".join(lines)


def _frame(slide: Slide) -> Iterator[str]:
    yield ""
    if slide.starts_stage:
        yield rf"\section{{{_caption_to_latex(slide.starts_stage)}}}"
    if slide.figure:
        yield rf"\begin{{frame}}[t]{{{_caption_to_latex(slide.title)}}}"
        yield r"\vbox to 168pt{\vss\centerline{%"
        yield from tikzpicture(slide.figure, 0.98 * SCALE * slide.picture_placement()[2])
        yield r"}\vss}\nointerlineskip\vskip2pt"
    else:
        yield r"\begin{frame}\relax"  # or a brace after it would open a title
        yield _paragraph(slide.title, slide.title_size, "focus", bold=True) + r"\bigskip"
    yield _paragraph(slide.what, slide.caption_size, "ink", bold=True) + r"\vskip1pt"
    yield _paragraph(slide.why, WHY_SIZE_RATIO * slide.caption_size, "muted")
    yield r"\end{frame}"


def _paragraph(text: str, size: float, color: str, bold: bool = False) -> str:
    points = max(standard for standard in _FONT_SIZES if standard <= max(5, round(SCALE * size, 1)))
    font = rf"\fontsize{{{points}}}{{{LEADING * points:.1f}}}\selectfont"
    if bold:
        font += r"\bfseries"
    return rf"{{\raggedright{font}\color{{dp-{color}}}{_caption_to_latex(text)}\par}}"


def _caption_to_latex(text: str) -> str:
    forms = {
        (False, False): "{}",
        (True, False): r"\textsubscript{{{}}}",
        (False, True): r"\textcolor{{dp-focus}}{{{}}}",
    }
    return "".join(
        forms[piece[1:]].format(to_latex(piece.text).replace(r"\ ", " ")) for piece in split_into_spans(text)
    )
