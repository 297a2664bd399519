"""The picture beside All p."""

from dataclasses import replace

import pytest

from degpart import verify
from degpart.exact.clock import Clock
from degpart.exact.decision import settle
from degpart.explore.result_picture import result_storyboard
from degpart.runs.run import Run


def looks_of(example, p, is_settled=False):
    run = replace(Run.of_example(example), p=p)
    settled = settle(run.graph.adjacency, p, Clock(60)) if is_settled else None
    (step,) = result_storyboard(run, run.outcome(), settled).steps
    return run, {run.graph.names[i]: style for i, style in step.frame.vertices}, step.what


@pytest.mark.parametrize(("example", "p", "is_settled"), [("cube", (0, 1), False), ("karate", (1, 2), True)])
def test_the_colors_are_a_partition(example, p, is_settled):
    run, styles, _ = looks_of(example, p, is_settled)
    assert verify(run.graph.G, p, [[v for v in styles if styles[v].part == part] for part in ("A₁", "A₂")]).ok


@pytest.mark.parametrize(("example", "p", "size"), [("complete", (1, 1), 5), ("karate", (0, 0), 3)])
def test_an_obstacle_is_ringed_and_the_rest_faded(example, p, size):
    run, styles, what = looks_of(example, p, is_settled=example == "karate")
    ringed = [v for v in styles if styles[v].ring]
    assert run.graph.G.subgraph(ringed).number_of_edges() == size * (size - 1) // 2
    assert sum(style.dim for style in styles.values()) == len(run.graph.names) - size
    assert f"these {size} vertices" in what


def test_a_stuck_run_is_shown_as_not_settled():
    assert looks_of("karate", (0, 0))[1:] == ({}, "not settled yet.")
