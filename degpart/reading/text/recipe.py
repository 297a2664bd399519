"""The recipe, which says how to read a typed text, and its written form, such as “edges split=comma skip=1”.

A text consists of rows, and a row of entries. A *mark* is what stands between two entries or two rows. The
*shape* says what a row means. All other fields of a recipe are its *choices*.
"""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...core.errors import InvalidInput
from ...wording import joined, quoted

SHAPES = {
    "edges": "one edge",
    "neighbors": "a vertex and its neighbors",
    "numbered": "the neighbors of the vertex with the row's number",
    "matrix": "a row of a matrix",
    "chains": "a path",
}
"""What each row holds, by the name of the shape."""
MARKS = {
    "space": r"\s",
    "gap": r"\s\s++|\t",
    "tab": r"\t",
    "comma": ",",
    "semicolon": ";",
    "colon": r":(?!=)",
    "bar": r"[|│]",
    # a = b, but not :=, ==, <= or =>
    "equals": r"(?<![:=<])=(?![=>])",
    # a -> b, a => b, a → b, or with a weight a -(3)-> b
    "arrow": r"(?<![<-])(?:-++[(\[]?[\d.]++[)\]]?(?=-))?-++>|(?<![<=])=++>|[→⟶⇒➔➜]",
    # a <-> b, a -- b, a – b, a - b
    "dash": r"<[-=]++>?|(?<!-)--++(?!>)|[–—―←↔⟷⇔⇄─]++>?|(?<!\d\s)−(?!\d)|(?<=\s)[-‐‑~](?=\s|$)",
    # a-b. The \0 is the end of a quoted name while the text is being split.
    "hyphen": r"(?<=[\w\0.)])[-‐‑~−](?![\s>-])",
    "brackets": r"[][(){}]",
    "quotes": r'"',
    # The spaces around the number in “New York 12 Boston”, but not the one in “12 km”
    "number": r"(?<=[^\W\d]|[.)]) (?=-?\d)|(?<=\d) (?=[^\W\d])(?![a-z]{1,3}\b)",
    # Between any two characters of 0110
    "letters": r"(?<=\w)(?=\w)",
    "and": r",? and ",
    "period": r"\.$",
    "-1": r"(?<![\w.-])-1(?![\w.])",
    # Before the vertex that starts the next row on the same line, such as c in “a: b; c: d”
    "head": r"(?:;|(?<=\w) (?= )|(?<=[]}]),) *+(?=[\w.]+ ?(?::|--|->)(?:\s|$))|(?<=\d) (?=\d+ -[->](?: |$))",
    # Nested brackets are parsed by a grammar, so this pattern never matches.
    "literal": "(?!)",
}
"""The pattern of each mark that has a name. Any other single character may be a mark too."""
SEPARATORS = ("tab", "semicolon", "comma", "space")
"""The marks of a plain table, in the order in which they are tried."""
SYMBOL_MARKS = ("/", "&", ">", "*", "#")
"""The single characters that are tried as marks."""
LINK_MARKS = {"arrow", "dash", "hyphen"}
"""The marks that stand for an edge."""
COUNTS = ("n", "m", "n,m", "m,n", "n,k", "n,m,k", "n,n,m")
"""The counts that may stand above a graph. k stands for any further numbers that have a line each."""
GRAPHS = ("counted", "uncounted")
MERGES = ("numbers", "alike")
_MIN_VALUES = {"vertex": -1, "listed": -1, "neighbor": 1}
"""The smallest value of each numeric choice for which it is not 0."""


class Recipe(NamedTuple):
    shape: str = "edges"
    split: tuple[str, ...] = ("space",)
    """The marks between the entries of a row."""
    end: tuple[str, ...] = ()
    """The marks that end a row, as the end of a line does."""
    skip: int = 0
    """The number of lines to skip at the top."""
    footer: int = 0
    """The number of lines to skip at the bottom."""
    headings: bool = False
    """Whether lines without a number are skipped."""
    graphs: str = ""
    """If several graphs follow each other, whether their number stands above them: one of GRAPHS."""
    counts: str = ""
    """The counts that stand above each graph, if any do: one of COUNTS."""
    listed: int = 0
    """The number of rows that list the vertices first: one with all, or one for each.

    −1 means that a matrix has its names in its last row.
    """
    vertex: int = 1
    """The column of the row's own vertex, counted from 1. 0 is none, and −1 the last."""
    neighbor: int = 2
    """The column of the row's first neighbor."""
    first: int = 1
    """The number of the first row, where rows are numbered."""
    coordinates: bool = False
    """Whether the first two spare entries before the neighbors are the vertex's position."""
    labels: bool = False
    """Whether the words after a numbered vertex are its name."""
    weights: bool = False
    """Whether numbers among the neighbors are weights."""
    sides: bool = False
    """Whether the two ends of an edge are named apart, so that 1 and 1 are two vertices."""
    missing: tuple[str, ...] = ()
    """Entries that are no vertex, unless they are quoted."""
    merge: str = ""
    """Which spellings are one vertex: “numbers” merges 2.0 with 2, and “alike” also ada with Ada."""
    word: tuple[str, ...] = ()
    """A word that stands between a vertex and its neighbors, such as “borders”, or several in a row."""

    @staticmethod
    def of(shape: str, **choices: Any) -> Recipe:
        """Return a recipe with these choices, and otherwise with the columns that are usual for the shape."""
        columns: dict[str, Any] = {"vertex": 0, "neighbor": 1} if shape in ("numbered", "matrix") else {}
        return Recipe(shape, **columns | choices)

    def with_shape(self, shape: str) -> Recipe:
        """Return a copy with another shape. Its columns are reset if the two shapes' usual columns differ."""
        new_usual, old_usual = Recipe.of(shape), Recipe.of(self.shape)
        columns = self if new_usual.vertex == old_usual.vertex else new_usual
        return self._replace(shape=shape, vertex=columns.vertex, neighbor=columns.neighbor)

    def choices(self) -> dict[str, Any]:
        """Return the choices that differ from the usual ones for the shape, by name."""
        compared = zip(self._fields, self, Recipe.of(self.shape), strict=True)
        return {name: value for name, value, usual in compared if value != usual}

    def __str__(self) -> str:
        return " ".join([self.shape, *(_write_choice(name, value) for name, value in self.choices().items())])

    @property
    def marks(self) -> tuple[tuple[str, ...], ...]:
        """The choices that say where entries and rows end."""
        return self.split, self.end, self.word

    @property
    def format(self) -> str:
        """The name by which people call a text with this recipe."""
        if "literal" in self.split:
            return "bracketed list"
        if self.shape == "matrix":
            return "adjacency matrix"
        if self.shape in ("neighbors", "numbered"):
            return "adjacency list"
        if LINK_MARKS.intersection(self.split):
            return "dashed edges"
        return "counted edge list" if self.counts else "edge list"


def _write_choice(name: str, value: object) -> str:
    if value is True:
        return name
    return f"{name}={','.join(value) if isinstance(value, tuple) else value}"


def is_written_recipe(text: str) -> bool:
    return bool(words := text.split()) and words[0] in SHAPES


def parse_recipe(text: str) -> Recipe:
    shape, *words = text.split()
    choices = {}
    for name, _, value in (word.partition("=") for word in words):
        if name not in Recipe._fields[1:]:
            raise InvalidInput(f"A recipe has no choice {quoted(name)}. It has {joined(Recipe._fields[1:])}.")
        choices[name] = _parse_choice(name, value)
    return Recipe.of(shape, **choices)


def _parse_choice(name: str, value: str) -> object:
    """Convert the text after “name=” to the type of that field, or refuse it."""
    usual = Recipe._field_defaults[name]
    items = tuple(filter(None, value.split(",")))
    chosen: object
    if isinstance(usual, bool):
        chosen = True
        fits = not value
        expected = "no value"
    elif isinstance(usual, int):
        minimum = _MIN_VALUES.get(name, 0)
        chosen = number = int(value) if re.fullmatch(r"-?[0-9]{1,9}", value) else minimum - 1
        fits = number >= minimum
        expected = f"a whole number from {minimum}"
    elif isinstance(usual, str):
        allowed = {"counts": COUNTS, "graphs": GRAPHS, "merge": MERGES}[name]
        chosen = value
        fits = value in allowed
        expected = joined(map(quoted, allowed), "or")
    else:
        chosen = items
        fits = name in ("missing", "word") or all(mark in MARKS or len(mark) == 1 for mark in items)
        expected = f"single characters, or some of {', '.join(MARKS)}"
    if not fits:
        raise InvalidInput(f"In a recipe, {name} takes {expected}, not {quoted(value)}.")
    return chosen
