"""What came of a run, in one picture: its parts, or the obstacle."""

from collections.abc import Collection

from ..core.errors import Unsolved
from ..core.graph import Vertex
from ..core.partition import Partition
from ..exact.decision import Settled
from ..graphs.wording import count
from ..picture.builder import WRONG, Board
from ..picture.marks.regions import Enclosure
from ..picture.palette import REACH
from ..runs.run import Run
from ..story.builder import Scene
from ..story.narrator import MOST_PART_ROWS, Slot
from ..story.storyboard import PartRow, Storyboard
from .run_result import Choices, Finding

MOST_MARKED = 8
"""Components."""
BEYOND_A_RING = 1.7
"""In radii. X must not seem to take in z."""


def result_of(run: Run, outcome: Partition | Unsolved, settled: Settled | None) -> Storyboard:
    scene, finding = Scene(run.graph), Finding(run, outcome, settled)
    paint(scene.board, finding)
    if finding.obstacle:
        scene.show(f"already these {count(len(finding.obstacle), 'vertex')} have no partition.", "")
    else:
        scene.show("a partition." if finding.parts else "not settled yet.", "", legend_of(finding))
    return scene.storyboard()


def legend_of(finding: Finding) -> list[PartRow]:
    shown = finding.run.p[:MOST_PART_ROWS] if finding.parts else ()
    return [Slot.of(i, p_i).row() for i, p_i in enumerate(shown)]


def paint(board: Board, finding: Finding) -> None:
    board.color_all(finding.parts or ())
    if finding.obstacle:
        _show_the_obstacle(board, finding.obstacle)
    for choices in finding.choices[:MOST_MARKED]:
        _show_the_choices(board, choices)


def _show_the_obstacle(board: Board, obstacle: Collection[Vertex]) -> None:
    board.dim([v for v in board.graph.names if v not in obstacle])
    board.mark(obstacle, ring="alert", note="in the obstacle")
    board.mark_edges(board.G.subgraph(obstacle).edges, WRONG._replace(width=2.4))


def _show_the_choices(board: Board, choices: Choices) -> None:
    board.mark([choices.v], tag="v")
    if choices.H:
        board.add(Enclosure(choices.H, "H", is_backdrop=True, berth=REACH))
    if choices.X:
        board.mark([choices.z], tag="z", ring="focus")
        board.add(Enclosure(choices.X, "X", berth=BEYOND_A_RING))
