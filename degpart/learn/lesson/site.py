"""Write the lesson, `lesson.md`, as web pages that need no server.

A link into the app that is a paragraph of its own becomes an embedded player, with a page of its own. A block
quote is the answer to the question before it.
"""

import re
from collections.abc import Callable
from pathlib import Path
from string import Template
from urllib.parse import parse_qsl, quote

from markdown_it import MarkdownIt

from ...export.atomic_write import write_folder
from ...export.offline import page_with_shared_player, shared_player
from ...graphs.generators import grid
from ...runs.run import Run
from ...story.of_a_run import storyboard_of
from ...story.storyboard import Storyboard
from ..paper.block_search import block_search
from ..paper.charging import charging
from ..paper.degeneracy import peeling_of
from ..what_if.experiments import break_rule

HERE = Path(__file__).parent
_APP_LINK = re.compile(
    r'<p><a href="http://127\.0\.0\.1:8501/(?P<page>[\w#-]*)\??(?P<query>[^"]*)">(?P<title>.*?)</a></p>'
)
"""A paragraph of HTML that is only a link into the app, such as to /what_if?rule=clique_x."""
_SPACED_OPERATOR = re.compile(r" ([+−=≥≤]) ")
"""The middle of a formula such as "k ≥ 3", in which no line should break."""
_TIMING = re.compile(r" \(\d+ minutes?[^)]*\)")
_ANSWER = re.compile(r"<blockquote>(.*?)</blockquote>", re.DOTALL)
_BACK_TO_THE_SITE = '<p><a href="../index.html">← Back to degpart, to try a graph of your own</a></p>'
_GENERATOR_TAG = '<meta name="generator" content="degpart">'
"""The line of `page.html` by which an earlier copy of the lesson is recognized."""
_FIGURES: dict[str, tuple[str, Callable[[], Storyboard]]] = {
    "paper": ("peeling", lambda: peeling_of(grid(3, 4))),
    "linear_time#check-and-end-block": ("blocks", lambda: block_search().storyboard()),
    "linear_time#order-and-coloring": ("charging", charging),
}
"""For the places in the app that show a fixed figure: the name of its file, and how its steps are made."""


def lesson_files(for_students: bool = False) -> dict[str, str]:
    """Return the text of each file, by its name. Students get the answers folded, and no timings."""
    files = shared_player()

    def embed_player(link: re.Match[str]) -> str:
        """Add the page of the run that the link opens to the files, and return the HTML that embeds it."""
        query = dict(parse_qsl(link["query"].replace("&amp;", "&")))
        title = link["title"]
        name, storyboard = _storyboard_for_link(link["page"], query)
        files[f"{name}.html"] = page_with_shared_player(storyboard)
        address = f"{name}.html" + (f"#stage={quote(query['stage'])}" if "stage" in query else "")
        frame = f'<iframe src="{address}" title="{title}" allow="fullscreen" loading="lazy"></iframe>'
        return f'<figure><figcaption><a href="{address}">{title}</a></figcaption>{frame}</figure>'

    text = (HERE / "lesson.md").read_text(encoding="utf-8")
    if for_students:
        text = _TIMING.sub("", text).replace("**Ask:**", "**Think:**")
    page = Template((HERE / "page.html").read_text(encoding="utf-8"))
    unbroken = _SPACED_OPERATOR.sub("\N{NO-BREAK SPACE}\\1\N{NO-BREAK SPACE}", text)
    body = _APP_LINK.sub(embed_player, MarkdownIt().render(unbroken))
    if for_students:
        body = _BACK_TO_THE_SITE + _ANSWER.sub(r"<details><summary>Answer</summary>\1</details>", body)
    first_heading = text.partition("\n")[0].lstrip("# ")
    return files | {"index.html": page.substitute(title=first_heading, body=body)}


def _storyboard_for_link(page: str, query: dict[str, str]) -> tuple[str, Storyboard]:
    """Return a name for the player's file, and the steps that this page of the app shows for this query."""
    if page in _FIGURES:
        name, make_storyboard = _FIGURES[page]
        return name, make_storyboard()
    if page == "what_if":
        return query["rule"], break_rule(query["rule"]).storyboard
    return query["example"], storyboard_of(Run.of_example(query["example"]))


def write_lesson(folder: Path) -> None:
    """Write the lesson into the folder. It may replace an earlier copy of the lesson, but no other file."""
    write_folder(
        folder, {name: text.encode() for name, text in lesson_files().items()}, _GENERATOR_TAG, "lesson"
    )
