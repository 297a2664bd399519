"""The player's HTML, CSS and JavaScript as strings, for Streamlit and for the offline file alike."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w.-]+)";\n', re.MULTILINE)


@cache
def text(name: str) -> str:
    return (HERE / name).read_text(encoding="utf-8")


@cache
def vis_network() -> str:
    spec = find_spec("pyvis")
    assert spec is not None
    library = Path(str(spec.origin)).parent / "templates/lib/vis-9.1.2/vis-network.min.js"
    return library.read_text(encoding="utf-8").partition("//# sourceMappingURL")[0]


@cache
def module(entry: str) -> str:
    """One ES module made of `js/<entry>` and all that it imports. Its default export is the entry's.

    Neither an inline component nor a file:// page can import a second file. Joining the files puts their
    top-level names into one scope, so no two may declare the same one.
    """
    sources: dict[str, str] = {}

    def include(name: str) -> None:
        if name not in sources:
            source = text(f"js/{name}")
            for imported in _IMPORT.findall(source):
                include(imported)
            sources[name] = _IMPORT.sub("", source)

    include(entry)
    return "\n".join(sources.values())


def script(entry: str) -> str:
    return f"{vis_network()}\n{module(entry)}"


def styles(name: str) -> str:
    return text("base.css") + text(f"{name}.css")
