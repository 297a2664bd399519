"""What came of a run, in one picture: its parts, or the obstacle."""

from collections.abc import Collection

from ..core.errors import Unsolved
from ..core.graph import Vertex
from ..core.partition import Partition
from ..exact.decision import Settled
from ..picture.builder import WRONG, PictureBuilder
from ..picture.marks.regions import Enclosure
from ..picture.palette import MAX_OUTLINE_RADIUS
from ..runs.result import Choices, RunResult
from ..runs.run import Run
from ..story.builder import StoryboardBuilder
from ..story.narrator import MAX_LEGEND_ROWS
from ..story.parts import Part
from ..story.storyboard import LegendRow, Storyboard
from ..wording import count

MAX_MARKED_COMPONENTS = 8
"""In how many components the choices v, H, z and X are marked."""
BEYOND_A_RING = 1.7
"""The clearance of X's tint, in radii. It must keep off z's ring, or z would seem to belong to X."""


def result_storyboard(run: Run, outcome: Partition | Unsolved, settled: Settled | None) -> Storyboard:
    """Return a storyboard of one step, whose caption is a clause that can follow "p = (0, 1):"."""
    builder = StoryboardBuilder(run.graph)
    result = RunResult(run, outcome, settled)
    draw_result(builder.picture, result)
    if result.obstacle:
        builder.show(f"already these {count(len(result.obstacle), 'vertex')} have no partition.", "")
    else:
        builder.show("a partition." if result.parts else "not settled yet.", "", legend_of(result))
    return builder.storyboard()


def legend_of(result: RunResult) -> list[LegendRow]:
    shown = result.run.p[:MAX_LEGEND_ROWS] if result.parts else ()
    return [Part.of(i, p_i).row() for i, p_i in enumerate(shown)]


def draw_result(picture: PictureBuilder, result: RunResult) -> None:
    picture.color_all(result.parts or ())
    if result.obstacle:
        _show_the_obstacle(picture, result.obstacle)
    for choices in result.choices[:MAX_MARKED_COMPONENTS]:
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
