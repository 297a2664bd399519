"""With own bounds the time is linear, by three counts: reads of neighbors, reads of rooms, and lines run."""

from pathlib import Path

import pytest

import degpart
from degpart.runs.reads import events_with_reads
from degpart.variable.components import place_all
from degpart.variable.rooms import rooms_of

from ..shapes_with_bounds import SHAPES
from ..support import lines_run

PACKAGE = str(Path(degpart.__file__).parent)


def reads_of_neighbors(G, p, bounds):
    def algorithm(counted, trace):
        place_all(counted, rooms_of(counted, p, bounds), trace)

    return sum(len(reads) for _, reads in events_with_reads(algorithm, dict(G.adjacency())))


def reads_of_rooms(G, p, bounds):
    """Count the entries that whole passes over a room read. Those run in C, where no line is counted."""
    total = 0

    class CountedRoom(dict):
        def _counted(self, other=None):
            nonlocal total
            total += len(self) if other is None or len(other) == len(self) else 1
            return super()

        def values(self):
            return self._counted().values()

        def items(self):
            return self._counted().items()

        def __eq__(self, other):
            return self._counted(other).__eq__(other)

        def __ne__(self, other):
            return self._counted(other).__ne__(other)

        __hash__ = None

    adjacency = dict(G.adjacency())
    rooms = {v: CountedRoom(room) for v, room in rooms_of(adjacency, p, bounds).items()}
    total_at_first = sum(map(len, rooms.values()))
    place_all(adjacency, rooms, degpart.core.events.Trace())
    return total_at_first + total


def lines_of_the_package(G, p, bounds):
    return lines_run(PACKAGE, lambda: degpart.partition(G, p, bounds=bounds))


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(
    ("counter", "most"), [(reads_of_neighbors, 25), (reads_of_rooms, 10), (lines_of_the_package, 170)]
)
def test_the_work_for_each_vertex_edge_and_bound_stays_level_at_ten_times_the_size(shape, counter, most):
    def work(edges):
        G, p, bounds = SHAPES[shape](edges)
        assert degpart.verify(G, p, degpart.partition(G, p, bounds=bounds).parts, bounds=bounds).ok
        return counter(G, p, bounds) / (len(G) + len(G.edges) + len(p) + sum(map(len, bounds.values())))

    small, large = work(600), work(6_000)
    assert 0 < large <= min(most, 1.3 * small)
