"""The paper's algorithms as pseudocode in our own words, with the numbers of the lines as printed there."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from ..picture.typography import subscript
from .text import L_BEFORE, L_LAST, P_A, P_B


class CodeLine(NamedTuple):
    lines: str
    """The printed lines that this one stands for ("5" or "5–8"), or a word if the paper has no such line."""
    indent: int
    text: str


LISTINGS = {
    "Algorithm 1": (
        CodeLine("1", 0, "start with empty parts"),
        CodeLine("2", 0, "for each vertex, in the given order:"),
        CodeLine("3–6", 1, "find the first part i that holds at most pᵢ of its neighbors"),
        CodeLine("7–9", 1, "if there is none: give up"),
        CodeLine("10–12", 1, "add the vertex to that part"),
    ),
    "Algorithm 2": (
        CodeLine("1–2", 0, "take a vertex v of degree below Δ"),
        CodeLine("3", 0, "grow a spanning tree from v"),
        CodeLine("4", 0, "list children before parents, v last"),
        CodeLine("5–6", 0, "run Algorithm 1 in that order"),
    ),
    "Algorithm 3": (
        CodeLine("1–2", 0, "split G into blocks"),
        CodeLine("3–4", 0, "take an end-block H and its cut vertex v (any v, if H = G)"),
        CodeLine("5", 0, "if H is the quasi-clique:"),
        CodeLine("6", 1, "run Algorithm 2 on v and all outside H"),
        CodeLine("7", 1, "call v’s part Y, and the other Y′"),
        CodeLine("8", 1, f"Y′ gets v’s two neighbors in H and {subscript('p', 'Y′')} more"),
        CodeLine("9", 1, "Y gets the rest of H"),
        CodeLine("10–11", 0, "else: find (z, X) by Algorithm 4"),
        CodeLine("12", 1, f"A gets {P_A} + 2 of X, with the non-edge"),
        CodeLine("13", 1, f"B gets the other {P_B} − 1 of X"),
        CodeLine("14", 1, "grow a spanning tree of G − X from z"),
        CodeLine("15", 1, "list children before parents, z last"),
        CodeLine("16–17", 1, "for each: count its neighbors in A"),
        CodeLine("18", 2, f"at most {P_A}: it joins A"),
        CodeLine("19–24", 2, "otherwise: it joins B"),
    ),
    "Algorithm 4": (
        CodeLine("1–2", 0, f"sort H into layers L₀ … {L_LAST} by distance from v"),
        CodeLine(
            "3",
            0,
            f"k is the fewest neighbors in {L_BEFORE} that a vertex of {L_LAST} has; "
            "those with k are candidates",
        ),
        CodeLine("4–5", 0, "if k ≥ 3: take any candidate z"),
        CodeLine("6", 1, "find a non-edge x₁x₂ in N(z)"),
        CodeLine("7", 1, f"spare another neighbor x₃ in {L_BEFORE}"),
        CodeLine("8–10", 1, "return z, with X = N(z) − x₃"),
        CodeLine("12", 0, "for each unmarked candidate z:"),
        CodeLine("13", 1, f"if a non-edge x₁x₂ in N(z) leaves out a neighbor of z in {L_BEFORE}:"),
        CodeLine("14", 2, "spare that neighbor, x₃"),
        CodeLine("15–16", 2, "return z, with X = N(z) − x₃"),
        CodeLine("17–20", 1, f"else mark z and its neighbors in {L_LAST}"),
        CodeLine("22–23", 0, "if k = 1: take any candidate u"),
        CodeLine("24", 1, f"C is the clique around u in {L_LAST}"),
        CodeLine("25", 1, f"find x₁ in {L_BEFORE} that sees some of C, but at most half"),
        CodeLine("26", 1, "z is a neighbor of x₁ in C"),
        CodeLine("27", 1, "x₂ and x₃ in C are no neighbors of x₁"),
        CodeLine("28–29", 1, "return z, with X = N(z) − x₃"),
        CodeLine("31–32", 0, "else k = 2: take any candidate u"),
        CodeLine("33", 1, f"x₁, x₂ are u’s neighbors in {L_BEFORE}"),
        CodeLine("34–35", 1, "y₁, y₂ are the neighbors of x₁, x₂ one layer further back"),
        CodeLine(
            "36–38", 1, "if y₁ = v, swap x₁, y₁ with x₂, y₂ (never needed: H would be the quasi-clique)"
        ),
        CodeLine("39–41", 1, "return z = x₁, with X = N(z) − u"),
    ),
    "Algorithm 5": (
        CodeLine("1", 0, "keep the first Δ parts; P = s + Σpᵢ"),
        CodeLine("obstacle", 0, "if G is an obstacle: no partition exists"),
        CodeLine("below_bound", 0, "if P < Δ: try Algorithm 1 along a degeneracy ordering"),
        CodeLine("2", 0, "if P > Δ:"),
        CodeLine("3–5", 1, "run Algorithm 1 in any order"),
        CodeLine("6–7", 0, "if G is not regular: run Algorithm 2"),
        CodeLine("even_cycle", 0, "if G is an even cycle: alternate along it"),
        CodeLine("8", 0, "now G is Δ-regular and P = Δ"),
        CodeLine(
            "9–11",
            0,
            f"split G into A and B by Algorithm 3, with {P_A} = min(p₁, p₂) and {P_B} = Δ − 2 − {P_A}",
        ),
        CodeLine("12", 0, "order B as its vertices joined it"),
        CodeLine("13", 0, "split B into the other parts by Algorithm 1"),
        CodeLine("14–18", 0, "return the parts"),
    ),
    "Section 5.1": (
        CodeLine("degree_bound", 0, "while a vertex u in some part i has pᵢ + 2 or more neighbors there:"),
        CodeLine("degree_search", 1, "find a part j that holds at most pⱼ of its neighbors"),
        CodeLine("degree_move", 1, "move u to the end of part j"),
    ),
    "Beyond the paper": (
        CodeLine("settle_peel", 0, "peel off vertices with fewer than P neighbors left"),
        CodeLine("settle_pieces", 0, "for each piece of the rest:"),
        CodeLine("settle_paper", 1, "if its maximum degree is P: the paper’s algorithm decides"),
        CodeLine("settle_greedy", 1, "else try Algorithm 1 all the same"),
        CodeLine("settle_count", 1, "a clique above P, or too many edges, rules it out"),
        CodeLine("settle_solver", 1, "else ask an exact solver"),
        CodeLine("settle_shrink", 0, "if a piece has no partition: shrink it to an obstacle"),
        CodeLine("settle_back", 0, "else put the peeled vertices back, in reverse"),
        CodeLine("settle_return", 0, "return the parts"),
    ),
    "Own bounds": (
        CodeLine("own_start", 0, "room in a part = bound + 1, or 0 if it is closed"),
        CodeLine("own_check", 0, "compare each vertex’s room with its neighbors"),
        CodeLine("own_loose", 0, "if a vertex is loose: place all towards it"),
        CodeLine("own_blocks", 0, "else take end-block after end-block:"),
        CodeLine("own_hard", 1, "while it is hard:"),
        CodeLine("own_peel", 2, "place all of it but its cut vertex"),
        CodeLine("own_no", 0, "if all were hard: no partition exists"),
        CodeLine("own_block", 0, "H is the first that is not hard"),
        CodeLine("own_outside", 0, "place all outside H, towards its cut vertex"),
        CodeLine("own_cut", 0, "if that is loose now: place H towards it"),
        CodeLine("own_two", 0, "if all of H have the same open parts: keep one, and merge the others to B"),
        CodeLine("own_ears", 1, "split H into ears; from the last one on:"),
        CodeLine("own_clique", 2, "if a clique is left: keep two unlike vertices to the end"),
        CodeLine("own_cycle", 2, "if a cycle is left: alternate"),
        CodeLine("own_ear", 2, "place the ear so that the rest is not hard"),
        CodeLine("own_ran_out", 2, "stop once a vertex has run out of a part"),
        CodeLine("own_differ", 0, "place a vertex in a part that a neighbor lacks"),
        CodeLine("own_split", 0, "split B, if it stands for several parts"),
        CodeLine("own_finish", 0, "place the rest towards that neighbor, now loose"),
    ),
    "Own bounds: a vertex is short": (
        CodeLine("own_aside", 0, "set loose vertices aside, again and again"),
        CodeLine("own_pieces", 0, "the theorem decides each piece that is tight"),
        CodeLine("own_greedy", 0, "in the others, place a vertex with the least room"),
        CodeLine("own_stuck", 1, "if it has none: give up"),
        CodeLine("own_back", 0, "put the loose vertices back, in reverse"),
        CodeLine("settle_own", 0, "after giving up: search all possibilities"),
    ),
    "Own bounds: Section 5.1": (
        CodeLine("own_crowded", 0, "while a vertex has more neighbors in its part than its bound + 1:"),
        CodeLine("own_move", 1, "move it to the end of a part where it has room"),
    ),
    "Own bounds: the checker": (
        CodeLine("own_parts", 0, "each vertex lies in exactly one part, which is open to it"),
        CodeLine(
            "own_order",
            0,
            "each part can be emptied by removing a vertex with at most its bound of neighbors left",
        ),
        CodeLine("own_shares", 0, "or else: each block is hard, and each vertex’s shares add up to its room"),
    ),
    "The idea": (
        CodeLine("idea", 0, "place the vertices one at a time"),
        CodeLine("idea_part", 0, "give each the first part that still has room for it"),
        CodeLine("idea_order", 0, "choose the order so that there always is one"),
    ),
    "Checker": (
        CodeLine("check_cover", 0, "each vertex lies in exactly one part"),
        CodeLine(
            "check_peel",
            0,
            "each part i can be emptied by removing, again and again, a vertex with at "
            "most pᵢ neighbors left in it",
        ),
    ),
}


@cache
def locate(line: str) -> tuple[str, int]:
    """Return the title of the listing and the index of the row for a step's line.

    That is either like "4.13", for line 13 of Algorithm 4, or a word that exactly one row has as its `lines`.
    """
    for title, rows in LISTINGS.items():
        for i, row in enumerate(rows):
            if _stands_for(title, row, line):
                return title, i
    raise KeyError(line)


def _stands_for(title: str, row: CodeLine, line: str) -> bool:
    algorithm, _, number = line.partition(".")
    first, _, last = row.lines.partition("–")
    if title == f"Algorithm {algorithm}" and first.isdigit():
        return int(first) <= int(number) <= int(last or first)
    return row.lines == line


BRANCHES = {
    "Algorithm 1": [("7–9", "7–9")],
    "Algorithm 3": [("6", "9"), ("10–11", "19–24")],
    "Algorithm 4": [
        ("4–5", "8–10"),
        ("12", "17–20"),
        ("14", "15–16"),
        ("22–23", "28–29"),
        ("31–32", "39–41"),
    ],
    "Algorithm 5": [
        ("obstacle", "obstacle"),
        ("below_bound", "below_bound"),
        ("2", "3–5"),
        ("6–7", "6–7"),
        ("even_cycle", "even_cycle"),
        ("8", "13"),
        ("12", "13"),
    ],
    "Own bounds": [
        ("own_blocks", "own_finish"),
        ("own_block", "own_finish"),
        ("own_outside", "own_cut"),
        ("own_two", "own_ran_out"),
        ("own_differ", "own_finish"),
    ],
}
"""The branches that a run may skip, each by the `lines` of its first and its last row."""


def folds(listing: str, visited: Collection[int]) -> list[tuple[int, int]]:
    """Return the stretches of rows to collapse, by first and last index: the branches that a run skipped."""
    index = {row.lines: i for i, row in enumerate(LISTINGS[listing])}
    skipped: set[int] = set()
    for first, last in BRANCHES.get(listing, ()):
        rows = set(range(index[first], index[last] + 1))
        if rows.isdisjoint(visited):
            skipped |= rows
    starts = [i for i in sorted(skipped) if i - 1 not in skipped]
    ends = [i for i in sorted(skipped) if i + 1 not in skipped]
    return list(zip(starts, ends, strict=True))
