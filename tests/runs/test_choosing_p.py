"""p as it is typed, preset and fitted."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import degpart
from degpart.runs.choosing_p import PRESETS, fitted_p, parse_p, works
from degpart.runs.run import Run

from ..support import assert_certified, graphs, named, ps


@pytest.mark.parametrize("delta", range(2, 12))
def test_presets_follow_delta(delta):
    for name, preset in PRESETS.items():
        slack = delta % 2 if name == "Forests" else 0
        assert len(preset(delta)) + sum(preset(delta)) == delta + slack


def test_p_is_read_as_people_type_it():
    assert parse_p("0,1") == parse_p("(0, 1)") == parse_p(" 0 1 ") == (0, 1)
    with pytest.raises(degpart.InvalidInput, match="“-1”"):
        parse_p("0,-1")


@given(graphs(), st.booleans())
def test_a_fitted_p_works(G, bound):
    p = fitted_p(named(G), bound)
    assert_certified(G, p, degpart.partition(G, p, bound_degree=bound).parts, bound)


@given(graphs(), ps)
def test_works_predicts_whether_a_run_ends_in_a_partition(G, p):
    run = Run(named(G), p)
    assert works(run) == (not isinstance(run.outcome(), Exception))


@pytest.mark.parametrize(
    ("G", "P"),
    [
        (nx.karate_club_graph(), 17),
        (nx.random_regular_graph(5, 200, seed=1), 5),
        (nx.complete_graph(5), 5),
        (nx.cycle_graph(7), 3),
        (nx.les_miserables_graph(), 10),
    ],
    ids=str,
)
def test_a_fitted_p_is_tight_unless_that_fails_or_the_graph_is_large_with_hubs(G, P):
    p = fitted_p(named(G))
    assert len(p) + sum(p) == P
