"""How often an edge has been read, as paint: a band that darkens, and the number on it."""

from functools import lru_cache
from typing import NamedTuple

from .primitives import CURVE, LINE_UNIT, OFF_MIDDLE, RADIUS, Disc, Line, Path, Shapes, Text, offset

DARKEST_AT = 16
"""Reads. The paper's algorithm seldom gets there."""


class EdgeReads(NamedTuple):
    reads: int = 0
    has_paid: bool = False
    """For a full part that a vertex passed over (Lemma 7)."""

    def band(self) -> Shapes:
        """It lies under the edge."""
        return _band(min(self.reads, DARKEST_AT)) if self.reads else ()

    def number(self) -> Shapes:
        """It lies on the edge, and is left out where it would be too small to read."""
        return _number(self) if self.reads else ()


@lru_cache(maxsize=DARKEST_AT)
def _band(reads: int) -> Shapes:
    return (
        Path(
            CURVE,
            line=Line("reads", 9 * LINE_UNIT),
            opacity=round(0.08 + 0.72 * reads / DARKEST_AT, 2),
            curved=True,
        ),
    )


@lru_cache(maxsize=256)
def _number(wear: EdgeReads) -> Shapes:
    at = offset(anchor=OFF_MIDDLE)
    number = Text(at, str(wear.reads), 0.82 * RADIUS, halo=True)
    coin = Disc(at, 0.6 * RADIUS, "paper", Line("good", 2.6 * LINE_UNIT))
    return (coin, number._replace(halo=False)) if wear.has_paid else (number,)
