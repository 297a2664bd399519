"""The means by which work is measured."""

import networkx as nx
import pytest

import degpart
from degpart.core import events as ev
from degpart.explore.cost.families import FAMILIES
from degpart.explore.cost.scaling import slope


def events_of(shape, kind):
    G, p = FAMILIES[shape](6_000)
    assert nx.is_regular(G)
    return [event for event in degpart.partition(G, p, trace=True).events if isinstance(event, kind)]


def test_the_hard_shapes_are_as_hard_as_their_names_say():
    assert len(events_of("Last layer of marked cliques", ev.Marked)) > 500
    assert len(events_of("Chain of blocks", ev.BlocksFound)[0].blocks) > 1_000
    assert len(events_of("Ring of cliques that each lack an edge", ev.LayerFound)) > 500
    assert events_of("Δ = 300 with 300 parts", ev.ComponentChecked)[0].branch == "regular"


def test_the_slope_tells_linear_from_quadratic():
    assert slope([(x, 5 * x) for x in (10, 20, 40, 80)]) == pytest.approx(1)
    assert slope([(x, x * x) for x in (10, 20, 40, 80)]) == pytest.approx(2)


@pytest.mark.parametrize("sizes", [(10,), (10, 100, 1000), (10, 20, 40, 79), (10, 10, 80, 80)])
def test_too_few_or_too_close_sizes_give_no_slope(sizes):
    assert slope([(x, x) for x in sizes]) is None
