"""Writes the site: a page for each address of the app, the lesson, and one folder with all that they load.

That folder is named by a hash of the whole site, so that a browser may keep its files for good.
"""

import gzip
import hashlib
import json
import shutil
import tempfile
from collections.abc import Callable, Mapping
from html import escape
from pathlib import Path
from string import Template

from ..export.atomic_write import check_folder, write_folder
from ..learn.lesson.site import lesson_files
from ..player import assets
from ..ui.shell import router
from ..visit.value import HOME
from .fetching import fetch, licenses, run_tool

PACKAGE = Path(__file__).parent.parent
BROWSER = PACKAGE / "site/browser"
MARK = '<meta name="generator" content="degpart site">'
"""The line of `page.html` by which an earlier copy of the site is recognized."""
TEMPLATES = ("page.html", "service-worker.js")
COMPONENTS = ("walkthrough", "picker", "editor", "tree", "report")
FROM_NPM = {
    # Not all servers know the suffix .mjs.
    "pyodide.js": "pyodide/pyodide.mjs",
    "pyodide.asm.js": "pyodide/pyodide.asm.mjs",
    "morphdom.js": "morphdom/dist/morphdom-esm.js",
    "katex.js": "katex/dist/katex.mjs",
    "katex.css": "katex/dist/katex.min.css",
    "upright.woff2": "source-sans/WOFF2/VF/SourceSans3VF-Upright.ttf.woff2",
    "italic.woff2": "source-sans/WOFF2/VF/SourceSans3VF-Italic.ttf.woff2",
}
PYTHONS_FILES = (
    "node_modules/pyodide/pyodide.asm.wasm",
    "node_modules/pyodide/pyodide-lock.json",
    "python_stdlib.zip",
    "packages.zip",
)
"""These are stored compressed, since not all servers compress. They end in .bin, as some unpack a .gz."""


def write_site(folder: Path, report: Callable[[str], object]) -> None:
    """Build the site, and only then put it into the folder. `report` is told of each long step."""
    check_folder(folder, {"index.html": MARK.encode()}, MARK, "site")  # before the long steps
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        report("downloading Pyodide and the wheels")
        fetch(work)
        report("computing the examples")
        _compile_and_prebuild(work)
        replace_site(folder, _site_files(work))


def replace_site(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write the site's files, whole or not at all, and then remove what only an earlier version loaded."""
    write_folder(folder, files, MARK, "site")
    for earlier in folder.glob("degpart-" + "[0-9a-f]" * 12):
        if f"{earlier.name}/shell.js" not in files:
            shutil.rmtree(earlier, ignore_errors=True)


def _compile_and_prebuild(work: Path) -> None:
    """Add our own package to the fetched ones, and have Pyodide write two zip files and `screens/`."""
    ours = shutil.copytree(PACKAGE, work / "python/degpart", ignore=shutil.ignore_patterns("__pycache__"))
    if not (ours / "_app").exists():  # in a checkout
        shutil.copytree(PACKAGE.parent / "pages", ours / "_app/pages")
    shutil.copy(BROWSER / "prebuild.js", work)
    run_tool("node", "prebuild.js", purpose="run Pyodide", folder=work)


def _site_files(work: Path) -> dict[str, bytes]:
    python = {
        f"{Path(path).name}.bin": gzip.compress((work / path).read_bytes(), mtime=0) for path in PYTHONS_FILES
    }
    loaded = python | _fetched_files(work) | _encoded(_scripts_and_styles())
    lesson = _within("lesson", _encoded(lesson_files(for_students=True)))
    version = f"degpart-{_digest(loaded | lesson | _encoded({name: _text(name) for name in TEMPLATES}))}"
    config = {
        "pages": list(router.PAGES),
        "prebuilt": json.loads((work / "prebuilt.json").read_bytes()),
        "sizes": {name: len(data) for name, data in python.items()},
    }
    offline = _within(version, loaded) | lesson | _encoded(_pages(version, config))
    site = json.dumps({"version": version, "files": sorted(offline)})
    others = {"service-worker.js": f"self.site = {site};\n{_text('service-worker.js')}", ".nojekyll": ""}
    return offline | _encoded(others) | _within("licenses", licenses(work))


def _fetched_files(work: Path) -> dict[str, bytes]:
    """Return the files that are served as they are in the work folder: npm's, and the prebuilt screens."""
    files = {name: work / "node_modules" / path for name, path in FROM_NPM.items()}
    for file in (*work.glob("node_modules/katex/dist/fonts/*.woff2"), *work.glob("screens/*")):
        files[f"{file.parent.name}/{file.name}"] = file
    return {name: file.read_bytes() for name, file in files.items()}


def _scripts_and_styles() -> dict[str, str]:
    shadow_html = {name: f"<style>{assets.styles(name)}</style>{assets.markup(name)}" for name in COMPONENTS}
    return {
        f"{name}.js": f"{assets.script(name)}\nexport const shadowHtml = {json.dumps(shadow_html[name])};\n"
        for name in COMPONENTS
    } | {
        "vis-network.js": assets.library(),
        "shell.js": assets.module("../site/browser/shell.js"),
        "worker.js": _text("worker.js"),
        "site.css": _text("site.css") + (router.HERE / "app.css").read_text(encoding="utf-8"),
        **{name: (router.HERE / name).read_text(encoding="utf-8") for name in ("icon.svg", "logo.svg")},
    }


def _pages(version: str, config: object) -> dict[str, str]:
    """Return the same page for each of the app's addresses. The home page is at the top of the site."""
    listed = {name: title for pages in router.SECTIONS.values() for name, title in pages.items()}
    menu = "".join(f'<a href="{name}/" data-page="{name}">{escape(listed[name])}</a>' for name in listed)
    values = {"files": version, "menu": menu.replace(f"{HOME}/", "./"), "config": json.dumps(config)}
    page = Template(_text("page.html"))
    inner = {f"{name}/index.html": page.substitute(values, top="../") for name in router.PAGES}
    return inner | {"index.html": page.substitute(values, top="./")}


def _text(name: str) -> str:
    return (BROWSER / name).read_text(encoding="utf-8")


def _encoded(texts: Mapping[str, str]) -> dict[str, bytes]:
    return {name: text.encode() for name, text in texts.items()}


def _within(folder: str, files: Mapping[str, bytes]) -> dict[str, bytes]:
    return {f"{folder}/{name}": data for name, data in files.items()}


def _digest(files: Mapping[str, bytes]) -> str:
    of_each = sorted((name, hashlib.sha256(data).hexdigest()) for name, data in files.items())
    return hashlib.sha256(repr(of_each).encode()).hexdigest()[:12]
