"""The lines and tokens of a text, with their line numbers."""

import re
from collections.abc import Iterator

COMMENT_MARKS = ("#", "%", "//")
_CHUNK = 1 << 16
_WORD = re.compile(r""""([^"]*)"|'([^']*)'(?!\S)|(\([^()]{0,80}\)(?!\S)|\S+)""")


def all_lines(text: str) -> Iterator[str]:
    """A piece at a time: `split` would copy a huge text before the first line could be refused."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _CHUNK)
        end = len(text) if end < 0 else end
        yield from text[start:end].split("\n")
        start = end + 1


def content_lines(text: str, marks: tuple[str, ...] = COMMENT_MARKS) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments, trimmed."""
    for number, line in enumerate(all_lines(text), 1):
        if (content := line.strip()) and not content.startswith(marks):
            yield number, content


def opening(text: str, size: int = 20_000) -> str:
    """The first lines after any leading comments, which is enough to tell a format by."""
    lines, total = [], 0
    for _, line in content_lines(text):
        lines.append(line[:size])
        if (total := total + len(line)) > size or len(lines) == 300:
            break
    return "\n".join(lines)


def words(line: str) -> list[str]:
    """Split at spaces, keeping "a b" and (0, 1) whole. A # after a space starts a comment."""
    if not any(mark in line for mark in "\"'(#"):
        return line.split()
    found = []
    for double, single, bare in _WORD.findall(line):
        if bare.startswith("#"):
            break
        found.append(double or single or bare)
    return found


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1
