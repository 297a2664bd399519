"""Substitutes for the names of vertices that a format has no font for.

A substitute is # and the vertex's number, from 1, so that it is the same in every format: "北京" may become
"#3". The key is the list that says which name each substitute stands for.
"""

import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from ..core.graph import Vertex
from ..picture.typography import one_line
from ..story.storyboard import Storyboard
from ..story.text import name, spans_of
from ..wording import count, joined

SubstituteNames: TypeAlias = Mapping[Vertex, str]
"""The substitute of each name that needs one."""
MAX_NAMES_IN_A_NOTICE = 12
MAX_KEPT_LENGTH = 10
"""A name that lacks only symbols keeps this much of its text before the number: "😀 Ada" is "Ada #8"."""


def substitute_names_for(names: Sequence[str], can_draw: Callable[[str], bool]) -> SubstituteNames:
    """Choose a substitute for each name that has a character which the format cannot draw."""
    real_names = set(map(one_line, names))
    substitutes: dict[Vertex, str] = {}
    for number, v in enumerate(names, 1):
        text = unicodedata.normalize("NFC", one_line(v))
        if not all(map(can_draw, text)):
            kept = _text_to_keep(text, can_draw)
            substitute = f"{kept} #{number}" if kept else f"#{number}"
            while substitute in real_names:
                substitute = f"#{substitute}"
            substitutes[v] = substitute
    return substitutes


def _text_to_keep(text: str, can_draw: Callable[[str], bool]) -> str:
    """Return the start of what can be drawn of a name, or nothing if any of its words would lose a letter."""
    if not all(map(can_draw, filter(_is_part_of_a_word, text))):
        return ""
    return one_line("".join(filter(can_draw, text)).strip(), MAX_KEPT_LENGTH)


def _is_part_of_a_word(character: str) -> bool:
    """Return whether the character is a letter, or a vowel sign that belongs to one."""
    return character.isalpha() or unicodedata.category(character) == "Mc"


def with_substitute_names(story: Storyboard, substitutes: SubstituteNames) -> Storyboard:
    """Return the storyboard with the substitutes in its pictures and in its captions."""
    in_captions = spans_of(story.graph)
    replacements = {in_captions[v]: name(substitute) for v, substitute in substitutes.items()}
    return replace(story.with_names_replaced(replacements), substitute_names=substitutes)


def key_lines(substitutes: SubstituteNames) -> list[str]:
    """Return a line such as "#3 = 北京" for each substitute."""
    return [f"{substitute} = {one_line(v)}" for v, substitute in substitutes.items()]


def key_as_comments(substitutes: SubstituteNames) -> list[str]:
    """Return the key as LaTeX comments, in which any letter may stand."""
    return [f"% {' '.join(line.split())}" for line in key_lines(substitutes)]


def substitution_notice(substitutes: SubstituteNames) -> str:
    """Return a sentence with the key for whoever asked for the file, or "" if there is no substitute."""
    if not substitutes:
        return ""
    key = key_lines(substitutes)
    listed = joined(key, "", MAX_NAMES_IN_A_NOTICE)
    return f"For want of a font, numbers stand for {count(len(key), 'name')}: {listed}."
