"""The whole walkthrough as one HTML file that needs no server and no network."""

import html
import json
import re
from string import Template

from ..player import assets
from ..player.payload import payload_of
from ..story.storyboard import Storyboard


def offline_page(storyboard: Storyboard, step: int = 1) -> str:
    payload = payload_of(storyboard)
    data = {"key": payload.key, "story": payload.json, "size": "page", "step": step}
    return Template(assets.text("offline.html")).substitute(
        title=html.escape(storyboard.title),
        style=assets.styles("player"),
        markup=assets.text("player.html"),
        data=json.dumps(data, ensure_ascii=False).replace("<", "\\u003c"),
        script=re.sub("(?i)</(script)", r"<\\/\1", assets.script("mount-player.js")),
    )
