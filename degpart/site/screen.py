"""What one run of a page's script puts on the screen."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from .markup import Element

Width: TypeAlias = int | str
"""Pixels, "stretch" or "content"."""


class Download(NamedTuple):
    name: str
    mime: str
    base64: str


class Widget(NamedTuple):
    use: Callable[[Any], object]
    """Takes the value that the page has sent. It may return a `Download`."""
    choices: tuple[str | None, ...] = ()
    """The values that it can send, if they are few. A button sends None."""


class Block(Element):
    """An element that takes others, within `with block:` or as in `block.markdown(…)`."""

    def __enter__(self) -> Block:
        current.get().open_blocks.append(self)
        return self

    def __exit__(self, *_: object) -> None:
        current.get().open_blocks.pop()

    def __getattr__(self, name: str) -> Callable[..., Any]:
        from . import stand_in

        def call_within(*arguments: object, **options: object) -> Any:
            with self:
                return getattr(stand_in, name)(*arguments, **options)

        return call_within


@dataclass
class Screen:
    page: str
    title: str = ""
    main: Block = field(default_factory=lambda: Block("div", classes="column"))
    sidebar: Block = field(default_factory=lambda: Block("div", classes="column"))
    open_blocks: list[Block] = field(default_factory=list)
    widgets: dict[str, Widget] = field(default_factory=dict)
    components: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The data of each browser component, by its key."""


current: ContextVar[Screen] = ContextVar("screen")
"""The screen that the running page draws on."""


def add(*children: object, classes: str, key: str | None = None, width: Width = "stretch") -> Block:
    """Add a box to the innermost open block. Its key becomes a class, as in Streamlit."""
    key_class = "st-key-" + re.sub(r"[^a-zA-Z0-9_-]", "-", key) if key else ""
    size_class, style = ("", f"width: {width}px") if isinstance(width, int) else (width, None)
    box = Block("div", *children, classes=f"{classes} {size_class} {key_class}", data_key=key, style=style)
    screen = current.get()
    (screen.open_blocks or [screen.main])[-1].children.append(box)
    return box
