"""What came of a run, in one picture: its parts, or the obstacle."""

from collections.abc import Collection

from ..core.errors import NoPartition, Unsolved
from ..core.graph import Vertex
from ..core.partition import Partition
from ..exact.decision import Settled
from ..graphs.wording import count
from ..picture.board import WRONG
from ..runs.run import Run
from ..story.narrator import MOST_PART_ROWS, Slot
from ..story.scene import Scene
from ..story.storyboard import Storyboard


def result_of(run: Run, outcome: Partition | Unsolved, settled: Settled | None) -> Storyboard:
    scene = Scene(run.graph)
    parts = outcome.parts if isinstance(outcome, Partition) else settled and settled.decision.parts
    obstacle = (
        outcome.component if isinstance(outcome, NoPartition) else settled and settled.decision.obstacle
    )
    if parts:
        scene.board.color_all(parts)
        legend = [Slot.of(i, p_i).row() for i, p_i in enumerate(run.p[:MOST_PART_ROWS])]
        scene.show("a partition.", "", legend)
    elif obstacle:
        _show_the_obstacle(scene, set(obstacle))
    else:
        scene.show("not settled yet.", "")
    return scene.storyboard()


def _show_the_obstacle(scene: Scene, obstacle: Collection[Vertex]) -> None:
    scene.board.dim([v for v in scene.graph.names if v not in obstacle])
    scene.board.mark(obstacle, ring="alert", note="in the obstacle")
    scene.board.mark_edges(scene.G.subgraph(obstacle).edges, WRONG._replace(width=2.4))
    scene.show(f"already these {count(len(obstacle), 'vertex')} have no partition.", "")
