"""Edges as people type them, with any dash or arrow: a-b, b -- c → d."""

import re
from collections.abc import Iterable
from itertools import chain, pairwise

from ...graphs.wording import quoted
from ..draft import Draft
from ..lines import content_lines, unquoted
from ..numbers import is_number
from ..refusals import Broken, check_names, check_size, misfit
from .names import is_sentence

_LINK = re.compile(
    r"(?<!\s)\s*+(?:<?-++[(\[]?[\d.]++[)\]]?-+>|<?[-=]+>|--++|<-++|[–—―−]++>?|[→←↔⟶⟷⇒⇔⇄➔➜─]++)\s*+"
    r"|(?<!\s)\s++[-‐‑~]\s++"
)
_HYPHEN = re.compile(r"(?<=[^\s-])[-‐‑~](?=[^\s-])")
_AND = re.compile(r"(?<=\w),? and (?=\w+ ?[^\w\s]+ ?\w+\.?$)")
_WEIGHT = r"(?i:(?:weight|cost|w) ?[:=]? ?)?-?\d[\d.]*+(?: ?[a-z]{1,3})?"
_WEIGHTS = re.compile(
    rf"(?<=\S)(?: ?[:=] ?{_WEIGHT}| ?[(\[]{_WEIGHT}[)\]]| ?\[\w+ ?=[^]\n]*+\]| : [^-\n]++)(?= *(?:[,;]|$))"
)
_PLAIN = re.compile(r"(?m)^(\w++) ?(?:--?|[–—]) ?(\w++)$")
_REMARK = re.compile(r" (?:-?\d[\d.]*|\([^()]*\))$")
_LAST_REMARK = re.compile(r"(?<=[\w\"])(?:[ \t]++|[,;] *+)-?\d[\d.]*+$| \([\w ]+\)$")


def _links(line: str) -> re.Pattern[str]:
    return _LINK if _LINK.search(line) else _HYPHEN


def _items(line: str) -> list[str]:
    """The edges and chains of a line. Spaces part them unless they seem to stand in names."""
    items = []
    for item in re.findall(r'(?:"[^"]*+"|[^,;])++', _AND.sub(",", _WEIGHTS.sub("", line.partition(" #")[0]))):
        pieces = re.findall(r'(?:"[^"]*+"|\S)++', _links(item).sub("\0", item.strip()))
        are_short = all(len(end) < 2 or is_number(end) for piece in pieces for end in piece.split("\0"))
        is_tight = not re.search(r"\s[-–—<→]", item)
        is_evident = len(pieces) > 2 or are_short or is_tight or "  " in item.strip()
        several = len(pieces) > 1 and all("\0" in piece for piece in pieces) and is_evident
        items += [piece.replace("\0", " -- ") for piece in pieces] if several else [item.strip()]
    return list(filter(None, items))


def _chain(item: str) -> list[str]:
    return [unquoted(name).strip('"') for name in _links(item).split(item)]


def _without_weights(lines: list[str]) -> list[str]:
    """A number or a parenthesis after every edge is its weight or label."""
    linked = [line for line in lines if _links(line).search(line)]
    weighted = all(
        len(_chain(_LAST_REMARK.sub("", line))) == 2 and _LAST_REMARK.search(line) for line in linked
    )
    if not weighted or len(linked) < 2:
        return lines
    bare = [_chain(_LAST_REMARK.sub("", line)) for line in linked]
    are_numbered = all(re.search(r" \d+$|\)$", u) for u, _ in bare) or not all(v for _, v in bare)
    return lines if are_numbered else [_LAST_REMARK.sub("", line) for line in lines]


def looks_like_dashes(start: str) -> bool:
    lines = start.split("\n")
    if re.search(r"\b\d{4}-\d\d-\d\d", start) and not _LINK.search(lines[-1]):
        return False
    rows = [_items(line) for line in _without_weights(lines)]
    items = [item for row in rows for item in row]
    chains = [names for item in items if len(names := _chain(item)) > 1 and "\t" not in _LINK.sub("", item)]
    if len(rows) > 1 and not _LINK.search(lines[-1]) and re.search(r"[\s,;]", lines[-1]):
        columns = {
            len(re.split(r"\s*[,;]\s*" if re.search("[,;]", line) else r"\s+", line)) for line in lines[1:]
        }
        meet = {names[0] for names in chains} & {names[-1] for names in chains}
        repeats = len(chains) - len(set(map(tuple, chains)))
        is_even = len(columns) == 1 and max(columns) < 5
        if (is_even and (repeats or not meet or {*map(len, chains)} != {2})) or (repeats and not meet):
            return False  # a table whose names have hyphens
    lone = sum(len(item.split()) == 1 == len(_chain(item)) for row in rows if len(row) == 1 for item in row)
    return 3 * len(chains) >= 2 * (len(items) - lone * bool(_LINK.search(start))) > 0


def _with_whole_names(text: str) -> str:
    """A line may have been wrapped at a space within a name."""

    def mended(found: re.Match[str]) -> str:
        name = found[1] + " " + found[2]
        return name if len(text) < 100_000 and name.strip() in text else found[0]

    return re.sub(r"(?<=[-,>])([^\W\d][\w ]*+| [\w ]++)\n([\w ]++)(?=[-,])", mended, text)


def read_dashes(text: str) -> Draft:
    check_size(edges=text.count("-") // (3 if "---" in text else 2 if "--" in text else 1))
    check_names(r"(?<![^\n,;]) *+(\w++) ?[-–—→↔<>]++ ?(\w++)(?![^\n,;])", text)
    if text.rstrip().endswith(".") and text.count(".") == 1 and "," in text:
        text = text.rstrip()[:-1]  # the end of a sentence
    if len(text) > 100_000 and len(plain := _PLAIN.findall(text)) == text.strip().count("\n") + 1:
        (draft := Draft()).add_edges(list(chain.from_iterable(plain)))
        return draft
    numbered = list(content_lines(_with_whole_names(text) if "," in text else text))
    lines = _without_weights([line for _, line in numbered])
    draft = edges_in(
        (number, item) for (number, _), line in zip(numbered, lines, strict=True) for item in _items(line)
    )
    draft.directed = bool(re.search(r"(?<![<-])-+>|[→←]", text))
    return draft


def _drop_remarks(chains: list[list[str]]) -> None:
    """A number or a label after some edges, if it is no part of a name: the name stands alone elsewhere."""
    firsts = {names[0] for names in chains}
    remarked = [names for names in chains if _REMARK.search(names[-1])]
    if any(_REMARK.sub("", names[-1]) in firsts for names in remarked) and not any(
        map(_REMARK.search, firsts)
    ):
        for names in remarked:
            names[-1] = _REMARK.sub("", names[-1])


def edges_in(items: Iterable[tuple[int, str]]) -> Draft:
    draft, chains = Draft(), [(line, item, _chain(item)) for line, item in items]
    linked = [line for line, _, names in chains if len(names) > 1] or [0]
    has_spaces = any(" " in name for _, _, names in chains if len(names) > 1 for name in names)
    passed = []
    _drop_remarks([names for _, _, names in chains if len(names) > 1])
    for line, item, names in chains:
        if not all(names):
            raise Broken(line, f"{quoted(item)} lacks a vertex at one end")
        is_text = len(names) == 1 and (" " in item or item.endswith(":")) and item not in draft.index
        if is_text and (line < linked[0] or not has_spaces or is_sentence(item)):
            if linked[0] <= line <= linked[-1]:
                raise misfit(line, item, "is neither an edge nor the name of a vertex")
            passed.append(line)
            continue
        if any(is_sentence(name) for name in names if " " in name) and len(linked) < 3:
            raise misfit(line, item, "reads like text, not like an edge")
        draft.add_vertex(names[0])
        for u, v in pairwise(names):
            draft.add_edge(u, v)
    draft.skip(passed, "a title or footer")
    return draft
