"""The What if? page: the choice of a rule, and the run that breaks it. Plain greedy can run on any graph."""

import streamlit as st

from ...core.errors import Unsolved
from ...learn.what_if.broken_runs import needs_preparation, unlucky_roots
from ...learn.what_if.networkx_colorings import colors_used
from ...learn.what_if.rules import RULES, WHAT_BREAKS
from ...picture.typography import one_line
from ...runs.choosing_p import brooks_run
from ...runs.run import Run
from ...story.text import p_text
from ...visit.choosing import choose_root
from ...visit.value import Visit
from ...visit.what_if import OWN, PLAIN_GREEDY, Trial, choose_rule, experiment_data, use_the_current_graph
from ..widgets import controls
from ..widgets.extras import extras
from ..widgets.messages import escaped
from .own_choice import make_own_choice
from .player import show_player

GRAPHS = {False: "A smallest graph", True: "The current graph"}


def break_a_rule(visit: Visit) -> None:
    _offer_the_rules(visit.what_if.rule)
    if visit.what_if.rule == OWN:
        make_own_choice(visit)
    else:
        _play_the_rule(visit)


def _offer_the_rules(chosen: str) -> None:
    """Show a row of rules for each thing that can break. Only one rule of all the rows is chosen."""
    labels = {key: rule.label for key, rule in RULES.items()} | {OWN: "Your own choice"}
    groups = WHAT_BREAKS | {"(z, X)": (*WHAT_BREAKS["(z, X)"], OWN)}
    with st.container(key="extra-rules"):
        for column, (group, keys) in zip(st.columns((3, 6, 3)), groups.items(), strict=True):
            value = chosen if chosen in keys else None
            column.pills(
                f"**{group}**",
                keys,
                format_func=lambda key: escaped(labels[key]),
                key=controls.bind(group, value, choose_rule),
                wrap=True,
            )


def _play_the_rule(visit: Visit) -> None:
    key, on_current_graph = visit.what_if.rule, visit.what_if.on_current_graph
    rule = RULES[key]
    with (bar := st.container(horizontal=True, vertical_alignment="center", gap="xsmall")):
        st.markdown(f"#### What if {escaped(rule.question)}", width="stretch", anchors=False)
        if key == PLAIN_GREEDY:
            with extras("graph"):
                controls.segments(
                    "Graph", GRAPHS, on_current_graph, use_the_current_graph, format_func=GRAPHS.get
                )
    wants_current_graph = key == PLAIN_GREEDY and on_current_graph
    uses_current_graph = wants_current_graph and visit.run.animated and needs_preparation(visit.run.plain)
    trial = Trial(key, visit.run.plain if uses_current_graph else rule.run)
    with st.container(horizontal=True, vertical_alignment="center"):
        if wants_current_graph and not uses_current_graph:
            _say_why_not(visit.run.plain)
        elif uses_current_graph and experiment_data(trial).lucky_rule:
            _offer_a_failure(trial.run)
        else:
            extras("rule").markdown(f"**The rule: {escaped(rule.statement)}** {escaped(rule.used)}")
    show_player(visit, trial, bar)
    if key == PLAIN_GREEDY:
        _compare_colors(trial.run)


def _say_why_not(run: Run) -> None:
    st.markdown(
        ":orange-badge[Not on this graph] Only a connected, regular graph that is not complete needs (z, X), "
        "with Δ ≥ 3, two parts or more, P = Δ and a size that can be shown. "
        f"{escaped(one_line(run.graph.title))} with p = {p_text(run.p)} is not such a case, so here is one "
        "that is."
    )


def _offer_a_failure(run: Run) -> None:
    st.markdown(":green-badge[Plain greedy got lucky here] Nothing made sure that its root would fit.")
    controls.button("See a graph where it fails", use_the_current_graph, False)
    if roots := unlucky_roots(run):
        controls.button(f"This graph, from v = {escaped(one_line(roots[0], 12))}", choose_root, roots[0])


def _compare_colors(run: Run) -> None:
    st.subheader("Colors used on this graph", anchor=False)
    outcome = brooks_run(run.graph).outcome()
    delta = run.graph.delta
    assert not isinstance(outcome, Unsolved)
    rows = [("degpart, Brooks coloring", sum(map(bool, outcome.parts)), f"at most Δ = {delta}")]
    for strategy, colors in colors_used(run.graph).items():
        rows.append((f"networkx, {strategy}", colors, f"at most Δ + 1 = {delta + 1}"))
    st.dataframe([dict(zip(("Method", "Colors", "Promise"), row, strict=True)) for row in rows], width=640)
    st.caption("A heuristic may well use fewer colors. What it lacks is the promise.")
