"""The questions that Predict asks just before a decision. Every right answer counts, not only the run's.

Each function adds its question to the storyboard, or does nothing if the question would not be a fair one.
"""

from collections.abc import Iterable, Sequence
from itertools import combinations, islice

from ..core import events as ev
from ..core.graph import Vertex
from ..picture.builder import STRONG
from ..picture.layouts.ring import MAX_RING_VERTICES, ring_layout
from ..picture.typography import subscript
from ..wording import count
from .narrator import MAX_LEGEND_ROWS, Narrator
from .neighbor_counts import describe_counts
from .placement import highlight_before_placing
from .storyboard import Feedback, Option
from .text import name, name_set, names

QUESTIONS_PER_RUN, MIN_PLACEMENT_QUESTIONS = 10, 3
MAX_OPTIONS = 24
MAX_ROOT_OPTIONS_IN_A_CLOSE_UP, MAX_NON_EDGE_OPTIONS, MAX_K_OPTIONS = 6, 12, 8


def _vertex_options(story: Narrator, vertices: Iterable[Vertex]) -> list[Option]:
    return [Option(story.picture.labels.in_caption[v], (story.picture.index[v],)) for v in vertices]


def _mix(story: Narrator, right: Sequence[Vertex], wrong: Sequence[Vertex], at_most: int) -> list[Vertex]:
    """Choose about as many right vertices as wrong ones, in the graph's order, which gives nothing away."""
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
    answers = [Feedback(right, facts) for right in holds.values()]
    story.add_question("5.1", "Which case is this?", hint, map(Option, holds), answers)


def ask_for_a_root(event: ev.RootChosen, story: Narrator) -> None:
    checked = story.last(ev.ComponentChecked)
    G = story.G
    picture = story.picture
    if checked.branch != "non_regular" or story.questions_in_this_stage():
        return

    def feedback(v: Vertex) -> Feedback:
        fits = len(G[v]) < checked.delta
        verdict = "too few to fill" if fits else "enough to fill"
        return Feedback(
            fits, f"{name(v)} has {count(len(G[v]), 'neighbor')}, {verdict} all parts when P = {checked.P}."
        )

    short = [v for v in checked.vertices if len(G[v]) < checked.delta]
    full = [v for v in checked.vertices if len(G[v]) == checked.delta]
    vertices = _mix(story, short, full, MAX_OPTIONS if picture.legible else MAX_ROOT_OPTIONS_IN_A_CLOSE_UP)
    if not picture.legible:  # nobody could count their edges
        picture.set_close_up(ring_layout(story.graph, vertices))
        for v in vertices:
            picture.mark([v], tag=f"degree {len(G[v])}")
    prompt, hint = "Which vertex can safely be placed last?", "By then, all its neighbors will have a part."
    story.add_question(event.line, prompt, hint, _vertex_options(story, vertices), [*map(feedback, vertices)])


def ask_for_an_end_block(event: ev.BlocksFound, labels: dict[int, str], story: Narrator) -> None:
    """Ask which of the labeled blocks is an end-block. `labels` has a label for each block's index."""
    cuts = set(event.cut_vertices)
    ends = set(event.end_blocks)
    index = story.picture.index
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
    """Ask which vertices form layer i, among some of that layer and some of the later ones."""
    at_most = MAX_OPTIONS if story.picture.legible else MAX_RING_VERTICES - 1
    if len(layers[i]) > at_most // 2 or story.questions_in_this_stage() > 1:
        return
    here, before = subscript("L", i), subscript("L", i - 1)

    def feedback_if_misjudged(v: Vertex) -> Feedback:
        if parents := [w for w in story.G[v] if w in layers[i - 1]]:
            return Feedback(True, f"{name(v)} is missing: it is adjacent to {names(parents)} in {before}.")
        neighbors = count(len(story.G[v]), "neighbor")
        return Feedback(False, f"{name(v)} is further away: none of its {neighbors} lies in {before}.")

    vertices = _mix(story, layers[i], [v for layer in layers[i + 1 :] for v in layer], at_most)
    if not story.picture.legible:
        story.picture.set_close_up(ring_layout(story.graph, [*layers[i - 1], *vertices]))
    story.picture.mark(layers[i - 1], ring="focus")
    all_right = Feedback(True, f"These {len(layers[i])} are the new neighbors of {before}.")
    story.add_question(
        "4.2",
        f"Which vertices form the next layer, {here}?",
        f"Choose every new neighbor of {before} = {name_set(layers[i - 1])}, then check.",
        _vertex_options(story, vertices),
        [*map(feedback_if_misjudged, vertices), all_right],
        picks=0,
    )


def ask_for_k(event: ev.LastLayerCounted, in_view: Sequence[Vertex], story: Narrator) -> None:
    """Ask for k, given the vertices of the last layer that the picture shows."""
    if story.questions_in_this_stage():
        return
    distance = story.last(ev.LayerFound).distance
    delta = story.last(ev.ComponentChecked).delta
    last = subscript("L", distance)
    before = subscript("L", distance - 1)
    numbers = dict(event.counts)
    ties = sum(number == event.k for number in numbers.values())
    who = "all of them" if ties == len(numbers) > 1 else count(ties, "vertex")
    counts = ", ".join(f"vertex {name(v)} has {numbers[v]}" for v in in_view)
    if len(in_view) < len(numbers):  # after a number, “and 6 more” would be misread
        counts += ", …"

    def feedback(k: int) -> Feedback:
        verdict = f"None has only {k}." if k < event.k else f"The fewest is {event.k}, for {who}."
        return Feedback(k == event.k, f"Neighbors in {before}: {counts}. {verdict}")

    options_below_k = 1 + story.event_index % 5  # it varies, so that the right option has no fixed place
    first = max(1, min(event.k - options_below_k, delta + 1 - MAX_K_OPTIONS))
    values = range(first, min(delta + 1, first + MAX_K_OPTIONS))
    hint = f"k is the fewest neighbors in {before} that any vertex of the last layer, {last}, has."
    if not story.picture.legible:
        hint += " The close-up shows one such vertex, with all its neighbors there."
    story.add_question(
        event.line, "What is k?", hint, (Option(str(k)) for k in values), [*map(feedback, values)]
    )


def ask_for_a_non_edge(line: str, in_view: Sequence[Vertex], story: Narrator) -> None:
    """Ask for two neighbors of z that are not adjacent. Any such pair is right."""
    if story.questions_in_this_stage() > 1:
        return
    special = next(story.upcoming(ev.SpecialNeighborhood))
    visible = [w for w in story.G[special.z] if story.picture.legible or w in in_view]
    others = [w for w in visible if w not in special.non_edge]
    vertices = _mix(story, special.non_edge, others, MAX_NON_EDGE_OPTIONS)
    answers = {
        f"{i},{j}": _feedback_on_a_pair(x, y, line, special, story)
        for (i, x), (j, y) in combinations(enumerate(vertices), 2)
    }
    story.picture.mark([special.z], tag="z", ring="focus")
    story.picture.mark_edges(story.G.edges(special.z), STRONG)
    prompt = f"Take z = {name(special.z)}. Which pair of its neighbors is a non-edge?"
    hint = "Choose two neighbors of z that are not adjacent to each other."
    story.add_question(line, prompt, hint, _vertex_options(story, vertices), answers, picks=2)


def _feedback_on_a_pair(
    x: Vertex, y: Vertex, line: str, special: ev.SpecialNeighborhood, story: Narrator
) -> Feedback:
    """Judge a pair. Of a non-edge that this line of Algorithm 4 could not use, say why not."""
    G = story.G
    z = special.z
    last = story.last(ev.LayerFound)
    if y in G[x]:
        seen = sum(w in G[x] for w in G[z])
        others = len(G[z]) - 1
        return Feedback(
            False, f"{names([x, y])} are adjacent. {name(x)} sees {seen} of z’s other {others} neighbors."
        )
    text = f"No edge joins {names([x, y])}."
    ways_back = set(G[z]).difference(last.vertices)
    if line == "4.13" and ways_back <= {x, y}:
        text += (
            f" But this pair would leave z no neighbor in {subscript('L', last.distance - 1)}, its way back "
            "to v. It may still work, but the proof cannot promise that, so the algorithm takes "
            f"{names(special.non_edge)}."
        )
    elif line == "4.39" and not {x, y} <= set(special.X):
        text += f" But u must stay, as z’s way back to v. The run takes {names(special.non_edge)}."
    elif {x, y} != set(special.non_edge):
        text += f" The run goes on with {names(special.non_edge)}."
    return Feedback(True, text)


def ask_for_a_part(event: ev.Placed | ev.Moved, line: str, story: Narrator) -> None:
    """Ask which part has room for a vertex, if this is one of the few placements chosen for that."""
    if story.placements_to_ask is None:
        story.placements_to_ask = _choose_placements(story)
    parts = story.parts_in_use
    if story.event_index not in story.placements_to_ask or len(parts) < 2 or story.has_just_asked():
        return
    v = event.vertex
    counts = dict(event.counts)

    def feedback(i: int) -> Feedback:
        number = counts.get(i, 0)
        bound = parts[i].bound
        verdict = (
            f"{number} ≤ {bound}: there is room" if number <= bound else f"{number} > {bound}: it is full"
        )
        text = f"{name(v)} has {describe_counts(story, counts)}. For {parts[i].name}, {verdict}."
        if number <= bound and i != event.part:
            text += f" The run takes the first part with room, {parts[event.part].name}."
        return Feedback(number <= bound, text)

    offered = list(dict.fromkeys([*islice(parts, MAX_LEGEND_ROWS), event.part]))
    highlight_before_placing(story, v, event.part, with_verdicts=False)
    story.add_question(
        line,
        f"Which part has room for {name(v)}, by the greedy rule?",
        "Count its neighbors in each part. A part has room if that count is at most its bound.",
        (Option(parts[i].name) for i in offered),
        [*map(feedback, offered)],
        current=v,
    )


def _choose_placements(story: Narrator) -> set[int]:
    """Choose events that place a vertex with placed neighbors: evenly spread, and ending with the last."""
    candidates = [
        i for i, event in enumerate(story.events) if isinstance(event, ev.Placed | ev.Moved) and event.counts
    ]
    wanted = min(len(candidates), max(MIN_PLACEMENT_QUESTIONS, QUESTIONS_PER_RUN - len(story.questions)))
    return {candidates[-1 - i * len(candidates) // wanted] for i in range(wanted)}
