"""The stage (z, X), which is Algorithm 4: the search for a special neighborhood, and its three conditions.

z is a vertex and X is all its neighbors but one. The candidates for z are the vertices of the last layer that
have the fewest neighbors, k, in the layer before.
"""

from itertools import combinations

from ...core import events as ev
from ...core.graph import Vertex
from ...picture.marks.labels import HiddenCount
from ...picture.marks.regions import Enclosure, NonEdge
from ...wording import count
from ..narrator import Narrator, narrate
from ..questions import ask_for_a_non_edge, ask_for_k
from ..text import P_A, name, name_set, names
from .close_ups import layer_before_the_last, show_around_candidate, show_around_z, show_the_last_layer
from .connectedness import show_that_the_rest_is_connected

LETTERS = {"z": "z", "u": "u", "x1": "x₁", "x2": "x₂", "x3": "x₃", "y1": "y₁", "y2": "y₂"}


def assign_role(story: Narrator, role: str, v: Vertex) -> None:
    """Tag a vertex with the letter that Algorithm 4 gives it, and list it among the variables."""
    story.picture.mark([v], keep=True, tag=LETTERS[role])
    story.set_variable(LETTERS[role], name(v))


def highlight_with_edges(story: Narrator, z: Vertex) -> None:
    story.picture.mark([z], ring="focus")
    story.picture.mark_edges(story.G.edges(z))


@narrate.register
def count_neighbors_one_layer_back(event: ev.LastLayerCounted, story: Narrator) -> None:
    story.stage = "(z, X)"
    counts = dict(event.counts)
    before = layer_before_the_last(story)
    in_view, countable = show_the_last_layer(story, event)
    if countable or story.picture.legible:
        ask_for_k(event, story)
    for v, number in event.counts:
        story.picture.mark([v], tag=str(number), ring="focus" if number == event.k else "")
    story.picture.mark_edges((v, w) for v in counts for w in story.G[v] if w not in counts)
    story.set_variable("k", event.k)
    candidates = [v for v in dict.fromkeys([*in_view, *counts]) if counts[v] == event.k]
    story.picture.add(HiddenCount(candidates, f"with just {event.k}"))
    who = _name_the_candidates(candidates, in_view, len(counts))
    story.add_step(
        f"Count each last-layer vertex’s neighbors in {before}: the fewest is k = {event.k}. {who}",
        "We want a vertex z to place last, and will take out all its neighbors but one. The neighbor that "
        f"stays lies in {before}. With a candidate as z, {before} loses only k − 1 = "
        f"{count(event.k - 1, 'vertex')}. Every last-layer vertex has at least k neighbors in {before}, so "
        "each keeps a way back to v.",
        line=event.line,
        rule="not_fewest",
    )


def _name_the_candidates(candidates: list[Vertex], in_view: list[Vertex], size_of_the_layer: int) -> str:
    if len(candidates) == 1:
        return f"Only {name(candidates[0])} has just k, and is the one candidate."
    if len(candidates) == size_of_the_layer:
        everyone = "Both" if len(candidates) == 2 else f"All {len(candidates):,}"
        return f"{everyone} have just k, so each is a candidate."
    visible = sum(v in in_view for v in candidates)
    return f"The candidates, with just k, are {names(candidates, visible)}."


@narrate.register
def try_a_candidate(event: ev.CandidateTried, story: Narrator) -> None:
    z = event.z
    if event.non_edge:
        in_view = show_around_z(story, next(story.upcoming(ev.SpecialNeighborhood)))
    else:
        in_view = show_around_candidate(story, z)
    highlight_with_edges(story, z)
    story.picture.mark([z], tag="z?")
    story.picture.add(HiddenCount(list(story.G[z]), "next to z"))
    is_first = isinstance(story.previous_event, ev.LastLayerCounted)
    story.add_step(
        f"Try the candidate z = {name(z)}. Its neighbors are {names(list(story.G[z]))}.",
        "The simple choice is two non-adjacent neighbors among those that we take out, since A has room "
        f"for both. The neighbor that stays must lie in {layer_before_the_last(story)}, as z’s way back to "
        "v.",
        line="4.12",
        is_main=is_first or bool(event.non_edge),
    )
    if event.non_edge:
        ask_for_a_non_edge(event.line, in_view, story)
        for role, v in zip(("z", "x1", "x2"), (z, *event.non_edge), strict=True):
            assign_role(story, role, v)
        show_the_non_edge(event.line, event.non_edge, story)
    else:
        _show_that_the_candidate_fails(event, story, is_main=is_first)


def _show_that_the_candidate_fails(event: ev.CandidateTried, story: Narrator, is_main: bool) -> None:
    z = event.z
    neighbors = set(story.G[event.z])
    story.picture.mark([z], ring="alert")
    story.picture.add(HiddenCount(list(story.G[z]), "next to z"))
    story.picture.mark_edges((x, y) for x in story.G[z] for y in story.G[x] if y in neighbors)
    way_back = "its only neighbor" if story.last(ev.LastLayerCounted).k == 1 else "both its neighbors"
    story.add_step(
        f"The simple choice fails for {name(z)}: every non-edge among its neighbors uses {way_back} in "
        f"{layer_before_the_last(story)}.",
        "Taking out such a pair would leave z no neighbor in the layer before. If all candidates are like "
        "this, we will come back and find z a longer way to v.",
        line=event.line,
        is_main=is_main,
    )


def show_the_non_edge(line: str, pair: ev.Pair, story: Narrator) -> None:
    story.picture.add(NonEdge(*pair), keep=True)
    story.picture.mark(pair, ring="focus")
    story.add_step(
        f"z’s neighbors x₁ = {name(pair[0])} and x₂ = {name(pair[1])} are not adjacent (dashed).",
        "This non-edge is the key. A can take both x₁ and x₂, and so one more of z’s neighbors than it takes "
        "to be full for z. That leaves one neighbor fewer for B, where z will go.",
        line=line,
        rule="clique_x",
    )


@narrate.register
def mark_a_clique(event: ev.Marked, story: Narrator) -> None:
    clique = event.vertices
    z = name(clique[0])
    before = layer_before_the_last(story)
    story.picture.mark(clique, keep=True, dim=True, note="marked")
    story.picture.mark(clique, dim=False)  # they fade from the next step on
    story.picture.mark_edges(combinations(clique, 2))
    story.picture.add(Enclosure(clique, "marked", is_backdrop=True))
    if story.last(ev.LastLayerCounted).k == 1:
        alike = f"That leaves each member just one more edge, which goes to {before}"
    else:
        alike = f"For the same reason, each is adjacent to both of {z}’s neighbors in {before},"
        alike += " and has no edge left"
    is_first = story.steps[-1].is_main  # only the first candidate to fail is a main idea
    story.add_step(
        f"Mark {names(clique)}: the candidate, and its neighbors in the last layer.",
        f"They form a clique, since a non-edge among them would have been a simple choice. {alike}. So each "
        f"would fail just as {z} did. Skipping marked vertices keeps the time linear.",
        line=event.line,
        is_main=is_first,
        rule="no_marking",
    )


@narrate.register
def show_the_clique(event: ev.CliqueFound, story: Narrator) -> None:
    story.picture.add(Enclosure(event.C, "C"))
    members = set(event.C)
    for x, number in event.counts:
        story.picture.mark([x], tag=str(number))
        story.picture.mark_edges((x, w) for w in story.G[x] if w in members)
    story.add_step(
        f"u lies in the clique C = {name_set(event.C)}. Count how many vertices of C each vertex of "
        f"{layer_before_the_last(story)} sees.",
        "Each vertex of C has exactly one edge out of C. These edges cannot all end in one vertex, or the "
        "graph would be complete.",
        line=event.line,
    )


@narrate.register
def name_vertices(event: ev.Named, story: Narrator) -> None:
    """Add the step for a line of Algorithm 4 that gives one or two vertices their letters."""
    vertices = [v for _, v in event.roles]
    in_view = show_around_z(story, next(story.upcoming(ev.SpecialNeighborhood)))
    if event.line in ("4.6", "4.27"):  # these lines name an end of the non-edge
        ask_for_a_non_edge(event.line, in_view, story)
    if event.line in ("4.14", "4.23", "4.32"):  # the loop has ended, so the marks no longer matter
        story.picture.mark(story.last(ev.LayerFound).vertices, keep=True, dim=False, note="")
    for role, v in event.roles:
        assign_role(story, role, v)
    if event.line == "4.6":
        show_the_non_edge(event.line, (vertices[0], vertices[1]), story)
        return
    story.picture.mark(vertices, ring="focus")
    if event.line in ("4.5", "4.26", "4.32"):  # the next lines are about this vertex's neighbors
        highlight_with_edges(story, vertices[0])
    caption = naming_caption(event.line, name(vertices[0]), name(vertices[-1]), story)
    story.add_step(
        *caption, line=event.line, is_main=event.line not in ("4.7", "4.14")
    )  # the next step names x₃ anyway


def naming_caption(line: str, first: str, second: str, story: Narrator) -> tuple[str, str]:
    """Return the two parts of the caption for a line, given the names of the vertices that it picks."""
    before = layer_before_the_last(story)
    spare = f"Spare x₃ = {first}, a neighbor of z in {before}."
    return {
        "4.5": (
            f"As k ≥ 3, any candidate works. Take z = {first}.",
            f"A non-edge uses up at most two of z’s neighbors in {before}, so a third is always left.",
        ),
        "4.7": (spare, "x₃ stays in the graph, and keeps z connected to v."),
        "4.14": (spare, "x₃ stays in the graph, and keeps z connected to v."),
        "4.23": (
            f"The simple choice fails for every candidate, and k = 1. Take one of them, u = {first}.",
            "Each candidate sits in a clique of Δ vertices. So the non-edge has to use a vertex of "
            f"{before}, and z will need another way back.",
        ),
        "4.25": (
            f"x₁ = {first} sees at most half of C.",
            "The edges out of C end in at least two vertices, so one of those gets at most half of the "
            "edges.",
        ),
        "4.26": (
            f"Take z = {first}, a neighbor of x₁ in C.",
            f"The simple choice failed for z only because z had to keep its neighbor in {before}. Now we "
            "take that neighbor, x₁, out as well, and z will get back to v through C instead.",
        ),
        "4.27": (
            f"x₂ = {first} and x₃ = {second} lie in C, and are not adjacent to x₁.",
            f"x₁x₂ will be the non-edge. x₃ is spared: z gets back to v through x₃’s neighbor in {before}.",
        ),
        "4.32": (
            f"The simple choice fails for every candidate, and k = 2. Take one of them, u = {first}.",
            "With its neighbors, u forms a clique on Δ + 1 vertices less one edge. So we "
            "look for z one layer back.",
        ),
        "4.33": (
            f"u’s two neighbors in {before} are x₁ = {first} and x₂ = {second}.",
            "x₁ and x₂ both see u’s whole clique in the last layer. That takes Δ − 1 edges, so each has "
            "just one edge left.",
        ),
        "4.34": (
            f"The remaining edges of x₁ and x₂ lead back to y₁ = {first} and y₂ = {second}.",
            "If y₁ = y₂, that vertex would disconnect H, unless it is v, and then H would be the "
            "quasi-clique. So y₁ ≠ y₂, and x₂ offers a way back to v that avoids y₁.",
        ),
    }[line]


@narrate.register
def check_the_conditions(event: ev.SpecialNeighborhood, story: Narrator) -> None:
    picture = story.picture
    z = event.z
    X = event.X
    (spared,) = (w for w in story.G[z] if w not in X)
    if event.case == "k2_clique":
        ask_for_a_non_edge(event.line, show_around_z(story, event), story)
    for role in LETTERS.values():
        story.variables.pop(role, None)
    assign_role(story, "z", z)
    story.set_variable("X", name_set(X))
    picture.add(Enclosure(X, "X"), keep=True)
    picture.mark(X, keep=True, note="in X")
    if event.case.endswith("clique"):
        picture.add(NonEdge(*event.non_edge), keep=True)
    highlight_with_edges(story, z)
    letters = "z = x₁" if event.case == "k2_clique" else "z"
    story.add_step(
        f"{letters} = {name(z)}, and X = {name_set(X)}: all of z’s neighbors but {name(spared)}.",
        "This is a special neighborhood if three conditions hold. We check them one by one.",
        line=event.line,
        rule="trial_and_error",
    )
    picture.mark_edges((z, x) for x in X)
    story.variables["a)"] = "✓"
    what = f"a) X has Δ − 1 = {len(X)} vertices, all adjacent to z. ✓"
    story.add_step(
        what,
        "So by coloring X first, we decide the parts of all but one of z’s neighbors.",
        line=event.line,
        rule="small_x",
    )
    picture.mark(event.non_edge, ring="focus")
    story.variables["b)"] = "✓"
    what = f"b) X is not a clique: {names(event.non_edge)} are not adjacent. ✓"
    story.add_step(
        what,
        f"So A can take {P_A} + 2 vertices of X. Of a clique, A could take only {P_A} + 1.",
        line=event.line,
        rule="clique_x",
    )
    show_that_the_rest_is_connected(event, story)
