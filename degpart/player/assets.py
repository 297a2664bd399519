"""Each component's HTML, CSS and JavaScript as strings, for Streamlit and for the offline file alike."""

import posixpath
import re
from functools import cache
from pathlib import Path

from .pyvis_files import vis_network

HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[^}]*\} from "([\w./-]+)";\n', re.MULTILINE)
_WAITING = 'if (!window.vis) await new Promise((go) => addEventListener("degpart-library", go));'


@cache
def text(name: str) -> str:
    return (HERE / name).read_text(encoding="utf-8")


@cache
def module(entry: str) -> str:
    """One ES module made of a file and all that it imports.

    Neither an inline component nor a file:// page can import a second file. Joining the files puts their
    top-level names into one scope, so no two may declare the same one.
    """
    sources: dict[str, str] = {}

    def include(name: str) -> None:
        if name not in sources:
            source = text(name)
            for imported in _IMPORT.findall(source):
                include(posixpath.normpath(posixpath.join(posixpath.dirname(name), imported)))
            sources[name] = _IMPORT.sub("", source)

    include(entry)
    return "\n".join(sources.values())


@cache
def library() -> str:
    """vis-network as a component that shows nothing."""
    loading = f"if (!window.vis) {{\n{vis_network()}\n}}"
    return f'{loading}\ndispatchEvent(new Event("degpart-library"));\nexport default () => {{}};'


def script(component: str) -> str:
    """The module. If it uses vis-network, it waits for the `library`."""
    own = module(f"{component}/mount.js")
    return f"{_WAITING}\n{own}" if "new vis." in own else own


def page_script() -> str:
    """The player as a classic script, since a file:// page cannot load a module from another file."""
    own = re.sub(r"(?m)^export (default )?", "", module("walkthrough/page.js"))
    return f'{vis_network()}\n(() => {{\n"use strict";\n{own}}})();\n'


def markup(component: str) -> str:
    return text(f"{component}/markup.html")


def styles(component: str) -> str:
    own = [name for file in ("style", "phone") if (HERE / (name := f"{component}/{file}.css")).exists()]
    return "".join(map(text, ["shared/base.css", *own])) if own else ""
