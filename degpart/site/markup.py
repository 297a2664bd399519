"""HTML elements, and Markdown as Streamlit reads it. A plain string is always text, and never markup."""

from __future__ import annotations

import re
from functools import lru_cache
from html import escape

from markdown_it import MarkdownIt
from mdit_py_plugins.anchors import anchors_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

_MARKDOWN = MarkdownIt(options_update={"html": False}).use(dollarmath_plugin).use(anchors_plugin, max_level=4)
_COLORED = re.compile(r":(red|orange|green|blue|violet|gray)(?:-(badge))?\[(.*?)\]")
_ICON = re.compile(r":material/\w+:")


class Html(str):
    """A string that is markup already."""


class Element:
    """An HTML element. In attributes, _ stands for a hyphen, and None or False leaves one out."""

    def __init__(self, tag: str, *children: object, classes: str = "", **attributes: object) -> None:
        self.tag = tag
        self.children = list(children)
        self.attributes = attributes | {"class": classes or None}

    def __str__(self) -> str:
        attributes = "".join(
            f' {name.replace("_", "-")}="{"" if value is True else escape(str(value))}"'
            for name, value in self.attributes.items()
            if value is not None and value is not False
        )
        inner = "".join(str(c) if isinstance(c, Element | Html) else escape(str(c)) for c in self.children)
        return f"<{self.tag}{attributes}>" + ("" if self.tag in ("img", "input") else f"{inner}</{self.tag}>")


@lru_cache(maxsize=512)
def rendered(markdown: str, is_inline: bool = False) -> Html:
    """Convert Markdown, with Streamlit's colors and badges. Icons are dropped. The page sets formulas."""
    html = (_MARKDOWN.renderInline if is_inline else _MARKDOWN.render)(_ICON.sub("", markdown))
    return Html(_COLORED.sub(r'<span class="\1 \2">\3</span>', html))
