"""Computes the screens that the site can show before its Python has loaded, and the links between them."""

import hashlib
import json
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

from ..graphs.gallery import GALLERY
from ..learn.what_if.rules import RULES
from ..runs.link import RUN_PARAMETERS, query_of
from ..runs.run import Run
from ..visit.value import HOME
from .runtime import Runtime

PAGES_OF_A_RUN = (HOME, "cases")
"""The pages that show the current run. They get a screen for each example."""
OTHER_PAGES = ("paper", "what_if", "linear_time", "census")
"""The other pages that have something to show without Python."""


def prebuild(folder: Path) -> None:
    """Write the screens into `screens/`, and `prebuilt.json`, which is `Prebuilt` in prebuilt.js."""
    (folder / "screens").mkdir()
    screens: dict[str, dict[str, str]] = {}
    links: dict[str, str] = {}
    examples = [query for key in GALLERY for query in (f"example={key}", query_of(Run.of_example(key)))]
    addresses = [f"{page}?{query}" for page in PAGES_OF_A_RUN for query in ("", *examples)]
    addresses += [f"{page}?" for page in OTHER_PAGES]
    for address in addresses:  # it grows by the target of each link
        page, query = address.split("?")
        if address in screens:
            continue
        screens[address] = {theme: _write_screen(folder, page, query, theme) for theme in ("light", "dark")}
        for key, value in _fixed_controls(page, query):
            control = json.dumps([page, key, value], ensure_ascii=False, separators=(",", ":"))
            if control not in links:
                target, start = _target_of(page, query, key, value)
                links[control] = target + start
                addresses.append(target)
    index = {
        "screens": screens,
        "links": links,
        "runParameters": RUN_PARAMETERS,
        "pagesOfARun": PAGES_OF_A_RUN,
    }
    (folder / "prebuilt.json").write_text(json.dumps(index))


def _write_screen(folder: Path, page: str, query: str, theme: str) -> str:
    """Write a screen without its copy of the visit, and return the file's name. Equal ones share it."""
    screen = json.loads(Runtime(page, query).answer(json.dumps([theme, []])))
    shown = screen["components"]["tab-bottom"]
    screen["components"]["tab-bottom"] = {"query": shown["query"]}
    text = json.dumps(screen)
    name = f"{hashlib.sha256(text.encode()).hexdigest()[:16]}.json"
    (folder / "screens" / name).write_text(text)
    return name


def _fixed_controls(page: str, query: str) -> list[tuple[str, str | None]]:
    """Return each key and value of a widget that leads to an example, a rule or a stop of the tour."""
    runtime = Runtime(page, query)
    runtime.answer(json.dumps(["light", []]))
    return [
        (key, value)
        for key, widget in runtime.screen.widgets.items()
        for value in widget.choices
        if (key == "Example" and value in GALLERY)
        or (page == "what_if" and value in RULES)
        or (page == "paper" and value is None)
        or key.startswith("stop-")
    ]


def _target_of(page: str, query: str, key: str, value: str | None) -> tuple[str, str]:
    """Return the address that a widget leads to, and the query's end that names the step."""
    answer = Runtime(page, query).answer(json.dumps(["light", [[1, "widget", [key, value]]]]))
    shown = json.loads(answer)["components"]["tab-bottom"]
    if shown["page"] == HOME:
        return f"{HOME}?{shown['query']}", shown["start"]
    own = [(name, value) for name, value in parse_qsl(shown["query"]) if name not in RUN_PARAMETERS]
    return f"{shown['page']}?{urlencode(own)}", ""
