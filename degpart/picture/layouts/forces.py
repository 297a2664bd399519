"""Seeded drawings of a connected graph on 0, …, n − 1, in which vertices stand about one unit apart."""

from __future__ import annotations

import math
from typing import Any

import networkx as nx
import numpy as np

from ...graphs.circle import hung_within, on_circle
from ..geometry import Points, clearances, count_crossings, nearest_distances
from .packing import fit_into

MAX_KAMADA_KAWAI_VERTICES = 100  # it draws best, but its time grows faster than n²
LARGEST_POLISHED, MOST_POLISHED_EDGES = 60, 150
ROOM_BESIDE_AN_EDGE = 44


def force_directed_positions(G: nx.Graph[int], with_care: bool) -> Points:
    """Care is too slow for the many pieces of a large graph."""
    if len(G) <= 2:
        return np.array([(float(v), 0.0) for v in G])
    polish = with_care and len(G) <= LARGEST_POLISHED and G.number_of_edges() <= MOST_POLISHED_EDGES
    if len(G) <= 12 and nx.density(G) > 0.6:
        points = np.array(list(on_circle(G, 0.75 / math.sin(math.pi / len(G))).values()))
    else:
        points = _by_springs(G, with_care)
        points = _polished(G, points) if polish else points
    if polish and count_crossings(points, list(G.edges)) and (flat := _without_crossings(G)) is not None:
        return flat
    return points


def positions_filling_a_box(G: nx.Graph[int], width: float, height: float) -> Points:
    """For a small graph on paper, where one cannot zoom: even a chain is spread over all of a box."""
    unit = math.sqrt(width * height / len(G)) / 1.3
    points = fit_into(_by_stress(G), (0, 0, width / unit, height / unit), stretch=2)
    for _ in range(4):  # until no edge has to bend around a vertex
        points = _polished(G, points, rounds=25)
        if unit * clearances(points, list(G.edges))[1].min() > ROOM_BESIDE_AN_EDGE:
            break
    return unit * points


def _by_stress(G: nx.Graph[int]) -> Points:
    """Kamada and Kawai's aim, by majorization. networkx takes four times as long, and a class has many."""
    apart = nx.floyd_warshall_numpy(G, range(len(G)))
    weights = np.where(apart > 0, 1 / np.maximum(apart, 1) ** 2, 0)
    solve = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    at = _by_distances(G) @ (1, 1j)
    for _ in range(60):
        gaps = at[:, None] - at
        at = solve @ (weights * apart * gaps / (np.abs(gaps) + 1e-9)).sum(axis=1)
    return _widest_way(np.column_stack([at.real, at.imag]))


def _by_springs(G: nx.Graph[int], with_care: bool) -> Points:
    start = _by_distances(G)
    if with_care and len(G) <= MAX_KAMADA_KAWAI_VERTICES:
        found = nx.kamada_kawai_layout(G, pos=dict(enumerate(start)))
        points = _widest_way(np.array([found[v] for v in G]))
    else:
        points = _widest_way(_relaxed(G, start))
    width, height = np.ptp(points, axis=0)
    points[:, 0] *= np.clip((1.7 if len(G) <= 40 else 1.15) * height / width, 1, 1.5)
    width, height = np.ptp(points, axis=0)
    return push_apart(points * math.sqrt(2.2 * len(G) / (width * max(height, width / 8))))


def _relaxed(G: nx.Graph[int], start: Points) -> Points:
    """Fruchterman and Reingold's forces, with only a sample of the vertices pushing in each round.

    The libraries let every pair push, which takes several times as long at 2,000 vertices.
    """
    n, rng = len(G), np.random.default_rng(1)
    first, second = np.array(G.edges).T
    at = ((start[:, 0] + 1j * start[:, 1]) * math.sqrt(n)).astype(np.complex64)
    for heat in np.geomspace(0.15, 0.004, 70 if n > 20 else 15) * math.sqrt(n):
        pushing = at[rng.permutation(n)[:64], None]
        dx, dy = at.real - pushing.real, at.imag - pushing.imag
        strength = n / len(pushing) / (dx * dx + dy * dy + 0.2)
        forces = (dx * strength).sum(axis=0) + 1j * (dy * strength).sum(axis=0)
        pulls = (at[second] - at[first]) * np.abs(at[second] - at[first])
        np.add.at(forces, first, pulls)
        np.add.at(forces, second, -pulls)
        at += forces * heat / np.maximum(np.abs(forces), 4 * heat)
    return np.column_stack([at.real, at.imag]).astype(float)


def _by_distances(G: nx.Graph[int]) -> Points:
    """A rough start from the distances to a few vertices, so that rings and grids begin untangled."""
    pivots = range(0, len(G), max(1, len(G) // 16))
    lengths = [nx.single_source_shortest_path_length(G, pivot) for pivot in pivots]
    squares = np.array([[length[v] for length in lengths] for v in G], dtype=float) ** 2
    points = _widest_way(squares - squares.mean(axis=1, keepdims=True))
    jitter = np.random.default_rng(1).uniform(-0.01, 0.01, points.shape)  # twins would coincide
    return np.asarray(points / np.abs(points).max() + jitter)


def _widest_way(points: Points) -> Points:
    centered = points - points.mean(axis=0)
    axes = np.linalg.svd(centered, full_matrices=False).Vh[:2]
    return np.asarray(centered @ axes.T)


def push_apart(points: Points) -> Points:
    """Push apart vertices that stand closer than one unit."""
    from scipy.spatial import KDTree  # slow to load, and the examples bring their own drawings

    for _ in range(40 if len(points) <= MAX_KAMADA_KAWAI_VERTICES else 16):
        pairs = KDTree(points).query_pairs(0.97, output_type="ndarray")
        if not len(pairs):
            break
        gaps = points[pairs[:, 0]] - points[pairs[:, 1]] + 1e-6
        lengths = np.linalg.norm(gaps, axis=1, keepdims=True)
        pushes = gaps / lengths * (1 - lengths) / 2
        np.add.at(points, pairs[:, 0], pushes)
        np.add.at(points, pairs[:, 1], -pushes)
    return points


def _polished(G: nx.Graph[int], points: Points, rounds: int = 50, stay_flat: bool = False) -> Points:
    """Push vertices away from one another and from the edges near them, within the drawing's box."""
    first, second = np.array(links := list(G.edges)).T
    low, high = points.min(axis=0), points.max(axis=0)
    for left in np.linspace(1, 0.1, rounds):
        ways, lengths, along = clearances(points, links)
        pushes = ways * (np.maximum(0.7 - lengths, 0) / lengths)[..., None]
        moves = pushes.sum(axis=0)
        np.add.at(moves, first, -(pushes * (1 - along)[..., None]).sum(axis=1))
        np.add.at(moves, second, -(pushes * along[..., None]).sum(axis=1))
        gaps = points[:, None] - points
        distances = np.sqrt((gaps**2).sum(axis=-1)) + 1e-9
        moves += (gaps * (np.maximum(1.3 - distances, 0) / distances)[..., None]).sum(axis=1)
        reach = np.full(len(G), 0.25 * left)
        if stay_flat:  # no vertex and edge come nearer by as much as lies between them
            reach = np.minimum(reach, 0.45 * lengths.min(axis=0))
            for ends in (first, second):
                np.minimum.at(reach, ends, 0.45 * lengths.min(axis=1))
        sizes = np.linalg.norm(moves, axis=1) + 1e-9
        points = np.clip(points + moves * np.minimum(0.4, reach / sizes)[:, None], low, high)
    return points


def _without_crossings(G: nx.Graph[int]) -> Points | None:
    """Tutte's drawing, evened out. None if the graph is not planar, or the drawing would be cramped."""
    embedding: Any
    is_planar, embedding = nx.check_planarity(G)
    if not is_planar:
        return None
    links = list(G.edges)
    triangulated, outer = nx.algorithms.planar_drawing.triangulate_embedding(embedding, False)
    for frame in (G, nx.Graph(triangulated.edges)):  # without the extra edges it keeps its symmetry
        hung = hung_within(outer, nx.to_numpy_array(frame, range(len(G))))
        height = math.sqrt(1.4 * len(G))
        points = fit_into(hung, (0, 0, 1.7 * height, height), stretch=1.7)
        if clearances(points, links)[1].min() > 1e-6 and not count_crossings(points, links):
            points = _polished(G, points, 140, stay_flat=True)
            if nearest_distances(points).min() > 0.65 and clearances(points, links)[1].min() > 0.35:
                return points
    return None
