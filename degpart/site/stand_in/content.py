"""Streamlit's containers, texts and pictures."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from urllib.parse import quote

from ..markup import Element, Html, rendered
from ..screen import Block, Width, add


def container(
    key: str | None = None,
    horizontal: bool = False,
    width: Width = "stretch",
    gap: str | None = "small",
    wrap: bool = True,
    horizontal_alignment: str = "left",
    vertical_alignment: str = "top",
    **_: object,
) -> Block:
    row = f"row at-{horizontal_alignment} at-{vertical_alignment}" + (" wraps" if wrap else "")
    return add(classes=f"{row if horizontal else 'column'} gap-{gap}", key=key, width=width)


def columns(shares: int | Sequence[int], vertical_alignment: str = "top", **_: object) -> list[Block]:
    shares = [1] * shares if isinstance(shares, int) else shares
    blocks = [Block("div", classes="column", style=f"flex-grow: {share}") for share in shares]
    add(*blocks, classes=f"columns row at-{vertical_alignment}")
    return blocks


def form(key: str, width: Width = "stretch", **_: object) -> Block:
    block = container(key, width=width)
    block.tag = "form"
    return block


def space(size: str) -> None:
    add(classes="space", width=size)


def markdown(text: str, width: Width = "auto", help: str | None = None, kind: str = "", **_: object) -> None:
    add(rendered(text), classes=f"text {kind}", width=width).attributes["title"] = help


caption = partial(markdown, kind="remark")


def subheader(text: str, **_: object) -> None:
    markdown(f"### {text}")


def _alert(kind: str, text: str) -> None:
    add(rendered(text), classes=f"text alert {kind}").attributes["role"] = "alert"


error, warning, info = (partial(_alert, color) for color in ("red", "orange", "blue"))


def text(plain: str) -> None:
    add(Element("pre", plain), classes="text")


def code(plain: str, _: None, width: Width) -> None:
    add(
        Element("code", plain, tabindex=0),
        Element("button", "Copy", data_copies=plain),
        classes="row code",
        width=width,
    )


def html(markup: str | Path) -> None:
    if isinstance(markup, str):  # a path is the style sheet, which the page has already
        add(Html(markup), classes="")


def image(svg: str, alt: str = "", **_: object) -> None:
    add(Element("img", src=f"data:image/svg+xml,{quote(svg)}", alt=alt), classes="image")


def dataframe(rows: list[dict[str, object]], width: Width, **_: object) -> None:
    head = Element("tr", *(Element("th", heading) for heading in rows[0]))
    body = [Element("tr", *(Element("td", cell) for cell in row.values())) for row in rows]
    add(Element("table", head, *body), classes="", width=width)
