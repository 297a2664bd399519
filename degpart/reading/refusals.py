"""How a text is refused: with its line and the cause, and past a limit before much is allocated."""

import re
from array import array
from collections.abc import Iterable, Sequence
from itertools import chain, islice

import numpy as np

from ..core.errors import InvalidInput
from ..graphs.limits import MAX_EDGES, MAX_VERTICES
from ..graphs.wording import quoted
from .lines import line_chunks

MAX_DEPTH = 100


class Broken(InvalidInput):
    recipe = ""
    """For a typed text: the written recipe that came closest."""

    def __init__(self, line: int | None, cause: str) -> None:
        super().__init__(f"Line {line}: {cause}." if line else f"{cause[0].upper()}{cause[1:]}.")
        self.line, self.cause = line, cause

    def __reduce__(self) -> tuple[type, tuple[int | None, str], dict[str, object]]:
        return Broken, (self.line, self.cause), vars(self)


def row_error(line: int, content: str, cause: str) -> Broken:
    """For a text that no reader accounts for."""
    form = "A form that works is one edge on each line, such as “Ada,Bo” or “1 2”"
    return Broken(line, f"{quoted(content)} {cause}. {form}")


def check_size(vertices: int = 0, edges: int = 0, line: int | None = None) -> None:
    if vertices > MAX_VERTICES:
        raise Broken(line, f"the graph has more than {MAX_VERTICES:,} vertices, which is the limit")
    if edges > MAX_EDGES:
        raise Broken(line, f"the file lists more than {MAX_EDGES:,} edges, which is the limit")


def check_depth(depth: int, line: int | None) -> None:
    if depth > MAX_DEPTH:
        raise Broken(line, f"the nesting is deeper than {MAX_DEPTH} levels, which is the limit")


def count_matches(pattern: str, text: str, ignore: int = 0) -> int:
    """How often the pattern occurs. The count stops just past the limits, so that a refusal is quick."""
    return sum(1 for _ in islice(re.finditer(pattern, text), ignore, ignore + MAX_EDGES + 100))


def check_name_count(pattern: str, text: str, spare: int = 0) -> None:
    """Count the different names that the pattern's groups find, in a tenth of the time that parsing takes."""
    if len(text) > 2 * MAX_VERTICES:
        found = filter(None, (re.findall(pattern, chunk) for chunk in line_chunks(text)))
        check_distinct_count((chain(*some) if isinstance(some[0], tuple) else some for some in found), spare)


def check_distinct_count(batches: Iterable[Iterable[str]], spare: int = 0) -> None:
    """Sorting the hashes of a million names is quicker than a set, and can only count too few."""
    hashes = array("q")
    cleared = due = MAX_VERTICES + spare
    for batch in batches:
        hashes.extend(map(hash, batch))
        if len(hashes) > due:
            _check_hash_count(hashes, spare)
            cleared, due = len(hashes), 3 * len(hashes) // 2
    if len(hashes) > cleared:
        _check_hash_count(hashes, spare)


def _check_hash_count(hashes: Sequence[int], spare: int) -> None:
    check_size(vertices=1 + int(np.count_nonzero(np.diff(np.sort(hashes)))) - spare)
