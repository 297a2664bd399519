"""Certificate: the finished partition, then each part on a line, with the checker's verdict."""

from ...core.events import replay
from ...verify import verify
from .. import layouts
from ..board import HIDDEN, part_name
from ..narrator import Narrator
from ..storyboard import EdgeLook
from ..style import part_color
from ..text import count, joined, meaning, shown


def conclude(story: Narrator) -> None:
    run, board, parts = story.run, story.board, replay(story.events)
    story.stage = "Certificate"
    story.start_over()
    story.use_parts(range(len(run.p)))
    used = [i for i, part in enumerate(parts) if part]
    sizes = joined([f"{len(parts[i])} in {part_name(i)}" for i in used[:6]] + ["so on"] * (len(used) > 6))
    story.say(
        "5.15",
        f"Every vertex has its part: {sizes}." if used else "There are no vertices, so every part is empty.",
        "Edges inside a part have its color. Edges between parts do not count, and are faded.",
    )
    board.mark_edges(story.G.edges, HIDDEN)
    arcs, rows = [], []
    for i in used:
        position = {v: at for at, v in enumerate(parts[i])}
        back = [[(v, w) for w in story.G[v] if position.get(w, at) < at] for at, v in enumerate(parts[i])]
        for v, own in zip(parts[i], back, strict=True):
            board.mark_edges(own, EdgeLook(part_color(i), 2.6, arrow=1))
            board.mark(
                [v], note=f"number {position[v] + 1} in its part, {count(len(own), 'earlier neighbor')}"
            )
            arcs += own
        most = max(map(len, back))
        reach = f"at most {count(most, 'arc')} back from each vertex" if most else "no arcs"
        rows.append((f"{part_name(i)} is {meaning(run.p[i])}: {reach}", parts[i]))
    board.layout = layouts.on_lines(rows, arcs)
    verdict = verify(story.G, run.p, parts, run.bound_degree)
    also = ", with maximum degree at most pᵢ + 1" if run.bound_degree else ""
    story.say(
        "check_peel",
        f"Verified ✓ An independent checker confirms that each part i is pᵢ-degenerate{also}."
        if verdict.ok
        else f"The checker rejects this partition. {shown(verdict)}",
        "See for yourself: each part stands in the order in which it was filled, and at most pᵢ arcs go back "
        "from any vertex. So the part can be taken apart from right to left.",
    )
