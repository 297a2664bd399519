"""No part of a text is lost in silence: it is read, named in the report or a warning, or refused."""

import io
import zipfile

import networkx as nx
import openpyxl
import pytest

import degpart
from degpart.reading.graph_file import open_graphs

from ..support import edge_set, edges, read

TEXTS_WITH_EDGES = {
    "a star is no relation": ("b,hub,1\nc,hub,2\nd,hub,3\n", "b-hub c-hub d-hub"),
    "a weighted path has no index": ("0 1 5\n1 2 3\n2 3 4\n", "0-1 1-2 2-3"),
    "an index before words": ("1,a,b\n2,b,c\n3,c,a\n", "a-b b-c a-c"),
    "twins as headings": ("caller,callee\nf,g\ng,h\n", "f-g g-h"),
    "ragged rows": ("a,b,c\nb,c\nc,d\n", "a-b a-c b-c c-d"),
    "optional weights": ("1 2\n1 3 0.5\n2 3\n", "1-2 1-3 2-3"),
    "ratings": ("11,1,5\n11,2,1\n12,1,2\n13,2,5\n", "11-1 11-2 12-1 13-2"),
    "grep's colors": ("\x1b[01;31m\x1b[Ka\x1b[m\x1b[K b\nb c\nc a\n", "a-b b-c a-c"),
    "colors in a literal": ("[ [ \x1b[33m1\x1b[39m, 2 ], [ 2, \x1b[38;5;9m3\x1b[0m ] ]", "1-2 2-3"),
    "a weighted triangle": ("a b 1\na c 6\nb c 4\n", "a-b a-c b-c"),
    "several relations": ("a,knows,b\nb,likes,c\nc,knows,a\n", "a-b b-c a-c"),
    "a footer": ("1 2\n2 3\n3 4\n4 1\nExported on Monday by Ada.\n", "1-2 2-3 3-4 1-4"),
    "a vertex called Total": ("from,to\nTotal,Shell\nShell,BP\nTotal,BP\n", "Total-Shell Shell-BP Total-BP"),
    "brackets in names": ("from\tto\natp[c]\tadp[c]\nadp[c]\tpi[m]\n", "atp[c]-adp[c] adp[c]-pi[m]"),
    "a sentence of edges": ("a-b, b-c and c-a.", "a-b b-c a-c"),
    "edges written together": ("E = {ab, bc, ca}", "a-b b-c a-c"),
    "MATLAB's two lists": ("s = [1 1 2];\nt = [2 3 3];\nG = graph(s, t)", "1-2 1-3 2-3"),
    "igraph's rows": ("0 -- 1 2   2 -- 0 1\n1 -- 0 2\n", "0-1 0-2 1-2"),
    "a strict triangle": ("1\n0 1\n1 0 1\n", "1-2 2-3 1-4 3-4"),
    "UCINET's edge list": ("DL n=3\nformat = edgelist1\ndata:\n1 2\n2 3\n", "1-2 2-3"),
    "full names": ("Al Bo,Bo Cy\nBo Cy,Cy Al\n", "Al_Bo-Bo_Cy Bo_Cy-Cy_Al"),
    "numbered names": ("1. FC A,1. FC B\n1. FC B,1. SV C\n", "1._FC_A-1._FC_B 1._FC_B-1._SV_C"),
    "the surest headings": ("Start,End,Source,Target\n2001,2005,a,b\n2002,2006,b,c\n", "a-b b-c"),
    "notation within cells": ("source,target\nx[0],y: 1\ny: 1,z→w\n", "x[0]-y:_1 y:_1-z→w"),
    "vertices i and j": ("g h\ni j\nk l\n", "g-h i-j k-l"),
    "a vertex called target": ("source,target\na,b\nb,target\n", "a-b b-target"),
    "vertices E and G": ("G.add_edge('E', 'G')\nG.add_edge('A', 'E', 3)\n", "E-G A-E"),
    "subtotals": ("from,to,km\na,b,1\na Total,,1\nb,c,2\n,Total,3\n", "a-b b-c"),
    "weighted neighbors": ("a: [('b', 5), ('c', 3)]\nb: [('c', 1)]\n", "a-b a-c b-c"),
    "words that lead in": ("My graph: a-b, a-c, b-c", "a-b a-c b-c"),
    "some weights": ("a -> b 5\na -> c\nb -> c 2\n", "a-b a-c b-c"),
    "an empty comment": ("1 2\n2 3\n3 4\n#\n1 3\n", "1-2 2-3 3-4 1-3"),
    "comments after edges": ("1 2 // the first edge\n2 3\n3 1 % the last\n", "1-2 2-3 1-3"),
    "a column of supervisors": ("id,supervisor\n2,1\n3,1\n4,2\n", "2-1 3-1 4-2"),
    "a subgraph named again": ("graph{subgraph s{a b} c--subgraph s{}}", "a-c b-c"),
    "a comment before the brace": ("graph G /* roads */ {\na -- b\n}", "a-b"),
    "GML's words in a string": (
        'Creator "graph [ x ]"\ngraph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]',
        "1-2",
    ),
    "plus signs": ("%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 +1.0\n", "1-2"),
    "a group in GraphML": (
        '<graphml><graph><node id="g" yfiles.foldertype="group"><graph><node id="a"/></graph></node>'
        '<node id="b"/><edge source="a" target="b"/></graph></graphml>',
        "a-b",
    ),
    "a group in GML": (
        "graph [ node [ id 0 isGroup 1 ] node [ id 1 gid 0 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
        "1-2",
    ),
}


@pytest.mark.parametrize("case", TEXTS_WITH_EDGES)
def test_a_tricky_text_gives_exactly_its_edges_and_no_other_vertex(case):
    text, expected = TEXTS_WITH_EDGES[case]
    G = nx.relabel_nodes(read(text).graph.G, lambda name: name.replace(" ", "_"))
    assert edge_set(G) == edges(expected)
    assert set(G) == set().union(*edges(expected))


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("V = {1, ..., 4}\nE = {{1, 2}, {2, 3}}", "1 2 3 4"),
        ("Graph(n=4, edges=[[0, 1], [1, 2]])", "0 1 2 3"),
        ("IGRAPH U--- 4 2 --\n+ edges:\n1--2 2--3", "0 1 2 3"),
        ("graph TD\nA[Ada] --> B(Bo)\nB --> C\nD[Di]", "A B C D"),
        ('flowchart LR\n  A["Alice"]\n  B["Bob"]\n  A --> B\n  B --> C', "A B C"),
    ],
)
def test_vertices_declared_outside_the_edges_are_kept(text, names):
    assert set(read(text).graph.names) == set(names.split())


REFUSED = {
    "prose": ("Notes\n\nBring the slides on coloring.\nThen show the odd cycle.\n", "like text.*“Ada,Bo”"),
    "names with spaces": ("Boston Austin\nAustin Reno\nReno Boston\nNew York Boston\nReno Provo\n", "Line 4"),
    "a torn notation": ("x:=1 y:=2\nx:=3 y:=4\n", "Line 1: “x:=1”"),
    "rows left out": ("1 2\n2 3\n... ...\n8 9\n", "Line 3: .*left out"),
    "too few edges": ("5 8\n1 2\n2 3\n3 4\n4 5\n", "Line 1: .*8 edges, but 4"),
    "a banner's count": ("IGRAPH U--- 3 3 --\n+ edges:\n0--1 1--2", "Line 1: .*3 edges.*lists 2"),
    "a METIS count": ("4 5 1\n2 1 3 1\n1 1 3 1 4 1\n1 1 2 1\n2 1\n", "Line 1: .*5 edges"),
    "code": ("G = nx.cycle_graph(5)\nG.add_edge(0, 2)", "never run"),
    "code with effects": ("[(1, 2), __import__('os').getcwd()]", "Line 1"),
    "an open bracket": ("[(0, 1),\n(1, 2),\n(2,", "Line 3: .*cut short"),
    "vertices only": ("name,age\nAda,36\nBo,41\n", "table of vertices"),
    "our own result": ("vertex,part,p,position\na,1,0,1\nb,2,1,1\n", "table of vertices"),
    "an incidence matrix": ("a,1,1,0,0,1\nb,1,0,1,0,0\nc,0,1,1,1,0\nd,0,0,0,1,1\n", "square"),
    "LEDA": ("LEDA.GRAPH\nstring\nvoid\n-2\n0\n0\n", "LEDA.*read_leda"),
    "LGL": ("# a\nb\nc\n# b\nc\n", "LGL.*Read_Lgl"),
    "GDF": ("nodedef>name VARCHAR\na\n", "GDF.*Gephi"),
    "DL": ("DL n=2\nformat = fullmatrix\ndata:\n0 1\n1 0\n", "UCINET.*Read_DL"),
    "two code blocks": ("```\n1 2\n```\nor\n```\n2 3\n```", "Line 5"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_text_that_cannot_be_read_in_full_is_refused_with_the_cause(case):
    text, cause = REFUSED[case]
    with pytest.raises(degpart.InvalidInput, match=cause):
        read(text, "graph.graph")


def test_the_report_names_what_was_skipped():
    report = read(
        "Here it is:\n```\nGraph with 3 nodes and 2 edges\na -- b\nb -- c\nThat is all.\n```"
    ).report
    assert report.partition("; ")[2].split(", ") == [
        "line 6 skipped as a title or footer",
        "line 3 skipped as a title or banner",
        "text around the code block skipped",
    ]


def test_unicode_forms_are_one_vertex_and_look_alikes_are_not():
    graph, _, (warning,) = read("from,to\nZoe\u0308,Ada\nZoë,ada\nＢo,Bo\nBo.,Zoë\n")
    assert graph.names == ("Zoe\u0308", "Ada", "ada", "Ｂo", "Bo", "Bo.")
    assert graph.G.degree["Zoe\u0308"] == 3
    assert "“Ada” and “ada”; “Ｂo” and “Bo” and “Bo.”" in warning


@pytest.mark.parametrize("further", ["", ",Note"])
def test_a_matrix_row_and_column_whose_names_differ_are_one_vertex_with_a_warning(further):
    graph, _, (guess, *_) = read(f",a,b,c{further}\na,0,1,0\nb2,1,0,1\nc,0,1,0\n")
    assert edge_set(graph.G) == edges("a-b2 b2-c")
    assert "column “b” and the row “b2”" in guess


def test_each_graph_of_a_printout_is_offered():
    text = "\nGraph 1, order 2.\n0 : 1;\n1 : 0;\n\nGraph 2, order 3.\n0 : 2;\n1 : ;\n2 : 0;\n"
    file = open_graphs(text.encode(), "showg.txt")
    assert (len(file), edge_set(file.reading(1).graph.G)) == (2, edges("0-2"))


def test_an_archive_with_two_graphs_offers_both():
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("one.txt", "a b\nb c\nc a\n")
        archive.writestr("two.g6", "C~\n")
    file = open_graphs(data.getvalue(), "both.zip")
    assert "“one.txt” was read" in file.reading().guesses[0]
    assert file.reading(1).report == "graph6, graph 2 of 2, 4 vertices, 6 edges; taken from “two.g6”"


def test_a_workbook_with_a_broken_sheet_of_edges_is_refused_despite_other_sheets():
    book = openpyxl.Workbook()
    book.active.append(["Ada", "red"])
    book.create_sheet("Edges").append(["To be filled in later."])
    book.save(data := io.BytesIO())
    with pytest.raises(degpart.InvalidInput, match="In “Edges”: Line 1"):
        read(data.getvalue())


@pytest.mark.slow
@pytest.mark.parametrize("form", ["{0} {1}", "{0},{1},0.5", '"v {0}";"v {1}"', "{0} {1} {{'weight': 2}}"])
def test_a_long_list_is_read_in_bulk_as_it_is_row_by_row(form):
    G = nx.gnm_random_graph(5000, 30_000, seed=1)
    rows = [form.format(*edge) for edge in G.edges]
    interrupted = "\n# a comment makes its stretch irregular\n".join(
        "\n".join(rows[start : start + 1000]) for start in range(0, len(rows), 1000)
    )
    graph = read("\n".join(rows)).graph
    assert graph == read(interrupted).graph
    assert edge_set(nx.relabel_nodes(graph.G, lambda name: name.removeprefix("v "))) == edge_set(G)
