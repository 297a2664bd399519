"""Sample graphs, runs and storyboards that several test files use."""

import random
from dataclasses import dataclass, replace
from functools import cache

from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.graphs.bounds_table import BoundsTable
from degpart.graphs.gallery import GALLERY
from degpart.graphs.named import NamedGraph
from degpart.picture.primitives import POINT, RADIUS, Disc, Line, Text, offset
from degpart.reading.graph_file import open_graphs
from degpart.runs.run import Run
from degpart.story.builder import StoryboardBuilder
from degpart.story.of_a_run import storyboard_of

from .support import DATA


def markup_graph():
    """Return a graph whose names would be markup in HTML, Markdown, LaTeX or a spreadsheet."""
    return open_graphs((DATA / "typed/markup_names.csv").read_bytes(), "<b>*names*.csv").reading().graph


def drawn_badly(name):
    """A small graph that is easy to read, and hard to draw."""
    return open_graphs((DATA / "drawn" / name).read_bytes(), name).reading().graph


DRAWN = Run(
    NamedGraph(
        "Kite",
        ("02", "2", "Zoë", "a&b=c"),
        ((0, 1), (0, 2), (1, 2), (2, 3)),
        ((0, 0), (0, 2.5), (2, 1), (4, 1)),
    ),
    (0, 1),
    root="a&b=c",
    bound_degree=True,
)
MARKUP = Run(markup_graph(), (0, 1))


def export(suffix, run=MARKUP, step=None):
    return FILE_KINDS[suffix].data(ExportRequest(run, step)).decode()


def with_long_names(run):
    rng = random.Random(1)
    words = [
        "Alexandria",
        "Department of",
        "Mathematics",
        "WOLFGANG",
        "Zoë",
        "Li",
        "Kuala-Lumpur",
        "北京大学",
    ]
    names = [" ".join([*rng.sample(words, rng.randint(1, 3)), v]) for v in run.graph.names]
    root = run.root and names[run.graph.names.index(run.root)]
    graph, new = replace(run.graph, names=tuple(names)), dict(zip(run.graph.names, names, strict=True))
    bounds = run.bounds and BoundsTable.of(graph, {new[v]: row for v, row in run.own_bounds.items()})
    return replace(run, graph=graph, root=root, bounds=bounds)


@dataclass(frozen=True)
class Halo:
    """A mark that the product does not have."""

    vertex: str

    def draw(self, sheet):
        ring = Disc(offset(), 2 * RADIUS, line=Line("good", 2 * POINT))
        sheet.annotate(
            (ring, Text(offset(0, 3 * RADIUS), "halo", 16 * POINT)), sheet.layout.index_of[self.vertex]
        )


def story_with_a_new_mark():
    builder = StoryboardBuilder(GALLERY["cube"].graph)
    builder.picture.add(Halo("0"))
    builder.show("A halo.", "It is new.")
    return builder.storyboard()


@cache
def story_of(run):
    """Return a run's storyboard, which is built once for all the tests of a worker."""
    return storyboard_of(run)
