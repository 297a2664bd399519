"""A text is read in the plainest way: by what it declares, then by convention, and only then by evidence."""

import random
from itertools import product

import networkx as nx
import pytest

import degpart

from ..support import DATA, edge_set, edges, read
from .forms import WORDS, each_edge, each_vertex, random_graph
from .libraries import NAMINGS, WRITERS, text_and_graph


def is_same_graph(graph, G):
    return (set(graph.names), edge_set(graph.G)) == (set(map(str, G)), edge_set(G))


def is_right_or_offered(text, G):
    """Whether the text is read as G, or a warning offers a recipe that reads it as G."""
    graph, _, guesses = read(text)
    offered = [read(text, format=guess.other).graph for guess in guesses if getattr(guess, "other", "")]
    return any(is_same_graph(own, G) for own in (graph, *offered))


def makes_a_person_hesitate(text):
    """Whether the rows start with numbers, and the first column counts up or the first row may be n and m."""
    rows = [line.replace(",", " ").replace(";", " ").split() for line in text.splitlines()]
    if not all(len(row) > 1 and row[0].isdigit() and row[1].isdigit() for row in rows):
        return False
    return may_start_with_index(rows) or may_start_with_counts(rows)


def may_start_with_index(rows):
    firsts = [int(row[0]) for row in rows]
    return len(rows[0]) > 2 and firsts == list(range(firsts[0], firsts[0] + len(rows)))


def may_start_with_counts(rows):
    return int(rows[0][0]) >= max(int(end) for row in rows[1:] for end in row[:2])


@pytest.mark.parametrize("writer", WRITERS)
def test_what_networkx_and_pandas_write_is_read_exactly_and_without_a_warning(writer):
    for seed in range(2 * len(NAMINGS)):
        text, G = text_and_graph(writer, seed)
        graph, _, guesses = read(text)
        if makes_a_person_hesitate(text):
            assert is_right_or_offered(text, G), text
        else:
            assert (is_same_graph(graph, G), guesses) == (True, ()), text


@pytest.mark.parametrize(
    "text", [nx.to_latex(nx.path_graph(4)), "\n".join(nx.generate_network_text(nx.path_graph(4)))]
)
def test_the_drawings_that_networkx_writes_are_refused_by_name(text):
    with pytest.raises(degpart.InvalidInput, match="Save the graph itself"):
        read(text)


@pytest.mark.parametrize(
    ("file", "n", "m", "recipe"),
    [
        ("whole_float_weights.txt", 5, 9, ""),
        ("banner_then_pairs.txt", 10, 12, ""),
        ("angle_brackets.txt", 5, 7, ""),
        ("isolated_first.txt", 6, 7, "neighbors split=comma"),
        ("edge_count_first.txt", 4, 6, "edges counts=m"),
        ("n_then_colors.txt", 5, 5, "neighbors counts=n,k"),
        ("title_and_island.txt", 7, 9, "neighbors split=comma,colon skip=1"),
        ("borders.txt", 6, 6, "neighbors split=comma word=borders"),
    ],
)
def test_an_ordinary_file_needs_no_warning(file, n, m, recipe):
    graph, report, guesses = read((DATA / "typed" / file).read_bytes())
    assert (len(graph.names), len(graph.edges), guesses) == (n, m, ())
    assert report.partition("(recipe: ")[2].partition(")")[0] == recipe


def with_isolated_first(G):
    H = nx.Graph()
    H.add_node(len(G) + 7 if isinstance(next(iter(G)), int) else "Tasmania")
    return nx.compose(H, G)


HABITS = {
    "only the neighbors": (("from 0", "from 1"), lambda G: each_vertex(G, "{others}")),
    "only the neighbors, with commas": (("from 0", "from 1"), lambda G: each_vertex(G, "{others}", ",")),
    "only the neighbors, below n": (
        ("from 0", "from 1"),
        lambda G: f"{len(G)}\n" + each_vertex(G, "{others}"),
    ),
    "m on line 1": (("from 0", "from 1", "words"), lambda G: f"{G.size()}\n" + each_edge(G, "{u} {v}")),
    "m above weights": (
        ("from 0", "from 1", "words"),
        lambda G: f"{G.size()}\n" + each_edge(G, "{u} {v} {w}"),
    ),
    "two titles that start alike": (
        ("from 0", "from 1"),
        lambda G: "Zahl der Ecken: 7\nZahl der Kanten: 9\n" + each_vertex(G, "Ecke {u}: {others}"),
    ),
    "a word and commas": (("words", "phrases"), lambda G: each_vertex(G, "{u} borders {others}", ", ")),
    "a word and a colon": (("words", "phrases"), lambda G: each_vertex(G, "{u} touches: {others}", "; ")),
    "a word and spaces": (("words", "from 1"), lambda G: each_vertex(G, "{u} touches {others}")),
    "a word in each edge": (("words", "phrases"), lambda G: each_edge(G, "{u} borders {v}")),
    "several words": (("words", "phrases"), lambda G: each_vertex(G, "{u} is next to {others}", ", ")),
}


@pytest.mark.parametrize("habit", HABITS)
def test_a_common_habit_of_typing_is_read_without_a_warning(habit):
    namings, write = HABITS[habit]
    for seed in range(12):
        G = random_graph(seed, namings[seed % len(namings)])
        graph, _, guesses = read(write(G))
        assert (is_same_graph(graph, G), guesses) == (True, ()), write(G)


@pytest.mark.parametrize("form", ["{u} {others}", "{u}: {others}", "{u} -> {others}"])
def test_a_first_row_may_be_an_isolated_vertex(form):
    for seed in range(12):
        G = with_isolated_first(random_graph(seed, ("from 0", "from 1", "words")[seed % 3]))
        text = each_vertex(G, form)
        may_be_count_or_title = form == "{u} {others}"
        assert (
            is_right_or_offered(text, G) if may_be_count_or_title else is_same_graph(read(text).graph, G)
        ), seed


def test_numbered_rows_that_do_not_mirror_each_other_are_offered():
    for seed in range(12):
        rng, G = random.Random(seed), nx.DiGraph()
        G.add_edges_from(
            (u, v) for u in range(12) for v in rng.sample(range(12), rng.randint(2, 5)) if u != v
        )
        G = nx.DiGraph({u: sorted(G[u]) for u in range(12)})
        assert is_right_or_offered(each_vertex(G, "{others}"), G.to_undirected()), seed


@pytest.mark.parametrize("mark", [": ", ":", " -> ", " - "])
@pytest.mark.parametrize("between", [" ", ", "])
@pytest.mark.parametrize("names", [["hub", *"abc"], ["Hub", *WORDS], range(101), range(2001)], ids=len)
def test_a_single_row_with_a_mark_after_its_vertex_is_read_as_a_star(names, mark, between):
    hub, *others = names
    assert is_same_graph(read(f"{hub}{mark}{between.join(map(str, others))}").graph, nx.star_graph(names))


@pytest.mark.parametrize("m", [100, 300, 3000])
@pytest.mark.parametrize("form", ["v{u}-v{v}", "{u}-{v}", "v{u} -- v{v}", "{u} {v}"])
def test_edges_on_one_line_are_read_however_many(form, m):
    G = nx.path_graph(m + 1)
    graph, _, guesses = read(each_edge(G, form, ", "))
    assert (is_same_graph(graph, nx.relabel_nodes(G, "v{}".format) if "v{u}" in form else G), guesses) == (
        True,
        (),
    )


@pytest.mark.parametrize(
    ("text", "taken", "other"),
    [
        ("4 4\n0 10 1\n0 6 2\n1 15 3\n2 7 3\n", "0-10 0-6 1-15 2-7", "0-1 0-2 1-3 2-3"),
        ("0,1,2\n1,2,3\n2,3,4\n", "0-1 1-2 2-3", "1-2 2-3 3-4"),
        (
            "Origen,Destino\nLugo,Vigo\nVigo,Leon\nLeon,Lugo",
            "Origen-Destino Lugo-Vigo Vigo-Leon Leon-Lugo",
            "Lugo-Vigo Vigo-Leon Leon-Lugo",
        ),
        ("5 3\n1 2\n1 3\n2 3\n2 4\n3 4\n4 5", "5-3 1-2 1-3 2-3 2-4 3-4 4-5", "1-2 1-3 2-3 2-4 3-4 4-5"),
    ],
)
def test_a_recipe_with_only_a_weak_reason_is_offered_and_not_taken(text, taken, other):
    graph, _, (guess, *_) = read(text)
    assert edge_set(graph.G) == edges(taken)
    assert edge_set(read(text, format=guess.other).graph.G) == edges(other)


REGULAR = {
    "path": nx.path_graph,
    "star": nx.star_graph,
    "ladder": nx.ladder_graph,
    "grid": lambda n: nx.convert_node_labels_to_integers(nx.grid_2d_graph(n // 10, 10)),
    "three hubs": lambda n: nx.complete_bipartite_graph(3, n),
}
PLAIN_FORMS = {
    "pairs": lambda G: each_edge(G, "{u} {v}"),
    "weights": lambda G: each_edge(G, "{u},{v},{w}"),
    "colons": lambda G: each_vertex(G, "{u}: {others}", ", "),
    "generate_adjlist": lambda G: "\n".join(nx.generate_adjlist(G)),
}


@pytest.mark.parametrize("form", PLAIN_FORMS)
@pytest.mark.parametrize("family", REGULAR)
def test_a_graph_whose_columns_count_up_is_not_taken_for_something_simpler(family, form):
    for n, name in product((20, 400, 3000), (str, "v{}".format)):
        G = nx.relabel_nodes(REGULAR[family](n), name)
        assert is_same_graph(read(PLAIN_FORMS[form](G)).graph, G), n


NOTHING_LEFT_OUT = {
    "a first weight that is no number": ("a,b,km\n1,2,#DIV/0!\n2,3,2\n3,1,7\n3,4,1\n4,5,3\n5,2,2", 5, 6),
    "a first weight that is missing": ("Fir,Ash,NaN\nAsh,Elm,2\nElm,Oak,7\nOak,Ash,1\nOak,Yew,3", 5, 5),
    "distances, whose first row could be names": ("0 11 12 13\n11 0 14 15\n12 14 0 16\n13 15 16 0", 4, 6),
    "a comma after each row of a matrix": ("0,1,1,0,\n1,0,1,1,\n1,1,0,0,\n0,1,0,0,", 4, 4),
    "a triangle of distances": ("5\n3 0 12 14\n7 21 9\n15 8\n6", 5, 9),
    "a rare −1 for no edge": ("0 2 -1 6 4\n2 0 3 8 2\n-1 3 0 6 3\n6 8 6 0 8\n4 2 3 8 0", 5, 9),
    "−999 after each list": ("4\n0 1 2 3 -999\n1 2 -999\n2 3 -999\n3 -999", 4, 5),
    "spaces among tabs": ("Ash   Elm   3km\n" + each_edge(nx.cycle_graph(WORDS), "{u}\t{v}\t{w}km"), 32, 31),
    "an index with gaps": (
        "".join(f"{i},{7 * i % 40},{(7 * i + 1) % 40}\n" for i in range(99) if i % 30 != 9),
        40,
        40,
    ),
    "wide lists of one length": (
        each_vertex(
            nx.DiGraph((u, (u + d) % 9) for u in range(9) for d in (1, 2, 4)), "{u} {others} 0.5", " 0.25 "
        ),
        9,
        27,
    ),
}


@pytest.mark.parametrize("case", NOTHING_LEFT_OUT)
def test_no_row_or_column_is_thrown_away_without_a_reason(case):
    text, n, m = NOTHING_LEFT_OUT[case]
    graph = read(text).graph
    assert (len(graph.names), len(graph.edges)) == (n, m)


@pytest.mark.parametrize(
    "text",
    [
        "".join(f"{word} {17 * i % 300} {53 * i % 200}\n" for i, word in enumerate(WORDS)),
        "".join(f"{1000 * i},{i * i / 7000}\n" for i in range(15)),
        "[theme]\nfont = serif\nsize = 12\ncolor = red\nborder = red\nwidth = 12\n",
        "10:00:11 INFO [main] user=7 logged in\n10:00:12 WARN slow (12 ms)\n" * 2000,
    ],
    ids=["places with coordinates", "timings", "settings", "a log"],
)
def test_a_text_in_which_nothing_is_joined_is_refused(text):
    with pytest.raises(degpart.InvalidInput, match="Line"):
        read(text)
