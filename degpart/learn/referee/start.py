"""The turns that decide how a connected graph is treated: the branch, the root, H, v and the quasi-clique."""

from ...core.bipartition import is_quasi_clique
from ...core.blocks import Decomposition
from ...core.events import ComponentChecked
from ...core.graph import Graph, Vertex
from ...core.search import spanning_tree
from ...story.text import name, names
from ...wording import count
from .turn import Answer, Question, Turn, Verdict, edges_from


def branch_turn(G: Graph, checked: ComponentChecked, s: int) -> Turn:
    """Ask for the branch of Algorithm 5, given the number s of parts."""
    delta, P = checked.delta, checked.P
    lowest = min(G, key=lambda u: len(G[u]))
    highest = max(G, key=lambda u: len(G[u]))
    least = len(G[lowest])
    holds = {
        "Loose: P > Δ": delta < P,
        "Tight, not regular": least < delta == P,
        "Tight and regular": least == delta == P,
        "Below the bound": delta > P,
    }
    degrees = f"every vertex has degree {least}" if least == delta else f"{name(lowest)} has degree {least}"
    cut = f"Only the first {count(checked.parts_read, 'part')} can be needed, and P counts no others. "
    remark = cut if checked.parts_read < s else ""
    facts = f"{remark}P = {P} and Δ = {delta}, and {degrees}."
    shown = [] if least == delta else [lowest]
    question = Question(
        "branch",
        "Branch",
        "5.1",
        "Which case is this?",
        f"{remark}Compare P = s + Σpᵢ with the largest degree Δ. If they are equal, the bound is tight: "
        "then see whether all vertices have the same degree.",
        f"No degree is above that of {name(highest)}, or below that of {name(lowest)}.",
    )
    return Turn.with_options(question, {label: Verdict(ok, facts, shown) for label, ok in holds.items()})


def root_turn(G: Graph, preferred: Vertex = None, where: str = "") -> Turn:
    """Ask for the root of Algorithm 2. The `preferred` vertex is the turn's right answer, if it is right.

    If G is only a subgraph, `where` says which neighbors count, such as " outside H".
    """
    delta = max(map(len, G.values()))
    short = [u for u in G if len(G[u]) < delta]
    root = preferred if preferred in short else short[0]

    def rule(answer: Answer) -> Verdict:
        (u,) = answer
        enough = "too few" if u in short else "enough"
        reason = f"{name(u)} has {count(len(G[u]), 'neighbor')}{where}"
        reason += f", {enough} to fill all parts when P = {delta}."
        return Verdict(u in short, reason, [u], edges_from(u, list(G[u])))

    question = Question(
        "root",
        "Root",
        "2.2",
        "Which vertex can safely be placed last, as the root?",
        f"At the root’s turn, all its neighbors have a part. So it needs fewer than Δ = {delta} neighbors.",
        f"Count the neighbors of {name(root)}{where}.",
    )
    return Turn(question, (root,), rule, G, "among the vertices that are colored now")


def end_block_turn(G: Graph, found: Decomposition, preferred: Vertex = None) -> Turn:
    """Ask for the vertices of an end-block. The turn's right answer is one with the `preferred` vertex."""
    blocks, cut_vertices, end_blocks = found
    chosen = max(end_blocks, key=lambda i: preferred in blocks[i])

    def rule(answer: Answer) -> Verdict:
        given = set(answer)
        holding = [i for i, block in enumerate(blocks) if len(block) >= len(given) and given.issubset(block)]
        if not holding:
            return _why_no_block_holds(answer, G, found)
        block = blocks[max(holding, key=end_blocks.__contains__)]  # a lone cut vertex lies in several
        if missing := [u for u in block if u not in given]:
            return Verdict(False, f"A block is as large as possible: add {names(missing)}.", missing)
        if not (cuts := [u for u in cut_vertices if u in given]):
            return Verdict(True, "G has no cut vertex, so all of G is one block.")
        if len(cuts) == 1:
            return Verdict(True, "This block holds just one cut vertex, so it is an end-block.")
        reason = f"This block holds {len(cuts)} cut vertices, {names(cuts)}, but an end-block holds just one."
        return Verdict(False, reason, cuts, surplus=answer)

    question = Question(
        "end_block",
        "End-block",
        "3.3",
        "Which vertices form an end-block H?",
        "Find the cut vertices, whose removal disconnects G. They cut G into blocks, and an end-block "
        "holds at most one cut vertex.",
        f"Remove {name(end_blocks[chosen])}, and see what falls off."
        if cut_vertices
        else "Whichever vertex you remove, G stays connected.",
    )
    return Turn(question, blocks[chosen], rule, G, "in this component", picks=0)


def _why_no_block_holds(vertices: Answer, G: Graph, found: Decomposition) -> Verdict:
    for cut in found.cut_vertices:
        first, *others = (u for u in vertices if u != cut)
        reached = spanning_tree(G, first, without=[cut])
        if apart := [u for u in others if u not in reached]:
            reason = f"No block holds both {names([first, apart[0]])}: removing {name(cut)} separates them."
            return Verdict(False, reason, [cut], edges_from(cut, list(G[cut])), surplus=vertices)
    raise AssertionError("Vertices that no cut vertex separates lie in one block.")


def v_turn(G: Graph, H: Answer, preferred: Vertex = None) -> Turn:
    """Ask for v: the cut vertex of the end-block H, or any vertex if H is all of G."""
    inside = set(H)
    legal = [u for u in H if not inside.issuperset(G[u])] or list(H)
    v = preferred if preferred in legal else legal[0]

    def rule(answer: Answer) -> Verdict:
        (u,) = answer
        if u not in legal:
            reason = f"All neighbors of {name(u)} lie in H, so {name(u)} does not join H to the rest."
            return Verdict(False, reason, [u], edges_from(u, list(G[u])))
        return Verdict(
            True, f"v = {name(u)}" + (" will do." if len(H) == len(G) else " joins H to the rest.")
        )

    question = Question(
        "v",
        "End-block",
        "3.4",
        "Which vertex of H is v?",
        "v is the vertex that joins H to the rest of G. If H is all of G, any vertex will do.",
        f"Look at the edges of {name(v)}.",
    )
    return Turn(question, (v,), rule, H, "in H")


def quasi_clique_turn(H: Graph, v: Vertex, delta: int) -> Turn:
    is_one = is_quasi_clique(H, v, delta)
    numbers = f"Δ + 2 = {delta + 2} vertices, and degree 2 at v"
    facts = f"H has {len(H)} vertices, and v has degree {len(H[v])} in H. The quasi-clique has {numbers}."
    question = Question(
        "quasi_clique",
        "Quasi-clique",
        "3.5",
        "Is H the quasi-clique?",
        f"The quasi-clique is a clique with one edge subdivided by v. It has {numbers}.",
        f"Count the vertices of H, and the neighbors that v = {name(v)} has in H.",
    )
    edges = edges_from(v, list(H[v]))
    return Turn.with_options(
        question, {"Yes": Verdict(is_one, facts, [v], edges), "No": Verdict(not is_one, facts, [v], edges)}
    )
