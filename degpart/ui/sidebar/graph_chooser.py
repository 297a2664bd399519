"""The sidebar's first half: an example, a graph by name, a generated graph, or a file."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import streamlit as st

from ...graphs import generators
from ...graphs.catalog.lookup import OFFERED, best_guess, key_on_offer, label_of
from ...graphs.named import NamedGraph
from ...graphs.wording import quoted
from ...picture.lettering import shown
from ..session import state
from ..widgets import messages
from ..widgets.holding import Holding, bound
from . import file_chooser


class Number(NamedTuple):
    label: str
    least: int
    default: int


class Generator(NamedTuple):
    make: Callable[..., NamedGraph]
    numbers: tuple[Number, ...]


DELTA, SEED = Number("Δ", 0, 3), Number("Seed", 0, 1)
GENERATORS = {
    "Random regular": Generator(generators.random_regular, (Number("Vertices n", 1, 16), DELTA, SEED)),
    "Random, bounded degree": Generator(
        generators.random_bounded, (Number("Vertices n", 1, 16), DELTA, SEED)
    ),
    "Regular with cut vertices": Generator(
        generators.regular_with_cut_vertices, (Number("Pieces", 2, 3), Number("n a piece", 1, 8), DELTA, SEED)
    ),
    "Grid": Generator(generators.grid, (Number("Rows", 1, 4), Number("Columns", 1, 6))),
}


def choose_graph(holding: Holding = bound) -> None:
    sources: dict[str, Callable[[], None]] = {
        "Example": partial(from_the_gallery, holding),
        "Generate": from_a_generator,
        "Upload": file_chooser.from_a_file,
    }
    st.subheader("Graph", anchor=False)
    st.session_state.source = st.session_state.get("source", "Example")  # each page has its own widget
    st.segmented_control(
        "Source",
        list(sources),
        required=True,
        key="source",
        label_visibility="collapsed",
        width="stretch",
        persist_state="session",
    )
    sources[st.session_state.source]()
    if (own := state.own_run()) and own.graph != state.visit().run.graph:
        label = f"Back to {messages.literal(shown(own.graph.title, 26))}"
        st.button(label, on_click=state.show, args=(own,), width="stretch")


def from_the_gallery(holding: Holding) -> None:
    key = key_on_offer(state.visit().run.graph)
    st.selectbox(
        "Example",
        list(OFFERED),
        index=None,
        placeholder="Choose, or type a name",
        accept_new_options=True,
        format_func=lambda key: label_of(OFFERED[key].title),
        label_visibility="collapsed",
        **holding("example", key, _open_example),
    )
    if key and OFFERED[key].fact:
        st.caption(OFFERED[key].fact)


def _open_example(typed: str | None) -> None:
    """Enter hands over the text as it was typed, even if the list shows a match."""
    if entry := typed and (OFFERED.get(typed) or best_guess(typed)):
        state.open_entry(entry)
    elif typed:
        st.session_state.problem = (
            f"No graph here is called {quoted(typed)}. Try a name such as Heawood, or a family with its "
            "numbers, such as K 3,4 or GP(14, 3). The current graph stays."
        )


def from_a_generator() -> None:
    family = st.selectbox(
        "Family", list(GENERATORS), key="family", label_visibility="collapsed", persist_state="session"
    )
    with st.form("generator", border=False):
        columns = st.columns(2, gap="small")
        for i, (label, least, default) in enumerate(GENERATORS[family].numbers):
            columns[i % 2].number_input(
                label, least, 10**9, default, key=f"number {label}", persist_state="session"
            )
        st.form_submit_button("Generate", on_click=_generate, args=(GENERATORS[family],), width="stretch")


def _generate(generator: Generator) -> None:
    with messages.deferred("This graph cannot be made."):
        state.choose_graph(
            generator.make(*(st.session_state[f"number {number.label}"] for number in generator.numbers))
        )
