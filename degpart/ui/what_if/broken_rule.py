"""The choice of a rule, and that rule broken on its own graph. Plain greedy also runs on the visitor's."""

from functools import lru_cache

import streamlit as st

from ...core.errors import Unsolved
from ...graphs.wording import quoted
from ...learn.what_if.broken_runs import needs_preparation, unlucky_roots
from ...learn.what_if.experiments import Experiment, broken
from ...learn.what_if.rival_colorings import colors_used
from ...learn.what_if.rules import RULES, WHAT_BREAKS
from ...picture.lettering import shown
from ...player.payload import Payload, payload_of
from ...runs.choosing_p import brooks_run
from ...runs.run import Run
from ...story.text import p_text
from ..session import address, state
from ..widgets import components
from ..widgets.extras import extras
from ..widgets.messages import literal
from .experiment_menu import experiment_menu
from .own_choice import OWN, make_own_choice

SMALLEST, CURRENT = "A smallest graph", "The current graph"


@lru_cache(maxsize=16)
def _played(key: str, run: Run | None) -> tuple[Payload, Experiment]:
    experiment = broken(key, run)
    return payload_of(experiment.storyboard), experiment


def break_a_rule(arrival: dict[str, str]) -> None:
    if (key := _choose_the_rule(arrival)) == OWN:
        make_own_choice(arrival)
    else:
        _play(key)


def _choose_the_rule(arrival: dict[str, str]) -> str:
    key = arrival.get("rule", st.session_state.get("rule", "no_preparation"))
    is_known = key in RULES or key == OWN
    st.session_state.rule = key if is_known else "no_preparation"
    if "rule" in arrival or "rule_graph" not in st.session_state:
        st.session_state.rule_graph = CURRENT if arrival.get("on") == "current" else SMALLEST
    _offer_the_rules()
    with st.container(key="rule-notice"):
        if not is_known:
            st.error(literal(f"There is no rule called {quoted(key)}. Choose one above."))
    return str(st.session_state.rule)


def _offer_the_rules() -> None:
    """A row of choices for each thing that can break. Only one of them all is chosen."""
    labels = {key: rule.label for key, rule in RULES.items()} | {OWN: "Your own choice"}
    groups = WHAT_BREAKS | {"(z, X)": (*WHAT_BREAKS["(z, X)"], OWN)}

    def choose(widget: str) -> None:
        st.session_state.rule = st.session_state[widget] or st.session_state.rule

    with st.container(key="extra-rules"):
        for column, (group, keys) in zip(st.columns((3, 6, 3)), groups.items(), strict=True):
            widget = f"rule of {group}"
            st.session_state[widget] = st.session_state.rule if st.session_state.rule in keys else None
            column.pills(
                f"**{group}**",
                keys,
                format_func=lambda key: literal(labels[key]),
                key=widget,
                on_change=choose,
                args=(widget,),
                wrap=True,
            )


def _play(key: str) -> None:
    rule, run = RULES[key], None
    with (bar := st.container(horizontal=True, vertical_alignment="center", gap="xsmall")):
        st.markdown(f"#### What if {literal(rule.question)}", width="stretch", anchors=False)
        if key == "no_preparation":
            extras("graph").segmented_control(
                "Graph",
                (SMALLEST, CURRENT),
                required=True,
                key="rule_graph",
                label_visibility="collapsed",
                persist_state="session",
            )
            run = state.visit().run if st.session_state.rule_graph == CURRENT else None
    address.keep({"rule": key} | ({"on": "current"} if run else {}), {})
    with st.container(horizontal=True, vertical_alignment="center"):
        if run and not (run.animated and needs_preparation(run)):
            st.markdown(
                ":orange-badge[Not on this graph] Only a connected, regular graph that is not complete "
                "needs (z, X), with Δ ≥ 3, two parts or more, P = Δ and a size that can be shown. "
                f"{literal(shown(run.graph.title))} with p = {p_text(run.p)} is not such a case, so here is "
                "one that is."
            )
            run = None
        elif run and _played(key, run)[1].lucky_rule:
            _offer_a_failure(run)
        else:
            extras("rule").markdown(f"**The rule: {literal(rule.statement)}** {literal(rule.used)}")
    payload, experiment = _played(key, run)
    with bar, extras("export"):
        experiment_menu(run or rule.run, experiment.storyboard)
    components.player(payload, "experiment")
    if key == "no_preparation":
        _compare_colors(run or rule.run)


def _offer_a_failure(run: Run) -> None:
    st.markdown(":green-badge[Plain greedy got lucky here] Nothing made sure that its root would fit.")
    st.button("See a graph where it fails", on_click=st.session_state.update, kwargs={"rule_graph": SMALLEST})
    for root in unlucky_roots(run)[:1]:
        st.button(
            f"This graph, from v = {literal(shown(root, 12))}", on_click=state.choose_root, args=(root,)
        )


def _compare_colors(run: Run) -> None:
    st.subheader("Colors used on this graph", anchor=False)
    outcome, delta = brooks_run(run.graph).outcome(), run.graph.delta
    assert not isinstance(outcome, Unsolved)
    rows = [("degpart, Brooks coloring", sum(map(bool, outcome.parts)), f"at most Δ = {delta}")]
    for strategy, colors in colors_used(run.graph).items():
        rows.append((f"networkx, {strategy}", colors, f"at most Δ + 1 = {delta + 1}"))
    st.dataframe([dict(zip(("Method", "Colors", "Promise"), row, strict=True)) for row in rows], width=640)
    st.caption("A heuristic may well use fewer colors. What it lacks is the promise.")
