"""The gallery: example graphs that between them reach every case of the paper's proof.

A shared URL names an example by its key, so a key must keep its graph for good.

The descriptions use the paper's notation. Δ is the largest degree, and P is Σ(pᵢ + 1). The algorithm sorts
the vertices into layers by their distance from a vertex v. k is the fewest neighbors that a vertex of the
last layer has in the layer before, and the candidates are the vertices that have so few. Among them it looks
for a vertex z whose neighbors, all but one, form a set X that is no clique and whose removal cuts nothing
off. A candidate that fails is marked. B is the second of two parts, which is split further afterwards.
The last examples go beyond the paper: see `variable/`.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import networkx as nx

from ..bounds import OwnBounds
from . import bounds_gallery, families, generators
from .bounds_gallery import lists
from .circle import on_circle
from .families import PositionedGraph, with_circular_layout
from .named import NamedGraph


@dataclass(frozen=True)
class Example:
    """A graph of the gallery, with the choices for the run that it is meant to show."""

    graph: NamedGraph
    description: str
    """One sentence for the visitor on what the run shows."""
    p: tuple[int, ...]
    """The degeneracy bound of each part."""
    outcome: str
    """The case of the proof that the run reaches, as `explore/case_names.py` lists them, or the name of the
    error that it raises. Only the tests read this."""
    root: str | None = None
    """The name of the vertex that the run starts from, if the algorithm's own choice would not do."""
    bound_degree: bool = False
    """Whether the run goes on until no degree within part i exceeds pᵢ + 1."""
    bounds: OwnBounds | None = None
    """The vertices that have their own bounds in place of p."""


def _three_blocks() -> PositionedGraph:
    """Build a cubic graph of three blocks: vertices 0 to 4, a bridge, and vertices 5 to 15."""
    G: nx.Graph[int] = nx.empty_graph(16)
    G.add_edges_from([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 4), (3, 4)])  # The left block.
    G.add_edge(4, 5)  # The bridge.
    G.add_edges_from([(5, 6), (5, 7), (6, 8), (6, 9), (7, 10), (7, 11), (9, 10), (8, 12), (8, 13)])
    G.add_edges_from([(9, 13), (10, 14), (11, 14), (11, 15), (12, 13), (14, 15), (12, 15)])
    xs = [0, 1.2, 1.2, 1.2, 2.6, 4.2, 5.2, 5.2, 7, 6.3, 6.3, 7, 9.2, 7.7, 7.7, 9.2]
    ys = [0, 0, -1.5, 1.5, 0, 0, -1.6, 1.6, -2.5, -0.65, 0.65, 2.5, -1.6, -1.1, 1.1, 1.6]
    return PositionedGraph(G, dict(enumerate(zip(xs, ys, strict=True))))


def _petersen() -> PositionedGraph:
    return PositionedGraph(nx.petersen_graph(), on_circle(range(5), radius=2) | on_circle(range(5, 10)))


def _frucht() -> PositionedGraph:
    inner = {7: (0.48, -1.1), 8: (0.95, 0.2), 9: (0.25, 1.1), 10: (-1.2, -0.3), 11: (0.1, -0.1)}
    return PositionedGraph(nx.frucht_graph(), on_circle(range(7), radius=2.1) | inner)


def _chvatal() -> PositionedGraph:
    rings = on_circle(range(5, 10), radius=2.1) | on_circle(range(5), radius=1.15)
    return PositionedGraph(nx.chvatal_graph(), rings | {10: (0.36, 0), 11: (-0.36, 0)})


def _cube() -> PositionedGraph:
    outer, inner = on_circle(range(4), radius=2, turn=-1 / 8), on_circle((4, 7, 6, 5), turn=-1 / 8)
    return PositionedGraph(nx.cubical_graph(), outer | inner)


def _figure_1() -> PositionedGraph:
    """Build the paper's Figure 1, a 6-regular graph whose cut vertex is 7.

    Vertices 0 to 7 are the quasi-clique: K₇ with one edge replaced by a path through 7. The other
    vertices only make the graph regular.
    """
    G = nx.disjoint_union(nx.complete_graph(8), nx.complete_graph(7))
    G.remove_edges_from([*G.edges(7), (0, 6), (8, 14), (9, 13)])
    G.add_edges_from((7, v) for v in (0, 6, 8, 9, 13, 14))
    left = on_circle(range(7), center=(-1.8, 0), turn=9 / 28)  # Both turns face the gap towards vertex 7.
    right = on_circle(range(8, 15), center=(2.3, 0), turn=23 / 28)
    return PositionedGraph(G, left | {7: (0, 0)} | right)


def _figure_3() -> PositionedGraph:
    """Build the paper's Figure 3: a wheel around vertex 0, then three vertices, and a clique beyond those."""
    G = nx.disjoint_union(nx.wheel_graph(6), nx.empty_graph(3))
    G.add_edges_from(combinations(range(9, 14), 2))
    for x, neighbors in {6: (1, 2, 5, 9, 10), 7: (1, 2, 3, 4, 11), 8: (3, 4, 5, 12, 13)}.items():
        G.add_edges_from((x, w) for w in neighbors)
    wheel = {0: (-2.2, 0)} | on_circle(range(1, 6), center=(-2.2, 0), turn=0.95)
    clique = on_circle((11, 9, 10, 13, 12), center=(2.2, 0), turn=0.75)
    return PositionedGraph(G, wheel | {6: (0, -1.2), 7: (0, 0), 8: (0, 1.2)} | clique)


def _two_components() -> PositionedGraph:
    """Build a triangular prism beside a triangle."""
    prism = on_circle(range(3), radius=2.2) | on_circle(range(3, 6), radius=0.85)
    G = nx.disjoint_union(nx.circular_ladder_graph(3), nx.cycle_graph(3))
    return PositionedGraph(G, prism | on_circle(range(6, 9), radius=1.2, center=(4, 0.5)))


def _triangles() -> PositionedGraph:
    """Build a strip of the triangular lattice."""
    G = nx.convert_node_labels_to_integers(nx.triangular_lattice_graph(2, 6))
    return PositionedGraph(G, nx.get_node_attributes(G, "pos"))


def _house() -> PositionedGraph:
    return PositionedGraph(
        nx.house_graph(), dict(enumerate([(-1, 1.6), (1, 1.6), (-1, 0), (1, 0), (0, -1.1)]))
    )


def _wheel() -> PositionedGraph:
    return PositionedGraph(nx.wheel_graph(7), {0: (0, 0)} | on_circle(range(1, 7), turn=1 / 12))


GALLERY = {
    "three_blocks": Example(
        _three_blocks().named("Three blocks"),
        description="Every main stage, on a cubic graph with a bridge.",
        p=(0, 1),
        outcome="k1_non_edge",
    ),
    "petersen": Example(
        _petersen().named("Petersen graph"),
        description="Brooks' theorem: three colors for Δ = 3, by refining B.",
        p=(0, 0, 0),
        outcome="k1_non_edge",
    ),
    "cube": Example(
        _cube().named("Cube"),
        description="k ≥ 3: z has a neighbor to spare, whatever the non-edge.",
        p=(0, 1),
        outcome="k_at_least_3",
    ),
    "frucht": Example(
        _frucht().named("Frucht graph"),
        description="No symmetry: each choice of v has its own layers.",
        p=(0, 1),
        outcome="k_at_least_3",
    ),
    "chvatal": Example(
        _chvatal().named("Chvátal graph"),
        description="A 4-regular graph falls into two forests.",
        p=(1, 1),
        outcome="k1_non_edge",
    ),
    "prism": Example(
        families.clique_prism(4).named("Prism over K₄"),
        description="k = 2, and the first candidate has a usable non-edge.",
        p=(0, 2),
        outcome="k2_non_edge",
    ),
    "figure_1": Example(
        _figure_1().named("Quasi-clique (Figure 1)"),
        description="The one end-block without a special neighborhood is colored directly.",
        p=(1, 3),
        outcome="quasi_clique",
        root="0",
    ),
    "figure_3": Example(
        _figure_3().named("Clique with k = 1 (Figure 3)"),
        description="The only candidates form a clique, so X reaches one layer back.",
        p=(1, 2),
        outcome="k1_clique",
    ),
    "figure_4": Example(
        families.ring_of_open_cliques(6, 2).named("Clique with k = 2 (Figure 4)"),
        description="Every candidate is marked, and z comes from the layer before.",
        p=(2, 2),
        outcome="k2_clique",
    ),
    "house": Example(
        _house().named("House"),
        description="A short run: not regular, so a vertex of degree 2 can go last.",
        p=(0, 1),
        outcome="non_regular",
    ),
    "grid": Example(
        generators.grid(3, 5),
        description="Not regular: a corner is short of Δ and can go last.",
        p=(0, 0, 1),
        outcome="non_regular",
    ),
    "loose": Example(
        _petersen().named("Room to spare"),
        description="With P > Δ any order works.",
        p=(1, 1),
        outcome="loose",
    ),
    "degree_bound": Example(
        _triangles().named("Degree bound"),
        description="Section 5.1 moves vertices until no degree in part i exceeds pᵢ + 1.",
        p=(2, 2),
        outcome="non_regular",
        bound_degree=True,
    ),
    "even_cycle": Example(
        with_circular_layout(nx.cycle_graph(8)).named("Even cycle"),
        description="Δ = 2: two colors alternate.",
        p=(0, 0),
        outcome="even_cycle",
    ),
    "components": Example(
        _two_components().named("Two components"),
        description="Each component takes its own case, with its own Δ.",
        p=(0, 0, 0),
        outcome="loose",
    ),
    "karate": Example(
        NamedGraph.of("Karate club", nx.karate_club_graph()),
        description="Zachary's network: Δ = 17, yet P = 5 is enough, as it is 4-degenerate.",
        p=(0, 1, 1),
        outcome="below_bound",
    ),
    "stuck": Example(
        _wheel().named("Stuck below the bound"),
        description="With P < Δ the greedy pass may find no room. Here a triangle is to blame.",
        p=(0, 0),
        outcome="NoGuarantee",
    ),
    "complete": Example(
        with_circular_layout(nx.complete_graph(5)).named("Complete graph K₅"),
        description="No partition exists: two forests hold four vertices of a clique.",
        p=(1, 1),
        outcome="NoPartition",
    ),
    "odd_cycle": Example(
        with_circular_layout(nx.cycle_graph(7)).named("Odd cycle"),
        description="No partition exists: two colors cannot alternate.",
        p=(0, 0),
        outcome="NoPartition",
    ),
    "cycle_with_lists": Example(
        with_circular_layout(nx.cycle_graph(6)).named("Lists: an even cycle"),
        description="Own bounds: two colors each. Two neighbors with different lists are all it takes.",
        p=(0, 0, 0),
        outcome="different_parts",
        bounds=lists("12", "12", "23", "23", "13", "13"),
    ),
    "gallai_tree": Example(
        bounds_gallery.gallai_tree().named("Lists: a Gallai tree"),
        description="Own bounds: as many colors as neighbors, and yet no coloring. Every block is hard.",
        p=(0, 0, 0, 0),
        outcome="HardComponent",
        bounds=lists("123", "123", "123", "1234", "124", "12", "12", "1234", "12", "34", "34"),
    ),
    "k33_with_lists": Example(
        bounds_gallery.k33().named("Lists: K₃,₃"),
        description="Own bounds: two colors would do, but these lists of two do not.",
        p=(0, 0, 0),
        outcome="NoGuarantee",
        bounds=lists("12", "13", "23", "12", "13", "23"),
    ),
    "colored_map": Example(
        bounds_gallery.south_america().named("Lists: a map"),
        description="Own bounds: four colors for South America, where three countries have theirs already.",
        p=(0, 0, 0, 0),
        outcome="below_bound",
        bounds={"Brazil": {2: 0}, "Argentina": {0: 0}, "Peru": {1: 0}},
    ),
    "wheel_with_bounds": Example(
        _wheel().named("Own bounds: a wheel"),
        description="Both parts are open everywhere, so ears are peeled until a part runs out.",
        p=(1, 0),
        outcome="part_ran_out",
        bounds={"0": {0: 2, 1: 2}},
    ),
    "hard_end_blocks": Example(
        bounds_gallery.square_with_hard_end_blocks().named("Own bounds: hard end-blocks"),
        description="An end-block of each hard kind is peeled off, and an even cycle is left.",
        p=(0, 0),
        outcome="even_cycle",
        bounds={
            "1": {0: 2, 1: 1},
            "2": {0: 0, 1: 2},
            "3": {0: 1, 1: 1},
            **{v: {0: 1, 1: 0} for v in "456"},
            **{v: {1: 1} for v in "789"},
        },
    ),
}
FIRST_EXAMPLE = "three_blocks"
"""The key of the example that a new visitor sees."""
