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

SubstituteNames: TypeAlias = Mapping[Vertex, str]
MAX_NAMES_IN_A_NOTICE = 12


def substitute_names_for(names: Sequence[str], can_draw: Callable[[str], bool]) -> SubstituteNames:
    return dict(_stand_ins(names, can_draw))


def _stand_ins(names: Sequence[str], can_draw: Callable[[str], bool]) -> Iterator[tuple[Vertex, str]]:
    taken = set(map(one_line, names))
    for number, v in enumerate(names, 1):
        text = unicodedata.normalize("NFC", one_line(v))
        if not all(map(can_draw, text)):
            has_its_letters = all(map(can_draw, filter(_is_part_of_a_word, text)))
            rest = "".join(filter(can_draw, text)).strip() if has_its_letters else ""
            substitute = f"{one_line(rest, 10)} #{number}" if rest else f"#{number}"
            while substitute in taken:
                substitute = f"#{substitute}"
            yield v, substitute


def _is_part_of_a_word(character: str) -> bool:
    """A letter, or a vowel sign that belongs to one."""
    return character.isalpha() or unicodedata.category(character) == "Mc"


def with_substitute_names(story: Storyboard, substitutes: SubstituteNames) -> Storyboard:
    """In its pictures and its captions alike."""
    spans = spans_of(story.graph)
    respelled = story.with_names_replaced(
        {spans[v]: name(substitute) for v, substitute in substitutes.items()}
    )
    return replace(respelled, substitute_names=substitutes)


def key_lines(substitutes: SubstituteNames) -> list[str]:
    return [f"{substitute} = {one_line(v)}" for v, substitute in substitutes.items()]


def key_as_comments(substitutes: SubstituteNames) -> list[str]:
    """For LaTeX, which passes over any letter in a comment."""
    return [f"% {' '.join(line.split())}" for line in key_lines(substitutes)]


def substitution_notice(substitutes: SubstituteNames) -> str:
    """For whoever asked for the file. Empty if every name is set."""
    if not substitutes:
        return ""
    key = key_lines(substitutes)
    rest = f", and {len(key) - MAX_NAMES_IN_A_NOTICE:,} more" if len(key) > MAX_NAMES_IN_A_NOTICE else ""
    told = ", ".join(key[:MAX_NAMES_IN_A_NOTICE])
    return f"For want of a font, numbers stand for {count(len(key), 'name')}: {told}{rest}."
