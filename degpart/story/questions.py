"""Predict mode: questions asked just before a decision. Every right answer counts, not only the run's."""

from collections.abc import Iterable, Sequence
from itertools import combinations, islice

from ..core import events as ev
from ..core.graph import Vertex
from ..graphs.wording import count
from ..picture.builder import STRONG
from ..picture.layouts.ring import MAX_RING_VERTICES, ring_layout
from ..picture.typography import subscript
from .narrator import MAX_LEGEND_ROWS, Narrator
from .neighbor_counts import group_neighbors, look_around, tally
from .storyboard import Feedback, Option
from .text import name, name_set, names

QUESTIONS_A_RUN = 10
MOST_OPTIONS = 24


def vertex_options(story: Narrator, vertices: Iterable[Vertex]) -> list[Option]:
    return [Option(story.picture.labels.in_caption[v], (story.picture.index[v],)) for v in vertices]


def offered(story: Narrator, right: Sequence[Vertex], wrong: Sequence[Vertex], at_most: int) -> list[Vertex]:
    """Some of each, in an order that gives nothing away."""
    right = right[: max((at_most + 1) // 2, at_most - len(wrong))]
    return sorted([*right, *wrong[: at_most - len(right)]], key=story.picture.index.__getitem__)


def ask_for_the_branch(event: ev.ComponentChecked, story: Narrator) -> None:
    if len(event.vertices) < len(story.G) or event.parts_read < len(story.run.p):
        return
    least = min(degree for _, degree in story.G.degree)
    facts = f"P = {event.P} and Δ = {event.delta}; " + (
        f"every vertex has degree {least}." if least == event.delta else f"the least degree is {least}."
    )
    holds = {
        "Loose: P > Δ": event.delta < event.P,
        "Tight, not regular": least < event.delta == event.P,
        "Tight and regular": least == event.delta == event.P,
        "Below the bound": event.delta > event.P,
    }
    hint = "Compare P with Δ. If they are equal, see whether all vertices have the same degree."
    story.add_question(
        "5.1",
        "Which case is this?",
        hint,
        map(Option, holds),
        [Feedback(right, facts) for right in holds.values()],
    )


def ask_for_a_root(event: ev.RootChosen, story: Narrator) -> None:
    checked = story.last(ev.ComponentChecked)
    if checked.branch != "non_regular" or story.asked_in_this_stage():
        return
    short = [v for v in checked.vertices if len(story.G[v]) < checked.delta]
    full = [v for v in checked.vertices if len(story.G[v]) == checked.delta]
    vertices = offered(story, short, full, MOST_OPTIONS if story.picture.legible else 6)
    if not story.picture.legible:  # nobody could count their edges
        story.picture.set_close_up(ring_layout(story.graph, vertices))
        for v in vertices:
            story.picture.mark([v], tag=f"degree {len(story.G[v])}")
    answers = []
    for v in vertices:
        fits = len(story.G[v]) < checked.delta
        verdict = "too few to fill" if fits else "enough to fill"
        answers.append(
            Feedback(
                fits,
                f"{name(v)} has {count(len(story.G[v]), 'neighbor')}, {verdict} all "
                f"parts when P = {checked.P}.",
            )
        )
    prompt, hint = "Which vertex can safely be placed last?", "By then, all its neighbors will have a part."
    story.add_question(event.line, prompt, hint, vertex_options(story, vertices), answers)


def ask_for_an_end_block(event: ev.BlocksFound, labels: dict[int, str], story: Narrator) -> None:
    cuts, ends, index = set(event.cut_vertices), set(event.end_blocks), story.picture.index
    options, answers = [], []
    for i, label in labels.items():
        own = [v for v in event.blocks[i] if v in cuts]
        options.append(Option(label, tuple(index[v] for v in event.blocks[i])))
        verdict = "so it is an end-block" if i in ends else "but an end-block has just one"
        answers.append(
            Feedback(i in ends, f"{label} holds {count(len(own), 'cut vertex')}, {names(own)}, {verdict}.")
        )
    hint = (
        "An end-block holds just one cut vertex (◇). Press a block’s button, or click a vertex that lies "
        "in it alone."
    )
    story.add_question(event.line, "Which block is an end-block?", hint, options, answers)


def ask_for_layer(i: int, layers: list[ev.Vertices], story: Narrator) -> None:
    at_most = MOST_OPTIONS if story.picture.legible else MAX_RING_VERTICES - 1
    if len(layers[i]) > at_most // 2 or story.asked_in_this_stage() > 1:
        return
    here, before = subscript("L", i), subscript("L", i - 1)
    vertices = offered(story, layers[i], [v for layer in layers[i + 1 :] for v in layer], at_most)
    if not story.picture.legible:
        story.picture.set_close_up(ring_layout(story.graph, [*layers[i - 1], *vertices]))
    answers = []
    for v in vertices:
        links = [w for w in story.G[v] if w in layers[i - 1]]
        fault = (
            f"{name(v)} is missing: it is adjacent to {names(links)} in {before}."
            if links
            else (
                f"{name(v)} is further away: none of its "
                f"{count(len(story.G[v]), 'neighbor')} lies in {before}."
            )
        )
        answers.append(Feedback(bool(links), fault))
    answers.append(Feedback(True, f"These {len(layers[i])} are the new neighbors of {before}."))
    story.picture.mark(layers[i - 1], ring="focus")
    hint = f"Choose every new neighbor of {before} = {name_set(layers[i - 1])}, then check."
    story.add_question(
        "4.2",
        f"Which vertices form the next layer, {here}?",
        hint,
        vertex_options(story, vertices),
        answers,
        picks=0,
    )


def ask_for_k(event: ev.LastLayerCounted, in_view: Sequence[Vertex], story: Narrator) -> None:
    if story.asked_in_this_stage():
        return
    distance, delta = story.last(ev.LayerFound).distance, story.last(ev.ComponentChecked).delta
    before, ties = subscript("L", distance - 1), sum(number == event.k for _, number in event.counts)
    who = "all of them" if ties == len(event.counts) > 1 else count(ties, "vertex")
    below = 1 + story.at % 5  # so that the right answer has no place of its own among the eight
    first = max(1, min(event.k - below, delta - 7))
    values = range(first, min(delta, first + 7) + 1)
    numbers = dict(event.counts)
    counts = ", ".join(f"vertex {name(v)} has {numbers[v]}" for v in in_view)
    if len(in_view) < len(numbers):
        counts += ", …"
    answers = [
        Feedback(
            k == event.k,
            f"Neighbors in {before}: {counts}. "
            + (f"None has only {k}." if k < event.k else f"The fewest is {event.k}, for {who}."),
        )
        for k in values
    ]
    hint = f"k is the fewest neighbors in {before} that any vertex of the last layer, {subscript('L', distance)}, has."
    if not story.picture.legible:
        hint += " The close-up shows one such vertex, with all its neighbors there."
    story.add_question(event.line, "What is k?", hint, (Option(str(k)) for k in values), answers)


def ask_for_a_non_edge(line: str, in_view: Sequence[Vertex], story: Narrator) -> None:
    """Every non-edge in N(z) is right. One that this line of the algorithm could not use is told so."""
    if story.asked_in_this_stage() > 1:
        return
    special, G = next(story.upcoming(ev.SpecialNeighborhood)), story.G
    others = [
        w for w in G[special.z] if w not in special.non_edge and (story.picture.legible or w in in_view)
    ]
    vertices = offered(story, special.non_edge, others, 12)
    last, degree = story.last(ev.LayerFound), len(G[special.z])
    ways_back = set(G[special.z]).difference(last.vertices)
    answers = {}
    for (i, x), (j, y) in combinations(enumerate(vertices), 2):
        text = f"No edge joins {names([x, y])}."
        if y in G[x]:
            seen = sum(w in G[x] for w in G[special.z])
            text = f"{names([x, y])} are adjacent. {name(x)} sees {seen} of z’s other {degree - 1} neighbors."
        elif line == "4.13" and ways_back <= {x, y}:
            text += (
                f" But this pair would leave z no neighbor in {subscript('L', last.distance - 1)}, its way back "
                "to v. It may still work, but the proof cannot promise that, so the algorithm takes "
                f"{names(special.non_edge)}."
            )
        elif line == "4.39" and not {x, y} <= set(special.X):
            text += f" But u must stay, as z’s way back to v. The run takes {names(special.non_edge)}."
        elif {x, y} != set(special.non_edge):
            text += f" The run goes on with {names(special.non_edge)}."
        answers[f"{i},{j}"] = Feedback(y not in G[x], text)
    story.picture.mark([special.z], tag="z", ring="focus")
    story.picture.mark_edges(G.edges(special.z), STRONG)
    prompt = f"Take z = {name(special.z)}. Which pair of its neighbors is a non-edge?"
    hint = "Choose two neighbors of z that are not adjacent to each other."
    story.add_question(line, prompt, hint, vertex_options(story, vertices), answers, picks=2)


def ask_for_a_part(event: ev.Placed | ev.Moved, line: str, story: Narrator) -> None:
    if story.placements_to_ask is None:
        story.placements_to_ask = choose_placements(story)
    if story.at not in story.placements_to_ask or len(story.parts_in_use) < 2 or story.has_just_asked():
        return
    v, counts = event.vertex, dict(event.counts)
    parts = sorted(
        {*islice(story.parts_in_use, MAX_LEGEND_ROWS), event.part}, key=list(story.parts_in_use).index
    )
    answers = []
    for part in parts:
        target, number = story.parts_in_use[part], counts.get(part, 0)
        fits = number <= target.bound
        verdict = (
            f"{number} ≤ {target.bound}: there is room" if fits else f"{number} > {target.bound}: it is full"
        )
        text = f"{name(v)} has {tally(story, counts)}. For {target.name}, {verdict}."
        if fits and part != event.part:
            text += f" The run takes the first part with room, {story.parts_in_use[event.part].name}."
        answers.append(Feedback(fits, text))
    look_around(story, v)
    group_neighbors(story, v, event.part, judged=False)
    hint = "Count its neighbors in each part. A part has room if that count is at most its bound."
    options = (Option(story.parts_in_use[part].name) for part in parts)
    story.add_question(
        line, f"Which part has room for {name(v)}, by the greedy rule?", hint, options, answers, current=v
    )


def choose_placements(story: Narrator) -> set[int]:
    """The events to ask about: evenly spread up to the last, among vertices with placed neighbors."""
    worthy = [
        i for i, event in enumerate(story.events) if isinstance(event, ev.Placed | ev.Moved) and event.counts
    ]
    wanted = min(len(worthy), max(3, QUESTIONS_A_RUN - len(story.questions)))
    return {worthy[-1 - i * len(worthy) // wanted] for i in range(wanted)}
