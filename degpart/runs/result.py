"""What came of a run, together with any exact search: the parts or the obstacle, and the proof's choices."""

from collections.abc import Iterable
from typing import NamedTuple

from ..core import events as ev
from ..core.errors import NoPartition, Unsolved
from ..core.graph import Vertex
from ..core.partition import Partition
from ..exact.decision import Settled
from .run import Run


class Choices(NamedTuple):
    """The vertices that the proof chose in one component.

    v is the root. Only a regular component has an end-block H, and if that is the quasi-clique it has no z
    and X.
    """

    v: Vertex
    H: ev.Vertices = ()
    z: Vertex | None = None
    X: ev.Vertices = ()


class RunResult(NamedTuple):
    run: Run
    outcome: Partition | Unsolved
    settled: Settled | None = None
    """What an exact search has found, if the run got stuck."""

    @property
    def partition(self) -> Partition | None:
        """The algorithm's partition, or else the search's, which has no cases. None if neither has one."""
        if isinstance(self.outcome, Partition):
            return self.outcome
        parts = self.settled.decision.parts if self.settled else None
        return None if parts is None else Partition(parts, cases=())

    @property
    def parts(self) -> tuple[ev.Vertices, ...] | None:
        return self.partition.parts if self.partition else None

    def partition_or_error(self) -> Partition:
        """Return the partition, or raise the algorithm's reason why it has none."""
        if self.partition:
            return self.partition
        assert isinstance(self.outcome, Unsolved)
        raise self.outcome

    @property
    def obstacle(self) -> frozenset[Vertex] | None:
        if isinstance(self.outcome, NoPartition):
            return frozenset(self.outcome.component)
        return self.settled.decision.obstacle if self.settled else None

    @property
    def cases(self) -> tuple[str, ...]:
        """The case of each component, or a single case for the whole graph if the run did not get through."""
        if isinstance(self.outcome, Partition):
            return self.outcome.cases
        return ("obstacle" if self.obstacle else "below_bound",)

    @property
    def choices(self) -> list[Choices]:
        """The choices in each component, those with an end-block first.

        The list is empty unless the run was traced.
        """
        found = _choices_in(self.outcome.events) if isinstance(self.outcome, Partition) else []
        return sorted(found, key=lambda choices: not choices.H)


def _choices_in(events: Iterable[ev.Event]) -> list[Choices]:
    found: list[Choices] = []
    branch = ""
    blocks = tuple[ev.Vertices, ...]()
    for event in events:
        match event:
            case ev.ComponentChecked():
                branch = event.branch
            case ev.RootChosen() if branch == "non_regular":
                found.append(Choices(event.root))
            case ev.BlocksFound():
                blocks = event.blocks
            case ev.EndBlockChosen():
                found.append(Choices(event.v, blocks[event.block]))
            case ev.SpecialNeighborhood():
                found[-1] = found[-1]._replace(z=event.z, X=event.X)
    return found
