"""Adds to each step what it read of the graph, and what that time is charged to. The Cost switch shows this.

As usual in amortized analysis, an edge or a vertex “pays” for the work that is charged to it.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from math import comb

from ..core import events as ev
from ..core.graph import Coloring, Graph
from ..runs.reads import MAX_READS, STAGE_OF, Reads, reads_by_event
from ..wording import count
from .narrator import Narrator
from .neighbor_counts import show_neighbors
from .read_totals import ReadTotals, describe_reads
from .storyboard import Cost, Step
from .text import names

TOTAL = "In all"
ONCE = "This happens once in a component, so it costs O(Δ)."
TESTS = "Each edge pays for its own test, which no other candidate repeats. z pays for the non-edges."
WHO_PAYS: dict[type[ev.Event], str] = {
    ev.ComponentChecked: "One search finds all components: each edge pays twice, once from either end.",
    ev.BlocksFound: "One depth-first search finds all blocks at once: each edge pays twice.",
    ev.EndBlockChosen: "The edges of v pay, to tell those in H from the others.",
    ev.QuasiCliqueTested: "The degree of v and the size of H settle it.",
    ev.LayerFound: "The search lists each vertex’s neighbors once, so in all each edge of H pays twice.",
    ev.LastLayerCounted: "An edge pays once for each end that it has in the last layer.",
    ev.CandidateTried: "Its own edges pay.",
    ev.Marked: "Its own edges pay for the marks.",
    ev.Named: ONCE,
    ev.CliqueFound: ONCE,
    ev.SpecialNeighborhood: ONCE,
    ev.QuasiCliqueSplit: ONCE,
    ev.RootChosen: "The vertices pay: a degree is looked at for Δ, and again for the root.",
    ev.TreeGrown: "One search grows the tree and gives the order: no edge pays more than twice.",
    ev.Ordered: "One pass over the graph gives the order: each edge pays twice.",
    ev.Placed: "One pass counts them for all parts at once, and each of its edges pays once.",
    ev.Stuck: "One pass counts them for all parts at once.",
    ev.DegreeBoundStarted: "One pass counts every vertex’s neighbors in its own part.",
    ev.Moved: "The drop in energy pays. That allows O(m) moves of O(Δ) each, which is not linear.",
}
WHY_NO_READS: dict[type[ev.Event], str] = {
    ev.Started: "Nothing is read yet. One read is one neighbor listed, one test for an edge, or one degree.",
    ev.ComponentChecked: "No reads. All components were found and checked at the start.",
    ev.SpecialNeighborhood: "No reads. The conditions are proved, never tested. That spares a search.",
}
NO_READS = "No reads. This follows from what has been read."
AFTERWARDS = "Not counted, since the paper’s algorithm has ended."


def add_costs(story: Narrator) -> None:
    """Give every step of a finished story its cost, and the story its summary of the costs."""
    reads = list(_spread_over_the_layers(reads_by_event(story.run)))
    stages = [STAGE_OF[type(event)] for event in story.events]
    story.meter_rows = (*dict.fromkeys(stage for stage, own in zip(stages, reads, strict=True) if own), TOTAL)
    totals = ReadTotals(story.graph, story.meter_rows)
    costs = list(_costs_of_the_algorithm(story, reads, totals))
    costs += [totals.next_cost(AFTERWARDS)] * (len(story.steps) - len(costs))
    story.steps = [step._replace(cost=cost) for step, cost in zip(story.steps, costs, strict=True)]
    if story.graph.edges and not isinstance(story.events[-1], ev.Stuck | ev.ObstacleFound):
        story.cost_summary = _summary(story, totals)


def _costs_of_the_algorithm(story: Narrator, reads: Sequence[Reads], totals: ReadTotals) -> Iterator[Cost]:
    """Yield a cost for each step that shows an event, given the reads of each event."""
    paying_edges = dict(full_parts_passed(story.graph.adjacency, story.events))
    for index, steps in groupby(index for index in story.event_of_step if index < len(story.events)):
        event = story.events[index]
        shares = _share_among_steps(reads[index], len(list(steps)))
        for share in shares:
            totals.add(share, STAGE_OF[type(event)], TOTAL)
            if share is shares[-1] and index in paying_edges:
                totals.add_paying_edges(paying_edges[index])
                yield totals.next_cost(_describe_full_parts(share, paying_edges[index]))
            else:
                yield totals.next_cost(_describe(event, share, story))


def _spread_over_the_layers(found: Sequence[tuple[ev.Event, Reads]]) -> Iterator[Reads]:
    """Yield each event's reads, but give each BFS layer the reads that found it.

    The core reports the layers only once it has them all, so the first would get the whole search.
    """
    for is_layer, group in groupby(found, key=lambda entry: isinstance(entry[0], ev.LayerFound)):
        events, reads = zip(*group, strict=True)
        if not is_layer:
            yield from reads
            continue
        next_layer = {
            v: min(i + 1, len(events) - 1) for i, layer in enumerate(events) for v in layer.vertices
        }
        shares = [Reads() for _ in events]
        for owner, neighbor in reads[0].listed:
            shares[next_layer[owner]].listed.append((owner, neighbor))
        yield from shares


def _share_among_steps(reads: Reads, steps: int) -> list[Reads]:
    """Divide an event's reads among its steps: the last gets the tests for edges, and the first the rest."""
    shares = [Reads() for _ in range(steps)]
    shares[0].listed = reads.listed
    shares[0].degrees = reads.degrees
    shares[-1].tested = reads.tested
    return shares


def full_parts_passed(G: Graph, events: Iterable[ev.Event]) -> Iterator[tuple[int, list[ev.Pair]]]:
    """Yield the index of each placement that passes over full parts, with one edge into each of them."""
    coloring: Coloring = {}
    for at, event in enumerate(events):
        match event:
            case ev.Ordered(kind="joined_b"):
                coloring = {}
            case ev.Preplaced():
                coloring |= dict.fromkeys(event.vertices, event.part)
            case ev.Placed(vertex=v):
                if passed := sorted(part for part, _ in event.counts if _was_tried_first(part, event)):
                    in_part = {coloring.get(w): w for w in G[v]}
                    yield at, [(v, in_part[part]) for part in passed]
                coloring[v] = event.part


def _was_tried_first(part: int, event: ev.Placed) -> bool:
    """Return whether the vertex tried this part before the one that it joined."""
    if event.line == "1.10":  # Algorithm 1 tries the parts by number
        return part < event.part
    return event.line == "3.20" and part != event.part  # Algorithm 3 tried A before it took B


def _describe(event: ev.Event, reads: Reads, story: Narrator) -> str:
    if not reads:
        return WHY_NO_READS.get(type(event), NO_READS)
    who_pays = TESTS if reads.tested and event.line in ("4.6", "4.13") else WHO_PAYS[type(event)]
    if isinstance(event, ev.Marked):
        saved = (len(event.vertices) - 1) * comb(len(story.G[event.vertices[0]]), 2)
        who_pays += f" Trying the others too would take {count(saved, 'test')}."
    return f"{describe_reads(reads)} {who_pays}"


def _describe_full_parts(reads: Reads, edges: Sequence[ev.Pair]) -> str:
    opening = describe_reads(reads) if reads else "No reads."
    ends = names([w for _, w in edges], 4)
    if len(edges) == 1:
        return (
            f"{opening} It passes over one full part. Its edge to {ends} there pays (green ring), and never "
            "pays for a part again."
        )
    return (
        f"{opening} It passes over {len(edges):,} full parts. One edge into each pays (green rings), and "
        f"never pays for a part again: those to {ends}."
    )


def _summary(story: Narrator, totals: ReadTotals) -> Step:
    """Return a last step that shows the edge which was read most, and why the time is linear."""
    edge, most = totals.most_read_edge()
    u, w = sorted(edge, key=lambda v: -len(story.G[v]))  # the close-up then has more edges to compare
    story.picture.set_layout(story.picture.default_layout)
    story.picture.mark([u, w], ring="focus")
    show_neighbors(story, u, sorted(story.G[u], key=lambda other: other != w))
    what = f"No edge was read more often than the one between {names([u, w])}: {count(most, 'time')}."
    why = (
        "Each stage makes a pass or two over the graph, and a pass reads an edge at most once from either "
        "end. A larger graph has more edges, but takes no more passes. So the time is O(n + m)."
    )
    promise = f"No graph needs more than {MAX_READS} × (n + m)."
    if "Degree" in story.meter_rows:
        why = (
            "Up to the degree bound, each stage makes a pass or two over the graph, whatever its size. But a "
            "vertex may move many times, and is read again each time: Section 5.1 promises only O(Δm)."
        )
        promise = f"Without the degree bound, no graph needs more than {MAX_READS} × (n + m)."
    if totals.paying_edges:
        promise += " A ringed edge has paid for a full part."
    total = totals.by_row[TOTAL]
    cost = totals.next_cost(
        f"In all {count(total, 'read')}, or {total / story.graph.size:.1f} × (n + m). {promise}"
    )
    parts = tuple(row for row in story.steps[-1].legend if row.color)
    return story.steps[-1]._replace(
        what=what, why=why, frame=story.picture.overlay_frame([u, w]), legend=parts, cost=cost
    )
