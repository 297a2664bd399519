"""axe-core on our own markup, in both themes."""

from itertools import cycle

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from .driving import press

CHECK = """async (context) => {
    const {passes, violations} = await axe.run(context ?? document, {resultTypes: ["violations"]});
    return {passes: passes.length, violations};
}"""


def serious_violations(page, context=None):
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    results = page.evaluate(CHECK, context)
    assert results["passes"]
    return [
        (violation["id"], [node["html"] for node in violation["nodes"]])
        for violation in results["violations"]
        if violation["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_player_has_no_accessibility_violation(offline, theme):
    page = offline(color_scheme=theme)
    for buttons in [
        [],
        ["Predict", "Below the bound"],
        ["Coloring", "Next step", "More", "Show as a table"],
        ["Last step"],
        ["More", "Show as a table", "Predict", "(z, X)"],
    ]:
        press(page, *buttons)
        assert serious_violations(page) == []


@pytest.mark.parametrize(
    ("path", "themes"),
    [
        *zip(
            [
                "/",
                "/draw",
                "/cases",
                "/practice",
                "/practice?task=run&exercise=2&work=2-1.2",
                "/practice?task=partition",
                "/what_if",
                "/what_if?rule=own",
                "/?example=cube&step=2",
            ],
            cycle([("light", "dark"), ("dark", "light")]),
        )
    ],
    ids=str,
)
def test_the_components_in_the_app_have_no_accessibility_violation(visit, path, themes):
    page = visit(path, color_scheme=themes[0])
    for theme in themes:
        page.emulate_media(color_scheme=theme)
        expect(page.locator(".degpart").last).to_have_attribute("data-theme", theme)
        expect(page.locator(".degpart .what").last).not_to_be_empty()
        assert serious_violations(page, ".stBidiComponent") == []
