"""The rules for the time: the waste on a small graph, the paper's way, and both as the graph grows."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import comb
from typing import Any, NamedTuple

from ...core import events as ev
from ...core.search import layers
from ...graphs.wording import count
from ...picture.layouts.chart import Series, chart_layout
from ...picture.marks.regions import Enclosure
from ...runs.reads import Reads, reads_by_event
from ...story.narrator import Narrator
from ...story.read_totals import ReadTotals, describe_reads
from ...story.storyboard import Cost, Storyboard
from ...story.text import name, name_set
from ...verify import verify
from ..choice import Choice, conditions
from .broken_runs import Outcome
from .rules import Rule
from .slow_runs import SHORTCUTS, PairTried, Shortcut, work

SLOW, QUICK = "This way", "The paper"
ACCEPTED = "The run ends, and the checker accepts its partition. ✓ Only the time has suffered."
REJECTED = "The checker rejects this partition."


class Telling(NamedTuple):
    line: str
    idea: str
    why_it_is_right: str
    one_step: Callable[[Narrator, Any], tuple[str, str]]
    """It draws one of the slow events, and returns its caption."""
    paper: str
    who_pays: str
    growth: str


def _place(story: Narrator, event: ev.Placed) -> tuple[str, str]:
    v, tried = event.vertex, len(event.counts)
    story.picture.color(v, event.part)
    story.picture.mark([v], ring="focus", note="current vertex")
    return (
        f"{name(v)} tries {count(tried, 'part')}, and joins {story.parts_in_use[event.part].name}.",
        f"For each, it goes through all its {len(story.G[v])} neighbors. "
        + ("One pass would have counted them for all parts." if tried > 1 else "So far nothing is wasted."),
    )


def _try_a_candidate(story: Narrator, event: ev.CandidateTried) -> tuple[str, str]:
    z = event.z
    failed = next((w for w in story.G[z] if story.picture.style_of(w).note == "tried"), None)
    last = layers(story.graph.adjacency, story.graph.names[0])[-1]
    story.picture.add(Enclosure([z, *(w for w in story.G[z] if w in last)], ""))
    story.picture.mark([z], keep=True, tag="✗", note="tried")
    story.picture.mark([z], ring="alert")
    return (
        f"Try z = {name(z)}: none of the {comb(len(story.G[z]), 2)} pairs of its neighbors will do.",
        "Its neighbors in the last layer form a clique with it. The paper would mark them all now."
        if failed is None
        else f"No surprise: it lies in the clique of {name(failed)}, and the same edges are tested again.",
    )


def _try_a_pair(story: Narrator, event: PairTried) -> tuple[str, str]:
    lost = [
        v
        for piece in conditions(story.run.graph.adjacency, Choice(event.z, event.X)).pieces[1:]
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


TELLINGS = {
    "recounting": Telling(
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
    "no_marking": Telling(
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
    "trial_and_error": Telling(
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


def slowly(key: str, rule: Rule) -> tuple[Storyboard, Outcome]:
    story, shortcut, telling = Narrator(rule.run, ()), SHORTCUTS[key], TELLINGS[key]
    slow, quick = reads_by_event(rule.run, shortcut.without), reads_by_event(rule.run)
    own = Reads.together(reads for event, reads in quick if isinstance(event, shortcut.quick))
    ledger = ReadTotals(story.graph, (SLOW, QUICK))
    ledger.totals[QUICK] = len(own)

    def say(stage: str, what: str, why: str, cost: Cost, main: bool = True) -> None:
        story.stage = stage
        story.add_step(telling.line, what, why, main)
        story.steps[-1] = story.steps[-1]._replace(cost=cost)

    opening = f"Only this piece of the run is counted here. The paper does it in {count(len(own), 'read')}."
    say("The choice", telling.idea, telling.why_it_is_right, ledger.cost(opening))
    wasted = [(event, reads) for event, reads in slow if isinstance(event, shortcut.slow)]
    for number, (event, reads) in enumerate(wasted, 1):
        ledger.enter(reads, SLOW)
        is_main = number in (1, 2, len(wasted))
        say("The waste", *telling.one_step(story, event), ledger.cost(describe_reads(reads)), is_main)
    story.picture.clear()
    outcome = _show_the_result(story, tuple(event for event, _ in slow))
    say(
        "The verdict",
        REJECTED if outcome.faults else ACCEPTED,
        rule.moral,
        ledger.cost(_summary(ledger, SLOW)),
    )
    ledger.clear_the_edges()
    ledger.enter(own)
    say("The paper’s choice", telling.paper, telling.who_pays, ledger.cost(_summary(ledger, QUICK)))
    say("The growth", _show_the_growth(story, shortcut), telling.growth, Cost("", (), ()))
    story.steps[-1] = story.steps[-1]._replace(legend=())
    return replace(story.storyboard(), meter_rows=(SLOW, QUICK), shows_cost=True), outcome


def _show_the_result(story: Narrator, events: tuple[ev.Event, ...]) -> Outcome:
    parts = ev.replay(events)
    story.picture.color_all(parts)
    return Outcome(events, None, verify(story.G, story.run.p, parts).problems)


def _summary(ledger: ReadTotals, account: str) -> str:
    _, most = ledger.most_read()
    total = count(ledger.totals[account], "read")
    return f"{account} takes {total}, and reads one edge up to {count(most, 'time')}."


def _show_the_growth(story: Narrator, shortcut: Shortcut) -> str:
    runs = [*map(shortcut.family, shortcut.sizes)]
    slow, quick = ([work(run, pieces) for run in runs] for pieces in (shortcut.without, {}))
    lines = Series(SLOW, "alert", slow), Series(QUICK, "good", quick)
    title = "Reads of the whole run, for each vertex or edge"
    story.picture.set_layout(partial(chart_layout, story.graph, title, shortcut.axis, shortcut.sizes, lines))
    return (
        f"On larger graphs of this kind, the paper’s way levels off. At {shortcut.axis} = "
        f"{shortcut.sizes[-1]}, the whole run reads {slow[-1] / quick[-1]:.1f} times as much this way."
    )
