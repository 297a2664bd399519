"""Pajek. networkx drops edges when vertex lines are missing, and knows neither lists nor several sections."""

import re

from ...graphs.wording import quoted
from ..draft import Draft
from ..lines import content_lines, split_words
from ..numbers import is_number, is_whole, parse_whole
from ..refusals import Broken, check_size

_EDGE_SECTIONS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")


def looks_like_pajek(start: str) -> bool:
    return bool(re.search(r"(?im)^\*\s*(vertices|network)\b", start))


def read_pajek(text: str) -> list[Draft]:
    drafts: list[Draft] = []
    section, row, first_side, in_network, total = "", 0, 0, True, 0
    for number, line in content_lines(text):
        if line.startswith("*"):
            section, *sizes = ("*" + line[1:].lstrip()).lower().split()
            row = 0
            if section == "*vertices" and in_network:
                n = parse_whole("".join(sizes[:1]), number)
                check_size(total := total + n, text.count("\n") - n - 100, number)
                drafts.append(Draft())
                drafts[-1].add_numbered_vertices(n, number)
                first_side = int(sizes[1]) if sizes[1:] and is_whole(sizes[1]) else 0
            elif section in _EDGE_SECTIONS and not drafts:
                raise Broken(number, "the edges come before “*Vertices n”")
            elif section not in _EDGE_SECTIONS:  # a project file also has partitions and vectors
                in_network, section = section == "*network", ""
        elif section == "*vertices":
            key, *label = split_words(line)
            if parse_whole(key, number) not in drafts[-1].index:
                raise Broken(number, f"there is no vertex {key} among the {len(drafts[-1].index):,} declared")
            drafts[-1].add_vertex(int(key), "".join(label[:1]))
            if len(label) > 2:
                drafts[-1].place(int(key), label[1], label[2])
        elif section == "*matrix":
            row += 1
            _add_matrix_row(drafts[-1], row, first_side, line, number)
        elif section:
            _add_edges(drafts[-1], section, line, number)
    return drafts


def _add_matrix_row(draft: Draft, row: int, first_side: int, line: str, number: int) -> None:
    for column, entry in enumerate(line.split(), first_side + 1):
        if not is_number(entry):
            raise Broken(number, f"expected a number, but found {quoted(entry)}")
        if re.search("[1-9]", entry):
            draft.add_declared_edge(row, column, number)


def _add_edges(draft: Draft, section: str, line: str, number: int) -> None:
    u, *others = split_words(line)
    if not section.endswith("list") and not (others := others[:1]):
        raise Broken(number, "an edge needs two vertices")
    for v in others:
        draft.add_declared_edge(parse_whole(u, number), parse_whole(v.removeprefix("-"), number), number)
    draft.directed |= section.startswith("*arcs")
