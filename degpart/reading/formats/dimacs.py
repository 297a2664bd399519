"""Reads DIMACS (“p edge n m”, then “e u v”) and PACE (“p tw n m”, then “u v”)."""

import re

from ...wording import quoted
from ..draft import Draft
from ..lines import content_lines
from ..numbers import is_whole, parse_whole
from ..refusals import ReadError, check_size

# The line that gives the size: “p edge 3 2” or “p 3 2”, with at most one further number.
_PROBLEM = re.compile(r"(?im)^p\s+(?:[a-z][\w-]*\s+)?\d++\s+\d++(?!(?:[ \t]+\d+){2})")
_ONLY_COMMENTS_AND_EDGES = re.compile(r"(c\b.*\n)*(e\s+\d+\s+\d+\n?){2,}")
_MANY_COMMENTS = 20
"""If the start holds more lines than this and all are “c” comments, the “p” line may come after it."""
_IGNORED_KINDS = ("n", "v", "d", "x")
"""The first letters of the lines that describe vertices or set parameters."""


def looks_like_dimacs(start: str) -> bool:
    lines = start.split("\n")
    only_comments = len(lines) > _MANY_COMMENTS and all(line[:2].strip() == "c" for line in lines)
    return only_comments or bool(_PROBLEM.search(start) or _ONLY_COMMENTS_AND_EDGES.fullmatch(start))


def read_dimacs(text: str) -> list[Draft]:
    check_size(edges=text.count("\ne "))
    draft = Draft()
    declared_edges = None
    number = 0
    for number, line in content_lines(text):
        kind, *fields = line.split(maxsplit=8)
        kind = kind.lower()
        if kind == "p" and _PROBLEM.match(line):
            if declared_edges is not None:
                raise ReadError(number, "this is a second “p” line; a DIMACS file holds one graph")
            declared_edges = _read_problem_line(draft, fields, number)
        elif declared_edges is not None:
            _read_line_below_problem(draft, kind, fields, line, number)
        elif kind in ("e", "a") or is_whole(kind):
            raise ReadError(number, "an edge comes before the line “p edge n m” that gives the size")
    if declared_edges is None:
        raise ReadError(number, "the line “p edge n m” is missing")
    _compare_the_counts(draft, declared_edges, number)
    return [draft]


def _read_problem_line(draft: Draft, fields: list[str], number: int) -> int:
    """Add the vertices that the fields after “p” declare, and return the declared number of edges."""
    if fields[0] in ("cnf", "wcnf", "hs"):
        raise ReadError(number, f"{quoted('p ' + fields[0])} starts a formula or a hypergraph, not a graph")
    has_two_sides = fields[0] == "ocr"  # PACE writes “p ocr n0 n1 m” for a bipartite graph.
    *sides, m = (int(field) for field in fields[: 4 if has_two_sides else 3] if is_whole(field))
    check_size(sum(sides), m, number)
    draft.add_numbered_vertices(sum(sides), number)
    return m


def _read_line_below_problem(draft: Draft, kind: str, fields: list[str], line: str, number: int) -> None:
    """Add the line's edge or arc, pass over a comment, or refuse the line. `kind` is its first word."""
    if kind in ("e", "a") or is_whole(kind):
        ends = [kind, *fields] if is_whole(kind) else fields
        if len(ends) < 2:
            raise ReadError(number, "an edge needs two vertices")
        draft.add_declared_edge(parse_whole(ends[0], number), parse_whole(ends[1], number), number)
        draft.directed |= kind == "a"
    elif kind[0] != "c" and kind not in _IGNORED_KINDS:
        raise ReadError(number, f"expected an edge such as “e 1 2”, but found {quoted(line)}")


def _compare_the_counts(draft: Draft, declared: int, last_line: int) -> None:
    """Refuse a file with fewer edges than it declares, and report any other difference."""
    if declared == 2 * draft.listed_count > 0:
        draft.guesses.append(
            "The “p” line declares twice the edges listed, and was taken to count both directions."
        )
    elif declared not in (draft.listed_count, draft.simple_edge_count()):
        if draft.listed_count < declared:
            raise ReadError(
                last_line,
                f"the file ends after {draft.listed_count:,} of the {declared:,} edges "
                "that its “p” line declares",
            )
        draft.notes.append(f"the “p” line declares only {declared:,} edges")
