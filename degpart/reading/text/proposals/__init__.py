"""Proposes the recipes by which a typed text might be read, and rates each by convention.

By *convention* each row is an edge, its first two entries are the ends, a name is all that stands between two
separators, and no row is thrown away. Each file proposes one group of departures, and names their reasons.
"""

from enum import IntEnum
from typing import NamedTuple

from ..recipe import Recipe

FEW_ROWS = 6
"""This many rows may count up, or agree with a count, by chance."""


class Plausibility(IntEnum):
    """How good the reasons for a recipe are. Higher is better."""

    NO_GRAPH = 1
    """What the recipe reads has a sign of some other kind of text."""
    UNEXPLAINED = 2
    """The recipe departs from convention for no reason, so it may be offered but is not taken."""
    HINTED = 3
    """Something hints at the departure, so that a person would hesitate."""
    SOUND = 4
    """The recipe follows convention, or departs from it for a reason."""
    DICTATED = 5
    """The text asks for the recipe, so convention has no say."""

    @property
    def may_be_taken(self) -> bool:
        return self >= Plausibility.HINTED


class Proposal(NamedTuple):
    recipe: Recipe
    layout: Plausibility = Plausibility.SOUND
    """The plausibility of the recipe's shape and columns."""
    preamble: Plausibility = Plausibility.SOUND
    """The plausibility of what the recipe does with the first rows."""
