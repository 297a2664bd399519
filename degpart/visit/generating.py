"""The generators that the sidebar offers, and the action that runs the chosen one."""

from collections.abc import Callable
from typing import NamedTuple

from ..graphs import generators
from ..graphs.named import NamedGraph
from .actions import explaining_errors
from .address import open_own_graph
from .value import Visit


class NumberField(NamedTuple):
    """One argument of a generator, as a field of its form."""

    label: str
    least: int
    default: int

    def value_in(self, visit: Visit) -> int:
        return visit.sidebar.numbers.get(self.label, self.default)


class Generator(NamedTuple):
    make: Callable[..., NamedGraph]
    numbers: tuple[NumberField, ...]


DELTA, SEED = NumberField("Δ", 0, 3), NumberField("Seed", 0, 1)
GENERATORS = {
    "Random regular": Generator(generators.random_regular, (NumberField("Vertices n", 1, 16), DELTA, SEED)),
    "Random, bounded degree": Generator(
        generators.random_bounded, (NumberField("Vertices n", 1, 16), DELTA, SEED)
    ),
    "Regular with cut vertices": Generator(
        generators.regular_with_cut_vertices,
        (NumberField("Pieces", 2, 3), NumberField("n a piece", 1, 8), DELTA, SEED),
    ),
    "Grid": Generator(generators.grid, (NumberField("Rows", 1, 4), NumberField("Columns", 1, 6))),
}


def generate(visit: Visit) -> Visit:
    make, numbers = GENERATORS[visit.sidebar.family]
    with explaining_errors("This graph cannot be made."):
        return open_own_graph(visit, make(*(number.value_in(visit) for number in numbers)))
