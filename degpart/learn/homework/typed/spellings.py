"""Rewrite a typed answer in one plain spelling, before its lists of vertex numbers are read.

Students write LaTeX, Unicode, HTML and words. The result is in lower case, and has only labels, numbers and
ASCII punctuation if the answer had nothing else in it: "$A_{1}$ is ∅" becomes "a1 = {}", give or take spaces.
"""

import html
import re
import unicodedata

from ....core.errors import InvalidInput

MAX_ANSWER_LENGTH = 1000

_TIME_OF_DAY = re.compile(r"(.* )?\d+:\d\d:\d\d")
"""What a spreadsheet makes of an answer such as "4:17": "04:17:00", perhaps after a date."""
_LIST_NUMBER = re.compile(r"(?:^|(?<=[\n|;])) *\(?(\d) ?(?:[:)]|\. )(?= *[\d{])")
"""A digit that numbers a list of vertices, at the start of a line or after a separator: "1)", "(2)", "1:"."""
_TASK_NUMBER = re.compile(r"^\s*((task|question|exercise|q) ?[12]\b[.:)]?|[12](\)|\. ))")
"""The number of the task, at the very start: "task 1:", "q2" or "2. "."""
_LEAD_IN = re.compile(
    r"\s*(\(?(a1?|z|v)[ ,;|]+(a2|b|x|h)\)? *[=:\n]"
    r"|[a-z -]*(answer|solution|partition|hood|pair|block|layers)\s*[=:])"
)
"""Words that announce the whole answer: "(a1, a2) =", "z, x =", "my answer:" or "special neighborhood:"."""
_SPACED_DASH = re.compile(r"\s[-–—]+\s")

_REPLACEMENTS = {
    # Line breaks in HTML
    r"<br ?/?>|</?(p|div)>": "\n",
    # Bars, the empty set, subscripts and braces, in LaTeX or Unicode
    r"\\(mid|vert)\b|[¦│∣]": "|",
    r"\\(emptyset|varnothing)|[∅ø]|\b(empty|none)\b": "{}",
    r"_\{(\d)\}|_(\d)": r"\1\2",
    r"\\\{|⟨": "{",
    r"\\\}|⟩": "}",
    # Decoration: LaTeX's sizes and spaces, emphasis, quotes, invisible marks, full stops and bullets
    r"\\left|\\right|\\[,; ]|[$`*\"'“”‘’\u200b-\u200f]|\.(?=\s|$)|(?m:^\s*[-•] )": " ",
    # Arrows, and words or signs that stand for punctuation
    r"[-=]+>|[→⇒↦]|:=": ":",
    r"\b(is|are)\b": "=",
    r"\\cup|[∪⊔&]|\b(and|with)\b": ";",
    r"、": ",",
    # Names for a part whose digit or number would be misread
    r"\b0-degenerate": "independent",
    r"\b1-degenerate": "forest",
    r"\b(first|1st)( part| set)?\b": "a1",
    r"\b(second|2nd|ii)( part| set)?\b": "a2",
    # The v of a vertex such as "v7", but not of a label such as "v1 ="
    r"\bv(?=\d)(?![12]\s*[=:{])": "",
}
"""Regular expressions and what replaces them. They are applied in this order."""


def normalize_answer(answer: str) -> str:
    """Return the answer in plain spelling, or raise `InvalidInput` if it cannot be a list of vertices."""
    if len(answer) > MAX_ANSWER_LENGTH:
        raise InvalidInput(f"it has more than {MAX_ANSWER_LENGTH:,} characters")
    if _TIME_OF_DAY.fullmatch(answer):
        raise InvalidInput("a spreadsheet seems to have taken it for a time")
    text = unicodedata.normalize("NFKC", html.unescape(answer)).casefold()
    text = _TASK_NUMBER.sub("", _list_numbers_as_labels(text))
    for pattern, replacement in _REPLACEMENTS.items():
        text = re.sub(pattern, replacement, text)
    if not re.search(r"\d", text):
        raise InvalidInput("it names no vertex")
    while lead_in := _LEAD_IN.match(text):
        text = text[lead_in.end() :]
    if "|" not in text:
        text = _SPACED_DASH.sub("|", text, count=1)
    return text.strip()


def without_its_number(answer: str, number: int) -> str:
    """Drop the question's own number from the start, as in "4. 8 2 5", but not from "4. 8. 2. 5"."""
    start = re.match(rf"\s*{number}([.)])\s", answer)
    if start and not re.search(rf"\d[{start[1]}]\s+\d", answer[start.end() :]):
        return answer[start.end() :]
    return answer


def _list_numbers_as_labels(text: str) -> str:
    """Turn "1) … 2) …" into "part 1: … part 2: …". A lone "1)" stays, since it may number the task."""
    if sorted(_LIST_NUMBER.findall(text))[:2] == ["1", "2"]:
        return _LIST_NUMBER.sub(r" part \1:", text)
    return text
