"""The questions that Predict asks just before a decision. The referee judges the answers.

Each function adds its question to the storyboard, or does nothing if the question would not be a fair one.
"""

from collections.abc import Iterable, Sequence
from itertools import combinations, islice

from ..core import events as ev
from ..core.blocks import decompose
from ..core.graph import Graph, Vertex, cut_off_at
from ..learn.referee.coloring import placement_turn
from ..learn.referee.neighborhood import LastLayer, k_turn, layer_turn
from ..learn.referee.start import branch_turn, end_block_turn, root_turn
from ..learn.referee.turn import Turn, Verdict
from ..picture.builder import STRONG
from ..picture.layouts.ring import MAX_RING_VERTICES, ring_layout
from ..picture.typography import subscript
from .narrator import MAX_LEGEND_ROWS, Narrator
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


def _component(story: Narrator) -> Graph:
    return {v: story.graph.adjacency[v] for v in story.last(ev.ComponentChecked).vertices}


def _last_layer(story: Narrator) -> LastLayer:
    layers = [*story.layers[:-1], story.last(ev.LayerFound).vertices]  # the last in the run's own order
    return LastLayer(story.graph.adjacency, layers)


def _feedback(verdict: Verdict, instead: str = "") -> Feedback:
    """Turn a verdict into feedback. `instead` is the run's own choice, if that differs from the answer."""
    onward = f" The run goes on with {instead}." if instead and verdict.is_right else ""
    return Feedback(verdict.is_right, verdict.reason + onward)


def _ask_with_options(
    turn: Turn, story: Narrator, offered: Iterable[object] = (), remark: str = "", current: Vertex = None
) -> None:
    """Put a turn as a question, with the `offered` options or else with all of them."""
    labels = list(map(str, offered or turn.among))
    story.add_question(
        turn.question.line,
        turn.question.text,
        turn.question.idea + remark,
        map(Option, labels),
        [_feedback(turn.judge((label,))) for label in labels],
        current=current,
    )


def ask_for_the_branch(event: ev.ComponentChecked, story: Narrator) -> None:
    if len(event.vertices) == len(story.G) and event.parts_read == len(story.run.p):
        _ask_with_options(branch_turn(story.graph.adjacency, event, event.parts_read), story)


def ask_for_a_root(event: ev.RootChosen, story: Narrator) -> None:
    checked = story.last(ev.ComponentChecked)
    G = story.G
    picture = story.picture
    if checked.branch != "non_regular" or story.questions_in_this_stage():
        return

    turn = root_turn(_component(story))
    short = [v for v in checked.vertices if len(G[v]) < checked.delta]
    full = [v for v in checked.vertices if len(G[v]) == checked.delta]
    vertices = _mix(story, short, full, MAX_OPTIONS if picture.legible else MAX_ROOT_OPTIONS_IN_A_CLOSE_UP)
    if not picture.legible:  # nobody could count their edges
        picture.set_close_up(ring_layout(story.graph, vertices))
        for v in vertices:
            picture.mark([v], tag=f"degree {len(G[v])}")
    answers = [_feedback(turn.judge((v,)), "" if v == event.root else name(event.root)) for v in vertices]
    hint = "By then, all its neighbors will have a part."
    story.add_question(event.line, turn.question.text, hint, _vertex_options(story, vertices), answers)


def ask_for_an_end_block(event: ev.BlocksFound, labels: dict[int, str], story: Narrator) -> None:
    """Ask which of the labeled blocks is an end-block. `labels` has a label for each block's index."""
    G = _component(story)
    turn = end_block_turn(G, decompose(G))
    chosen = next(story.upcoming(ev.EndBlockChosen)).block
    index = story.picture.index
    options = [Option(label, tuple(index[v] for v in event.blocks[i])) for i, label in labels.items()]
    answers = [_feedback(turn.judge(event.blocks[i]), "" if i == chosen else labels[chosen]) for i in labels]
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
    H = cut_off_at(story.graph.adjacency, layers[0][0], (v for layer in layers for v in layer))
    turn = layer_turn(H, layers[:i])

    def feedback_if_misjudged(v: Vertex) -> Feedback:
        belongs = v in layers[i]
        answer = tuple(u for u in layers[i] if u != v) if belongs else (*layers[i], v)
        return Feedback(belongs, turn.rule(answer).reason)

    vertices = _mix(story, layers[i], [v for layer in layers[i + 1 :] for v in layer], at_most)
    if not story.picture.legible:
        story.picture.set_close_up(ring_layout(story.graph, [*layers[i - 1], *vertices]))
    story.picture.mark(layers[i - 1], ring="focus")
    story.add_question(
        turn.question.line,
        turn.question.text,
        f"Choose every new neighbor of {subscript('L', i - 1)} = {name_set(layers[i - 1])}, then check.",
        _vertex_options(story, vertices),
        [*map(feedback_if_misjudged, vertices), _feedback(turn.judge(layers[i]))],
        picks=0,
    )


def ask_for_k(event: ev.LastLayerCounted, story: Narrator) -> None:
    if story.questions_in_this_stage():
        return
    delta = story.last(ev.ComponentChecked).delta
    options_below_k = 1 + story.event_index % 5  # it varies, so that the right option has no fixed place
    first = max(1, min(event.k - options_below_k, delta + 1 - MAX_K_OPTIONS))
    remark = "" if story.picture.legible else " The close-up shows a vertex with the smallest count."
    values = range(first, min(delta + 1, first + MAX_K_OPTIONS))
    _ask_with_options(k_turn(_last_layer(story)), story, values, remark)


def ask_for_a_non_edge(line: str, in_view: Sequence[Vertex], story: Narrator) -> None:
    """Ask for two neighbors of z that Algorithm 4 may take as its non-edge."""
    if story.questions_in_this_stage() > 1:
        return
    special = next(story.upcoming(ev.SpecialNeighborhood))
    last = _last_layer(story)
    visible = [w for w in story.G[special.z] if story.picture.legible or w in in_view]
    others = [w for w in visible if w not in special.non_edge]
    vertices = _mix(story, special.non_edge, others, MAX_NON_EDGE_OPTIONS)
    answers = {}
    for (i, x), (j, y) in combinations(enumerate(vertices), 2):
        instead = "" if {x, y} == set(special.non_edge) else names(special.non_edge)
        answers[f"{i},{j}"] = _feedback(last.judge_non_edge(special.z, x, y), instead)
    story.picture.mark([special.z], tag="z", ring="focus")
    story.picture.mark_edges(story.G.edges(special.z), STRONG)
    prompt = f"Take z = {name(special.z)}. Which pair of its neighbors can Algorithm 4 use as the non-edge?"
    hint = "Choose two neighbors of z that are not adjacent, and leave z a neighbor that leads back to v."
    story.add_question(line, prompt, hint, _vertex_options(story, vertices), answers, picks=2)


def ask_for_a_part(event: ev.Placed | ev.Moved, line: str, story: Narrator) -> None:
    """Ask which part a vertex joins, if this is one of the few placements chosen for that."""
    if story.placements_to_ask is None:
        story.placements_to_ask = _choose_placements(story)
    parts = story.parts_in_use
    if story.event_index not in story.placements_to_ask or len(parts) < 2 or story.has_just_asked():
        return
    v = event.vertex
    offered = [parts[i] for i in dict.fromkeys([*islice(parts, MAX_LEGEND_ROWS), event.part])]
    turn = placement_turn(story.graph.adjacency, v, offered, story.picture.part, story.stage, line)
    highlight_before_placing(story, v, event.part, with_verdicts=False)
    _ask_with_options(turn, story, [part.name for part in offered], current=v)


def _choose_placements(story: Narrator) -> set[int]:
    """Choose events that place a vertex with placed neighbors: evenly spread, and ending with the last."""
    candidates = [
        i for i, event in enumerate(story.events) if isinstance(event, ev.Placed | ev.Moved) and event.counts
    ]
    wanted = min(len(candidates), max(MIN_PLACEMENT_QUESTIONS, QUESTIONS_PER_RUN - len(story.questions)))
    return {candidates[-1 - i * len(candidates) // wanted] for i in range(wanted)}
