"""Linear time: a measurement as a question, and the page's actions."""

import time
from dataclasses import dataclass
from itertools import islice

from ..explore.cost.scaling import FEWEST_SIZES, Measurement, measurements
from .jobs import Progress, is_answered
from .value import Press, Visit, changed

FIRST_LOOK_SECONDS = 3


@dataclass(frozen=True)
class Measure:
    """The question how the work grows on one family of graphs."""

    family: str
    press: Press | None
    """None for a first look, at small sizes only."""

    def answer(self, progress: Progress) -> list[Measurement]:
        budget, sizes = (self.press.budget, None) if self.press else (FIRST_LOOK_SECONDS, FEWEST_SIZES + 1)
        start, found = time.monotonic(), []
        progress.report(0, "Building the first graph…")
        for measurement in islice(measurements(self.family, budget), sizes):
            found.append(measurement)
            progress.report((time.monotonic() - start) / budget, f"Measured n + m = {measurement.size:,}")
        return found


def _presses(visit: Visit) -> tuple[Press, ...]:
    return visit.linear_time.measured.get(visit.linear_time.family, ())


def current_measure(visit: Visit) -> Measure:
    return Measure(visit.linear_time.family, next(reversed(_presses(visit)), None))


def measure(visit: Visit) -> Visit:
    family = visit.linear_time.family
    finished = [press for press in _presses(visit) if is_answered(Measure(family, press))]
    return _with_presses(visit, (*finished[-1:], Press(visit.linear_time.budget, time.time())))


def cancel_the_measure(visit: Visit) -> Visit:
    return _with_presses(visit, _presses(visit)[:-1])


def _with_presses(visit: Visit, presses: tuple[Press, ...]) -> Visit:
    return changed(visit, f"linear_time.measured.{visit.linear_time.family}", presses)
