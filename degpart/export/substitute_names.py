"""A name that a format cannot set gives way to its number among the names, the same in every format."""

import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from ..core.graph import Vertex
from ..graphs.wording import count
from ..picture.typography import one_line
from ..story.storyboard import Storyboard
from ..story.text import name, spans_of

StandIns: TypeAlias = Mapping[Vertex, str]
MOST_TOLD = 12


def stand_ins_for(names: Sequence[str], can_set: Callable[[str], bool]) -> StandIns:
    return dict(_stand_ins(names, can_set))


def _stand_ins(names: Sequence[str], can_set: Callable[[str], bool]) -> Iterator[tuple[Vertex, str]]:
    taken = set(map(one_line, names))
    for number, v in enumerate(names, 1):
        text = unicodedata.normalize("NFC", one_line(v))
        if not all(map(can_set, text)):
            has_its_letters = all(map(can_set, filter(_is_part_of_a_word, text)))
            rest = "".join(filter(can_set, text)).strip() if has_its_letters else ""
            stand_in = f"{one_line(rest, 10)} #{number}" if rest else f"#{number}"
            while stand_in in taken:
                stand_in = f"#{stand_in}"
            yield v, stand_in


def _is_part_of_a_word(character: str) -> bool:
    """A letter, or a vowel sign that belongs to one."""
    return character.isalpha() or unicodedata.category(character) == "Mc"


def with_stand_ins(story: Storyboard, stand_ins: StandIns) -> Storyboard:
    """In its pictures and its captions alike."""
    spans = spans_of(story.graph)
    respelled = story.with_names_replaced({spans[v]: name(stand_in) for v, stand_in in stand_ins.items()})
    return replace(respelled, substitute_names=stand_ins)


def key_of(stand_ins: StandIns) -> list[str]:
    return [f"{stand_in} = {one_line(v)}" for v, stand_in in stand_ins.items()]


def key_as_comments(stand_ins: StandIns) -> list[str]:
    """For LaTeX, which passes over any letter in a comment."""
    return [f"% {' '.join(line.split())}" for line in key_of(stand_ins)]


def notice_of(stand_ins: StandIns) -> str:
    """For whoever asked for the file. Empty if every name is set."""
    if not stand_ins:
        return ""
    key = key_of(stand_ins)
    rest = f", and {len(key) - MOST_TOLD:,} more" if len(key) > MOST_TOLD else ""
    told = ", ".join(key[:MOST_TOLD])
    return f"For want of a font, numbers stand for {count(len(key), 'name')}: {told}{rest}."
