"""What came of a run, in one picture: its parts, or the obstacle."""

from collections.abc import Collection

from ..core.errors import Unsolved
from ..core.graph import Vertex
from ..core.partition import Partition
from ..exact.decision import Settled
from ..graphs.wording import count
from ..picture.builder import WRONG, PictureBuilder
from ..picture.marks.regions import Enclosure
from ..picture.palette import MAX_OUTLINE_RADIUS
from ..runs.run import Run
from ..story.builder import StoryboardBuilder
from ..story.narrator import MAX_LEGEND_ROWS, Part
from ..story.storyboard import LegendRow, Storyboard
from .run_result import Choices, RunResult

MOST_MARKED = 8
"""Components."""
BEYOND_A_RING = 1.7
"""In radii. X must not seem to take in z."""


def result_of(run: Run, outcome: Partition | Unsolved, settled: Settled | None) -> Storyboard:
    builder, finding = StoryboardBuilder(run.graph), RunResult(run, outcome, settled)
    paint(builder.picture, finding)
    if finding.obstacle:
        builder.show(f"already these {count(len(finding.obstacle), 'vertex')} have no partition.", "")
    else:
        builder.show("a partition." if finding.parts else "not settled yet.", "", legend_of(finding))
    return builder.storyboard()


def legend_of(finding: RunResult) -> list[LegendRow]:
    shown = finding.run.p[:MAX_LEGEND_ROWS] if finding.parts else ()
    return [Part.of(i, p_i).row() for i, p_i in enumerate(shown)]


def paint(picture: PictureBuilder, finding: RunResult) -> None:
    picture.color_all(finding.parts or ())
    if finding.obstacle:
        _show_the_obstacle(picture, finding.obstacle)
    for choices in finding.choices[:MOST_MARKED]:
        _show_the_choices(picture, choices)


def _show_the_obstacle(picture: PictureBuilder, obstacle: Collection[Vertex]) -> None:
    picture.dim([v for v in picture.graph.names if v not in obstacle])
    picture.mark(obstacle, ring="alert", note="in the obstacle")
    picture.mark_edges(picture.G.subgraph(obstacle).edges, WRONG._replace(width=2.4))


def _show_the_choices(picture: PictureBuilder, choices: Choices) -> None:
    picture.mark([choices.v], tag="v")
    if choices.H:
        picture.add(Enclosure(choices.H, "H", is_backdrop=True, clearance=MAX_OUTLINE_RADIUS))
    if choices.X:
        picture.mark([choices.z], tag="z", ring="focus")
        picture.add(Enclosure(choices.X, "X", clearance=BEYOND_A_RING))
