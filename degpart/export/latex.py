"""Escape any text so that pdflatex prints it literally, with no package and no font beyond its own."""

import unicodedata
from collections.abc import Sequence

from ..graphs.named import NamedGraph
from ..picture.typography import subscript_runs
from .substitute_names import SubstituteNames, substitute_names_for

_SPECIAL = {character: f"\\{character}" for character in "#%&_"} | {
    "$": r"{\char36}",  # \$, \{ and \} would load a bitmap font.
    "{": r"$\{$",
    "}": r"$\}$",
    "\\": r"$\backslash$",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\`{}",
    "'": "{'}",
    "-": "{-}",  # Without the braces, two hyphens would join into a dash.
    " ": r"\ ",
    "’": "{'}",
    "–": "{--}",
    "—": "{---}",
    "“": "{``}",
    "”": "{''}",
    "…": r"\dots{}",
    "✓": r"$\surd$",
}
_LETTERS = {
    "ß": "ss",
    "æ": "ae",
    "Æ": "AE",
    "œ": "oe",
    "Œ": "OE",
    "ø": "o",
    "Ø": "O",
    "ł": "l",
    "Ł": "L",
    "ı": "i",
}
"""Letters that have a command of their own, with the name of that command."""
_MATH = {
    "≤": r"\le",
    "≥": r"\ge",
    "−": "-",
    "×": r"\times",
    "✗": r"\times",
    "ℓ": r"\ell",
    "′": "'",
    "ᵢ": "_i",
    "ⱼ": "_j",
    "⁻": "^-",
    "◇": r"\diamond",
    "·": r"\cdot",
    "•": r"\bullet",
}
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)
"""For each combining accent, the name of its command: the grave accent U+0300 is \\`."""


def to_latex(text: str) -> str:
    """Escape a label, keeping its marked subscripts. An unsupported character becomes its code: [U+5317]."""
    escaped = []
    for run, is_subscript in subscript_runs(text):
        latex = "".join(map(_character_to_latex, unicodedata.normalize("NFC", run)))
        escaped.append(rf"\textsubscript{{{latex}}}" if is_subscript else latex)
    return "".join(escaped)


def _character_to_latex(character: str) -> str:
    if character in _SPECIAL:
        return _SPECIAL[character]
    if " " < character <= "~":
        return character
    if character in _LETTERS:
        return f"{{\\{_LETTERS[character]}}}"
    if character in _MATH:
        return f"${_MATH[character]}$"
    if "₀" <= character <= "₉":
        return rf"\textsubscript{{{unicodedata.digit(character)}}}"
    if character in _GREEK:
        return _greek_letter(character)
    return _accented_letter(character) or f"[U+{ord(character):04X}]"


def _greek_letter(letter: str) -> str:
    """Return the letter's command in math mode, which LaTeX names as Unicode does."""
    name = unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")  # Unicode omits the b.
    return f"$\\{name.capitalize() if letter.isupper() else name}$"


def _accented_letter(character: str) -> str | None:
    """Return the command for a Latin letter with one known accent, or None for any other character."""
    base, *accents = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
        return f"\\{_ACCENTS[accents[0]]}{{{base}}}"
    return None


def latex_substitute_names(graph: NamedGraph, texts: Sequence[str] | None = None) -> SubstituteNames:
    """Return substitutes, such as "#3", for the names, or other texts, that have an unsupported character."""
    return substitute_names_for(
        texts or graph.names, lambda character: not to_latex(character).startswith("[U+")
    )
