"""A cursor over the rows of a text, which can look ahead.

A *gap* is a row without entries that stands for the many rows that a sample leaves out.
"""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from sys import maxsize

from .rows import TextRow


class RowCursor:
    def __init__(self, rows: Iterable[TextRow]) -> None:
        self._unread = iter(rows)
        self._buffer: list[TextRow] = []
        """The rows that `peek` has read and `take` has not yet yielded."""
        self.hidden_rows = 0
        """The number of rows taken so far that lie in a gap."""

    def peek(self, limit: int) -> list[TextRow]:
        """Return up to `limit` of the next rows that have entries, without consuming them."""
        buffer_size = 3 * limit + 20  # This leaves room for blank rows between them.
        self._buffer += islice(self._unread, max(0, buffer_size - len(self._buffer)))
        while not any(row.cells for row in self._buffer) and (more := list(islice(self._unread, 1000))):
            self._buffer = [row for row in self._buffer if not row.is_blank] + more
        return list(islice((row for row in self._buffer if row.cells), limit))

    def take(self, number: int = maxsize) -> Iterator[TextRow]:
        """Consume and yield `number` rows, and any blank rows among them. A gap counts for all its rows."""
        if number <= 0:
            return
        buffered = iter(self._buffer)
        for row in chain(buffered, self._unread):
            if row.span > 1 and not row.cells:
                self.hidden_rows += min(row.span, number)
                if row.span > number + 1:  # The rest of the gap is left for the next call.
                    buffered = iter([TextRow(row.line + number, [], row.span - number), *buffered])
                    row = row._replace(span=number)
            yield row
            if row.cells or row.span > 1:
                number -= row.span
            if number <= 0:
                break
        self._buffer = list(buffered)
