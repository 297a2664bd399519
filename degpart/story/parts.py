"""The parts as captions, legends and pictures present them."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ..picture.palette import UNSPLIT, part_color, part_name, part_shape
from ..picture.typography import subscript
from .storyboard import LegendRow
from .text import P_A, P_B, describe_bound


class Part(NamedTuple):
    """A part as captions and pictures present it.

    Algorithm 3 calls its parts A and B, the others A₁, A₂, …
    """

    color_index: int
    bound: int
    """The part must stay `bound`-degenerate."""
    name: str
    bound_name: str

    @staticmethod
    def of(index: int, bound: int) -> Part:
        return Part(index, bound, part_name(index), subscript("p", index + 1))

    def row(self, text: str = "") -> LegendRow:
        """Return the part's row of the legend. Its text is by default the bound and what that means."""
        text = text or f"{self.bound_name} = {self.bound}: {describe_bound(self.bound)}"
        return LegendRow(self.name, part_color(self.color_index), part_shape(self.color_index), text)

    def row_for(self, neighbors: int) -> LegendRow:
        """Return a row that says whether the part has room for a vertex with so many neighbors in it."""
        return _row_for(self, neighbors)


@lru_cache(maxsize=1024)
def _row_for(part: Part, neighbors: int) -> LegendRow:
    fits = neighbors <= part.bound
    verdict = f"{neighbors} ≤ {part.bound} ✓ room" if fits else f"{neighbors} > {part.bound} ✗ full"
    return part.row(verdict)._replace(filled=neighbors, tone="good" if fits else "alert")


def parts_a_and_b(a: int, p_a: int, p_b: int, s: int) -> dict[int, Part]:
    """Return Algorithm 3's two parts by index. A is part `a` of s parts, and B stands for all the others."""
    b = 1 - a
    return {a: Part(a, p_a, "A", P_A), b: Part(b if s == 2 else UNSPLIT, p_b, "B", P_B)}
