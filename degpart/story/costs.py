"""The Cost switch: what each step read of the graph, and who pays for it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from math import comb

from ..core import events as ev
from ..core.graph import Coloring, Graph
from ..graphs.wording import count
from ..runs.reads import MAX_READS, STAGE_OF, Reads, reads_by_event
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
FOR_FREE: dict[type[ev.Event], str] = {
    ev.Started: "Nothing is read yet. One read is one neighbor listed, one test for an edge, or one degree.",
    ev.ComponentChecked: "No reads. All components were found and checked at the start.",
    ev.SpecialNeighborhood: "No reads. The conditions are proved, never tested. That spares a search.",
}
NO_READS = "No reads. This follows from what has been read."
AFTERWARDS = "Not counted, since the paper’s algorithm has ended."


def add_costs(story: Narrator) -> None:
    """To the steps of a run that has been told."""
    reads = list(_layer_by_layer(reads_by_event(story.run)))
    stages = [STAGE_OF[type(event)] for event in story.events]
    story.meter_rows = (*dict.fromkeys(stage for stage, own in zip(stages, reads, strict=True) if own), TOTAL)
    ledger = ReadTotals(story.graph, story.meter_rows)
    payers = dict(full_parts_passed(story.graph.adjacency, story.events))
    costs: list[Cost] = []
    for at, steps in groupby(at for at in story.event_of_step if at < len(story.events)):
        shares = _shares(reads[at], len(list(steps)))
        for number, share in enumerate(shares, 1):
            ledger.enter(share, stages[at], TOTAL)
            charged = payers.get(at, []) if number == len(shares) else []
            ledger.charge(charged)
            text = _the_charge(share, charged) if charged else _text(story.events[at], share, story)
            costs.append(ledger.cost(text))
    costs += [ledger.cost(AFTERWARDS)] * (len(story.steps) - len(costs))
    story.steps = [step._replace(cost=cost) for step, cost in zip(story.steps, costs, strict=True)]
    if story.graph.edges and not isinstance(story.events[-1], ev.Stuck | ev.ObstacleFound):
        story.cost_summary = _reckoning(story, ledger)


def _layer_by_layer(found: Sequence[tuple[ev.Event, Reads]]) -> Iterator[Reads]:
    """The core reports the layers once it has them all. Each gets the reads that found it."""
    for is_layer, group in groupby(found, key=lambda entry: isinstance(entry[0], ev.LayerFound)):
        events, reads = zip(*group, strict=True)
        if not is_layer:
            yield from reads
            continue
        finds = {v: min(i + 1, len(events) - 1) for i, layer in enumerate(events) for v in layer.vertices}
        shares = [Reads() for _ in events]
        for pair in reads[0].listed:
            shares[finds[pair[0]]].listed.append(pair)
        yield from shares


def _shares(reads: Reads, steps: int) -> list[Reads]:
    """Of the steps that tell one event, the first lists the neighbors, and the last tests for edges."""
    shares = [Reads() for _ in range(steps)]
    shares[0].listed, shares[0].degrees, shares[-1].tested = reads.listed, reads.degrees, reads.tested
    return shares


def full_parts_passed(G: Graph, events: Iterable[ev.Event]) -> Iterator[tuple[int, list[ev.Pair]]]:
    """For the index of each placement that passes over parts: an edge into each of them."""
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
    """Algorithm 1 goes by number. Algorithm 3 tries A first, whichever number it has."""
    return part < event.part if event.line == "1.10" else event.line == "3.20" and part != event.part


def _text(event: ev.Event, reads: Reads, story: Narrator) -> str:
    if not reads:
        return FOR_FREE.get(type(event), NO_READS)
    who_pays = TESTS if reads.tested and event.line in ("4.6", "4.13") else WHO_PAYS[type(event)]
    if isinstance(event, ev.Marked):
        saved = (len(event.vertices) - 1) * comb(len(story.G[event.vertices[0]]), 2)
        who_pays += f" Trying the others too would take {count(saved, 'test')}."
    return f"{describe_reads(reads)} {who_pays}"


def _the_charge(reads: Reads, edges: Sequence[ev.Pair]) -> str:
    opening, ends = describe_reads(reads) if reads else "No reads.", names([w for _, w in edges], 4)
    if len(edges) == 1:
        return (
            f"{opening} It passes over one full part. Its edge to {ends} there pays (green ring), and never "
            "pays for a part again."
        )
    return (
        f"{opening} It passes over {len(edges):,} full parts. One edge into each pays (green rings), and "
        f"never pays for a part again: those to {ends}."
    )


def _reckoning(story: Narrator, ledger: ReadTotals) -> Step:
    """The whole graph again, with the edge that was read most."""
    edge, most = ledger.most_read()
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
        promise = "Without the degree bound, no" + promise.removeprefix("No")
    if ledger.paid:
        promise += " A ringed edge has paid for a full part."
    total = ledger.totals[TOTAL]
    cost = ledger.cost(
        f"In all {count(total, 'read')}, or {total / story.graph.size:.1f} × (n + m). {promise}"
    )
    parts = tuple(row for row in story.steps[-1].legend if row.color)
    return story.steps[-1]._replace(
        what=what, why=why, frame=story.picture.overlay_frame([u, w]), legend=parts, cost=cost
    )
