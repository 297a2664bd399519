"""DIMACS (p edge, e u v) and PACE (p tw, u v)."""

import re

from ...graphs.wording import quoted
from ..draft import Draft
from ..lines import content_lines
from ..numbers import is_whole, parse_whole
from ..refusals import Broken, check_size

_PROBLEM = re.compile(r"(?im)^p\s+(?:[a-z][\w-]*\s+)?\d++\s+\d++(?!(?:[ \t]+\d+){2})")


def looks_like_dimacs(start: str) -> bool:
    lines = start.split("\n")
    only_comments = len(lines) > 20 and all(line[:2].strip() == "c" for line in lines)
    return only_comments or bool(
        _PROBLEM.search(start) or re.fullmatch(r"(c\b.*\n)*(e\s+\d+\s+\d+\n?){2,}", start)
    )


def read_dimacs(text: str) -> list[Draft]:
    check_size(edges=text.count("\ne "))
    draft, declared, number = Draft(), None, 0
    for number, line in content_lines(text):
        kind, *fields = line.split(maxsplit=8)
        kind = kind.lower()
        if kind == "p" and _PROBLEM.match(line):
            if declared is not None:
                raise Broken(number, "this is a second “p” line; a DIMACS file holds one graph")
            if fields[0] in ("cnf", "wcnf", "hs"):
                raise Broken(
                    number, f"{quoted('p ' + fields[0])} starts a formula or a hypergraph, not a graph"
                )
            *sides, declared = (
                int(field) for field in fields[: 4 if fields[0] == "ocr" else 3] if is_whole(field)
            )
            check_size(sum(sides), declared, number)
            draft.add_numbered_vertices(sum(sides), number)
        elif kind in ("e", "a") or is_whole(kind):
            ends = [kind, *fields] if is_whole(kind) else fields
            if declared is None:
                raise Broken(number, "an edge comes before the line “p edge n m” that gives the size")
            if len(ends) < 2:
                raise Broken(number, "an edge needs two vertices")
            draft.add_declared_edge(parse_whole(ends[0], number), parse_whole(ends[1], number), number)
            draft.directed |= kind == "a"
        elif declared is not None and kind[0] != "c" and kind not in ("n", "v", "d", "x"):
            raise Broken(number, f"expected an edge such as “e 1 2”, but found {quoted(line)}")
    if declared is None:
        raise Broken(number, "the line “p edge n m” is missing")
    _compare_the_counts(draft, declared, number)
    return [draft]


def _compare_the_counts(draft: Draft, declared: int, last_line: int) -> None:
    if declared == 2 * draft.listed_count > 0:
        draft.guesses.append(
            "The “p” line declares twice the edges listed, and was taken to count both directions."
        )
    elif declared not in (draft.listed_count, draft.simple_edge_count()):
        if draft.listed_count < declared:
            raise Broken(
                last_line,
                f"the file ends after {draft.listed_count:,} of the {declared:,} edges "
                "that its “p” line declares",
            )
        draft.notes.append(f"the “p” line declares only {declared:,} edges")
