"""Any text as LaTeX that pdflatex sets literally, with no package and no font beyond its own."""

import unicodedata

from ..graphs.named import NamedGraph
from ..picture.typography import subscript_runs
from .substitute_names import SubstituteNames, substitute_names_for

_SPECIAL = {character: f"\\{character}" for character in "#%&_"} | {
    "$": r"{\char36}",  # \$, \{ and \} would load a bitmap font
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
    "-": "{-}",  # or two would join into a dash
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


def to_latex(text: str) -> str:
    pieces = (
        ("".join(map(_character_to_latex, unicodedata.normalize("NFC", piece))), lowered)
        for piece, lowered in subscript_runs(text)
    )
    return "".join(rf"\textsubscript{{{piece}}}" if lowered else piece for piece, lowered in pieces)


def _character_to_latex(character: str) -> str:
    if character in _SPECIAL or " " < character <= "~":
        return _SPECIAL.get(character, character)
    if character in _LETTERS:
        return f"{{\\{_LETTERS[character]}}}"
    if character in _MATH:
        return f"${_MATH[character]}$"
    if "₀" <= character <= "₉":
        return rf"\textsubscript{{{unicodedata.digit(character)}}}"
    if character in _GREEK:
        name = unicodedata.name(character).split()[-1].lower().replace("lamda", "lambda")
        return f"$\\{name.capitalize() if character.isupper() else name}$"
    base, *accents = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
        return f"\\{_ACCENTS[accents[0]]}{{{base}}}"
    return f"[U+{ord(character):04X}]"


def latex_substitute_names(graph: NamedGraph) -> SubstituteNames:
    return substitute_names_for(graph.names, lambda character: not to_latex(character).startswith("[U+"))
