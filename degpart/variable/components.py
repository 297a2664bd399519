"""The whole graph: each component goes to the theorem, or else to what is tried below the bound."""

from ..core.events import Trace
from ..core.graph import Coloring, Graph, Vertex
from ..core.search import components
from .below_bound import loose_one_by_one, place_greedily, put_back
from .events import AllBlocksHard, RoomsChecked, SetAside, Slack
from .hard_blocks import HardBlock
from .main import Hard, place_component, report_hard_block
from .rooms import PartialPartition, Room, Rooms, induced, slack_of


def place_all(G: Graph, rooms: dict[Vertex, Room], trace: Trace) -> tuple[Coloring, tuple[str, ...]]:
    """Return a partition with the case of each component, or raise `Hard` or `NoRoom`. It uses `rooms` up.

    The greedy pass comes last, so that it does not get stuck before a hard piece has settled the matter.
    """
    state = PartialPartition(G, rooms, trace)
    refuse_a_vertex_without_room(state)
    cases = []
    below_bound: dict[Vertex, None] = {}
    for piece in components(G):
        if (slack := slack_of_piece(piece, rooms)) == "short":
            below_bound |= dict.fromkeys(piece)
            cases.append("below_bound")
        else:
            cases.append(place_component(piece, slack, state))
    if below_bound:
        place_below_the_bound({v: G[v] for v in below_bound}, state)
    return state.coloring, tuple(cases)


def refuse_a_vertex_without_room(state: PartialPartition) -> None:
    """A vertex to which all parts are closed is a hard block by itself."""
    for v, room in state.room.items():
        if not room:
            report_hard_block(alone := HardBlock("complete", {v: {}}), state)
            state.trace.emit(AllBlocksHard("own_no", (v,)))
            raise Hard((v,), [alone])


def slack_of_piece(G: Graph, rooms: Rooms) -> Slack:
    found = {slack_of(rooms[v], len(neighbors)) for v, neighbors in G.items()}
    if "short" in found:
        return "short"
    return "loose" if "loose" in found else "tight"


def place_below_the_bound(G: Graph, state: PartialPartition) -> None:
    """Set loose vertices aside. The theorem decides each tight piece of the rest. The others are tried."""
    state.trace.emit(RoomsChecked("own_check", tuple(G), "short"))
    aside = loose_one_by_one(G, lambda v: sum(state.room[v].values()))
    state.trace.emit(SetAside("own_aside", tuple(aside)))
    is_aside = set(aside)
    rest = induced(G, (v for v in G if v not in is_aside))
    for piece in components(rest):
        if slack_of_piece(piece, state.room) == "tight":
            place_component(piece, "tight", state, "own_pieces")
    if short := {v: rest[v] for v in rest if v in state.room}:
        place_greedily(short, state)
    if aside:
        put_back(aside, state)
