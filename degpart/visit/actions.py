"""Applies an action, which is a function from a visit to the next, and turns its error into a notice."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ..core.errors import DegpartError, InvalidInput
from ..memory.budget import holding_claims
from .value import Action, Visit

GRAPH_STAYS = "The current graph stays."


def apply_action(visit: Visit, action: Action) -> Visit:
    """Return the visit after the action. If the action raises, the visit only gains a notice."""
    try:
        with holding_claims():
            return action(replace(visit, notice=""))
    except DegpartError as error:
        return replace(visit, notice=str(error))


@contextmanager
def explaining_errors(what_failed: str, consequence: str = GRAPH_STAYS) -> Iterator[None]:
    """Put a sentence before and one after the message of any error that is raised within."""
    try:
        yield
    except DegpartError as error:
        raise InvalidInput(f"{what_failed} {error} {consequence}") from None
