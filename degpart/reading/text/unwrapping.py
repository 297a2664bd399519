"""What stands around a pasted graph is taken off here, once for all readers.

Lines are blanked rather than removed, so their numbers stay.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..draft import LazySequence
from ..lines import content_lines, line_at
from ..refusals import Broken
from .banners import without_banners
from .markup import without_latex, without_markdown, without_mermaid
from .unwrapped_text import UnwrappedText

MAX_PASTE_LENGTH = 2**22
"""In a longer text, only the first lines are searched, and only for banners."""

_FENCE = re.compile(r"^[ \t]*+(```|~~~)[^\n`]*+$(.*?)(?:^[ \t]*+\1|\1\s*+\Z|\Z)", re.MULTILINE | re.DOTALL)
_PROMPT = re.compile(r"(?m)^(?:>>>|>>?|sage:|julia>|gap>|\$|In ?\[\d+\]:=?) .*(?:\n *\.{3,}:? .*)*")
_SECTION = re.compile(r"(?m)^Graph \d+(?:, order \d+\.|:) *$")
_COLUMN_BLOCK = re.compile(r"(?m)^ *+(?:(?>\[,\d+\] *+)++|Columns? \d+(?: (?:through|and|to) \d+)?:? *)$")
_MARGIN = re.compile(
    r"(?im)^ *+(?:Out ?\[\d+\][:=]|\[\d+,\]|\[\d+\](?= +\S+ *-[->])|edges *:(?= \S+ ?[^\w\s]))"
)
_LIST_MARK = re.compile(r"(?m)^ *+(?:[-*•]|\d+[.)]) +(?=\S+ ?[^\w\s]|[^\d\s])")
_LEAD_IN = re.compile(r"(?m)^[^\W\d][\w ]{0,40}[:=] +(?=\w+ ?[-–—→↔<>]+ ?\w)")
_CODE_AROUND = re.compile(
    r"""(?m)^\ *+(?:const|let|var|val|auto|int|static|final|(?:std::)?vector|List)\b  # a declaration
    [^=\n]{0,80}?(\w++)(?:\[\w*\])*(\ *=\ *)(?:new\ [\w\[\]]+\ *)?(?=[\[{(])
    |<class\ '\w+'>,  # defaultdict's
    |(?<=;)\ *\.{3}$  # MATLAB's line break
    |(?<=\)):\ *\Z  # Maple's end""",
    re.VERBOSE,
)


def without_fence(text: str) -> tuple[str, list[str]]:
    """What stands in a Markdown fence, and a note if there was more around it."""
    if "```" not in text[:20_000] and "~~~\n" not in text[:200]:
        return text, []
    fences = _FENCE.finditer(text)
    if not (fence := next(fences, None)):
        return text, []
    if second := next(fences, None):
        raise Broken(line_at(text, second.start()), "this is a second code block; give only the graph's")
    before, after = text[: fence.start()], text[fence.end() :]
    notes = ["text around the code block skipped"] * bool((before + after).strip())
    return "\n" * before.count("\n") + fence[2], notes


def unwrap_sections(text: str) -> Sequence[UnwrappedText]:
    """Each graph of the text. Only nauty and GENREG print several."""
    starts = [found.start() for found in _SECTION.finditer(text)] if _SECTION.search(text[:2000]) else []
    spans = list(pairwise([0, *starts[1:], len(text)]))

    def section(index: int) -> UnwrappedText:
        start, end = spans[index]
        return _unwrap("\n" * text.count("\n", 0, start if start < 100_000 else 0) + text[start:end])

    return LazySequence(len(spans), section)


def _unwrap(text: str) -> UnwrappedText:
    unwrapped = UnwrappedText()
    if len(text) > MAX_PASTE_LENGTH:
        cut = text.rfind("\n", 0, 2000) + 1
        unwrapped.text = without_banners(text[:cut], unwrapped) + text[cut:]
        return unwrapped
    text = without_markdown(without_latex(without_mermaid(_without_prompts(text, unwrapped), unwrapped)))
    if re.search(r"[=<] ?\w*[\[{(c]", text[:2000]):
        text = _CODE_AROUND.sub(r"\1\2", text)
    unwrapped.text = _without_margins(without_banners(_join_column_blocks(text), unwrapped))
    return unwrapped


def _without_prompts(text: str, unwrapped: UnwrappedText) -> str:
    """Of a session, its output. If it has none, what was typed."""
    if not _PROMPT.match(text.lstrip()):
        return text
    if _PROMPT.sub("", text).strip():
        return _PROMPT.sub(unwrapped.skip_match, text)
    return re.sub(r"(?m)^(?:In ?\[\d+\]:=?| *\S+) ", "", text)


def _join_column_blocks(text: str) -> str:
    """R and MATLAB print a wide matrix in blocks of columns, one below the other."""
    if not _COLUMN_BLOCK.search(text, 0, 2000):
        return text
    above, *blocks = _COLUMN_BLOCK.split(_MARGIN.sub("", text))
    rows = [[line for _, line in content_lines(block)] for block in blocks]
    if len(set(map(len, rows))) > 1:
        raise Broken(line_at(text, len(text.rstrip())), "the blocks of this matrix differ in their rows")
    return above + "\n" + "\n".join(map(" ".join, zip(*rows, strict=True)))


def _without_margins(text: str) -> str:
    """Row numbers in brackets, the bullets of a list, words that lead in, and MATLAB's row ends."""
    start = text[:3000]
    if _MARGIN.search(start):
        text = _MARGIN.sub("", text)
    lines = [line for _, line in content_lines(start)][: -1 if len(text) > 3000 else None]
    marks = [found[0] for line in lines if (found := _LIST_MARK.match(line))]
    is_list = len(set(marks)) == (len(marks) if marks and marks[0][0].isdigit() else 1)
    if is_list and len(marks) > 1 and len(marks) >= len(lines) - 1:
        return _LIST_MARK.sub("", text)
    if lines and all(map(_LEAD_IN.match, lines)):
        ends = re.findall(r"(\w+) ?[-–—→↔<>]+ ?(\w+)", start)
        are_edges = {u for u, _ in ends} & {v for _, v in ends} and " " in lines[0].partition(":")[0]
        return _LEAD_IN.sub("", text) if are_edges else text
    return text.replace(";", "\n") if re.fullmatch(r"(?>(?>[01] ){2,}+[01] ?; ?)++[01 ]++\s*", text) else text
