"""Each graph by name has the invariants that it is known by, and a drawing with its symmetry."""

import math
from itertools import product

import networkx as nx
import numpy as np
import pytest

from degpart import InvalidInput, decide
from degpart.graphs.catalog.famous import FAMOUS
from degpart.graphs.catalog.lookup import OFFERED_GRAPHS, best_guess, entry_of, label_of, look_up
from degpart.picture.geometry import count_crossings
from degpart.picture.layouts.default import default_layout, positions_of
from degpart.runs.link import example_key


def graph_named(name):
    return look_up(name).graph()


# Vertices, edges, Δ, girth, diameter, automorphisms (if they are counted), and the order of the drawing's
# rotational symmetry.
KNOWN = {
    "Heawood": (14, 21, 3, 6, 3, 336, 7),
    "Möbius–Kantor": (16, 24, 3, 6, 4, 96, 8),
    "Pappus": (18, 27, 3, 6, 4, 216, 3),
    "Desargues": (20, 30, 3, 6, 5, 240, 10),
    "Coxeter": (28, 42, 3, 7, 4, 336, 7),
    "Clebsch": (16, 40, 5, 4, 2, 1920, 5),
    "Grötzsch": (11, 20, 5, 4, 2, 10, 5),
    "Shrikhande": (16, 48, 6, 3, 2, 192, 8),
    "Wagner": (8, 12, 3, 4, 2, 16, 8),
    "Dürer": (12, 18, 3, 3, 4, 12, 6),
    "Nauru": (24, 36, 3, 6, 4, 144, 12),
    "Franklin": (12, 18, 3, 4, 3, 48, 6),
    "McGee": (24, 36, 3, 7, 4, 32, 8),
    "Tutte–Coxeter": (30, 45, 3, 8, 4, None, 5),
    "Tutte": (46, 69, 3, 4, 8, 3, 3),
    "Hoffman–Singleton": (50, 175, 7, 5, 2, None, 1),
    "Moser spindle": (7, 11, 4, 3, 2, 8, 1),
    "Tetrahedron": (4, 6, 3, 3, 1, 24, 3),
    "Octahedron": (6, 12, 4, 3, 2, 48, 3),
    "Dodecahedron": (20, 30, 3, 5, 5, 120, 5),
    "Icosahedron": (12, 30, 5, 3, 3, 120, 3),
    "Truncated tetrahedron": (12, 18, 3, 3, 3, 24, 3),
    "Truncated cube": (24, 36, 3, 3, 6, 48, 4),
    "Bull": (5, 5, 3, 3, 3, 2, 1),
    "Diamond": (4, 5, 3, 3, 2, 4, 2),
    "House with an X": (5, 8, 4, 3, 2, 4, 1),
    "Krackhardt kite": (10, 18, 6, 3, 4, 2, 1),
    "Sedgewick's maze": (8, 10, 4, 3, 3, None, 1),
    "Florentine families": (15, 20, 6, 3, 5, None, 1),
    "Davis' Southern women": (32, 89, 14, 4, 4, None, 1),
    "Les Misérables": (77, 254, 36, 3, 5, None, 1),
    "K6": (6, 15, 5, 3, 1, 720, 6),
    "K3,4": (7, 12, 4, 4, 2, 144, 1),
    "K3,3": (6, 9, 3, 4, 2, 72, 2),
    "C9": (9, 9, 2, 9, 4, 18, 9),
    "prism 5": (10, 15, 3, 4, 3, 20, 5),
    "Q3": (8, 12, 3, 4, 3, 48, 2),
    "Q4": (16, 32, 4, 4, 4, 384, 8),
    "GP(7, 2)": (14, 21, 3, 5, 3, 14, 7),
    "Kneser 5 2": (10, 15, 3, 5, 2, 120, 5),
    "Kneser 6 2": (15, 45, 6, 3, 2, 720, 5),
    "Kneser 7 3": (35, 70, 4, 6, 3, None, 7),
    "Paley 9": (9, 18, 4, 3, 2, 72, 3),
    "Paley 13": (13, 39, 6, 3, 2, 78, 13),
    "Paley 25": (25, 150, 12, 3, 2, None, 5),
    "C13(1, 5)": (13, 26, 4, 4, 2, 52, 13),
    "J5": (20, 30, 3, 5, 4, 20, 5),
    "J7": (28, 42, 3, 6, 5, 28, 7),
}


def test_every_famous_graph_has_its_invariants_listed_here():
    assert FAMOUS.keys() <= {look_up(name).title for name in KNOWN}


@pytest.mark.parametrize("name", KNOWN)
def test_a_named_graph_has_its_known_invariants(name):
    found, (*sizes, automorphisms, _) = graph_named(name), KNOWN[name]
    G = found.G
    assert [len(G), G.number_of_edges(), found.delta, nx.girth(G), nx.diameter(G)] == sizes
    if automorphisms:
        assert sum(1 for _ in nx.vf2pp_all_isomorphisms(G, G)) == automorphisms


@pytest.mark.parametrize("name", [name for name in KNOWN if KNOWN[name][-1] > 1])
def test_turning_the_drawing_maps_it_onto_itself(name):
    found = graph_named(name)
    points = positions_of(found) @ (1, 1j)
    points = (points - points.mean()) / abs(points - points.mean()).max()
    gaps = abs(points[:, None] * np.exp(1j * math.tau / KNOWN[name][-1]) - points)
    image = gaps.argmin(axis=1)
    assert gaps.min(axis=1).max() < 0.01
    assert {tuple(sorted(image[[u, v]])) for u, v in found.edges} == set(found.edges)


@pytest.mark.parametrize("name", ["Tutte", "Octahedron", "Dodecahedron", "Icosahedron", "Truncated cube"])
def test_a_polyhedron_is_drawn_without_crossings(name):
    assert count_crossings(positions_of(graph_named(name)), graph_named(name).edges) == 0


@pytest.mark.parametrize(
    ("name", "numbers"),
    [
        ("Clebsch", (0, 2)),
        ("Shrikhande", (2, 2)),
        *((f"Paley {q}", ((q - 5) // 4, (q - 1) // 4)) for q in (9, 17, 25, 49)),
    ],
)
def test_a_strongly_regular_graph_has_its_known_numbers_of_common_neighbors(name, numbers):
    G = graph_named(name).G
    shared = [{len(nx.common_neighbors(G, u, v)) for u, v in pairs} for pairs in (G.edges, nx.non_edges(G))]
    assert shared == [{number} for number in numbers]


@pytest.mark.parametrize("name", ["Clebsch", "Grötzsch", "Moser spindle", "Kneser 6 2"])
def test_a_graph_known_to_be_4_chromatic_needs_four_colors(name):
    assert [decide(graph_named(name).G, [0] * colors).answer for colors in (3, 4)] == ["no", "yes"]


def test_the_edges_of_a_snark_need_four_colors():
    assert decide(nx.line_graph(graph_named("flower snark").G), (0, 0, 0)).answer == "no"


def test_kneser_vertices_are_adjacent_exactly_if_their_names_share_no_digit():
    G = graph_named("Kneser 6 2").G
    assert all(G.has_edge(a, b) == set(a).isdisjoint(b) for a, b in product(G, G))


def test_every_graph_of_networkx_that_has_a_name_is_found_with_its_numbering():
    families = {"LCF_graph", "generalized_petersen_graph"}
    for name in {*nx.generators.small.__all__, *nx.generators.social.__all__} - families:
        ours, theirs = graph_named(name).G, nx.relabel_nodes(getattr(nx, name)(), str)
        if name == "shrikhande_graph":  # networkx has it from 3.7 on, with pairs as names
            assert nx.is_isomorphic(ours, theirs)
        else:
            assert set(map(frozenset, ours.edges)) == set(map(frozenset, theirs.edges)), name


@pytest.mark.parametrize("key", OFFERED_GRAPHS)
def test_each_listed_graph_is_recognized_again_and_has_a_legible_drawing(key):
    found = OFFERED_GRAPHS[key].graph()
    assert entry_of(found) is OFFERED_GRAPHS[key]
    if not example_key(found):
        assert look_up(key).graph() == found
        assert default_layout(found).geometry.legible or len(found.names) > 30 or len(found.edges) > 80


SPELLINGS = {
    "Heawood graph": ["heawood", " The Heawood graph\n", "HEAWOOD"],
    "Möbius–Kantor graph": ["Moebius-Kantor", "mobius kantor"],
    "Petersen graph": ["petersen", "Petersen's graph"],
    "Complete graph K₇": ["K7", "K_7", "$K_{7}$", "complete 7", "K₇", "7-clique", "complete graph, n = 7"],
    "Complete bipartite graph K₅,₂": ["K5,2", "K_{5,2}", "K(5, 2)", "bipartite 5 2"],
    "Kneser graph KG(5, 2)": ["Kneser K(5,2)", "KG(5,2)", "kneser"],
    "Cycle C₃₀": ["C30", "30-cycle"],
    "Circulant graph C₁₁(1, 3, 4)": ["C11(1,3,4)", "circulant 11 1 3 4"],
    "Generalized Petersen graph GP(14, 3)": ["GP(14,3)", "petersen 14 3"],
    "Hypercube Q₅": ["Q5", "5-cube"],
}


@pytest.mark.parametrize("title", SPELLINGS)
def test_each_spelling_of_a_name_finds_the_same_graph(title):
    assert {look_up(text).title for text in SPELLINGS[title]} == {title}


@pytest.mark.parametrize(
    "text", ["", "K", "2K3", "K5-1", "K2.5", "K4-e", "K3 x K3", "K 1\nK 2", "a b", "Paley 5 5", "K" + "9" * 7]
)
def test_a_text_that_may_mean_another_graph_finds_none(text):
    assert look_up(text) is None


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("Chv", "Chvátal graph"),
        ("hea", "Heawood graph"),
        ("snark", "Flower snark J₅"),
        ("fig 3", "(Figure 3)"),
    ],
)
def test_best_guess_completes_the_beginnings_of_words(text, title):
    assert best_guess(text).title.endswith(title)
    assert look_up(text) is None


def test_a_label_repeats_accented_words_plainly_and_has_its_symbol_first():
    assert label_of("Grötzsch graph") == "Grötzsch graph (Grotzsch)"
    assert label_of("Cycle C₁₂") == "Cycle C12"
    assert label_of("Complete bipartite graph K₃,₄") == "K3,4: Complete bipartite graph"


@pytest.mark.parametrize(("typed", "title"), [("heawod", "Heawood graph"), ("ptersen", "Petersen graph")])
def test_best_guess_finds_a_name_that_lacks_a_letter(typed, title):
    assert best_guess(typed).title == title


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("K0", "needs a vertex"),
        ("K0,3", "each side"),
        ("C2", "at least 3"),
        ("C8(0)", "from 1 to"),
        ("C8(8)", "from 1 to"),
        ("prism 2", "3 sides"),
        ("GP(6,3)", "k < n/2"),
        ("Kneser 5 3", "k ≤ n/2"),
        ("Paley 7", "mod 4"),
        ("Paley 21", "a prime"),
        ("J4", "odd"),
        ("Q0", "one dimension"),
        *((text, "200,000") for text in ("K999999", "Q999999", "Kneser 999999 400000", "Kneser 30 5", "Q17")),
    ],
)
def test_numbers_that_give_no_graph_are_refused(text, reason):
    with pytest.raises(InvalidInput, match=reason):
        graph_named(text)
