"""Streamlit's functions for the app as a whole: its pages, its reruns, its context and its components."""

import runpy
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NamedTuple

from ..screen import Block, add, current

context = SimpleNamespace(cookies={}, theme=SimpleNamespace(type="light"), url="")
query_params = SimpleNamespace(to_dict=dict)  # the page sends its address as a message


class Rerun(BaseException):
    """Ends a run of the page, so that another begins."""


def rerun() -> None:
    raise Rerun


def fragment(**_: object) -> Callable[[object], object]:
    return lambda function: function


def spinner(*_: object, **__: object) -> nullcontext[None]:
    return nullcontext()  # the page shows by itself that Python is at work


class _Page(NamedTuple):
    script: Path
    title: str

    def run(self) -> None:
        runpy.run_path(str(self.script))


def Page(script: Path, title: str, **_: object) -> _Page:
    return _Page(script, title)


def navigation(menu: dict[str, list[_Page]], **_: object) -> _Page:
    return next(page for pages in menu.values() for page in pages if page.script.stem == current.get().page)


def set_page_config(page_title: str = "", **_: object) -> None:
    current.get().title = page_title or current.get().title


def logo(_: str) -> None:
    """Do nothing, since the logo and the menu are part of page.html."""


def _component(name: str, **_: object) -> Callable[..., dict[str, object]]:
    def mount(key: str, data: Any = None, **_: object) -> dict[str, object]:
        current.get().components[key] = data
        if name not in ("degpart_library", "degpart_tab"):  # shell.js does their work
            add(classes="component", key=key).attributes["data-component"] = name.removeprefix("degpart_")
        return {}

    return mount


components = SimpleNamespace(v2=SimpleNamespace(component=_component))


class _Sidebar:
    def __enter__(self) -> Block:
        return current.get().sidebar.__enter__()

    def __exit__(self, *_: object) -> None:
        current.get().sidebar.__exit__()


sidebar = _Sidebar()
