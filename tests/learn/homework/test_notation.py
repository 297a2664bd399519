"""Answers are read in the many ways that students type them, and refused if they are doubtful."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from degpart import InvalidInput
from degpart.learn.homework.typed.notation import parse_choice, parse_parts

PARTITIONS = r"""
0 3 5 | 1 2 14
0,3,5|1,2,14
 0, 3, 5,  ||  1, 2, 14.
| 0 3 5 | 1 2 14 |
0;3;5 | 1;2;14
0 3 5; 1 2 14
0 3 5 / 1 2 14
0 3 5 - 1 2 14
0 3 5, 1 2 14
0,3,5 1,2,14
0, 3, 5 and 1, 2, 14
0, 3 and 5 | 1, 2 and 14
0 3 5⏎1 2 14
0, 3, 5⏎⏎1, 2, 14⏎
0 3 5 |⏎1 2⏎14
{0, 3, 5} {1, 2, 14}
{0, 3, 5} | {1, 2, 14}
{0,3,5} ∪ {1,2,14}
{{0,3,5},{1,2,14}}
[[0, 3, 5], [1, 2, 14]]
(0 3 5)(1 2 14)
({0,3,5}, {1,2,14})
(A1, A2) = ({0,3,5}, {1,2,14})
A1 = {0, 3, 5}, A2 = {1, 2, 14}
A1=0 3 5 A2=1 2 14
A1 = 0 3 5 | A2 = 1 2 14
A1 = 0 3 5 | 1 2 14
A₁ = {0, 3, 5}⏎A₂ = {1, 2, 14}
A_1: 0, 3, 5; A_2: 1, 2, 14
$A_{1} = \{0,3,5\}$, $A_{2} = \{1,2,14\}$
A2 = {1, 2, 14}, A1 = {0, 3, 5}
a1 0 3 5 a2 1 2 14
A1{0,3,5} A2{1,2,14}
A0 = 0 3 5, A1 = 1 2 14
A 1 = 0 3 5, A 2 = 1 2 14
A1 is {0,3,5} and A2 is {1,2,14}
B = {1 2 14}, A = {0 3 5}
V1 = {v0, v3, v5}, V2 = {v1, v2, v14}
Part 1: 0 3 5⏎Part 2: 1 2 14
Part 2 (p = 1): 1 2 14⏎Part 1 (p = 0): 0 3 5
A1 (independent set): 0 3 5⏎A2 (forest): 1 2 14
Forest: 1 2 14⏎Independent set: 0 3 5
F = {1, 2, 14}, I = {0, 3, 5}
a forest: 1 2 14; independent: 0 3 5
1-degenerate: 1 2 14⏎0-degenerate: 0 3 5
red: 0 3 5, blue: 1 2 14
1: 0 3 5⏎2: 1 2 14
1) 0 3 5⏎2) 1 2 14
1. 0 3 5⏎2. 1 2 14
- 0 3 5⏎- 1 2 14
Answer: 0 3 5 | 1 2 14
A1, A2 = {0, 3, 5}, {1, 2, 14}
A1 and A2: {0, 3, 5} and {1, 2, 14}
A1 A2⏎0 3 5⏎1 2 14
second: 1 2 14 first: 0 3 5
II: 1 2 14 I: 0 3 5
2. 1 2 14⏎1. 0 3 5
acyclic: 1 2 14 no edges: 0 3 5
<p>0&nbsp;3 5 | 1 2 14</p>
1) 0 3 5 | 1 2 14
Task 1: 0 3 5 | 1 2 14
(1) 0 3 5⏎(2) 1 2 14
I: 0 3 5⏎II: 1 2 14
My partition is A1 = {0 3 5}, A2 = {1 2 14}
"0 3 5 | 1 2 14"
０，３，５｜１，２，１４
0 3 5 3 | 1 2 14
"""
CHOICES = r"""
4: 1 7
4:1,7
4 : {1, 7}.
4 | 1 7
4; 1, 7
4 -> 1, 7
4⏎1 7
4, 1 7
4 1 7
4, 1, 7
4 {1,7}
(4, {1, 7})
{4}: {1, 7}
{1, 7}, 4
(z, X) = (4, {1, 7})
z = 4, X = {1, 7}
z=4 x=1,7
Z: 4⏎X: 1 7
z 4 X 1 7
X = {1, 7}, z = 4
z is 4 and X is {1, 7}
z = 4 with X = [1, 7]
z = 4: 1 7
z = 4, {1, 7}
4: X = {1, 7}
z, X = 4, {1, 7}
v4: v1 v7
2. 4: 1 7
Q2: z = 4, X = {1, 7}
vertex z = 4, set X = {1, 7}
$z = 4$, $X = \{1, 7\}$
Special neighborhood: z = v4, X = {v1, v7}
"""


def lines(text):
    """Return one answer for each line of the text, in which ⏎ stands for a line break."""
    return [line.replace("⏎", "\n") for line in text.strip("\n").splitlines()]


@pytest.mark.parametrize("answer", lines(PARTITIONS))
def test_each_way_to_write_a_partition_gives_the_same_parts(answer):
    assert parse_parts(answer, (0, 1)) == [("0", "3", "5"), ("1", "2", "14")]


@pytest.mark.parametrize(
    ("answer", "p", "parts"),
    [
        ("| 1 2", (0, 1), ["", "12"]),
        ("A1 = ∅, A2 = {1, 2}", (0, 1), ["", "12"]),
        ("{} {1, 2}", (0, 1), ["", "12"]),
        ("1 | 2 | 3", (0, 1), ["1", "2", "3"]),
        ("1 | 2", (0, 0, 1), ["1", "2", ""]),
        ("A3 = 1, A1 = 2", (0, 0, 1), ["2", "", "1"]),
        ("forest: 1, forest: 2", (1, 1), ["1", "2"]),
    ],
)
def test_empty_and_surplus_parts_are_kept_and_missing_ones_are_added(answer, p, parts):
    assert parse_parts(answer, p) == [*map(tuple, parts)]


@pytest.mark.parametrize("answer", lines(CHOICES))
def test_each_way_to_write_a_neighborhood_gives_the_same_z_and_X(answer):
    assert parse_choice(answer, 3) == ("4", ("1", "7"))


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ("see my photo", "names no vertex"),
        ("maybe 3 | or 5", "“maybe” is not a vertex number"),
        ("not A1: 0 3, not A2: 1 2 ?", "“\\?” is not a vertex number"),
        ("0 3 5 1 2 4", "no bar"),
        ("0 3\n5 1\n2 4", "no bar"),
        ("035 | 124", "“035” is not a vertex number"),
        ("0-3 | 4-7", "“0-3” is not a vertex number"),
        ("0 - 3 | 4 - 7", "is not a vertex number"),
        ("0.3 | 1 2", "“0.3” is not a vertex number"),
        ("0 3 5 | the rest", "“rest” is not a vertex number"),
        ("A2 = 1 2 | 0 3", "only “a2” has a label"),
        ("A1 = 0 3, A1 = 1 2", "the same label"),
        ("A1 = 0 | 3, A2 = 1 2", "several lists"),
        ("4: 1 7", "colon"),
        ("0 3 5 (3) | 1 2 (2)", "several lists"),
        ("(0,1) 0 3 5 | 1 2", "several lists"),
        ("{0 3 5}, {1 2}, (0, 1)", "more lists"),
        ("(1) 0 3 5 (2) 1 2", "more lists"),
        ("A2, A1 = {1 2}, {0 3}", "no vertices after it"),
        ("=1+1", "is not a vertex number"),
        ("1 " * 501, "more than 1,000 characters"),
    ],
)
def test_a_doubtful_partition_is_refused(answer, cause):
    with pytest.raises(InvalidInput, match=cause):
        parse_parts(answer, (0, 1))


@pytest.mark.parametrize(
    "answer",
    [
        "4",
        "1 7",
        "z = 4",
        "X = {4, 1, 7}",
        "4 5: 1 7",
        "z = 4 5, X = 1",
        "4: 1 7 or 5: 1 2",
        "04:17:00",
        "14:17:12",
        "(X, z) = (5, 8, 3)",
        "4: 1: 7",
    ],
)
def test_a_doubtful_neighborhood_is_refused(answer):
    with pytest.raises(InvalidInput):
        parse_choice(answer, 3)


PIECES = [*"0123 ,;:|/{}()[]=\n-_.zxXaAv٣²", "A1", "A2", "part", "forest", " is ", "\\", "12"]


@given(st.lists(st.sampled_from(PIECES), max_size=24).map("".join))
def test_any_text_gives_vertices_or_a_refusal(answer):
    with suppress(InvalidInput):
        assert all(v == str(int(v)) for part in parse_parts(answer, (0, 1)) for v in part)
    with suppress(InvalidInput):
        z, X = parse_choice(answer, 3)
        assert all(v == str(int(v)) for v in (z, *X))
