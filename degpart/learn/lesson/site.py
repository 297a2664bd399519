"""The lesson as static files. Each link into the app that stands by itself becomes a player."""

import re
from collections.abc import Callable
from pathlib import Path
from string import Template
from urllib.parse import parse_qsl, quote

from markdown_it import MarkdownIt

from ...core.errors import InvalidInput
from ...export.atomic_write import write_file
from ...export.offline import page_with_shared_player, shared_player
from ...graphs.generators import grid
from ...runs.run import Run
from ...story.of_a_run import storyboard_of
from ...story.storyboard import Storyboard
from ..paper.block_search import block_search
from ..paper.charging import charging
from ..paper.degeneracy import peeling_of
from ..what_if.experiments import broken

HERE = Path(__file__).parent
_APP_LINK = re.compile(r'<p><a href="http://127\.0\.0\.1:8501/([\w#-]*)\??([^"]*)">(.*?)</a></p>')
_GENERATOR_TAG = '<meta name="generator" content="degpart">'
_FIGURES: dict[str, tuple[str, Callable[[], Storyboard]]] = {
    "paper": ("peeling", lambda: peeling_of(grid(3, 4))),
    "linear_time#check-and-end-block": ("blocks", lambda: block_search().storyboard()),
    "linear_time#order-and-coloring": ("charging", charging),
}


def site_files() -> dict[str, str]:
    files = shared_player()

    def player(link: re.Match[str]) -> str:
        page, query, title = link[1], dict(parse_qsl(link[2].replace("&amp;", "&"))), link[3]
        name, storyboard = _storyboard_for_link(page, query)
        files[f"{name}.html"] = page_with_shared_player(storyboard)
        address = f"{name}.html" + (f"#stage={quote(query['stage'])}" if "stage" in query else "")
        frame = f'<iframe src="{address}" title="{title}" allow="fullscreen" loading="lazy"></iframe>'
        return f'<figure><figcaption><a href="{address}">{title}</a></figcaption>{frame}</figure>'

    text = (HERE / "lesson.md").read_text(encoding="utf-8")
    page = Template((HERE / "page.html").read_text(encoding="utf-8"))
    unbroken = re.sub(r" ([+−=≥≤]) ", "\N{NO-BREAK SPACE}\\1\N{NO-BREAK SPACE}", text)
    body = _APP_LINK.sub(player, MarkdownIt().render(unbroken))
    return files | {"index.html": page.substitute(title=text.partition("\n")[0].lstrip("# "), body=body)}


def _storyboard_for_link(page: str, query: dict[str, str]) -> tuple[str, Storyboard]:
    if page in _FIGURES:
        name, make = _FIGURES[page]
        return name, make()
    if page == "what_if":
        return query["rule"], broken(query["rule"]).storyboard
    return query["example"], storyboard_of(Run.of_example(query["example"]))


def write_site(folder: Path) -> None:
    """Into a new folder, or beside other files, or over an earlier copy of the lesson."""
    files, index = site_files(), folder / "index.html"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        is_ours = index.exists() and _GENERATOR_TAG in index.read_text(encoding="utf-8", errors="replace")
    except OSError as error:
        raise InvalidInput(f"Cannot write to {folder}: {error.strerror}.") from None
    if not is_ours and (taken := [name for name in files if (folder / name).exists()]):
        raise InvalidInput(
            f"{folder / taken[0]} is there already, and is not the lesson's. Choose another folder."
        )
    for name in sorted(files, key=lambda name: name != "index.html"):  # it marks the others as ours
        write_file(folder / name, files[name].encode())
