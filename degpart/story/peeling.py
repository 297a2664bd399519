"""Degeneracy, shown by peeling a graph."""

from ..core.events import Pair
from ..core.inputs import checked_graph
from ..core.search import degeneracy_ordering
from ..graphs.named import NamedGraph
from . import layouts
from .board import STRONG
from .scene import Scene
from .storyboard import Storyboard
from .text import count, name


def peeling_of(graph: NamedGraph) -> Storyboard:
    scene, G = Scene(graph), graph.G
    order, degeneracy = degeneracy_ordering(checked_graph(G))
    scene.say(
        "Take this graph apart, always removing a vertex with the fewest neighbors left.",
        f"Its largest degree is Δ = {graph.delta}. Watch how many neighbors a vertex still has when it goes.",
    )
    left, most = set(order), 0
    arcs: list[Pair] = []
    for v in reversed(order):
        left.remove(v)
        edges = [(v, w) for w in G[v] if w in left]
        most, arcs = max(most, len(edges)), arcs + edges
        scene.board.mark([v], ring="focus", note="removed next")
        scene.board.mark_edges(edges)
        scene.say(
            f"Remove {name(v)}, with {count(len(edges), 'neighbor')} left.", f"The most so far is {most}."
        )
        scene.board.dim([v], keep=True)
    scene.board.wipe(layouts.on_lines([("The last one removed comes first", tuple(order))], arcs))
    scene.board.mark_edges(arcs, STRONG._replace(arrow=1, width=2.4))
    scene.say(
        f"No vertex had more than {count(degeneracy, 'neighbor')} left: the graph is "
        f"{degeneracy}-degenerate.",
        f"Read backwards, this builds the graph with at most {count(degeneracy, 'arc')} "
        "back from each new vertex.",
    )
    return scene.storyboard()
