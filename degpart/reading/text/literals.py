"""Parses a *literal*: nested brackets, as Python, R, MATLAB, Mathematica or a textbook write them.

Nothing is evaluated. A call with one argument stands for that argument, and one with several for their list.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...wording import quoted
from ..lines import line_at, strip_quotes
from ..refusals import MAX_DEPTH, ReadError, check_depth, check_name_count, check_size

OPENING, CLOSING = "([{⟨", ")]}⟩"
INNER = "\0"
"""The placeholder for a parsed group, within the text of the group around it."""

_STRING = r"""(?<![\w'"])(?:"[^"\n]*+"|'[^'\n]*+')"""
# A bracket, or else a string or a comment, within which brackets do not count
_BRACKET = re.compile(rf"{_STRING}|(?<!\S)(?:[#%]|// )[^\n]*+|[][(){{}}⟨⟩]")
# An item that holds a group, with an optional key, callee and tail: E = […], 'a': {…}, Graph(…), (…) 0.5
_ITEM = re.compile(
    rf"""(?:(?P<key>{_STRING}|[^=:'"]+?)\s*(?P<mark>:=|=>|=|:|<-(?![->])|->|→)\s*)?
    (?P<callee>[^\W\d][\w.!]*+)?\s*{INNER}(?P<tail>[\s\d.e+-]*|'|\s*True|\s*:[^\0]*+)""",
    re.VERBOSE,
)
_KEY_AND_VALUE = re.compile(rf"(?P<key>{_STRING}|[\w.]+)\s*(?P<mark>:=|=(?!>)|:)\s*(?P<value>.+)")  # n = 4
_INDEXED_ASSIGNMENT = re.compile(rf"\w+{INNER}\s*:?=(.*)")  # N(v) = {…} or E(G) = {…}
_ADJACENT_GROUPS = re.compile(rf"(?<={INNER})[ \t.]*(?={INNER})")  # the space in “(1, 2) (2, 3)”
_BINDING_MARK = re.compile(r"[:=→↔]|[-<]>|\s-+\s")  # a mark that makes one item of “a -> b” or “n = 4”
_PAIR_OF_NAMES = r"""[(\[{]['"]?(\w++)['"]?, ?['"]?(\w++)(?=['"]?[,)\]}])"""  # ('a', 'b')
_STORED_ZERO = re.compile(r"\s+0\.?0*")  # the value in a sparse matrix's “(0, 1)  0.0”
_OPTION_NAME = re.compile(r"[A-Z][a-z]+[A-Z]\w+")  # Mathematica's VertexLabels
_OPTION_RULE = re.compile(r"[A-Z]\w+[A-Z]\w+ *->")  # VertexLabels -> "Name"
_RUN_OF_OPENINGS = re.compile(rf"(?:[(\[{{⟨]\s*+[\w.]*+){{{MAX_DEPTH + 1}}}")  # [[[… or f(f(f(…
_LENGTH_SEARCHED_FOR_DEPTH = 20_000
# Parts of the names of functions whose arguments are not their result
_TO_BE_RUN = re.compile(
    r"(?i)remove|del|range|complement|subgraph|random|zeros|ones|cycle|path|complete|star"
)


class BracketGroup(NamedTuple):
    """The items between two matching brackets, and the line on which they start."""

    items: list[Item]
    line: int

    @property
    def is_flat(self) -> bool:
        """Whether no item is a group itself."""
        return all(isinstance(item.value, str) for item in self.items)

    @property
    def is_mapping(self) -> bool:
        return bool(self.items) and all(item.key for item in self.items)


class Item(NamedTuple):
    value: str | BracketGroup
    key: str = ""
    """The name to which the value is assigned, or its key in a dictionary."""
    callee: str = ""
    """The functions that are called on the value, outermost first and with spaces between them."""


_InnerGroup = tuple[str, BracketGroup]
"""A parsed group, after the bracket that opened it."""


@dataclass(slots=True)
class _OpenGroup:
    """A group whose closing bracket has not yet come."""

    opening: str
    line: int
    pieces: list[str] = field(default_factory=list)
    """The group's text so far, with INNER for each of the groups in `inner`."""
    inner: list[_InnerGroup] = field(default_factory=list)


def refuse_deep_nesting(text: str) -> None:
    """Refuse a text whose brackets nest past the limit near its start, before they pass for separators.

    Brackets that are never closed may be part of names, as in “:(”, and count only in an unbroken run.
    """
    depth = 0
    for match in _BRACKET.finditer(text, 0, _LENGTH_SEARCHED_FOR_DEPTH):
        depth = max(0, depth + (match[0] in OPENING) - (match[0] in CLOSING))
        if depth > MAX_DEPTH:
            are_closed = sum(map(text.count, OPENING)) == sum(map(text.count, CLOSING))
            if are_closed or _RUN_OF_OPENINGS.search(text, 0, match.end()):
                check_depth(depth, line_at(text, match.start()))
            return


def parse_literal(text: str) -> BracketGroup:
    """Parse the text into one group, which has an item for each statement."""
    check_size(edges=max(map(text.count, "([{")) // 2)
    check_name_count(_PAIR_OF_NAMES, text)
    stack = [whole_text := _OpenGroup("", 1)]
    at, line = 0, 1
    for match in _BRACKET.finditer(text):
        if (token := match[0])[0] in "\"'":
            continue
        stack[-1].pieces.append(between := text[at : match.start()])
        at = match.end()
        line = line + between.count("\n")
        if token in OPENING:
            stack.append(_OpenGroup(token, line))
            check_depth(len(stack) - 1, line)
        elif token in CLOSING:
            _close_group(stack, token, line)
    if len(stack) > 1:
        raise ReadError(
            line_at(text, len(text.rstrip())), "a bracket is not closed; the text may be cut short"
        )
    return _parse_statements("".join(whole_text.pieces) + text[at:], whole_text.inner)


def _close_group(stack: list[_OpenGroup], closing: str, line: int) -> None:
    """Parse the innermost open group, and hand it to the one around it."""
    closed = stack.pop()
    if OPENING[CLOSING.index(closing)] != closed.opening:
        raise ReadError(line, f"this {quoted(closing)} closes no bracket")
    text = "".join(closed.pieces)
    is_outermost = len(stack) == 1
    if is_outermost and not closed.inner and (rows := _matlab_rows(text)):
        items = [Item(_parse_group(row, [], closed.line, closed.opening)) for row in rows]
        group = BracketGroup(items, closed.line)
    else:
        group = _parse_group(text, closed.inner, closed.line, closed.opening)
    stack[-1].pieces.append(INNER)
    stack[-1].inner.append((closed.opening, group))


def _parse_string(text: str) -> str:
    """Strip the text's quotation marks, and resolve JSON's escapes such as \\u00e9."""
    if "\\" in text and text.startswith('"'):
        with suppress(ValueError):
            return str(json.loads(text))
    return strip_quotes(text)


def _without_strings(text: str) -> str:
    return re.sub(_STRING, "", text) if "'" in text or '"' in text else text


def _split(text: str, separators: str) -> list[str]:
    """Split at any of the separators outside strings, and drop the blank pieces."""
    pieces = re.findall(rf"(?>{_STRING}|[^{separators}])++", text)
    return [stripped for piece in pieces if (stripped := piece.strip())]


def _parse_statements(text: str, inner: list[_InnerGroup]) -> BracketGroup:
    """Parse the text outside all brackets. `inner` has a group for each placeholder in it."""
    groups = iter(inner)
    items = []
    for statement in _split(_ADJACENT_GROUPS.sub(",", text), ",;\n"):
        if assignment := _INDEXED_ASSIGNMENT.fullmatch(statement):
            index = name_of(next(groups)[1]).strip("()")
            key = statement[0] if statement[0] in "VE" else index
            items.append(_parse_item(assignment[1].strip(), groups, "")._replace(key=key))
        else:
            items.append(_parse_item(statement, groups, ""))
    return BracketGroup(items, inner[0][1].line if inner else 1)


def _matlab_rows(text: str) -> list[str]:
    """Split a matrix such as “0 1; 1 0” at its semicolons or line ends. Any other text gives no rows."""
    marks = _without_strings(text)
    if ";" in marks.strip("; ") or ("\n" in marks.strip() and "," not in marks):
        rows = _split(text, ";\n")
        if len(rows) > 1 and all(re.search(r"[\s,]", row) for row in rows):
            return rows
    return []


def _parse_group(text: str, inner: list[_InnerGroup], line: int, opening: str) -> BracketGroup:
    """Parse the text between two brackets. `inner` has a group for each placeholder in it."""
    marks = _without_strings(text)
    has_separators = "," in marks or ";" in marks
    pieces = _split(text, ",;" if has_separators or _is_one_item(marks) else r"\s")
    if not inner and ":" not in marks and "=" not in marks:
        return BracketGroup([Item(_parse_string(piece)) for piece in pieces], line)
    groups = iter(inner)
    return BracketGroup([_parse_item(piece, groups, opening) for piece in pieces], line)


def _is_one_item(text: str) -> bool:
    """Whether a text without commas is a single item, such as “a -> b”, so that its spaces part nothing."""
    groups = text.count(INNER)
    return groups == 1 or (groups == 0 and bool(_BINDING_MARK.search(text)))


def _parse_item(text: str, groups: Iterator[_InnerGroup], within: str) -> Item:
    """Parse one item, taking a group for each placeholder in it. `within` is the bracket around the item."""
    if INNER not in text:
        return _parse_plain_item(text, within)
    *key_groups, (opening, group) = (next(groups) for _ in range(text.count(INNER)))
    match = _ITEM.fullmatch(text)
    if not match or _is_code(match, has_group_before=bool(key_groups)):
        shown = quoted(text.replace(INNER, f"{opening}…{CLOSING[OPENING.index(opening)]}"))
        raise ReadError(
            group.line, f"{shown} is no plain list, and code is never run; give its output instead"
        )
    key = name_of(key_groups[0][1]) if key_groups else _parse_string(match["key"] or "")
    if _STORED_ZERO.fullmatch(match["tail"]):
        return Item(BracketGroup([], group.line))
    return _call_item(match["callee"], group)._replace(key=key) if match["callee"] else Item(group, key)


def _parse_plain_item(text: str, within: str) -> Item:
    """Parse an item without brackets. A colon follows a key only within braces."""
    match = _KEY_AND_VALUE.fullmatch(text)
    if match and (match["mark"] != ":" or within == "{"):
        return Item(strip_quotes(match["value"]), strip_quotes(match["key"]))
    return Item(_parse_string(text))


def _is_code(item: re.Match[str], has_group_before: bool) -> bool:
    """Whether the item would have to be run. A group before its value may only be its key, as a tuple is."""
    return bool(_TO_BE_RUN.search(item["callee"] or "")) or (has_group_before and item["key"] != INNER)


def _call_item(callee: str, arguments: BracketGroup) -> Item:
    """Return the item that a call stands for: its one argument, or the group of several, without options."""
    kept = [item for item in arguments.items if not _is_option(item)]
    if callee in ("graph", "digraph") and len(kept) > 1 and all(is_flat_group(item.value) for item in kept):
        kept = [kept[0]._replace(key="s"), kept[1]._replace(key="t")]  # MATLAB's graph(s, t, weights)
    if len(kept) == 1 and not kept[0].key:
        return kept[0]._replace(callee=f"{callee} {kept[0].callee}".strip())
    return Item(BracketGroup(kept, arguments.line), "", callee)


def _is_option(argument: Item) -> bool:
    """Whether the argument is like dtype=int or VertexLabels -> "Name". The size n=4 is no option."""
    if _OPTION_NAME.fullmatch(argument.key):
        return True
    if not isinstance(argument.value, str):
        return False
    return argument.key not in ("", "n") or bool(_OPTION_RULE.match(argument.value))


def is_flat_group(value: str | BracketGroup) -> bool:
    return isinstance(value, BracketGroup) and value.is_flat


def name_of(value: str | BracketGroup) -> str:
    """Return the value as the name of a vertex. A group becomes a tuple, as in networkx's grids."""
    return value if isinstance(value, str) else f"({', '.join(name_of(item.value) for item in value.items)})"


def as_json(value: str | BracketGroup) -> Any:
    """Convert the value to the dictionaries, lists, integers and strings that parsed JSON has."""
    if isinstance(value, str):
        return int(value) if re.fullmatch(r"0|[1-9][0-9]{0,14}", value) else value
    if value.is_mapping:
        return {item.key: as_json(item.value) for item in value.items}
    return [as_json(item.value) for item in value.items]
