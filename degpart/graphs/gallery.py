"""The examples. Links name them by key, so a key keeps its graph for good."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import networkx as nx

from . import families, generators
from .circle import on_circle
from .families import Drawn, in_a_circle
from .named import NamedGraph


@dataclass(frozen=True)
class Example:
    graph: NamedGraph
    shows: str
    p: tuple[int, ...]
    outcome: str
    """The case that it is here for, or the name of the error."""
    root: str | None = None
    bound_degree: bool = False


def _three_blocks() -> Drawn:
    G: nx.Graph[int] = nx.empty_graph(16)
    G.add_edges_from([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 4), (3, 4), (4, 5), (5, 6), (5, 7)])
    G.add_edges_from([(6, 8), (6, 9), (7, 10), (7, 11), (9, 10), (8, 12), (8, 13), (9, 13), (10, 14)])
    G.add_edges_from([(11, 14), (11, 15), (12, 13), (14, 15), (12, 15)])
    xs = [0, 1.2, 1.2, 1.2, 2.6, 4.2, 5.2, 5.2, 7, 6.3, 6.3, 7, 9.2, 7.7, 7.7, 9.2]
    ys = [0, 0, -1.5, 1.5, 0, 0, -1.6, 1.6, -2.5, -0.65, 0.65, 2.5, -1.6, -1.1, 1.1, 1.6]
    return Drawn(G, dict(enumerate(zip(xs, ys, strict=True))))


def _petersen() -> Drawn:
    return Drawn(nx.petersen_graph(), on_circle(range(5), 2) | on_circle(range(5, 10)))


def _frucht() -> Drawn:
    inner = {7: (0.48, -1.1), 8: (0.95, 0.2), 9: (0.25, 1.1), 10: (-1.2, -0.3), 11: (0.1, -0.1)}
    return Drawn(nx.frucht_graph(), on_circle(range(7), 2.1) | inner)


def _chvatal() -> Drawn:
    rings = on_circle(range(5, 10), 2.1) | on_circle(range(5), 1.15)
    return Drawn(nx.chvatal_graph(), rings | {10: (0.36, 0), 11: (-0.36, 0)})


def _cube() -> Drawn:
    return Drawn(
        nx.cubical_graph(), on_circle(range(4), 2, turn=-1 / 8) | on_circle((4, 7, 6, 5), turn=-1 / 8)
    )


def _figure_1() -> Drawn:
    """The quasi-clique on the left of its cut vertex 7, and on the right what makes the graph 6-regular."""
    G = nx.disjoint_union(nx.complete_graph(8), nx.complete_graph(7))
    G.remove_edges_from([*G.edges(7), (0, 6), (8, 14), (9, 13)])
    G.add_edges_from((7, v) for v in (0, 6, 8, 9, 13, 14))
    left, right = on_circle(range(7), 1, (-1.8, 0), 9 / 28), on_circle(range(8, 15), 1, (2.3, 0), 23 / 28)
    return Drawn(G, left | {7: (0, 0)} | right)


def _figure_3() -> Drawn:
    """A wheel around vertex 0, three vertices beyond it, and a clique as the whole last layer."""
    G = nx.disjoint_union(nx.wheel_graph(6), nx.empty_graph(3))
    G.add_edges_from(combinations(range(9, 14), 2))
    for x, neighbors in {6: (1, 2, 5, 9, 10), 7: (1, 2, 3, 4, 11), 8: (3, 4, 5, 12, 13)}.items():
        G.add_edges_from((x, w) for w in neighbors)
    wheel = {0: (-2.2, 0)} | on_circle(range(1, 6), 1, (-2.2, 0), 0.95)
    clique = on_circle((11, 9, 10, 13, 12), 1, (2.2, 0), 0.75)
    return Drawn(G, wheel | {6: (0, -1.2), 7: (0, 0), 8: (0, 1.2)} | clique)


def _two_components() -> Drawn:
    prism = on_circle(range(3), 2.2) | on_circle(range(3, 6), 0.85)
    G = nx.disjoint_union(nx.circular_ladder_graph(3), nx.cycle_graph(3))
    return Drawn(G, prism | on_circle(range(6, 9), 1.2, (4, 0.5)))


def _triangles() -> Drawn:
    G = nx.convert_node_labels_to_integers(nx.triangular_lattice_graph(2, 6))
    return Drawn(G, nx.get_node_attributes(G, "pos"))


def _house() -> Drawn:
    return Drawn(nx.house_graph(), dict(enumerate([(-1, 1.6), (1, 1.6), (-1, 0), (1, 0), (0, -1.1)])))


def _wheel() -> Drawn:
    return Drawn(nx.wheel_graph(7), {0: (0, 0)} | on_circle(range(1, 7), turn=1 / 12))


GALLERY = {
    "three_blocks": Example(
        _three_blocks().named("Three blocks"),
        "Every main stage, on a cubic graph with a bridge.",
        (0, 1),
        "k1_non_edge",
    ),
    "petersen": Example(
        _petersen().named("Petersen graph"),
        "Brooks' theorem: three colors for Δ = 3, by refining B.",
        (0, 0, 0),
        "k1_non_edge",
    ),
    "cube": Example(
        _cube().named("Cube"),
        "k ≥ 3: z has a neighbor to spare, whatever the non-edge.",
        (0, 1),
        "k_at_least_3",
    ),
    "frucht": Example(
        _frucht().named("Frucht graph"),
        "No symmetry: each choice of v has its own layers.",
        (0, 1),
        "k_at_least_3",
    ),
    "chvatal": Example(
        _chvatal().named("Chvátal graph"),
        "A 4-regular graph falls into two forests.",
        (1, 1),
        "k1_non_edge",
    ),
    "prism": Example(
        families.clique_prism(4).named("Prism over K₄"),
        "k = 2, and the first candidate has a usable non-edge.",
        (0, 2),
        "k2_non_edge",
    ),
    "figure_1": Example(
        _figure_1().named("Quasi-clique (Figure 1)"),
        "The one end-block without a special neighborhood is colored directly.",
        (1, 3),
        "quasi_clique",
        root="0",
    ),
    "figure_3": Example(
        _figure_3().named("Clique with k = 1 (Figure 3)"),
        "The only candidates form a clique, so X reaches one layer back.",
        (1, 2),
        "k1_clique",
    ),
    "figure_4": Example(
        families.ring_of_open_cliques(6, 2).named("Clique with k = 2 (Figure 4)"),
        "Every candidate is marked, and z comes from the layer before.",
        (2, 2),
        "k2_clique",
    ),
    "house": Example(
        _house().named("House"),
        "A short run: not regular, so a vertex of degree 2 can go last.",
        (0, 1),
        "non_regular",
    ),
    "grid": Example(
        generators.grid(3, 5),
        "Not regular: a corner is short of Δ and can go last.",
        (0, 0, 1),
        "non_regular",
    ),
    "loose": Example(_petersen().named("Room to spare"), "With P > Δ any order works.", (1, 1), "loose"),
    "degree_bound": Example(
        _triangles().named("Degree bound"),
        "Section 5.1 moves vertices until no degree in part i exceeds pᵢ + 1.",
        (2, 2),
        "non_regular",
        bound_degree=True,
    ),
    "even_cycle": Example(
        in_a_circle(nx.cycle_graph(8)).named("Even cycle"),
        "Δ = 2: two colors alternate.",
        (0, 0),
        "even_cycle",
    ),
    "components": Example(
        _two_components().named("Two components"),
        "Each component takes its own case, with its own Δ.",
        (0, 0, 0),
        "loose",
    ),
    "karate": Example(
        NamedGraph.of("Karate club", nx.karate_club_graph()),
        "Zachary's network: Δ = 17, yet P = 5 is enough, as it is 4-degenerate.",
        (0, 1, 1),
        "below_bound",
    ),
    "stuck": Example(
        _wheel().named("Stuck below the bound"),
        "With P < Δ the greedy pass may find no room. Here a triangle is to blame.",
        (0, 0),
        "NoGuarantee",
    ),
    "complete": Example(
        in_a_circle(nx.complete_graph(5)).named("Complete graph K₅"),
        "No partition exists: two forests hold four vertices of a clique.",
        (1, 1),
        "NoPartition",
    ),
    "odd_cycle": Example(
        in_a_circle(nx.cycle_graph(7)).named("Odd cycle"),
        "No partition exists: two colors cannot alternate.",
        (0, 0),
        "NoPartition",
    ),
}
FIRST_EXAMPLE = "three_blocks"
