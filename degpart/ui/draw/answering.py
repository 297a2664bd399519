"""The editor asks about its drawing after every edit. The answer goes out first, and slow work follows it."""

import json
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import streamlit as st

from ...core.check import check, running_budgets
from ...core.errors import InvalidInput, NoGuarantee, Unsolved
from ...core.partition import Partition
from ...exact.clock import Clock
from ...exact.decision import settle
from ...explore.case_names import CASE_NAMES
from ...explore.editing import wording
from ...explore.editing.switches import route_to
from ...explore.finding import Finding
from ...explore.result_scene import legend_of, paint
from ...graphs.named import NamedGraph
from ...graphs.regular import made_regular
from ...player.editor_payload import board_for, picture_on
from ...runs.choosing_p import parts_for
from ...runs.run import Run
from ...story.storyboard import PartRow
from ...story.text import p_text, respelled, shorter_spans
from ..session import state
from .drawings import Drawing, as_drawing, as_drawn, as_graph, run_on

SETTLING_SECONDS, LEADING_SECONDS = 1, 3
NOTHING = NamedGraph("", (), (), ())


class Question(NamedTuple):
    serial: str
    drawing: Drawing
    wish: str = ""
    """The case to be led to, or "regular", or "tidy"."""


@dataclass(frozen=True)
class Reply:
    question: Question
    run: Run
    finding: Finding | None = None
    refusal: str = ""
    before: Finding | None = None
    """For the last graph or p that was another."""
    granted: dict[str, Any] = field(default_factory=dict)
    """What came of the wish."""


def reply_to(question: Question) -> Reply:
    earlier: Reply | None = st.session_state.get("reply")
    reply = _found(question, earlier)
    if earlier and earlier.question.serial == question.serial:
        reply = replace(reply, granted=earlier.granted)
    st.session_state.reply = reply
    return reply


def _found(question: Question, earlier: Reply | None) -> Reply:
    run = replace(state.visit().run, graph=NOTHING)
    try:
        run = run_on(as_graph(question.drawing), question.drawing["origin"])
        if earlier and earlier.finding and _unplaced(earlier.run) == _unplaced(run):
            return Reply(question, run, earlier.finding._replace(run=run), before=earlier.before)
        finding = Finding(run, run.outcome(trace=True))
    except InvalidInput as error:
        return Reply(question, run, refusal=str(error))
    is_edit = earlier and earlier.question.drawing["origin"] == question.drawing["origin"]
    return Reply(question, run, finding, before=earlier.finding if earlier and is_edit else None)


def _unplaced(run: Run) -> Run:
    return replace(run, graph=replace(run.graph, positions=None))


def follow_up(reply: Reply) -> bool:
    """Do one piece of slow work, if any is left. The editor goes on meanwhile, and a new edit ends it."""
    finding, run = reply.finding, reply.run
    if reply.question.wish and not reply.granted:
        try:
            st.session_state.reply = replace(reply, granted=_grant(reply))
        except InvalidInput as error:
            st.session_state.reply = replace(reply, granted={"complaint": str(error)})
    elif finding and isinstance(finding.outcome, NoGuarantee) and not finding.settled:
        settled = settle(run.graph.adjacency, run.p, _clock(SETTLING_SECONDS))
        st.session_state.reply = replace(reply, finding=finding._replace(settled=settled))
    return st.session_state.reply is not reply


def _clock(seconds: float) -> Clock:
    """Streamlit ends a run that has been overtaken when it next touches the session."""
    return Clock(seconds, on_tick=lambda: "reply" in st.session_state)


def _grant(reply: Reply) -> dict[str, Any]:
    graph, (_, drawing, wish) = reply.run.graph, reply.question
    if wish == "tidy":
        return {"redrawn": {"dots": as_drawn(_unplaced(reply.run).graph)["dots"]}}
    if wish == "regular":
        graph = made_regular(graph)
        granted = {"redrawn": as_drawing(graph, graph.positions or ())}
    else:
        granted = _lead(reply.run, wish)
    _tighten_p(run_on(graph, drawing["origin"]))
    return granted


def _lead(run: Run, case: str) -> dict[str, Any]:
    goal, route = CASE_NAMES[case], route_to(case, run.graph, run.root, _clock(LEADING_SECONDS))
    if route is None:
        raise InvalidInput(
            f"In {LEADING_SECONDS} s no way to “{goal}” was found. It may need more vertices; "
            "Cases builds a graph for it."
        )
    return {"lead": {"goal": goal, "route": route, "taken": 0}}


def _tighten_p(run: Run) -> None:
    if check(run.graph.adjacency, running_budgets(run.p)).branch != "regular":
        state.choose_p(parts_for(run.graph.delta))


def as_json(reply: Reply | None) -> str:
    """Without a reply, there is only what the editor needs to paint a plain drawing."""
    board = board_for(reply.run.graph if reply else NOTHING)
    words: dict[str, Any] = {"headline": "", "reason": "", "change": "", "legend": []}
    if reply and reply.finding and not (fault := _fault_in(reply.finding)):
        paint(board, reply.finding)
        words |= _words_for(reply.finding, reply.before)
    elif reply:
        words |= {"headline": "No result.", "reason": reply.refusal or fault}
    asked = {"serial": reply.question.serial, "granted": reply.granted} if reply else {}
    return json.dumps(words | asked | {"picture": picture_on(board)}, separators=(",", ":"))


def _fault_in(finding: Finding) -> str:
    problems = finding.run.verdict(Partition(finding.parts, ())).problems if finding.parts else ()
    return f"The checker rejects the parts. {problems[0].message}" if problems else ""


def _words_for(finding: Finding, before: Finding | None) -> dict[str, Any]:
    spans = shorter_spans(finding.run.graph) | (shorter_spans(before.run.graph) if before else {})
    verified = [PartRow("", "", "", "✓ verified", tone="good")] if finding.parts else []
    words = {
        "headline": wording.headline(finding),
        "reason": respelled(wording.reason(finding), spans),
        "change": respelled(wording.change(before, finding), spans) if before else "",
        "legend": [row._asdict() for row in (*legend_of(finding), *verified) if finding.cases],
    }
    if isinstance(finding.outcome, Unsolved) and not finding.parts:
        p = finding.outcome.working_p
        return words | {"wayOut": {"label": f"Try p = {p_text(p)}", "p": p}}
    return words
