"""The dialog “Check the reading”: the text with each word's role, the graph, and other ways to read it.

A recipe is the set of choices by which a typed text is read, such as its separators and columns.
"""

from collections.abc import Sequence
from functools import partial
from html import escape
from typing import Any

import streamlit as st

from ...picture.typography import one_line
from ...reading.opening.decoding import CODE_PAGES
from ...reading.registry import FORMAT_NAMES
from ...reading.text import roles
from ...reading.text.highlighting import HighlightedLine
from ...reading.text.recipe import MARKS, SHAPES, Recipe, parse_recipe
from ...visit.figures import plain_picture
from ...visit.sources import (
    Preview,
    ReadingCheck,
    change_recipe,
    check_of,
    mistake_in,
    read_otherwise,
    type_recipe,
)
from ...visit.value import Source, Visit
from ..widgets import controls
from ..widgets.messages import escaped

MAX_ALTERNATIVES = 2
AUTOMATIC = "recognize it"
ROLES = {
    roles.VERTEX: "vertex",
    roles.NEIGHBOR: "neighbor",
    roles.ENTRY: "edge",
    roles.LISTED: "listed vertex",
    roles.COUNT: "count",
    roles.WEIGHT: "weight or label",
    roles.POSITION: "position",
    roles.HEADING: "skipped",
    roles.IGNORED: "ignored",
}
COUNTS = {"": "none", "n": "n", "m": "m", "n,m": "n and m", "m,n": "m and n"}
LABELS = {
    "shape": "Each row is",
    "split": "Split at",
    "word": "Split at the word",
    "end": "Rows also end at",
    "missing": "No vertex",
    "skip": "Skip first lines",
    "footer": "Skip last lines",
    "counts": "Counts on top",
    "vertex": "Vertex in column",
    "neighbor": "Neighbors from column",
    "weights": "With weights",
    "listed": "Rows that list the vertices",
    "first": "First row's number",
}
_MARK_NAMES = {
    "gap": "two spaces",
    "number": "space at a number",
    "letters": "every letter",
    "head": "next vertex",
    "literal": "nested brackets",
}


def check_the_reading(visit: Visit) -> None:
    source = visit.sidebar.source
    assert source
    check = check_of(source)
    mistyped = visit.sidebar.mistyped_recipe
    with st.container():  # however many elements it has, those below keep their places
        _verdict(source, check)
    text, graph = st.columns(2)
    text.html(_highlighted(check.lines))
    if mistyped:  # in the graph's place, so that the box below does not move
        graph.error(escaped(mistake_in(mistyped)))
    elif check.preview:
        with graph.container(key="preview", gap=None):
            _graph(check.preview)
    if check.recipe:
        _controls(check.recipe)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        controls.text("Recipe, as for `--format`", mistyped or str(check.recipe or ""), type_recipe)
        _choose_the_format(source)


def _verdict(source: Source, check: ReadingCheck) -> None:
    if check.refusal:
        st.error(escaped(check.refusal))
    else:
        st.caption(escaped(f"Read: {check.report}."))
    if check.guesses:
        st.warning("\n\n".join(escaped(guess) for guess, _ in check.guesses))
    with st.container(horizontal=True, gap="xsmall"):
        for format, label in _offers(source, check).items():
            controls.button(escaped(label), read_otherwise, format, "format", key=f"as {format}", wrap=True)
        st.space("stretch")
        controls.button("Done", controls.close_the_dialog, type="primary")


def _offers(source: Source, check: ReadingCheck) -> dict[str, str]:
    """Return the other formats or recipes that one click chooses, each with its button's label."""
    offers = {str(check.recipe): "Read it as shown anyway"} if check.refusal and check.preview else {}
    if check.recipe:
        named = [parse_recipe(other) for _, other in check.guesses if other]
        offers |= {
            str(other): _instead(other, check.recipe)
            for other in (*named, *check.alternatives[:MAX_ALTERNATIVES])
        }
    return offers | ({"": "Recognize the format again"} if source.format else {})


def _instead(other: Recipe, recipe: Recipe) -> str:
    """Say how another recipe differs from the current one, in the words of the controls."""
    if other == recipe._replace(merge="alike"):
        return "Merge the names"
    phrases = [f"each row is {SHAPES[other.shape]}"] if other.shape != recipe.shape else []
    for name, value in recipe.with_shape(other.shape)._asdict().items():
        if value != getattr(other, name):
            phrases.append(f"{LABELS.get(name, name).lower()}: {_in_words(_value_of(other, name))}")
    return f"Instead, {', '.join(phrases)}"


def _value_of(recipe: Recipe, name: str) -> Any:
    """Return one choice of a recipe as its control holds it."""
    return " ".join(recipe.word) if name == "word" else getattr(recipe, name)


def _in_words(value: Any) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return " and ".join(map(_mark_name, value)) or "none"
    return COUNTS.get(value, value) or "none"


def _mark_name(mark: str) -> str:
    return _MARK_NAMES.get(mark, mark)


def _highlighted(lines: Sequence[HighlightedLine]) -> str:
    """Return HTML for the text's lines, with each word colored by its role, under a legend of the roles."""

    def span(text: str, role: str) -> str:
        return (
            f'<span class="role-{role}" title="{ROLES[role]}">{escape(text)}</span>' if role else escape(text)
        )

    rows = (f"<i>{number}</i>{''.join(span(*piece) for piece in pieces)}" for number, pieces in lines)
    used = {role for _, pieces in lines for _, role in pieces}
    legend = " ".join(span(name, role) for role, name in ROLES.items() if role in used)
    return f'<div class="highlighted-text"><p>{legend}</p><pre tabindex="0">{"<br>".join(rows)}</pre></div>'


def _graph(preview: Preview) -> None:
    st.markdown(f"**n = {preview.n:,} &emsp; m = {preview.m:,} &emsp; Δ = {preview.delta:,}**")
    if preview.drawable:
        picture = plain_picture(preview.drawable, st.context.theme.type or "light")
        st.image(picture, width="stretch", alt="The graph as it was read")
    else:
        st.caption("Too large to draw here. Its first edges:")
        st.text("\n".join(f"{one_line(u, 24)} — {one_line(v, 24)}" for u, v in preview.first_edges))


def _controls(recipe: Recipe) -> None:
    """Show a control for each choice of the recipe. Changing one reads the text again."""

    def of(name: str) -> dict[str, Any]:
        return {
            "label": LABELS[name],
            "value": _value_of(recipe, name),
            "action": partial(change_recipe, name=name),
        }

    marks: dict[str, Any] = {"choices": [*MARKS, "/"], "format_func": _mark_name, "placeholder": "nothing"}
    shape, split, word, end, missing = st.columns((3, 3, 2, 2, 2))
    with shape:
        controls.select(choices=SHAPES, format_func=SHAPES.__getitem__, **of("shape"))
    with split:
        controls.multiselect(**marks, **of("split"))
    with word:
        controls.text(placeholder="such as borders", **of("word"))
    with end:
        controls.multiselect(**marks, **of("end"))
    with missing:
        words = ["NA", "None", "-1", "0"]
        controls.multiselect(choices=words, accept_new_options=True, placeholder="nothing", **of("missing"))
    skip, footer, counts, vertex, neighbor, weights = st.columns(6, vertical_alignment="bottom")
    with skip:
        controls.number(**of("skip"))
    with footer:
        controls.number(**of("footer"))
    with counts:
        names = COUNTS | {recipe.counts: COUNTS.get(recipe.counts, recipe.counts)}
        controls.select(choices=names, format_func=names.__getitem__, **of("counts"))
    with vertex:
        controls.number(least=-1, disabled=recipe.shape in ("numbered", "chains"), **of("vertex"))
    with neighbor:
        controls.number(least=1, disabled=recipe.shape == "chains", **of("neighbor"))
    with weights:
        controls.checkbox(disabled=recipe.shape not in ("neighbors", "numbered"), **of("weights"))


def _choose_the_format(source: Source) -> None:
    controls.select(
        "Read it as",
        ["", *FORMAT_NAMES],
        source.format if source.format in FORMAT_NAMES else "",
        partial(read_otherwise, choice="format"),
        format_func=lambda format: format or AUTOMATIC,
        width=220,
    )
    controls.select(
        "Text encoding",
        ["", "utf-8", *CODE_PAGES],
        source.encoding,
        partial(read_otherwise, choice="encoding"),
        format_func=lambda page: f"{CODE_PAGES[page]} ({page})" if page in CODE_PAGES else page or AUTOMATIC,
        width=220,
    )
