"""Write the step-by-step player of one run as an HTML page that needs no server and no network."""

import html
import json
import re
from string import Template

from ..player import assets
from ..player.payload import payload_of
from ..story.storyboard import Storyboard


def offline_page(storyboard: Storyboard, step: int | str = 1) -> str:
    """Return one file that holds everything. It opens at `step`: a number, a step id or a stage."""
    # Within a script element, even a string that holds "</script" would end it.
    script = re.sub("(?i)</(script)", r"<\\/\1", assets.page_script())
    return _page(
        storyboard, step, f"<style>\n{assets.styles('walkthrough')}</style>", f"<script>\n{script}</script>"
    )


def shared_player() -> dict[str, str]:
    """Return the files, by name, that must lie beside each `page_with_shared_player`."""
    return {"player.css": assets.styles("walkthrough"), "player.js": assets.page_script()}


def page_with_shared_player(storyboard: Storyboard) -> str:
    """Return a page that links to the player's script and styles, so that many pages can share them."""
    return _page(
        storyboard, 1, '<link rel="stylesheet" href="player.css">', '<script src="player.js"></script>'
    )


def _page(storyboard: Storyboard, step: int | str, style: str, script: str) -> str:
    """Fill in the page's template. `style` and `script` are whole HTML elements."""
    payload = payload_of(storyboard)
    data = {"key": payload.key, "story": payload.json, "size": "page", "step": step}
    return Template(assets.text("walkthrough/offline.html")).substitute(
        title=html.escape(storyboard.title),
        style=style,
        markup=assets.markup("walkthrough"),
        data=json.dumps(data, ensure_ascii=False).replace("<", "\\u003c"),  # No name can close the element.
        script=script,
    )
