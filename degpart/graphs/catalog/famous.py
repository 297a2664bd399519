"""The graphs that have a name of their own. Those that networkx has keep its numbering."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ..circle import hung_within, on_circle
from ..families import Drawn, in_a_circle
from .numbered import circulant, generalized_petersen


class FamousGraph(NamedTuple):
    build: Callable[[], Drawn]
    fact: str
    other_names: tuple[str, ...] = ()


def _with_circle_layout(make: Callable[[], nx.Graph[Any]]) -> Callable[[], Drawn]:
    return lambda: in_a_circle(make())


def _from_lcf(n: int, *chords: int) -> Callable[[], Drawn]:
    """A cycle, with chords of these lengths from one vertex after the other."""
    return _with_circle_layout(partial(nx.LCF_graph, n, list(chords), n // len(chords)))


def _with_coordinates(
    make: Callable[[], nx.Graph[Any]], xs: Sequence[float], ys: Sequence[float]
) -> Callable[[], Drawn]:
    return lambda: Drawn(make(), dict(enumerate(zip(xs, ys, strict=True))))


def _with_planar_layout(make: Callable[[], nx.Graph[Any]], *face: int) -> Callable[[], Drawn]:
    """Tutte's drawing within a face, which keeps its symmetry. Short edges slacken, to open the middle."""

    def build() -> Drawn:
        G = make()
        stiffness = nx.to_numpy_array(G, range(len(G)))
        turn = 0.5 / len(face) if len(face) % 2 == 0 else 0  # it stands on a side
        for _ in range(30):
            places = hung_within(face, stiffness, turn)
            stiffness = stiffness**0.8 * np.linalg.norm(places[:, None] - places, axis=2) ** 0.6
        return Drawn(G, dict(enumerate(places.tolist())))

    return build


def _concentric_rings(n: int, rings: Sequence[tuple[float, float]], *links: tuple[int, int, int]) -> Drawn:
    """Rings of n vertices, each with a radius and a shift in places. A radius of 0 is one vertex, last.

    The link (a, b, step) joins each vertex of ring a to the one of ring b that is `step` places on.
    """
    members = [range(i * n, (i + 1) * n) if radius else [i * n] * n for i, (radius, _) in enumerate(rings)]
    G: nx.Graph[int] = nx.empty_graph(members[-1][-1] + 1)
    G.add_edges_from((members[a][i], members[b][(i + step) % n]) for a, b, step in links for i in range(n))
    circles = (on_circle(ring, r, turn=shift / n) for ring, (r, shift) in zip(members, rings, strict=True))
    return Drawn(G, {v: point for circle in circles for v, point in circle.items()})


def _desargues() -> Drawn:
    outer = (0, 1, 16, 15, 14, 13, 8, 9, 10, 19)
    inner = (5, 2, 17, 6, 3, 12, 7, 4, 11, 18)
    return Drawn(nx.desargues_graph(), on_circle(outer) | on_circle(inner, 0.63))


def _clebsch() -> Drawn:
    links = (0, 0, 1), (1, 1, 2), (0, 1, 0), (0, 2, 1), (0, 2, -1), (1, 2, 2), (1, 2, -2), (2, 3, 0)
    return _concentric_rings(5, ((0.5, 0), (1, 0), (0.6, 2.5), (0, 0)), *links)


def _coxeter() -> Drawn:
    links = (0, 0, 1), (2, 2, 2), (3, 3, 3), (1, 0, 0), (1, 2, 0), (1, 3, 0)
    return _concentric_rings(7, ((1, 0), (0.73, -0.27), (0.75, 0.19), (0.33, -1.29)), *links)


def _groetzsch() -> Drawn:
    return _concentric_rings(5, ((1, 0), (0.5, 0), (0, 0)), (0, 0, 1), (0, 1, 1), (0, 1, -1), (1, 2, 0))


def _shrikhande() -> Drawn:
    links = (0, 0, 1), (0, 0, 2), (1, 1, 2), (1, 1, 3), (0, 1, 1), (0, 1, -1)
    return _concentric_rings(8, ((1, 0), (0.5, 0)), *links)


def _hoffman_singleton() -> Drawn:
    """Robertson's five pentagons and five pentagrams, in turns around a circle."""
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
    centers = enumerate(on_circle(cycles, 4.2).items())
    circles = (on_circle(cycle, 1, center, i / 10) for i, (cycle, center) in centers)
    return Drawn(nx.hoffman_singleton_graph(), {v: at for circle in circles for v, at in circle.items()})


def _moser_spindle() -> nx.Graph[int]:
    G: nx.Graph[int] = nx.empty_graph(7)
    G.add_edges_from([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (0, 4), (0, 5), (4, 5), (4, 6), (5, 6), (3, 6)])
    return G


FAMOUS = {
    "Heawood graph": FamousGraph(
        _with_circle_layout(nx.heawood_graph), "The smallest cubic graph of girth 6."
    ),
    "Möbius–Kantor graph": FamousGraph(
        _with_circle_layout(nx.moebius_kantor_graph), "Cubic and bipartite: GP(8, 3)."
    ),
    "Pappus graph": FamousGraph(
        _with_circle_layout(nx.pappus_graph), "The nine points and nine lines of Pappus' theorem."
    ),
    "Desargues graph": FamousGraph(_desargues, "Cubic and bipartite: GP(10, 3)."),
    "Coxeter graph": FamousGraph(_coxeter, "Cubic, of girth 7, and without a Hamiltonian cycle."),
    "Clebsch graph": FamousGraph(_clebsch, "5-regular with no triangle, yet it needs four colors."),
    "Grötzsch graph": FamousGraph(_groetzsch, "The smallest graph with no triangle that needs four colors."),
    "Shrikhande graph": FamousGraph(_shrikhande, "6-regular; any two vertices have two common neighbors."),
    "Wagner graph": FamousGraph(partial(circulant, 8, 1, 4), "An 8-cycle with its four long diagonals."),
    "Dürer graph": FamousGraph(partial(generalized_petersen, 6, 2), "Cubic and planar: GP(6, 2)."),
    "Nauru graph": FamousGraph(partial(generalized_petersen, 12, 5), "Cubic and bipartite: GP(12, 5)."),
    "Franklin graph": FamousGraph(_from_lcf(12, 5, -5), "Cubic and bipartite, with 12 vertices."),
    "McGee graph": FamousGraph(_from_lcf(24, 12, 7, -7), "The smallest cubic graph of girth 7."),
    "Tutte–Coxeter graph": FamousGraph(
        _from_lcf(30, -13, -9, 7, -7, 9, 13), "The smallest cubic graph of girth 8."
    ),
    "Tutte graph": FamousGraph(
        _with_planar_layout(nx.tutte_graph, 6, 7, 14, 13, 15, 22, 21, 23, 27),
        "Cubic, planar and 3-connected, without a Hamiltonian cycle.",
    ),
    "Hoffman–Singleton graph": FamousGraph(
        _hoffman_singleton, "7-regular with 50 vertices, and of diameter 2."
    ),
    "Moser spindle": FamousGraph(
        _with_coordinates(
            _moser_spindle, (0, -0.73, 0.23, -0.5, 0.73, -0.23, 0.5), (0, 0.68, 0.97, 1.66, 0.68, 0.97, 1.66)
        ),
        "Its edges have one length, and it needs four colors.",
    ),
    "Tetrahedron": FamousGraph(
        _with_planar_layout(nx.tetrahedral_graph, 0, 1, 2), "It is K₄.", ("tetrahedral",)
    ),
    "Octahedron": FamousGraph(
        _with_planar_layout(nx.octahedral_graph, 0, 1, 2), "4-regular and planar.", ("octahedral",)
    ),
    "Dodecahedron": FamousGraph(
        _with_planar_layout(nx.dodecahedral_graph, 0, 1, 2, 3, 19),
        "Cubic and planar, of girth 5.",
        ("dodecahedral",),
    ),
    "Icosahedron": FamousGraph(
        _with_planar_layout(nx.icosahedral_graph, 0, 1, 5), "5-regular and planar.", ("icosahedral",)
    ),
    "Truncated tetrahedron": FamousGraph(
        _with_planar_layout(nx.truncated_tetrahedron_graph, 8, 10, 9),
        "Cubic and planar, with four triangles.",
    ),
    "Truncated cube": FamousGraph(
        _with_planar_layout(nx.truncated_cube_graph, 0, 1, 14, 15, 19, 18, 5, 4),
        "Cubic and planar, with eight triangles.",
    ),
    "Bull": FamousGraph(
        _with_coordinates(nx.bull_graph, (0, -1, 1, -1.6, 1.6), (1.6, 0, 0, -1.3, -1.3)),
        "A triangle with horns.",
    ),
    "Diamond": FamousGraph(
        _with_coordinates(nx.diamond_graph, (-1.7, 0, 0, 1.7), (0, -1, 1, 0)), "K₄ less an edge."
    ),
    "House with an X": FamousGraph(
        _with_coordinates(nx.house_x_graph, (-1, 1, -1, 1, 0), (1.6, 1.6, 0, 0, -1.1)),
        "K₄ with a roof.",
        ("housex",),
    ),
    "Krackhardt kite": FamousGraph(
        _with_coordinates(
            nx.krackhardt_kite_graph,
            (0, 0, 1, 1, 1, 2, 2, 3, 4, 5),
            (-0.7, 0.7, -1.5, 0, 1.5, -0.7, 0.7, 0, 0, 0),
        ),
        "A social network in which degree, closeness and betweenness disagree.",
        ("kite", "krackhardt"),
    ),
    "Sedgewick's maze": FamousGraph(
        lambda: Drawn(nx.sedgewick_maze_graph()), "Eight junctions, from a textbook.", ("sedgewickmaze",)
    ),
    "Florentine families": FamousGraph(
        lambda: Drawn(nx.florentine_families_graph()), "Marriages in the Renaissance.", ("florentine",)
    ),
    "Davis' Southern women": FamousGraph(
        lambda: Drawn(nx.davis_southern_women_graph()), "18 women, and the 14 events that they went to."
    ),
    "Les Misérables": FamousGraph(
        lambda: Drawn(nx.les_miserables_graph()), "The characters who appear together in the novel."
    ),
}
