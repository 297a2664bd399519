"""Find the graph that a typed name means, such as “heawood”, “K 3,3” or “GP(7, 2)”."""

import math
import re
import unicodedata
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ...core.errors import InvalidInput
from ..families import PositionedGraph
from ..gallery import GALLERY
from ..named import NamedGraph
from .famous import FAMOUS
from .numbered import FAMILIES, NumberedFamily

MAX_NAME_LENGTH = 100
_NUMBERS = r"\d{1,6}(?:[ ,;(){}\[\]]+\d{1,6})*"
"""One or more numbers with punctuation between them, such as "3,3" or "11(1, 3"."""
_NAME = re.compile(rf"(?P<before>\d{{1,6}})?(?P<words>[a-z ,_'’–=$({{\[-]+)(?P<after>{_NUMBERS})?[ $)}}\]]*")
"""A name in lower case, perhaps with numbers: "heawood", "7-clique", "gp(7, 2)" or "$k_{5,2}$"."""
_TITLE_WITH_A_SYMBOL = re.compile(r"^(?P<words>.* graph) (?P<symbol>[A-Z]+[\d(].*)$")
"""A title such as "Complete graph K4" or "Kneser graph KG(5, 2)"."""
_FILLER_WORDS = {"the", "graph", "of", "on", "n", "s"}  # the last two as in “n-cube” and “Tutte's”
_NAMES_OF_EXAMPLES = {
    "petersen": ("petersen",),
    "cube": ("cube", "cubical"),
    "frucht": ("frucht",),
    "chvatal": ("chvatal",),
    "house": ("house",),
    "karate": ("karate", "karateclub", "zacharykarateclub"),
}
"""For each example of the gallery that is a famous graph, the search keys that find it."""


class CatalogEntry(NamedTuple):
    """A graph of the catalog or the gallery. It is built only when `graph` is called."""

    title: str
    build: Callable[[], PositionedGraph] | None = None
    """None for an example of the gallery."""
    fact: str = ""
    """One sentence about the graph for the visitor, if there is one."""
    example: str = ""
    """The key in the gallery, if the graph is one of its examples."""

    def graph(self) -> NamedGraph:
        """Build the graph. Raise `InvalidInput` if a family's numbers give none, or too large a one."""
        return self.build().named(self.title) if self.build else GALLERY[self.example].graph


def _without_accents(title: str) -> str:
    """Drop the accents, and turn subscripts into plain digits."""
    letters = unicodedata.normalize("NFKD", title)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def label_of(title: str) -> str:
    """Rewrite a title for the app's list, which is narrow and is searched letter by letter.

    Subscripts become digits, a symbol such as K3,4 moves to the front, and a word with an accent is repeated
    without it.
    """
    label = _TITLE_WITH_A_SYMBOL.sub(r"\g<symbol>: \g<words>", unicodedata.normalize("NFKC", title))
    plain_words = [_without_accents(word) for word in re.findall(r"\w+", label) if not word.isascii()]
    return f"{label} ({' '.join(plain_words)})" if plain_words else label


def _search_key(words: str) -> str:
    """Reduce a name to the letters that count, so that “The Möbius graph” and “moebius” are equal."""
    found = re.findall("[a-z]+", _without_accents(words).lower())
    return "".join(word for word in found if word not in _FILLER_WORDS).replace("oe", "o").replace("ue", "u")


_EXAMPLES = {
    key: CatalogEntry(example.graph.title, fact=example.description, example=key)
    for key, example in GALLERY.items()
}
_FAMOUS_BY_SEARCH_KEY = {
    _search_key(name): CatalogEntry(title, famous.build, famous.fact)
    for title, famous in FAMOUS.items()
    for name in (title, *famous.other_names)
}
_EXAMPLES_BY_SEARCH_KEY = {
    name: _EXAMPLES[key] for key, names in _NAMES_OF_EXAMPLES.items() for name in names
}
_BY_SEARCH_KEY = _FAMOUS_BY_SEARCH_KEY | _EXAMPLES_BY_SEARCH_KEY


def _family_member(family: NumberedFamily, numbers: tuple[int, ...]) -> CatalogEntry:
    return CatalogEntry(family.title_of(numbers), partial(family.build, *numbers))


OFFERED_GRAPHS = (
    _EXAMPLES
    | {title: _BY_SEARCH_KEY[_search_key(title)] for title in FAMOUS}
    | {
        family.title_of(numbers): _family_member(family, numbers)
        for family in FAMILIES
        for numbers in family.offered
    }
)
"""The entries that the app lists: the examples by their keys in the gallery, and the others by title."""


def look_up(text: str) -> CatalogEntry | None:
    """Return the graph that the whole text names, or None.

    “2K3” and “K5 - 1” give None, since they mean other graphs than K₃ and K₅.
    """
    if (name := _parse_name(text)) is None:
        return None
    key, numbers = name
    return _entry_with_numbers(key, numbers) if numbers else _entry_without_numbers(key)


def _parse_name(text: str) -> tuple[str, tuple[int, ...]] | None:
    """Split a typed name into its search key and its numbers. Return None if the text is no name."""
    if len(text) > MAX_NAME_LENGTH:
        return None
    match = _NAME.fullmatch(_without_accents(text.strip()).lower())
    if not match or (match["before"] and match["after"]):
        return None
    numbers = re.findall(r"\d+", match["before"] or match["after"] or "")
    return _search_key(match["words"]), tuple(map(int, numbers))


def _entry_with_numbers(key: str, numbers: tuple[int, ...]) -> CatalogEntry | None:
    for family in FAMILIES:
        if key in map(_search_key, family.spellings) and family.takes(numbers):
            return _family_member(family, numbers)
    return None


def _entry_without_numbers(key: str) -> CatalogEntry | None:
    """Return the famous graph with this search key, or else the first listed member of such a family."""
    if key in _BY_SEARCH_KEY:
        return _BY_SEARCH_KEY[key]
    for family in FAMILIES:
        if key in map(_search_key, family.names):
            return _family_member(family, family.offered[0])
    return None


def best_guess(text: str) -> CatalogEntry | None:
    """Return the graph that the text names, or else the listed graph that it most likely abbreviates."""
    if entry := look_up(text):
        return entry
    words = _without_accents(text).lower().split()
    if not words:
        return None
    return _by_word_beginnings(words) or _by_scattered_letters(text.strip().lower())


def _by_word_beginnings(words: list[str]) -> CatalogEntry | None:
    """Return the first listed graph in whose title each of these words begins a word.

    A title that begins with the first of them is preferred.
    """
    patterns = [rf"\b{re.escape(word)}" for word in words]
    by_title = {_without_accents(entry.title).lower(): entry for entry in OFFERED_GRAPHS.values()}
    fitting = [title for title in by_title if all(re.search(pattern, title) for pattern in patterns)]
    preferred = [title for title in fitting if re.match(patterns[0], title)]
    return by_title[(preferred or fitting)[0]] if fitting else None


def _by_scattered_letters(letters: str) -> CatalogEntry | None:
    """Return the listed graph whose label has these letters as a subsequence that ends first, if any.

    The app's list filters its labels in this way, so the result is one that the visitor sees.
    """

    def end_of_match(entry: CatalogEntry) -> float:
        return _subsequence_end(letters, label_of(entry.title).lower())

    best = min(OFFERED_GRAPHS.values(), key=end_of_match)
    return best if end_of_match(best) < math.inf else None


def _subsequence_end(letters: str, label: str) -> float:
    """Return how much of the label must be read to meet these letters in order, or infinity."""
    position = 0
    for letter in letters:
        found_at = label.find(letter, position)
        if found_at < 0:
            return math.inf
        position = found_at + 1
    return position


def entry_of(graph: NamedGraph) -> CatalogEntry | None:
    """Return the entry that builds exactly this graph, title and drawing included, or None."""
    for entry in (*OFFERED_GRAPHS.values(), look_up(graph.title)):
        if entry and entry.title == graph.title and _builds(entry, graph):
            return entry
    return None


def _builds(entry: CatalogEntry, graph: NamedGraph) -> bool:
    """Return whether the entry gives exactly this graph."""
    try:
        return entry.graph() == graph
    except InvalidInput:  # A file's name may be that of a graph that is too large to build.
        return False
