"""Holds one visitor's `Visit`, and applies their input to it. No other file uses `st.session_state`.

Streamlit may cut a run short at any of its calls, and with `fastReruns` two runs of a session overlap. So a
widget's callback does no work: the next run finds what was entered or pressed, and applies it under a lock.

The browser sends all its widgets with each request, and may not yet have got a value that an action changed.
Its old value must not pass for the visitor's choice. So each such change raises a **revision** number, and a
hidden widget tells Python which revision the browser has seen.
"""

import secrets
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from ..visit.actions import apply_action
from ..visit.value import Action, ActionWithValue, Visit
from . import runtime

SEEN, SEEN_IN_THE_DIALOG = "seen", "seen-in-the-dialog"
"""The keys of the hidden widgets."""


@dataclass
class Control:
    """A widget that shows a value of the visit, with the action that takes a new value."""

    key: str
    value: object
    action: ActionWithValue
    convert: Callable[[Any], object] = lambda held: held
    """Converts what the widget holds into a value."""
    revision: int = 0
    """The revision in which an action last changed the value."""
    outdated: list[object] = field(default_factory=list)
    """The values that a browser may hold until it has seen that revision."""

    @property
    def is_on_screen(self) -> bool:
        return self.key in st.session_state

    def entered(self) -> object:
        """Return what the widget holds now. That differs from `value` if the visitor has just changed it."""
        held = self.convert(st.session_state[self.key]) if self.is_on_screen else self.value
        is_outdated = self.is_ahead_of_the_browser and (held is None or held in self.outdated)
        return self.value if is_outdated else held

    @property
    def is_ahead_of_the_browser(self) -> bool:
        return all(int(st.session_state.get(key) or 0) < self.revision for key in (SEEN, SEEN_IN_THE_DIALOG))


@dataclass
class Session:
    visit: Visit | None = None
    """The visit, which is None until the address has been read or the tab has sent its copy."""
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    """A random name. A session that is restored from this one's copy takes it over."""
    page: str = ""
    """The page that Streamlit ran last."""
    controls: dict[str, Control] = field(default_factory=dict)
    shown: set[str] = field(default_factory=set)
    """The names of the controls that this run has shown so far."""
    shown_by_the_page: set[str] = field(default_factory=set)
    """The names of the controls that stay on screen while a dialog runs without its page."""
    revision: int = 0
    pressed: deque[Action] = field(default_factory=deque)
    """The actions of the buttons that were pressed since the last run."""
    uploads: set[str] = field(default_factory=set)
    """The ids of the files that Streamlit stores for this session's upload boxes."""
    lock: threading.RLock = field(default_factory=threading.RLock)

    def act(self, action: Action) -> None:
        with self.lock:
            assert self.visit
            self.visit = apply_action(self.visit, action)

    def apply_entered_values(self) -> None:
        """Apply the action of each control whose value the visitor has changed."""
        with self.lock:
            self.uploads |= self._files_in_boxes()
            for control in self.controls.values():
                if (entered := control.entered()) != control.value:
                    control.value = entered
                    self.act(lambda visit: control.action(visit, entered))  # noqa: B023 (it is called at once)

    def _files_in_boxes(self) -> set[str]:
        held = (st.session_state.get(control.key) for control in self.controls.values())
        return {each.file_id for each in held if each is not None and hasattr(each, "file_id")}

    def apply_pressed_buttons(self) -> None:
        with self.lock:
            while self.pressed:
                self.act(self.pressed.popleft())

    def has_pending_actions(self) -> bool:
        with self.lock:
            return bool(self.pressed) or any(each.entered() != each.value for each in self.controls.values())

    def bind(self, control: Control, held: object) -> None:
        """Register a control, and set its widget to `held`: the value in the form that the widget holds."""
        with self.lock:
            if (old := self.controls.get(control.key)) and old.is_on_screen:
                control.revision = old.revision
                control.outdated = old.outdated if old.is_ahead_of_the_browser else []
                if old.value != control.value:
                    control.revision = self.revision = self.revision + 1
                    control.outdated.append(old.value)
            self.controls[control.key] = control
            self.shown.add(control.key)
            st.session_state[control.key] = held

    def key_until_changed(self, control: Control) -> str:
        """Register a control whose widget must not be set, and return the widget's key.

        The key changes, which resets the widget, whenever the value is one that the visitor did not enter.
        """
        with self.lock:
            name = control.key
            stays = self.shows(name, control.value)
            control.key = self.controls[name].key if stays else f"{name} {secrets.token_hex(4)}"
            self.controls[name] = control
            self.shown.add(name)
            return control.key

    def shows(self, name: str, value: object) -> bool:
        """Return whether the control of this name is on screen, and holds the value."""
        control = self.controls.get(name)
        return control is not None and control.is_on_screen and control.value == value

    @contextmanager
    def showing_the_dialog(self) -> Iterator[None]:
        """Keep track of the controls of a dialog, which Streamlit may run without its page."""
        self.shown = set(self.shown_by_the_page)
        yield
        self.end_the_run(SEEN_IN_THE_DIALOG)

    def end_the_run(self, key: str = SEEN) -> None:
        """Send the revision, which the browser returns once it has all that came before.

        The controls that were not shown are forgotten: under their keys, Streamlit may keep an older value.
        """
        with self.lock:
            st.session_state[key] = str(self.revision)
            self.controls = {name: self.controls[name] for name in self.controls if name in self.shown}
            runtime.drop_uploads(gone := self.uploads - self._files_in_boxes())
            self.uploads -= gone
        st.text_input("Revision", key=key)


def current_session() -> Session:
    session: Session = st.session_state.setdefault("session", Session())
    return session
