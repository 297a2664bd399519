"""The lines that programs and people put above or below a graph, and what they declare about it."""

import re
from dataclasses import dataclass, field

from ...graphs.wording import quoted
from ..draft import Draft
from ..lines import content_lines, line_at, split_words, strip_quotes
from ..refusals import Broken, check_size

_VERTICES, _EDGES = "(?:number of )?(?:vertices|nodes)", "(?:number of )?edges"
_M = rf"(?:m|\|E\||{_EDGES}) *[:=] *(?P<m>\d+)"
_BANNERS = [
    re.compile(rf"(?im)^[ \t]*+(?:{pattern})[ \t]*+$")
    for pattern in (
        r"Graph \d+(?:, order (?P<n>\d+)\.(?:\n(?P=n) (?P<m>\d+))?|:)",  # nauty, GENREG
        r"Taillenweite: \d+(?s:.*)",  # GENREG goes on with the automorphisms
        r"IGRAPH (?:\w+ )?[UD][\w-]{3} (?P<n>\d+) (?P<m>\d+) --.*",
        r"\+ (?:attr:.*(?:\n\| .*)*|edges.*:)",
        r"<.* sparse (?:array|matrix) of .*|Coords\s+Values",  # SciPy
        r"with (?P<listed>\d+) stored elements and shape \((?P<n>\d+), \d+\)>",
        r"\[\d+ rows x \d+ columns\]|(?:<(?:chr|int|dbl|fct)> *)+",  # pandas, R
        r"\d+ ?[×x] ?\d+ .*(?:matrix|array|table).*|\w+ =(?=\n\n)",  # R, Julia, MATLAB
        r"DL[\s,]+n ?= ?(?P<n>\d+)[\s,]+format ?= ?edgelist1[\s,]+(?:labels embedded:?\s+)?data:",  # UCINET
        r"@(?:start|end)uml",
        r"(?-i:import [\w.]+ as \w+|import (?:networkx|numpy|igraph)|from [\w.]+ import .+|library\(\w+\))",
        rf"(?:\w*graph (?:with|on) )?(?P<n>\d+) {_VERTICES}(?:(?:,| and) (?P<m>\d+) edges)?\.?",
        rf"(?:(?:n|\|V\|) *=|{_VERTICES} *[:=]) *(?P<n>\d+)(?:[,; ]+{_M})?;?",
        rf"(?!m *:){_M};?",
        r"[\[*]?(?:vertices|nodes|edges|arcs)\]?:?|(?:connections|links|roads|borders|cities):",
        r"(?:edge list|edges|adjacency (?:list|matrix))(?: representation)?(?: \(\w+\)| of .*)?:?",
    )
]
_FROM_ZERO = re.compile(r", order \d|IGRAPH [UD]|stored elements")
_VERTEX_SECTION = re.compile(
    r"(?im)^[ *]*+(?:vertices|nodes|node data)[:, ]*+\n((?:.*\n)*?)[ *]*+(?:edges|links|tie data)[:, ]*+$"
)
_VERTEX_LIST = re.compile(
    r"(?im)^ *+(?:V(?:\(\w\))? *:?=|(?:vertices|nodes) *[:=]) *+[{\[]?([^\n{}\[\]()=]+)[}\]]?[,;.]? *$"
)


@dataclass
class UnwrappedText:
    """One graph's text without its wrapping, and what the wrapping declared."""

    text: str = ""
    skipped: list[int] = field(default_factory=list)
    vertices: list[str] = field(default_factory=list)
    counts: dict[str, tuple[int, int]] = field(default_factory=dict)
    """n, m or the entries listed, each with its line."""
    first_vertex: int = 1
    notes: list[str] = field(default_factory=list)

    def skip_match(self, found: re.Match[str]) -> str:
        """Note the lines, and the counts in them. What is returned stands in their place."""
        self.skipped.append(line := line_at(found.string, found.start()))
        self.counts |= {name: (int(n[:20]), line) for name, n in found.groupdict().items() if n}
        check_size(self.counts.get("n", (0,))[0], line=line)
        return "\n" * found[0].count("\n")

    def apply_to(self, draft: Draft) -> Draft:
        """Add the vertices that only the wrapping has, and refuse a reading that it contradicts."""
        draft.add_missing_vertices(self.vertices)
        if "n" in self.counts:
            if draft.lacks_rows:
                raise Broken(
                    self.counts["n"][1], "not all these vertices have a row; the text may be cut short"
                )
            draft.expect_vertices(*self.counts["n"], first=self.first_vertex)
        if "m" in self.counts:
            draft.expect_edges(*self.counts["m"])
        if "listed" in self.counts:
            draft.expect_edges(*self.counts["listed"])
            draft.expect_both_directions()
        draft.note_skipped_lines(self.skipped, "a title or banner")
        draft.notes += self.notes
        start = self.text[:2000]
        if (snap := re.search(r"(?m)^# *Nodes: \d+ Edges: (\d{1,12})", start)) and draft.listed_count < int(
            snap[1]
        ):
            draft.guesses.append(f"A comment declares {int(snap[1]):,} edges. The file may be cut short.")
        draft.directed |= bool(re.search(r"(?i)^(% *asym|# *directed)|[,;\t]directed\b", start))
        return draft


def is_list_with_equals(start: str) -> bool:
    """Whether the lines are “a = b, c”, one for each vertex, rather than assignments."""
    heads = re.findall(r"(?m)^([\w -]+?) ?= ", start)
    are_neighbors = 2 * sum(start.count(head) > 1 for head in heads) > len(heads)
    return (
        len(set(heads)) == len(heads) > 3 and are_neighbors and not re.search(r"(?im)^g = \w{2,}\(\D", start)
    )


def without_banners(text: str, unwrapped: UnwrappedText) -> str:
    ends = text if len(text) < 6000 else text[:3000] + "…" + text[-3000:]
    if is_list_with_equals(text[:3000]):
        return text
    unwrapped.first_vertex = 0 if _FROM_ZERO.search(ends) else 1
    text = _without_vertices(text, ends, unwrapped)
    for banner in _BANNERS:
        if banner.search(ends):
            text = banner.sub(unwrapped.skip_match, text, count=20)
    return text


def _without_vertices(text: str, ends: str, unwrapped: UnwrappedText) -> str:
    """A list of the vertices, on one line or under a heading, above that of the edges."""
    if not re.search(r"(?im)^[ *]*+(V\b|vertices|node)", ends):
        return text
    if section := _VERTEX_SECTION.search(text, 0, 200_000):
        rows = [line for _, line in content_lines(section[1])]
        if rows[1:] and re.search(r"\S\W+[\d.]+\W+[\d.]+\W*$", rows[0]):
            return text  # with their positions, which a recipe keeps
        if rows and re.match(r"(?i)(id|name|label|node)\b", rows[0]):
            unwrapped.vertices = [
                strip_quotes(re.split(r"[,;\t]", (split_words(row) or [row])[0])[0]) for row in rows[1:]
            ]
        else:
            unwrapped.vertices = (
                _names(rows[0], 0) if len(rows) == 1 else [row.lstrip("-*• ") for row in rows]
            )
        return text[: section.start()] + "\n" * section[0].count("\n") + text[section.end() :]
    if (listed := _VERTEX_LIST.search(text, 0, 200_000)) and re.search(r"(?im)^ *+(E\b|edges)", text):
        if listed[1].strip().isdigit() and "{" not in listed[0]:
            return text  # their number
        unwrapped.vertices = _names(listed[1], line_at(text, listed.start()))
        return text[: listed.start()] + text[listed.end() :]
    return text


def _names(listed: str, line: int) -> list[str]:
    if not re.search(r"\.\.|…", listed):
        return [strip_quotes(name) for name in listed.split("," if "," in listed else None) if name.strip()]
    if not (
        span := re.fullmatch(r"\s*([^\W\d]*)(\d{1,9})\b[\w\s,]*(?:\.{2,}|…)[\s,]*\1(\d{1,9})\s*", listed)
    ):
        raise Broken(line, f"{quoted(listed)} leaves vertices out; list them all, or only the edges")
    check_size(int(span[3]) - int(span[2]), line=line)
    return [f"{span[1]}{i}" for i in range(int(span[2]), int(span[3]) + 1)]
