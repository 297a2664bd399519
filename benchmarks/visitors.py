"""Two kinds of visitor: a real browser tab, and a client that speaks Streamlit's protocol as a tab would.

Each has `load` and `add_a_part`, which return what the visitor is then shown, and the seconds that took.
"""

import json
import time
from typing import NamedTuple

from playwright.async_api import Locator, Page
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import ClientConnection


class Response(NamedTuple):
    """What a visitor is shown after a change, and how long that took."""

    text: str
    """The title of the graph, and the first caption."""
    seconds: float


class BrowserVisitor:
    """A visitor in a real browser tab."""

    def __init__(self, page: Page) -> None:
        self.page = page

    async def load(self, label: str) -> Response:
        """Choose the example with this label in the sidebar's list."""
        await self.page.locator(".st-key-Example input").fill(label)
        return await self._click(self.page.get_by_role("option", name=label, exact=True))

    async def add_a_part(self) -> Response:
        return await self._click(self.page.locator("button:has-text('Add a part'):visible"))

    async def _click(self, control: Locator) -> Response:
        """Click the control, and wait until a new player has replaced the one on the page."""
        await control.wait_for()
        await self.page.locator(".player").evaluate("(player) => player.classList.add('old')")
        start = time.perf_counter()
        await control.click()
        caption = await self.page.locator(".player:not(.old) .what").text_content()
        seconds = time.perf_counter() - start
        assert not await self.page.locator(".stException, .stAlert").count()
        heading = await self.page.locator(".stMain .stMarkdown", has_text=" vertices, ").text_content()
        return Response(f"{heading} {caption}", seconds)


class SocketVisitor:
    """A visitor that only exchanges Streamlit's messages with the server, and draws nothing."""

    def __init__(self, socket: ClientConnection) -> None:
        self.socket = socket
        self.widget_ids: dict[str, str] = {}

    async def load(self, label: str) -> Response:
        """Choose the example with this label in the sidebar's list."""
        return await self.rerun(WidgetState(id=self.widget_ids["Example"], string_value=label))

    async def add_a_part(self) -> Response:
        return await self.rerun(WidgetState(id=self.widget_ids["Add a part"], trigger_value=True))

    async def rerun(self, *changes: WidgetState) -> Response:
        """Send the changed widgets, and read until the script ends. Keep the widgets' ids on the way."""
        request, start, text = BackMsg(), time.perf_counter(), ""
        request.rerun_script.SetInParent()
        request.rerun_script.widget_states.widgets.extend(changes)
        await self.socket.send(request.SerializeToString())
        while True:
            message = ForwardMsg.FromString(await self.socket.recv(decode=False))
            if message.WhichOneof("type") == "script_finished":
                return Response(text, time.perf_counter() - start)
            element = message.delta.new_element
            kind = element.WhichOneof("type")
            assert kind not in ("exception", "alert"), element
            if kind in ("button", "selectbox"):
                self.widget_ids[getattr(element, kind).label] = getattr(element, kind).id
            elif element.bidi_component.component_name == "degpart_walkthrough":
                story = json.loads(json.loads(element.bidi_component.json)["story"])
                text = f"{story['title']} {story['steps'][0]['what']}"
