"""The textbook searches that the paper takes for granted. None recurses, and none iterates over a set."""

from collections.abc import Collection, Iterable

from .graph import Graph, Vertex


def layers(G: Graph, v: Vertex) -> list[list[Vertex]]:
    """L[i] holds the vertices at distance i from v."""
    L, seen = [[v]], {v}
    while True:
        layer = []
        for u in L[-1]:
            for w in G[u]:
                if w not in seen:
                    seen.add(w)
                    layer.append(w)
        if not layer:
            return L
        L.append(layer)


def components(G: Graph) -> list[Graph]:
    """The connected components, each with its vertices in G's order."""
    found: list[Graph] = []
    home: dict[Vertex, dict[Vertex, Collection[Vertex]]] = {}
    for v, neighbors in G.items():
        if v not in home:
            reached = [u for layer in layers(G, v) for u in layer]
            if len(reached) == len(G):
                return [G]
            home.update(dict.fromkeys(reached, {}))  # noqa: RUF024 (they do share one component)
            found.append(home[v])
        home[v][v] = neighbors
    return found


def spanning_tree(G: Graph, root: Vertex, without: Iterable[Vertex] = ()) -> dict[Vertex, Vertex]:
    """A depth-first tree of G − without: the parent of each vertex but the root, in post-order."""
    parents: dict[Vertex, Vertex] = {}
    seen = {root, *without}
    path, unexplored = [root], [iter(G[root])]
    while path:
        for w in unexplored[-1]:
            if w not in seen:
                seen.add(w)
                path.append(w)
                unexplored.append(iter(G[w]))
                break
        else:
            unexplored.pop()
            finished = path.pop()
            if path:
                parents[finished] = path[-1]
    return parents


def degeneracy_ordering(G: Graph) -> tuple[list[Vertex], int]:
    """The degeneracy d, after an ordering in which each vertex has at most d earlier neighbors.

    It is the reverse of the order in which vertices of least degree are peeled off.
    """
    degree = {v: len(neighbors) for v, neighbors in G.items()}
    buckets: list[list[Vertex]] = [[] for _ in range(max(degree.values(), default=0) + 1)]
    for v in reversed(degree):
        buckets[degree[v]].append(v)
    peeled, least, degeneracy = [], 0, 0
    while degree:
        while not buckets[least]:
            least += 1
        v = buckets[least].pop()
        if degree.get(v) != least:  # a stale entry: v has moved to a lower bucket since
            continue
        del degree[v]
        peeled.append(v)
        degeneracy = max(degeneracy, least)
        for w in G[v]:
            if w in degree:
                degree[w] -= 1
                buckets[degree[w]].append(w)
        least = max(least - 1, 0)
    return peeled[::-1], degeneracy
