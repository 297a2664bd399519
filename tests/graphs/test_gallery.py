"""The gallery's examples show what they are meant to show."""

import networkx as nx
import pytest

from degpart.core import events as ev
from degpart.explore.cases import LEAVES
from degpart.graphs.gallery import FIRST_EXAMPLE, GALLERY
from degpart.runs.run import Run

from ..support import PAPER_EXAMPLES, outcomes


@pytest.mark.parametrize("key", GALLERY)
def test_each_example_reaches_its_stated_outcome(key):
    assert GALLERY[key].outcome in outcomes(Run.of_example(key))


def test_the_gallery_reaches_every_case_of_the_proof():
    shown = {GALLERY[key].outcome for key in PAPER_EXAMPLES}
    assert shown == LEAVES.keys() - {"obstacle"} | {"NoPartition", "NoGuarantee"}
    assert any(isinstance(event, ev.Moved) for event in Run.of_example("degree_bound").events())


def test_the_first_example_is_small_and_has_several_blocks_and_layers():
    run = Run.of_example(FIRST_EXAMPLE)
    assert len(run.graph.names) <= 24
    assert len(list(nx.biconnected_components(run.graph.G))) >= 3
    assert max(event.distance for event in run.events() if isinstance(event, ev.LayerFound)) >= 3


@pytest.mark.parametrize(("key", "delta"), [("figure_1", 6), ("figure_3", 5), ("figure_4", 6)])
def test_the_figures_have_the_degrees_of_the_paper(key, delta):
    assert {degree for _, degree in GALLERY[key].graph.G.degree} == {delta}
