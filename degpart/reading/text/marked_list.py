"""Adjacency lists in which a colon or an arrow parts each vertex from its neighbors."""

import re
from collections.abc import Iterator, Sequence

from ...graphs.limits import MAX_EDGES
from ..draft import Draft
from ..lines import content_lines, unquoted, words
from ..numbers import is_number
from ..refusals import Broken, check_names, check_size, misfit, occurrences
from .adjacency_list import from_rows, read_bare_list
from .names import is_sentence
from .table import Row, Table

_ARROW = r"(?:--?>|→|=>)"
_DASH = r"(?:--|[-–—=|])"
_MARK = re.compile(rf":(?=\s|$)|(?<=\S):(?=[^:]*$)|\s?(?<!<)(?<!<-){_ARROW}")
_NEXT_HEAD = re.compile(
    r"(?:; *+|(?<=\w) {2,}+|(?<=[]}]), *+)(?=[\w.]+ ?(?::|--|->)(?:\s|$))|(?<=\d) (?=\d+ -[->](?: |$))"
)
_WITH_WEIGHT = re.compile(r"\(([^(),]+), *-?[\d.]+\)")
_WEIGHT = re.compile(r"(?<=\w) ?\((?:\w+ ?[:=] ?)?-?[\d.]+\)")
_ENDINGS = ("NULL", "null", "None", "nil", "/", "∅", "-", "(none)")


def in_colon_form(text: str) -> str:
    """Other ways to write rows, where they cannot be chains or edges: 0 -- 1 2, and 0 → 1 → 2."""
    lines = [line for _, line in content_lines(text[:20_000])][: -1 if len(text) > 20_000 else None]
    if _are_dashed_rows(lines):
        return re.sub(rf"(?m)(?<! ) ++{_DASH}(?: ++|$)", ": ", re.sub(r"(?m)\n(?=[\d ]+$)", " ", text))
    if len(lines) > 1 and all(re.fullmatch(r"\w+ [\[{][\w ,'\"]*[]}]", line) for line in lines):
        return re.sub(r"(?m)^(\w+) ", r"\1: ", text)
    if _are_linked_lists(lines):
        return re.sub(rf"(?m)^(.*?) *{_ARROW} *", r"\1: ", text)
    return text


def _are_dashed_rows(lines: list[str]) -> bool:
    wrapped = re.compile(r"[\d ]+")
    pieces = [piece for piece in _one_head_each(lines) if not wrapped.fullmatch(piece)]
    found = [re.fullmatch(rf"([^,;]{{1,80}}?) +{_DASH}(?: +([^-–—=|]*))?", piece) for piece in pieces]
    rows = {row[1]: row[2] or "" for row in found if row}
    further = (re.split(r",\s*|\s+", rest)[1:] for rest in rows.values() if rest not in rows)
    return len(rows) == len(pieces) > 2 and any(rows.keys() & listed for listed in further)


def _are_linked_lists(lines: list[str]) -> bool:
    chains = [
        [name for cell in re.split(_ARROW, line) if (name := cell.strip()) not in _ENDINGS] for line in lines
    ]
    if len(chains) < 3 or not all(chains) or max(map(len, chains)) < 3:
        return False
    pairs = {(u, v) for u, *others in chains for v in others}
    return all((v, u) in pairs for u, v in pairs) or all(line.endswith(_ENDINGS) for line in lines)


def _one_head_each(lines: Sequence[str]) -> list[str]:
    return [piece for line in lines for piece in _NEXT_HEAD.split(line)]


def looks_like_marked_list(start: str) -> bool:
    lines = _one_head_each(start.split("\n"))
    marked = [
        line
        for line in lines
        if (len(_MARK.findall(line)) == 1 or re.match(rf"[\w ]+: [^:]+{_ARROW}", line))
        and line.count(":") <= 1
    ]
    continued = sum(bool(re.fullmatch(r"[\d ]+;?", line)) for line in lines) * start.endswith(";")
    if 2 * len(marked) <= len(lines) - continued or (not {*lines[-2:]} & {*marked} and not continued):
        return False
    heads = [_MARK.split(line)[0] for line in marked]
    if any(re.search(r"[,;\t]|\s-\s|--| \{", head) for head in heads):
        return False
    end_in_numbers = all(
        re.search(rf"{_ARROW} *\S+ +[(\[]?(\w+[:=] ?)?[\d.]+[)\]]?$", line) for line in marked
    )
    if end_in_numbers and (len(set(heads)) < len(heads) or not any(map(is_number, heads))):
        return False  # edges with their weights
    if len(set(heads)) < len(heads) and any(
        re.search(rf"^\D+{_ARROW} *\D+ [\d.]+$", line) for line in marked
    ):
        return False
    spaced = all(re.search(r":(\s|$)|->|→|=>", line) for line in marked)
    return spaced or (len(set(heads)) == len(heads) and not any(" " in head for head in heads))


def _marked_rows(text: str, passed: list[Row]) -> Iterator[Row]:
    """The lines that are no rows, above the first or below the last, are added to `passed`."""
    lines = [(number, piece) for number, line in content_lines(text) for piece in _NEXT_HEAD.split(line)]
    marked = [i for i, (_, line) in enumerate(lines) if _MARK.search(line)] or [0]
    is_open, head = False, ""
    has_weights = not any("(" in _MARK.split(line)[0] for _, line in lines[:1000])
    for i, (number, line) in enumerate(lines):
        start, *rest = _MARK.split(line.partition(" #")[0], maxsplit=1)
        if not rest and is_open:
            start, rest = head, [start]
        is_title = i <= marked[0] and (
            not rest or (not rest[0] and len(start.split()) > 2 and not start.istitle())
        )
        is_phrase = not rest and len(words(start)) > 1
        if is_phrase and not is_title and (i < marked[-1] or all(map(is_number, words(start)))):
            raise Broken(number, "expected a vertex, a colon and its neighbors, such as “a: b c”")
        if is_title or is_phrase:
            passed.append(Row(number, [start]))
            continue
        head, is_open = start, line.endswith(",") or (lines[-1][1].endswith(";") and not line.endswith(";"))
        listed = _WEIGHT.sub("", "".join(rest)) if has_weights else "".join(rest)
        yield Row(number, [unquoted(start), *_neighbors(listed, number)])


def _neighbors(text: str, line: int) -> list[str]:
    listed = text.strip(" \t,;").strip("[]{}")
    listed = _WITH_WEIGHT.sub(r"\1", listed) if not re.fullmatch(r" *\([\d, ]*\)", text) else listed
    check_size(edges=listed.count(" ") + listed.count(","), line=line)
    if re.fullmatch(r"\([^()]*\)", listed):
        listed = listed[1:-1] if listed != "(none)" else ""
    listed = re.sub(rf"\s*{_ARROW}\s*", ",", listed)
    cells = re.findall(r'\s*("[^"]*"|[^,;]+)', listed) if re.search("[,;]", listed) else words(listed)
    names = [name for cell in cells if (name := unquoted(cell))]
    return names[:-1] if names[-1:] and names[-1] in _ENDINGS else names


def read_marked_list(text: str) -> Draft:
    is_marked = any(map(_MARK.search, text[-20_000:].rstrip().split("\n")[-2:])) or text[:20_000].count(
        ": "
    ) > min(1, text.strip().count("\n"))
    if not is_marked or (text.count(":") > text.count("\n") + 1 and Table(text).separator == ":"):
        return read_bare_list(Table(text))
    if len(text) > MAX_EDGES:
        listed = text.count(",") or occurrences(r"[^\s:>-]\S*+", text, less=text.count("\n") + 1)
        check_size(text.count(":"), listed)
        check_names(r"(?m)^ *+(\w++) ?(?::|-+>|→) ?(\w++)(?![^\n,;])", text)
    passed: list[Row] = []
    rows = _without_common_word(list(_marked_rows(text, passed)))
    heads, start = {row.cells[0] for row in rows}, text[:20_000]
    has_phrases = any(" " in head for head in heads) or ("->" in start and len(heads) < len(rows) - 1)
    is_linked = any(heads.intersection(row.cells[1:]) for row in rows)
    for line, cells in rows:
        if len(cells) < 3:
            continue
        rest = " ".join(cells[1:])
        is_unknown = heads.isdisjoint(cells[1:]) and rest in start
        if not is_linked and rest not in heads and is_unknown and is_sentence(rest):
            raise misfit(line, " ".join(cells), "reads like text, not like a vertex and its neighbors")
        if rest in heads or (has_phrases and is_unknown and not is_number(cells[1])):
            cells[1:] = [rest]  # a lone neighbor, with a space in its name
    draft = from_rows(rows)
    if any(str(row) in draft.index for row in passed):  # the vertices were listed first
        draft.declare(str(row) for row in passed if " " not in str(row))
    draft.skip((row.line for row in passed if str(row) not in draft.index), "a title or footer")
    if len(heads) < len(rows) and ":" in text:
        draft.guesses.append("Some vertices head several rows. All rows were taken as one graph.")
    elif len(rows) > 1 and not is_linked and ":" in text:
        draft.guesses.append(
            "No vertex that heads a row is a neighbor in another. Check that this is a graph."
        )
    return draft


def _without_common_word(rows: list[Row]) -> list[Row]:
    """“Vertex 3: 1 2” speaks of the vertex 3."""
    heads = [re.fullmatch(r"([^\W\d][\w ]*)[ \[(](\w+)[])]?", row.cells[0]) for row in rows]
    if len({found and found[1] for found in heads}) > 1 or not all(heads):
        return rows
    short = [
        Row(line, [found[2], *cells[1:]]) for found, (line, cells) in zip(heads, rows, strict=True) if found
    ]
    listed = {cell for row in rows for cell in row.cells[1:]}
    is_short = not any(found[1] in listed for found in heads if found)
    return short if is_short and any(row.cells[0] in listed for row in short) else rows
