"""Claims are granted, made to wait, or refused, so that their sum stays within the budget."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from degpart import InvalidInput
from degpart.memory import budget
from degpart.memory.budget import MB, NoMemory, claim, holding_claims
from degpart.visit.hosting import budget_for, is_shared


@holding_claims()
def work_that_claims(megabytes, **options):
    claim("work", megabytes * MB, **options)
    return "done"


@contextmanager
def another_visitor_claiming(megabytes):
    has_claimed, may_end = threading.Event(), threading.Event()

    @holding_claims()
    def work():
        claim("work", megabytes * MB)
        has_claimed.set()
        may_end.wait()

    (thread := threading.Thread(target=work, daemon=True)).start()
    assert has_claimed.wait(60)
    try:
        yield
    finally:
        may_end.set()
        thread.join()


def test_without_a_budget_no_claim_is_refused():
    assert work_that_claims(10**6) == "done"


def test_a_refusal_gives_the_figures_and_points_to_the_command_line(server):
    assert work_that_claims(550) == "done"
    with pytest.raises(NoMemory, match=r"551 MB .* 550 MB to spare.*command line"):
        work_that_claims(551)


def test_heavy_work_leaves_room_that_ordinary_work_may_take(server):
    server.resident = 700 * MB
    with pytest.raises(NoMemory):
        work_that_claims(200)
    assert work_that_claims(200, is_ordinary=True) == "done"
    server.resident = 900 * MB
    assert work_that_claims(20) == "done"


def test_a_small_claim_is_granted_even_on_a_full_server(server):
    server.resident = 2000 * MB
    assert work_that_claims(3) == "done"


def test_claims_of_one_kind_overlap_and_those_of_two_add_up(server):
    with holding_claims():
        claim("text", 300 * MB)
        claim("text", 400 * MB)
        with pytest.raises(NoMemory, match="600 MB"):
            claim("graph", 200 * MB)
        budget.give_back("text")
        claim("graph", 500 * MB)


def test_memory_that_running_work_has_taken_is_not_counted_twice(server):
    with another_visitor_claiming(300):
        server.resident += 300 * MB
        assert work_that_claims(250, seconds=0) == "done"


def test_memory_that_stays_after_the_work_is_counted(server):
    with another_visitor_claiming(100):
        with another_visitor_claiming(300):
            server.resident += 300 * MB
        with pytest.raises(NoMemory):
            work_that_claims(200, seconds=0)


def test_work_waits_for_other_work_and_is_refused_only_if_that_goes_on(server):
    with ThreadPoolExecutor() as pool:
        with another_visitor_claiming(400):
            with pytest.raises(NoMemory, match="Try again in a minute"):
                work_that_claims(400, seconds=0.01)
            waiting = pool.submit(work_that_claims, 400, seconds=60)
            with pytest.raises(TimeoutError):
                waiting.result(0.1)
        assert waiting.result() == "done"


def test_of_two_that_wait_for_each_other_one_gives_way(server):
    both_have_claimed = threading.Barrier(2)

    @holding_claims()
    def grow():
        claim("work", 200 * MB)
        both_have_claimed.wait()
        claim("work", 500 * MB, seconds=600)

    with ThreadPoolExecutor() as pool:
        errors = [work.exception(60) for work in (pool.submit(grow), pool.submit(grow))]
    assert {type(error) for error in errors} == {NoMemory, type(None)}


def test_garbage_is_released_before_a_refusal(server, monkeypatch):
    server.resident = 700 * MB
    monkeypatch.setattr(budget, "release_memory", lambda: setattr(server, "resident", 200 * MB))
    assert work_that_claims(400) == "done"


OWN_MACHINE = {
    "address": "127.0.0.1",
    "base_path": "",
    "header_names": ["Host"],
    "page_url": "http://localhost:8501",
}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, False),
        ({"address": "::1", "page_url": "http://[::1]:8501/draw"}, False),
        ({"address": "localhost", "page_url": None}, False),
        ({"address": None}, True),
        ({"address": "0.0.0.0"}, True),
        ({"address": "192.168.1.20"}, True),
        ({"base_path": "degpart"}, True),
        ({"header_names": ["Host", "X-Forwarded-For"]}, True),
        ({"page_url": "https://localhost.example/"}, True),
    ],
)
def test_a_server_is_shared_if_it_listens_beyond_loopback_or_is_behind_a_proxy(change, expected):
    assert is_shared(**OWN_MACHINE | change) == expected


def test_the_setting_holds_on_any_server_and_the_default_only_on_a_shared_one():
    assert [budget_for("", shared) for shared in (False, True)] == [None, 1000 * MB]
    assert [budget_for("Off", shared) for shared in (False, True)] == [None, None]
    assert [budget_for(text, False) for text in ("1.5 GB", "800mb", "2G")] == [1500 * MB, 800 * MB, 2000 * MB]


@pytest.mark.parametrize("setting", ["2", "lots", "100MB", "-1GB", "1,5GB"])
def test_a_setting_that_is_no_usable_size_is_refused(setting):
    with pytest.raises(InvalidInput, match=r"DEGPART_MEMORY is .* at least 600 MB"):
        budget_for(setting, True)
