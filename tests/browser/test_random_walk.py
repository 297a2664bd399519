"""A seeded random walk over the pages, on which the screen must always be what a small model says.

Now and then it reloads, restarts the server, or goes Back or Forward. For long walks, set DEGPART_WALKS to
the first seed, the number of seeds and the number of moves, such as "100 8 300".
"""

import os
import random
import re
from contextlib import ExitStack
from typing import NamedTuple

import pytest
from playwright.sync_api import expect

from degpart.graphs.gallery import GALLERY
from degpart.learn.practice.exercises import CARRY_OUT, EXERCISES, PARTITION
from degpart.learn.practice.run_exercises import RUN_EXERCISES
from degpart.learn.referee.hand_run import HandRun
from degpart.learn.what_if.rules import RULES
from degpart.picture.typography import subscript
from degpart.story.text import plain_text

from ..serving import serving
from .driving import (
    answered,
    button,
    by_name,
    choose,
    connection,
    go_to,
    heading,
    press,
    settled,
    slider,
    take_option,
)

FIRST_SEED, WALKS, MOVES = map(int, os.environ.get("DEGPART_WALKS", "0 2 45").split())
PATHS = {
    "Walkthrough": "",
    "Draw": "draw",
    "Practice": "practice",
    "What if?": "what_if",
    "Cases": "cases",
    "Census": "census",
    "The paper": "paper",
}
TITLES = list(EXERCISES[PARTITION])
BY_HAND = next(iter(RUN_EXERCISES))
DRAWING = "Your drawing"
LONGEST_HISTORY = 45  # Chromium keeps 50 entries


class Graph(NamedTuple):
    title: str
    n: int
    m: int
    serial: int = 0
    """It tells two of the visitor's own apart."""


class Entry(NamedTuple):
    """What an entry of the history stands for. The place is the view, the exercise or the rule."""

    page: str
    graph: Graph
    p: tuple[int, ...]
    place: str
    step: int


def example(key):
    graph = GALLERY[key].graph
    return Graph(graph.title, len(graph.names), len(graph.edges))


class Walk:
    def __init__(self, page, rng, restart):
        self.page, self.rng, self.restart_the_server = page, rng, restart
        self.history, self.at = [Entry("Walkthrough", example("cube"), (0, 1), "Watch", 1)], 0
        self.places = {"Walkthrough": "Watch", "Practice": BY_HAND, "What if?": "no_preparation"}
        self.address_before = ""
        self.own = {}
        """The p of the graph that was pasted last, and of that drawn last."""
        self.placed, self.part = {title: {} for title in TITLES}, dict.fromkeys(TITLES, 0)
        self.partition_title = TITLES[0]
        run = RUN_EXERCISES[BY_HAND].run()
        self.hand = HandRun(run.graph.adjacency, run.p)
        self.rule_steps, self.delta, self.census, self.tab, self.fresh = {}, "3", 300, "Example", 100

    @property
    def now(self):
        return self.history[self.at]

    def arrive(self, **changes):
        """Another page, graph, p or place gets an entry, but not a change to the drawing on Draw."""
        old, new = self.now, self.now._replace(**changes)
        is_drawn_on = all((entry.page, entry.graph.title) == ("Draw", DRAWING) for entry in (old, new))
        if not is_drawn_on and new._replace(step=0) != old._replace(step=0):
            self.at += 1
            self.history[self.at :] = [new]
        self.history[self.at] = new
        self.places[new.page] = new.place
        if new.place in TITLES:
            self.partition_title = new.place
        if new.graph in self.own:
            self.own[new.graph] = new.p

    # What must be on screen

    def check(self):
        page, now = self.page, self.now
        expect(page).to_have_url(re.compile(rf"\d/{PATHS[now.page]}\?.*&p={','.join(map(str, now.p))}(&|$)"))
        settled(page)
        expect(page).to_have_url(re.compile("&at=" if now.step > 1 else "^(?!.*&at=)"))
        getattr(self, f"check_{PATHS[now.page] or 'walkthrough'}")()
        expect(page.get_by_role("alert")).to_have_count(0)

    def check_the_sidebar(self):
        page, now = self.page, self.now
        expect(page.get_by_role("radio", name=self.tab, exact=True)).to_be_checked()
        expect(page.get_by_role("spinbutton", name=re.compile("^p"))).to_have_count(len(now.p))
        for i, p_i in enumerate(now.p, 1):
            expect(page.get_by_label(subscript("p", i))).to_have_value(str(p_i))
        ways_back = page.get_by_test_id("stSidebar").get_by_role("button", name="Back to")
        expect(ways_back).to_have_count(len(self.own.keys() - {now.graph}))

    def check_walkthrough(self):
        self.check_the_sidebar()
        page, (title, n, m, _) = self.page, self.now.graph
        expect(page.locator(".st-key-bar")).to_contain_text(re.compile(rf"{title}\s+{n} vertices, {m} edges"))
        expect(page.get_by_role("radio", name=self.now.place, exact=True)).to_be_checked()
        if self.now.place == "Watch":
            expect(slider(page)).to_have_value(str(self.now.step))
        else:
            expect(heading(page)).to_contain_text(f"p = ({', '.join(map(str, self.now.p))}):")

    def check_draw(self):
        self.check_the_sidebar()
        expect(answered(self.page)).to_contain_text("Vertices: {}. Edges: {}.".format(*self.now.graph[1:]))

    def check_practice(self):
        page, title = self.page, self.now.place
        expect(page.get_by_role("combobox", name="Exercise")).to_have_value(title)
        if title == BY_HAND:
            turn = self.hand.turn
            expect(page.locator(".what")).to_contain_text(
                plain_text(turn.question.text) if turn else "Solved"
            )
            return
        expect(page.get_by_role("radio", name=subscript("A", self.part[title] + 1))).to_be_checked()
        expect(page.get_by_role("button", name=re.compile("^Vertex .*, A"))).to_have_count(
            len(self.placed[title])
        )
        for v, part in self.placed[title].items():
            expect(page.get_by_role("button", name=f"Vertex {v}, {subscript('A', part + 1)}")).to_be_visible()

    def check_what_if(self):
        expect(heading(self.page)).to_contain_text(f"What if {RULES[self.now.place].question}")
        expect(slider(self.page)).to_have_value(str(self.rule_steps.get(self.now.place, 1)))

    def check_cases(self):
        expect(self.page.get_by_text("The lit path")).to_contain_text(self.now.graph.title)
        if self.delta != "3":
            expect(self.page.get_by_label("Δ", exact=True)).to_have_value(self.delta)

    def check_census(self):
        expect(heading(self.page)).to_contain_text(f" {self.census} graphs, {self.census} runs")
        expect(self.page.get_by_label("Graphs", exact=True)).to_have_value(str(self.census))

    def check_paper(self):
        expect(button(self.page, "Watch the stage “Order”")).to_be_attached()

    # Moves

    def moves(self):
        in_the_sidebar = [self.take_an_example, self.paste, self.change_p, self.return_to_own]
        in_a_partition = [self.take_an_exercise, self.choose_a_part, self.place_a_vertex, self.place_a_vertex]
        return {
            "Walkthrough": [*in_the_sidebar, self.step, self.step, self.change_the_view],
            "Draw": [*in_the_sidebar, self.draw, self.draw, self.draw],
            "Practice": [
                self.change_the_task,
                *([self.answer] * 2 if self.now.place == BY_HAND else in_a_partition),
            ],
            "What if?": [self.take_a_rule, self.step],
            "Cases": [self.choose_delta],
            "Census": [self.count],
            "The paper": [self.change_page],
        }[self.now.page]

    def change_page(self):
        title = self.rng.choice(
            [title for title in (*PATHS, "Walkthrough", "Draw") if title != self.now.page]
        )
        go_to(self.page, title)
        self.arrive(page=title, place=self.places.get(title, ""))

    def open_tab(self, tab):
        choose(self.page, tab)
        self.tab = tab

    def take_an_example(self):
        key = self.rng.choice(
            [key for key in ("cube", "petersen", "chvatal") if example(key) != self.now.graph]
        )
        self.open_tab("Example")
        take_option(self.page, "Example", GALLERY[key].graph.title)
        self.arrive(graph=example(key), p=GALLERY[key].p, step=1)

    def keep_as_own(self, graph):
        """Other tests check how its p is fitted or carried over. Here that is read from the address."""
        packed = re.search("graph=[^&]*&|$", self.address_before)[0] or "no graph"
        expect(self.page).to_have_url(re.compile(f"^(?!.*{re.escape(packed)}).*graph="))
        p = tuple(map(int, re.search(r"&p=([\d,]+)", self.page.url)[1].split(",")))
        self.own = {other: q for other, q in self.own.items() if other.title != graph.title} | {graph: p}
        self.arrive(graph=graph, p=p, step=1)

    def paste(self):
        n, self.fresh = self.rng.randint(4, 9), self.fresh + 1
        self.open_tab("Upload")
        self.page.get_by_role("button", name="Paste").filter(has_not_text="Back").click()
        text = ", ".join(f"v{self.fresh}x{v}-v{self.fresh}x{v + 1}" for v in range(n - 1))
        self.page.get_by_label("A graph in any text format").fill(text)
        press(self.page, "Read")
        self.keep_as_own(Graph("Pasted graph", n, n - 1, self.fresh))

    def draw(self):
        (_, n, m, _), self.fresh = self.now.graph, self.fresh + 1
        by_name(self.page, "Add", (f"a{self.fresh}", f"b{self.fresh}"))
        self.keep_as_own(Graph(DRAWING, n + 2, m + 1, self.fresh))

    def return_to_own(self):
        if others := [graph for graph in self.own if graph != self.now.graph]:
            press(self.page, f"Back to {(graph := self.rng.choice(others)).title}")
            self.arrive(graph=graph, p=self.own[graph], step=1)

    def change_p(self):
        """Enter a number, and then add or remove a part."""
        p = (self.rng.choice([p_1 for p_1 in (1, 2, 3) if p_1 != self.now.p[0]]), *self.now.p[1:])
        self.page.get_by_label("p₁").fill(str(p[0]))
        self.page.keyboard.press("Enter")
        self.arrive(p=p, step=1)
        self.check()
        press(self.page, "Add a part" if len(p) < 3 else "Remove one")
        self.arrive(p=(*p, 0) if len(p) < 3 else p[:-1])

    def step(self):
        if self.now.place == "All p":
            return
        step = self.rng.randint(1, int(slider(self.page).get_attribute("max")))
        slider(self.page).fill(str(step))
        if self.now.page == "Walkthrough":
            self.arrive(step=step)
        else:
            self.rule_steps[self.now.place] = step

    def change_the_view(self):
        choose(self.page, view := "All p" if self.now.place == "Watch" else "Watch")
        self.arrive(place=view)

    def change_the_task(self):
        choose(self.page, PARTITION if self.now.place == BY_HAND else CARRY_OUT)
        self.arrive(place=self.partition_title if self.now.place == BY_HAND else BY_HAND)

    def answer(self):
        if turn := self.hand.turn:
            self.page.locator(".choices").get_by_text(turn.right_answer[0], exact=True).click()
            self.hand.play(turn.right_answer)

    def take_an_exercise(self):
        take_option(
            self.page, "Exercise", title := self.rng.choice([t for t in TITLES if t != self.now.place])
        )
        self.arrive(place=title)

    def choose_a_part(self):
        self.part[self.now.place] = part = self.rng.randrange(2)
        self.page.get_by_role("radio", name=subscript("A", part + 1)).click()

    def place_a_vertex(self):
        title, v = self.now.place, self.rng.randrange(6)
        self.page.get_by_role("button", name=re.compile(f"^Vertex {v}(,|$)")).click()
        if self.placed[title].pop(v, None) != self.part[title]:
            self.placed[title][v] = self.part[title]

    def take_a_rule(self):
        rule = self.rng.choice(
            [rule for rule in ("small_x", "clique_x", "any_order") if rule != self.now.place]
        )
        self.page.locator(".st-key-extra-rules").get_by_text(RULES[rule].label).click()
        self.rule_steps[rule] = 1
        self.arrive(place=rule)

    def choose_delta(self):
        press(self.page, "quasi-clique")
        self.delta = str(self.rng.randint(4, 9))
        self.page.get_by_label("Δ", exact=True).select_option(self.delta)

    def count(self):
        self.census = self.rng.randint(2, 99)
        self.page.get_by_label("Graphs", exact=True).fill(str(self.census))
        press(self.page, "Count")

    # Disturbances

    def reload(self):
        self.page.reload()

    def restart(self):
        self.restart_the_server()

    def travel(self, direction):
        if 0 <= self.at + direction < len(self.history) and len(self.history) - self.at < LONGEST_HISTORY:
            self.page.go_back() if direction < 0 else self.page.go_forward()
            self.at += direction
            self.arrive()

    def back(self):
        self.travel(-1)

    def forward(self):
        self.travel(1)

    def move(self):
        """Make one move. A failing test shows the moves so far in its output."""
        weights = {self.change_page: 16, self.reload: 8, self.restart: 3, self.back: 14, self.forward: 7}
        (move,) = self.rng.choices([*weights, self.rng.choice(self.moves())], [*weights.values(), 52])
        self.address_before = self.page.url
        print(move.__name__, "from", self.now)
        move()


@pytest.mark.parametrize("seed", range(FIRST_SEED, FIRST_SEED + WALKS))
def test_the_screen_is_as_it_should_be_after_every_move(new_page, spare_port, monkeypatch, seed):
    """Odd seeds have Streamlit's default of fast reruns, and every other odd one a slow processor too."""
    monkeypatch.setenv("STREAMLIT_RUNNER_FAST_RERUNS", str(seed % 2 == 1))
    page = new_page(stranger=True)
    page.context.new_cdp_session(page).send(
        "Emulation.setCPUThrottlingRate", {"rate": 4 if seed % 4 == 1 else 1}
    )
    with ExitStack() as running:

        def restart():
            running.close()
            connection(page, re.compile("PINGING|CONNECTING"))
            running.enter_context(serving(port=spare_port))
            connection(page, "CONNECTED")

        page.goto(f"{running.enter_context(serving(port=spare_port)).url}/?example=cube")
        walk = Walk(page, random.Random(seed), restart)
        for _ in range(MOVES):
            walk.check()
            walk.move()
        walk.check()
