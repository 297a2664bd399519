"""The whole walkthrough as one HTML file that needs no server and no network."""

import html
import json
import re
from string import Template

from ..player import assets
from ..player.payload import payload_of
from ..story.storyboard import Storyboard


def offline_page(storyboard: Storyboard, step: int | str = 1) -> str:
    script = re.sub("(?i)</(script)", r"<\\/\1", assets.page_script())
    return _page(
        storyboard, step, f"<style>\n{assets.styles('walkthrough')}</style>", f"<script>\n{script}</script>"
    )


def shared_player() -> dict[str, str]:
    """The files that `page_with_shared_player` needs beside it."""
    return {"player.css": assets.styles("walkthrough"), "player.js": assets.page_script()}


def page_with_shared_player(storyboard: Storyboard) -> str:
    return _page(
        storyboard, 1, '<link rel="stylesheet" href="player.css">', '<script src="player.js"></script>'
    )


def _page(storyboard: Storyboard, step: int | str, style: str, script: str) -> str:
    payload = payload_of(storyboard)
    data = {"key": payload.key, "story": payload.json, "size": "page", "step": step}
    return Template(assets.text("walkthrough/offline.html")).substitute(
        title=html.escape(storyboard.title),
        style=style,
        markup=assets.markup("walkthrough"),
        data=json.dumps(data, ensure_ascii=False).replace("<", "\\u003c"),
        script=script,
    )
