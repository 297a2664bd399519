"""The lines and tokens of a text, with their line numbers."""

import re
from collections.abc import Iterator
from itertools import chain

COMMENT_MARKS = ("#", "%", "//")
_CHUNK_LENGTH = 2**16
_WORD = re.compile(r""""([^"]*)"|'([^']*)'(?!\S)|(\([^()]{0,80}\)(?!\S)|\S+)""")


def line_chunks(text: str) -> Iterator[str]:
    """Whole lines, some at a time: `split` would copy a huge text before its first line could be refused."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _CHUNK_LENGTH)
        end = len(text) if end < 0 else end
        yield text[start:end]
        start = end + 1


def all_lines(text: str) -> Iterator[str]:
    return chain.from_iterable(chunk.split("\n") for chunk in line_chunks(text))


def content_lines(text: str, marks: tuple[str, ...] = COMMENT_MARKS) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments, trimmed."""
    first = 1
    for chunk in line_chunks(text):
        for number, line in enumerate(chunk.rstrip().split("\n"), first):
            if (content := line.strip()) and not content.startswith(marks):
                yield number, content
        first += chunk.count("\n") + 1


def first_lines(text: str, size: int = 20_000) -> str:
    """The first lines after any leading comments, which is enough to tell a format by."""
    lines, total = [], 0
    for _, line in content_lines(text):
        lines.append(line[:size])
        if (total := total + len(line)) > size or len(lines) == 300:
            break
    return "\n".join(lines)


def split_words(line: str) -> list[str]:
    """Split at spaces, keeping "a b" and (0, 1) whole. A # after a space starts a comment."""
    if not any(mark in line for mark in "\"'(#%/"):
        return line.split()
    found: list[str] = []
    for double, single, bare in _WORD.findall(line):
        if bare.startswith(COMMENT_MARKS if found[1:] else "#"):
            break
        found.append(double or single or bare)
    return found


def strip_quotes(cell: str) -> str:
    name = cell.strip()
    return name[1:-1] if len(name) > 1 and name[0] + name[-1] in ('""', "''", "“”", "‘’") else name


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def line_count(text: str) -> int:
    """Without the blank lines at the end."""
    end = text[-10_000:]
    return text.count("\n") + 1 - end.count("\n", len(end.rstrip()))
