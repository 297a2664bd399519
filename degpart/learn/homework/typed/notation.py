"""Read the answers as students type them: a partition, a vertex with a set, layers, and an order.

All are lists of vertex numbers, either between separators ("0 3 | 1 2", "4: 1 7") or after labels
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
from .spellings import MAX_ANSWER_LENGTH, normalize_answer
from .vertex_lists import (
    VertexList,
    read_numbers,
    read_one_list,
    read_sequence,
    split_into_layers,
    split_into_lists,
)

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
_LABEL_OF_AN_ORDER = re.compile(r"^[a-z ]*order(ing)? *[=:]|\bz *=(?=\W*\d+\W*$)|(?<=\d) *(= *z|\(z\))\W*$")
"""A heading such as "my order:", or the name of the last vertex: "z = 4", "4 = z" or "4 (z)"."""
_LABEL_OF_A_LATER_PART = re.compile(r"[2-9]|\b[bc]\b|forest")
_LETTER_OF_A_PART = re.compile(r"\b[a-d](?= *(\(|$))")
"""A single letter at the end of a label or before its remark: "set b", "a (forest)", but not "a forest"."""
_BOUND_BY_WORD = {"indep|stable|^i$": 0, "forest|acyclic|tree|^f$": 1}
"""Regular expressions for labels that describe a part, with the degeneracy bound that they imply."""
_VERTEX_OR_EMPTY_SET = re.compile(r"\d|\{\s*\}")
_WHOLE_GRAPH = re.compile(
    r"(?i)\b(all( vertices| of g)?|everything|(the )?(whole|entire) graph|v\(g\)|g)(?!\w)"
)
"""What may stand for H."""
_STEP_OF_AN_ORDER = re.compile(r"(?<=\d) ?(?:[-=]+>|[→⇒<≺]) ?")
_CHAIN_OF_DASHES = re.compile(r"\D*\d+( ?[-–] ?\d+){3,}\D*")
"""Dashes between all the numbers. A single one may mean a range."""


class LabeledList(NamedTuple):
    label: str
    vertices: VertexList


def format_lists(lists: Sequence[Sequence[Vertex]]) -> str:
    """Write parts or layers in the form that the sheet asks for: "0 3 5 | 1 2 4"."""
    return " | ".join(" ".join(map(str, vertices)) or "{}" for vertices in lists)


def format_vertex_and_set(vertex: Vertex, vertices: Sequence[Vertex]) -> str:
    """Write z and X, or v and H, in the form that the sheet asks for: "4: 1 7"."""
    return f"{vertex}: {format_lists([vertices])}"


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
    return Choice(*_parse_vertex_and_set(answer, "z", "X", usual_size=delta - 1))


def parse_end_block(answer: str, vertices: Sequence[str]) -> tuple[Vertex, VertexList]:
    """Return the v and H of a typed answer. "all" stands for the graph's `vertices`."""
    if len(answer) <= MAX_ANSWER_LENGTH:
        answer = _WHOLE_GRAPH.sub(f"{{{' '.join(vertices)}}}", answer)
    return _parse_vertex_and_set(answer, "v", "H")


def parse_layers(answer: str) -> list[VertexList]:
    """Return the layers of a typed answer, without empty ones. Their labels, if any, must count upwards."""
    text = normalize_answer(answer)
    labeled = _labeled_lists(text)
    if len(labeled) <= 1:
        return split_into_layers(_LABEL.sub("", text))
    if _indices_by_number([label for label, _ in labeled]) != list(range(len(labeled))):
        raise InvalidInput("its labels do not count the layers in order")
    if not (layers := [vertices for _, vertices in labeled if vertices]):
        raise InvalidInput("it names no vertex")
    return layers


def parse_order(answer: str) -> VertexList:
    """Return the vertices of a typed order, with any that are repeated. The last may be labeled z."""
    if len(answer) <= MAX_ANSWER_LENGTH:
        answer = re.sub("[-–]", " ", answer) if _CHAIN_OF_DASHES.fullmatch(answer) else answer
        answer = _STEP_OF_AN_ORDER.sub(" ", answer)
    return read_sequence(_LABEL_OF_AN_ORDER.sub(" ", normalize_answer(answer)))


def _parse_vertex_and_set(
    answer: str, vertex_name: str, set_name: str, usual_size: int | None = None
) -> tuple[Vertex, VertexList]:
    """Return one vertex and a set. They may be labeled with their names, such as z and X."""
    vertex_label, set_label = vertex_name.lower(), set_name.lower()
    text = normalize_answer(answer)
    if re.match(rf"\W*\d+\W+{set_label}\b", text):  # Only the set has a label: "4: x = {1, 7}".
        text = f"{vertex_label} = {text}"
    labeled = _labeled_lists(text)
    if len(labeled) > 1:
        found = _vertex_and_set_by_labels(labeled, vertex_label, set_label)
    elif labeled and labeled[0].label == set_label:
        found = None  # All the vertices were given as the set.
    else:
        found = _vertex_and_set_by_sizes(_without_a_label(text), usual_size)
    if found is None:
        raise InvalidInput(f"it is not one vertex {vertex_name}, a colon, and the vertices of {set_name}")
    return found


def _vertex_and_set_by_labels(
    labeled: Sequence[LabeledList], vertex_label: str, set_label: str
) -> tuple[Vertex, VertexList] | None:
    """Return the two if there are just two lists with these labels, and the first has one vertex."""
    by_label = dict(labeled)
    singles = [by_label[label] for label in by_label if vertex_label in label.split()]
    sets = [by_label[label] for label in by_label if set_label in label.split()]
    if len(labeled) == 2 and len(singles) == len(sets) == 1 and len(singles[0]) == 1:
        return singles[0][0], sets[0]
    return None


def _vertex_and_set_by_sizes(text: str, usual_size: int | None) -> tuple[Vertex, VertexList] | None:
    """Take a list of one as the vertex. In a single list, it is first, if the rest has the usual size."""
    match split_into_lists(text.replace(":", "|"), expected=2):
        case [(vertex, *others)] if len(others) == usual_size:
            return vertex, tuple(others)
        case [(vertex,), vertices] | [vertices, (vertex,)]:
            return vertex, vertices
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
