"""graph6 and sparse6, one graph a line."""

import re
from collections.abc import Sequence

import networkx as nx
import numpy as np

from ...graphs.wording import quoted
from ..draft import Draft, LazySequence
from ..lines import content_lines
from ..refusals import Broken, check_size

_HEADER = re.compile(r"^>>(?:graph6|sparse6|digraph6)<<")
_CODE = re.compile(r"[:&;]?[?-~]+")


def _codes_with_lines(text: str) -> list[tuple[int, str]]:
    lines = content_lines(text, ("#", "%", "//", ">A", ">Z"))  # nauty's tools report in such lines
    codes = [(number, code) for number, line in lines if (code := _HEADER.sub("", line))]
    first = next((i for i, (_, code) in enumerate(codes[:12]) if " " not in code), 0)  # after any titles
    return codes[first:]


def _split_size(code: str) -> tuple[int, str]:
    """The number of vertices, and the rest of the code."""
    marks = 2 if code.startswith("~~") else int(code.startswith("~"))
    end = (1, 4, 8)[marks]
    n = 0
    for character in code[marks:end].ljust(end - marks, "?"):
        n = 64 * n + ord(character) - 63
    return n, code[end:]


def _body_length(n: int) -> int:
    return (n * (n - 1) // 2 + 5) // 6


def looks_like_graph6(start: str) -> bool:
    codes = [code for _, code in _codes_with_lines(start)]
    if _HEADER.match(start):
        return True
    if (
        not codes
        or not _CODE.fullmatch(codes[0])
        or 2 * sum(map(bool, map(_CODE.fullmatch, codes))) <= len(codes)
    ):
        return False
    n, rest = _split_size(codes[0])
    is_padded = not rest or (ord(rest[-1]) - 63) % 2 ** (-(n * (n - 1) // 2) % 6) == 0
    return (
        codes[0][0] in ":&~"
        or (len(rest) == _body_length(n) and is_padded)
        or bool(re.search(r"[?@`^~{}\\]", codes[0]) and not codes[0].startswith("\\begin{"))
    )


def decode(code: str, line: int | None = None) -> Draft:
    if not _CODE.fullmatch(code):
        stray = re.search(r"[^?-~]", code.removeprefix(":"))
        raise Broken(
            line, f"graph6 has no character {quoted(stray[0])}" if stray else "the graph6 code is empty"
        )
    if code[0] in "&;":
        raise Broken(
            line, "digraph6 and incremental sparse6 are not read; convert with nauty's underlyingg or copyg"
        )
    n, rest = _split_size(code.removeprefix(":"))
    check_size(vertices=n, line=line)
    edges = _sparse_edges(code, n, line) if code[0] == ":" else _dense_edges(rest, n, line)
    draft = Draft()
    draft.add_numbered_vertices(n, line, first=0)
    for u, v in edges:
        draft.add_edge(u, v)
    return draft


def _dense_edges(rest: str, n: int, line: int | None) -> list[tuple[int, int]]:
    """networkx visits all n² pairs in Python, which takes minutes for a file within the limits."""
    if len(rest) != _body_length(n):
        raise Broken(
            line,
            f"graph6 for {n:,} vertices has {_body_length(n):,} characters after the size, not {len(rest):,}",
        )
    sixes = np.frombuffer(rest.encode(), np.uint8) - 63
    check_size(edges=int(np.bitwise_count(sixes).sum()), line=line)
    used = np.flatnonzero(sixes)
    rows, bits = np.nonzero(np.unpackbits(sixes[used, None], axis=1)[:, 2:])
    pairs = 6 * used[rows] + bits
    pairs = pairs[pairs < n * (n - 1) // 2]
    v = ((1 + np.sqrt(8 * pairs + 1)) // 2).astype(int)
    return list(zip((pairs - v * (v - 1) // 2).tolist(), v.tolist(), strict=True))


def _sparse_edges(code: str, n: int, line: int | None) -> list[tuple[int, int]]:
    check_size(edges=6 * len(code) // (1 + max(1, (n - 1).bit_length())) - n, line=line)
    try:
        return list(nx.from_sparse6_bytes(code.encode()).edges())  # type: ignore[call-overload]  # it takes bytes
    except (nx.NetworkXError, IndexError, ValueError):
        raise Broken(line, "the sparse6 code is cut short") from None


def read_graph6(text: str) -> Sequence[Draft]:
    codes = _codes_with_lines(text)
    return LazySequence(len(codes), lambda i: decode(codes[i][1], codes[i][0]))
