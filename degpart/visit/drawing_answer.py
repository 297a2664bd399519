"""What the Draw page's editor shows of the current run: its picture, and the words below it."""

import json
from dataclasses import replace
from typing import Any

from ..core.errors import InvalidInput, Unsolved
from ..core.partition import Partition
from ..exact.decision import Settled
from ..explore.editing import wording
from ..explore.result_picture import draw_result, legend_of
from ..player.editor_payload import builder_as_drawn, editor_payload
from ..runs.result import RunResult
from ..runs.run import Run
from ..story.storyboard import LegendRow
from ..story.text import p_text, replace_names, shorter_spans
from .cache import derived
from .drawing import EMPTY_DRAWING, as_drawing, as_graph
from .settling import findings_on, structure_of

TOO_LARGE = (
    "The current graph is too large to draw. The Walkthrough has it, and a click here starts a new one."
)


@derived
def answer_for(run: Run, settled: Settled | None, before: Run | None) -> str:
    """Return the JSON of `Answer` in player/editor/latest-answer.js. `before` is the previous run."""
    picture = builder_as_drawn(as_graph(as_drawing(run.graph)) if run.animated else EMPTY_DRAWING)
    words: dict[str, Any] = {"headline": "No result.", "reason": "", "change": "", "legend": []}
    try:
        result = _verified_result(run, settled)
        draw_result(picture, result)
        words |= _words_for(result, _earlier_result(before) if before != run else None)
    except InvalidInput as error:
        words["reason"] = str(error)
    return json.dumps(words | {"picture": editor_payload(picture)}, separators=(",", ":"))


def _verified_result(run: Run, settled: Settled | None) -> RunResult:
    """Return the run's result, or raise `InvalidInput` if it cannot be shown or the checker rejects it."""
    if not run.animated:
        raise InvalidInput(TOO_LARGE)
    result = RunResult(run, _traced(replace(run, graph=structure_of(run.graph))), settled)
    if result.partition and (problems := run.verdict(result.partition).problems):
        raise InvalidInput(f"The checker rejects the parts. {problems[0].message}")
    return result


@derived
def _traced(run: Run) -> Partition | Unsolved:
    return run.outcome(trace=True)


def _earlier_result(before: Run | None) -> RunResult | None:
    try:
        return _verified_result(before, findings_on(before.graph).get(before.p)) if before else None
    except InvalidInput:
        return None


def _words_for(result: RunResult, before: RunResult | None) -> dict[str, Any]:
    spans = shorter_spans(result.run.graph) | (shorter_spans(before.run.graph) if before else {})
    verified = [LegendRow("", "", "", "✓ verified", tone="good")] if result.parts else []
    words = {
        "headline": wording.headline(result),
        "reason": replace_names(wording.reason(result), spans),
        "change": replace_names(wording.change(before, result), spans) if before else "",
        "legend": [row._asdict() for row in (*legend_of(result), *verified) if result.cases],
    }
    if isinstance(result.outcome, Unsolved) and not result.parts:
        p = result.outcome.working_p
        return words | {"workingP": {"label": f"Try p = {p_text(p)}", "p": p}}
    return words
