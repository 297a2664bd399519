"""A large matrix is read row by row: it gives the right graph, and takes no memory for each entry."""

import networkx as nx
import pytest

import degpart
from degpart.graphs.named import sorted_edges

from ..support import peak_bytes, read


def rows_of(G, separator, edge="1", none="0"):
    return [separator.join(edge if v in G[u] else none for v in range(len(G))) for u in range(len(G))]


def with_names(rows, form="{}"):
    names = [form.format(f"v{v}") for v in range(len(rows))]
    return "\n".join([",".join(["", *names]), *map(",".join, zip(names, rows, strict=True))])


def in_brackets(rows, form="[{}]", between=",\n"):
    return form.format(between.join(map(form.format, rows)))


FORMS = {
    "plain": lambda G: "\n".join(rows_of(G, " ")),
    "decimals": lambda G: "\n".join(rows_of(G, "\t", "0.5", "0.0")),
    "names": lambda G: with_names(rows_of(G, ",")),
    "quoted names": lambda G: with_names(rows_of(G, ","), '"{}"'),
    "empty cells": lambda G: with_names(rows_of(G, ",", none="")),
    "Python": lambda G: f"A = np.array({in_brackets(rows_of(G, ', '))})",
    "NumPy's print": lambda G: in_brackets(rows_of(G, " "), between="\n "),
    "Mathematica": lambda G: in_brackets(rows_of(G, ","), "{{{}}}", ","),
    "MATLAB": lambda G: "A = [" + ";\n".join(rows_of(G, " ")) + "];",
    "R": lambda G: f"A <- matrix(c({', '.join(rows_of(G, ', '))}), nrow={len(G)})",
}


@pytest.mark.parametrize("form", FORMS)
def test_a_large_matrix_gives_its_graph(form):
    G = nx.random_regular_graph(3, 300, seed=1)
    graph, _, guesses = read(FORMS[form](G))
    assert (graph.edges, guesses) == (sorted_edges(G.edges), ())


@pytest.mark.slow
@pytest.mark.parametrize("form", ["plain", "names", "Python", "MATLAB", "R"])
def test_a_further_entry_costs_only_a_few_copies_of_its_text(form):
    small, large = (FORMS[form](nx.cycle_graph(n)) for n in (700, 1100))
    further_bytes = peak_bytes(lambda: read(large)) - peak_bytes(lambda: read(small))
    assert further_bytes < 7 * (len(large) - len(small))


@pytest.mark.parametrize("form", ["plain", "names", "Python", "MATLAB"])
def test_a_bad_entry_deep_in_a_large_matrix_is_refused_with_its_line(form):
    line = 250
    lines = FORMS[form](nx.cycle_graph(300)).split("\n")
    before, _, after = lines[line - 1].rpartition("0")
    lines[line - 1] = f"{before}oops{after}"
    with pytest.raises(degpart.InvalidInput, match=f"Line {line}: expected a number, but found “oops”"):
        read("\n".join(lines))


def test_code_around_a_large_matrix_is_still_refused():
    text = f"complement({in_brackets(rows_of(nx.cycle_graph(300), ', '))})"
    with pytest.raises(degpart.InvalidInput, match="code is never run"):
        read(text)
