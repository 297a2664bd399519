"""Chooses the vertices that the close-ups of Algorithm 4 show, from the last three layers of the search.

The algorithm looks there for a vertex z and a set X of all its neighbors but one, the spared neighbor.
"""

from collections.abc import Sequence
from functools import cache, partial

from ...core import events as ev
from ...core.graph import Graph, Vertex
from ...picture.layouts.layered import MAX_CLOSE_UP_COLUMN, last_layers_close_up, layered_layout
from ...picture.layouts.ring import excerpt
from ...picture.typography import subscript
from ..narrator import Narrator
from ..text import vertices_to_name


def layer_before_the_last(story: Narrator) -> str:
    """Return the name of the last layer but one, such as L₂."""
    return subscript("L", story.last(ev.LayerFound).distance - 1)


def show_the_last_layer(story: Narrator, counted: ev.LastLayerCounted) -> tuple[list[Vertex], bool]:
    """Show some vertices of the last layer with their neighbors in the layer before.

    Returns those vertices, and whether all their neighbors there fit into the close-up.
    """
    before = set(story.layers[-2])
    candidates = [v for v, number in counted.counts if number == counted.k]
    others = [v for v, number in counted.counts if number > counted.k]
    by_priority = [candidates[0], *others[:1], *vertices_to_name(candidates)[1:], *others[1:5]]
    shown: list[Vertex] = []
    neighbors: dict[Vertex, None] = {}
    for v in by_priority:
        with_those_of_v = neighbors | dict.fromkeys(w for w in story.G[v] if w in before)
        if not shown or max(len(with_those_of_v), len(shown) + 1) <= MAX_CLOSE_UP_COLUMN:
            shown = [*shown, v]
            neighbors = with_those_of_v
    _show(story, [*shown, *neighbors], essential=shown)
    return shown, len(neighbors) <= MAX_CLOSE_UP_COLUMN


def show_around_candidate(story: Narrator, z: Vertex) -> list[Vertex]:
    """Show a candidate with its neighbors, and return the vertices shown."""
    return _show(story, [z, *story.G[z]], essential=[z])


def show_around_z(story: Narrator, special: ev.SpecialNeighborhood) -> list[Vertex]:
    """Show z and X, and return the vertices shown.

    They are the same in every step from the choice of z on.
    """
    z, X = special.z, special.X
    (spared,) = (w for w in story.G[z] if w not in X)
    essential, way_back = [spared, z, *special.non_edge], []
    if special.case == "k1_clique":
        way_back = _ends_of_the_edges_out_of_c(story.graph.adjacency, z, spared, set(story.layers[-1]))
        essential += way_back[:1]
    elif special.case == "k2_clique":
        way_back = _x2_and_y2(story.graph.adjacency, z, spared, set(story.layers[-1]))
        essential += way_back
    top_to_bottom = [*(v for v in way_back if v not in X), spared, z, *X]
    return _show(story, list(dict.fromkeys(top_to_bottom)), essential)


def show_route(story: Narrator, special: ev.SpecialNeighborhood, route: Sequence[Vertex]) -> None:
    """Show a route towards v that avoids X, with z and the vertex of X that the route replaces."""
    essential = [*route[::-1], special.non_edge[0], special.z]
    _show(story, list(dict.fromkeys([*essential, *special.X])), essential)


def _ends_of_the_edges_out_of_c(G: Graph, z: Vertex, spared: Vertex, last_layer: set[Vertex]) -> list[Vertex]:
    """Return the outer neighbors of z's clique C in the last layer, that of the spared vertex first."""
    return [x for w in (spared, *G[z]) if w in last_layer for x in G[w] if x not in last_layer]


def _x2_and_y2(G: Graph, z: Vertex, u: Vertex, last_layer: set[Vertex]) -> list[Vertex]:
    """Return the two vertices through which z = x₁ gets from its spared neighbor u back towards v."""
    (x2,) = (x for x in G[u] if x not in last_layer and x != z)
    return [x2, *(y for y in G[x2] if y not in last_layer)]


def _show(story: Narrator, vertices: list[Vertex], essential: Sequence[Vertex]) -> list[Vertex]:
    """Set a close-up of the vertices, and return those that it has room for.

    A column that is too long keeps the essential vertices, those that a caption names, and the first others.
    """
    picture = story.picture
    by_layer = [[v for v in vertices if v in layer] for layer in map(set, story.layers[-3:])]

    def shown(named: Sequence[Vertex]) -> tuple[Vertex, ...]:
        return tuple(v for own in by_layer for v in excerpt(own, [*essential, *named], MAX_CLOSE_UP_COLUMN))

    is_in_legible_columns = picture.legible and picture.whole is not picture.default_layout
    if story.stage == "(z, X)" and not is_in_legible_columns:
        picture.set_layout(partial(layered_layout, story.graph, story.layers, shown(())))
    close_up = cache(partial(last_layers_close_up, story.graph, story.layers))
    picture.set_close_up(lambda named: close_up(shown(named)))
    return list(shown(()))
