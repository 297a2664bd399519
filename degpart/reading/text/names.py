"""What the names of a reading say about it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Sequence

from ...graphs.wording import quoted
from ..draft import Draft
from ..lines import line_at
from ..refusals import misfit
from .table import Row

_BRACKETS = ("()", "[]", "{}")
_SYNTAX = re.compile(r"[^\w\n .,'-]|\.\.|--|(?<!\S)[.,'-](?!\S)")
_CODE = re.compile(r"[=\\[{→↔─-╿]|^[!-/:-@[-`{-~…⋮•]+$|[;:]$|--|->|</\w+>")


def shape(name: str) -> tuple[bool, ...]:
    """Roughly what a name looks like. The vertices of one graph tend to agree in this."""
    return len(name) == 1 and name.isalpha(), name.islower(), name.isupper(), any(map(str.isdigit, name))


def is_sentence(text: str) -> bool:
    plain = re.findall(r"(?<!\S)[^\W\d_]{2,}(?=[.,;:!?]?(?!\S))", text[:500])
    is_punctuated = bool(re.search(r"[^\W\d]{3}[.!?:]$|[。！？]", text[-500:]))
    return "。" in text or (
        len(plain) >= 4 - 2 * is_punctuated and sum(map(str.islower, plain)) > is_punctuated
    )


def reads_like_prose(rows: Sequence[Row], spaced: bool) -> bool:
    """Most rows are sentences, and they lack the even columns in which the names of a graph come back."""
    rows = rows[:300]
    if 2 * sum(is_sentence(str(row)) for row in rows) < len(rows):
        return False
    pairs = [row.cells for row in rows if len(row.cells) > 1]
    firsts, seconds = {cells[0] for cells in pairs}, {cells[1] for cells in pairs}
    is_even = len({len(cells) for cells in pairs}) == 1 and 5 * len(pairs) > 4 * len(rows)
    if not spaced and is_even and not any(is_sentence(cell) for cells in pairs for cell in cells[:2]):
        return False
    recur = 3 * len(firsts & seconds) >= len(firsts) or 4 * len(firsts | seconds) <= 5 * len(pairs)
    return not (pairs and recur and (is_even or not spaced or (bool(firsts & seconds) and len(pairs) > 20)))


def _is_torn(name: str) -> bool:
    """Whether the name is rather a piece of some notation."""
    return bool(_CODE.search(name)) or any(name.count(pair[0]) != name.count(pair[1]) for pair in _BRACKETS)


def _stands_in_quotes(name: str, text: str) -> bool:
    has_quotes = '"' in text or "'" in text
    return has_quotes and bool(re.search(f"[\"']{re.escape(name)}[\"']", text))


def weigh_syntax(draft: Draft, text: str) -> None:
    """Refuse a reading whose names are pieces of a notation. If they act like vertices, only warn."""
    names = list(map(str, draft.index))
    if not _SYNTAX.search("\n".join(names)):
        return
    torn = {i for i, name in enumerate(names) if _SYNTAX.search(name) and _is_torn(name)}
    if not torn or (len(torn) < 50 and all(_stands_in_quotes(names[i], text) for i in torn)):
        return
    firsts, seconds = draft.ends[::2], draft.ends[1::2]
    touched = sum(u in torn or v in torn for u, v in zip(firsts, seconds, strict=True))
    at_both_ends = torn & set(firsts) & set(seconds)
    unjoined = torn - set(draft.ends)
    gaps = {i for i in torn if re.fullmatch(r"\.{2,}|[…⋮]", names[i])}
    is_common = 2 * touched >= draft.listed and not any(re.search(r"\w", names[i]) for i in at_both_ends)
    name = names[min(gaps or unjoined or torn)]
    line = line_at(text, max(0, text.find(name)))
    if gaps:
        raise misfit(line, name, "stands for something that was left out")
    if unjoined or is_common:
        raise misfit(line, name, "is rather a piece of some notation than the name of a vertex")
    draft.guesses.append(
        f"{quoted(name)}, on line {line}, was taken as a name, though it looks like notation."
    )


def look_alikes(names: Collection[str]) -> list[str]:
    """A warning, if some names differ only in case, width or a final period."""
    folded = unicodedata.normalize("NFKC", "\0".join(names) + "\0").casefold().replace(".\0", "\0")
    keys = folded.split("\0")[:-1]
    if len(set(keys)) == len(keys) or len(keys) != len(names):
        return []
    groups = defaultdict(list)
    for key, name in zip(keys, names, strict=True):
        groups[key].append(name)
    alike = [" and ".join(map(quoted, group[:4])) for group in groups.values() if len(group) > 1]
    listed = "; ".join(alike[:8]) + f"; and {len(alike) - 8:,} more" * (len(alike) > 8)
    return [f"These names look alike, but were kept as different vertices: {listed}."] * bool(alike)
