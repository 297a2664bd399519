"""Check the reading: the text with its roles, the graph that results, and the ways to read it otherwise."""

from functools import partial
from html import escape
from typing import Any

import streamlit as st

from ...core.errors import InvalidInput
from ...graphs.named import NamedGraph
from ...learn.thumbnails import plain_picture
from ...picture.lettering import shown
from ...reading.graph_file import format_called
from ...reading.opening.decoding import CODE_PAGES
from ...reading.registry import READERS
from ...reading.text import account
from ...reading.text.recipe import MARKS, SHAPES, Recipe, parsed_recipe
from ...reading.text.tinting import Line
from ..widgets import holding, messages
from .source import AUTOMATIC, Check, Source, chosen, read

MOST_DRAWN, MOST_RIVALS = 300, 2
ROLES = {
    account.VERTEX: "vertex",
    account.NEIGHBOR: "neighbor",
    account.ENTRY: "edge",
    account.LISTED: "listed vertex",
    account.COUNT: "count",
    account.WEIGHT: "weight or label",
    account.POSITION: "position",
    account.HEADING: "skipped",
    account.IGNORED: "ignored",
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


def _close() -> None:
    st.session_state.checking = False


@st.dialog("Check the reading", width="large", on_dismiss=_close)
def check_the_reading(source: Source) -> None:
    check: Check = st.session_state.get("check") or read(source)
    _verdict(source, check)
    text, graph = st.columns(2)
    text.html(_tinted(check.lines))
    if check.mistake:  # in the graph's place, so that the box below does not move
        graph.error(messages.literal(check.mistake))
    elif check.graph:
        with graph.container(key="preview", gap=None):
            _graph(check.graph)
    if check.recipe:
        _controls(source, check.recipe)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        _formats(source, check)


def _read_as(source: Source, format: str) -> None:
    st.session_state.format = format.strip() or AUTOMATIC
    read(source)


def _verdict(source: Source, check: Check) -> None:
    if source.refusal:
        st.error(
            messages.literal(
                f"{source.upload.name} cannot be read. {source.refusal} The current graph stays."
            )
        )
    else:
        st.caption(messages.literal(f"Read: {source.report}."))
    if source.guesses:
        st.warning("\n\n".join(messages.literal(guess) for guess, _ in source.guesses))
    with st.container(horizontal=True, gap="xsmall"):
        for format, label in _offers(source, check).items():
            st.button(
                messages.literal(label), f"as {format}", on_click=_read_as, args=(source, format), wrap=True
            )
        st.space("stretch")
        if st.button("Done", type="primary"):
            _close()
            st.rerun()


def _offers(source: Source, check: Check) -> dict[str, str]:
    """Formats that one click chooses, with their labels."""
    offers = {str(check.recipe): "Read it as shown anyway"} if source.refusal and check.graph else {}
    if check.recipe:
        named = [parsed_recipe(other) for _, other in source.guesses if other]
        offers |= {str(other): _instead(other, check.recipe) for other in named + check.rivals[:MOST_RIVALS]}
    return offers | ({AUTOMATIC: "Recognize the format again"} if chosen("format") else {})


def _instead(other: Recipe, recipe: Recipe) -> str:
    """What the other recipe does otherwise, in the words of the controls."""
    if other == recipe._replace(merge="alike"):
        return "Merge the names"
    changed = [
        name
        for name, value in recipe.with_shape(other.shape)._asdict().items()
        if value != getattr(other, name)
    ]
    phrases = [f"each row is {SHAPES[other.shape]}"] if other.shape != recipe.shape else []
    for name in changed:
        value = " ".join(other.word) if name == "word" else getattr(other, name)
        said = " and ".join(map(_mark_name, value)) if isinstance(value, tuple) else COUNTS.get(value, value)
        phrases.append(
            f"{LABELS.get(name, name).lower()}: "
            f"{('no', 'yes')[value] if isinstance(value, bool) else said or 'none'}"
        )
    return f"Instead, {', '.join(phrases)}"


def _mark_name(mark: str) -> str:
    return _MARK_NAMES.get(mark, mark)


def _tinted(lines: list[Line]) -> str:
    def span(text: str, role: str) -> str:
        return (
            f'<span class="role-{role}" title="{ROLES[role]}">{escape(text)}</span>' if role else escape(text)
        )

    rows = (f"<i>{number}</i>{''.join(span(*piece) for piece in pieces)}" for number, pieces in lines)
    used = {role for _, pieces in lines for _, role in pieces}
    legend = " ".join(span(name, role) for role, name in ROLES.items() if role in used)
    return f'<div class="tinted"><p>{legend}</p><pre tabindex="0">{"<br>".join(rows)}</pre></div>'


def _graph(graph: NamedGraph) -> None:
    st.markdown(f"**n = {len(graph.names):,} &emsp; m = {len(graph.edges):,} &emsp; Δ = {graph.delta:,}**")
    if len(graph.names) <= MOST_DRAWN and len(graph.edges) <= 10 * MOST_DRAWN:
        st.image(
            plain_picture(graph, st.context.theme.type or "light"),
            width="stretch",
            alt="The graph as it was read",
        )
    else:
        st.caption("Too large to draw here. Its first edges:")
        st.text(
            "\n".join(
                f"{shown(graph.names[u], 24)} — {shown(graph.names[v], 24)}" for u, v in graph.edges[:10]
            )
        )


def _controls(source: Source, recipe: Recipe) -> None:
    """Each shows one choice of the recipe, and reads the text again when it is changed."""

    def change(name: str, value: Any) -> None:
        value = value.replace(",", " ").split() if name == "word" else value
        choice: dict[str, Any] = {name: tuple(value) if isinstance(value, list) else value}
        changed = recipe.with_shape(value) if name == "shape" else recipe._replace(**choice)
        _read_as(source, str(changed))

    def bound(name: str) -> dict[str, Any]:
        value = " ".join(recipe.word) if name == "word" else getattr(recipe, name)
        held = list(value) if isinstance(value, tuple) else value
        return {"label": LABELS[name], **holding.bound(f"recipe {name}", held, partial(change, name))}

    marks = [*dict.fromkeys([*MARKS, "/", *recipe.split, *recipe.end])]
    shape, split, word, end, missing = st.columns((3, 3, 2, 2, 2))
    shape.selectbox(options=SHAPES, format_func=SHAPES.__getitem__, **bound("shape"))
    split.multiselect(options=marks, format_func=_mark_name, placeholder="nothing", **bound("split"))
    word.text_input(placeholder="such as borders", **bound("word"))
    end.multiselect(options=marks, format_func=_mark_name, placeholder="nothing", **bound("end"))
    words = [*dict.fromkeys([*recipe.missing, "NA", "None", "-1", "0"])]
    missing.multiselect(options=words, accept_new_options=True, placeholder="nothing", **bound("missing"))
    skip, footer, counts, vertex, neighbor, weights = st.columns(6, vertical_alignment="bottom")
    skip.number_input(min_value=0, **bound("skip"))
    footer.number_input(min_value=0, **bound("footer"))
    names = COUNTS | {recipe.counts: COUNTS.get(recipe.counts, recipe.counts)}
    counts.selectbox(options=names, format_func=names.__getitem__, **bound("counts"))
    vertex.number_input(min_value=-1, disabled=recipe.shape in ("numbered", "chains"), **bound("vertex"))
    neighbor.number_input(min_value=1, disabled=recipe.shape == "chains", **bound("neighbor"))
    weights.checkbox(disabled=recipe.shape not in ("neighbors", "numbered"), **bound("weights"))


def _formats(source: Source, check: Check) -> None:
    def take_recipe(written: str) -> None:
        try:
            format_called(written.strip() or "edges")
        except InvalidInput as mistake:
            check.mistyped, check.mistake = written, str(mistake)
        else:
            _read_as(source, written)

    def take_encoding(encoding: str) -> None:
        st.session_state.encoding = encoding
        read(source)

    format, take = chosen("format"), partial(_read_as, source)
    written = check.mistyped or str(check.recipe or "")
    st.text_input("Recipe, as for `--format`", **holding.bound("written recipe", written, take_recipe))
    st.selectbox(
        "Read it as",
        [AUTOMATIC, *READERS],
        width=220,
        **holding.bound("named format", format if format in READERS else AUTOMATIC, take),
    )
    st.selectbox(
        "Text encoding",
        [AUTOMATIC, "utf-8", *CODE_PAGES],
        format_func=lambda page: f"{CODE_PAGES[page]} ({page})" if page in CODE_PAGES else page,
        width=220,
        **holding.bound("chosen encoding", chosen("encoding") or AUTOMATIC, take_encoding),
    )
