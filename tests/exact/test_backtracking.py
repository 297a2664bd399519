"""The plain search that gives the site its hints."""

from itertools import product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import degpart
from degpart.core.graph import parts_of
from degpart.exact.backtracking import completion_of
from degpart.exact.clock import Clock, GaveUp
from degpart.variable.rooms import equal_rooms

from ..support import graphs


@given(graphs(6), st.lists(st.integers(0, 2), min_size=1, max_size=2), st.data())
def test_a_completion_is_found_exactly_if_there_is_one(G, p, data):
    fixed = {v: data.draw(st.integers(0, len(p) - 1)) for v in G if data.draw(st.booleans())}

    def is_a_completion(coloring):
        return fixed.items() <= coloring.items() and degpart.verify(G, p, parts_of(coloring, len(p))).ok

    exists = any(is_a_completion(dict(enumerate(parts))) for parts in product(range(len(p)), repeat=len(G)))
    found = completion_of(G.adj, equal_rooms(G, p), Clock(60), fixed)
    assert is_a_completion(found) if exists else found is None


def test_a_part_takes_a_vertex_for_which_it_is_full_if_it_can_still_be_peeled():
    star = nx.star_graph(3)
    assert completion_of(star.adj, equal_rooms(star, [1]), Clock(60), {1: 0, 2: 0, 3: 0}) == dict.fromkeys(
        star, 0
    )


def test_a_hopeless_search_ends_at_its_time_limit():
    with pytest.raises(GaveUp, match="time_limit"):
        completion_of(nx.complete_graph(21).adj, equal_rooms(range(21), [0] * 20), Clock(0.05), {})
