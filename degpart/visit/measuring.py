"""Linear time: a measurement as a question, and the page's actions."""

import time
from dataclasses import dataclass
from itertools import islice

from ..explore.cost.scaling import FEWEST_SIZES, Measurement, measurements
from .jobs import Progress
from .value import Visit, changed

FIRST_LOOK_SECONDS = 3


@dataclass(frozen=True)
class Measure:
    """The question how the work grows on one family of graphs."""

    family: str
    budgets: tuple[int, ...]
    """The budget of each press of Measure, of which the last counts. Before any, only small sizes are run."""

    def answer(self, progress: Progress) -> list[Measurement]:
        budget, start, found = (FIRST_LOOK_SECONDS, *self.budgets)[-1], time.monotonic(), []
        progress.report(0, "Building the first graph…")
        for measurement in islice(
            measurements(self.family, budget), None if self.budgets else FEWEST_SIZES + 1
        ):
            found.append(measurement)
            progress.report((time.monotonic() - start) / budget, f"Measured n + m = {measurement.size:,}")
        return found


def current_measure(visit: Visit) -> Measure:
    family = visit.linear_time.family
    return Measure(family, visit.linear_time.measured.get(family, ()))


def measure(visit: Visit) -> Visit:
    return _with_budgets(visit, (*current_measure(visit).budgets, visit.linear_time.budget))


def cancel_the_measure(visit: Visit) -> Visit:
    """Return to the measurement before."""
    return _with_budgets(visit, current_measure(visit).budgets[:-1])


def _with_budgets(visit: Visit, budgets: tuple[int, ...]) -> Visit:
    return changed(visit, f"linear_time.measured.{visit.linear_time.family}", budgets)
