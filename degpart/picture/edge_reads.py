"""Shows how often the algorithm has read an edge: by a band that darkens, and by the number."""

from functools import lru_cache
from typing import NamedTuple

from .primitives import CURVE, LINE_UNIT, OFF_MIDDLE, RADIUS, Disc, Line, Path, Shapes, Text, offset

DARKEST_AT = 16
"""The number of reads at which the band is darkest. The paper's algorithm seldom gets there."""


class EdgeReads(NamedTuple):
    reads: int = 0
    has_paid: bool = False
    """Whether the time for passing over a full part was charged to this edge (Lemma 7)."""

    def band(self) -> Shapes:
        """Return the band that lies under the edge."""
        return _band(min(self.reads, DARKEST_AT)) if self.reads else ()

    def number(self) -> Shapes:
        """Return the number that lies on the edge, in a ring if the edge has paid."""
        return _number(self) if self.reads else ()


@lru_cache(maxsize=DARKEST_AT)
def _band(reads: int) -> Shapes:
    opacity = round(0.08 + 0.72 * reads / DARKEST_AT, 2)
    return (Path(CURVE, line=Line("reads", 9 * LINE_UNIT), opacity=opacity, curved=True),)


@lru_cache(maxsize=256)
def _number(edge: EdgeReads) -> Shapes:
    at = offset(anchor=OFF_MIDDLE)
    number = Text(at, str(edge.reads), 0.82 * RADIUS, halo=True)
    ring = Disc(at, 0.6 * RADIUS, "paper", Line("good", 2.6 * LINE_UNIT))
    return (ring, number._replace(halo=False)) if edge.has_paid else (number,)
