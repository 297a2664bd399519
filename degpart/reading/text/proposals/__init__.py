"""The recipes that a text allows, each with the verdict of the second judge, convention.

By convention each row is an edge, its first two entries are the ends, a name is all that stands between two
separators, and no row is thrown away. Each file proposes one group of departures, and names their reasons.
"""

from enum import IntEnum
from typing import NamedTuple

from ..recipe import Recipe

FEW_ROWS = 6
"""So few rows may count up, or agree with a count, by chance."""


class Plausibility(IntEnum):
    DICTATED = -1
    """The text asks for the recipe, so convention has no say."""
    SOUND = 0
    """The recipe follows convention, or departs from it for a reason."""
    HINTED = 1
    """Something hints at its departure, so that a person would hesitate."""
    UNEXPLAINED = 2
    NO_GRAPH = 3
    """What it reads has a sign of some other text."""


class Proposal(NamedTuple):
    recipe: Recipe
    layout: Plausibility = Plausibility.SOUND
    """The standing of its shape and its columns."""
    top: Plausibility = Plausibility.SOUND
    """The standing of what it does with the first rows."""
