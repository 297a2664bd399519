"""The file or the pasted text that the visitor gave, and what became of reading it."""

from contextlib import suppress
from dataclasses import dataclass, field, replace

import streamlit as st

from ...core.errors import DegpartError, InvalidInput
from ...graphs.collector import collector_paused
from ...graphs.named import NamedGraph
from ...reading.draft import Guess
from ...reading.formats.json_graphs import is_saved_run
from ...reading.graph_file import open_graphs, plain_lines
from ...reading.refusals import Broken
from ...reading.text.recipe import Recipe, parsed_recipe
from ...reading.text.tinting import Line
from ...runs.saved_run import open_saved_run
from ..session import state

AUTOMATIC = "recognize it"


@dataclass
class Source:
    upload: state.Upload
    graphs: int = 1
    digest: str = ""
    """Of the graph that was read, which the rest tells of."""
    report: str = ""
    guesses: tuple[tuple[str, str], ...] = ()
    """Each with the format that gives the other reading, if any does."""
    refusal: str = ""


@dataclass
class Check:
    """What “Check the reading” shows. A refused text has the recipe that came closest, if any did."""

    lines: list[Line] = field(default_factory=list)
    graph: NamedGraph | None = None
    recipe: Recipe | None = None
    rivals: list[Recipe] = field(default_factory=list)
    is_doubtful: bool = False
    mistyped: str = ""
    """A recipe that was entered and is none. The reading stays as it was."""
    mistake: str = ""


def chosen(key: str) -> str | None:
    value: str = st.session_state.get(key, AUTOMATIC)
    return None if value == AUTOMATIC else value


def read(source: Source) -> Check:
    """Open its graph. After a refusal, the graph that was open stays."""
    source.digest = source.refusal = source.report = ""
    source.guesses, check = (), Check()
    with collector_paused():
        try:
            if is_saved_run(data := source.upload.content()):
                state.open_bookmark(*open_saved_run(data))
            elif graph := (check := _check(source, chosen("format"))).graph:
                source.digest = graph.digest
                state.choose_graph(graph)
        except DegpartError as error:
            check = _closest(source, error.recipe if isinstance(error, Broken) else "")
            source.refusal, source.report, source.guesses = str(error), "", ()
    st.session_state.check = check
    return check


def _check(source: Source, format: str | None) -> Check:
    file = open_graphs(source.upload.content(), source.upload.name, format, chosen("encoding"))
    source.graphs = len(file)
    st.session_state.which = which = min(st.session_state.get("which", 1), len(file))
    graph, source.report, guesses = file.reading(which - 1)
    source.guesses = tuple((str(guess), guess.other if isinstance(guess, Guess) else "") for guess in guesses)
    text, draft = file.at(which - 1)
    recipe = text.found.account.recipe if text.found.account else None
    return Check(text.lines, graph, recipe, text.found.rivals, is_doubtful=bool(draft.guesses))


def _closest(source: Source, recipe: str) -> Check:
    check = Check(is_doubtful=bool(recipe))
    with suppress(InvalidInput):
        check.lines = plain_lines(source.upload.content(), chosen("encoding"))
        if recipe:
            check.recipe = parsed_recipe(recipe)
            check = replace(_check(source, recipe), is_doubtful=True)
    return check
