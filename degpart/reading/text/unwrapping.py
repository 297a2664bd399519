"""Takes off what stands around a pasted graph: a code fence, prompts, markup, banners and bullets.

Lines are blanked rather than removed, so their numbers stay.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..draft import LazySequence
from ..lines import TOP_LENGTH, content_lines, line_at
from ..refusals import ReadError
from .banners import without_banners
from .markup import without_latex, without_markdown, without_mermaid
from .unwrapped_text import UnwrappedText

MAX_PASTE_LENGTH = 2**22
"""In a longer text, only the first lines are searched, and only for banners."""

_MAX_OFFSET_WITH_LINE_NUMBERS = 100_000
"""A section that starts later in a printout counts its lines from its own start."""
_START_LENGTH = 3000
"""The prefixes of lines are judged on this many characters."""

# A block of code in Markdown, with its content in the second group
_FENCE = re.compile(r"^[ \t]*+(```|~~~)[^\n`]*+$(.*?)(?:^[ \t]*+\1|\1\s*+\Z|\Z)", re.MULTILINE | re.DOTALL)
# A line that was typed at a prompt, such as “>>> G.edges”, with any continuation lines
_PROMPT = re.compile(r"(?m)^(?:>>>|>>?|sage:|julia>|gap>|\$|In ?\[\d+\]:=?) .*(?:\n *\.{3,}:? .*)*")
_PROMPT_ALONE = re.compile(r"(?m)^(?:In ?\[\d+\]:=?| *\S+) ")
# “Graph 2, order 5.” or “Graph 2:”
_SECTION = re.compile(r"(?m)^Graph \d+(?:, order \d+\.|:) *$")
# R's “[,1] [,2]”, or MATLAB's “Columns 1 through 8”
_COLUMN_BLOCK = re.compile(r"(?m)^ *+(?:(?>\[,\d+\] *+)++|Columns? \d+(?: (?:through|and|to) \d+)?:? *)$")
# What a program prints at the start of a line: “Out[3]:”, R's “[1,]” and “[1]”, or “edges:”
_OUTPUT_PREFIX = re.compile(
    r"(?im)^ *+(?:Out ?\[\d+\][:=]|\[\d+,\]|\[\d+\](?= +\S+ *-[->])|edges *:(?= \S+ ?[^\w\s]))"
)
# A bullet or the number of an item in a list: “- ” or “1. ”
_LIST_MARK = re.compile(r"(?m)^ *+(?:[-*•]|\d+[.)]) +(?=\S+ ?[^\w\s]|[^\d\s])")
# The words before the edges in “My graph: a-b, b-c”
_LEAD_IN = re.compile(r"(?m)^[^\W\d][\w ]{0,40}[:=] +(?=\w+ ?[-–—→↔<>]+ ?\w)")
_DASHED_EDGE = re.compile(r"(\w+) ?[-–—→↔<>]+ ?(\w+)")
_MATRIX_ON_ONE_LINE = re.compile(r"(?>(?>[01] ){2,}+[01] ?; ?)++[01 ]++\s*")  # 0 1 1; 1 0 1; 1 1 0
_MAY_BE_CODE = re.compile(r"[=<] ?\w*[\[{(c]")
# The code around a list in some languages. Of a declaration, the groups keep the variable and its “=”.
_CODE_AROUND = re.compile(
    r"""(?m)^\ *+(?:const|let|var|val|auto|int|static|final|(?:std::)?vector|List)\b  # a declaration
    [^=\n]{0,80}?(\w++)(?:\[\w*\])*(\ *=\ *)(?:new\ [\w\[\]]+\ *)?(?=[\[{(])
    |<class\ '\w+'>,  # defaultdict's
    |(?<=;)\ *\.{3}$  # MATLAB's line break
    |(?<=\)):\ *\Z  # Maple's end""",
    re.VERBOSE,
)


def without_fence(text: str) -> tuple[str, list[str]]:
    """Return what stands in a Markdown fence, or else the whole text, and a note if more was around it."""
    if "```" not in text[:20_000] and "~~~\n" not in text[:200]:
        return text, []
    fences = _FENCE.finditer(text)
    if not (fence := next(fences, None)):
        return text, []
    if second := next(fences, None):
        raise ReadError(line_at(text, second.start()), "this is a second code block; give only the graph's")
    before, after = text[: fence.start()], text[fence.end() :]
    notes = ["text around the code block skipped"] if (before + after).strip() else []
    return "\n" * before.count("\n") + fence[2], notes


def unwrap_sections(text: str) -> Sequence[UnwrappedText]:
    """Return the unwrapped text of each graph. Only the printouts of nauty and GENREG have several."""
    starts = (
        [match.start() for match in _SECTION.finditer(text)] if _SECTION.search(text[:TOP_LENGTH]) else []
    )
    spans = list(pairwise([0, *starts[1:], len(text)]))

    def section(index: int) -> UnwrappedText:
        start, end = spans[index]
        lines_above = text.count("\n", 0, start) if start < _MAX_OFFSET_WITH_LINE_NUMBERS else 0
        return _unwrap("\n" * lines_above + text[start:end])

    return LazySequence(len(spans), section)


def _unwrap(text: str) -> UnwrappedText:
    unwrapped = UnwrappedText()
    if len(text) > MAX_PASTE_LENGTH:
        cut = text.rfind("\n", 0, TOP_LENGTH) + 1
        unwrapped.text = without_banners(text[:cut], unwrapped) + text[cut:]
        return unwrapped
    text = without_mermaid(_without_prompts(text, unwrapped), unwrapped)
    text = without_markdown(without_latex(text))
    if _MAY_BE_CODE.search(text[:TOP_LENGTH]):
        text = _CODE_AROUND.sub(r"\1\2", text)
    text = without_banners(_join_column_blocks(text), unwrapped)
    unwrapped.text = _without_line_prefixes(text)
    return unwrapped


def _without_prompts(text: str, unwrapped: UnwrappedText) -> str:
    """Reduce a copied interactive session to its output, or, if it has none, to what was typed."""
    if not _PROMPT.match(text.lstrip()):
        return text
    if _PROMPT.sub("", text).strip():
        return _PROMPT.sub(unwrapped.skip_match, text)
    return _PROMPT_ALONE.sub("", text)


def _join_column_blocks(text: str) -> str:
    """Put together a wide matrix that R or MATLAB printed in blocks of columns, one below the other."""
    if not _COLUMN_BLOCK.search(text, 0, TOP_LENGTH):
        return text
    above, *blocks = _COLUMN_BLOCK.split(_OUTPUT_PREFIX.sub("", text))
    rows = [[line for _, line in content_lines(block)] for block in blocks]
    if len(set(map(len, rows))) > 1:
        raise ReadError(line_at(text, len(text.rstrip())), "the blocks of this matrix differ in their rows")
    return above + "\n" + "\n".join(map(" ".join, zip(*rows, strict=True)))


def _without_line_prefixes(text: str) -> str:
    """Take off row numbers in brackets, bullets and words that lead in, or break a matrix into its lines."""
    start = text[:_START_LENGTH]
    if _OUTPUT_PREFIX.search(start):
        text = _OUTPUT_PREFIX.sub("", text)
    lines = [line for _, line in content_lines(start)]
    if len(text) > _START_LENGTH:
        lines = lines[:-1]  # The last line may be cut.
    if _is_list(lines):
        return _LIST_MARK.sub("", text)
    if lines and all(map(_LEAD_IN.match, lines)):
        return _LEAD_IN.sub("", text) if _leads_in_to_edges(lines[0], start) else text
    return text.replace(";", "\n") if _MATRIX_ON_ONE_LINE.fullmatch(text) else text


def _is_list(lines: list[str]) -> bool:
    """Whether all lines, except perhaps a title, start with the same bullet or with different numbers."""
    marks = [match[0] for line in lines if (match := _LIST_MARK.match(line))]
    if len(marks) < 2 or len(marks) < len(lines) - 1:
        return False
    is_numbered = marks[0][0].isdigit()
    return len(set(marks)) == (len(marks) if is_numbered else 1)


def _leads_in_to_edges(first_line: str, start: str) -> bool:
    """Whether several words stand before edges that meet, and not a vertex before its neighbors."""
    ends = _DASHED_EDGE.findall(start)
    do_edges_meet = not {u for u, _ in ends}.isdisjoint(v for _, v in ends)
    return do_edges_meet and " " in first_line.partition(":")[0]
