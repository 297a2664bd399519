"""The sidebar's first half: an example, a graph by name, a generated graph, or a file."""

from itertools import zip_longest

import streamlit as st

from ...graphs.catalog.lookup import OFFERED_GRAPHS, label_of
from ...graphs.gallery import GALLERY
from ...picture.typography import one_line
from ...runs.run import Run
from ...visit.choosing import name_of, open_by_name, set_run
from ...visit.generating import GENERATORS, generate
from ...visit.value import Visit, setter
from ..widgets import controls
from ..widgets.messages import escaped
from .file_chooser import show_upload_tab


def choose_graph(visit: Visit) -> None:
    # With a line more or less, what follows would shift, and stand twice until the run ends.
    with st.container():
        _choose_graph(visit)


def _choose_graph(visit: Visit) -> None:
    tabs = {"Example": _show_example_tab, "Generate": _show_generate_tab, "Upload": show_upload_tab}
    st.subheader("Graph", anchor=False)
    controls.segments("Source", tabs, visit.sidebar.tab, setter("sidebar.tab"), width="stretch")
    tabs[visit.sidebar.tab](visit)
    for number, own in enumerate(visit.own_runs):
        if own.graph != visit.run.graph:
            label = f"Back to {escaped(one_line(own.graph.title, 26))}"
            controls.button(label, set_run, own, key=f"own {number}", width="stretch")


def _show_example_tab(visit: Visit) -> None:
    """Show the list of examples and named graphs.

    It also has the current graph, if that was typed by name.
    """
    name, fact = name_of(visit.run.graph)
    labels = {key: label_of(entry.title) for key, entry in OFFERED_GRAPHS.items()}
    if name and name not in labels:
        labels[name] = label_of(name)
    controls.select(
        "Example",
        labels,
        name,
        open_by_name,
        placeholder="Choose, or type a name",
        accept_new_options=True,
        format_func=lambda key: labels.get(key, key),
        label_visibility="collapsed",
    )
    is_changed = name in GALLERY and Run.of_example(name).bounds != visit.run.bounds
    if fact and not is_changed:
        st.caption(fact)


def _show_generate_tab(visit: Visit) -> None:
    family = visit.sidebar.family
    controls.select("Family", GENERATORS, family, setter("sidebar.family"), label_visibility="collapsed")
    numbers = GENERATORS[family].numbers
    with st.form("generator", border=False):
        for pair in zip_longest(numbers[::2], numbers[1::2]):  # row by row, which is how a phone stacks them
            for column, number in zip(st.columns(2, gap="small"), filter(None, pair), strict=False):
                with column:
                    action = setter(f"sidebar.numbers.{number.label}")
                    controls.number_in_a_form(number.label, number.value_in(visit), action, number.least)
        controls.submit("Generate", generate, width="stretch")
