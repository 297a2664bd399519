"""The stage BFS layers: a search spreads from v through the end-block H, which then moves into columns."""

from functools import partial

from ...core import events as ev
from ...core.graph import Vertex
from ...picture.layouts.building import MAX_SMALL_VERTICES
from ...picture.layouts.layered import layered_layout, newest_layer_close_up, reduce_crossings
from ...picture.typography import subscript
from ...wording import count
from ..narrator import Narrator, narrate
from ..questions import ask_for_layer
from ..text import name, names


@narrate.register
def show_the_layers(event: ev.LayerFound, story: Narrator) -> None:
    """Add a step for every layer at the event of the first, since arranging the columns needs them all."""
    if event.distance > 0:
        return
    layers = [found.vertices for found in story.upcoming(ev.LayerFound)]
    story.layers = reduce_crossings(story.G, layers, set(next(story.upcoming(ev.SpecialNeighborhood)).X))
    story.stage = "BFS layers"
    _start_the_search(layers, story)
    first_event = story.event_index
    reached = set[Vertex]()
    for i, layer in enumerate(layers):
        story.event_index = first_event + i
        if 0 < i < len(layers) - 1:
            ask_for_layer(i, layers, story)
        reached.update(layer)
        _highlight_the_layer(i, layers, reached, story)
        _tag_the_layer(i, layers, reached, story)
        _add_the_step(i, layers, story)
    story.picture.clear()
    story.picture.mark(layers[0], keep=True, tag="v")


def _start_the_search(layers: list[ev.Vertices], story: Narrator) -> None:
    """Dim all but H. In a dense drawing H is dimmed too, and lights up as the search reaches it."""
    picture = story.picture
    picture.clear()
    bright = {v for layer in layers for v in layer} if picture.legible else set()
    picture.dim([v for v in story.last(ev.ComponentChecked).vertices if v not in bright], keep=True)
    picture.mark(layers[0], keep=True, tag="v")


def _highlight_the_layer(i: int, layers: list[ev.Vertices], reached: set[Vertex], story: Narrator) -> None:
    picture = story.picture
    layer = layers[i]
    previous = set(layers[i - 1] if i else ())
    edges = [(v, w) for v in layer for w in story.G[v] if w in reached]
    picture.mark(layer, keep=True, dim=False)
    picture.mark_edges(edges, None, keep=True)
    picture.mark(layer, ring="focus", note="newly reached")
    picture.mark_edges((v, w) for v, w in edges if w in previous)
    picture.set_close_up(partial(newest_layer_close_up, story.graph, story.layers[: i + 1]))


def _tag_the_layer(i: int, layers: list[ev.Vertices], reached: set[Vertex], story: Narrator) -> None:
    """Tag a layer's vertices with its name.

    At the last layer, columns replace the tags if they are legible.
    """
    picture = story.picture
    is_last = i == len(layers) - 1
    columns = partial(layered_layout, story.graph, story.layers, ())
    if is_last and len(reached) <= MAX_SMALL_VERTICES and picture.set_layout_if_legible(columns):
        picture.mark(reached.difference(layers[0]), keep=True, tag="")
    elif i and picture.legible:
        picture.mark(layers[i], keep=True, tag=subscript("L", i))


def _add_the_step(i: int, layers: list[ev.Vertices], story: Narrator) -> None:
    for v in layers[i]:
        story.layer_found[story.picture.index[v]] = subscript("L", i), len(story.steps)
    is_last = i == len(layers) - 1
    members = "one vertex" if len(layers[i]) == 1 else count(len(layers[i]), "vertex")
    what = f"{subscript('L', i)} has the {members} at distance {i} from v: {names(layers[i])}."
    if i == 0:
        what = f"Sort H by distance from v = {name(layers[0][0])}. The layer L₀ is v alone."
        why = "Far from v, vertices can be taken out with the least harm: few routes to v depend on them."
    elif is_last:
        story.set_variable("ℓ", i)
        what += f" This is the last layer: ℓ = {i}."
        why = (
            "Every vertex can walk to v through the earlier layers. No shortest way to v passes "
            "through the last layer."
        )
    else:
        why = f"These are the neighbors of {subscript('L', i - 1)} not seen before. No edge can skip a layer."
    story.add_step(what, why, line="4.2", is_main=is_last or i == 0, rule="inner_layer" if is_last else "")
