"""The turns that put the vertices in order, and into parts."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from itertools import combinations

from ...core.events import Pair
from ...core.graph import Graph, Vertex
from ...core.search import spanning_tree
from ...story.parts import Part
from ...story.text import MAX_NAMES, name, names
from ...wording import count
from .turn import Answer, Question, Turn, Verdict, edges_from, edges_within

NO_PART = "No part"
WAITING = "among the vertices that are left to order"


def share_turn(G: Graph, pool: Answer, part: Part, stage: str, line: str, pool_name: str) -> Turn:
    """Ask for a part's share of X or of the quasi-clique: two more vertices than its bound, and no clique."""
    size = part.bound + 2
    pair = last_non_edge(G, pool)
    assert pair

    def rule(answer: Answer) -> Verdict:
        if non_edge := last_non_edge(G, answer):
            return Verdict(True, f"{names(non_edge)} are not adjacent, so {part.name} has room for both.")
        reason = (
            f"{names(answer)} form a clique. The last to join {part.name} would have "
            f"{count(size - 1, 'neighbor')} there, but {part.bound_name} = {part.bound}."
        )
        return Verdict(False, reason, answer, edges_within(G, answer))

    question = Question(
        "share",
        stage,
        line,
        f"Which {part.bound_name} + 2 = {size} vertices of {pool_name} go into {part.name}?",
        f"{part.name} can hold only {count(size - 1, 'vertex')} of a clique. So two of the {size} must be "
        "non-adjacent.",
        f"Look at {names(pair)}.",
    )
    right = (*[u for u in pool if u not in pair][: part.bound], *pair)
    return Turn(question, right, rule, pool, f"in {pool_name}", picks=size)


def last_non_edge(G: Graph, vertices: Sequence[Vertex]) -> Pair | None:
    return next(((x, y) for y, x in combinations(vertices[::-1], 2) if y not in G[x]), None)


def order_turn(G: Graph, waiting: Collection[Vertex], root: Vertex, line: str) -> Turn:
    """Ask for the next of the waiting vertices, in an order that ends at the root.

    Every other vertex needs a later neighbor. That holds exactly if the waiting ones always stay connected.
    """
    listed = [u for u in G if u not in waiting]
    leaf = next(iter(spanning_tree(G, root, listed)))

    def rule(answer: Answer) -> Verdict:
        (u,) = answer
        if u == root:
            return Verdict(False, f"{name(u)} was chosen to come last, and the order must end with it.", [u])
        reached = {root, u, *spanning_tree(G, root, [*listed, u])}
        if cut_off := [w for w in waiting if w not in reached]:
            who = "The last of them" if len(cut_off) > 1 else name(cut_off[0])
            lost = names(cut_off) if len(cut_off) <= MAX_NAMES else count(len(cut_off), "vertex")
            reason = (
                f"Taking {name(u)} now would separate {lost} from {name(root)}. {who} would have no later "
                "neighbor, which the proof counts on."
            )
            return Verdict(False, reason, cut_off, edges_within(G, {u, *cut_off}))
        later = next(w for w in G[u] if w in waiting)
        return Verdict(True, f"{name(u)} has the later neighbor {name(later)}, and the rest stays connected.")

    question = Question(
        "order",
        "Order",
        line,
        f"Which vertex comes next in an order that ends with {name(root)}?",
        f"Every vertex but {name(root)} needs a neighbor that comes later. So work inwards: the vertices "
        "that are left must stay connected.",
        f"Compare {names([w for w in waiting if w == leaf or w in G[leaf]])}.",
    )
    return Turn(question, (leaf,), rule, waiting, WAITING)


def free_order_turn(among: Sequence[Vertex], among_in_words: str, line: str, idea: str) -> Turn:
    """Ask for the next vertex, where any of these will do."""
    question = Question(
        "free_order", "Order", line, "Which vertex comes next?", idea, f"Look at {names(among)}."
    )
    return Turn(question, (among[0],), lambda _: Verdict(True, idea), among, among_in_words)


def peeling_turn(G: Graph, waiting: Collection[Vertex]) -> Turn:
    """Ask for the next vertex to peel off. The order of placing is the reverse."""
    left = {u: [w for w in G[u] if w in waiting] for u in waiting}
    lowest = min(left, key=lambda u: len(left[u]))

    def rule(answer: Answer) -> Verdict:
        (u,) = answer
        counted = f"{name(u)} has {count(len(left[u]), 'neighbor')} left"
        if len(left[u]) == len(left[lowest]):
            return Verdict(True, f"{counted}, and no vertex has fewer.")
        reason = f"{counted}, but {name(lowest)} has only {len(left[lowest])}."
        return Verdict(False, reason, [lowest], edges_from(lowest, left[lowest]))

    question = Question(
        "peeling",
        "Order",
        "below_bound",
        "Which vertex is peeled off next? They will be placed in reverse.",
        "Always peel off a vertex with the fewest neighbors left.",
        f"Count the neighbors that {name(lowest)} has left.",
    )
    return Turn(question, (lowest,), rule, waiting, WAITING)


def placement_turn(
    G: Graph, u: Vertex, parts: Sequence[Part], colors: Mapping[Vertex, int], stage: str, line: str
) -> Turn:
    """Ask for the first of the parts that has room for u. `colors` has each placed vertex's `color_index`."""
    held = {part: [w for w in G[u] if colors.get(w) == part.color_index] for part in parts}
    first = next((part for part in parts if len(held[part]) <= part.bound), None)

    def verdict(part: Part | None) -> Verdict:
        if part is None and first is None:
            return Verdict(True, f"Every part is full for {name(u)}.")
        is_full = part is not None and len(held[part]) > part.bound
        shown = part if is_full else first
        assert shown
        counted = f"{name(u)} has {count(len(held[shown]), 'neighbor')} in {shown.name}"
        state = "is full" if is_full else "is the first part with room"
        reason = f"{counted}, and {shown.bound_name} = {shown.bound}: {shown.name} {state}."
        if part == first != parts[0]:
            passed = f"{parts[0].name} is" if part == parts[1] else "The earlier parts are"
            reason = f"{passed} full for {name(u)}. {reason}"
        return Verdict(part == first, reason, held[shown] or [u], edges_from(u, held[shown]))

    placed = [w for neighbors in held.values() for w in neighbors]
    question = Question(
        "placement",
        stage,
        line,
        f"Which part does {name(u)} join, by the greedy rule?",
        "The rule takes the first part with room. A part has room if it holds at most as many of the "
        "vertex’s neighbors as its bound.",
        f"Look at {names(placed)}: no other neighbor counts."
        if placed
        else f"No neighbor counts for {name(u)} yet.",
    )
    verdicts: dict[Hashable, Verdict] = {part.name: verdict(part) for part in parts}
    if len(placed) >= sum(part.bound + 1 for part in parts):  # enough to fill every part
        verdicts[NO_PART] = verdict(None)
    return Turn.with_options(question, verdicts)
