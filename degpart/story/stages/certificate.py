"""The stage Certificate: the finished partition, each part in its order on a line, and the parts apart."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from ...core.events import Pair, Vertices
from ...core.graph import Vertex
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
from ...wording import count, joined
from ..narrator import MAX_LEGEND_ROWS, Narrator
from ..storyboard import LegendRow
from ..text import describe_bound
from ..why_questions import DEGENERATE, ask_why
from .check import remark_on_brooks

MAX_PROBLEMS_SHOWN = 3


class FinishedPart(NamedTuple):
    number: int
    """The part's index, from 0."""
    order: Vertices
    """Its vertices, in the order in which they joined it."""
    earlier: dict[Vertex, list[Vertex]]
    """For each of them, its neighbors that joined before it."""

    @property
    def arcs(self) -> list[Pair]:
        """The part's edges, each from its later end to its earlier one."""
        return [(v, w) for v in self.order for w in self.earlier[v]]

    @property
    def most_arcs(self) -> int:
        return max(map(len, self.earlier.values()))


def add_certificate(story: Narrator, partition: Sequence[Vertices], line: str = "5.15") -> None:
    run = story.run
    story.stage = "Certificate"
    story.start_over()
    story.use_parts(range(len(run.p)))
    parts = [finished_part(story, i, order) for i, order in enumerate(partition) if order]
    _show_the_sizes(story, parts, line)
    is_the_papers_result = line == "5.15" and not run.bound_degree
    if is_the_papers_result and any(part.most_arcs for part in parts):
        ask_why(DEGENERATE, "check_peel", story)
    verdict = verify(story.G, run.p, partition, run.bound_degree)
    legend = [*_size_rows(story, parts), *_verdict_rows(story, verdict)]
    titles = {i: [f"{part_name(i)}: {describe_bound(run.p[i])}", part_name(i)] for i, _, _ in parts}
    story.picture.set_layout(PanelLayout(story.graph, [Panel(titles[i], order) for i, order, _ in parts]))
    _show_the_orders(story, parts, verdict, legend)
    what = "Here is each part by itself, without the edges between parts."
    add_verdict_step(
        story, verdict, what, _what_to_see([run.p[part.number] for part in parts]), legend, "apart"
    )


def finished_part(story: Narrator, number: int, order: Vertices) -> FinishedPart:
    position = {v: at for at, v in enumerate(order)}
    earlier = {v: [w for w in story.G[v] if w in position and position[w] < position[v]] for v in order}
    return FinishedPart(number, order, earlier)


def sizes_in_words(parts: list[FinishedPart]) -> str:
    return joined(
        parts, at_most=MAX_LEGEND_ROWS, write=lambda part: f"{len(part.order):,} in {part_name(part.number)}"
    )


def _show_the_sizes(story: Narrator, parts: list[FinishedPart], line: str) -> None:
    sizes = sizes_in_words(parts)
    story.add_step(
        f"Every vertex has its part: {sizes}." if parts else "There are no vertices, so every part is empty.",
        remark_on_brooks(story.run)
        + "Edges inside a part have its color. Edges between parts do not count, and are gray.",
        line=line,
        legend=_size_rows(story, parts),
    )


def draw_the_orders(
    story: Narrator, parts: list[FinishedPart], title_of: Callable[[FinishedPart], str]
) -> str:
    """Put each part on a line, or excerpts into a close-up if that is not legible. Return a clause on it."""
    rows = [OrderingRow(title_of(part), part.order) for part in parts]
    for part in parts:
        _mark_the_order(story, part)
    on_lines = partial(ordering_layout, story.graph, rows, [arc for part in parts for arc in part.arcs])
    shows_all = len(story.G) <= MAX_SMALL_VERTICES and story.picture.set_layout_if_legible(on_lines)
    if parts and not shows_all:
        story.picture.set_close_up(_excerpts(story, parts[:MAX_CLOSE_UP_ROWS]), always=True)
    subject = "each part" if shows_all else "in the close-up, a piece of a part"
    return f"{subject} stands in the order in which its vertices joined"


def _show_the_orders(
    story: Narrator, parts: list[FinishedPart], verdict: Verdict, legend: list[LegendRow]
) -> None:
    def title_of(part: FinishedPart) -> str:
        arcs = (
            f"at most {count(part.most_arcs, 'arc')} back from each vertex" if part.most_arcs else "no arcs"
        )
        return f"{part_name(part.number)} is {describe_bound(story.run.p[part.number])}: {arcs}"

    layout_before = story.picture.whole
    drawn = draw_the_orders(story, parts, title_of)
    also = ", with maximum degree at most pᵢ + 1" if story.run.bound_degree else ""
    add_verdict_step(
        story,
        verdict,
        f"An independent checker confirms that each part i is pᵢ-degenerate{also}.",
        f"See for yourself: {drawn}, and at most pᵢ arcs go back from any vertex. So the part can be taken "
        "apart from right to left.",
        legend,
    )
    story.picture.clear(layout_before)


def add_verdict_step(
    story: Narrator,
    verdict: Verdict,
    what: str,
    why: str,
    legend: list[LegendRow],
    id_prefix: str = "",
    line: str = "check_peel",
) -> None:
    """Add a step that says `what` if the checker accepts the result, and its objection otherwise."""
    what = f"Verified ✓ {what}" if verdict.ok else f"The checker rejects this partition. {one_line(verdict)}"
    story.add_step(
        what,
        why,
        line=line,
        legend=legend,
        id_prefix=id_prefix,
        kind="verified" if verdict.ok else "ordinary",
    )


def _mark_the_order(story: Narrator, part: FinishedPart) -> None:
    """Draw a part's edges as arrows to the earlier end."""
    story.picture.mark_edges(part.arcs, EdgeStyle(part_color(part.number), 2.6, arrow=1))
    for number, v in enumerate(part.order, 1):
        earlier = count(len(part.earlier[v]), "earlier neighbor")
        story.picture.mark([v], note=f"number {number} in its part, {earlier}")


def _excerpts(story: Narrator, parts: list[FinishedPart]) -> Layout:
    rows = [_excerpt(part, row_length(story.graph)) for part in parts]
    arcs = [
        (v, w) for part, row in zip(parts, rows, strict=True) for v in row.vertices for w in part.earlier[v]
    ]
    return ordering_layout(story.graph, rows, arcs, CLOSE_UP_WIDTH)


def _excerpt(part: FinishedPart, length: int) -> OrderingRow:
    """Return a row with the vertex that has most earlier neighbors, those, and the vertices near it."""
    position = {v: at for at, v in enumerate(part.order)}
    worst = max(part.order, key=lambda v: len(part.earlier[v]))
    near = sorted(range(len(part.order)), key=lambda at: abs(at - position[worst]))
    wanted = dict.fromkeys([position[worst], *(position[w] for w in part.earlier[worst]), *near[:length]])
    arcs = f"at most {count(part.most_arcs, 'arc')} back" if part.most_arcs else "no arcs"
    return excerpt_row(f"{part_name(part.number)}: {arcs}", part.order, islice(wanted, length))


def _what_to_see(bounds: Sequence[int]) -> str:
    sentences = []
    if 0 in bounds:
        sentences.append("An independent set has no edge at all.")
    if 1 in bounds:
        sentences.append("A forest has no cycle: it falls into trees.")
    if max(bounds, default=0) > 1:
        sentences.append(
            "With pᵢ ≥ 2 there may be cycles, but every piece has a vertex of degree at most pᵢ."
        )
    return " ".join(sentences) or "There is nothing to draw."


def _size_rows(story: Narrator, parts: list[FinishedPart]) -> list[LegendRow]:
    rows = []
    for part in parts[:MAX_LEGEND_ROWS]:
        i = part.number
        edges = len(part.arcs)
        size = f"{count(len(part.order), 'vertex')}, {count(edges, 'edge') if edges else 'no edge'}"
        rows.append(story.parts_in_use[i].row(f"{subscript('p', i + 1)} = {story.run.p[i]}: {size}"))
    if more := len(parts) - len(rows):
        rows.append(LegendRow("", "", "", f"and {more} more"))
    if empty := len(story.run.p) - len(parts):
        rows.append(LegendRow("", "", "", f"and {empty} left empty"))
    return rows


def _verdict_rows(story: Narrator, verdict: Verdict) -> list[LegendRow]:
    if not verdict.ok:
        problems = verdict.problems[:MAX_PROBLEMS_SHOWN]
        return [LegendRow("✗", "", "", one_line(problem.message), tone="alert") for problem in problems]
    facts = ["each vertex is in exactly one part", "each part i peels down to nothing, within pᵢ"]
    if story.run.bound_degree:
        facts.append("no degree in part i exceeds pᵢ + 1")
    return [LegendRow("✓", "", "", text, tone="good") for text in facts]
