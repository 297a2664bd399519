"""The graphs that are built for each case."""

import pytest

from degpart.explore.cases import LEAVES, SIZES
from degpart.runs.result import RunResult

from ..support import outcomes


@pytest.mark.parametrize(("name", "delta"), [(name, d) for name, leaf in LEAVES.items() for d in leaf.deltas])
def test_each_leaf_builds_its_case_at_every_size(name, delta):
    runs = [LEAVES[name].run(delta, size) for size in range(len(SIZES))]
    for run in runs:
        assert run.graph.delta == delta
        assert set(RunResult(run, run.outcome()).cases) == {name}
        assert set(outcomes(run)) <= {name, "NoPartition" if name == "obstacle" else "NoGuarantee"}
    assert len(runs[0].graph.names) < len(runs[1].graph.names) < len(runs[2].graph.names)
