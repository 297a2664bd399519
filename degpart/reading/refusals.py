"""The error that refuses a file, and the checks that raise it at a limit before much is allocated."""

import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

import numpy as np

from ..core.errors import InvalidInput
from ..graphs.limits import MAX_EDGES, MAX_VERTICES, THE_LIMIT, claim_memory_for_graph
from ..wording import quoted
from .lines import line_chunks

MAX_DEPTH = 100
TOO_DEEP = f"the nesting is deeper than {MAX_DEPTH} levels, which is the limit"


class ReadError(InvalidInput):
    """The refusal of a file, with its cause and, if known, its line."""

    recipe = ""
    """The written form of the recipe that came closest to reading a typed text."""

    def __init__(self, line: int | None, cause: str) -> None:
        super().__init__(f"Line {line}: {cause}." if line else f"{cause[0].upper()}{cause[1:]}.")
        self.line = line
        self.cause = cause

    def __reduce__(self) -> tuple[type, tuple[int | None, str], dict[str, object]]:
        return ReadError, (self.line, self.cause), vars(self)


def row_error(line: int, content: str, cause: str) -> ReadError:
    """Return the refusal of a row of typed text, which quotes the row and suggests a form that works."""
    form = "A form that works is one edge on each line, such as “Ada,Bo” or “1 2”"
    return ReadError(line, f"{quoted(content)} {cause}. {form}")


def check_size(vertices: int = 0, edges: int = 0, line: int | None = None) -> None:
    if vertices > MAX_VERTICES:
        raise ReadError(line, f"the graph has more than {MAX_VERTICES:,} vertices, which is {THE_LIMIT}")
    if edges > MAX_EDGES:
        raise ReadError(line, f"the file lists more than {MAX_EDGES:,} edges, which is {THE_LIMIT}")
    claim_memory_for_graph(vertices, edges)


def check_depth(depth: int, line: int | None) -> None:
    if depth > MAX_DEPTH:
        raise ReadError(line, TOO_DEEP)


def count_matches(pattern: str, text: str, ignore: int = 0) -> int:
    """Count the matches of the pattern after the first `ignore`.

    The count stops just past the limit on edges, so that a refusal is quick.
    """
    return sum(1 for _ in islice(re.finditer(pattern, text), ignore, ignore + MAX_EDGES + 100))


def check_name_count(pattern: str, text: str, spare: int = 0) -> None:
    """Refuse a text in which the pattern's groups find more different names than a graph may have vertices.

    This takes a tenth of the time of parsing. Up to `spare` of the names may be no vertices.
    """
    if len(text) > 2 * MAX_VERTICES:
        check_distinct_count(_names_by_chunk(pattern, text), spare)


def _names_by_chunk(pattern: str, text: str) -> Iterator[Iterable[str]]:
    for chunk in line_chunks(text):
        if matches := re.findall(pattern, chunk):
            has_several_groups = isinstance(matches[0], tuple)
            yield chain(*matches) if has_several_groups else matches


def check_distinct_count(batches: Iterable[Iterable[str]], spare: int = 0) -> None:
    """Refuse if the batches hold more different names than the limit on vertices plus `spare`.

    Sorting the hashes of a million names is quicker than a set, and can only count too few.
    """
    hashes = array("q")
    checked = next_check = MAX_VERTICES + spare
    for batch in batches:
        hashes.extend(map(hash, batch))
        if len(hashes) > next_check:
            _check_hash_count(hashes, spare)
            checked = len(hashes)
            next_check = 3 * len(hashes) // 2
    if len(hashes) > checked:
        _check_hash_count(hashes, spare)


def _check_hash_count(hashes: Sequence[int], spare: int) -> None:
    distinct = 1 + int(np.count_nonzero(np.diff(np.sort(hashes))))
    check_size(vertices=distinct - spare)
