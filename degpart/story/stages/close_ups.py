"""Which vertices the pictures of Algorithm 4 single out: in the close-up, and in the folded layers."""

from collections.abc import Sequence
from functools import cache, partial

from ...core import events as ev
from ...core.graph import Vertex
from ...picture.layout import Layout
from ...picture.layouts.layered import MAX_CLOSE_UP_COLUMN, last_layers_close_up, layered_layout
from ...picture.layouts.ring import excerpt
from ...picture.typography import subscript
from ..narrator import Narrator
from ..text import vertices_to_name


def layer(story: Narrator, back: int = 0) -> str:
    """The name of the last layer, or of one before it."""
    return subscript("L", story.last(ev.LayerFound).distance - back)


def look_at_the_last_layer(story: Narrator, counted: ev.LastLayerCounted) -> tuple[list[Vertex], bool]:
    """Some of it, with their neighbors in the layer before; and whether those could all be shown."""
    before = set(story.columns[-2])
    candidates = [v for v, number in counted.counts if number == counted.k]
    others = [v for v, number in counted.counts if number > counted.k]
    shown: list[Vertex] = []
    behind: dict[Vertex, None] = {}
    for v in [candidates[0], *others[:1], *vertices_to_name(candidates)[1:], *others[1:5]]:
        wider = behind | dict.fromkeys(w for w in story.G[v] if w in before)
        if not shown or max(len(wider), len(shown) + 1) <= MAX_CLOSE_UP_COLUMN:
            shown, behind = [*shown, v], wider
    _single_out(story, [*shown, *behind], shown)
    return shown, len(behind) <= MAX_CLOSE_UP_COLUMN


def look_around_candidate(story: Narrator, z: Vertex) -> list[Vertex]:
    return _single_out(story, [z, *story.G[z]], [z])


def look_around_z(story: Narrator, special: ev.SpecialNeighborhood) -> list[Vertex]:
    """One cast for all the steps from the choice of z on, with X below the rest. Returns those shown."""
    G, z = story.G, special.z
    (spared,) = (w for w in G[z] if w not in special.X)
    key, last = [spared, z, *special.non_edge], set(story.columns[-1])
    others: list[Vertex] = []
    if special.case == "k1_clique":  # the other ends of the edges out of C
        others = [x for w in (spared, *G[z]) if w in last for x in G[w] if x not in last]
        key += others[:1]
    elif special.case == "k2_clique":  # x₂ and y₂
        (x2,) = (x for x in G[spared] if x not in last and x != z)
        others = [x2, *(y for y in G[x2] if y not in last)]
        key += others
    in_x = set(special.X)
    cast = [*(v for v in others if v not in in_x), spared, z, *special.X]
    return _single_out(story, list(dict.fromkeys(cast)), key)


def look_along(story: Narrator, special: ev.SpecialNeighborhood, route: Sequence[Vertex]) -> None:
    """A way back that avoids X, with the vertex of X that it replaces."""
    key = [*route[::-1], special.non_edge[0], special.z]
    _single_out(story, list(dict.fromkeys([*key, *special.X])), key)


def _single_out(story: Narrator, cast: list[Vertex], key: Sequence[Vertex]) -> list[Vertex]:
    """A column that is too long keeps the key vertices, those that a caption names, and the first others."""
    graph, columns = story.graph, story.columns
    by_layer = [[v for v in cast if v in layer] for layer in map(set, columns[-3:])]

    def shown(named: Sequence[Vertex]) -> tuple[Vertex, ...]:
        return tuple(v for own in by_layer for v in excerpt(own, [*key, *named], MAX_CLOSE_UP_COLUMN))

    close_up = cache(partial(last_layers_close_up, graph, columns))

    def showing(named: Sequence[Vertex]) -> Layout:
        return close_up(shown(named))

    if story.stage == "(z, X)" and not (
        story.picture.legible and story.picture.whole is not story.picture.default_layout
    ):
        story.picture.set_layout(partial(layered_layout, graph, columns, shown(())))
    story.picture.set_close_up(showing)
    return list(shown(()))
