"""Each format is read as it is published and typed, and refused with the cause when it is broken."""

import gzip
import io
import json

import networkx as nx
import openpyxl
import pytest
import scipy.io
from hypothesis import given, settings
from hypothesis import strategies as st

import degpart
from degpart.reading.graph_file import open_graphs
from degpart.reading.registry import FORMAT_NAMES

from ..support import DATA, edge_set, edges, graphs, read


@pytest.mark.parametrize(
    ("file", "n", "m", "delta", "names"),
    [
        ("excel_bom.csv", 3, 3, 2, ["Orléans", "Nîmes"]),
        ("semicolons.csv", 3, 3, 2, ["Évry, Essonne", "Le Mans"]),
        ("unicode_text.txt", 4, 3, 2, ["α"]),
        ("titled.csv", 4, 4, 3, ["Graph theory"]),
        ("hash_in_names.txt", 4, 4, 3, ["C#", "F#"]),
        ("leading_zeros.txt", 4, 4, 3, ["02", "2"]),
        ("one_based.txt", 4, 4, 2, ["4"]),
        ("dashes.txt", 4, 5, 3, ["a"]),
        ("python_pairs.txt", 4, 5, 3, []),
        ("networkx_default.edgelist", 4, 4, 3, []),
        ("count_first.txt", 4, 5, 3, []),
        ("adjacency.txt", 5, 4, 3, []),
        ("matrix.txt", 4, 4, 3, []),
        ("labelled_matrix.csv", 4, 4, 3, ["D"]),
        ("blank_lines.g6", 6, 9, 3, []),
        ("no_vertex_lines.net", 5, 4, 3, []),
        ("edgeslist.net", 4, 4, 3, ["north gate"]),
        ("unlabelled.gml", 3, 2, 2, []),
        ("trailing.dot", 5, 5, 4, []),
        ("markup_names.csv", 6, 7, 3, ["</script>", "=1+1", "50% & \\more"]),
    ],
)
@pytest.mark.parametrize("suffix", [True, False], ids=["with its suffix", "without"])
def test_a_typed_file_has_the_expected_size_and_names(file, n, m, delta, names, suffix):
    graph = read((DATA / "typed" / file).read_bytes(), file if suffix else "graph").graph
    assert (len(graph.names), len(graph.edges), graph.delta) == (n, m, delta)
    assert set(names) <= set(graph.names)


PATHS = {
    "edge list": "Source,Target\na,b\nb,c\n",
    "dashed edges": "a-b, b-c",
    "bracketed list": "[('a', 'b'), ('b', 'c')]",
    "adjacency list": "a: b\nb: a c\nc: b\n",
    "adjacency matrix": ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
    "GraphML": """<graphml xmlns:y="y"><graph><edge source="n0" target="b"/><edge source="b" target="c"/>
        <node id="n0"><data><y:NodeLabel>a</y:NodeLabel></data></node><node id="b"/><node id="c"/>
        </graph></graphml>""",
    "GEXF": """<gexf version="1.3"><graph><nodes><node id="0" label="a"/><node id="b"/><node id="c"/></nodes>
        <edges><edge source="0" target="b"/><edge source="b" target="c"/></edges></graph></gexf>""",
    "GML": """graph [ node [ id 1 label "a" ] node [ id 2 label "b" ] node [ id 3 label "c" ]
        edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]""",
    "Pajek": '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Edges\n1 2\n*Arcs\n3 2\n',
    "DOT": 'graph { node [shape=box]\n a -- "b" -- c // a path\n}',
    "JSON": '{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],\n "links": [[0, 1], [1, 2]]}',
}
SAVED_AS = {
    "plain": str.encode,
    "with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows line ends": lambda text: text.replace("\n", "\r\n").encode(),
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "blank rows": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "pasted from Markdown": lambda text: f"```text\n{text}\n```\n".encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("format", PATHS)
def test_the_content_tells_the_format_however_it_is_saved(format, saved_as):
    graph, report, guesses = read(SAVED_AS[saved_as](PATHS[format]), "misleading.txt")
    assert edge_set(graph.G) == edges("a-b b-c")
    assert report.startswith(f"{format}, 3 vertices, 2 edges")
    assert not guesses


def returning_bytes(write):
    def text(G):
        write(G, file := io.BytesIO())
        return file.getvalue()

    return text


WRITERS = {
    "graph6": nx.to_graph6_bytes,
    "sparse6": nx.to_sparse6_bytes,
    "GraphML": returning_bytes(nx.write_graphml_xml),
    "GEXF 1.1": returning_bytes(lambda G, file: nx.write_gexf(G, file, version="1.1draft")),
    "GEXF 1.2": returning_bytes(nx.write_gexf),
    "GML": returning_bytes(nx.write_gml),
    "Pajek": returning_bytes(nx.write_pajek),
    "node-link": lambda G: json.dumps(nx.node_link_data(G)),
    "Cytoscape": lambda G: json.dumps(nx.cytoscape_data(G)),
    "adjacency data": lambda G: json.dumps(nx.adjacency_data(G)),
}


@pytest.mark.parametrize("writer", WRITERS)
@settings(max_examples=25)
@given(G=graphs().filter(len))
def test_what_networkx_writes_comes_back_with_its_isolated_vertices(writer, G):
    graph = read(WRITERS[writer](G)).graph
    assert set(graph.names) == set(map(str, G))
    assert edge_set(graph.G) == edge_set(G)


@pytest.mark.parametrize("symmetry", ["symmetric", "general"])
def test_matrix_market_counts_from_one(symmetry):
    G = nx.petersen_graph()
    scipy.io.mmwrite(file := io.BytesIO(), nx.to_scipy_sparse_array(G), symmetry=symmetry)
    graph, report, _ = read(file.getvalue())
    assert edge_set(graph.G) == edge_set(nx.convert_node_labels_to_integers(G, 1))
    assert report == "Matrix Market, 10 vertices, 15 edges"


def test_the_first_sheet_of_a_workbook_is_read_by_its_headings():
    book = openpyxl.Workbook()
    for row in [["Friends"], [], ["Weight", "From", "To"], [0.5, "Zoë", 7.0], [2, 7, "02"]]:
        book.active.append(row)
    book.create_sheet().append(["x", "y"])
    book.save(file := io.BytesIO())
    assert edge_set(read(file.getvalue()).graph.G) == edges("Zoë-7 7-02")


def test_the_report_says_what_was_simplified():
    report = read("# Directed graph\n1 2\n2 1\n2 3\n3 3\n3 1\n").report
    assert (
        report == "edge list, 3 vertices, 3 edges; 1 repeated edge merged, 1 loop dropped, directions ignored"
    )


def test_a_matrix_loses_its_totals_and_says_so():
    graph, _, (guess,) = read(",A,B,C,Sum,Note\na,,1,,1,first\nb,1,,1,2,\nc,,1,,1,last\nTotal,1,2,1,4\n")
    assert edge_set(graph.G) == edges("a-b b-c")
    assert "the column “Sum”, the column “Note”, the row “Total”" in guess


@pytest.mark.parametrize(
    "text",
    [
        "| from | to |\n|---|:---:|\n| a | b |\n| b | c |\n",
        "{'a': ['b'], 'b': ['a', 'c'], 'c': ['b']}",
        "a --> b\nb --> c\n",
        ",u,w\n0,a,b\n1,b,c\n",
        "sep=;\na;b\nb;c\n",
    ],
)
def test_a_path_is_read_as_markdown_python_pandas_and_excel_write_it(text):
    graph = read(text).graph
    assert (set(graph.names), edge_set(graph.G)) == ({"a", "b", "c"}, edges("a-b b-c"))


def test_an_edge_list_with_too_many_vertices_is_refused():
    with pytest.raises(degpart.InvalidInput, match="1,000,000 vertices"):
        read("".join(f"{v} {v + 1}\n" for v in range(0, 1_100_000, 2)))


def test_a_skipped_total_is_named_in_the_report():
    assert "(“Total” on line 4)" in read("Source,Target\na,b\nb,c\nTotal,,2\n").report


def test_a_row_taken_as_counts_gives_a_warning_and_can_be_overruled():
    counted = "4 3\n1 2\n2 3\n1 4\n"
    graph, _, guesses = read(counted)
    assert edge_set(graph.G) == edges("1-2 2-3 1-4")
    assert "was taken as the size" in guesses[0]
    assert edge_set(read(counted, format="edge list").graph.G) == edges("4-3 1-2 2-3 1-4")


def test_a_guessed_code_page_gives_a_warning_and_can_be_overruled():
    data = "Łódź,Poznań\nPoznań,Gdańsk\n".encode("cp1250")
    assert "not UTF-8" in read(data).guesses[0]
    assert read(data, encoding="cp1250").graph.names == ("Łódź", "Poznań", "Gdańsk")


def test_a_file_of_several_graphs_offers_each(tmp_path):
    (path := tmp_path / "two.g6").write_bytes(b"C~\nD~{\n")
    assert (
        open_graphs(path.read_bytes(), "two.g6").reading(1).report
        == "graph6, graph 2 of 2, 5 vertices, 10 edges"
    )
    assert list(degpart.read_graph(path)) == [0, 1, 2, 3]


def test_read_graph_warns_of_a_guess_and_names_a_missing_file(tmp_path):
    with pytest.warns(UserWarning, match="taken as the size"):
        degpart.read_graph(DATA / "typed/count_first.txt")
    with pytest.raises(degpart.InvalidInput, match=r"absent\.txt"):
        degpart.read_graph(tmp_path / "absent.txt")


REFUSED = {
    "empty": ("  \n", "empty"),
    "out of range": ("p edge 3 2\ne 1 2\ne 2 7\n", "Line 3: .*“7”"),
    "DIMACS cut short": ("p edge 3 3\ne 1 2\ne 2 3\n", "Line 3: .*2 of the 3"),
    "XML cut short": ("<graphml>\n<graph><node id=", "Line 2: .*cut short"),
    "JSON cut short": ('{"nodes":\n[1, 2', "Line 2: .*cut short"),
    "DOT cut short": ("graph {\na -- b\nc --", "Line 3: expected a name"),
    "graph6 cut short": ("IheA@GU\n", "Line 1: .*10 vertices"),
    "ragged matrix": ("0 1 1\n1 0 1\n1 1\n", "Line 3"),
    "error in a matrix": (",a,b,c\na,0,#N/A!,0\nb,1,0,1\nc,0,1,0\n", "Line 2: .*#N/A"),
    "only quotation marks": ('"a";"b\n""""\n', "Line"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
    "declared DIMACS": ("p edge 4000000000 1\ne 1 2\n", "1,000,000 vertices"),
    "declared Pajek": ("*Vertices 4000000000\n", "1,000,000 vertices"),
    "declared sparse6": (":~~~~~~~~", "1,000,000 vertices"),
    "declared entries": (
        "%%MatrixMarket matrix coordinate pattern general\n9 9 4000000000\n",
        "2,000,000 edges",
    ),
    "entities": ('<!DOCTYPE x [<!ENTITY a "aaaa">]><graphml>&a;</graphml>', "entities"),
    "deep XML": ("<graphml>" + "<graph>" * 5000, "nesting"),
    "deep GML": ("graph [ " + "x [ " * 5000, "nesting"),
    "deep DOT": ("graph " + "{" * 5000, "nesting"),
    "deep JSON": ('{"a":' * 200_000 + "1" + "}" * 200_000, "nesting"),
    "packed": (gzip.compress(b" " * (51 * 2**20), 1), "50 MB"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_its_cause(case):
    content, cause = REFUSED[case]
    with pytest.raises(degpart.InvalidInput, match=cause):
        read(content)


SAMPLES = [
    *(path.read_bytes() for path in sorted((DATA / "typed").iterdir())),
    *map(str.encode, PATHS.values()),
]
INSERTIONS = st.binary(max_size=3) | st.sampled_from([bytes([mark]) for mark in b"\n\"'[]{}<>,;:-#%*0 "])


@settings(max_examples=1000)
@given(
    st.sampled_from(SAMPLES),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 20), INSERTIONS), max_size=4),
    st.none() | st.sampled_from(list(FORMAT_NAMES)),
)
def test_a_damaged_file_gives_a_simple_graph_or_invalid_input(data, edits, format):
    for where, cut, insertion in edits:
        at = int(where * len(data))
        data = data[:at] + insertion + data[at + cut :]
    try:
        graph = read(data, format=format).graph
    except degpart.InvalidInput:
        return
    assert len(set(graph.names)) == len(graph.names)
    assert all(0 <= i < j < len(graph.names) for i, j in graph.edges)


@pytest.mark.parametrize("ends", ["uv", "ij"])
def test_a_record_may_call_its_ends_by_two_letters(ends):
    records = [{"weight": 5} | dict(zip(ends, pair, strict=True)) for pair in ("ab", "bc")]
    assert edge_set(read(json.dumps(records)).graph.G) == edges("a-b b-c")
