"""The storyboards of the rules that only save time: the slow way, the paper's way, and a chart of both."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import comb
from typing import Any, NamedTuple

from ...core import events as ev
from ...core.search import layers
from ...picture.layouts.chart import Series, chart_layout
from ...picture.marks.regions import Enclosure
from ...runs.reads import Reads, reads_by_event
from ...story.narrator import Narrator
from ...story.placement import color_current_vertex
from ...story.read_totals import ReadTotals, describe_reads
from ...story.storyboard import Cost, Storyboard
from ...story.text import name, name_set
from ...verify import verify
from ...wording import count
from ..choice import Choice, check_conditions
from .broken_runs import BrokenRun
from .rules import Rule
from .slow_runs import SHORTCUTS, PairTried, Shortcut, reads_per_size

SLOW, QUICK = "This way", "The paper"
ACCEPTED = "The run ends, and the checker accepts its partition. ✓ Only the time has suffered."
REJECTED = "The checker rejects this partition."


class SlowWayCaptions(NamedTuple):
    """The captions of one slow way, in the order of their steps."""

    line: str
    """The line of pseudocode that all steps highlight."""
    idea: str
    why_it_is_right: str
    show_event: Callable[[Narrator, Any], tuple[str, str]]
    """Draws one event of the slow way, and returns the two parts of its caption."""
    papers_way: str
    why_it_is_linear: str
    growth: str


def _place(story: Narrator, event: ev.Placed) -> tuple[str, str]:
    v = event.vertex
    tried = len(event.counts)
    color_current_vertex(story.picture, v, event.part)
    return (
        f"{name(v)} tries {count(tried, 'part')}, and joins {story.parts_in_use[event.part].name}.",
        f"For each part, it goes through all its {len(story.G[v])} neighbors. "
        + ("One pass would have counted them for all parts." if tried > 1 else "So far nothing is wasted."),
    )


def _try_a_candidate(story: Narrator, event: ev.CandidateTried) -> tuple[str, str]:
    z = event.z
    tried = {
        earlier.z for earlier in story.events[: story.event_index] if isinstance(earlier, ev.CandidateTried)
    }
    failed = next((w for w in story.G[z] if w in tried), None)
    last = layers(story.graph.adjacency, story.graph.names[0])[-1]
    story.picture.add(Enclosure([z, *(w for w in story.G[z] if w in last)], ""))
    story.picture.mark([z], keep=True, dim=True, note="tried")
    story.picture.mark([z], dim=False, ring="alert")
    return (
        f"Try z = {name(z)}: none of the {comb(len(story.G[z]), 2)} pairs of its neighbors will do.",
        "z forms a clique with its neighbors in the last layer. The paper would mark them all now."
        if failed is None
        else f"No surprise: z lies in the clique of {name(failed)}, and the same edges are tested again.",
    )


def _try_a_pair(story: Narrator, event: PairTried) -> tuple[str, str]:
    lost = [
        v
        for piece in check_conditions(story.run.graph.adjacency, Choice(event.z, event.X)).components[1:]
        for v in piece
    ]
    story.picture.dim(lost)
    story.picture.mark([event.z], tag="z", ring="focus")
    story.picture.add(Enclosure(event.X, "X"))
    return (
        f"Try z = {name(event.z)} and X = {name_set(event.X)}: a search from z misses "
        f"{count(len(lost), 'vertex')}.",
        "So G − X is not connected. What this search has learned is thrown away, and the next starts afresh.",
    )


CAPTIONS = {
    "recounting": SlowWayCaptions(
        "1.4",
        "To see whether a part has room, count the vertex’s neighbors in that part. If not, count for the "
        "next.",
        "That is the greedy rule, word for word, and it gives the same parts. Watch the numbers on the "
        "edges.",
        _place,
        "The paper lists each vertex’s neighbors once, and keeps a count for every part that it meets.",
        "Then a part costs one look at its count. A full part holds a neighbor, so a vertex passes over at "
        "most as many parts as it has edges (Lemma 7).",
        "A vertex may try Δ parts, and lists Δ neighbors for each. So the time is O(s · m), not O(m).",
    ),
    "no_marking": SlowWayCaptions(
        "4.13",
        "The two cliques are the last layer, and all their vertices are candidates. Try each, and mark "
        "nothing.",
        "A try tests every pair of neighbors, looking for a usable non-edge. Watch the numbers on the edges.",
        _try_a_candidate,
        "The paper tries one vertex of each clique, and marks the others.",
        "A try tests as many pairs as its clique has edges, so those can pay. The cliques share no edge, so "
        "none pays twice (Lemma 13).",
        "Each clique is searched Δ times, where once would do. So the time is O(Δ · m), not O(m).",
    ),
    "trial_and_error": SlowWayCaptions(
        "3.11",
        "Take any z, and any X around it that is no clique. Then search G − X, to see whether it is "
        "connected.",
        "A pair that passes is special. This graph has none, so every try will fail. Only then do we look "
        "for a quasi-clique, and color it as the paper does.",
        _try_a_pair,
        "The paper makes one search, for the blocks. It sees at once that its end-block is a quasi-clique.",
        "In any other end-block it would make one more, for the layers. They prove c), so it is never "
        "tested.",
        "The tries grow with n, and each may search most of the graph. So the time is quadratic.",
    ),
}


def slow_story(key: str, rule: Rule) -> tuple[Storyboard, BrokenRun]:
    """Build the storyboard of the slow way with this key, and judge the run that takes it."""
    run = rule.run
    shortcut = SHORTCUTS[key]
    captions = CAPTIONS[key]
    slow = shortcut.slow_piece(run)
    quick = Reads.together(reads for _, reads in shortcut.quick_piece(run))
    story = Narrator(run, [event for event, _ in slow])
    totals = ReadTotals(run.graph, (SLOW, QUICK))
    totals.by_row[QUICK] = len(quick)

    def add_step(stage: str, what: str, why: str, cost: Cost, is_main: bool = True) -> None:
        story.stage = stage
        story.add_step(what, why, line=captions.line, is_main=is_main)
        story.steps[-1] = story.steps[-1]._replace(cost=cost)

    opening = f"Only this piece of the run is counted here. The paper does it in {count(len(quick), 'read')}."
    add_step("The choice", captions.idea, captions.why_it_is_right, totals.next_cost(opening))
    for index, (event, reads) in enumerate(slow):
        story.event_index = index
        totals.add(reads, SLOW)
        what, why = captions.show_event(story, event)
        add_step(
            "The waste", what, why, totals.next_cost(describe_reads(reads)), index in (0, 1, len(slow) - 1)
        )
    story.picture.clear()
    broken = _show_the_result(story, tuple(event for event, _ in shortcut.slow_run(run)))
    add_step("The verdict", REJECTED if broken.faults else ACCEPTED, rule.conclusion, _summary(totals, SLOW))
    totals.reset_edges()
    totals.add(quick)
    add_step("The paper’s choice", captions.papers_way, captions.why_it_is_linear, _summary(totals, QUICK))
    add_step("The growth", _show_the_growth(story, shortcut), captions.growth, Cost("", (), ()))
    story.steps[-1] = story.steps[-1]._replace(legend=())
    return replace(story.storyboard(), meter_rows=(SLOW, QUICK), shows_cost=True), broken


def _show_the_result(story: Narrator, events: tuple[ev.Event, ...]) -> BrokenRun:
    parts = ev.replay(events)
    story.picture.color_all(parts)
    return BrokenRun(events, None, verify(story.G, story.run.p, parts).problems)


def _summary(totals: ReadTotals, row: str) -> Cost:
    _, most = totals.most_read_edge()
    reads = count(totals.by_row[row], "read")
    return totals.next_cost(f"{row} takes {reads}, and reads one edge up to {count(most, 'time')}.")


def _show_the_growth(story: Narrator, shortcut: Shortcut) -> str:
    """Replace the graph by a chart of both ways on growing graphs, and return its caption."""
    runs = [*map(shortcut.family, shortcut.sizes)]
    slow = [reads_per_size(shortcut.slow_run(run), run) for run in runs]
    quick = [reads_per_size(reads_by_event(run), run) for run in runs]
    lines = Series(SLOW, "alert", slow), Series(QUICK, "good", quick)
    title = "Reads of the whole run, for each vertex or edge"
    story.picture.set_layout(
        partial(chart_layout, story.graph, title, shortcut.size_name, shortcut.sizes, lines)
    )
    return (
        f"On larger graphs of this kind, the paper’s way levels off. At {shortcut.size_name} = "
        f"{shortcut.sizes[-1]}, the whole run reads {slow[-1] / quick[-1]:.1f} times as much this way."
    )
