"""Streamlit's widgets. The page sends the value of each element with a `data-widget` under that key."""

import base64
import re
from collections.abc import Callable, Iterable
from functools import partial
from io import BytesIO
from typing import Any

from ..markup import Element, rendered
from ..screen import Block, Download, Widget, Width, add, current

session_state: dict[str, Any] = {}


def _hold(key: str, default: object, convert: Callable[[Any], object], choices: Iterable[str] = ()) -> Any:
    """Register a widget that keeps its converted value in `session_state`, and return that value."""
    current.get().widgets[key] = Widget(lambda sent: session_state.update({key: convert(sent)}), (*choices,))
    return session_state.setdefault(key, default)


def _field(
    label: str, key: str, *inputs: Element, width: Width = "stretch", label_visibility: str = "", **_: object
) -> None:
    """Show inputs under a label. The first of them gets the label as its name."""
    inputs[0].attributes["aria-label"] = re.sub("[*`]", "", label)
    shown = [] if label_visibility == "collapsed" else [Element("small", rendered(label, True))]
    add(*shown, Element("div", *inputs, classes="inputs"), classes="field", key=key, width=width)


def button(
    label: str,
    on_click: Callable[[], object],
    key: str = "",
    type: str = "secondary",
    width: Width = "content",
    disabled: bool = False,
    help: str | None = None,
    **_: object,
) -> None:
    key = key or label
    current.get().widgets[key] = Widget(lambda _: None if disabled else on_click(), (None,))
    element = Element(
        "button", rendered(label, True), data_widget=key, kind=type, disabled=disabled, title=help
    )
    add(element, classes="button", key=key, width=width)


form_submit_button = button


def download_button(
    label: str, make: Callable[[], bytes], name: str, mime: str, on_click: str, **options: Any
) -> None:
    button(label, lambda: Download(name, mime, base64.b64encode(make()).decode()), **options)


def checkbox(label: str, key: str, disabled: bool = False, help: str | None = None) -> None:
    box = Element(
        "input", type="checkbox", data_widget=key, checked=_hold(key, False, bool), disabled=disabled
    )
    add(Element("label", box, label, title=help), classes="field", key=key, width="content")


toggle = checkbox


def number_input(
    label: str, least: int, most: int, value: int = 0, *, key: str, disabled: bool = False, **options: Any
) -> None:
    value = _hold(key, value, lambda sent: min(most, max(least, int(float(sent)))))
    number = Element("input", type="number", data_widget=key, min=least, max=most, value=value, required=True)
    steps = [
        Element("button", sign, type="button", data_step=step, aria_label=f"{verb} {label}")
        for sign, step, verb in (("−", -1, "Decrease"), ("+", 1, "Increase"))
    ]
    for element in (number, *steps):
        element.attributes["disabled"] = disabled
    _field(label, key, number, *steps, **options)


def text_input(label: str, key: str, placeholder: str | None = None) -> None:
    _field(label, key, Element("input", data_widget=key, value=_hold(key, "", str), placeholder=placeholder))


def text_area(label: str, value: str, key: str, placeholder: str) -> None:
    text = "\n" + _hold(key, value, str)  # HTML drops a first line break
    _field(label, key, Element("textarea", text, data_widget=key, placeholder=placeholder, rows=6))


def selectbox(
    label: str,
    choices: list[Any],
    index: int | None,
    key: str,
    format_func: Callable[[Any], str] = str,
    placeholder: str = "",
    accept_new_options: bool = False,
    **options: Any,
) -> None:
    by_text = {str(choice): choice for choice in choices} | ({"": None} if index is None else {})
    chosen = _hold(key, None, lambda sent: sent if accept_new_options else by_text[sent], by_text)
    select = Element("select", data_widget=key)
    for text, choice in sorted(by_text.items(), key=lambda item: item[1] is not None):
        shown = placeholder if choice is None else format_func(choice)
        select.children.append(Element("option", shown, value=text, selected=choice == chosen))
    typed = Element("input", data_widget=key, placeholder="or type a name", aria_label="A graph's name")
    _field(label, key, select, *([typed] if accept_new_options else []), **options)


def _row_of_choices(
    kind: str, label: str, choices: Iterable[Any], key: str, format_func: Any = str, **options: Any
) -> None:
    by_text = {str(choice): choice for choice in choices}
    chosen = _hold(key, None, by_text.__getitem__, by_text)
    group = Element("div", role="radiogroup", classes=kind)
    for text, choice in by_text.items():
        radio = Element(
            "input", type="radio", name=key, data_widget=key, value=text, checked=choice == chosen
        )
        group.children.append(Element("label", radio, rendered(format_func(choice), True)))
    _field(label, key, group, **{"width": "content"} | options)


segmented_control, pills = partial(_row_of_choices, "segments"), partial(_row_of_choices, "pills")


def multiselect(
    label: str, choices: list[str], key: str, placeholder: str, format_func: Any = str, **_: object
) -> None:
    chosen = _hold(key, [], list)
    boxes = [Element("input", type="checkbox", value=choice, checked=choice in chosen) for choice in choices]
    rows = [Element("label", box, format_func(choice)) for box, choice in zip(boxes, choices, strict=True)]
    summary = Element("summary", ", ".join(map(format_func, chosen)) or placeholder)
    _field(
        label, key, Element("details", summary, Element("fieldset", *rows, data_widget=key, classes="menu"))
    )


def file_uploader(label: str, key: str, max_upload_size: int) -> None:
    def as_file(sent: list[str]) -> BytesIO:
        file = BytesIO(base64.b64decode(sent[1]))
        file.name = sent[0]
        return file

    _hold(key, None, as_file)
    _field(
        label, key, Element("input", type="file", data_widget=key, data_most_bytes=max_upload_size * 2**20)
    )


def popover(label: str, key: str, width: Width = "content", on_change: str = "") -> Block:
    menu = Block("div", classes="menu column")
    menu.open = _hold(key, False, bool)  # type: ignore[attr-defined]
    details = Element("details", Element("summary", label), menu, data_widget=key if on_change else None)
    add(details, classes="button", key=key, width=width)
    return menu


def dialog(title: str, on_dismiss: Callable[[], object], **_: object) -> Callable[[Any], Callable[[], None]]:
    def show(content: Callable[[], None]) -> None:
        with add(classes="column", key="dialog") as block:
            block.tag = "dialog"
            block.attributes["aria-label"] = title
            with add(Element("h3", title), classes="row at-center dialog-title"):
                button("Close", on_dismiss, "dismiss", "tertiary")
            content()

    return lambda content: partial(show, content)
