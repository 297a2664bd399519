"""Stage by stage: the cost, the reason and a live figure."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, lru_cache

import streamlit as st

from ...core.errors import InvalidInput
from ...explore.cases import LEAVES
from ...graphs.gallery import FIRST_EXAMPLE
from ...learn.paper.block_search import block_search
from ...learn.paper.charging import charging
from ...learn.paper.texts import opening_and_sections
from ...player.payload import Payload, payload_of
from ...runs.reads import BOUNDS, IN_ALL, MOST_READS, Bound
from ...runs.run import Run
from ...story.build import storyboard_of
from ..session import state
from ..widgets import components
from ..widgets.messages import literal

STAGES = {
    "blocks": ("Check", "End-block"),
    "layers": ("BFS layers", "(z, X)"),
    "charging": ("Order", "Coloring"),
}
SCENES: dict[str, Callable[[], Payload]] = {
    "blocks": cache(lambda: payload_of(block_search().storyboard())),
    "charging": cache(lambda: payload_of(charging())),
}


def show_the_argument() -> None:
    opening, sections = opening_and_sections("linear_time.md")
    st.markdown(opening, anchors=False)
    for name, text in sections:
        st.space("xsmall")
        words, figure = st.columns((2, 3), gap="medium")
        title, _, reason = text.strip().partition("\n")
        words.markdown(f"{title}\n{_bill(name)}\n{reason}", anchors=False)
        with figure:
            _show_the_figure(name)


def _bill(section: str) -> str:
    if section in STAGES:
        return " ".join(
            f":violet-badge[{stage}: at most {_terms(BOUNDS[stage])}]" for stage in STAGES[section]
        )
    return f":violet-badge[In all: at most {_terms(IN_ALL)} ≤ {MOST_READS} (n + m) reads]"


def _terms(bound: Bound) -> str:
    terms = zip(bound, "mn", strict=True)
    return " + ".join(f"{factor}{letter}" if factor > 1 else letter for factor, letter in terms if factor)


def _show_the_figure(section: str) -> None:
    if section in SCENES:
        components.figure(SCENES[section](), section)
    elif section == "layers":
        components.figure(_with_cost(LEAVES["k1_clique"].run(3))[0], section, step="(z, X)")
    else:
        payload, steps = _own_bill(state.visit().run)
        components.figure(payload, section, step=steps)


def _own_bill(run: Run) -> tuple[Payload, int]:
    """Or an example's, so that the page goes on whatever the visitor has open."""
    cause = "Your graph is too large for the step-by-step view."
    if run.animated:
        try:
            return _with_cost(run)
        except InvalidInput as error:
            cause = literal(error)
    st.caption(f"{cause} Here is an example instead.")
    return _with_cost(Run.of_example(FIRST_EXAMPLE))


@lru_cache(maxsize=4)
def _with_cost(run: Run) -> tuple[Payload, int]:
    story = replace(storyboard_of(run), shows_cost=True)
    return payload_of(story), len(story.steps)
