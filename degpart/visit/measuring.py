"""The Linear time page's actions, and its task of measuring the algorithm on graphs of doubling size."""

import time
from dataclasses import dataclass
from itertools import islice

from ..explore.cost.scaling import Measurement, measurements
from .jobs import Progress, is_finished
from .value import MeasureRequest, Visit, with_field

FIRST_LOOK_SECONDS, FIRST_LOOK_SIZES = 3, 5


@dataclass(frozen=True)
class MeasureTask:
    """The task of measuring reads and time on one family of graphs."""

    family: str
    request: MeasureRequest | None
    """The visitor's request, or None for the automatic first look at small sizes."""

    def compute(self, progress: Progress) -> list[Measurement]:
        budget, sizes = (
            (self.request.budget, None) if self.request else (FIRST_LOOK_SECONDS, FIRST_LOOK_SIZES)
        )
        start = time.monotonic()
        found = []
        progress.report(0, "Building the first graph…")
        for measurement in islice(measurements(self.family, budget), sizes):
            found.append(measurement)
            progress.report((time.monotonic() - start) / budget, f"Measured n + m = {measurement.size:,}")
        return found


def _requests(visit: Visit) -> tuple[MeasureRequest, ...]:
    return visit.linear_time.measured.get(visit.linear_time.family, ())


def current_measure(visit: Visit) -> MeasureTask:
    return MeasureTask(visit.linear_time.family, next(reversed(_requests(visit)), None))


def measure(visit: Visit) -> Visit:
    """Request a new measurement, and keep the last finished one for Cancel to return to."""
    family = visit.linear_time.family
    finished = [request for request in _requests(visit) if is_finished(MeasureTask(family, request))]
    return _with_requests(visit, (*finished[-1:], MeasureRequest(visit.linear_time.budget, time.time())))


def cancel_the_measure(visit: Visit) -> Visit:
    return _with_requests(visit, _requests(visit)[:-1])


def _with_requests(visit: Visit, requests: tuple[MeasureRequest, ...]) -> Visit:
    return with_field(visit, f"linear_time.measured.{visit.linear_time.family}", requests)
