"""Answers as students type them: lists of numbers, under labels or between separators.

What does not fit is refused, since a misread would cost a mark.
"""

import html
import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...core.graph import Vertex
from ...graphs.wording import quoted
from ..choice import Choice

VertexList = tuple[Vertex, ...]
MAX_ANSWER_LENGTH = 1000

_SPELLINGS = {
    r"<br ?/?>|</?(p|div)>": "\n",
    r"\\(mid|vert)\b|[¦│∣]": "|",
    r"\\(emptyset|varnothing)|[∅ø]|\b(empty|none)\b": "{}",
    r"_\{(\d)\}|_(\d)": r"\1\2",
    r"\\\{|⟨": "{",
    r"\\\}|⟩": "}",
    r"\\left|\\right|\\[,; ]|[$`*\"'“”‘’\u200b-\u200f]|\.(?=\s|$)|(?m:^\s*[-•] )": " ",
    r"[-=]+>|[→⇒↦]|:=": ":",
    r"\b(is|are)\b": "=",
    r"\\cup|[∪⊔&]|\b(and|with)\b": ";",
    r"、": ",",
    r"\b0-degenerate": "independent",
    r"\b1-degenerate": "forest",
    r"\b(first|1st)( part| set)?\b": "a1",
    r"\b(second|2nd|ii)( part| set)?\b": "a2",
    r"\bv(?=\d)(?![12]\s*[=:{])": "",
}
_LEAD_IN = re.compile(
    r"\s*(\(?(a1?|z)[ ,;|]+(a2|b|x)\)? *[=:\n]|[a-z ]*(answer|solution|partition|hood|pair)\s*[=:])"
)
_LABEL = re.compile(
    r"\b[a-z]+( [a-z]+){0,3} ?\d? *(\([^()]*[a-z][^()]*\))? *[=:]"
    r"|\b(part ?\d\b|a\d\b|[zx]\b|[a-c](?= *\{))"
)
_NUMBERING = re.compile(r"(?:^|(?<=[\n|;])) *\(?(\d) ?(?:[:)]|\. )(?= *[\d{])")
_TASK_NUMBER = re.compile(r"^\s*((task|question|exercise|q) ?[12]\b[.:)]?|[12](\)|\. ))")
_STRAY = re.compile(r"[^\s0-9,;:|/{}\[\]()]|\b0\d|\d{3}")
_DASH = re.compile(r"\s[-–—]+\s")
_INNERMOST = re.compile(r"[{\[(]([^{}\[\]()]*)[}\])]")
_SURE_SEPARATORS, _POSSIBLE_SEPARATORS = (r"\|+", r"/+"), (r"\n", ";", ",", r"(?<!,)\s+(?!,)")
_MEANINGS = {"indep|stable|^i$": 0, "forest|acyclic|tree|^f$": 1}


class LabeledList(NamedTuple):
    label: str
    group: VertexList


def format_parts(parts: Sequence[Sequence[Vertex]]) -> str:
    return " | ".join(" ".join(map(str, part)) or "{}" for part in parts)


def parse_parts(answer: str, p: Sequence[int]) -> list[VertexList]:
    """Perhaps more than p has entries, but never fewer."""
    labeled = _labeled_lists(text := _normalize(answer))
    parts = _order_by_labels(labeled, p) if labeled[1:] else _split_into_lists(_without_a_label(text), len(p))
    if len(parts) < min(2, len(p)):
        raise InvalidInput("there is no bar between the parts")
    return parts + [()] * (len(p) - len(parts))


def parse_choice(answer: str, delta: int) -> Choice:
    text = re.sub(r"^(?=\W*\d+\W+x\b)", "z = ", _normalize(answer))
    labeled = dict(found := _labeled_lists(text))
    if found[1:]:
        zs, Xs = ([labeled[label] for label in labeled if letter in label.split()] for letter in "zx")
        groups = [*zs, *Xs] if len(zs) == len(Xs) == 1 and len(found) == 2 and len(zs[0]) == 1 else []
    elif "x" in labeled:
        groups = []
    else:
        groups = _split_into_lists(_without_a_label(text).replace(":", "|"), 2)
        if len(groups) == 1 and len(groups[0]) == delta:
            groups = [groups[0][:1], groups[0][1:]]
    if len(groups) != 2 or 1 not in map(len, groups):
        raise InvalidInput("it is not one vertex z, a colon, and the vertices of X")
    (z,), X = sorted(groups, key=lambda group: len(group) != 1)
    return Choice(z, X)


def _normalize(answer: str) -> str:
    if len(answer) > MAX_ANSWER_LENGTH:
        raise InvalidInput(f"it has more than {MAX_ANSWER_LENGTH:,} characters")
    if re.fullmatch(r"(.* )?\d+:\d\d:\d\d", answer):
        raise InvalidInput("a spreadsheet seems to have taken it for a time")
    text = unicodedata.normalize("NFKC", html.unescape(answer)).casefold()
    if sorted(_NUMBERING.findall(text))[:2] == ["1", "2"]:
        text = _NUMBERING.sub(r" part \1:", text)
    text = _TASK_NUMBER.sub("", text)
    for spelling, plain in _SPELLINGS.items():
        text = re.sub(spelling, plain, text)
    if not re.search(r"\d", text):
        raise InvalidInput("it names no vertex")
    while lead_in := _LEAD_IN.match(text):
        text = text[lead_in.end() :]
    return (text if "|" in text else _DASH.sub("|", text, count=1)).strip()


def _labeled_lists(text: str) -> list[LabeledList]:
    labels = list(_LABEL.finditer(text))
    if labels and _read_numbers(text[: labels[0].start()]):
        raise InvalidInput(f"some vertices stand before the first label, {quoted(labels[0][0].strip())}")
    ends = [*(label.start() for label in labels[1:]), len(text)]
    bodies = [text[label.end() : end] for label, end in zip(labels, ends, strict=False)]
    if not all(re.search(r"\d|\{\s*\}", body) for body in bodies):
        raise InvalidInput("a label has no vertices after it")
    read = _read_one_list if labels[1:] else _read_numbers
    return [
        LabeledList(label[0].rstrip(" =:"), read(body)) for label, body in zip(labels, bodies, strict=True)
    ]


def _without_a_label(text: str) -> str:
    """A single one says nothing, unless it puts a later part first."""
    if (label := _LABEL.search(text)) and re.search(r"[2-9]|\b[bc]\b|forest", label[0]):
        raise InvalidInput(f"only {quoted(label[0].rstrip(' =:'))} has a label")
    return _LABEL.sub("", text)


def _order_by_labels(labeled: Sequence[LabeledList], p: Sequence[int]) -> list[VertexList]:
    """By the labels' numbers, else their letters, else what they call the parts, else as written."""
    for places in _places([label for label, _ in labeled], p):
        if places.count(None) == 1 and len(rest := set(range(len(places))) - set(places)) == 1:
            places[places.index(None)] = rest.pop()
        if None not in places:
            if len(at := dict(zip(places, (group for _, group in labeled), strict=True))) < len(labeled):
                raise InvalidInput("two parts have the same label")
            return [at.get(place, ()) for place in range(1 + max(place or 0 for place in places))]
    return [group for _, group in labeled]


def _places(labels: Sequence[str], p: Sequence[int]) -> Iterator[list[int | None]]:
    numbers = [re.search(r"\d", label.partition("(")[0]) for label in labels]
    first = 0 if any(number and number[0] == "0" for number in numbers) else 1
    yield [int(number[0]) - first if number else None for number in numbers]
    letters = [re.search(r"\b[a-d](?= *(\(|$))", label) for label in labels]
    yield [ord(letter[0]) - ord("a") if letter else None for letter in letters]
    meant = [
        next((p_i for word, p_i in _MEANINGS.items() if re.search(word, label)), None) for label in labels
    ]
    yield [p.index(p_i) if p_i is not None and p.count(p_i) == 1 else None for p_i in meant]


def _split_into_lists(text: str, expected: int) -> list[VertexList]:
    """Bars and brackets always separate. Other signs do so only if that gives as many lists as expected."""
    _read_numbers(text)
    if re.search(r"\d\D*:\D*\d", text):
        raise InvalidInput("a colon or an arrow stands between its numbers")
    for separator in _SURE_SEPARATORS:
        if len(pieces := re.split(separator, text)) > 1:
            return _without_spare_blanks(pieces, expected)
    if len(pieces := _split_at_brackets(text)) > 1:
        openings = [pair[0][0] for pair in _INNERMOST.finditer(text)]
        if len(pieces) > expected and openings != openings[:1] * len(pieces):
            raise InvalidInput("it has more lists than the task asks for")
        return [*map(_read_numbers, pieces)]
    for separator in _POSSIBLE_SEPARATORS:
        groups = [*filter(None, map(_read_numbers, re.split(separator, text)))]
        if len(groups) == expected < sum(map(len, groups)):
            return groups
    return [_read_numbers(text)]


def _without_spare_blanks(pieces: list[str], expected: int) -> list[VertexList]:
    groups = [*map(_read_one_list, pieces)]
    return groups if len(groups) <= expected else [*filter(None, groups)]


def _split_at_brackets(text: str) -> list[str]:
    """What each innermost pair holds, and any numbers between them."""
    pieces = _INNERMOST.split(text)
    return [piece for i, piece in enumerate(pieces) if i % 2 or _read_numbers(piece)]


def _read_one_list(text: str) -> VertexList:
    if _split_at_brackets(text)[1:] or re.search(r"\d\D*[|/:]\D*\d", text):
        raise InvalidInput("several lists stand in the place of one")
    return _read_numbers(text)


def _read_numbers(text: str) -> VertexList:
    if strays := [*filter(_STRAY.search, re.split(r"[\s,;|]", text))]:
        raise InvalidInput(f"{quoted(max(strays, key=len))} is not a vertex number")
    return tuple(dict.fromkeys(re.findall(r"\d+", text)))
