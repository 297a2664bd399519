"""Brackets that nest too deeply, and tables that are too wide, are refused with that cause."""

import pytest

import degpart

from ..support import read

NESTED = {
    "a pair": lambda depth: "[" * depth + "1,2" + "]" * depth,
    "pairs": lambda depth: "{" * (depth - 1) + "(1,2),(2,3)" + "}" * (depth - 1),
    "an assignment": lambda depth: "E = " + "[" * (depth - 1) + "(a,b),(b,c)" + "]" * (depth - 1),
    "a bracket on each line": lambda depth: "[\n" * (depth - 1) + "(a,b),(b,c)" + "]\n" * (depth - 1),
    "the last pair": lambda depth: "[(a,b),(b,c)," + "(" * (depth - 1) + "c,d" + ")" * (depth - 1) + "]",
    "calls": lambda depth: "f(" * depth + "a,b" + ")" * depth,
    "JSON": lambda depth: '{"edges": [[1, 2]], "more": ' + "[" * (depth - 1) + "]" * (depth - 1) + "}",
}


@pytest.mark.parametrize("form", NESTED)
def test_brackets_are_read_to_100_levels_and_refused_beyond(form):
    assert read(NESTED[form](100)).graph.edges
    for depth in (101, 150, 1000, 15_000):
        with pytest.raises(degpart.InvalidInput, match="nesting is deeper than 100 levels"):
            read(NESTED[form](depth))


def test_a_run_of_brackets_that_never_close_is_refused_as_too_deep():
    with pytest.raises(degpart.InvalidInput, match="nesting is deeper than 100 levels"):
        read("[(" * 500 + "1, 2")


def test_names_with_an_unclosed_bracket_are_no_nesting():
    text = "source,target\n" + "".join(f"Film ({v},Film ({v + 1}\n" for v in range(200))
    assert len(read(text).graph.edges) == 200


def table(columns, separator):
    rows = [["source", "target", *(f"column{i}" for i in range(columns))]]
    rows += ([f"v{v}", f"v{(v + 1) % 3}", *["12.5"] * columns] for v in range(3))
    return "\n".join(map(separator.join, rows))


@pytest.mark.parametrize("separator", ",;\t")
def test_a_table_is_read_with_a_thousand_columns_and_refused_with_too_many(separator):
    assert len(read(table(1000, separator)).graph.edges) == 3
    with pytest.raises(degpart.InvalidInput, match="Line 1: this table has too many columns"):
        read(table(100_000, separator))
