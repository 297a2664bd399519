"""A storyboard under construction that knows each vertex's room, and keeps its dots up to date."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from itertools import islice

from ...core.events import Event
from ...core.graph import Vertex
from ...picture.layouts.ring import ring_layout
from ...picture.palette import part_name
from ...runs.run import Run
from ...variable import events as ev
from ...variable.rooms import Room
from ...wording import count, joined
from ..narrator import Narrator
from ..storyboard import LegendRow, Storyboard
from .wording import GLOSSARY, legend_of_parts


class BoundsNarrator(Narrator):
    def __init__(self, run: Run, events: Sequence[Event]) -> None:
        super().__init__(run, events)
        self.stage = "Rooms"
        self.merged: ev.TwoPartsChosen | None = None
        """The choice of A and B, for as long as B stands for several parts."""
        self.block: dict[Vertex, None] = {}
        """The block H that is not hard."""
        self.hard_blocks = self.ears_peeled = 0
        """How many have been peeled in this component."""
        self.nearer: dict[Vertex, Vertex] = {}
        """For each vertex that is being placed towards a root, its neighbor on the way there."""
        self._taken: dict[Vertex, Counter[int]] = defaultdict(Counter)
        self.show_rooms(self.G)

    def room(self, v: Vertex) -> Room:
        """Return the room that v's placed neighbors leave it."""
        taken = self._taken[v]
        room = {i: size - taken[i] for i, size in self.run.room_at(v).items() if size > taken[i]}
        if self.merged and v in self.block:
            in_a = room.pop(self.merged.a, 0)
            in_two = {self.merged.a: in_a, ev.B: sum(room.values()) - taken[ev.B]}
            return {i: size for i, size in in_two.items() if size > 0}
        return room

    def unplaced(self, vertices: Iterable[Vertex]) -> list[Vertex]:
        return [v for v in vertices if v not in self.picture.part]

    def show_rooms(self, vertices: Iterable[Vertex]) -> None:
        for v in self.unplaced(vertices):
            self.picture.show_room(v, self.room(v))

    def place(self, v: Vertex, part: int) -> list[Vertex]:
        """Color v, and return the unplaced neighbors that lose a dot by that."""
        if v in self.picture.part:
            self.take_back([v])
        losers = [w for w in self.unplaced(self.G[v]) if part in self.room(w)]
        self.picture.color(v, part)
        self.picture.show_room(v, None)
        for w in self.G[v]:
            self._taken[w][part] += 1
        self.show_rooms(losers)
        return losers

    def next_joins(self, number: int) -> list[ev.Joined]:
        return list(islice(self.upcoming(ev.Joined), number))

    def place_the_next(self, number: int) -> None:
        """Color at once the vertices that join next, which then get no step of their own."""
        for event in self.next_joins(number):
            self.place(event.vertex, event.part)

    def take_back(self, vertices: Sequence[Vertex]) -> None:
        for v in vertices:
            for w in self.G[v]:
                self._taken[w][self.picture.part[v]] -= 1
        self.picture.uncolor(vertices)
        self.show_rooms({w: None for v in vertices for w in (v, *self.G[v])})

    def show_on_a_ring(self, vertices: Iterable[Vertex]) -> None:
        """Set a close-up of those that the caption names, and of as many of these vertices as fit."""
        listed = list(vertices)
        self.picture.set_close_up(
            lambda named: ring_layout(self.graph, list(dict.fromkeys([*listed, *named])), named)
        )

    def clear_but_for(self, vertices: Container[Vertex]) -> None:
        """Remove the highlights, and fade the unplaced vertices other than these."""
        self.picture.clear()
        self.picture.dim([v for v in self.unplaced(self.G) if v not in vertices], keep=True)

    def count_at(self, v: Vertex) -> str:
        """Return a phrase such as "room 3 for 2 unplaced neighbors"."""
        neighbors = count(
            len(self.unplaced(self.G[v])), "unplaced neighbor" if self.picture.part else "neighbor"
        )
        return f"room {sum(self.room(v).values()):,} for {neighbors}"

    def _default_legend(self) -> tuple[LegendRow, ...]:
        if not self.merged:
            return legend_of_parts(self.run, range(len(self.run.p)))
        a, b = legend_of_parts(self.run, (self.merged.a, ev.B))
        return a, b._replace(text=f"stands for {joined(self.merged.in_b, at_most=4, write=part_name)}")

    def _with_full_names(self) -> Storyboard:
        storyboard = super()._with_full_names()
        return replace(storyboard, title=f"{storyboard.title} and own bounds", glossary=GLOSSARY)
