"""The text of one graph without its *wrapping*: the prompts, banners and markup that stood around it."""

import re
from dataclasses import dataclass, field

from ..draft import Draft
from ..lines import TOP_LENGTH, line_at
from ..refusals import ReadError, check_size

_SNAP_COUNTS = re.compile(r"(?m)^# *Nodes: \d+ Edges: (\d{1,12})")
# KONECT's “% asym”, SNAP's “# Directed graph”, or an entry “Directed” as in Gephi's tables
_SAYS_DIRECTED = re.compile(r"(?i)^(% *asym|# *directed)|[,;\t]directed\b")


@dataclass
class UnwrappedText:
    """One graph's text without its wrapping, and what the wrapping declared."""

    text: str = ""
    skipped: list[int] = field(default_factory=list)
    """The numbers of the lines that were blanked."""
    vertices: list[str] = field(default_factory=list)
    """The vertices that the wrapping listed."""
    counts: dict[str, tuple[int, int]] = field(default_factory=dict)
    """The declared “n”, “m”, and “listed” for a sparse matrix's entries, each as its value and its line."""
    first_vertex: int = 1
    """The number from which the program that wrote the text counts its vertices."""
    notes: list[str] = field(default_factory=list)

    def skip_match(self, match: re.Match[str]) -> str:
        """Note a piece of wrapping and the counts in its named groups. Return blank lines to replace it."""
        self.skipped.append(line := line_at(match.string, match.start()))
        self.counts |= {name: (int(n[:20]), line) for name, n in match.groupdict().items() if n}
        if "n" in self.counts:
            check_size(vertices=self.counts["n"][0], line=line)
        return "\n" * match[0].count("\n")

    def apply_to(self, draft: Draft) -> Draft:
        """Add the wrapping's vertices and notes to the draft, and refuse a draft that it contradicts."""
        draft.add_missing_vertices(self.vertices)
        self._check_counts(draft)
        draft.note_skipped_lines(self.skipped, "a title or banner")
        draft.notes += self.notes
        start = self.text[:TOP_LENGTH]
        if (comment := _SNAP_COUNTS.search(start)) and draft.listed_count < (m := int(comment[1])):
            draft.guesses.append(f"A comment declares {m:,} edges. The file may be cut short.")
        draft.directed |= bool(_SAYS_DIRECTED.search(start))
        return draft

    def _check_counts(self, draft: Draft) -> None:
        if "n" in self.counts:
            n, line = self.counts["n"]
            if draft.lacks_rows:
                raise ReadError(line, "not all these vertices have a row; the text may be cut short")
            draft.expect_vertices(n, line, first=self.first_vertex)
        if "m" in self.counts:
            draft.expect_edges(*self.counts["m"])
        if "listed" in self.counts:
            draft.expect_edges(*self.counts["listed"])
            draft.expect_both_directions()
