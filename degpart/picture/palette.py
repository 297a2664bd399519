"""The colors and shapes that the player, the SVG and the TikZ picture share.

A vertex's fill shows its part and nothing else. Each part also has a shape. Violet marks a step's subject.
"""

import math

from ..graphs.named import Point
from ..variable.events import B
from .typography import subscript

UNSPLIT = B
"""The number under which a set B, of either algorithm, is colored while it stands for several parts."""

# Okabe and Ito's colors, which stay apart under the common kinds of color blindness.
_PART_COLORS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#d8c800")
_PARTS = {f"part{i}": color for i, color in enumerate(_PART_COLORS)}

PALETTES = {
    "light": _PARTS
    | {
        "paper": "#ffffff",
        "panel": "#f4f4f8",
        "ink": "#1c1e26",
        "muted": "#585d6e",
        "edge": "#6b7183",
        "between": "#969cad",
        "added": "#2a9d9f",
        "faded": "#bfc4d0",
        "faint": "#d3d6de",
        "focus": "#6d28d9",
        "alert": "#c01c28",
        "good": "#17703b",
        "tint": "#eceef3",
        "glow": "#ece3fd",
        "reads": "#6b4a1e",
        "unsplit": "#aab0bf",
        "complete": "#6d28d9",
        "complete-tint": "#ece3fd",
        "odd-cycle": "#c01c28",
        "odd-cycle-tint": "#fde4e4",
        "one-part": "#6b4a1e",
        "one-part-tint": "#f3ead6",
        "on-part": "#000000",
        "on-part0": "#ffffff",
    },
    "dark": _PARTS
    | {
        "part0": "#3f9fe6",
        "part4": "#a9dcf7",
        "paper": "#0e1117",
        "panel": "#1a1e28",
        "ink": "#f1f2f6",
        "muted": "#aab0c0",
        "edge": "#969db0",
        "between": "#697187",
        "added": "#3fb6b8",
        "faded": "#474e61",
        "faint": "#363c4b",
        "focus": "#bea2ff",
        "alert": "#ff8a8a",
        "good": "#6fdc9a",
        "tint": "#1f2430",
        "glow": "#30255a",
        "reads": "#c9a878",
        "unsplit": "#9299ab",
        "complete": "#bea2ff",
        "complete-tint": "#30255a",
        "odd-cycle": "#ff8a8a",
        "odd-cycle-tint": "#47202a",
        "one-part": "#c9a878",
        "one-part-tint": "#352d1e",
        "on-part": "#000000",
        "on-part0": "#000000",
    },
}


def _polygon(corners: int, radius: float, turn: float = 0) -> list[Point]:
    """Return the corners of a regular polygon, rotated by `turn` times the angle between two corners."""
    angles = (math.tau * (i + turn) / corners for i in range(corners))
    return [(round(radius * math.sin(a), 3), round(-radius * math.cos(a), 3)) for a in angles]


OUTLINES = {
    "circle": [],
    "square": _polygon(4, 1.27, 0.5),
    "hexagon": _polygon(6, 1.13, 0.5),
    "triangle": _polygon(3, 1.4),
    "pentagon": _polygon(5, 1.17),
    "wedge": _polygon(3, 1.4, 0.5),
    "diamond": _polygon(4, 1.35),
}
"""The corners of each shape, for a vertex of radius 1. The diamond is for cut vertices."""
MAX_OUTLINE_RADIUS = 1.4
"""The greatest distance, in vertex radii, of a shape's corner from its center."""

_PART_SHAPES = ("circle", "square", "hexagon", "triangle", "pentagon", "wedge")


def part_color(part: int) -> str:
    return "unsplit" if part == UNSPLIT else f"part{part % len(_PART_COLORS)}"


def part_ink(part: int) -> str:
    """Return the color of a text on the part's color."""
    return "on-part0" if part_color(part) == "part0" else "on-part"


def part_shape(part: int) -> str:
    return "pentagon" if part == UNSPLIT else _PART_SHAPES[part % len(_PART_SHAPES)]


def part_name(part: int) -> str:
    return "B" if part == UNSPLIT else subscript("A", part + 1)
