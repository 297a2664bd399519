"""BFS layers: H in columns, one layer a step."""

from ...core import events as ev
from .. import layouts
from ..narrator import Narrator, tell
from ..questions import ask_for_layer
from ..text import count, name, names, sub


@tell.register
def show_the_layers(event: ev.LayerFound, story: Narrator) -> None:
    if event.distance > 0:  # told with L₀, since the columns are arranged with all layers in view
        return
    layers = [found.vertices for found in story.upcoming(ev.LayerFound)]
    columns = layouts.untangled(story.G, layers, set(next(story.upcoming(ev.SpecialNeighborhood)).X))
    final = layouts.layered(story.G, columns)
    detailed = len(final.places) <= layouts.LARGEST_DETAILED // 2
    story.stage = "BFS layers"
    story.board.wipe()
    story.board.mark(layers[0], keep=True, tag="v")
    if not detailed:
        ask_for_layer(1, layers, story)  # now or never: the columns are about to give every layer away
        story.board.layout = final
        story.board.mark(final.places, keep=True, dim=True)
    for i, layer in enumerate(layers):
        if detailed:
            if 0 < i < len(layers) - 1:
                ask_for_layer(i, layers, story)
            later = {v for column in columns[i + 1 :] for v in column}
            waiting = sorted(
                later, key=story.board.index.__getitem__
            )  # in no order that gives the layers away
            story.board.layout = layouts.layered(story.G, columns[: i + 1], waiting) if waiting else final
        previous = set(layers[i - 1]) if i else set()
        story.board.mark(layer, keep=True, dim=False, note=f"in {sub('L', i)}")
        story.board.mark(layer, ring="focus")
        story.board.mark_edges((v, w) for v in layer for w in story.G[v] if w in previous)
        describe_layer(i, layers, story)


def describe_layer(i: int, layers: list[ev.Vertices], story: Narrator) -> None:
    last = i == len(layers) - 1
    what = (
        f"{sub('L', i)} has the {count(len(layers[i]), 'vertex')} at distance {i} from v: {names(layers[i])}."
    )
    if i == 0:
        what = f"Sort H by distance from v = {name(layers[0][0])}. The layer L₀ is v alone."
        why = "Far from v, vertices can be taken out with the least harm: few routes to v depend on them."
    elif last:
        story.let("ℓ", i)
        what += f" It is the last layer: ℓ = {i}."
        why = (
            "Every vertex can walk to v through the layers on its left. So nothing depends on the last layer."
        )
    else:
        why = f"They are the neighbors of {sub('L', i - 1)} not seen before. No edge can skip a layer."
    story.say("4.2", what, why, main=last)
