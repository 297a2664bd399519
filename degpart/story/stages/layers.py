"""BFS layers: the search spreads over the drawing as it stands, and H then moves into columns."""

from functools import partial

from ...core import events as ev
from ...core.graph import Vertex
from ...graphs.wording import count
from ...picture.layouts.building import MOST_SMALL_VERTICES
from ...picture.layouts.layered import in_layers, newest_layer, untangled
from ...picture.typography import sub
from ..narrator import Narrator, tell
from ..questions import ask_for_layer
from ..text import name, names


@tell.register
def show_the_layers(event: ev.LayerFound, story: Narrator) -> None:
    if event.distance > 0:  # told with L₀, since the columns are arranged with all layers in view
        return
    board, layers = story.board, [found.vertices for found in story.upcoming(ev.LayerFound)]
    story.columns = untangled(story.G, layers, set(next(story.upcoming(ev.SpecialNeighborhood)).X))
    story.stage = "BFS layers"
    board.wipe()
    H, is_legible = {v for layer in layers for v in layer}, board.legible
    board.dim([v for v in story.last(ev.ComponentChecked).vertices if not (is_legible and v in H)], keep=True)
    board.mark(layers[0], keep=True, tag="v")
    reached: set[Vertex] = set()
    first = story.at
    for i, layer in enumerate(layers):
        story.at = first + i
        if 0 < i < len(layers) - 1:
            ask_for_layer(i, layers, story)
        reached.update(layer)
        board.mark(layer, keep=True, dim=False)
        board.mark_edges(((v, w) for v in layer for w in story.G[v] if w in reached), None, keep=True)
        if i == len(layers) - 1 and len(H) <= MOST_SMALL_VERTICES and move_into_columns(story):
            board.mark(H.difference(layers[0]), keep=True, tag="")
        elif i and is_legible:
            board.mark(layer, keep=True, tag=sub("L", i))
        board.look_closer(partial(newest_layer, story.graph, story.columns[: i + 1]))
        previous = set(layers[i - 1]) if i else set()
        board.mark(layer, ring="focus", note="newly reached")
        board.mark_edges((v, w) for v in layer for w in story.G[v] if w in previous)
        story.layers |= dict.fromkeys(map(board.index.__getitem__, layer), (sub("L", i), len(story.steps)))
        describe_layer(i, layers, story)
    board.wipe()
    board.mark(layers[0], keep=True, tag="v")


def move_into_columns(story: Narrator) -> bool:
    """Unless they would be too dense to read."""
    return story.board.show_if_legible(partial(in_layers, story.graph, story.columns, ()))


def describe_layer(i: int, layers: list[ev.Vertices], story: Narrator) -> None:
    last = i == len(layers) - 1
    members = "one vertex" if len(layers[i]) == 1 else count(len(layers[i]), "vertex")
    what = f"{sub('L', i)} has the {members} at distance {i} from v: {names(layers[i])}."
    if i == 0:
        what = f"Sort H by distance from v = {name(layers[0][0])}. The layer L₀ is v alone."
        why = "Far from v, vertices can be taken out with the least harm: few routes to v depend on them."
    elif last:
        story.let("ℓ", i)
        what += f" It is the last layer: ℓ = {i}."
        why = (
            "Every vertex can walk to v through the earlier layers. No shortest way to v passes "
            "through the last layer."
        )
    else:
        why = f"They are the neighbors of {sub('L', i - 1)} not seen before. No edge can skip a layer."
    story.say("4.2", what, why, main=last or i == 0, rule="inner_layer" if last else "")
