"""Random graphs, written with random mixtures of the habits that people have."""

import random

import networkx as nx

from .forms import WORDS

NAMINGS = {
    "from 0": str,
    "from 1": lambda i: str(i + 1),
    "letters": "ABCDEFGHIJKLMNOPQRSTUVWXYZ".__getitem__,
    "codes": lambda i: f"v{i + 1}",
    "words": WORDS.__getitem__,
    "phrases": lambda i: ("", "New ", "", "Port ")[i % 4] + WORDS[i],
    "hyphens": lambda i: WORDS[i] + ("", "-Nord", "")[i % 3],
}
TITLES = ("Map for exercise 3", "Input graph", "# made by hand", "Borders of the regions:")


def random_graph(rng):
    n = rng.randint(5, 25)
    if rng.random() < 0.2:
        return nx.random_regular_graph(rng.choice((3, 4)), n + n % 2, seed=rng)
    G = nx.gnm_random_graph(n, rng.randint(n // 2, 2 * n), seed=rng)
    G.add_edges_from(nx.random_labeled_tree(n, seed=rng).edges)
    return G


def choose_separator(rng, separators, weight_of_space):
    return rng.choice([*separators, *[" "] * weight_of_space])


def neighbor_rows(rng, G, name, allows_spaces):
    between = choose_separator(rng, [", ", ",", "; ", ";", "\t"], 2 if allows_spaces else 0)
    head = rng.choice([between, between, ": ", ":", " : ", " -> ", "; ", "\t", " - ", " = ", " | ", ","])
    end = rng.choice(["", "", "", "", ".", ";", between + "-1"])
    left, right = rng.choice([("", "")] * 6 + ["[]", "{}"])
    weighted = rng.choice(["{}"] * 10 + ["{}({})", "{}:{}", "{},{}", "({}, {})", "{}" + between + "{}"])
    is_mirrored, is_sorted = rng.random() < 0.75, rng.random() < 0.6
    for u in sorted(G):
        others = [v for v in G[u] if is_mirrored or u < v]
        others = sorted(others) if is_sorted else rng.sample(others, len(others))
        listed = between.join(weighted.format(name(v), 1 + (7 * u * v + u + v) % 60) for v in others)
        yield f"{name(u)}{head}{left}{listed}{right}{end}"


def numbered_rows(rng, G, name, _):
    between, lead = rng.choice([" ", ", ", "\t"]), rng.choice(["none", "none", "degree", "place"])
    for u in sorted(G):
        before = {
            "none": [],
            "degree": [str(len(G[u]))],
            "place": [f"{rng.uniform(-9, 9):.2f}" for _ in "xy"],
        }
        yield between.join([*before[lead], *map(name, sorted(G[u]))])


def edge_rows(rng, G, name, allows_spaces):
    between = choose_separator(rng, [", ", ",", ";", "\t", " - ", " -> ", " -- "], 4 if allows_spaces else 0)
    gap = between if "-" not in between else rng.choice([": ", ", "])
    weight = rng.choice([None, None, lambda: rng.randint(1, 99), lambda: round(rng.random(), 2)])
    has_index, end = rng.random() < 0.1 and gap == between, rng.choice(["", "", "", "", ";", "."])
    edges = sorted(G.edges) if rng.random() < 0.5 else rng.sample(list(G.edges), G.size())
    for i, (u, v) in enumerate(edges, 1):
        row = name(u) + between + name(v) + (f"{gap}{weight()}" if weight else "")
        yield (f"{i}{gap}{row}" if has_index else row) + end


def matrix_rows(rng, G, name, allows_spaces):
    between = choose_separator(rng, [",", "\t", "; "], 2 if allows_spaces else 0)
    nothing = rng.choice(["0", "0", "INF", "-1"])
    is_named = name is not NAMINGS["from 1"]
    if is_named:
        yield between.join(["", *map(name, sorted(G))])
    for u in sorted(G):
        weights = {v: "1" if nothing == "0" else str(1 + u * v % 40) for v in G[u]} | {u: "0"}
        entries = [weights.get(v, nothing) for v in sorted(G)]
        yield between.join([name(u), *entries] if is_named else entries)


def written(seed):
    """Return a random graph's text, typed with a random mixture of habits, and the graph."""
    rng = random.Random(seed)
    G = random_graph(rng)
    rows = rng.choices([neighbor_rows, edge_rows, matrix_rows, numbered_rows], [10, 6, 2, 1])[0]
    naming = rng.choice(["from 0", "from 1"] if rows is numbered_rows else list(NAMINGS))
    name, n, m = NAMINGS[naming], len(G), G.size()
    title = [rng.choice(TITLES)] if rng.random() < 0.2 else []
    counts = rng.choice([[], [], [], [f"{n}"], [f"{n} {m}"], [f"{n}", f"{m}"]])
    footer = ["END"] if rows is edge_rows and rng.random() < 0.05 and naming.startswith("from") else []
    text = "\n".join([*title, *counts, *rows(rng, G, name, naming != "phrases"), *footer]) + "\n"
    return text, nx.relabel_nodes(G, name)
