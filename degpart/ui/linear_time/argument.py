"""The Linear time page's argument.

Each section has some stages' bounds on reads, their reason and a figure.
"""

import streamlit as st

from ...core.errors import InvalidInput
from ...explore.cases import LEAVES
from ...graphs.gallery import FIRST_EXAMPLE
from ...learn.paper.texts import opening_and_sections
from ...player.payload import Payload
from ...runs.reads import BOUNDS, IN_ALL, MAX_READS, Bound
from ...runs.run import Run
from ...visit.figures import LIVE_FIGURES, live_figure, with_cost
from ..widgets import components
from ..widgets.messages import escaped

STAGES = {
    "blocks": ("Check", "End-block"),
    "layers": ("BFS layers", "(z, X)"),
    "charging": ("Order", "Coloring"),
}


def show_the_argument(run: Run) -> None:
    opening, sections = opening_and_sections("linear_time.md")
    st.markdown(opening, anchors=False)
    for name, text in sections:
        st.space("xsmall")
        words, figure = st.columns((2, 3), gap="medium")
        title, _, reason = text.strip().partition("\n")
        words.markdown(f"{title}\n{_bound_badges(name)}\n{reason}", anchors=False)
        with figure:
            _show_the_figure(name, run)


def _bound_badges(section: str) -> str:
    if section in STAGES:
        return " ".join(
            f":violet-badge[{stage}: at most {_terms(BOUNDS[stage])}]" for stage in STAGES[section]
        )
    return f":violet-badge[In all: at most {_terms(IN_ALL)} ≤ {MAX_READS} (n + m) reads]"


def _terms(bound: Bound) -> str:
    """Write a bound as a formula, such as "2m + n"."""
    terms = zip(bound, "mn", strict=True)
    return " + ".join(f"{factor}{letter}" if factor > 1 else letter for factor, letter in terms if factor)


def _show_the_figure(section: str, run: Run) -> None:
    if section in LIVE_FIGURES:
        components.figure(live_figure(section), section)
    elif section == "layers":
        components.figure(with_cost(LEAVES["k1_clique"].run(3))[0], section, step="(z, X)")
    else:
        payload, steps = _own_run_with_cost(run)
        components.figure(payload, section, step=steps)


def _own_run_with_cost(run: Run) -> tuple[Payload, int]:
    """Return the player's data and number of steps for the visitor's run, or for an example if that fails."""
    cause = "Your graph is too large for the step-by-step view."
    if run.animated:
        try:
            return with_cost(run)
        except InvalidInput as error:
            cause = escaped(error)
    st.caption(f"{cause} Here is an example instead.")
    return with_cost(Run.of_example(FIRST_EXAMPLE))
