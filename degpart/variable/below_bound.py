"""What is tried where some vertex is short, and the theorem is silent."""

from collections import defaultdict
from collections.abc import Callable

from ..core.graph import Graph, Vertex
from ..core.greedy import NoRoom
from .events import GreedyBegun, NoRoomLeft, PuttingBack
from .rooms import PartialPartition


def loose_one_by_one(G: Graph, total_room: Callable[[Vertex], int]) -> list[Vertex]:
    """Take away a loose vertex for as long as there is one, and return these in that order.

    Placed last and in reverse, each finds room whatever the others have done.
    """
    missing = {v: len(neighbors) - total_room(v) for v, neighbors in G.items()}
    loose = [v for v in G if missing[v] < 0]
    for v in loose:
        for w in G[v]:
            missing[w] -= 1
            if missing[w] == -1:
                loose.append(w)
    return loose


def place_greedily(G: Graph, state: PartialPartition) -> None:
    """Place a vertex with the least room, again and again, or raise `NoRoom`. None may be loose at first."""
    state.trace.emit(GreedyBegun("own_greedy", tuple(G)))
    total = {v: sum(state.room[v].values()) for v in G}
    with_total = defaultdict(list)
    for v in reversed(total):
        with_total[total[v]].append(v)
    least = 0
    while total:
        while not with_total[least]:
            least += 1
        v = with_total[least].pop()
        if total.get(v) != least:  # a stale entry: v has lost room since, or is placed
            continue
        if not total.pop(v):
            state.trace.emit(NoRoomLeft("own_stuck", v))
            raise NoRoom(v)
        part = next(iter(state.room[v]))
        for w in G[v]:
            if w in total and part in state.room[w]:
                total[w] -= 1
                with_total[total[w]].append(w)
        state.place(v, "own_greedy", part)
        least -= 1


def put_back(aside: list[Vertex], state: PartialPartition) -> None:
    state.trace.emit(PuttingBack("own_back", tuple(reversed(aside))))
    for v in reversed(aside):
        state.place(v, "own_back")
