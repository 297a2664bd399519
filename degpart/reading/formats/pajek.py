"""Reads Pajek, whose sections start with lines such as “*Vertices 3” and “*Edges”.

networkx drops edges when vertex lines are missing, and knows neither lists nor several sections.
"""

import re

from ...wording import quoted
from ..draft import Draft
from ..lines import content_lines, split_words
from ..numbers import is_number, is_whole, parse_whole
from ..refusals import ReadError, check_size

_EDGE_SECTIONS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")


def looks_like_pajek(start: str) -> bool:
    return bool(re.search(r"(?im)^\*\s*(vertices|network)\b", start))


def read_pajek(text: str) -> list[Draft]:
    reader = _PajekReader(text.count("\n"))
    for number, line in content_lines(text):
        if line.startswith("*"):
            reader.start_section(line, number)
        else:
            reader.read_row(line, number)
    return reader.drafts


class _PajekReader:
    """Builds one draft for each network, from the lines of a file in their order."""

    def __init__(self, line_count: int) -> None:
        self.line_count = line_count
        self.drafts: list[Draft] = []
        self.section = ""
        """The keyword of the current section, or "" if its rows are to be skipped."""
        self.in_network = True
        """False among the partitions and vectors of a project file, which have “*Vertices” lines too."""
        self.matrix_row = 0
        self.first_side = 0
        """The number of vertices on the first side of a two-mode network. A matrix's columns follow them."""
        self.total_vertices = 0

    def start_section(self, line: str, number: int) -> None:
        self.section, *sizes = ("*" + line[1:].lstrip()).lower().split()
        self.matrix_row = 0
        if self.section == "*vertices" and self.in_network:
            self._start_network(sizes, number)
        elif self.section not in _EDGE_SECTIONS:
            self.in_network = self.section == "*network"
            self.section = ""
        elif not self.drafts:
            raise ReadError(number, "the edges come before “*Vertices n”")

    def _start_network(self, sizes: list[str], number: int) -> None:
        n = parse_whole(sizes[0] if sizes else "", number)
        self.total_vertices += n
        # Apart from the vertices and some headings, each line is taken to hold an edge.
        check_size(self.total_vertices, self.line_count - n - 100, number)
        self.drafts.append(Draft())
        self.drafts[-1].add_numbered_vertices(n, number)
        self.first_side = int(sizes[1]) if len(sizes) > 1 and is_whole(sizes[1]) else 0

    def read_row(self, line: str, number: int) -> None:
        if self.section == "*vertices":
            _describe_vertex(self.drafts[-1], line, number)
        elif self.section == "*matrix":
            self.matrix_row += 1
            _add_matrix_row(self.drafts[-1], self.matrix_row, self.first_side, line, number)
        elif self.section:
            _add_edges(self.drafts[-1], self.section, line, number)


def _describe_vertex(draft: Draft, line: str, number: int) -> None:
    """Take the label and the position from a line such as `1 "Ada" 0.2 0.5`."""
    key, *fields = split_words(line)
    if parse_whole(key, number) not in draft.index:
        raise ReadError(number, f"there is no vertex {key} among the {len(draft.index):,} declared")
    draft.add_vertex(int(key), fields[0] if fields else "")
    if len(fields) > 2:
        draft.place(int(key), fields[1], fields[2])


def _add_matrix_row(draft: Draft, row: int, first_side: int, line: str, number: int) -> None:
    for column, entry in enumerate(line.split(), first_side + 1):
        if not is_number(entry):
            raise ReadError(number, f"expected a number, but found {quoted(entry)}")
        if re.search("[1-9]", entry):  # It is not zero, however the number is written.
            draft.add_declared_edge(row, column, number)


def _add_edges(draft: Draft, section: str, line: str, number: int) -> None:
    u, *others = split_words(line)
    if not section.endswith("list"):
        if not others:
            raise ReadError(number, "an edge needs two vertices")
        others = others[:1]  # A weight and other attributes may follow.
    for v in others:
        draft.add_declared_edge(parse_whole(u, number), parse_whole(v.removeprefix("-"), number), number)
    draft.directed |= section.startswith("*arcs")
