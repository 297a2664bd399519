"""axe-core on our own markup, in both themes."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from .driving import press

THEMES = pytest.mark.parametrize("theme", ["light", "dark"])


def serious_violations(page, context=None):
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    results = page.evaluate(
        "(context) => axe.run(context ?? document, {resultTypes: ['violations']})", context
    )
    assert results["passes"]
    return [
        (violation["id"], [node["html"] for node in violation["nodes"]])
        for violation in results["violations"]
        if violation["impact"] in ("serious", "critical")
    ]


@THEMES
def test_the_player(offline, theme):
    page = offline(color_scheme=theme)
    for buttons in [
        [],
        ["Predict", "Below the bound"],
        ["Coloring", "Next step", "Show as a table"],
        ["Last step"],
        ["Show as a table", "Predict", "(z, X)"],
    ]:
        press(page, *buttons)
        assert serious_violations(page) == []


@THEMES
@pytest.mark.parametrize(
    "path", ["/", "/draw", "/cases", "/practice", "/what_if", "/what_if?rule=own", "/?example=cube&step=2"]
)
def test_the_components_in_the_app(visit, path, theme):
    page = visit(path, color_scheme=theme)
    expect(page.locator(".degpart .what").last).not_to_be_empty()
    assert serious_violations(page, ".stBidiComponent") == []
