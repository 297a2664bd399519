"""Writes `shared/constants.js`, so that the constants which Python and JavaScript share have one source.

After changing one of them, run `python -m degpart.player.constants`. A test fails until that is done.
"""

import json
from pathlib import Path

from ..picture import geometry, primitives, typography
from ..story import text

MAIN_PLAYER = "walkthrough"
"""The name of the Walkthrough's player, whose step the address and the Export menu follow."""
JAVASCRIPT_FILE = Path(__file__).parent / "shared/constants.js"
_SHARED = {
    geometry: ["HEIGHT"],
    primitives: [
        *("START", "END", "CONTROL", "MIDDLE", "OFF_MIDDLE", "OFF_MIDDLE_AT"),
        *("TINTS", "LINES", "RINGS", "LABELS"),
        *("NAME", "SMALLEST_TEXT", "LINE_HEIGHT", "MIDDLE_TO_BASELINE"),
    ],
    typography: ["SUB_START", "SUB_END"],
    text: ["NAME_START", "NAME_END", "NAME_KEY"],
}


def as_javascript() -> str:
    lines = ["// Written by `python -m degpart.player.constants`. The Python files explain these values.", ""]
    for module, names in _SHARED.items():
        lines.append(f"// {module.__name__.replace('.', '/')}.py")
        lines += [*(_export(name, getattr(module, name)) for name in names), ""]
    return "\n".join([*lines, "// degpart/player/constants.py", _export("MAIN_PLAYER", MAIN_PLAYER), ""])


def _export(name: str, value: object) -> str:
    return f"export const {name} = {json.dumps(value)};"


if __name__ == "__main__":
    JAVASCRIPT_FILE.write_text(as_javascript(), encoding="utf-8")
