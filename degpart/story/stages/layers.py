"""BFS layers: the search spreads over the drawing as it stands, and H then moves into columns."""

from functools import partial

from ...core import events as ev
from ...core.graph import Vertex
from ...graphs.wording import count
from ...picture.layouts.building import MAX_SMALL_VERTICES
from ...picture.layouts.layered import layered_layout, newest_layer_close_up, reduce_crossings
from ...picture.typography import subscript
from ..narrator import Narrator, narrate
from ..questions import ask_for_layer
from ..text import name, names


@narrate.register
def show_the_layers(event: ev.LayerFound, story: Narrator) -> None:
    if event.distance > 0:  # told with L₀, since the columns are arranged with all layers in view
        return
    picture, layers = story.picture, [found.vertices for found in story.upcoming(ev.LayerFound)]
    story.columns = reduce_crossings(story.G, layers, set(next(story.upcoming(ev.SpecialNeighborhood)).X))
    story.stage = "BFS layers"
    picture.clear()
    H, is_legible = {v for layer in layers for v in layer}, picture.legible
    picture.dim(
        [v for v in story.last(ev.ComponentChecked).vertices if not (is_legible and v in H)], keep=True
    )
    picture.mark(layers[0], keep=True, tag="v")
    reached: set[Vertex] = set()
    first = story.at
    for i, layer in enumerate(layers):
        story.at = first + i
        if 0 < i < len(layers) - 1:
            ask_for_layer(i, layers, story)
        reached.update(layer)
        picture.mark(layer, keep=True, dim=False)
        picture.mark_edges(((v, w) for v in layer for w in story.G[v] if w in reached), None, keep=True)
        if i == len(layers) - 1 and len(H) <= MAX_SMALL_VERTICES and move_into_columns(story):
            picture.mark(H.difference(layers[0]), keep=True, tag="")
        elif i and is_legible:
            picture.mark(layer, keep=True, tag=subscript("L", i))
        picture.set_close_up(partial(newest_layer_close_up, story.graph, story.columns[: i + 1]))
        previous = set(layers[i - 1]) if i else set()
        picture.mark(layer, ring="focus", note="newly reached")
        picture.mark_edges((v, w) for v in layer for w in story.G[v] if w in previous)
        story.layers |= dict.fromkeys(
            map(picture.index.__getitem__, layer), (subscript("L", i), len(story.steps))
        )
        describe_layer(i, layers, story)
    picture.clear()
    picture.mark(layers[0], keep=True, tag="v")


def move_into_columns(story: Narrator) -> bool:
    """Unless they would be too dense to read."""
    return story.picture.set_layout_if_legible(partial(layered_layout, story.graph, story.columns, ()))


def describe_layer(i: int, layers: list[ev.Vertices], story: Narrator) -> None:
    last = i == len(layers) - 1
    members = "one vertex" if len(layers[i]) == 1 else count(len(layers[i]), "vertex")
    what = f"{subscript('L', i)} has the {members} at distance {i} from v: {names(layers[i])}."
    if i == 0:
        what = f"Sort H by distance from v = {name(layers[0][0])}. The layer L₀ is v alone."
        why = "Far from v, vertices can be taken out with the least harm: few routes to v depend on them."
    elif last:
        story.set_variable("ℓ", i)
        what += f" It is the last layer: ℓ = {i}."
        why = (
            "Every vertex can walk to v through the earlier layers. No shortest way to v passes "
            "through the last layer."
        )
    else:
        why = f"They are the neighbors of {subscript('L', i - 1)} not seen before. No edge can skip a layer."
    story.add_step("4.2", what, why, is_main=last or i == 0, rule="inner_layer" if last else "")
