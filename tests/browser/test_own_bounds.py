"""The view Own bounds, in the app and on the site."""

import pytest
from playwright.sync_api import expect

from .driving import caption, choose, click_vertex, press
from .test_accessibility import serious_violations


def set_bound(page, part, bound):
    page.get_by_role("radiogroup", name=f"Bound in {part}").get_by_text(bound, exact=True).click()


@pytest.mark.parametrize("shell", ["app", "site"])
def test_a_click_changes_a_bound_and_the_run_is_then_watched_and_shared(shell, request, new_page):
    base = request.getfixturevalue("site" if shell == "site" else "server").url
    page = new_page(stranger=True)
    page.goto(f"{base}/?example=odd_cycle&view=bounds")
    expect(caption(page)).to_contain_text("No partition exists: 7 vertices are tight", timeout=60_000)
    click_vertex(page, 3)
    expect(caption(page)).to_contain_text("3 is tight")
    set_bound(page, "A₁", "1")
    expect(caption(page)).to_contain_text("3 is loose: it has room 3 for 2 neighbors")
    set_bound(page, "A₂", "closed")
    expect(caption(page)).to_contain_text("3 is tight")
    expect(caption(page)).to_contain_text("A partition exists")
    expect(page.get_by_role("button", name="Vertex 3, room 2 in A₁, tight, chosen")).to_be_visible()
    assert serious_violations(page) == []

    choose(page, "Watch")
    expect(caption(page)).to_contain_text("3 has room 2 in A₁")
    press(page, "Last step")
    expect(caption(page)).to_contain_text("each vertex keeps its own bound")
    page.wait_for_url("**at=own_order-1*")
    shared = new_page(stranger=True)
    shared.goto(page.url)
    expect(caption(shared)).to_contain_text("each vertex keeps its own bound", timeout=60_000)
