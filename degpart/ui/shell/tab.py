"""The server's side of the exchange with player/tab/tab.js.

The tab sends batches of messages. After a link, a reload or a new connection, a batch also has a handshake:
the tab's address, and its copy of the visit. Each run of a page ends by sending the tab a new copy.
"""

from dataclasses import replace
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from ...runs.link import place_query
from ...visit.address import address_of, first_visit
from ...visit.choosing import go_to
from ...visit.messages import Message, act_on
from ...visit.storing import copy_of, visit_from_copy
from ..session import Session
from ..widgets import components
from .router import PAGES

RETURNING = "degpart_returning"
"""The cookie that tells a later visit from the first. Without it, a tab is not expected to have a copy."""
CONFIG = {"pages": " ".join(PAGES), "cookie": RETURNING}


def receive_batch(page: str) -> dict[str, Any]:
    """Mount the tab's component at the top of the page, and return the batch that it has sent, if any."""
    data = CONFIG | {"isTop": True, "page": page}
    return components.mount("tab", "tab-top", data, on_batch_change=lambda: None).get("batch") or {}


def apply_pending(session: Session, page: str, batch: dict[str, Any]) -> None:
    """Apply all that the visitor has done since the last run. A new session may have to wait for the tab."""
    is_first_visit = st.context.cookies.get(RETURNING) != "1"
    query = st.query_params.to_dict()
    with session.lock:
        if (handshake := batch.get("handshake")) and handshake.get("session") != session.id:
            _restore_the_visit(handshake, session, page)
        elif session.visit is None and is_first_visit:
            session.visit = first_visit(page, query)
            session.page = page
        if session.visit is None:
            return
        if session.page != page:  # by the menu, by Back, or because an action asked for it
            session.page = page
            session.controls = {}
            # A batch from another page was sent before the browser learned that an action left that page.
            if not batch or handshake:
                session.act(lambda visit: go_to(visit, page))
        session.shown.clear()
        session.apply_entered_values()
        for message in map(Message._make, batch.get("messages", ())):
            _apply_message(session, message)
        session.apply_pressed_buttons()


def _apply_message(session: Session, message: Message) -> None:
    assert session.visit
    try:
        session.visit = act_on(session.visit, message)
    finally:  # even after a fault of ours, or the tab would repeat the message for good
        session.visit = replace(session.visit, acknowledged=max(session.visit.acknowledged, message.serial))


def _restore_the_visit(handshake: dict[str, str], session: Session, page: str) -> None:
    """Start from the tab's copy, or from its address if it has no copy that can be read."""
    visit = visit_from_copy(handshake.get("copy", "")) or first_visit(
        page, dict(parse_qsl(handshake["query"]))
    )
    session.visit = replace(visit, page=page, dialog=visit.dialog if visit.page == page else "")
    session.id = handshake.get("session", session.id)
    session.page = page


def finish_run(session: Session) -> None:
    """End a page's run by sending the tab its copy of the visit.

    Without a visit, this asks for the tab's copy.
    """
    session.end_the_run()
    send_the_visit(session, "tab-bottom")


def send_the_visit(session: Session, key: str) -> None:
    data: dict[str, object] = CONFIG | {"session": session.id}
    if visit := session.visit:
        place = {"page": visit.page, "opening": visit.opening, "start": place_query(visit.start)}
        data |= (
            {"copy": copy_of(visit), "acknowledged": visit.acknowledged} | place | address_of(visit)._asdict()
        )
    components.mount("tab", key, data)
