"""Certificate: the finished partition, each part on a line, the parts apart, and the checker's findings."""

from collections.abc import Sequence
from functools import partial

from ...core.events import Vertices
from ...core.graph import Vertex
from ...graphs.wording import count
from ...picture.layout import CLOSE_UP_WIDTH, Layout
from ...picture.layouts.building import MAX_SMALL_VERTICES
from ...picture.layouts.orderings import (
    MAX_CLOSE_UP_ROWS,
    OrderingRow,
    excerpt_row,
    ordering_layout,
    row_length,
)
from ...picture.layouts.panels import Panel, PanelLayout
from ...picture.palette import part_color, part_name
from ...picture.styles import EdgeStyle
from ...picture.typography import one_line, subscript
from ...verify import Verdict, verify
from ..narrator import MAX_LEGEND_ROWS, Narrator
from ..storyboard import LegendRow
from ..text import and_so_on, describe_bound
from ..why_questions import DEGENERATE, ask_why
from .check import brooks

Earlier = dict[Vertex, list[Vertex]]
"""For each vertex, its neighbors that joined its part before it."""


def conclude(story: Narrator, parts: Sequence[Vertices], line: str = "5.15") -> None:
    run = story.run
    story.stage = "Certificate"
    story.start_over()
    story.use_parts(range(len(run.p)))
    used = {i: part for i, part in enumerate(parts) if part}
    earlier: Earlier = {}
    for part in parts:
        position = {v: at for at, v in enumerate(part)}
        earlier |= {v: [w for w in story.G[v] if position.get(w, at) < at] for v, at in position.items()}
    sizes = [f"{len(part):,} in {part_name(i)}" for i, part in used.items()]
    story.add_step(
        line,
        f"Every vertex has its part: {and_so_on(sizes, 6)}."
        if used
        else "There are no vertices, so every part is empty.",
        brooks(run) + "Edges inside a part have its color. Edges between parts do not count, and are gray.",
        legend=size_rows(story, used, earlier),
    )
    if any(earlier.values()) and not run.bound_degree and line == "5.15":
        ask_why(DEGENERATE, "check_peel", story)
    verdict = verify(story.G, run.p, parts, run.bound_degree)
    legend = [*size_rows(story, used, earlier), *findings(story, verdict)]
    panels = [
        Panel([f"{part_name(i)}: {describe_bound(run.p[i])}", part_name(i)], part) for i, part in used.items()
    ]
    story.picture.set_layout(PanelLayout(story.graph, panels))
    show_the_orders(story, used, earlier, verdict, legend)
    story.add_step(
        "check_peel",
        "Verified ✓ Here is each part by itself, without the edges between parts."
        if verdict.ok
        else f"The checker rejects this partition. {one_line(verdict)}",
        what_to_see([run.p[i] for i in used]),
        legend=legend,
        step_id="apart",
    )


def show_the_orders(
    story: Narrator, used: dict[int, Vertices], earlier: Earlier, verdict: Verdict, legend: list[LegendRow]
) -> None:
    picture, rows = story.picture, []
    arcs = [(v, w) for v in earlier for w in earlier[v]]
    for i, part in used.items():
        own = [(v, w) for v in part for w in earlier[v]]
        picture.mark_edges(own, EdgeStyle(part_color(i), 2.6, arrow=1))
        for number, v in enumerate(part, 1):
            picture.mark(
                [v], note=f"number {number} in its part, {count(len(earlier[v]), 'earlier neighbor')}"
            )
        most = max(len(earlier[v]) for v in part)
        reach = f"at most {count(most, 'arc')} back from each vertex" if most else "no arcs"
        rows.append(OrderingRow(f"{part_name(i)} is {describe_bound(story.run.p[i])}: {reach}", part))
    apart = picture.whole
    all_shown = len(story.G) <= MAX_SMALL_VERTICES and picture.set_layout_if_legible(
        partial(ordering_layout, story.graph, rows, arcs)
    )
    if not all_shown and used:
        picture.set_close_up(excerpts(story, used, earlier), always=True)
    also = ", with maximum degree at most pᵢ + 1" if story.run.bound_degree else ""
    story.add_step(
        "check_peel",
        f"Verified ✓ An independent checker confirms that each part i is pᵢ-degenerate{also}."
        if verdict.ok
        else f"The checker rejects this partition. {one_line(verdict)}",
        f"See for yourself: {'each' if all_shown else 'in the close-up, a piece of a'} part stands in the "
        "order in which it was filled, and at most pᵢ arcs go back from any vertex. So the part can be taken "
        "apart from right to left.",
        legend=legend,
    )
    picture.clear(apart)


def excerpts(story: Narrator, used: dict[int, Vertices], earlier: Earlier) -> Layout:
    """Of each of the first parts: a vertex with the most earlier neighbors, those, and what is near it."""
    rows, length = [], row_length(story.graph)
    for i, part in list(used.items())[:MAX_CLOSE_UP_ROWS]:
        position = {v: at for at, v in enumerate(part)}
        worst = max(part, key=lambda v: len(earlier[v]))
        near = sorted(range(len(part)), key=lambda at: abs(at - position[worst]))
        wanted = dict.fromkeys([position[worst], *(position[w] for w in earlier[worst]), *near[:length]])
        most = len(earlier[worst])
        title = f"{part_name(i)}: " + (f"at most {count(most, 'arc')} back" if most else "no arcs")
        rows.append(excerpt_row(title, part, list(wanted)[:length]))
    return ordering_layout(
        story.graph, rows, [(v, w) for row in rows for v in row.vertices for w in earlier[v]], CLOSE_UP_WIDTH
    )


def what_to_see(bounds: Sequence[int]) -> str:
    sights = {
        "An independent set has no edge at all.": 0 in bounds,
        "A forest has no cycle: it falls into trees.": 1 in bounds,
        "With pᵢ ≥ 2 there may be cycles, but every piece has a vertex of degree at most pᵢ.": (
            max(bounds, default=0) > 1
        ),
    }
    return " ".join(sight for sight, applies in sights.items() if applies) or "There is nothing to draw."


def size_rows(story: Narrator, used: dict[int, Vertices], earlier: Earlier) -> list[LegendRow]:
    rows = []
    for i, part in list(used.items())[:MAX_LEGEND_ROWS]:
        edges = sum(len(earlier[v]) for v in part)
        size = f"{count(len(part), 'vertex')}, {count(edges, 'edge') if edges else 'no edge'}"
        rows.append(story.parts_in_use[i].row(f"{subscript('p', i + 1)} = {story.run.p[i]}: {size}"))
    others = {"and {} more": len(used) - len(rows), "and {} left empty": len(story.run.p) - len(used)}
    return rows + [LegendRow("", "", "", text.format(number)) for text, number in others.items() if number]


def findings(story: Narrator, verdict: Verdict) -> list[LegendRow]:
    if not verdict.ok:
        return [
            LegendRow("✗", "", "", one_line(problem.message), 0, "alert") for problem in verdict.problems[:3]
        ]
    found = ["each vertex is in exactly one part", "each part i peels down to nothing, within pᵢ"]
    if story.run.bound_degree:
        found.append("no degree in part i exceeds pᵢ + 1")
    return [LegendRow("✓", "", "", text, 0, "good") for text in found]
