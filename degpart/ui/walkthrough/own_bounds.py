"""The Walkthrough's view Own bounds: the bounds of one vertex, above a picture in which it is chosen."""

from functools import partial

import streamlit as st

from ...exact.decision import Settled
from ...picture.palette import part_name
from ...picture.typography import one_line
from ...runs.run import Run
from ...visit import own_bounds
from ...visit.value import Visit
from ..widgets import components, controls
from ..widgets.messages import escaped

CLOSED = "closed"
MAX_BOUND_WITH_BUTTONS = 5
MAX_PARTS_WITH_BUTTONS, MAX_PARTS = 4, 24
"""With more than the first, a part gets a list in place of buttons. Beyond the second, it must be open."""


def edit_the_bounds(visit: Visit, settled: Settled | None) -> None:
    run, v = visit.run, own_bounds.chosen_vertex(visit)
    with st.container(key="bounds", horizontal=True, vertical_alignment="center", gap="small"):
        if v is not None:
            _show_the_bounds_of(v, run)
    picture, picker_controls = own_bounds.screen_of(run, settled, v)
    components.vertex_picker(picture, run.graph.digest, "own bounds", picker_controls)


def _show_the_bounds_of(v: str, run: Run) -> None:
    bounds = run.bounds_at(v)
    st.markdown(f"Vertex **{escaped(one_line(v, 14))}**:", width="content")
    for part in list(dict.fromkeys([*range(min(len(run.p), MAX_PARTS)), *bounds]))[: 2 * MAX_PARTS]:
        with st.container(
            horizontal=True, vertical_alignment="center", gap="xsmall", width="content", wrap=False
        ):
            st.markdown(f"**{part_name(part)}**", width="content")
            _choose_a_bound(run, v, part, bounds.get(part))


def _choose_a_bound(run: Run, v: str, part: int, bound: int | None) -> None:
    label, action = f"Bound in {part_name(part)}", partial(own_bounds.set_a_bound, v=v, part=part)
    value = CLOSED if bound is None else bound
    if len(run.p) <= MAX_PARTS_WITH_BUTTONS and (bound or 0) <= MAX_BOUND_WITH_BUTTONS:
        highest = max(2, (bound or 0) + 1)  # the next bound up is always at hand
        controls.segments(label, [CLOSED, *range(highest + 1)], value, action)
    else:
        numbers = sorted({*range(len(run.graph.adjacency[v]) + 1), bound or 0})
        controls.select(label, [CLOSED, *numbers], value, action, label_visibility="collapsed", width=110)
