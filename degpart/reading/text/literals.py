"""Nested brackets, as Python, R, MATLAB, Mathematica or a textbook write them. Nothing is evaluated.

A call with one argument stands for that argument, and one with several for the list of them.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from ...graphs.wording import quoted
from ..lines import line_at, strip_quotes
from ..refusals import Broken, check_depth, check_name_count, check_size

OPENING, CLOSING = "([{⟨", ")]}⟩"
INNER = "\0"
"""Stands for a group within the text of the group around it."""

_STRING = r"""(?<![\w'"])(?:"[^"\n]*+"|'[^'\n]*+')"""
_BRACKET = re.compile(rf"{_STRING}|(?<!\S)(?:[#%]|// )[^\n]*+|[][(){{}}⟨⟩]")
_ITEM = re.compile(
    rf"""(?:(?P<key>{_STRING}|[^=:'"]+?)\s*(?P<mark>:=|=>|=|:|<-(?![->])|->|→)\s*)?
    (?P<callee>[^\W\d][\w.!]*+)?\s*{INNER}(?P<tail>[\s\d.e+-]*|'|\s*True|\s*:[^\0]*+)""",
    re.VERBOSE,
)
_SETTING = re.compile(rf"(?P<key>{_STRING}|[\w.]+)\s*(?P<mark>:=|=(?!>)|:)\s*(?P<value>.+)")
_TO_BE_RUN = re.compile(
    r"(?i)remove|del|range|complement|subgraph|random|zeros|ones|cycle|path|complete|star"
)


class BracketGroup(NamedTuple):
    items: list[Item]
    line: int

    @property
    def is_flat(self) -> bool:
        return all(isinstance(item.value, str) for item in self.items)

    @property
    def is_mapping(self) -> bool:
        return bool(self.items) and all(item.key for item in self.items)


class Item(NamedTuple):
    value: str | BracketGroup
    key: str = ""
    callee: str = ""


def parse_literal(text: str) -> BracketGroup:
    """The statements of the text, as one group."""
    check_size(edges=max(map(text.count, "([{")) // 2)
    check_name_count(r"""[(\[{]['"]?(\w++)['"]?, ?['"]?(\w++)(?=['"]?[,)\]}])""", text)
    stack: list[tuple[list[str], list[tuple[str, BracketGroup]], int, str]] = [([], [], 1, "")]
    at, line = 0, 1
    for found in _BRACKET.finditer(text):
        if (mark := found[0])[0] in "\"'":
            continue
        stack[-1][0].append(between := text[at : found.start()])
        at, line = found.end(), line + between.count("\n")
        if mark in OPENING:
            stack.append(([], [], line, mark))
            check_depth(len(stack), line)
        elif mark in CLOSING:
            pieces, inner, start, opening = stack.pop()
            if OPENING[CLOSING.index(mark)] != opening:
                raise Broken(line, f"this {quoted(mark)} closes no bracket")
            stack[-1][0].append(INNER)
            stack[-1][1].append(
                (opening, _parse_group("".join(pieces), inner, start, opening, len(stack) == 1))
            )
    if len(stack) > 1:
        raise Broken(line_at(text, len(text.rstrip())), "a bracket is not closed; the text may be cut short")
    return _parse_statements("".join(stack[0][0]) + text[at:], stack[0][1])


def _parse_string(text: str) -> str:
    """The text without its quotation marks, and with JSON's escapes such as \\u00e9 resolved."""
    if "\\" in text and text.startswith('"'):
        with suppress(ValueError):
            return str(json.loads(text))
    return strip_quotes(text)


def _split(text: str, separators: str) -> list[str]:
    pieces = re.findall(rf"(?>{_STRING}|[^{separators}])++", text)
    return [stripped for piece in pieces if (stripped := piece.strip())]


def _parse_statements(text: str, inner: list[tuple[str, BracketGroup]]) -> BracketGroup:
    groups, items = iter(inner), []
    for statement in _split(re.sub(rf"(?<={INNER})[ \t.]*(?={INNER})", ",", text), ",;\n"):
        if named := re.fullmatch(rf"\w+{INNER}\s*:?=(.*)", statement):  # N(v) = {…} or E(G) = {…}
            inside = name_of(next(groups)[1]).strip("()")
            key = statement[0] if statement[0] in "VE" else inside
            items.append(_parse_item(named[1].strip(), groups, "")._replace(key=key))
        else:
            items.append(_parse_item(statement, groups, ""))
    return BracketGroup(items, inner[0][1].line if inner else 1)


def _parse_group(
    text: str, inner: list[tuple[str, BracketGroup]], line: int, opening: str, is_outermost: bool
) -> BracketGroup:
    bare = re.sub(_STRING, "", text) if "'" in text or '"' in text else text
    if not inner and is_outermost and (";" in bare.strip("; ") or ("\n" in bare.strip() and "," not in bare)):
        rows = _split(text, ";\n")  # MATLAB's
        if len(rows) > 1 and all(re.search(r"[\s,]", row) for row in rows):
            return BracketGroup([Item(_parse_group(row, [], line, opening, False)) for row in rows], line)
    is_one_item = bare.count(INNER) <= 1 and (INNER in bare or re.search(r"[:=→↔]|[-<]>|\s-+\s", bare))
    pieces = _split(text, ",;" if "," in bare or ";" in bare or is_one_item else r"\s")
    if not inner and not re.search("[:=]", bare):
        return BracketGroup([Item(_parse_string(piece)) for piece in pieces], line)
    groups = iter(inner)
    return BracketGroup([_parse_item(piece, groups, opening) for piece in pieces], line)


def _parse_item(text: str, groups: Iterator[tuple[str, BracketGroup]], within: str) -> Item:
    if INNER not in text:
        setting = _SETTING.fullmatch(text)
        if setting and (setting["mark"] != ":" or within == "{"):
            return Item(strip_quotes(setting["value"]), strip_quotes(setting["key"]))
        return Item(_parse_string(text))
    *before, (opening, group) = (next(groups) for _ in range(text.count(INNER)))
    found = _ITEM.fullmatch(text)
    if not found or _TO_BE_RUN.search(found["callee"] or "") or (before and found["key"] != INNER):
        shown = quoted(text.replace(INNER, f"{opening}…{CLOSING[OPENING.index(opening)]}"))
        raise Broken(group.line, f"{shown} is no plain list, and code is never run; give its output instead")
    key = name_of(before[0][1]) if before else _parse_string(found["key"] or "")
    if re.fullmatch(r"\s+0\.?0*", found["tail"]):  # a zero that a sparse matrix happens to store
        return Item(BracketGroup([], group.line))
    return _call_item(found["callee"], group)._replace(key=key) if found["callee"] else Item(group, key)


def _call_item(callee: str, arguments: BracketGroup) -> Item:
    """Settings such as dtype=int and VertexLabels -> "Name" are dropped, but not a size."""

    def is_setting(item: Item) -> bool:
        text = item.value if isinstance(item.value, str) else None
        if re.fullmatch(r"[A-Z][a-z]+[A-Z]\w+", item.key):
            return True
        return text is not None and bool(item.key not in ("", "n") or re.match(r"[A-Z]\w+[A-Z]\w+ *->", text))

    kept = [item for item in arguments.items if not is_setting(item)]
    are_lists = all(isinstance(item.value, BracketGroup) and item.value.is_flat for item in kept)
    if callee in ("graph", "digraph") and len(kept) > 1 and are_lists:  # MATLAB's graph(s, t, weights)
        kept = [kept[0]._replace(key="s"), kept[1]._replace(key="t")]
    if len(kept) == 1 and not kept[0].key:
        return kept[0]._replace(callee=f"{callee} {kept[0].callee}".strip())
    return Item(BracketGroup(kept, arguments.line), "", callee)


def name_of(value: str | BracketGroup) -> str:
    """A tuple may be a vertex, as in networkx's grids."""
    return value if isinstance(value, str) else f"({', '.join(name_of(item.value) for item in value.items)})"


def as_json(value: str | BracketGroup) -> Any:
    if isinstance(value, str):
        return int(value) if re.fullmatch(r"0|[1-9][0-9]{0,14}", value) else value
    if value.is_mapping:
        return {item.key: as_json(item.value) for item in value.items}
    return [as_json(item.value) for item in value.items]
