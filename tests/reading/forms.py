"""A graph written in each form that is read, as its tool prints it or as people type it."""

import bz2
import io
import json
import lzma
import random
import sys
import tarfile
import textwrap
import zipfile

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import scipy.io

WORDS = [
    first + last for first in ("A", "Bo", "Cé", "Da", "Eli", "Fa") for last in ("da", "na", "ro", "ly", "x")
]
NAMES = {
    "from 0": lambda i: i,
    "from 1": lambda i: i + 1,
    "words": WORDS.__getitem__,
    "phrases": lambda i: f"{('New', 'San', 'Port')[i % 3]} {WORDS[i]}",
}
ANY, ONE_WORD, WORDS_OR_PHRASES = tuple(NAMES), ("from 0", "from 1", "words"), ("words", "phrases")
NUMBERS, FROM_ZERO, FROM_ONE = ("from 0", "from 1"), ("from 0",), ("from 1",)


def random_graph(seed, names):
    """Return a connected graph with at least as many edges as vertices, and with its vertices in order."""
    rng = random.Random(seed)
    n = rng.randint(6, 30)
    G = nx.gnm_random_graph(n, rng.randint(n // 2 + 2, 2 * n), seed=seed)
    G.add_edges_from(nx.random_labeled_tree(n, seed=seed).edges)
    return nx.relabel_nodes(G, NAMES[names])


def each_edge(G, form, between="\n"):
    """Fill in the form for each edge, with its ends u and v, its index i and a weight w."""
    return between.join(form.format(u=u, v=v, i=i, w=1 + 7 * i % 9) for i, (u, v) in enumerate(G.edges))


def each_vertex(G, form, between=" ", rows="\n"):
    """Fill in the form for each vertex u, with its neighbors as `others`."""
    return rows.join(form.format(u=u, others=between.join(map(str, G[u]))) for u in G)


def adjacency_array(G):
    return nx.to_numpy_array(G, dtype=int)


def matrix_text(G, between=" ", rows="\n", part=lambda i, row: row):
    return rows.join(
        between.join(map(str, part(i, row))) for i, row in enumerate(adjacency_array(G).tolist())
    )


def print_in_full(value, show=str):
    """Return the value as NumPy or pandas prints it, without leaving out any rows."""
    with np.printoptions(threshold=sys.maxsize), pd.option_context("display.max_rows", None):
        return show(value)


def bytes_written_by(write, G, **options):
    write(G, file := io.BytesIO(), **options)
    return file.getvalue()


def edge_frame(G, headings=("source", "target")):
    return pd.DataFrame(G.edges, columns=list(headings))


def r_matrix_text(G, width=12):
    """Write the adjacency matrix as R prints it, in blocks of `width` columns."""
    lines = []
    for start in range(0, len(G), width):
        block = range(start, min(len(G), start + width))
        lines.append(" ".join(f"[,{j + 1}]" for j in block))
        for i, row in enumerate(adjacency_array(G), 1):
            lines.append(f"[{i},] " + " ".join(str(row[j]) for j in block))
    return "\n".join(lines)


def metis_text(G, flags):
    size_and_weight = "5 " * flags[:2].count("1")
    rows = (
        size_and_weight + " ".join(f"{v} {u + v}" if flags[2] == "1" else str(v) for v in G[u]) for u in G
    )
    return f"{len(G)} {G.size()} {flags}\n" + "\n".join(rows) + "\n"


def workbook_bytes(G):
    book = openpyxl.Workbook()
    for row in [("Name", "Age"), *((v, 100 + i) for i, v in enumerate(G))]:
        book.active.append(row)
    sheet = book.create_sheet()
    for row in [("From", "To", "Weight"), *((u, v, 2) for u, v in G.edges), ("Total", None, 2 * G.size())]:
        sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def archive_files(G):
    return {
        "data/README.txt": b"one two\nthree four\n",
        "data/nodes.csv": ("id,label\n" + each_vertex(G, "{u},x")).encode(),
        "data/graph.csv": edge_frame(G).to_csv(index=False).encode(),
    }


def zip_bytes(G):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in archive_files(G).items():
            archive.writestr(name, content)
    return file.getvalue()


def tar_bytes(G):
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w:gz") as archive:
        for name, content in archive_files(G).items():
            (member := tarfile.TarInfo(name)).size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return file.getvalue()


def tgf_text(G):
    vertices = "".join(f"{i} {v}\n" for i, v in enumerate(G))
    return f"{vertices}#\n" + each_edge(nx.convert_node_labels_to_integers(G), "{u} {v} a label")


def vertex_list(G):
    return ", ".join(map(str, G))


TABLES = {
    "spaces": (ONE_WORD, lambda G: each_edge(G, "{u} {v}")),
    "commas": (ANY, lambda G: each_edge(G, "{u},{v}")),
    "weights": (ANY, lambda G: each_edge(G, "{u}\t{v}\t{w}")),
    "decimal commas": (ANY, lambda G: each_edge(G, "{u};{v};{w},5")),
    "counted": (NUMBERS, lambda G: f"{len(G)} {G.size()}\n" + each_edge(G, "{u} {v}")),
    "index first": (ANY, lambda G: each_edge(G, "{i},{u},{v}")),
    "id first": (ANY, lambda G: each_edge(G, "e{i},{u},{v}")),
    "date first": (ANY, lambda G: each_edge(G, "2024-03-0{w},{u},{v}")),
    "relation between": (ANY, lambda G: each_edge(G, "{u},knows,{v}")),
    "title and total": (ANY, lambda G: f"Our roads\n\nfrom,to,km\n{each_edge(G, '{u},{v},{w}')}\nTotal,,99"),
    "vertices first": (ONE_WORD, lambda G: each_vertex(G, "{u}") + "\n" + each_edge(G, "{u} {v}")),
    "sections": (ANY, lambda G: f"Nodes:\n{each_vertex(G, '{u}')}\nEdges:\n{each_edge(G, '{u},{v}')}"),
    "pairs on a line": (ONE_WORD, lambda G: each_edge(G, "{u} {v}", ", ")),
    "pairs with commas": (ONE_WORD, lambda G: each_edge(G, "{u},{v}", "; ")),
    "Markdown": (ANY, lambda G: "| from | to |\n|---|---|\n" + each_edge(G, "| {u} | {v} |")),
    "write_edgelist": (ONE_WORD, lambda G: bytes_written_by(nx.write_edgelist, G)),
    "pandas print": (ANY, lambda G: print_in_full(edge_frame(G))),
    "pandas to_csv": (ANY, lambda G: edge_frame(G, ("one", "other")).to_csv()),
    "SIF": (WORDS_OR_PHRASES, lambda G: each_vertex(G, "{u}\tpp\t{others}", "\t")),
    "TGF": (ANY, tgf_text),
    "workbook": (ANY, workbook_bytes),
    "zip": (ANY, zip_bytes),
    "tar.gz": (ANY, tar_bytes),
    "bz2": (ANY, lambda G: bz2.compress(each_edge(G, "{u},{v}").encode())),
    "xz": (ANY, lambda G: lzma.compress(each_edge(G, "{u},{v}").encode())),
}
DASHES = {
    "hyphens": (ANY, lambda G: each_edge(G, "{u}-{v}", ", ")),
    "hyphens and spaces": (ONE_WORD, lambda G: each_edge(G, "{u}-{v}", " ")),
    "en dashes": (ANY, lambda G: each_edge(G, "{u} – {v}")),
    "arrows": (ANY, lambda G: each_edge(G, "{u} → {v}")),
    "arrows on a line": (ANY, lambda G: each_edge(G, "{u} <-> {v}", "; ")),
    "bullets": (ANY, lambda G: "Edges:\n" + each_edge(G, "- {u} -- {v}")),
    "weights after colons": (ANY, lambda G: each_edge(G, "{u} - {v}: {w}")),
    "weights in brackets": (ANY, lambda G: each_edge(G, "{u} -> {v} ({w})")),
    "Mermaid": (ONE_WORD, lambda G: "graph LR\n" + each_edge(G, "  {u} ---|{w}| {v}")),
    "igraph": (
        FROM_ZERO,
        lambda G: (
            f"IGRAPH U--- {len(G)} {G.size()} --\n+ edges:\n"
            + textwrap.fill(each_edge(G, "{u}--{v}", " "), break_on_hyphens=False)
        ),
    ),
}
LITERALS = {
    "pairs": (ANY, lambda G: str(G.edges)),
    "EdgeView": (ANY, lambda G: repr(G.edges)),
    "edges with data": (ANY, lambda G: str([(u, v, {"weight": 0.5}) for u, v in G.edges])),
    "Sage": (ANY, lambda G: str([(u, v, None) for u, v in G.edges])),
    "fenced code": (ANY, lambda G: f"Try this:\n```python\nG = nx.Graph()\nG.add_edges_from({G.edges})\n```"),
    "a session": (ANY, lambda G: f">>> G.edges\n{G.edges!r}"),
    "calls": (ANY, lambda G: each_edge(G, "G.add_edge({u!r}, {v!r})")),
    "dictionary": (ANY, lambda G: f"G = Graph({nx.to_dict_of_lists(G)})"),
    "dictionary of dictionaries": (ANY, lambda G: str(G.adj)),
    "neighbors by position": (FROM_ZERO, lambda G: str([list(G[v]) for v in G])),
    "sets": (ANY, lambda G: f"V = {{{vertex_list(G)}}}\nE = {{{each_edge(G, '{{{u}, {v}}}', ', ')}}}"),
    "LaTeX sets": (ONE_WORD, lambda G: r"$E = \{" + each_edge(G, r"\{{{u}, {v}\}}", ", ") + r"\}$"),
    "Mathematica": (ONE_WORD, lambda G: f"Graph[{{{each_edge(G, '{u} <-> {v}', ', ')}}}]"),
    "Prolog": (ONE_WORD, lambda G: each_edge(G, "edge({u}, {v}).")),
    "C++": (NUMBERS, lambda G: f"vector<pair<int,int>> e = {{{each_edge(G, '{{{u}, {v}}}', ', ')}}};"),
    "NumPy pairs": (NUMBERS, lambda G: print_in_full(np.array(G.edges), repr)),
}
LISTS = {
    "colons": (ANY, lambda G: each_vertex(G, "{u}: {others}", ", ")),
    "arrow and commas": (ANY, lambda G: each_vertex(G, "{u} -> {others}", ", ")),
    "linked lists": (ANY, lambda G: each_vertex(G, "{u} -> {others} -> NULL", " -> ")),
    "Vertex 3:": (ONE_WORD, lambda G: each_vertex(G, "Vertex {u}: [{others}]", ", ")),
    "neighborhoods": (ONE_WORD, lambda G: each_vertex(G, "N({u}) = {{{others}}}", ", ")),
    "one line of rows": (ONE_WORD, lambda G: each_vertex(G, "{u}: {others}", ", ", "; ")),
    "Gephi": (ANY, lambda G: each_vertex(G, "{u};{others}", ";")),
    "write_adjlist": (ONE_WORD, lambda G: bytes_written_by(nx.write_adjlist, G)),
    "showg": (FROM_ZERO, lambda G: f"\nGraph 1, order {len(G)}.\n" + each_vertex(G, "{u:3} : {others};")),
    "GENREG": (
        FROM_ONE,
        lambda G: f"Graph 1:\n\n{each_vertex(G, '{u} : {others}')}\nTaillenweite: 3\nOrdnung: 1",
    ),
    **{
        f"METIS {flags}": (FROM_ONE, lambda G, flags=flags: metis_text(G, flags))
        for flags in ("000", "001", "010", "111")
    },
}
MATRICES = {
    "matrix": (FROM_ONE, matrix_text),
    "digits": (FROM_ONE, lambda G: matrix_text(G, "")),
    "NumPy print": (FROM_ONE, lambda G: print_in_full(nx.to_numpy_array(G))),
    "NumPy repr": (FROM_ONE, lambda G: print_in_full(adjacency_array(G), repr)),
    "MATLAB": (FROM_ONE, lambda G: f"A = [{matrix_text(G, rows='; ')}];"),
    "R": (FROM_ONE, r_matrix_text),
    "pmatrix": (
        FROM_ONE,
        lambda G: "\\begin{pmatrix}\n" + matrix_text(G, " & ", " \\\\\n") + "\n\\end{pmatrix}",
    ),
    "lower triangle": (FROM_ONE, lambda G: matrix_text(G, part=lambda i, row: row[: i + 1])),
    "upper triangle": (FROM_ONE, lambda G: matrix_text(G, part=lambda i, row: row[i:])),
    "with names": (ANY, lambda G: nx.to_pandas_adjacency(G).to_csv()),
    "other column names": (ANY, lambda G: pd.DataFrame(adjacency_array(G), list(G)).add_prefix("V").to_csv()),
    "names last": (
        WORDS_OR_PHRASES,
        lambda G: nx.to_pandas_adjacency(G).assign(name=list(G)).to_csv(index=False),
    ),
    "names below": (WORDS_OR_PHRASES, lambda G: matrix_text(G, ",") + "\n" + vertex_list(G)),
    "SciPy print": (FROM_ZERO, lambda G: _print_all_entries(nx.to_scipy_sparse_array(G))),
}
FILES = {
    "DIMACS": (FROM_ONE, lambda G: f"p edge {len(G)} {G.size()}\n" + each_edge(G, "e {u} {v}")),
    "DOT": (ANY, lambda G: "graph /* roads */ {\n" + each_edge(G, '"{u}" -- "{v}";') + "\n}"),
    "graph6": (FROM_ZERO, nx.to_graph6_bytes),
    "sparse6": (FROM_ZERO, nx.to_sparse6_bytes),
    "GraphML": (ANY, lambda G: bytes_written_by(nx.write_graphml_xml, G)),
    "GEXF": (ANY, lambda G: bytes_written_by(nx.write_gexf, G)),
    "GML": (ANY, lambda G: bytes_written_by(nx.write_gml, G)),
    "Pajek": (ANY, lambda G: bytes_written_by(nx.write_pajek, G)),
    "Matrix Market": (
        FROM_ONE,
        lambda G: bytes_written_by(lambda A, to: scipy.io.mmwrite(to, A), nx.to_scipy_sparse_array(G)),
    ),
    "node-link": (ANY, lambda G: json.dumps(nx.node_link_data(G))),
    "pandas to_json": (ANY, lambda G: edge_frame(G).to_json()),
    "JSON Lines": (ANY, lambda G: edge_frame(G).to_json(orient="records", lines=True)),
}
FORMS = TABLES | DASHES | LITERALS | LISTS | MATRICES | FILES
"""For each form, the kinds of names that it can hold, and the function that writes a graph in it."""


def _print_all_entries(sparse):
    sparse.maxprint = sys.maxsize
    return str(sparse)
