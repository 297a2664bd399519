"""What a visitor has chosen outlasts a reload, a restart and Back."""

import pytest

from degpart.visit import cache, homework, practice, tour, what_if
from degpart.visit.address import address_of
from degpart.visit.census import CensusTask, cancel_the_count, count_the_cases, open_a_row, title_of
from degpart.visit.choosing import add_a_part, go_to, make_regular, open_by_name
from degpart.visit.generating import generate
from degpart.visit.jobs import TaskResult
from degpart.visit.measuring import cancel_the_measure, current_measure, measure
from degpart.visit.messages import Message, act_on
from degpart.visit.sources import change_recipe, check_of, current_source, type_recipe
from degpart.visit.value import Upload, with_field

from ..support import DATA
from .driving import answer_to, back_to, do, opened, paste, post, reloaded, restarted

CUBIC = Upload("cubic.g6", (DATA / "regular_d3_n10.g6").read_bytes())
COMPLETE = Upload("complete.g6", b"C~\nD~{\n")


def with_file(visit, upload):
    return with_field(with_field(visit, "census.form.is_of_file", True), "census.form.file", upload)


def counted(visit):
    request = visit.census.counted
    return title_of(request), answer_to(CensusTask(request)).found[-1].number


def test_the_file_that_is_counted_after_a_restart_is_the_one_on_screen():
    visit = restarted(with_file(do(with_file(opened("census"), CUBIC), count_the_cases), COMPLETE))
    assert counted(visit) == ("cubic.g6", 19)
    assert counted(do(visit, count_the_cases)) == ("complete.g6", 2)


def test_a_file_that_was_removed_is_not_counted():
    visit = do(with_file(with_file(opened("census"), CUBIC), None), count_the_cases)
    assert ("Choose a file first" in visit.notice, visit.census.counted.file) == (True, None)


def test_the_filter_changes_no_question_and_outlasts_a_row_and_back():
    visit = do(with_file(opened("census"), CUBIC), count_the_cases)
    filtered = with_field(visit, "census.outcome", "k1_non_edge")
    assert filtered.census.counted == visit.census.counted
    watched = do(filtered, open_a_row, answer_to(CensusTask(visit.census.counted)).found[2])
    assert (watched.page, watched.run.graph.title) == ("walkthrough", "cubic.g6, graph 3")
    assert back_to(watched, filtered).census == filtered.census


def test_cancel_returns_to_the_last_census_that_was_finished():
    first = do(with_file(opened("census"), CUBIC), count_the_cases)
    assert counted(first) == ("cubic.g6", 19)
    second = do(with_file(first, COMPLETE), count_the_cases)
    third = do(with_field(second, "census.form.all_choices", True), count_the_cases)
    assert do(third, cancel_the_count).census.counted == first.census.counted


def test_each_family_keeps_its_measurement_and_measuring_again_asks_anew():
    first = measure(opened("linear_time"))
    both = restarted(measure(with_field(first, "linear_time.family", "Star")))
    assert current_measure(with_field(both, "linear_time.family", "Random cubic")) == current_measure(first)
    assert current_measure(measure(first)) != current_measure(first)
    assert current_measure(cancel_the_measure(measure(first))).request is None
    cache.store(cache.key_of(current_measure(first)), TaskResult([]))
    assert cancel_the_measure(measure(measure(first))) == first


def test_back_keeps_the_newer_choice_of_z_and_x_unless_it_returns_to_a_run():
    z = what_if.click_z_or_x(opened("what_if", "rule=own"), 2)
    z_and_x = what_if.click_z_or_x(z, 0)
    assert what_if.own_attempt(back_to(z_and_x, z)).choice() == ("2", ("0",))
    assert what_if.own_attempt(back_to(z_and_x, what_if.run_the_choice(z, True))).choice() == ("2", ())


@pytest.mark.parametrize(
    "bring", [lambda visit: paste(visit, "a-b, b-c"), generate], ids=["pasted", "generated"]
)
def test_the_way_back_to_ones_own_graph_outlasts_a_name_a_reload_and_the_history(bring):
    own = bring(opened())
    named = do(own, open_by_name, "Heawood")
    assert reloaded(named).own_runs == back_to(do(named, add_a_part), named).own_runs == (own.run,)


def test_a_correction_in_progress_outlasts_a_restart():
    visit = with_field(paste(opened(), "a b c\nb a c\nc a b d\nd c\n"), "dialog", "reading")
    visit = restarted(do(do(visit, change_recipe, "edges", "shape"), type_recipe, "edges wide"))
    assert (visit.dialog, visit.sidebar.mistyped_recipe) == ("reading", "edges wide")
    assert visit.sidebar.pasted.startswith("a b c")
    assert (check_of(current_source(visit)).recipe.shape, len(visit.run.graph.edges)) == ("edges", 3)


@pytest.mark.parametrize(
    "make", [make_regular, lambda visit: post(visit, "regular")], ids=["the Walkthrough", "Draw"]
)
def test_the_reading_can_still_be_checked_once_the_graph_is_made_regular(make):
    visit = make(paste(opened(), "a-b, b-c, c-a, c-d"))
    assert check_of(current_source(visit)).preview.n == 4
    assert current_source(do(visit, open_by_name, "cube")) is None


def test_the_chosen_part_outlasts_a_reload_and_another_exercise():
    visit = reloaded(practice.choose_part(opened("practice", "task=partition"), 1))
    other = practice.choose_exercise(visit, practice.titles_of(visit.practice.task)[1])
    assert practice.current_attempt(other).part == 0
    assert practice.current_attempt(practice.click_a_vertex(back_to(other, visit), 4)).clicks == (("4", 1),)


def test_work_in_an_address_counts_from_a_link_but_not_from_the_history():
    begun = practice.click_a_vertex(opened("practice", "task=partition"), 0)
    cleared = practice.start_again(begun)
    assert practice.current_attempt(back_to(cleared, begun)).clicks == ()
    assert practice.current_attempt(post(cleared, "address", address_of(begun).query, True)).clicks == (
        ("0", 0),
    )


def pressed(visit, label, turn=0):
    return post(visit, "press", practice.current_attempt(visit).run.graph.digest, turn, label)


def test_the_address_holds_a_run_by_hand_with_its_drawn_graph_and_back_returns_to_the_graph_before():
    first = pressed(opened("practice"), "Tight, not regular")
    second = pressed(pressed(do(first, practice.draw_another_graph), "Below the bound"), "Tight, not regular")
    second = do(second, practice.take_a_hint)
    attempt = practice.current_attempt(second)
    assert (attempt.answers, attempt.slips, attempt.grade) == (((1,),), (0,), 1)
    assert attempt.run != practice.current_attempt(first).run
    for again in (opened("practice", address_of(second).query), restarted(second)):
        assert practice.current_attempt(again) == attempt
    assert practice.current_attempt(back_to(second, first)) == practice.current_attempt(first)
    assert practice.current_attempt(back_to(back_to(second, first), second)) == attempt


def test_going_back_past_another_graph_loses_none_of_the_later_moves():
    first = opened("practice")
    begun = pressed(do(first, practice.draw_another_graph), "Tight, not regular")
    later = do(do(begun, practice.click_a_vertex, 0), practice.take_a_hint)
    assert practice.current_attempt(back_to(back_to(later, first), begun)) == practice.current_attempt(later)


def test_damaged_moves_in_a_link_are_reported():
    assert "damaged" in opened("practice", "task=run&exercise=2&work=2_1.2").notice
    assert not opened("practice", "task=run&exercise=2&work=2-1.2").notice


def test_a_damaged_graph_in_a_link_to_an_exercise_is_reported():
    visit = opened("practice", "task=run&exercise=2&drawn=I%3F&work=2")
    assert "damaged" in visit.notice
    assert not practice.current_attempt(visit).is_begun


def test_a_button_counts_only_for_the_turn_that_showed_it():
    visit = opened("practice", "task=run&exercise=2&work=2")
    assert not practice.current_attempt(pressed(visit, "All", turn=0)).picked
    assert practice.current_attempt(pressed(visit, "All", turn=1)).picked


def test_a_message_counts_once_and_a_click_only_on_its_own_graph():
    visit = opened("practice", "task=partition")
    click = Message(5, "click", [practice.current_attempt(visit).run.graph.digest, 3])
    visit = act_on(act_on(restarted(act_on(visit, click)), click), Message(9, "click", ["another", 2]))
    assert practice.current_attempt(visit).clicks == (("3", 0),)


def test_the_homework_outlasts_its_dialog_and_the_dialog_does_not_outlast_back():
    practicing = opened("practice", "task=partition")
    visit = homework.change_the_setting(practicing, Upload("class.txt", b"Ada\nBo\n"), "roster")
    visit = with_field(homework.change_the_setting(visit, 7, "seed"), "dialog", "homework")
    visit = with_field(visit, "homework.wants_sheets", True)
    assert reloaded(visit).dialog == "homework"
    for left in (back_to(visit, practicing), back_to(go_to(visit, "cases"), visit)):
        assert (left.dialog, left.homework) == ("", visit.homework)
    assert not homework.change_the_setting(visit, 8, "seed").homework.wants_sheets


def test_a_case_and_its_delta_outlast_back():
    cases = opened("cases")
    watched = post(cases, "watch the case", "k1_clique", 7)
    assert (watched.run.graph.delta, back_to(watched, cases).cases) == (7, watched.cases)


def test_only_a_choice_opens_an_experiment_at_its_first_step():
    first = what_if.open_rule(opened(), "small_x")
    second = what_if.choose_rule(first, "clique_x")
    assert second.what_if.opening > first.what_if.opening
    assert (reloaded(second).what_if, second.what_if.is_resumed) == (second.what_if, False)
    assert (back_to(second, first).what_if.rule, back_to(second, first).what_if.is_resumed) == (
        "small_x",
        True,
    )


@pytest.mark.parametrize("number", range(1, tour.ENDING))
def test_each_stop_of_the_short_path_is_reached_from_anywhere_and_by_its_link(number):
    elsewhere = with_field(
        opened("what_if", "example=cube&rule=no_preparation&on=current"), "walkthrough.view", "All p"
    )
    visit = tour.go_to_stop(elsewhere, number)
    assert tour.is_at_the_stop(visit)
    assert tour.is_at_the_stop(opened(visit.page, address_of(visit).query))
