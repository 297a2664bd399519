"""Runs the app in the browser: it applies the page's messages, and returns what is then on the screen."""

import json
import logging
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

import numpy.random  # noqa: F401 (or the first graph of one's own would wait for it)

from . import stand_in, substitutes  # noqa: F401

# isort: split

from ..core.errors import DegpartError
from ..ui.session import current_session
from ..ui.shell import router
from ..ui.widgets.messages import escaped
from ..visit.address import first_visit
from ..visit.choosing import go_to
from ..visit.messages import Message, act_on
from ..visit.storing import visit_from_copy
from ..visit.value import Visit
from .screen import Download, Screen, current

APP = Path(__file__).parent.parent / "_app/app.py"


class Runtime:
    """One tab's visit, which begins from its stored copy or else from its address."""

    def __init__(self, page: str, query: str, copy: str = "", url: str = "") -> None:
        stand_in.session_state.clear()
        stand_in.context.url = url
        self.session = current_session()
        self.session.visit = visit_from_copy(copy) or first_visit(page, dict(parse_qsl(query)))
        self.screen = Screen("")
        self.shown: Visit | None = None
        """The visit that the screen is of."""
        self.downloads: list[Download] = []

    @property
    def visit(self) -> Visit:
        assert self.session.visit
        return self.session.visit

    def answer(self, request: str) -> str:
        """Take the JSON of a `Request` in worker.js, and return that of a `Screen` in screen.js."""
        theme, messages = json.loads(request)
        stand_in.context.theme.type = theme
        self.downloads = []
        for message in map(Message._make, messages):
            if message.serial > self.visit.acknowledged:
                self._apply(message)
        self._run_the_page()
        screen = self.screen
        html = {"main": str(screen.main), "sidebar": str(screen.sidebar)}
        return json.dumps(
            html | {"title": screen.title, "components": screen.components, "downloads": self.downloads}
        )

    def _apply(self, message: Message) -> None:
        """Apply a message of the site's or of the app's, and acknowledge it even if that fails."""
        try:
            match message:
                case (_, "widget", [key, value]):
                    self._use_the_widget(key, value)
                case (_, "page", [page]):
                    if page != self.visit.page:  # or the notice on a damaged link would be cleared
                        self.session.act(lambda visit: go_to(visit, page))
                case (_, "opening", [opening]):  # of a prebuilt player, which then need not start again
                    self.session.visit = replace(self.visit, opening=opening)
                case _:
                    self.session.visit = act_on(self.visit, message)
        except Exception as fault:
            self.session.visit = replace(self.visit, notice=_explained(fault))
        self.session.visit = replace(self.visit, acknowledged=message.serial)

    def _use_the_widget(self, key: str, value: Any) -> None:
        """Act as the widget does, if an earlier message has not taken it off the screen."""
        if self.shown != self.visit:
            self._run_the_page()
        if widget := self.screen.widgets.get(key):
            if isinstance(result := widget.use(value), Download):
                self.downloads.append(result)
            self.session.apply_entered_values()
            self.session.apply_pressed_buttons()

    def _run_the_page(self) -> None:
        self.session.page = self.visit.page
        self.screen = Screen(self.visit.page)
        current.set(self.screen)
        try:
            router.route(APP)
        except stand_in.Rerun:
            self._run_the_page()
        except Exception as fault:
            stand_in.error(escaped(_explained(fault)))
        self.shown = self.visit
        for key in stand_in.session_state.keys() - {"session", *self.screen.widgets}:
            del stand_in.session_state[key]


def _explained(fault: Exception) -> str:
    if isinstance(fault, DegpartError):
        return str(fault)
    logging.getLogger(__name__).exception("The site has failed")
    return f"This has failed ({type(fault).__name__}). The browser's console says more."
