"""What the editor shows of the current run: its picture, and the words below it."""

import json
from dataclasses import replace
from typing import Any

from ..core.errors import InvalidInput, Unsolved
from ..core.partition import Partition
from ..exact.decision import Settled
from ..explore.editing import wording
from ..explore.result_picture import legend_of, paint
from ..explore.run_result import RunResult
from ..player.editor_payload import builder_as_drawn, editor_payload
from ..runs.run import Run
from ..story.storyboard import LegendRow
from ..story.text import p_text, replace_names, shorter_spans
from .cache import derived
from .drawing import NOTHING, as_drawing, as_graph
from .settling import bare, findings_on

TOO_LARGE = (
    "The current graph is too large to draw. The Walkthrough has it, and a click here starts a new one."
)


@derived
def answer_for(run: Run, settled: Settled | None, before: Run | None) -> str:
    """The JSON of `Answer` in player/editor/answers.js. `before` is the run before the last edit."""
    picture = builder_as_drawn(as_graph(as_drawing(run.graph)) if run.animated else NOTHING)
    words: dict[str, Any] = {"headline": "No result.", "reason": "", "change": "", "legend": []}
    try:
        finding = _checked_finding(run, settled)
        paint(picture, finding)
        words |= _words_for(finding, _earlier_finding(before))
    except InvalidInput as error:
        words["reason"] = str(error)
    return json.dumps(words | {"picture": editor_payload(picture)}, separators=(",", ":"))


def _checked_finding(run: Run, settled: Settled | None) -> RunResult:
    if not run.animated:
        raise InvalidInput(TOO_LARGE)
    finding = RunResult(run, _traced(replace(run, graph=bare(run.graph))), settled)
    if finding.parts and (problems := run.verdict(Partition(finding.parts, ())).problems):
        raise InvalidInput(f"The checker rejects the parts. {problems[0].message}")
    return finding


@derived
def _traced(run: Run) -> Partition | Unsolved:
    return run.outcome(trace=True)


def _earlier_finding(before: Run | None) -> RunResult | None:
    try:
        return _checked_finding(before, findings_on(before.graph).get(before.p)) if before else None
    except InvalidInput:
        return None


def _words_for(finding: RunResult, before: RunResult | None) -> dict[str, Any]:
    spans = shorter_spans(finding.run.graph) | (shorter_spans(before.run.graph) if before else {})
    verified = [LegendRow("", "", "", "✓ verified", tone="good")] if finding.parts else []
    words = {
        "headline": wording.headline(finding),
        "reason": replace_names(wording.reason(finding), spans),
        "change": replace_names(wording.change(before, finding), spans) if before else "",
        "legend": [row._asdict() for row in (*legend_of(finding), *verified) if finding.cases],
    }
    if isinstance(finding.outcome, Unsolved) and not finding.parts:
        p = finding.outcome.working_p
        return words | {"workingP": {"label": f"Try p = {p_text(p)}", "p": p}}
    return words
