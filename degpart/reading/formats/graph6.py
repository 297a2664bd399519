"""Reads nauty's graph6 and sparse6, with one graph on each line.

A *code* holds six bits in each character from “?” to “~”: first the number of vertices, and then the *body*.
The body of graph6 is the upper triangle of the adjacency matrix. A code of sparse6 starts with “:”.
"""

import re
from collections.abc import Sequence

import networkx as nx
import numpy as np

from ...memory import budget
from ...wording import quoted
from ..draft import Draft, LazySequence
from ..lines import content_lines
from ..refusals import ReadError, check_size

_HEADER = re.compile(r"^>>(?:graph6|sparse6|digraph6)<<")
_CODE = re.compile(r"[:&;]?[?-~]+")  # C~, or :An with the prefix of another variant
_SELDOM_IN_WORDS = re.compile(r"[?@`^~{}\\]")
_ZERO = ord("?")
"""The character that stands for six zero bits."""
_MAX_TITLE_LINES = 11


def _codes_with_lines(text: str) -> list[tuple[int, str]]:
    """Return the number and the code of each line, after any titles, which have spaces."""
    lines = content_lines(text, ("#", "%", "//", ">A", ">Z"))  # nauty's tools report in such lines
    codes = [(number, code) for number, line in lines if (code := _HEADER.sub("", line))]
    first = next((i for i, (_, code) in enumerate(codes[: _MAX_TITLE_LINES + 1]) if " " not in code), 0)
    return codes[first:]


def _split_size(code: str) -> tuple[int, str]:
    """Split a code into the number of vertices and the body."""
    if code.startswith("~~"):
        start, end = 2, 8
    elif code.startswith("~"):
        start, end = 1, 4
    else:
        start, end = 0, 1
    n = 0
    for character in code[start:end].ljust(end - start, "?"):
        n = 64 * n + ord(character) - _ZERO
    return n, code[end:]


def _body_length(n: int) -> int:
    """Return the number of characters in the body of graph6 for n vertices."""
    return (n * (n - 1) // 2 + 5) // 6


def looks_like_graph6(start: str) -> bool:
    """Whether most of the first lines may be codes, and the first of them is no ordinary word."""
    if _HEADER.match(start):
        return True
    codes = [code for _, code in _codes_with_lines(start)]
    are_mostly_codes = 2 * sum(bool(_CODE.fullmatch(code)) for code in codes) > len(codes)
    if not are_mostly_codes or not _CODE.fullmatch(first := codes[0]):
        return False
    is_no_word = bool(_SELDOM_IN_WORDS.search(first)) and not first.startswith("\\begin{")
    return first[0] in ":&~" or _is_valid_graph6(first) or is_no_word


def _is_valid_graph6(code: str) -> bool:
    """Whether the body has the right length, and zeros in the bits that fill up its last character."""
    n, body = _split_size(code)
    padding_bits = -(n * (n - 1) // 2) % 6
    has_zero_padding = not body or (ord(body[-1]) - _ZERO) % 2**padding_bits == 0
    return len(body) == _body_length(n) and has_zero_padding


def decode(code: str, line: int | None = None) -> Draft:
    """Read one code of graph6 or sparse6. `line` is named in a refusal."""
    if not _CODE.fullmatch(code):
        stray = re.search(r"[^?-~]", code.removeprefix(":"))
        raise ReadError(
            line, f"graph6 has no character {quoted(stray[0])}" if stray else "the graph6 code is empty"
        )
    if code[0] in "&;":
        raise ReadError(
            line, "digraph6 and incremental sparse6 are not read; convert with nauty's underlyingg or copyg"
        )
    n, body = _split_size(code.removeprefix(":"))
    check_size(vertices=n, line=line)
    edges = _sparse_edges(code, n, line) if code[0] == ":" else _dense_edges(body, n, line)
    draft = Draft()
    draft.add_numbered_vertices(n, line, first=0)
    for u, v in edges:
        draft.add_edge(u, v)
    return draft


def _dense_edges(body: str, n: int, line: int | None) -> list[tuple[int, int]]:
    """Return the edges in the body of a graph6 code.

    networkx visits all n² pairs in Python, which takes minutes for a file within the limits.
    """
    if len(body) != (length := _body_length(n)):
        raise ReadError(
            line, f"graph6 for {n:,} vertices has {length:,} characters after the size, not {len(body):,}"
        )
    sixes = np.frombuffer(body.encode(), np.uint8) - _ZERO
    check_size(edges=int(np.bitwise_count(sixes).sum()), line=line)
    used = np.flatnonzero(sixes)
    rows, bits = np.nonzero(np.unpackbits(sixes[used, None], axis=1)[:, 2:])
    pairs = 6 * used[rows] + bits
    pairs = pairs[pairs < n * (n - 1) // 2]
    # The bit of the edge uv, with u < v, has the number v(v − 1)/2 + u.
    v = ((1 + np.sqrt(8 * pairs + 1)) // 2).astype(int)
    return list(zip((pairs - v * (v - 1) // 2).tolist(), v.tolist(), strict=True))


def _sparse_edges(code: str, n: int, line: int | None) -> list[tuple[int, int]]:
    bits_per_entry = 1 + max(1, (n - 1).bit_length())
    check_size(edges=6 * len(code) // bits_per_entry - n, line=line)  # Up to n entries are no edges.
    budget.claim("networkx", 600 * n + 900 * (6 * len(code) // bits_per_entry))
    try:
        return list(nx.from_sparse6_bytes(code.encode()).edges())  # type: ignore[call-overload]  # it takes bytes
    except (nx.NetworkXError, IndexError, ValueError):
        raise ReadError(line, "the sparse6 code is cut short") from None


def read_graph6(text: str) -> Sequence[Draft]:
    codes = _codes_with_lines(text)
    return LazySequence(len(codes), lambda i: decode(codes[i][1], codes[i][0]))
