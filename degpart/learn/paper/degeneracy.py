"""A live figure: a graph's degeneracy, found by removing a vertex of least degree again and again."""

from functools import partial

from ...core.events import Pair
from ...core.inputs import checked_graph
from ...core.search import degeneracy_ordering
from ...graphs.named import NamedGraph
from ...picture.builder import STRONG
from ...picture.layouts.orderings import OrderingRow, ordering_layout
from ...story.builder import StoryboardBuilder
from ...story.storyboard import Storyboard
from ...story.text import name
from ...wording import count


def peeling_of(graph: NamedGraph) -> Storyboard:
    """Build the figure that finds the degeneracy, by removing a vertex of least degree again and again."""
    builder = StoryboardBuilder(graph)
    G = graph.G
    order, degeneracy = degeneracy_ordering(checked_graph(G))
    builder.show(
        "Take this graph apart, always removing a vertex with the fewest neighbors left.",
        f"Its largest degree is Δ = {graph.delta}. Watch how many neighbors a vertex still has when it goes.",
    )
    left = set(order)
    most = 0
    arcs: list[Pair] = []
    for v in reversed(order):
        left.remove(v)
        edges = [(v, w) for w in G[v] if w in left]
        most = max(most, len(edges))
        arcs = arcs + edges
        builder.picture.mark([v], ring="focus", note="removed next")
        builder.picture.mark_edges(edges)
        builder.show(
            f"Remove {name(v)}, with {count(len(edges), 'neighbor')} left.", f"The most so far is {most}."
        )
        builder.picture.dim([v], keep=True)
    builder.picture.clear(
        partial(ordering_layout, graph, [OrderingRow("The last one removed comes first", order)], arcs)
    )
    builder.picture.mark_edges(arcs, STRONG._replace(arrow=1, width=2.4))
    builder.show(
        f"No vertex had more than {count(degeneracy, 'neighbor')} left: the graph is "
        f"{degeneracy}-degenerate.",
        f"Read backwards, this builds the graph with at most {count(degeneracy, 'arc')} "
        "back from each new vertex.",
    )
    return builder.storyboard()
