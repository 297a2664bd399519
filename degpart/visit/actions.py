"""Applying an action to a visit. A refused action changes nothing but the notice."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ..core.errors import DegpartError, InvalidInput
from .value import Action, Visit

GRAPH_STAYS = "The current graph stays."


def apply_action(visit: Visit, action: Action) -> Visit:
    try:
        return action(replace(visit, notice=""))
    except DegpartError as error:
        return replace(visit, notice=str(error))


@contextmanager
def explaining_errors(lead: str, tail: str = GRAPH_STAYS) -> Iterator[None]:
    """Put what failed before the cause of an error, and what that means after it."""
    try:
        yield
    except DegpartError as error:
        raise InvalidInput(f"{lead} {error} {tail}") from None
