"""Typed text is read by the recipe that recognition ranks first, or by the one that is given."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import degpart
from degpart.reading.graph_file import open_graphs
from degpart.reading.text.recipe import COUNTS, GRAPHS, MARKS, MERGES, SHAPES, Recipe, parse_recipe

from ..support import DATA, edge_set, edges, read
from .forms import FORMS
from .habits import written

MAP = "Ash-Birch Ash-Cedar Birch-Cedar Birch-Elm Cedar-Elm Elm-Fir"
SAMPLES = {
    "semicolon_then_commas.csv": (MAP, "neighbors split=comma,semicolon"),
    "final_period.in": (MAP, "neighbors split=comma,colon end=period"),
    "count_then_rows.txt": (MAP, "neighbors counts=n"),
    "several_cases.txt": ("1-2 2-3 3-4", "edges graphs=counted counts=n,m"),
    "neighbor_comma_weight.txt": ("1-2 1-3 2-3 2-4 3-4 4-5", "neighbors split=tab,comma weights"),
    "coordinates_then_neighbors.txt": (
        "0-1 0-2 1-2 1-3 2-3 3-4",
        "numbered counts=n neighbor=3 first=0 coordinates",
    ),
    "missing_end_NA.csv": ("Ash-Birch Birch-Cedar Ash-Cedar", "edges split=comma skip=1 missing=NA"),
    "float_ids.csv": ("1-2 2-3 1-3", "edges split=comma skip=1 merge=numbers"),
}


@pytest.mark.parametrize("file", SAMPLES)
def test_the_recipe_in_the_report_gives_the_same_graph_when_passed_as_format(file):
    (expected, recipe), data = SAMPLES[file], (DATA / "typed" / file).read_bytes()
    graph, report, _ = read(data)
    assert edge_set(graph.G) == edges(expected)
    assert f"(recipe: {recipe})" in report
    assert read(data, format=recipe).graph == graph


def test_further_graphs_positions_and_rows_with_a_missing_end_are_kept():
    file = open_graphs((DATA / "typed/several_cases.txt").read_bytes(), "cases")
    assert (len(file), len(file.reading(1).graph.edges)) == (2, 6)
    assert degpart.read_graph(DATA / "typed/coordinates_then_neighbors.txt").nodes[1]["pos"] == (-1.5, 0.25)
    assert read((DATA / "typed/missing_end_NA.csv").read_bytes()).graph.names[3:] == ("Elm", "Fir")


UNAMBIGUOUS = {
    "counts that agree": ("5 7\n1 2\n1 3\n2 3\n2 4\n3 4\n4 5\n1 5", "1-2 1-3 2-3 2-4 3-4 4-5 1-5"),
    "Namibia": ("from,to\nZA,NA\nZA,BW\nBW,ZW", "ZA-NA ZA-BW BW-ZW"),
    "Namibia beside a missing end": ('"from","to"\n"ZA","NA"\n"NA","BW"\n"ZA",NA', "ZA-NA NA-BW"),
    "rows that end in −1": ("1 2 3 4 -1\n2 1 3 -1\n3 1 2 -1\n4 1 5 -1\n5 4 -1", "1-2 1-3 1-4 2-3 4-5"),
    "neighbors in one quoted cell": ('state,neighbors\nA,"B, C"\nB,"A"\nC,"A, D"\nD,C', "A-B A-C C-D"),
    "labels after numbers": (
        "1 Ash: 2 3\n2 Birch: 1 3\n3 Cedar: 1 2 4\n4 Elm: 3",
        "Ash-Birch Ash-Cedar Birch-Cedar Cedar-Elm",
    ),
    "−1 for no edge": ("0 7 -1 2\n7 0 3 -1\n-1 3 0 -1\n2 -1 -1 0", "1-2 1-4 2-3"),
    "names with a common part": ("GO:1\tGO:2\nGO:2\tGO:3\nGO:1\tGO:3", "GO:1-GO:2 GO:2-GO:3 GO:1-GO:3"),
}


@pytest.mark.parametrize("case", UNAMBIGUOUS)
def test_clear_evidence_needs_no_warning(case):
    text, expected = UNAMBIGUOUS[case]
    graph, _, guesses = read(text)
    assert (edge_set(graph.G), set(graph.names), guesses) == (
        edges(expected),
        set().union(*edges(expected)),
        (),
    )


LONG = "".join(f"{v} {(7 * v + 1) % 5000}\n" for v in range(3000))
DOUBTFUL = {
    "a count that is too low": ("2\n0 1 1\n1 0 0\n1 0 0", "declares 2 vertices, but the text has 3"),
    "a word that is valid graph6": ("Heawood", "looks like a word"),
    "a word among numbers, beyond the sample": (f"{LONG}12 twelve\n{LONG}", "“twelve”, on line 3001"),
}


@pytest.mark.parametrize("case", DOUBTFUL)
def test_a_doubtful_text_is_read_with_a_warning(case):
    text, doubt = DOUBTFUL[case]
    assert doubt in " ".join(read(text).guesses)


SETS = "| karate | 34 | 78 |\n| dolphins | 62 | 159 |\n| football | 115 | 613 |\n| books | 105 | 441 |\n"
REFUSED = {
    "a README": (
        f"These are our graphs.\n\n| Set | Nodes | Edges |\n|---|---|---|\n{SETS}\nRun make to get them.",
        "Line 1",
    ),
    "measurements below a count": (
        "6\n" + "".join(f"{v}.5{v} {v}.25\n" for v in range(6)),
        "Line 2: .*measurements",
    ),
    "a space in a name": (
        "Arad Sibiu 1\nArad Zerind 7\nSibiu Zerind 2\nSibiu Lugoj 4\nRimnicu Vilcea Sibiu 8\n",
        "Line 5: .*need commas",
    ),
    "a heading alone": ("from,to\n", "no edge follows"),
    "another mark beyond the sample": (f"{LONG}7,8\n{LONG}", "Line 3001: “7,8”"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_the_line_at_fault(case):
    text, cause = REFUSED[case]
    with pytest.raises(degpart.InvalidInput, match=cause):
        read(text)


def test_names_that_look_alike_are_merged_on_request():
    text = "from,to\nAda.,Bo\nada,Cy\nAda,Di\n"
    graph = read(text, format=read(text).guesses[0].other).graph
    assert (graph.names, graph.delta) == (("ada", "Bo", "Cy", "Di"), 3)


@pytest.mark.parametrize(
    ("format", "text", "expected"),
    [
        ("edge list", "0 1 1\n1 0 1\n2 1 0", "0-1 1-2"),
        ("edge list with header", "a,b\nb,c\nc,a", "b-c a-c"),
        ("edge list without header", "source,target\na,b", "source-target a-b"),
        ("edges in columns 2 and 3", "source,target,w\na,b,c\nb,c,d", "b-c c-d"),
        ("adjacency list", "1 2 5\n2 3 7\n1 3 9", "1-2 1-5 2-3 2-7 1-3 1-9"),
        ("adjacency matrix", "0 1\n1 0", "1-2"),
        ("edge list", "4 3\na b\nb c\nc d", "a-b b-c c-d"),
        ("edge list", "4 5\n0 1 7\n1 2 7\n2 3 8\n0 2 9\n1 3 7", "0-1 1-2 2-3 0-2 1-3"),
        ("adjacency list", "4 5\n0 1\n1 2\n2 3\n0 2\n1 3", "0-1 1-2 2-3 0-2 1-3"),
        ("dashed edges", "1-2, 2-3, 3-1, 3-4", "1-2 2-3 1-3 3-4"),
    ],
)
def test_the_name_of_a_format_overrules_recognition(format, text, expected):
    assert edge_set(read(text, format=format).graph.G) == edges(expected)


def test_each_piece_of_a_line_has_its_role():
    lines = (
        open_graphs(
            b"My map\n2\nSan Jo: Bo(7)\nBo: San Jo(7)\n",
            "map",
            "neighbors split=colon,brackets skip=1 counts=n weights",
        )
        .texts[0]
        .lines
    )
    assert [[piece for piece in pieces if piece[1]] for _, pieces in lines[:3]] == [
        [("My map", "h")],
        [("2", "c")],
        [("San Jo", "v"), ("Bo", "n"), ("7", "w")],
    ]
    assert "".join(text for text, _ in lines[2][1]) == "San Jo: Bo(7)"


def test_an_entry_with_long_runs_of_spaces_and_marks_is_highlighted():
    line = "a,|" + " " * 60 + "|" + " - " * 30 + "b"
    (_, pieces), *_ = open_graphs(line.encode(), "art", "edges split=comma").texts[0].lines
    assert [piece for piece in pieces if piece[1]] == [("a", "v"), (line[2:], "n")]


MARK_SETS = st.lists(st.sampled_from([*MARKS, "/", "="]), max_size=3, unique=True).map(tuple)
RECIPES = st.builds(
    Recipe,
    shape=st.sampled_from(list(SHAPES)),
    split=MARK_SETS,
    end=MARK_SETS,
    graphs=st.sampled_from(["", *GRAPHS]),
    counts=st.sampled_from(["", *COUNTS]),
    merge=st.sampled_from(["", *MERGES]),
    missing=st.sampled_from([(), ("NA", "-1")]),
    word=st.sampled_from([(), ("Birch",), ("is", "near")]),
    **dict.fromkeys(("skip", "footer", "first"), st.integers(0, 3)),
    **dict.fromkeys(("listed", "vertex"), st.integers(-1, 4)),
    neighbor=st.integers(1, 4),
    **dict.fromkeys(("headings", "coordinates", "labels", "weights", "sides"), st.booleans()),
)


@given(RECIPES, st.sampled_from([*SAMPLES, "labelled_matrix.csv", "python_pairs.txt"]))
def test_any_recipe_comes_back_from_its_written_form_and_gives_a_graph_or_a_refusal(recipe, file):
    assert parse_recipe(str(recipe)) == recipe
    try:
        graph = read((DATA / "typed" / file).read_bytes(), format=str(recipe)).graph
    except degpart.InvalidInput:
        return
    assert len(set(graph.names)) == len(graph.names) > 0


@pytest.mark.parametrize(
    ("recipe", "cause"),
    [
        ("edges skip=one", "skip takes a whole number"),
        ("edges split=coma", "comma"),
        ("matrix wide", "no choice “wide”"),
    ],
)
def test_a_fault_in_a_recipe_is_named(recipe, cause):
    with pytest.raises(degpart.InvalidInput, match=cause):
        read("a b", format=recipe)


@pytest.mark.slow
def test_most_mixed_habits_are_read_and_none_is_misread_without_a_warning():
    seeds, right = range(300), 0
    for seed in seeds:
        text, G = written(seed)
        try:
            graph, _, guesses = read(text)
        except degpart.InvalidInput:
            continue
        is_right = (set(graph.names), edge_set(graph.G)) == (set(G), edge_set(G))
        assert is_right or guesses, seed
        right += is_right
    assert right >= 0.95 * len(seeds)


@pytest.mark.slow
@pytest.mark.parametrize("name", [str, "Old Town{}x".format], ids=["numbers", "phrases"])
@pytest.mark.parametrize("form", ["commas", "weights", "index first", "hyphens", "colons", "Gephi", "pairs"])
def test_a_large_graph_is_recognized_though_few_names_recur_in_its_sample(form, name):
    G = nx.relabel_nodes(nx.random_regular_graph(3, 2000, seed=1), name)
    graph, _, guesses = read(FORMS[form][1](G))
    assert (edge_set(graph.G), guesses) == (edge_set(G), ())


@pytest.mark.parametrize("marks", ["space,letters", "space,1"])
def test_a_recipe_that_splits_at_digits_keeps_quoted_names_whole(marks):
    text = "".join(f'"v {i}" "v {i + 1}"\n' for i in range(20))
    graph = read(text.encode(), format=f"edges split={marks}").graph
    assert edge_set(graph.G) == {frozenset({f"v {i}", f"v {i + 1}"}) for i in range(20)}


def test_an_empty_list_of_vertices_may_stand_before_the_edges():
    assert edge_set(read(b"Graph[{}, {1 -> 2, 2 -> 3}]").graph.G) == edges("1-2 2-3")
