"""Read the two answers as students type them: a partition, and a vertex z with a set X of its neighbors.

Both are lists of vertex numbers, either between separators ("0 3 | 1 2", "4: 1 7") or after labels
("A1 = {0, 3}", "z = 4"). p holds the degeneracy bound of each part: 0 for an independent set, 1 for a forest.

A misread would cost a mark, so a doubtful answer raises `InvalidInput`. Its message completes "… was not
understood, since".
"""

import re
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ....core.errors import InvalidInput
from ....core.graph import Vertex
from ....wording import quoted
from ...choice import Choice
from .spellings import normalize_answer
from .vertex_lists import VertexList, read_numbers, read_one_list, split_into_lists

PartIndices: TypeAlias = list[int | None]
"""For each label, the index from 0 of the part that it names, or None if it does not tell."""

# These match text in plain spelling, which is in lower case.
_LABEL = re.compile(
    r"\b[a-z]+( [a-z]+){0,3} ?\d? *(\([^()]*[a-z][^()]*\))? *[=:]"
    r"|\b(part ?\d\b|a\d\b|[zx]\b|[a-c](?= *\{))"
)
"""Up to four words, perhaps a digit and a remark, and = or a colon: "a1 =", "part 2 (forest):".

A few labels also count without the sign: "part 1", "a2", "z", "x", and the "b" of "b {1, 2}".
"""
_LABEL_OF_A_LATER_PART = re.compile(r"[2-9]|\b[bc]\b|forest")
_LETTER_OF_A_PART = re.compile(r"\b[a-d](?= *(\(|$))")
"""A single letter at the end of a label or before its remark: "set b", "a (forest)", but not "a forest"."""
_BOUND_BY_WORD = {"indep|stable|^i$": 0, "forest|acyclic|tree|^f$": 1}
"""Regular expressions for labels that describe a part, with the degeneracy bound that they imply."""
_VERTEX_OR_EMPTY_SET = re.compile(r"\d|\{\s*\}")
_UNLABELED_Z = re.compile(r"\W*\d+\W+x\b")
"""The start of an answer that labels only X, such as "4: x = {1, 7}"."""


class LabeledList(NamedTuple):
    label: str
    vertices: VertexList


def format_parts(parts: Sequence[Sequence[Vertex]]) -> str:
    """Write the parts in the form that the sheet asks for: "0 3 5 | 1 2 4"."""
    return " | ".join(" ".join(map(str, part)) or "{}" for part in parts)


def parse_parts(answer: str, p: Sequence[int]) -> list[VertexList]:
    """Return the parts of a typed partition. Missing parts are added as empty, and surplus ones are kept."""
    text = normalize_answer(answer)
    labeled = _labeled_lists(text)
    if len(labeled) > 1:
        parts = _order_by_labels(labeled, p)
    else:
        parts = split_into_lists(_without_a_label(text), expected=len(p))
    if len(parts) < min(2, len(p)):
        raise InvalidInput("there is no bar between the parts")
    return parts + [()] * (len(p) - len(parts))


def parse_choice(answer: str, delta: int) -> Choice:
    """Return the z and X of a typed answer, in either order. In the graph, each vertex has Δ neighbors."""
    text = normalize_answer(answer)
    if _UNLABELED_Z.match(text):
        text = "z = " + text
    labeled = _labeled_lists(text)
    if len(labeled) > 1:
        choice = _choice_by_labels(labeled)
    elif labeled and labeled[0].label == "x":
        choice = None  # All the vertices were given as X.
    else:
        choice = _choice_by_sizes(_without_a_label(text), delta)
    if choice is None:
        raise InvalidInput("it is not one vertex z, a colon, and the vertices of X")
    return choice


def _choice_by_labels(labeled: Sequence[LabeledList]) -> Choice | None:
    """Return the choice if there are just two lists: one vertex labeled z, and a list labeled x."""
    by_label = dict(labeled)
    z_lists = [by_label[label] for label in by_label if "z" in label.split()]
    x_lists = [by_label[label] for label in by_label if "x" in label.split()]
    if len(labeled) == 2 and len(z_lists) == len(x_lists) == 1 and len(z_lists[0]) == 1:
        return Choice(z_lists[0][0], x_lists[0])
    return None


def _choice_by_sizes(text: str, delta: int) -> Choice | None:
    """Take a list of one vertex as z and the other list as X. In a single list of Δ vertices, z is first."""
    match split_into_lists(text.replace(":", "|"), expected=2):
        case [(z, *others)] if len(others) == delta - 1:
            return Choice(z, tuple(others))
        case [(z,), X] | [X, (z,)]:
            return Choice(z, X)
    return None


def _labeled_lists(text: str) -> list[LabeledList]:
    """Return each label with the vertices that follow it, up to the next label."""
    labels = list(_LABEL.finditer(text))
    if not labels:
        return []
    if read_numbers(text[: labels[0].start()]):
        raise InvalidInput(f"some vertices stand before the first label, {quoted(labels[0][0].strip())}")
    ends = [*(label.start() for label in labels[1:]), len(text)]
    bodies = [text[label.end() : end] for label, end in zip(labels, ends, strict=True)]
    if not all(map(_VERTEX_OR_EMPTY_SET.search, bodies)):
        raise InvalidInput("a label has no vertices after it")
    read = read_one_list if len(labels) > 1 else read_numbers  # All the lists may follow a single label.
    return [LabeledList(_text_of(label), read(body)) for label, body in zip(labels, bodies, strict=True)]


def _text_of(label: re.Match[str]) -> str:
    return label[0].rstrip(" =:")


def _without_a_label(text: str) -> str:
    """Drop the text's only label, if any. Refuse one such as “B:”, since the first part is meant."""
    if (label := _LABEL.search(text)) and _LABEL_OF_A_LATER_PART.search(label[0]):
        raise InvalidInput(f"only {quoted(_text_of(label))} has a label")
    return _LABEL.sub("", text)


def _order_by_labels(labeled: Sequence[LabeledList], p: Sequence[int]) -> list[VertexList]:
    """Order the lists by their labels' numbers, else their letters, else their words, else as typed."""
    labels = [label for label, _ in labeled]
    lists = [vertices for _, vertices in labeled]
    for indices in (_indices_by_number(labels), _indices_by_letter(labels), _indices_by_word(labels, p)):
        if complete := _completed_indices(indices):
            if len(set(complete)) < len(complete):
                raise InvalidInput("two parts have the same label")
            by_index = dict(zip(complete, lists, strict=True))
            return [by_index.get(index, ()) for index in range(max(complete) + 1)]
    return lists


def _completed_indices(indices: PartIndices) -> list[int] | None:
    """Return an index for every label, or None. One is found by elimination: [1, None] gives [1, 0]."""
    known = [index for index in indices if index is not None]
    if len(known) == len(indices):
        return known
    left_over = [index for index in range(len(indices)) if index not in known]
    if len(left_over) == 1:
        return [left_over[0] if index is None else index for index in indices]
    return None


def _indices_by_number(labels: Sequence[str]) -> PartIndices:
    """Read "a1" or "part 2", ignoring remarks in brackets. The parts count from 1, unless one has a 0."""
    digits = [re.search(r"\d", label.partition("(")[0]) for label in labels]
    first = 0 if any(digit and digit[0] == "0" for digit in digits) else 1
    return [int(digit[0]) - first if digit else None for digit in digits]


def _indices_by_letter(labels: Sequence[str]) -> PartIndices:
    """Read "a" as the first part, "b" as the second, and so on."""
    letters = [_LETTER_OF_A_PART.search(label) for label in labels]
    return [ord(letter[0]) - ord("a") if letter else None for letter in letters]


def _indices_by_word(labels: Sequence[str], p: Sequence[int]) -> PartIndices:
    """Read "forest" and the like as the part with that bound, if only one part has it."""
    bounds = [_bound_named_by(label) for label in labels]
    return [p.index(p_i) if p_i is not None and p.count(p_i) == 1 else None for p_i in bounds]


def _bound_named_by(label: str) -> int | None:
    return next((p_i for pattern, p_i in _BOUND_BY_WORD.items() if re.search(pattern, label)), None)
