"""A live figure: Lovász's proof of Brooks' theorem, and what must change when the parts may hold edges."""

from contextlib import suppress

from ...core import events as ev
from ...core.graph import Vertex
from ...core.greedy import NoRoom, greedy_partitioning
from ...core.search import spanning_tree
from ...picture.builder import FADED, STRONG, WRONG
from ...picture.marks.regions import Enclosure, NonEdge
from ...story.builder import StoryboardBuilder
from ...story.stages.order import TO_PARENT
from ...story.storyboard import Storyboard
from ...story.text import name, names
from ..what_if.rules import RULES

OCTAHEDRON = RULES["small_x"].run.graph
Z, PAIR, THIRD = "0", ("2", "3"), "4"
FOUR_COLORS, TWO_FORESTS = (0, 0, 0, 0), (1, 1)


def lovasz_and_what_changes() -> Storyboard:
    builder = StoryboardBuilder(OCTAHEDRON)
    _show_lovaszs_proof(builder)
    _show_that_two_vertices_are_too_few(builder)
    _show_the_remedy(builder)
    return builder.storyboard()


def _greedy_parts(first: tuple[Vertex, ...], p: tuple[int, ...]) -> dict[Vertex, int]:
    """Run Algorithm 1 on these vertices, and then towards z. If z finds no room, it is left out."""
    G = OCTAHEDRON.adjacency
    events: list[ev.Event] = []
    order = (*first, *spanning_tree(G, Z, without=first), Z)
    with suppress(NoRoom):
        greedy_partitioning(G, order, dict(enumerate(p)), ev.Trace(events.append))
    return {event.vertex: event.part for event in events if isinstance(event, ev.Placed)}


def _start_with(builder: StoryboardBuilder, first: tuple[Vertex, ...], parts: dict[Vertex, int]) -> None:
    """Draw z and the non-edge, and color only the vertices that come first."""
    picture = builder.picture
    picture.uncolor()
    picture.mark([Z], keep=True, tag="z")
    picture.add(NonEdge(*PAIR))
    for v in first:
        picture.color(v, parts[v])


def _color_all(builder: StoryboardBuilder, parts: dict[Vertex, int]) -> None:
    for v, part in parts.items():
        builder.picture.color(v, part)


def _show_lovaszs_proof(builder: StoryboardBuilder) -> None:
    picture = builder.picture
    parts = _greedy_parts(PAIR, FOUR_COLORS)
    _start_with(builder, (), parts)
    builder.show(
        f"Lovász colors with Δ = 4 colors. He picks z = {name(Z)} and two of its neighbors, {names(PAIR)}.",
        "The two must be non-adjacent (dashed), and the graph must stay connected without them.",
    )
    _start_with(builder, PAIR, parts)
    builder.show(
        f"{names(PAIR)} get the same color.",
        "One of them alone would rule that color out for z. The second is wasted on a color that is ruled "
        "out anyway.",
    )
    picture.mark_edges(builder.G.edges, FADED)
    picture.mark_edges(spanning_tree(OCTAHEDRON.adjacency, Z, without=PAIR).items(), TO_PARENT)
    _color_all(builder, {v: part for v, part in parts.items() if v != Z})
    builder.show(
        "The other vertices are colored greedily, along the arrows towards z.",
        "At its turn, each still has an uncolored neighbor. So it sees at most 3 colors, and finds a free "
        "one.",
    )
    picture.color(Z, parts[Z])
    picture.mark_edges(builder.G.edges(Z), STRONG)
    builder.show(
        f"z has 4 neighbors, but they have only {len({parts[w] for w in builder.G[Z]})} colors. So z fits.",
        "The paper keeps both ideas: the order towards z, and the wasted neighbor.",
    )


def _show_that_two_vertices_are_too_few(builder: StoryboardBuilder) -> None:
    parts = _greedy_parts(PAIR, TWO_FORESTS)
    _start_with(builder, PAIR, parts)
    builder.show(
        f"Now split the graph into two forests. Keep {names(PAIR)} together, in the first forest.",
        "For the greedy rule, a forest is full once it holds two neighbors. So this time, neither is wasted.",
    )
    _color_all(builder, parts)
    builder.picture.mark([Z], ring="alert", note="shut out")
    builder.picture.mark_edges(builder.G.edges(Z), WRONG)
    builder.show(
        "The same order now shuts z out: with two neighbors in each forest, the greedy rule has no room.",
        "z would close no cycle in the first forest, but that is luck: the rule only counts. A part with "
        "bound p must get p + 2 of z’s neighbors before one is wasted.",
    )


def _show_the_remedy(builder: StoryboardBuilder) -> None:
    X = (THIRD, *PAIR)
    parts = _greedy_parts(X, TWO_FORESTS)
    _start_with(builder, X, parts)
    builder.picture.add(Enclosure(X, "X"), keep=True)
    builder.show(
        f"So the paper first colors a set X of Δ − 1 = 3 neighbors: {names(sorted(X, key=str))}.",
        "Thanks to the non-edge, all three fit into one forest. The new difficulty is to take out so many "
        "vertices without disconnecting the graph.",
    )
    _color_all(builder, parts)
    builder.picture.mark([Z], ring="focus")
    builder.show(
        "z has three neighbors in the first forest, which leaves only one for the second. So z fits.",
        "Such a z and X are found far out, in the last layers of a breadth-first search. Unless the graph "
        "is complete, only one kind of end-block has none: the quasi-clique.",
    )
