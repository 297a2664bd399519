"""Slides as a Beamer document that pdflatex compiles, one frame a slide."""

from collections.abc import Iterator

from ..latex import latex, stand_ins
from ..substitute_names import key_as_comments
from ..tikz import colors, tikzpicture
from ..typesetting.spans import LANGUAGE, LEADING, pieces
from .deck import WHY_SHARE, WIDTH, Deck, Slide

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
    numbered = stand_ins(deck.story.graph)
    slides = deck.slides(numbered, "The key is at the top of the source.")
    frames = (line for slide in slides for line in _frame(slide))
    language = rf"\hypersetup{{pdflang={LANGUAGE}}}"
    lines = [
        *key_as_comments(numbered),
        _PREAMBLE,
        language,
        *colors(deck.theme),
        _COLORS,
        r"\begin{document}",
        *frames,
        r"\end{document}",
        "",
    ]
    return "\n".join(lines)


def _frame(slide: Slide) -> Iterator[str]:
    yield ""
    if slide.opens:
        yield rf"\section{{{_set(slide.opens)}}}"
    if slide.figure:
        yield rf"\begin{{frame}}[t]{{{_set(slide.title)}}}"
        yield r"\vbox to 168pt{\vss\centerline{%"
        yield from tikzpicture(slide.figure, 0.98 * SCALE * slide.picture_place()[2])
        yield r"}\vss}\nointerlineskip\vskip2pt"
    else:
        yield r"\begin{frame}\relax"  # or a brace after it would open a title
        yield _paragraph(slide.title, slide.title_size, "focus", bold=True) + r"\bigskip"
    yield _paragraph(slide.what, slide.caption_size, "ink", bold=True) + r"\vskip1pt"
    yield _paragraph(slide.why, WHY_SHARE * slide.caption_size, "muted")
    yield r"\end{frame}"


def _paragraph(text: str, size: float, color: str, bold: bool = False) -> str:
    points = max(standard for standard in _FONT_SIZES if standard <= max(5, round(SCALE * size, 1)))
    font = rf"\fontsize{{{points}}}{{{LEADING * points:.1f}}}\selectfont"
    if bold:
        font += r"\bfseries"
    return rf"{{\raggedright{font}\color{{dp-{color}}}{_set(text)}\par}}"


def _set(text: str) -> str:
    forms = {
        (False, False): "{}",
        (True, False): r"\textsubscript{{{}}}",
        (False, True): r"\textcolor{{dp-focus}}{{{}}}",
    }
    return "".join(forms[piece[1:]].format(latex(piece.text).replace(r"\ ", " ")) for piece in pieces(text))
