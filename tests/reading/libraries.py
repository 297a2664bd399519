"""Random graphs, written in each text form of networkx and pandas."""

import json
import random

import networkx as nx

from .forms import WORDS, bytes_written_by, print_in_full

MARKED_NAMES = (
    "<i>{}</i>",
    "<{}>",
    "GO:{}",
    "x/{}",
    "n-{}",
    "{}>a",
    "a<{}",
    "{}:b-c",
    "ns::{}",
    "http://a.org/{}",
)
NAMINGS = {
    "from 0": lambda rng, n: range(n),
    "from 1": lambda rng, n: range(1, n + 1),
    "words": lambda rng, n: rng.sample(WORDS, n),
    "small words": lambda rng, n: [word.lower() for word in rng.sample(WORDS, n)],
    "marked numbers": lambda rng, n: map(rng.choice(MARKED_NAMES).format, range(n)),
    "marked words": lambda rng, n: map(rng.choice(MARKED_NAMES).format, rng.sample(WORDS, n)),
    "some marked": lambda rng, n: [
        rng.choice((*MARKED_NAMES, *["{}"] * 10)).format(word) for word in WORDS[:n]
    ],
    "joined words": lambda rng, n: [word + rng.choice("<>:/-") + rng.choice(WORDS) for word in WORDS[:n]],
}
WEIGHTS = {
    "digits": lambda rng: rng.randint(1, 9),
    "whole": lambda rng: rng.randint(1, 200),
    "whole floats": lambda rng: float(rng.randint(1, 9)),
    "short floats": lambda rng: round(rng.uniform(0.1, 9), 1),
    "floats": lambda rng: rng.random(),
}
SHAPES = (
    *[lambda rng, n: nx.gnm_random_graph(n, rng.randint(n - 1, 2 * n), seed=rng)] * 6,
    lambda rng, n: nx.gnp_random_graph(n, 0.6, seed=rng) if n > 6 else nx.complete_graph(n),
    lambda rng, n: nx.random_regular_graph(3, n + n % 2, seed=rng),
    lambda rng, n: nx.random_labeled_tree(n, seed=rng),
    lambda rng, n: rng.choice((nx.path_graph, nx.cycle_graph, nx.wheel_graph, nx.star_graph))(range(n)),
)


def random_graph(rng, naming):
    """Return a weighted graph with 4 to 30 vertices, which come in order or as shuffled edges name them."""
    shape = rng.choice(SHAPES)(rng, rng.choice((rng.randint(4, 8), rng.randint(4, 30))))
    names, weight = list(NAMINGS[naming](rng, len(shape))), rng.choice(list(WEIGHTS.values()))
    G, edges = nx.Graph(), list(shape.edges)
    if rng.random() < 0.6:
        G.add_nodes_from(names)
    else:
        rng.shuffle(edges)
    G.add_weighted_edges_from((names[u], names[v], weight(rng)) for u, v in edges)
    G.add_nodes_from(names)
    return G


def _with_separators(name, write):
    return {f"{name} {sep!r}": lambda G, sep=sep: write(G, sep) for sep in " ,\t;"}


def _unweighted(G):
    bare = nx.create_empty_copy(G)
    bare.add_edges_from(G.edges)
    return bare


def _edge_table(G):
    return nx.to_pandas_edgelist(G)


def _pair_table(G):
    return _edge_table(G)[["source", "target"]]


def _to_full_string(frame):
    return print_in_full(frame, lambda frame: frame.to_string())


EDGE_WRITERS = {
    **_with_separators(
        "pairs", lambda G, sep: bytes_written_by(nx.write_edgelist, G, delimiter=sep, data=False)
    ),
    **_with_separators("dictionaries", lambda G, sep: bytes_written_by(nx.write_edgelist, G, delimiter=sep)),
    **_with_separators(
        "weights", lambda G, sep: bytes_written_by(nx.write_weighted_edgelist, G, delimiter=sep)
    ),
    "empty dictionaries": lambda G: bytes_written_by(nx.write_edgelist, _unweighted(G)),
    "G.edges": lambda G: str(G.edges),
    "G.edges with weights": lambda G: str(G.edges(data="weight")),
    "to_edgelist": lambda G: str(nx.to_edgelist(G)),
    **_with_separators("to_csv", lambda G, sep: _edge_table(G).to_csv(sep=sep)),
    "to_csv without index": lambda G: _edge_table(G).to_csv(index=False),
    "to_csv without header": lambda G: _edge_table(G).to_csv(header=False),
    "to_csv of pairs without header": lambda G: _pair_table(G).to_csv(header=False),
    "to_csv with numbered columns": lambda G: _edge_table(G).set_axis(range(3), axis=1).to_csv(),
    "to_csv with other headings": lambda G: (
        _edge_table(G).set_axis(["a", "b", "km"], axis=1).to_csv(index=False)
    ),
    "to_csv with all in quotes": lambda G: _edge_table(G).to_csv(index=False, header=False, quoting=1),
    "to_string": lambda G: _to_full_string(_edge_table(G)),
    "to_string without index": lambda G: _edge_table(G).to_string(index=False),
    "to_string without labels": lambda G: _edge_table(G).to_string(index=False, header=False),
    "to_markdown": lambda G: _edge_table(G).to_markdown(),
    "to_latex": lambda G: _edge_table(G).to_latex(),
    "to_html": lambda G: _edge_table(G).to_html(),
    "to_xml": lambda G: _edge_table(G).to_xml(parser="etree"),
    **{
        f"to_json {orient}": lambda G, orient=orient: _edge_table(G).to_json(orient=orient)
        for orient in ("columns", "records", "split", "index", "values", "table")
    },
    "JSON Lines": lambda G: _edge_table(G).to_json(orient="records", lines=True),
}
"""The writers that list only edges, and so leave out isolated vertices."""
GRAPH_WRITERS = {
    **_with_separators("write_adjlist", lambda G, sep: bytes_written_by(nx.write_adjlist, G, delimiter=sep)),
    "generate_adjlist": lambda G: "\n".join(nx.generate_adjlist(G)),
    **_with_separators(
        "multiline", lambda G, sep: bytes_written_by(nx.write_multiline_adjlist, G, delimiter=sep)
    ),
    "generate_multiline_adjlist": lambda G: "\n".join(nx.generate_multiline_adjlist(_unweighted(G))),
    "to_dict_of_lists": lambda G: str(nx.to_dict_of_lists(G)),
    "to_dict_of_dicts": lambda G: str(nx.to_dict_of_dicts(G)),
    "write_gml": lambda G: bytes_written_by(nx.write_gml, G),
    "write_graphml": lambda G: bytes_written_by(nx.write_graphml_xml, G),
    "write_gexf": lambda G: bytes_written_by(nx.write_gexf, G),
    "write_pajek": lambda G: bytes_written_by(nx.write_pajek, G),
    "node_link_data": lambda G: json.dumps(nx.node_link_data(G)),
    "adjacency_data": lambda G: json.dumps(nx.adjacency_data(G)),
    "cytoscape_data": lambda G: json.dumps(nx.cytoscape_data(G)),
    **_with_separators("matrix to_csv", lambda G, sep: nx.to_pandas_adjacency(G).to_csv(sep=sep)),
    "matrix of 0 and 1": lambda G: nx.to_pandas_adjacency(G, dtype=int, weight=None).to_csv(),
    "matrix without index": lambda G: nx.to_pandas_adjacency(G).to_csv(index=False),
    "matrix to_string": lambda G: _to_full_string(nx.to_pandas_adjacency(G)),
    "matrix to_markdown": lambda G: nx.to_pandas_adjacency(G).to_markdown(),
    "matrix to_latex": lambda G: nx.to_pandas_adjacency(G).to_latex(),
    "matrix to_html": lambda G: nx.to_pandas_adjacency(G).to_html(),
    "matrix to_json": lambda G: nx.to_pandas_adjacency(G).to_json(),
    "matrix to_json split": lambda G: nx.to_pandas_adjacency(G).to_json(orient="split"),
}
WRITERS = EDGE_WRITERS | GRAPH_WRITERS


def text_and_graph(writer, seed):
    """Return the text that the named writer makes of a random graph, and the graph that the text holds."""
    rng = random.Random(f"{writer} {seed}")
    G = random_graph(rng, list(NAMINGS)[seed % len(NAMINGS)])
    text = WRITERS[writer](G)
    if writer in EDGE_WRITERS:
        G.remove_nodes_from(list(nx.isolates(G)))
    return text if isinstance(text, str) else text.decode(), G
