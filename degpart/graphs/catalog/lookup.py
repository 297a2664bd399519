"""From what is typed, such as “heawood”, “K 3,3” or “GP(7, 2)”, to the graph of that name."""

import math
import re
import unicodedata
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ...core.errors import InvalidInput
from ..families import Drawn
from ..gallery import GALLERY
from ..named import NamedGraph
from .famous import FAMOUS
from .numbered import FAMILIES, NumberedFamily

MAX_NAME_LENGTH = 100
_NUMBERS = r"\d{1,6}(?:[ ,;(){}\[\]]+\d{1,6})*"
_NAME = re.compile(rf"(?P<before>\d{{1,6}})?(?P<words>[a-z ,_'’–=$({{\[-]+)(?P<after>{_NUMBERS})?[ $)}}\]]*")
_FILLER_WORDS = {"the", "graph", "of", "on", "n", "s"}
_NAMES_OF_EXAMPLES = {
    "petersen": ("petersen",),
    "cube": ("cube", "cubical"),
    "frucht": ("frucht",),
    "chvatal": ("chvatal",),
    "house": ("house",),
    "karate": ("karate", "karateclub", "zacharykarateclub"),
}


class Entry(NamedTuple):
    title: str
    build: Callable[[], Drawn] | None = None
    fact: str = ""
    example: str = ""
    """Its key in the gallery, which then has the graph."""

    def graph(self) -> NamedGraph:
        """Raises `InvalidInput` if the numbers give no graph, or too large a one."""
        return self.build().named(self.title) if self.build else GALLERY[self.example].graph


def _without_accents(title: str) -> str:
    """Without accents and subscripts."""
    letters = unicodedata.normalize("NFKD", title)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def label_of(title: str) -> str:
    """The title for a narrow list that is searched letter by letter.

    It has no subscripts, a word with an accent also stands without, and a symbol such as K3,4 comes first.
    """
    label = re.sub(r"^(.* graph) ([A-Z]+[\d(].*)$", r"\2: \1", unicodedata.normalize("NFKC", title))
    plain = [_without_accents(word) for word in re.findall(r"\w+", label) if not word.isascii()]
    return f"{label} ({' '.join(plain)})" if plain else label


def _search_key(words: str) -> str:
    found = re.findall("[a-z]+", _without_accents(words).lower())
    return "".join(word for word in found if word not in _FILLER_WORDS).replace("oe", "o").replace("ue", "u")


_EXAMPLES = {key: Entry(each.graph.title, fact=each.shows, example=key) for key, each in GALLERY.items()}
_BY_SEARCH_KEY = {
    _search_key(name): Entry(title, famous.build, famous.fact)
    for title, famous in FAMOUS.items()
    for name in (title, *famous.other_names)
} | {name: _EXAMPLES[key] for key, names in _NAMES_OF_EXAMPLES.items() for name in names}


def _family_member(family: NumberedFamily, numbers: tuple[int, ...]) -> Entry:
    return Entry(family.title_of(numbers), partial(family.build, *numbers))


OFFERED = (
    _EXAMPLES
    | {title: _BY_SEARCH_KEY[_search_key(title)] for title in FAMOUS}
    | {
        family.title_of(numbers): _family_member(family, numbers)
        for family in FAMILIES
        for numbers in family.offered
    }
)
"""The examples by their keys, and the others by their titles."""


def look_up(text: str) -> Entry | None:
    """None unless the whole text is a name. “2K3” and “K5 - 1” mean other graphs, and are none."""
    found = _NAME.fullmatch(_without_accents(text.strip()).lower()) if len(text) <= MAX_NAME_LENGTH else None
    if not found or (found["before"] and found["after"]):
        return None
    key = _search_key(found["words"])
    numbers = tuple(map(int, re.findall(r"\d+", found["before"] or found["after"] or "")))
    if not numbers and key in _BY_SEARCH_KEY:
        return _BY_SEARCH_KEY[key]
    for family in FAMILIES:
        if not numbers and key in map(_search_key, family.names):
            return _family_member(family, family.offered[0])
        if key in map(_search_key, family.spellings) and family.takes(numbers):
            return _family_member(family, numbers)
    return None


def best_guess(text: str) -> Entry | None:
    """The graph of this name, or else the first on offer whose words start as those of the text do.

    Failing that, it is one that the list shows for the text, since its label has those letters in order.
    """
    if entry := look_up(text):
        return entry
    starts = [rf"\b{re.escape(word)}" for word in _without_accents(text).lower().split()]
    titles = {_without_accents(entry.title).lower(): entry for entry in OFFERED.values()}
    fitting = [title for title in titles if starts and all(re.search(start, title) for start in starts)]
    if fitting:
        return titles[min(fitting, key=lambda title: not re.match(starts[0], title))]
    spans = {
        key: _subsequence_end(text.strip().lower(), label_of(entry.title).lower())
        for key, entry in OFFERED.items()
    }
    closest = min(spans, key=spans.__getitem__)
    return OFFERED[closest] if starts and spans[closest] < math.inf else None


def _subsequence_end(letters: str, label: str) -> float:
    """How far into the label one must read to meet these letters in order. Infinite if one never does."""
    position = 0
    for letter in letters:
        if not (position := label.find(letter, position) + 1):
            return math.inf
    return position


def entry_of(graph: NamedGraph) -> Entry | None:
    """The example or the graph by name that this graph is, if any."""
    entries = (*OFFERED.values(), look_up(graph.title))
    return next(
        (entry for entry in entries if entry and entry.title == graph.title and _builds(entry, graph)), None
    )


def _builds(entry: Entry, graph: NamedGraph) -> bool:
    try:
        return entry.graph() == graph
    except InvalidInput:  # a file may be called like a graph that is too large to build
        return False
