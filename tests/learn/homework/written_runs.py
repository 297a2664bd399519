"""Random legal runs of Algorithm 3 as a student writes them, which share no code with the referee."""

from itertools import combinations

import networkx as nx


def starts(G):
    """Return each v with the vertices of its end-block."""
    cuts = set(nx.articulation_points(G))
    blocks = [block for block in nx.biconnected_components(G) if len(block & cuts) <= 1]
    return sorted((v, sorted(block)) for block in blocks for v in (block & cuts or block))


def layers_from(G, v, H):
    return [sorted(layer) for layer in nx.bfs_layers(G.subgraph(H), [v])]


def is_clique(G, vertices):
    return all(G.has_edge(x, y) for x, y in combinations(vertices, 2))


def legal_choices(G, layers):
    """Return the case, and each z and X that Algorithm 4 can take."""
    back = {z: sorted(set(G[z]) & set(layers[-2])) for z in layers[-1]}
    k = min(map(len, back.values()))
    candidates = [z for z in back if len(back[z]) == k]

    def sparing(pairs):
        return [(z, sorted(set(G[z]) - {spared})) for z, spared in pairs]

    if found := [
        (z, X) for z, X in sparing((z, x) for z in candidates for x in back[z]) if not is_clique(G, X)
    ]:
        return "k_at_least_3" if k >= 3 else f"k{k}_non_edge", found
    if k == 2:
        return "k2_clique", sparing((z, x) for x in candidates for z in back[x])
    pairs = []
    for z in candidates if k == 1 else ():
        clique = [z, *(w for w in G[z] if w in back)]
        unseen = [w for w in clique if not G.has_edge(w, back[z][0])]
        pairs += [(z, w) for w in unseen if 2 * len(unseen) >= len(clique)]
    return "k1_clique", sparing(pairs)


def order_towards(G, z, X, rng):
    """Grow a connected set from z at random, and reverse it. Pieces that X cuts off come first."""
    grown, left = [z], sorted(set(G) - {z, *X})
    while left:
        grown.append(rng.choice([u for u in left if set(G[u]) & set(grown)] or left))
        left.remove(grown[-1])
    return grown[::-1]


def parts_from(G, p_a, X, order, rng):
    shares = [share for share in combinations(X, p_a + 2) if not is_clique(G, share)]
    A = set(rng.choice(shares) if shares else X)
    for u in order:
        if u not in X and len(A & set(G[u])) <= p_a:
            A.add(u)
    return [sorted(A), sorted(set(G) - A)]


def random_run(G, p_a, rng, start=None, layers=None, choice=None, order=None):
    """Return the five answers. Those that are given are kept, and the later ones follow from them."""
    start = start or rng.choice(starts(G))
    layers = layers or layers_from(G, *start)
    choice = choice or rng.choice(legal_choices(G, layers)[1])
    order = order or order_towards(G, *choice, rng)
    return {
        "start": start,
        "layers": layers,
        "choice": choice,
        "order": order,
        "parts": parts_from(G, p_a, choice[1], order, rng),
    }


def typed(run):
    def bars(lists):
        return " | ".join(map(" ".join, lists))

    (v, H), (z, X) = run["start"], run["choice"]
    return [
        f"{v}: {bars([H])}",
        bars(run["layers"]),
        f"{z}: {bars([X])}",
        bars([run["order"]]),
        bars(run["parts"]),
    ]
