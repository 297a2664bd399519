"""A person on a roster, and the forms in which names and headings are compared."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....picture.typography import printable
from ....wording import joined

MAX_NAMES_LISTED = 12
_ACCENT_OR_APOSTROPHE = re.compile("[\u0300-\u036f'’]")
_NUMBER_FROM_A_SPREADSHEET = re.compile(r"""(?:'|=")?(\d+)(?:[.,]0+)?"?""")
"""A whole number, perhaps with zeros before it, decimals after it, or the signs that keep it a text."""


class Person(NamedTuple):
    name: str
    ids: tuple[str, ...] = ()
    """Whatever else identifies the person, such as a student number or an e-mail address."""
    id_headings: tuple[str, ...] = ()
    """The heading under which each of the `ids` stood, or none if that is not known."""


def labeled_ids(person: Person) -> dict[str, str]:
    """Return the IDs by their headings. Unknown ones become "email", "id", "id_2" and so on."""
    headings = person.id_headings or ["email" if "@" in text else "id" for text in person.ids]
    labeled = {}
    so_far = Counter[str]()
    for heading, text in zip(headings, person.ids, strict=True):
        so_far[heading] += 1
        labeled[heading if so_far[heading] == 1 else f"{heading}_{so_far[heading]}"] = text
    return labeled


def listed(names: Iterable[str]) -> str:
    """Quote the first names for a message, and count the rest."""
    return joined((f"“{name}”" for name in names), at_most=MAX_NAMES_LISTED)


def tidy_name(name: str) -> str:
    """Return the name with single spaces between its words, and no control characters."""
    return " ".join(printable(name, " ").split())


def comparison_key(text: str) -> str:
    """Return the text without case, spaces or control characters: "Ada  LEE" gives "adalee"."""
    folded = unicodedata.normalize("NFKC", text).casefold()
    return "".join(letter for letter in folded if unicodedata.category(letter)[0] not in "ZC")


def id_key(text: str) -> str:
    """Return a key that a spreadsheet does not change: "0071234", "71234" and "71234.0" have the same."""
    key = comparison_key(text)
    return (number[1].lstrip("0") or "0") if (number := _NUMBER_FROM_A_SPREADSHEET.fullmatch(key)) else key


def bare_words(text: str) -> list[str]:
    """Return the words without case, punctuation or Latin accents: "Núñez, José" gives nunez and jose."""
    bare = _ACCENT_OR_APOSTROPHE.sub("", unicodedata.normalize("NFKD", text).casefold())
    return "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in bare).split()


def sorted_words(text: str) -> tuple[str, ...]:
    """Return a key under which "Lée, Ada" equals "Ada Lee". It is empty for a text without letters."""
    return tuple(sorted(bare_words(text))) if any(map(str.isalpha, text)) else ()


def unique_names(people: Sequence[Person]) -> list[str]:
    """Return a different name for each person. Namesakes get their ID or a number, as in "Ada (2)"."""
    keys = [comparison_key(person.name) for person in people]
    total = Counter(keys)
    so_far = Counter[str]()
    taken = set(keys)
    names = []
    for (name, ids, _), key in zip(people, keys, strict=True):
        so_far[key] += 1
        if total[key] > 1:
            suffix = ids[0] if ids else so_far[key]
            while comparison_key(name) in taken:
                name = f"{name} ({suffix})"
            taken.add(comparison_key(name))
        names.append(name)
    return names
