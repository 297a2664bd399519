"""The actions that take a graph from an uploaded file or a pasted text, and what came of reading it."""

from contextlib import suppress
from dataclasses import dataclass, replace

from ..core.errors import InvalidInput
from ..graphs.catalog.lookup import CatalogEntry, look_up
from ..graphs.named import NamedGraph
from ..graphs.regular import without_additions
from ..memory.budget import NoMemory, holding_claims
from ..memory.garbage_collection import garbage_collection_paused
from ..reading.draft import Guess
from ..reading.formats.json_graphs import is_saved_run
from ..reading.graph_file import format_called, open_graphs, plain_lines
from ..reading.refusals import ReadError
from ..reading.text.highlighting import HighlightedLine
from ..reading.text.recipe import Recipe, parse_recipe
from ..runs.saved_run import Bookmark, open_saved_run
from . import cache
from .actions import GRAPH_STAYS, explaining_errors
from .address import open_own_graph
from .choosing import open_bookmark, open_entry, remember_as_own
from .large_values import shared_copy_of
from .settling import settle_if_the_step_needs_it
from .value import Source, Upload, Visit, with_field

PASTED = "Pasted graph"
MAX_PREVIEW_VERTICES, EDGES_LISTED = 300, 10


@dataclass(frozen=True)
class Preview:
    """A graph as it was read. Of a large one, only the figures and the first edges are kept."""

    n: int
    m: int
    delta: int
    drawable: NamedGraph | None
    first_edges: tuple[tuple[str, str], ...]

    @staticmethod
    def of(graph: NamedGraph) -> "Preview":
        n, m = len(graph.names), len(graph.edges)
        edges = tuple((graph.names[u], graph.names[v]) for u, v in graph.edges[:EDGES_LISTED])
        return Preview(
            n,
            m,
            graph.delta,
            graph if n <= MAX_PREVIEW_VERTICES and m <= 10 * MAX_PREVIEW_VERTICES else None,
            edges,
        )


@dataclass(frozen=True)
class ReadingCheck:
    """What the dialog “Check the reading” shows. For a refused text, that is the closest reading, if any."""

    graphs: int = 1
    """The number of graphs in the file."""
    report: str = ""
    guesses: tuple[tuple[str, str], ...] = ()
    """Each warning, with the format that gives the other reading, if any does."""
    refusal: str = ""
    lines: tuple[HighlightedLine, ...] = ()
    preview: Preview | None = None
    recipe: Recipe | None = None
    alternatives: tuple[Recipe, ...] = ()
    is_doubtful: bool = False
    """Whether the dialog is to open by itself."""


def check_of(source: Source) -> ReadingCheck:
    """Return how a file or pasted text was read. It is read again if the cache has dropped that."""
    try:
        return cache.look_up(cache.key_of(source)) or _read(source)[0]
    except NoMemory as refusal:
        return ReadingCheck(refusal=f"{source.upload.name} cannot be read again. {refusal}")


@garbage_collection_paused()
@holding_claims()
def _read(source: Source) -> tuple[ReadingCheck, NamedGraph | Bookmark | None]:
    """Read the source. Only the check goes into the cache, since the graph may be huge."""
    found: NamedGraph | Bookmark | None = None
    try:
        if is_saved_run(data := source.upload.content()):
            check = ReadingCheck()
            found = open_saved_run(data)
        else:
            check, found = _read_graph(source)
    except InvalidInput as error:
        closest = _closest(source, error.recipe if isinstance(error, ReadError) else "")
        refusal = f"{source.upload.name} cannot be read. {error} {GRAPH_STAYS}"
        check = replace(closest, refusal=refusal, report="", guesses=())
    cache.store(cache.key_of(source), check)
    return check, found


def _read_graph(source: Source) -> tuple[ReadingCheck, NamedGraph]:
    upload = source.upload
    file = open_graphs(upload.content(), upload.name, source.format or None, source.encoding or None)
    index = min(source.which, len(file)) - 1
    (graph, report, guesses) = file.reading(index)
    (text, draft) = file.at(index)
    check = ReadingCheck(
        graphs=len(file),
        report=report,
        guesses=tuple((str(guess), guess.other if isinstance(guess, Guess) else "") for guess in guesses),
        lines=tuple(text.lines),
        preview=Preview.of(graph),
        recipe=text.found.parse.recipe if text.found.parse else None,
        alternatives=tuple(text.found.alternatives),
        is_doubtful=bool(draft.guesses),
    )
    return check, graph


def _closest(source: Source, recipe: str) -> ReadingCheck:
    """Return as much as can be shown of a refused text, given the recipe that came closest to reading it."""
    check = ReadingCheck()
    with suppress(InvalidInput):
        check = ReadingCheck(lines=tuple(plain_lines(source.upload.content(), source.encoding or None)))
        if recipe:
            check = replace(check, recipe=parse_recipe(recipe))
            check = _read_graph(replace(source, format=recipe))[0]
    return replace(check, is_doubtful=bool(recipe))


def current_source(visit: Visit) -> Source | None:
    """Return the source if it was refused or gave the current graph, even one made regular since."""
    graph = visit.run.graph
    read = visit.sidebar.graph_read
    is_current = read in ("", graph.digest) or (any(graph.added) and read == without_additions(graph).digest)
    return visit.sidebar.source if is_current else None


def read(visit: Visit, source: Source) -> Visit:
    """Show the source's graph. After a refusal the current graph stays, and the text can be corrected."""
    with explaining_errors(f"{source.upload.name} cannot be read."):
        check, found = _read(source)
    if isinstance(found, Bookmark):
        visit = settle_if_the_step_needs_it(remember_as_own(open_bookmark(visit, *found)), found.step)
    elif found:
        visit = open_own_graph(visit, shared_copy_of(found))
    digest = visit.run.graph.digest if found else ""
    sidebar = replace(visit.sidebar, source=source, graph_read=digest, mistyped_recipe="", offers_name=False)
    if check.is_doubtful or visit.dialog:
        return replace(visit, sidebar=sidebar, dialog="reading")
    return replace(visit, sidebar=sidebar, notice=check.refusal)


def take_upload(visit: Visit, upload: Upload | None) -> Visit:
    """Read a new file. Taking the file out of its box leaves its graph."""
    if upload is None:
        return with_field(visit, "sidebar.source", None)
    earlier = visit.sidebar.source
    is_the_lost_file = visit.missing and earlier and earlier.upload.name == upload.name
    return read(visit, replace(earlier, upload=upload) if earlier and is_the_lost_file else Source(upload))


def take_paste(visit: Visit) -> Visit:
    """Read the pasted text. A name may be a graph in some format too, as “Heawood” is in graph6."""
    visit = with_field(visit, "sidebar.pastes", visit.sidebar.pastes + 1)
    if look_up(visit.sidebar.pasted):
        return with_field(visit, "sidebar.offers_name", True)
    return read_the_paste(visit)


def read_the_paste(visit: Visit) -> Visit:
    return read(visit, Source(Upload(PASTED, visit.sidebar.pasted.encode(errors="replace"))))


def open_the_pasted_name(visit: Visit, entry: CatalogEntry) -> Visit:
    return open_entry(with_field(visit, "sidebar.offers_name", False), entry)


def read_otherwise(visit: Visit, value: str | int, choice: str) -> Visit:
    """Read the source again with another "format", "encoding" or "which"."""
    if (source := visit.sidebar.source) is None:
        return visit
    source.upload.content()  # refuse at once if the file is lost, so that the source stays with its graph
    return read(visit, with_field(source, choice, value))


def type_recipe(visit: Visit, written: str) -> Visit:
    """Read by a typed recipe. One with a mistake stays in its box, and the reading as it was."""
    if mistake_in(written):
        return with_field(visit, "sidebar.mistyped_recipe", written)
    return read_otherwise(visit, written.strip(), "format")


def mistake_in(written: str) -> str:
    """Return the error in a typed recipe, or "" if it has none."""
    try:
        format_called(written.strip() or "edges")
    except InvalidInput as mistake:
        return str(mistake)
    return ""


def change_recipe(visit: Visit, value: object, name: str) -> Visit:
    """Read again with one choice of the recipe changed."""
    source = visit.sidebar.source
    if not (source and (recipe := check_of(source).recipe)):
        return visit
    if name == "shape":
        return read_otherwise(visit, str(recipe.with_shape(str(value))), "format")
    if name == "word":
        value = tuple(str(value).replace(",", " ").split())
    return read_otherwise(visit, str(recipe._replace(**{name: value})), "format")  # type: ignore[arg-type]
