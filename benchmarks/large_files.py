"""Large graphs as files, which are quick to make."""

from collections.abc import Iterable

import numpy as np


def two_random_cycles(n: int) -> list[tuple[int, int]]:
    """Return the edges of two random cycles through all vertices: a 4-regular graph but for a few repeats."""
    orders = (np.random.default_rng(seed).permutation(n) for seed in (1, 2))
    return [edge for order in orders for edge in zip(order.tolist(), np.roll(order, 1).tolist(), strict=True)]


def listed(edges: Iterable[tuple[int, int]], form: str = "{} {}\n") -> bytes:
    return "".join(form.format(*edge) for edge in edges).encode()


def adjacency_matrix(n: int) -> bytes:
    """Return `two_random_cycles` as rows of 0 and 1 with spaces between them."""
    text = np.full((n, 2 * n), ord(" "), np.uint8)
    text[:, ::2], text[:, -1] = ord("0"), ord("\n")
    u, v = np.array(two_random_cycles(n)).T
    text[u, 2 * v] = text[v, 2 * u] = ord("1")
    return text.tobytes()
