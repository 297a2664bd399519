"""The means by which work is measured."""

import networkx as nx
import pytest

import degpart
from degpart.core import events as ev
from degpart.core.inputs import checked_graph
from degpart.explore.cost.families import FAMILIES, WHY_NOT_FLAT
from degpart.runs.reads import reads_by_stage


def events_of(shape, kind):
    G, p = FAMILIES[shape](6_000)
    assert nx.is_regular(G)
    return [event for event in degpart.partition(G, p, trace=True).events if isinstance(event, kind)]


def test_the_hard_shapes_are_as_hard_as_their_names_say():
    assert len(events_of("Last layer of marked cliques", ev.Marked)) > 500
    assert len(events_of("Chain of blocks", ev.BlocksFound)[0].blocks) > 1_000
    assert len(events_of("Ring of cliques that each lack an edge", ev.LayerFound)) > 500
    assert events_of("Δ = 300 with 300 parts", ev.ComponentChecked)[0].branch == "regular"


@pytest.mark.parametrize("family", FAMILIES)
def test_exactly_the_families_whose_reads_are_not_flat_are_explained(family):
    instances = map(FAMILIES[family], (1_000, 64_000 if "300" in family else 8_000))
    small, large = (
        sum(reads_by_stage(checked_graph(G), p).values()) / (len(G) + G.size()) for G, p in instances
    )
    assert (abs(large - small) > 0.3) == (family in WHY_NOT_FLAT)
