"""The generators that the sidebar offers, and the action that runs the chosen one."""

from collections.abc import Callable
from typing import NamedTuple

from ..graphs import generators
from ..graphs.named import NamedGraph
from .actions import refused_as
from .address import bring
from .value import Visit


class Number(NamedTuple):
    label: str
    least: int
    default: int

    def value_in(self, visit: Visit) -> int:
        return visit.sidebar.numbers.get(self.label, self.default)


class Generator(NamedTuple):
    make: Callable[..., NamedGraph]
    numbers: tuple[Number, ...]


DELTA, SEED = Number("Δ", 0, 3), Number("Seed", 0, 1)
GENERATORS = {
    "Random regular": Generator(generators.random_regular, (Number("Vertices n", 1, 16), DELTA, SEED)),
    "Random, bounded degree": Generator(
        generators.random_bounded, (Number("Vertices n", 1, 16), DELTA, SEED)
    ),
    "Regular with cut vertices": Generator(
        generators.regular_with_cut_vertices, (Number("Pieces", 2, 3), Number("n a piece", 1, 8), DELTA, SEED)
    ),
    "Grid": Generator(generators.grid, (Number("Rows", 1, 4), Number("Columns", 1, 6))),
}


def generate(visit: Visit) -> Visit:
    make, numbers = GENERATORS[visit.sidebar.family]
    with refused_as("This graph cannot be made."):
        return bring(visit, make(*(number.value_in(visit) for number in numbers)))
