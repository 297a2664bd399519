"""Splits a text into lines and words, and keeps track of line numbers, which count from 1."""

import re
from collections.abc import Iterator
from itertools import chain

COMMENT_MARKS = ("#", "%", "//")
TOP_LENGTH = 2000
"""Readers look at this many characters at the top of a text for a tool's header or a sign of markup."""
_CHUNK_LENGTH = 2**16
_MAX_FIRST_LINES = 300
# A word in double quotes, in single quotes, or bare: "a b", 'a b', and (0, 1) or ab.
_WORD = re.compile(r""""([^"]*)"|'([^']*)'(?!\S)|(\([^()]{0,80}\)(?!\S)|\S+)""")


def line_chunks(text: str) -> Iterator[str]:
    """Yield the text in runs of whole lines.

    `str.split` would copy all of a huge text before its first line could be refused.
    """
    start = 0
    while start < len(text):
        end = text.find("\n", start + _CHUNK_LENGTH)
        end = len(text) if end < 0 else end
        yield text[start:end]
        start = end + 1


def all_lines(text: str) -> Iterator[str]:
    return chain.from_iterable(chunk.split("\n") for chunk in line_chunks(text))


def content_lines(text: str, marks: tuple[str, ...] = COMMENT_MARKS) -> Iterator[tuple[int, str]]:
    """Yield the number and the trimmed text of each line that is neither blank nor a comment."""
    first = 1
    for chunk in line_chunks(text):
        for number, line in enumerate(chunk.rstrip().split("\n"), first):
            if (content := line.strip()) and not content.startswith(marks):
                yield number, content
        first += chunk.count("\n") + 1


def first_lines(text: str, size: int = 20_000) -> str:
    """Return about `size` characters from the top, without comments and blank lines, to tell a format by."""
    lines = []
    total = 0
    for _, line in content_lines(text):
        lines.append(line[:size])
        if (total := total + len(line)) > size or len(lines) == _MAX_FIRST_LINES:
            break
    return "\n".join(lines)


def split_words(line: str) -> list[str]:
    """Split at spaces, keeping "a b" and (0, 1) whole.

    A word that begins with # starts a comment. So do % and //, after the two words that may name vertices.
    """
    if not any(mark in line for mark in "\"'(#%/"):  # The common line has no quote, tuple or comment.
        return line.split()
    found: list[str] = []
    for double, single, bare in _WORD.findall(line):
        if bare.startswith(COMMENT_MARKS if len(found) > 1 else "#"):
            break
        found.append(double or single or bare)
    return found


def strip_quotes(cell: str) -> str:
    name = cell.strip()
    return name[1:-1] if len(name) > 1 and name[0] + name[-1] in ('""', "''", "“”", "‘’") else name


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def line_count(text: str) -> int:
    """Count the lines of the text, without the blank ones at its end."""
    end = text[-10_000:]  # Stripping the whole text would copy it.
    return text.count("\n") + 1 - end.count("\n", len(end.rstrip()))
