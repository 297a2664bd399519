"""What the Census page is asked to count."""

from typing import NamedTuple

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ...core.errors import InvalidInput
from ...explore.census import check_work, work
from ...graphs.generators import check_regular, random_regular
from ...graphs.named import NamedGraph
from ...reading.graph_file import open_graphs
from ..session.state import Upload


class Sample(NamedTuple):
    n: int = 12
    delta: int = 3
    size: int = 300
    seed: int = 1


class Order(NamedTuple):
    """The graphs of the file, or else the sample."""

    sample: Sample = Sample()
    file: Upload | None = None
    all_choices: bool = False

    @property
    def title(self) -> str:
        return self.file.name if self.file else f"n = {self.sample.n}, Δ = {self.sample.delta}"

    def graphs(self) -> list[NamedGraph]:
        return self._read(self.file) if self.file else self._drawn(*self.sample)

    def _drawn(self, n: int, delta: int, size: int, seed: int) -> list[NamedGraph]:
        check_regular(n, delta)
        check_work(size * work(n, n * delta // 2, self.all_choices))
        return [random_regular(n, delta, seed + i) for i in range(size)]

    def _read(self, upload: Upload) -> list[NamedGraph]:
        file, graphs, total = open_graphs(upload.content(), upload.name), [], 0
        check_work(len(file) * work(0, 0, self.all_choices))
        for index in range(len(file)):
            graphs.append(graph := file.reading(index).graph)
            check_work(total := total + work(len(graph.names), len(graph.edges), self.all_choices))
        return graphs


def ask_for_a_sample() -> Sample:
    least_values = {"Vertices n": 1, "Δ": 0, "Graphs": 1, "Seed": 0}
    numbers = [
        st.number_input(
            label, least, 10**9, default, key=f"census {label}", width=135, persist_state="session"
        )
        for (label, least), default in zip(least_values.items(), Sample(), strict=True)
    ]
    return Sample(*numbers)


def ask_for_a_file() -> None:
    """It is kept, since a change of page empties the box."""
    file = st.file_uploader("graph6 or sparse6, one graph a line", key="census_file", width=420)
    if isinstance(file, UploadedFile):
        st.session_state.census_upload = Upload(file.name, file.getvalue())


def uploaded() -> Upload:
    upload: Upload | None = st.session_state.get("census_upload")
    if upload is None:
        raise InvalidInput("Choose a file first, such as the output of geng.")
    return upload
