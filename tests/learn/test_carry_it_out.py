"""The task “Carry it out”: its exercises, an attempt at one, and what is shown of it."""

import random
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from degpart.core.errors import InvalidInput
from degpart.learn.practice.run_attempt import ALL, CHECK, DO_THE_REST, MAKE_THE_MOVE, RunAttempt
from degpart.learn.practice.run_exercises import RUN_EXERCISES, another_graph
from degpart.learn.practice.run_screen import screen_of
from degpart.learn.referee.turn import STAGES
from degpart.player.payload import payload_of
from degpart.runs.run import Run
from degpart.story.text import plain_text

from ..samples import MARKUP, with_long_names
from ..support import assert_certified, graphs, named, ps, styles_at

THREE_BLOCKS = RunAttempt(Run.of_example("three_blocks"))
TO_THE_LAYERS = ("Tight and regular", *range(5, 16), CHECK, 5, "No")
TO_K = (*TO_THE_LAYERS, 6, 7, CHECK, 8, 9, 10, 11, CHECK, 12, 13, 14, 15, CHECK)
TO_THE_ORDER = (*TO_K, "1", 12, 15, CHECK, "Yes", 15, 12, 14, 14, 12)


def after(*moves, attempt=THREE_BLOCKS):
    """Click each vertex, given as a number, and press each button."""
    for move in moves:
        attempt = attempt.press(move) if isinstance(move, str) else attempt.click(str(move))
    return attempt


def caption(attempt):
    storyboard, controls, _ = screen_of(attempt)
    return plain_text(f"{controls.verdict} {storyboard.steps[-1].what} {storyboard.steps[-1].why}")


def with_all_hints(attempt):
    return attempt.with_next_hint().with_next_hint().with_next_hint()


def finished_by_hints(attempt):
    while attempt.replayed().turn:
        attempt = with_all_hints(attempt).press(MAKE_THE_MOVE)
    return attempt


@pytest.mark.parametrize("title", RUN_EXERCISES)
def test_each_exercise_has_ever_new_graphs_that_reach_its_case(title):
    exercise = RUN_EXERCISES[title]
    runs = [exercise.run()]
    for _ in range(4):
        runs.append(exercise.run(another_graph(exercise, runs[-1].graph)))
        assert not nx.is_isomorphic(runs[-1].graph.G, runs[-2].graph.G)
    for run in runs:
        (case,) = run.outcome().cases
        assert case == exercise.case or (not exercise.case and case.startswith("k"))
        assert 10 <= len(run.graph.names) <= 16
        assert case == "non_regular" or nx.is_biconnected(run.graph.G) != exercise.has_cut_vertices


@pytest.mark.parametrize(
    ("title", "line"),
    [*zip(RUN_EXERCISES, ["2.2", "4.15", "4.15", "4.5", "4.3", "4.23", "4.32", "3.8", "1.4"], strict=True)],
)
def test_the_hints_lead_through_each_exercises_case_to_a_verified_partition(title, line):
    run = RUN_EXERCISES[title].run()
    attempt = finished_by_hints(RunAttempt(run))
    hand = attempt.replayed()
    assert line in [turn.question.line for turn, _ in hand.played]
    assert_certified(run.graph.G, run.p, hand.partition)
    assert "No slips. Hints: 1 at “Branch”" in caption(attempt)
    assert "Solved ✓" in caption(attempt)


def test_the_run_goes_on_from_the_learners_own_choices_and_ends_in_their_certificate():
    attempt = after(*TO_THE_ORDER, 13, 1, 0, DO_THE_REST)
    attempt = after("B", "A", "B", DO_THE_REST, attempt=attempt)
    storyboard, controls, is_finished = screen_of(attempt)
    independent, forest = attempt.replayed().partition
    assert (independent[:3], forest[:2], forest[-1]) == (("14", "12", "1"), ("13", "0"), "15")
    assert storyboard.steps[-1].frame.whole.layout.vertices == (*independent, *forest)
    assert (is_finished, controls.verdict, storyboard.steps[-1].kind) == (True, "No slips.", "verified")


def test_a_wrong_move_is_drawn_taken_back_and_counted_once_for_its_stage():
    before = after(*TO_THE_ORDER)
    attempt = after(5, 5, attempt=before)
    assert (attempt.answers, attempt.picked) == (before.answers, ())
    assert attempt.slips == (STAGES.index("Order"),)
    styles = styles_at(screen_of(attempt).storyboard, 0)
    assert {v for v, style in styles.items() if style.ring == "alert"} == set("01234")
    assert "Slips: 1 at “Order”" in caption(finished_by_hints(after(0, attempt=attempt).undone()))


def test_of_a_wrong_set_only_what_is_wrong_is_taken_back():
    assert after(*TO_THE_LAYERS, 6, 8, CHECK).picked == (6,)
    assert after(*TO_THE_LAYERS, 6, CHECK).picked == (6,)
    assert after("Tight and regular", ALL, CHECK).picked == ()


def test_a_click_outside_the_choices_is_explained_but_is_no_slip():
    attempt = after(*TO_THE_ORDER, 0, 0)
    assert "0 is not among the vertices that are left" in caption(attempt)
    assert not attempt.slips


def test_a_double_click_on_the_root_is_no_slip():
    attempt = after("Tight, not regular", 0, 0, attempt=RunAttempt(Run.of_example("house")))
    assert (len(attempt.answers), attempt.slips) == (2, ())


def test_a_cut_p_is_mentioned_in_the_hint_and_in_the_verdict():
    attempt = RunAttempt(replace(Run.of_example("petersen"), p=(0, 0, 0, 0))).with_next_hint()
    assert caption(after("Loose: P > Δ", attempt=attempt)).count("Only the first 3 parts") == 2


def test_show_me_runs_from_the_learners_own_choice():
    run, stage = after("Tight and regular", *range(5), CHECK, 4).to_watch()
    assert (run.outcome().cases, stage) == (("quasi_clique",), "End-block")
    petersen = RunAttempt(Run.of_example("petersen"))
    run, stage = after("Tight and regular", ALL, CHECK, 8, "No", attempt=petersen).to_watch()
    assert (run.root, stage) == ("8", "BFS layers")


def test_the_picture_moves_into_the_layers_once_the_last_is_right():
    def columns(attempt):
        places = screen_of(attempt).storyboard.steps[0].frame.whole.layout.places
        return len({places[str(v)][0] for v in range(5, 16)})

    assert columns(after(*TO_K[:-1])) > columns(after(*TO_K)) == 4


def test_the_rest_of_a_stage_is_offered_after_three_right_moves_and_ends_with_the_stage():
    assert after(*TO_THE_ORDER, 0, 1, DO_THE_REST) == after(*TO_THE_ORDER, 0, 1)
    hand = after(*TO_THE_ORDER, 0, 1, 2, DO_THE_REST).replayed()
    assert (hand.turn.question.stage, hand.sheet.current, hand.sheet.order[:3]) == (
        "Coloring",
        "0",
        list("012"),
    )


def test_the_hints_give_the_idea_then_the_place_then_the_move():
    attempt = after(*TO_K, "1", 12, 15, CHECK, "Yes")
    idea, place, move = (caption(attempt := attempt.with_next_hint()).partition("Hint")[2] for _ in range(3))
    assert "12" not in idea
    assert "z = 12" in place
    assert "13" not in place
    assert "z = 12 and X = {13, 15}" in move
    assert attempt.hinted == (STAGES.index("(z, X)"),)


def test_a_code_keeps_its_meaning_and_a_damaged_one_keeps_what_is_right():
    attempt = THREE_BLOCKS.restored("2_5.6.7.8.9.10.11.12.13.14.15_5_1-7-2.2-4", "2")
    assert attempt == replace(after(*TO_THE_LAYERS, 7), slips=(2, 2), hinted=(4,), grade=2)
    assert THREE_BLOCKS.restored("2_5.6_5_1-99.x-77") == after("Tight and regular")
    for graph6 in ("I?", "é", "?", "~" * 30, "IiA XaIDO", ":~?Z~"):
        with pytest.raises(InvalidInput, match="damaged"):
            RUN_EXERCISES["1. Not regular"].run(graph6)


def random_move(attempt, rng):
    moves = [attempt.undone, attempt.with_next_hint, lambda: with_all_hints(attempt).press(MAKE_THE_MOVE)]
    moves += [lambda: attempt.click(rng.choice(attempt.run.graph.names))] * 2
    if buttons := attempt.buttons(attempt.replayed()):
        moves += [lambda: attempt.press(rng.choice(buttons))] * 2
    return rng.choices(moves, [1, 1, 4, *[2] * (len(moves) - 3)])[0]()


def assert_random_play_is_shown_and_restored(run, rng, moves):
    attempt = RunAttempt(run)
    for _ in range(moves):
        attempt = random_move(attempt, rng)
        assert attempt.to_watch()[0].events()
        assert payload_of(screen_of(attempt).storyboard).json
        assert attempt.restored(attempt.code(), str(attempt.grade)) == replace(attempt, refused=())
    assert screen_of(finished_by_hints(attempt)).is_finished


@pytest.mark.parametrize(
    "run",
    [
        *(exercise.run() for exercise in RUN_EXERCISES.values()),
        *map(Run.of_example, ["components", "stuck", "complete", "even_cycle", "figure_1"]),
        with_long_names(Run.of_example("figure_4")),
        MARKUP,
    ],
)
def test_random_play_on_an_exercise_is_always_shown_and_restored(run):
    assert_random_play_is_shown_and_restored(run, random.Random(1), moves=70)


@settings(max_examples=25)
@given(graphs(10).filter(len), ps, st.integers())
def test_random_play_on_any_graph_is_always_shown_and_restored(G, p, seed):
    assert_random_play_is_shown_and_restored(Run(named(G), p), random.Random(seed), moves=30)
