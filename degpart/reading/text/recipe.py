"""A recipe says how to read a typed text. It is a plain value, with a short written form."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...core.errors import InvalidInput
from ...graphs.wording import joined, quoted

SHAPES = {
    "edges": "one edge",
    "neighbors": "a vertex and its neighbors",
    "numbered": "the neighbors of the vertex with the row's number",
    "matrix": "a row of a matrix",
    "chains": "a path",
}
MARKS = {
    "space": r"\s",
    "gap": r"\s\s++|\t",
    "tab": r"\t",
    "comma": ",",
    "semicolon": ";",
    "colon": r":(?!=)",
    "bar": r"[|│]",
    "equals": r"(?<![:=<])=(?![=>])",
    "arrow": r"(?<![<-])(?:-++[(\[]?[\d.]++[)\]]?(?=-))?-++>|(?<![<=])=++>|[→⟶⇒➔➜]",
    "dash": r"<[-=]++>?|(?<!-)--++(?!>)|[–—―←↔⟷⇔⇄─]++>?|(?<!\d\s)−(?!\d)|(?<=\s)[-‐‑~](?=\s|$)",
    "hyphen": r"(?<=[\w\0.)])[-‐‑~−](?![\s>-])",
    "brackets": r"[][(){}]",
    "quotes": r'"',
    "number": r"(?<=[^\W\d]|[.)]) (?=-?\d)|(?<=\d) (?=[^\W\d])(?![a-z]{1,3}\b)",
    "letters": r"(?<=\w)(?=\w)",
    "and": r",? and ",
    "period": r"\.$",
    "-1": r"(?<![\w.-])-1(?![\w.])",
    "head": r"(?:;|(?<=\w) (?= )|(?<=[]}]),) *+(?=[\w.]+ ?(?::|--|->)(?:\s|$))|(?<=\d) (?=\d+ -[->](?: |$))",
    "literal": "(?!)",
}
"""What may part two entries or two rows, by name. Any other single character may too."""
SEPARATORS = ("tab", "semicolon", "comma", "space")
"""The marks of a plain table, in the order in which they are tried."""
SYMBOL_MARKS = ("/", "&", ">", "*", "#")
"""The single characters that are tried as marks."""
LINK_MARKS = {"arrow", "dash", "hyphen"}
COUNTS = ("n", "m", "n,m", "m,n", "n,k", "n,m,k", "n,n,m")
"""k stands for any further numbers that have a line each."""
GRAPHS = ("counted", "uncounted")
MERGES = ("numbers", "alike")


class Recipe(NamedTuple):
    shape: str = "edges"
    split: tuple[str, ...] = ("space",)
    """The marks between the entries of a row."""
    end: tuple[str, ...] = ()
    """The marks that end a row, as the end of a line does."""
    skip: int = 0
    footer: int = 0
    """Like `skip`, a number of lines."""
    headings: bool = False
    """Lines without a number are skipped."""
    graphs: str = ""
    """Several follow each other, with or without their number above them."""
    counts: str = ""
    listed: int = 0
    """The rows that list the vertices first: one with all, or one for each. −1 is a matrix's last row."""
    vertex: int = 1
    """The column of the row's own vertex. 0 is none, and −1 the last."""
    neighbor: int = 2
    """The column of its first neighbor."""
    first: int = 1
    """The number of the first row, where rows are numbered."""
    coordinates: bool = False
    labels: bool = False
    """The words after a numbered vertex are its name."""
    weights: bool = False
    sides: bool = False
    """The two ends of an edge are named apart, so that 1 and 1 are two vertices."""
    missing: tuple[str, ...] = ()
    """Entries that are no vertex, unless they are quoted."""
    merge: str = ""
    word: tuple[str, ...] = ()
    """A word that stands between a vertex and its neighbors, such as “borders”, or several in a row."""

    @staticmethod
    def of(shape: str, **choices: Any) -> Recipe:
        """With the columns that are usual for the shape."""
        columns: dict[str, Any] = {"vertex": 0, "neighbor": 1} if shape in ("numbered", "matrix") else {}
        return Recipe(shape, **columns | choices)

    def with_shape(self, shape: str) -> Recipe:
        """And with that shape's usual columns, unless both have the same."""
        usual, own = Recipe.of(shape), Recipe.of(self.shape)
        columns = self if usual.vertex == own.vertex else usual
        return self._replace(shape=shape, vertex=columns.vertex, neighbor=columns.neighbor)

    def choices(self) -> dict[str, Any]:
        """Those that are not the usual ones for its shape."""
        compared = zip(self._fields, self, Recipe.of(self.shape), strict=True)
        return {name: value for name, value, usual in compared if value != usual}

    def __str__(self) -> str:
        written = {
            name: ",".join(value) if isinstance(value, tuple) else value
            for name, value in self.choices().items()
        }
        return " ".join(
            [self.shape, *(name if value is True else f"{name}={value}" for name, value in written.items())]
        )

    @property
    def marks(self) -> tuple[tuple[str, ...], ...]:
        return self.split, self.end, self.word

    @property
    def format(self) -> str:
        """What people call such a text."""
        if "literal" in self.split:
            return "bracketed list"
        if self.shape in ("neighbors", "numbered", "matrix"):
            return "adjacency matrix" if self.shape == "matrix" else "adjacency list"
        if LINK_MARKS.intersection(self.split):
            return "dashed edges"
        return "counted edge list" if self.counts else "edge list"


def is_written_recipe(text: str) -> bool:
    return bool(words := text.split()) and words[0] in SHAPES


def parsed_recipe(text: str) -> Recipe:
    shape, *words = text.split()
    choices = {}
    for name, _, value in (word.partition("=") for word in words):
        if name not in Recipe._fields[1:]:
            raise InvalidInput(f"A recipe has no choice {quoted(name)}. It has {joined(Recipe._fields[1:])}.")
        choices[name] = _parse_choice(name, value)
    return Recipe.of(shape, **choices)


def _parse_choice(name: str, value: str) -> object:
    usual = Recipe._field_defaults[name]
    items = tuple(filter(None, value.split(",")))
    chosen: object
    if isinstance(usual, bool):
        chosen, fits, expected = True, not value, "no value"
    elif isinstance(usual, int):
        least = {"vertex": -1, "listed": -1, "neighbor": 1}.get(name, 0)
        chosen = number = int(value) if re.fullmatch(r"-?[0-9]{1,9}", value) else least - 1
        fits, expected = number >= least, f"a whole number from {least}"
    elif isinstance(usual, str):
        allowed = {"counts": COUNTS, "graphs": GRAPHS, "merge": MERGES}[name]
        chosen, fits, expected = value, value in allowed, joined(map(quoted, allowed), "or")
    else:
        chosen = items
        fits = name in ("missing", "word") or all(mark in MARKS or len(mark) == 1 for mark in items)
        expected = f"single characters, or some of {', '.join(MARKS)}"
    if not fits:
        raise InvalidInput(f"In a recipe, {name} takes {expected}, not {quoted(value)}.")
    return chosen
