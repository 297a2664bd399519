"""The step that checks condition c) of a special neighborhood: without X, the end-block H stays connected.

H is sorted into layers by distance from its vertex v, and the proof shows that every vertex still reaches v.
In Algorithm 4's two clique cases, X takes a vertex that was the only way back towards v for some others.
"""

from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from ...core import events as ev
from ...core.graph import Vertex
from ...picture.builder import STRONG, WRONG
from ...picture.styles import EdgeStyle
from ...picture.typography import subscript
from ...wording import count
from ..narrator import Narrator
from ..text import name, names
from .close_ups import layer_before_the_last, show_route

TO_V = STRONG._replace(arrow=1)
SECOND_ROUTE = EdgeStyle("good", 5, arrow=1)
V_STAYS = "And v is not in X, so all of G − X is connected."


class _CliqueCaseWords(NamedTuple):
    lost: str
    """The letter of the one vertex of X that lies before the last k layers."""
    way_back_of_z: str
    last_k_layers: str


_WORDS_BY_K = {
    1: _CliqueCaseWords("x₁", "x₃", "the last layer"),
    2: _CliqueCaseWords("y₁", "u, x₂ and y₂", "the last two layers"),
}


def show_that_the_rest_is_connected(event: ev.SpecialNeighborhood, story: Narrator) -> None:
    tree = _tree_towards_v(story, event.X)
    story.picture.dim(event.X)
    story.picture.mark_edges(tree, TO_V)
    story.variables["c)"] = "✓"
    what = f"c) Without X, all {count(len(tree), 'other vertex')} of H still reach v. ✓"
    if event.case in ("k1_clique", "k2_clique"):
        example, why = _explain_a_clique_case(event, tree, story)
        what = f"{what} {example}"
    elif event.case == "k1_non_edge":
        why = f"X lies in the last layer, which no other vertex needs on its way to v. {V_STAYS}"
    else:
        why = (
            f"X takes only k − 1 vertices from {layer_before_the_last(story)}, and each last-layer vertex "
            f"has at least k neighbors in that layer. {V_STAYS}"
        )
    story.add_step(what, why, line=event.line, rule="disconnecting_x")


def _tree_towards_v(story: Narrator, X: ev.Vertices) -> list[ev.Pair]:
    """Return a breadth-first tree of H − X from v, as pairs of child and parent."""
    v = story.last(ev.EndBlockChosen).v
    rest = {u for layer in story.layers for u in layer}.difference(X)
    edges = nx.generic_bfs_edges(story.G, v, lambda u: (w for w in story.G[u] if w in rest))
    return [(child, parent) for parent, child in edges]


def _explain_a_clique_case(
    event: ev.SpecialNeighborhood, tree: list[ev.Pair], story: Narrator
) -> tuple[str, str]:
    """Draw the second route of a vertex that has lost its way back, if there is one, in place of the tree.

    Returns a sentence on that example, and the reason why such a route always exists.
    """
    k = story.last(ev.LastLayerCounted).k
    lost = event.non_edge[0]
    words = _WORDS_BY_K[k]
    route = second_route(story.G, story.layers, k, lost, {event.z, *event.X})
    if not route:
        return f"z gets there through {words.way_back_of_z}.", (
            f"No other vertex here had {words.lost} as its only way back. If one had, it would find a second "
            f"route, since H has no cut vertex. The Cases page has an example. {V_STAYS}"
        )
    picture = story.picture
    w = route[0]
    distance_of_lost = len(story.layers) - 1 - k
    detour = route[1 : len(route) - distance_of_lost]  # it ends in the layer of the lost vertex
    picture.mark_edges(tree, EdgeStyle())
    picture.mark_edges(pairwise(route), SECOND_ROUTE)
    picture.mark_edges([(w, lost)], WRONG)
    picture.mark([w], ring="focus", note=f"relied on {words.lost}")
    show_route(story, event, [w, *detour])
    return f"{name(w)} relied on {words.lost}: its second route is green.", (
        f"H has no cut vertex, so some path from {name(w)} to v avoids {words.lost}, here through "
        f"{names(detour, 4)}. Within {words.last_k_layers}, {name(w)} has no connection to X. So the path "
        f"reaches {subscript('L', distance_of_lost)} without meeting X, and from there the layers lead to v. "
        f"z reaches v through {words.way_back_of_z}."
    )


def second_route(
    G: "nx.Graph[Vertex]", layers: list[list[Vertex]], k: int, lost: Vertex, taken: set[Vertex]
) -> list[Vertex]:
    """Return a path to v from a vertex, not in `taken`, whose only neighbor one layer back is `lost`.

    The path is empty if there is no such vertex. As in the proof of Lemma 12, it wanders through the last k
    layers to another exit, and then goes straight back. It never needs to look where the rest of X is.
    """
    exits = set(layers[-k - 1]) - {lost}

    def has_an_exit(u: Vertex) -> bool:
        return not exits.isdisjoint(G[u])

    stranded = [u for u in layers[-k] if u not in taken and not has_an_exit(u)]
    if not stranded:
        return []
    paths = nx.single_source_shortest_path(G.subgraph(set[Vertex]().union(*layers[-k:])), stranded[0])
    route = paths[next(filter(has_an_exit, paths))]
    for layer in (exits, *map(set, reversed(layers[: -k - 1]))):
        route.append(next(u for u in G[route[-1]] if u in layer))
    return route
