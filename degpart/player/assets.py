"""Each browser component's HTML, CSS and JavaScript as strings, for Streamlit and for the offline file."""

import posixpath
import re
from functools import cache
from pathlib import Path

from .network import vis_network_source

HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[^}]*\} from "([\w./-]+)";\n', re.MULTILINE)
_WAIT_FOR_VIS = 'if (!window.vis) await new Promise((go) => addEventListener("degpart-library", go));'


@cache
def text(name: str) -> str:
    return (HERE / name).read_text(encoding="utf-8")


@cache
def module(entry: str) -> str:
    """Join a file and all that it imports into one ES module.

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
    """Return the script of an invisible component that loads vis-network, once for the whole page."""
    loading = f"if (!window.vis) {{\n{vis_network_source()}\n}}"
    return f'{loading}\ndispatchEvent(new Event("degpart-library"));\nexport default () => {{}};'


def script(component: str) -> str:
    """Return a component's module. One that uses vis-network first waits for the `library`."""
    own = module(f"{component}/mount.js")
    return f"{_WAIT_FOR_VIS}\n{own}" if "new vis." in own else own


def page_script() -> str:
    """Return vis-network and the player as a classic script. A file:// page cannot load a module file."""
    own = re.sub(r"(?m)^export (default )?", "", module("walkthrough/page.js"))
    return f'{vis_network_source()}\n(() => {{\n"use strict";\n{own}}})();\n'


def markup(component: str) -> str:
    return text(f"{component}/markup.html")


def styles(component: str) -> str:
    """Return the shared styles and the component's own. An invisible component has none."""
    own = [name for name in (f"{component}/style.css", f"{component}/phone.css") if (HERE / name).exists()]
    return "".join(map(text, ["shared/base.css", "shared/panels.css", *own])) if own else ""
