"""The Census page's actions, and its task of counting the cases of the proof among many graphs."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..core.errors import InvalidInput
from ..explore.census import CSV_HEADINGS, CensusRow, census_rows, check_work, csv_line, work
from ..graphs.generators import check_regular, random_regular
from ..graphs.graph6 import graph6_of
from ..graphs.named import NamedGraph
from ..memory import budget
from ..reading.graph_file import GraphFile, open_graphs
from ..runs.choosing_p import brooks_run
from .choosing import watch
from .jobs import Progress, is_finished
from .value import CensusRequest, RandomSample, Upload, Visit, with_field


class CensusResult(NamedTuple):
    request: CensusRequest
    found: list[CensusRow]

    @budget.holding_claims()
    def csv(self) -> str:
        """Return the rows with their graph6 codes, for which the graphs are read or generated again."""
        codes = [graph6_of(graph) for graph in CensusTask(self.request).graphs(Progress())]
        rows = ((*row.cells(), codes[row.number - 1]) for row in self.found)
        return "".join(map(csv_line, [CSV_HEADINGS, *rows]))


@dataclass(frozen=True)
class CensusTask:
    """The task of running the algorithm on each graph of a random sample or of a file."""

    request: CensusRequest

    def compute(self, progress: Progress) -> CensusResult:
        graphs = list(self.graphs(progress))
        found = []
        for entry in census_rows(graphs, self.request.all_choices):
            progress.report(entry.number / len(graphs), f"Graph {entry.number:,} of {len(graphs):,}")
            found.append(entry)
        return CensusResult(self.request, found)

    def graphs(self, progress: Progress) -> Iterator[NamedGraph]:
        """Yield the request's graphs, and raise `InvalidInput` as soon as they are too much work."""
        sample = self.request.sample
        all_choices = self.request.all_choices
        total = size = 0
        file = self.request.file and _opened(self.request.file)
        check_work(len(file or ()) * work(0, 0, all_choices))
        for index in range(len(file) if file else sample.size):
            progress.report(0, f"Collecting the graphs: {index:,} so far")
            graph = file.reading(index).graph if file else _sampled(sample, index)
            check_work(total := total + work(len(graph.names), len(graph.edges), all_choices))
            _claim_memory(index + 1, size := size + graph.size, graph.size, all_choices)
            yield graph


def _claim_memory(graphs: int, total_size: int, size_of_one: int, all_choices: bool) -> None:
    """Claim the memory for all graphs with their rows, and for the run on one. A size is n + m."""
    budget.claim("census", 3 * budget.MB + 600 * graphs + (250 if all_choices else 130) * total_size)
    budget.claim("one graph of a census", 700 * size_of_one)


def _opened(upload: Upload) -> GraphFile:
    return open_graphs(upload.content(), upload.name)


def _sampled(sample: RandomSample, index: int) -> NamedGraph:
    return random_regular(sample.n, sample.delta, sample.seed + index)


def title_of(request: CensusRequest) -> str:
    return request.file.name if request.file else f"n = {request.sample.n}, Δ = {request.sample.delta}"


def count_the_cases(visit: Visit) -> Visit:
    """Ask for the census that the form describes. Of its file and its sample, only the one in view counts."""
    census = visit.census
    form = visit.census.form
    if not form.is_of_file:
        n, delta = form.sample.n, form.sample.delta
        check_regular(n, delta)
        graphs, m = form.sample.size, n * delta // 2
        check_work(graphs * work(n, m, form.all_choices))
        _claim_memory(graphs, graphs * (n + m), n + m, form.all_choices)  # so that a refusal comes at once
    elif form.file is None:
        raise InvalidInput("Choose a file first, such as the output of geng.")
    request = replace(form, sample=RandomSample()) if form.is_of_file else replace(form, file=None)
    if request == census.counted:
        return visit
    earlier = census.counted if is_finished(CensusTask(census.counted)) else census.earlier
    return replace(visit, census=replace(census, counted=request, earlier=earlier, outcome=None))


def cancel_the_count(visit: Visit) -> Visit:
    """Return to the last finished census. Cancelling that one too returns to the default."""
    visit = with_field(visit, "census.counted", visit.census.earlier)
    return with_field(visit, "census.earlier", CensusRequest())


def open_a_row(visit: Visit, entry: CensusRow | None) -> Visit:
    """Watch the run of one row of the table."""
    if entry is None:
        return visit
    request = visit.census.counted
    index = entry.number - 1
    graph = _opened(request.file).reading(index).graph if request.file else _sampled(request.sample, index)
    return watch(visit, brooks_run(graph, None if entry.root is None else graph.names[entry.root]))
