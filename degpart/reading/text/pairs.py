"""Several edges on a line, without dashes or brackets: 0 1, 0 2, 1 2."""

import re

from ..lines import content_lines
from ..numbers import is_whole
from ..refusals import Broken, check_size, occurrences

_STYLES = (
    (r"(?<! ) *+[;,] *", r"[ \t]+"),
    (r"(?<! ) *+; *|[ \t]+", ","),
    (r"(?<! ) *+; *", r", *"),
    (r" {2,}|\t", " "),
)
"""What stands between two edges, and what between the ends of each."""


def pairs_on_lines(text: str, start: list[str]) -> list[tuple[int, list[str]]]:
    """Each edge with its line, or none if the text is not written this way."""
    lines = start[:-1] if len(text) > 20_000 and len(start) > 1 else start
    for between, within in _STYLES:
        pair = rf"[\w+-]++(?:{within})[\w+-]++"
        line_of_pairs = re.compile(rf"{pair}(?:(?:{between}){pair})*+[;,.]?")
        if not all(
            line_of_pairs.match(line) if line[2000:] else line_of_pairs.fullmatch(line) for line in lines
        ):
            continue
        sample = [re.findall(pair, line) for line in lines]
        is_terminated = (
            all(line[-1] in ",;" for line in lines[:-1] or lines) and max(map(len, sample), default=0) == 1
        )
        if is_terminated or _are_edges(sample, within):
            check_size(edges=occurrences(pair, text))
            rows: list[tuple[int, list[str]]] = []
            for number, line in content_lines(text):
                if not line_of_pairs.fullmatch(line):
                    raise Broken(number, "expected only pairs of vertices here, as on the other lines")
                rows += ((number, re.split(within, item)) for item in re.findall(pair, line))
            return rows
    return []


def _are_edges(lines: list[list[str]], within: str) -> bool:
    """A table's cells may be pairs too, such as full names. But they come back, and their halves seldom."""
    items = [item for line in lines for item in line]
    if len(items) == len(lines) or 10 * len(set(items)) < 9 * len(items):
        return False
    firsts, seconds = ({re.split(within, item)[side] for item in items} for side in (0, 1))
    if all(is_whole(end) or len(end) == 1 for end in firsts | seconds):
        return len(lines) == 1 or len({*map(len, lines)}) > 1 or len(lines[0]) > 2 or within != " "
    recur = len(lines) == 1 and len(firsts | seconds) < 2 * len(items)
    return max(map(len, lines)) > 2 and (recur or 3 * len(firsts & seconds) >= len(firsts))
