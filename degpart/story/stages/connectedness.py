"""Condition c): H − X is connected. In the clique cases, X takes a vertex that others may have relied on."""

from itertools import pairwise

import networkx as nx

from ...core import events as ev
from ...core.graph import Vertex
from ...graphs.wording import count
from ...picture.builder import STRONG, WRONG
from ...picture.styles import EdgeStyle
from ..narrator import Narrator
from ..text import name, names
from .close_ups import layer, look_along

TO_V = STRONG._replace(arrow=1)
SECOND_ROUTE = EdgeStyle("good", 5, arrow=1)
V_STAYS = "And v is not in X, so all of G − X is connected."
WORDS = {1: ("x₁", "x₃", "the last layer", "it"), 2: ("y₁", "u, x₂ and y₂", "the last two layers", "them")}
"""By k: the vertex that is lost, z's own way back, and where the rest of X lies."""


def show_that_the_rest_is_connected(event: ev.SpecialNeighborhood, story: Narrator) -> None:
    v = story.last(ev.EndBlockChosen).v
    rest = {u for column in story.columns for u in column}.difference(event.X)
    routes = [
        (w, u) for u, w in nx.generic_bfs_edges(story.G, v, lambda u: (w for w in story.G[u] if w in rest))
    ]
    story.picture.dim(event.X)
    story.picture.mark_edges(routes, TO_V)
    story.variables["c)"] = "✓"
    what = f"c) Without X, all {count(len(routes), 'other vertex')} of H still reach v. ✓"
    if event.case.endswith("clique"):
        example, why = in_a_clique_case(event, routes, story)
        what += example
    elif event.case == "k1_non_edge":
        why = f"X lies in the last layer, which nothing depends on. {V_STAYS}"
    else:
        why = (
            f"X takes only k − 1 vertices from {layer(story, 1)}, and each last-layer vertex has at least k "
            f"there. {V_STAYS}"
        )
    story.add_step(event.line, what, why, rule="disconnecting_x")


def in_a_clique_case(
    event: ev.SpecialNeighborhood, routes: list[ev.Pair], story: Narrator
) -> tuple[str, str]:
    k, lost = story.last(ev.LastLayerCounted).k, event.non_edge[0]
    letter, own_way, far, them = WORDS[k]
    route = second_route(story.G, story.columns, k, lost, {event.z, *event.X})
    if not route:
        return f" z goes through {own_way}.", (
            f"No other vertex here had {letter} as its only way back. One that had would find a second "
            f"route, since H has no cut vertex: the Cases page opens such a graph. {V_STAYS}"
        )
    picture, (w, *hops) = story.picture, route
    first_hops = hops[: len(hops) - len(story.columns) + k + 1]  # up to the layer of the vertex that is lost
    picture.mark_edges(routes, EdgeStyle())
    picture.mark_edges(pairwise(route), SECOND_ROUTE)
    picture.mark_edges([(w, lost)], WRONG)
    picture.mark([w], ring="focus", note=f"relied on {letter}")
    look_along(story, event, [w, *first_hops])
    return f" {name(w)} relied on {letter}: its second route is green.", (
        f"H has no cut vertex, so some path from {name(w)} to v avoids {letter}, here by "
        f"{names(first_hops, 4)}. The rest of X lies in another component of {far}, so the path leaves "
        f"{them} before it can meet X. From there the layers lead to v. z goes through {own_way}."
    )


def second_route(
    G: "nx.Graph[Vertex]", L: list[list[Vertex]], k: int, lost: Vertex, taken: set[Vertex]
) -> list[Vertex]:
    """To v, from a vertex whose only neighbor one layer back is `lost`; empty if there is none.

    It is found as in the proof of Lemma 12, which never looks where the rest of X is.
    """
    far, before = {u for column in L[-k:] for u in column}, set(L[-k - 1]) - {lost}
    relying = (u for u in L[-k] if u not in taken and before.isdisjoint(G[u]))
    if (w := next(relying, None)) is None:
        return []
    paths = nx.single_source_shortest_path(G.subgraph(far), w)
    route = next(path for u, path in paths.items() if not before.isdisjoint(G[u]))
    for column in (before, *map(set, reversed(L[: -k - 1]))):
        route.append(next(u for u in G[route[-1]] if u in column))
    return route
