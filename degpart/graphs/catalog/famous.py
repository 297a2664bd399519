"""The graphs that have a name of their own, each with a drawing. Those from networkx keep its numbering."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import networkx as nx
import numpy as np

from ..circle import on_circle, tutte_positions
from ..families import PositionedGraph, with_circular_layout
from ..named import Point
from .numbered import circulant, generalized_petersen

Builder: TypeAlias = Callable[[], PositionedGraph]
"""Builds a graph with its drawing. No graph is built before it is asked for."""

RELAXATION_ROUNDS = 30
"""How often a planar drawing is solved again with adjusted springs."""


class FamousGraph(NamedTuple):
    build: Builder
    fact: str
    """One sentence about the graph, for the visitor."""
    other_names: tuple[str, ...] = ()
    """Names besides its title by which a search finds it."""


def _circular_builder(make_graph: Callable[[], nx.Graph[Any]]) -> Builder:
    """Return a builder that puts the vertices on one circle."""
    return lambda: with_circular_layout(make_graph())


def _lcf_builder(n: int, chords: list[int]) -> Builder:
    """Return a builder for LCF notation: an n-cycle whose vertices take the chord lengths in turn."""
    return _circular_builder(partial(nx.LCF_graph, n, chords, n // len(chords)))


def _coordinates_builder(
    make_graph: Callable[[], nx.Graph[Any]], xs: Sequence[float], ys: Sequence[float]
) -> Builder:
    """Return a builder that puts vertex i at (xs[i], ys[i])."""
    return lambda: PositionedGraph(make_graph(), dict(enumerate(zip(xs, ys, strict=True))))


def _planar_builder(make_graph: Callable[[], nx.Graph[Any]], outer_face: Sequence[int]) -> Builder:
    """Return a builder that uses Tutte's drawing, which has no crossings and keeps the face's symmetry.

    That drawing crowds the middle. So it is repeated, each time with weaker springs on the short edges.
    """

    def build() -> PositionedGraph:
        G = make_graph()
        stiffness = nx.to_numpy_array(G, range(len(G)))
        # An even face is turned by half a side, so that a side is at the bottom and not a corner.
        turn = 0.5 / len(outer_face) if len(outer_face) % 2 == 0 else 0
        for _ in range(RELAXATION_ROUNDS):
            positions = tutte_positions(outer_face, stiffness, turn)
            distances = np.linalg.norm(positions[:, None] - positions, axis=2)
            stiffness = stiffness**0.8 * distances**0.6
        return PositionedGraph(G, dict(enumerate(positions.tolist())))

    return build


class _Ring(NamedTuple):
    """One circle of vertices in a drawing with rotational symmetry."""

    radius: float
    """With 0, the ring is a single vertex in the center. That ring must come last."""
    shift: float = 0
    """How far the ring is turned, as a multiple of the angle between two of its vertices."""


def _concentric_rings(
    n: int, rings: Sequence[_Ring], links: Sequence[tuple[int, int, int]]
) -> PositionedGraph:
    """Build a graph from rings of n vertices each, so that turning it by one vertex changes nothing.

    The link (a, b, step) joins vertex i of ring a to vertex i + step of ring b, for every i.
    """
    members = [range(i * n, (i + 1) * n) if ring.radius else [i * n] * n for i, ring in enumerate(rings)]
    G: nx.Graph[int] = nx.empty_graph(members[-1][-1] + 1)
    G.add_edges_from((members[a][i], members[b][(i + step) % n]) for a, b, step in links for i in range(n))
    positions: dict[int, Point] = {}
    for vertices, ring in zip(members, rings, strict=True):
        positions |= on_circle(vertices, ring.radius, turn=ring.shift / n)
    return PositionedGraph(G, positions)


def _desargues() -> PositionedGraph:
    outer = (0, 1, 16, 15, 14, 13, 8, 9, 10, 19)
    inner = (5, 2, 17, 6, 3, 12, 7, 4, 11, 18)
    return PositionedGraph(nx.desargues_graph(), on_circle(outer) | on_circle(inner, radius=0.63))


def _clebsch() -> PositionedGraph:
    links = (0, 0, 1), (1, 1, 2), (0, 1, 0), (0, 2, 1), (0, 2, -1), (1, 2, 2), (1, 2, -2), (2, 3, 0)
    return _concentric_rings(5, [_Ring(0.5), _Ring(1), _Ring(0.6, shift=2.5), _Ring(0)], links)


def _coxeter() -> PositionedGraph:
    links = (0, 0, 1), (2, 2, 2), (3, 3, 3), (1, 0, 0), (1, 2, 0), (1, 3, 0)
    rings = [_Ring(1), _Ring(0.73, shift=-0.27), _Ring(0.75, shift=0.19), _Ring(0.33, shift=-1.29)]
    return _concentric_rings(7, rings, links)


def _groetzsch() -> PositionedGraph:
    links = (0, 0, 1), (0, 1, 1), (0, 1, -1), (1, 2, 0)
    return _concentric_rings(5, [_Ring(1), _Ring(0.5), _Ring(0)], links)


def _shrikhande() -> PositionedGraph:
    links = (0, 0, 1), (0, 0, 2), (1, 1, 2), (1, 1, 3), (0, 1, 1), (0, 1, -1)
    return _concentric_rings(8, [_Ring(1), _Ring(0.5)], links)


def _hoffman_singleton() -> PositionedGraph:
    """Draw the graph as Robertson's five pentagons and five pentagrams, which alternate around a circle."""
    pentagons = (
        (0, 2, 10, 17, 1),
        (30, 32, 33, 34, 31),
        (35, 37, 38, 39, 36),
        (40, 42, 43, 44, 41),
        (45, 47, 48, 49, 46),
    )
    pentagrams = (
        (3, 11, 5, 4, 12),
        (6, 13, 18, 22, 26),
        (7, 14, 19, 23, 27),
        (8, 15, 20, 24, 28),
        (9, 16, 21, 25, 29),
    )
    cycles = [cycle for pair in zip(pentagons, pentagrams, strict=True) for cycle in pair]
    positions: dict[int, Point] = {}
    for i, (cycle, center) in enumerate(on_circle(cycles, radius=4.2).items()):
        positions |= on_circle(cycle, center=center, turn=i / len(cycles))
    return PositionedGraph(nx.hoffman_singleton_graph(), positions)


def _moser_spindle() -> nx.Graph[int]:
    G: nx.Graph[int] = nx.empty_graph(7)
    G.add_edges_from([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (0, 4), (0, 5), (4, 5), (4, 6), (5, 6), (3, 6)])
    return G


FAMOUS = {
    "Heawood graph": FamousGraph(_circular_builder(nx.heawood_graph), "The smallest cubic graph of girth 6."),
    "Möbius–Kantor graph": FamousGraph(
        _circular_builder(nx.moebius_kantor_graph), "Cubic and bipartite: GP(8, 3)."
    ),
    "Pappus graph": FamousGraph(
        _circular_builder(nx.pappus_graph), "The nine points and nine lines of Pappus' theorem."
    ),
    "Desargues graph": FamousGraph(_desargues, "Cubic and bipartite: GP(10, 3)."),
    "Coxeter graph": FamousGraph(_coxeter, "Cubic, of girth 7, and without a Hamiltonian cycle."),
    "Clebsch graph": FamousGraph(_clebsch, "5-regular with no triangle, yet it needs four colors."),
    "Grötzsch graph": FamousGraph(_groetzsch, "The smallest graph with no triangle that needs four colors."),
    "Shrikhande graph": FamousGraph(_shrikhande, "6-regular; any two vertices have two common neighbors."),
    "Wagner graph": FamousGraph(partial(circulant, 8, 1, 4), "An 8-cycle with its four long diagonals."),
    "Dürer graph": FamousGraph(partial(generalized_petersen, 6, 2), "Cubic and planar: GP(6, 2)."),
    "Nauru graph": FamousGraph(partial(generalized_petersen, 12, 5), "Cubic and bipartite: GP(12, 5)."),
    "Franklin graph": FamousGraph(_lcf_builder(12, chords=[5, -5]), "Cubic and bipartite, with 12 vertices."),
    "McGee graph": FamousGraph(_lcf_builder(24, chords=[12, 7, -7]), "The smallest cubic graph of girth 7."),
    "Tutte–Coxeter graph": FamousGraph(
        _lcf_builder(30, chords=[-13, -9, 7, -7, 9, 13]), "The smallest cubic graph of girth 8."
    ),
    "Tutte graph": FamousGraph(
        _planar_builder(nx.tutte_graph, outer_face=(6, 7, 14, 13, 15, 22, 21, 23, 27)),
        "Cubic, planar and 3-connected, without a Hamiltonian cycle.",
    ),
    "Hoffman–Singleton graph": FamousGraph(
        _hoffman_singleton, "7-regular with 50 vertices, and of diameter 2."
    ),
    "Moser spindle": FamousGraph(
        _coordinates_builder(
            _moser_spindle,
            xs=(0, -0.73, 0.23, -0.5, 0.73, -0.23, 0.5),
            ys=(0, 0.68, 0.97, 1.66, 0.68, 0.97, 1.66),
        ),
        "Its edges have one length, and it needs four colors.",
    ),
    "Tetrahedron": FamousGraph(
        _planar_builder(nx.tetrahedral_graph, outer_face=(0, 1, 2)),
        "It is K₄.",
        other_names=("tetrahedral",),
    ),
    "Octahedron": FamousGraph(
        _planar_builder(nx.octahedral_graph, outer_face=(0, 1, 2)),
        "4-regular and planar.",
        other_names=("octahedral",),
    ),
    "Dodecahedron": FamousGraph(
        _planar_builder(nx.dodecahedral_graph, outer_face=(0, 1, 2, 3, 19)),
        "Cubic and planar, of girth 5.",
        other_names=("dodecahedral",),
    ),
    "Icosahedron": FamousGraph(
        _planar_builder(nx.icosahedral_graph, outer_face=(0, 1, 5)),
        "5-regular and planar.",
        other_names=("icosahedral",),
    ),
    "Truncated tetrahedron": FamousGraph(
        _planar_builder(nx.truncated_tetrahedron_graph, outer_face=(8, 10, 9)),
        "Cubic and planar, with four triangles.",
    ),
    "Truncated cube": FamousGraph(
        _planar_builder(nx.truncated_cube_graph, outer_face=(0, 1, 14, 15, 19, 18, 5, 4)),
        "Cubic and planar, with eight triangles.",
    ),
    "Bull": FamousGraph(
        _coordinates_builder(nx.bull_graph, xs=(0, -1, 1, -1.6, 1.6), ys=(1.6, 0, 0, -1.3, -1.3)),
        "A triangle with horns.",
    ),
    "Diamond": FamousGraph(
        _coordinates_builder(nx.diamond_graph, xs=(-1.7, 0, 0, 1.7), ys=(0, -1, 1, 0)), "K₄ less an edge."
    ),
    "House with an X": FamousGraph(
        _coordinates_builder(nx.house_x_graph, xs=(-1, 1, -1, 1, 0), ys=(1.6, 1.6, 0, 0, -1.1)),
        "K₄ with a roof.",
        other_names=("housex",),
    ),
    "Krackhardt kite": FamousGraph(
        _coordinates_builder(
            nx.krackhardt_kite_graph,
            xs=(0, 0, 1, 1, 1, 2, 2, 3, 4, 5),
            ys=(-0.7, 0.7, -1.5, 0, 1.5, -0.7, 0.7, 0, 0, 0),
        ),
        "A social network in which degree, closeness and betweenness disagree.",
        other_names=("kite", "krackhardt"),
    ),
    "Sedgewick's maze": FamousGraph(
        lambda: PositionedGraph(nx.sedgewick_maze_graph()),
        "Eight junctions, from a textbook.",
        other_names=("sedgewickmaze",),
    ),
    "Florentine families": FamousGraph(
        lambda: PositionedGraph(nx.florentine_families_graph()),
        "Marriages in the Renaissance.",
        other_names=("florentine",),
    ),
    "Davis' Southern women": FamousGraph(
        lambda: PositionedGraph(nx.davis_southern_women_graph()),
        "18 women, and the 14 events that they went to.",
    ),
    "Les Misérables": FamousGraph(
        lambda: PositionedGraph(nx.les_miserables_graph()), "The characters who appear together in the novel."
    ),
}
