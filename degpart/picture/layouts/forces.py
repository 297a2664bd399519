"""Force-directed positions for a connected graph on 0, …, n − 1. The same graph always gets the same ones.

Unless a function says otherwise, vertices stand about one unit apart. Some hold points as complex numbers.

The app and the site must agree on a drawing, though their builds of NumPy round differently. So nothing here
leaves a choice to the last bits, and the forces, which would magnify those, begin from rounded numbers.
"""

from __future__ import annotations

import math
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ...graphs.circle import on_circle, tutte_positions
from ..geometry import Points, clearances, count_crossings, nearest_distances
from .packing import fit_into

MAX_KAMADA_KAWAI_VERTICES = 100  # that method draws best, but its time grows faster than n²
MAX_POLISHED_VERTICES, MAX_POLISHED_EDGES = 60, 150
"""Polishing compares every vertex with every edge, in each of many rounds."""
MIN_EDGE_CLEARANCE = 44
"""The distance in points that a printed drawing keeps between a vertex and an edge."""
_MIN_PLANAR_SPACING, _MIN_PLANAR_CLEARANCE = 0.65, 0.35
"""A drawing without crossings is too cramped if two vertices, or a vertex and an edge, come closer."""


def force_directed_positions(G: nx.Graph[int], may_be_slow: bool) -> Points:
    """Return a position for each vertex. `may_be_slow` allows methods that cost too much if repeated."""
    n = len(G)
    if n <= 2:
        return np.array([(float(v), 0.0) for v in G])
    polish = may_be_slow and n <= MAX_POLISHED_VERTICES and G.number_of_edges() <= MAX_POLISHED_EDGES
    is_small_and_dense = n <= 12 and nx.density(G) > 0.6
    if is_small_and_dense:
        points = np.array(list(on_circle(G, 0.75 / math.sin(math.pi / n)).values()))
    elif polish:
        points = _polish(G, _spring_positions(G, may_be_slow))
    else:
        points = _spring_positions(G, may_be_slow)
    if polish and count_crossings(points, list(G.edges)):
        planar = _planar_positions(G)
        return points if planar is None else planar
    return points


def positions_filling_a_box(G: nx.Graph[int], width: float, height: float) -> Points:
    """Return positions, in points, that spread a small graph over a whole box. Paper cannot be zoomed."""
    unit = math.sqrt(width * height / len(G)) / 1.3
    points = fit_into(_stress_majorization(G, 60), (0, 0, width / unit, height / unit), stretch=2)
    for _ in range(4):  # until no edge has to bend around a vertex
        points = _polish(G, points, rounds=25)
        if unit * clearances(points, list(G.edges)).lengths.min() > MIN_EDGE_CLEARANCE:
            break
    return unit * points


def push_apart(points: Points) -> Points:
    """Push apart the vertices that stand closer than one unit. The array is changed in place."""
    for _ in range(40 if len(points) <= MAX_KAMADA_KAWAI_VERTICES else 16):
        pairs = _pairs_within(0.97, points)
        if not len(pairs):
            break
        gaps = points[pairs[:, 0]] - points[pairs[:, 1]] + 1e-6
        lengths = np.linalg.norm(gaps, axis=1, keepdims=True)
        pushes = gaps / lengths * (1 - lengths) / 2
        np.add.at(points, pairs[:, 0], pushes)
        np.add.at(points, pairs[:, 1], -pushes)
    return points


def _pairs_within(distance: float, points: Points) -> NDArray[np.intp]:
    """Return the index pairs of the points that are so close. Only those close in x are compared."""
    order = np.argsort(points[:, 0], kind="stable")
    x, y = points[order].T
    counts = np.searchsorted(x, x + distance) - np.arange(len(x)) - 1
    left = np.repeat(np.arange(len(x)), counts)
    right = left + 1 + np.arange(len(left)) - np.repeat(np.cumsum(counts) - counts, counts)
    is_close = (x[left] - x[right]) ** 2 + (y[left] - y[right]) ** 2 < distance**2
    return np.sort(order[np.column_stack([left[is_close], right[is_close]])], axis=1)


def _stress_majorization(G: nx.Graph[int], rounds: int) -> Points:
    """Minimize Kamada and Kawai's stress. networkx needs SciPy for that, which the site does not have."""
    distances = nx.floyd_warshall_numpy(G, range(len(G)))
    weights = np.where(distances > 0, 1 / np.maximum(distances, 1) ** 2, 0)
    inverse_laplacian = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    at = _pivot_positions(G) @ (1, 1j)
    for _ in range(rounds):
        gaps = at[:, None] - at
        at = inverse_laplacian @ (weights * distances * gaps / (np.abs(gaps) + 1e-9)).sum(axis=1)
    return _on_principal_axes(np.column_stack([at.real, at.imag]))


def _spring_positions(G: nx.Graph[int], may_be_slow: bool) -> Points:
    """Lay out a graph by springs, and stretch the result towards the shape of a screen."""
    if may_be_slow and len(G) <= MAX_KAMADA_KAWAI_VERTICES:
        points = _stress_majorization(G, 200)
    else:
        points = _on_principal_axes(_fruchterman_reingold(G, _pivot_positions(G)))
    aspect = 1.7 if len(G) <= 40 else 1.15  # a large graph shares the screen with a close-up
    width, height = np.ptp(points, axis=0)
    points[:, 0] *= np.clip(aspect * height / width, 1, 1.5)
    width, height = np.ptp(points, axis=0)
    area_per_vertex = 2.2
    return push_apart(points * math.sqrt(area_per_vertex * len(G) / (width * max(height, width / 8))))


def _fruchterman_reingold(G: nx.Graph[int], start: Points) -> Points:
    """Run Fruchterman and Reingold's forces, with only a sample of the vertices repelling in each round.

    The libraries let every pair repel, which takes several times as long at 2,000 vertices.
    """
    n = len(G)
    rng = np.random.default_rng(1)
    first, second = np.array(G.edges).T
    at = ((start[:, 0] + 1j * start[:, 1]) * math.sqrt(n)).astype(np.complex64)
    for temperature in np.geomspace(0.15, 0.004, 70 if n > 20 else 15).round(6) * math.sqrt(n):
        repelling = at[rng.permutation(n)[:64], None]
        dx, dy = at.real - repelling.real, at.imag - repelling.imag
        strength = n / len(repelling) / (dx * dx + dy * dy + 0.2)
        forces = (dx * strength).sum(axis=0) + 1j * (dy * strength).sum(axis=0)
        pulls = (at[second] - at[first]) * _lengths(at[second] - at[first])
        np.add.at(forces, first, pulls)
        np.add.at(forces, second, -pulls)
        at += forces * temperature / np.maximum(_lengths(forces), 4 * temperature)
    return np.column_stack([at.real, at.imag]).astype(float)


def _lengths(vectors: NDArray[Any]) -> NDArray[Any]:
    """Return the absolute values of complex numbers. `np.abs` rounds them differently on each processor."""
    return np.asarray(np.sqrt(vectors.real * vectors.real + vectors.imag * vectors.imag))


def _pivot_positions(G: nx.Graph[int]) -> Points:
    """Return a rough start within [−1, 1]², from the distances to a few pivots.

    It untangles rings and grids.
    """
    pivots = range(0, len(G), max(1, len(G) // 16))
    lengths = [nx.single_source_shortest_path_length(G, pivot) for pivot in pivots]
    squares = np.array([[length[v] for length in lengths] for v in G], dtype=float) ** 2
    points = _on_principal_axes(squares - squares.mean(axis=1, keepdims=True))
    jitter = np.random.default_rng(1).uniform(-0.01, 0.01, points.shape)  # twins would coincide
    return np.asarray(points / np.abs(points).max() + jitter).round(6)


def _on_principal_axes(points: Points) -> Points:
    """Project points on their first two principal axes, so that their widest direction becomes x."""
    centered = points - points.mean(axis=0)
    # Slightly unequal scales decide between equally wide directions, and a fixed vector decides signs.
    uneven = np.random.default_rng(1).uniform(1, 1.001, points.shape[1])
    axes = np.linalg.svd(centered * uneven, full_matrices=False).Vh[:2]
    signs = np.where(axes @ np.sqrt(np.arange(points.shape[1]) + np.pi) < 0, -1, 1)
    return np.asarray(centered @ axes.T * signs).round(6)


def _polish(G: nx.Graph[int], points: Points, rounds: int = 50, stay_planar: bool = False) -> Points:
    """Push vertices away from one another and from the edges near them, within the drawing's box."""
    first, second = np.array(edges := list(G.edges)).T
    low, high = points.min(axis=0), points.max(axis=0)
    for temperature in np.linspace(1, 0.1, rounds):
        # An edge pushes a vertex that is within 0.7 of it, and its ends are pushed back.
        vectors, lengths, along = clearances(points, edges)
        pushes = vectors * (np.maximum(0.7 - lengths, 0) / lengths)[..., None]
        moves = pushes.sum(axis=0)
        np.add.at(moves, first, -(pushes * (1 - along)[..., None]).sum(axis=1))
        np.add.at(moves, second, -(pushes * along[..., None]).sum(axis=1))
        # Two vertices within 1.3 push each other.
        gaps = points[:, None] - points
        distances = np.sqrt((gaps**2).sum(axis=-1)) + 1e-9
        moves += (gaps * (np.maximum(1.3 - distances, 0) / distances)[..., None]).sum(axis=1)
        longest_move = np.full(len(G), 0.25 * temperature)
        if stay_planar:  # a vertex and an edge each move less than half their distance, so they cannot cross
            longest_move = np.minimum(longest_move, 0.45 * lengths.min(axis=0))
            for ends in (first, second):
                np.minimum.at(longest_move, ends, 0.45 * lengths.min(axis=1))
        sizes = np.linalg.norm(moves, axis=1) + 1e-9
        points = np.clip(points + moves * np.minimum(0.4, longest_move / sizes)[:, None], low, high)
    return points


def _planar_positions(G: nx.Graph[int]) -> Points | None:
    """Return Tutte's drawing, polished; or None if the graph is not planar or the drawing is too cramped."""
    embedding: Any
    is_planar, embedding = nx.check_planarity(G)
    if not is_planar:
        return None
    edges = list(G.edges)
    height = math.sqrt(1.4 * len(G))
    triangulated, outer_face = nx.algorithms.planar_drawing.triangulate_embedding(embedding, False)
    for springs in (G, nx.Graph(triangulated.edges)):  # G first, since extra edges spoil its symmetry
        tutte = tutte_positions(outer_face, nx.to_numpy_array(springs, range(len(G))))
        points = fit_into(tutte, (0, 0, 1.7 * height, height), stretch=1.7)
        if clearances(points, edges).lengths.min() <= 1e-6 or count_crossings(points, edges):
            continue
        points = _polish(G, points, 140, stay_planar=True)
        spacing, clearance = nearest_distances(points).min(), clearances(points, edges).lengths.min()
        if spacing > _MIN_PLANAR_SPACING and clearance > _MIN_PLANAR_CLEARANCE:
            return points
    return None
