"""Classifies the entries of a typed text: names, numbers, dates, headings, totals, prose and notation."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence
from functools import lru_cache

from ..numbers import is_number

MISSING_WORDS = (
    "NA",
    "NULL",
    "null",
    "None",
    "none",
    "nil",
    "NaN",
    "nan",
    "N/A",
    "(none)",
    "/",
    "∅",
    "-",
    "-1",
)
"""Words that may stand where a vertex is missing."""
# 2024-03-01, 1/3/2024 09:30, or 09:30:00
DATE_OR_TIME = re.compile(
    r"\b(?:[12]\d{3}-\d\d-\d\d|\d\d?/\d\d?/[12]\d{3})(?:[ T]\d\d:\d\d(?::\d\d)?)?\b"
    r"|(?<![\w:])[012]\d:[0-5]\d:[0-5]\d(?![\w:])"
)
# Total, Grand total, Paris Total, Row sum, Total edges:
_TOTAL = re.compile(
    r"(?i)(.+ (?=total$)|grand |sub|row |col(umn)? )?"
    r"(total[es]?|sum(me)?|gesamt|somme|mean|average|count|degree|итого|合计)( edges| weights?| général)?:?"
)
_SMALL_WORDS = frozenset(("the", "of", "is", "are", "to", "for", "with", "this", "by", "on", "and"))
# A word that is usual in headings and titles, as in “Node 1”, “user id” or “Map of Europe”
_HEADING = re.compile(
    r"(?i)\b(date|time(stamp)?|relation(ship)?|type|weight|person|friend|name|user|node|vertex|vertices|id"
    r"|neighbou?r|city|actor|movie|author|student|course|character|country|state|region|border|edge"
    r"|map|graph|input|list|matrix|colou?r)s? ?(id|name|\d)?\b"
)
_AS_FLOAT = re.compile(r"-?\d+\.0+")  # 2.0
_MAY_BE_NUMERIC_NAME = re.compile(r"-?\d+(\.0|,\d+)?")  # -3, 2.0, or the grid point 1,2
_PLAIN_WORD = re.compile(r"(?<!\S)[^\W\d_]{2,}(?=[.,;:!?]?(?!\S))")  # only letters, as in “odd” or “cycle.”
_SENTENCE_END = re.compile(r"[^\W\d]{3}[.!?:]$|[。！？]")
_MAX_SPACES_IN_NAME = 6
# Signs of notation: x=1, a→b, only punctuation, a final comma, an opening quotation mark, or a,b,c,d
_NOTATION = re.compile(r"""[=|\\[{→↔─-╿\t]|^[!-/:-@[-`{-~…⋮•]+$|[;:,]$|^"|--|->|,.+,.+,""")


@lru_cache(4096)
def kind_of(name: str) -> str:
    """Classify an entry as whole, number, date, code, letter, word, capitals or name.

    The vertices of one graph tend to be of one kind, and so do the entries of a column.
    """
    if is_number(name):
        return "whole" if name.isdigit() else "number"
    if DATE_OR_TIME.match(name):
        return "date"
    if any(map(str.isdigit, name)):
        return "code"
    if name.islower():
        return "word" if len(name) > 1 else "letter"
    return "capitals" if name.isupper() else "name"


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell))


def is_sentence(text: str) -> bool:
    """Whether the text has several plain words, mostly in lower case. Fewer do if it ends as a sentence."""
    if "。" in text:
        return True
    words = _PLAIN_WORD.findall(text[:500])
    lowercase = sum(map(str.islower, words))
    if 2 * lowercase <= len(words):
        return False
    return lowercase >= 2 if _SENTENCE_END.search(text[-500:]) else len(words) >= 4


def is_heading(cell: str) -> bool:
    return bool(_HEADING.search(cell.replace("_", " ")))


def is_closing_word(cell: str) -> bool:
    return is_total(cell) or bool(re.match(r"(?i)(end|eof|stop|done|input)\b", cell))


@lru_cache(8192)
def is_unlikely_name(name: str) -> bool:
    """Whether the entry is seldom a vertex: a measurement, a date, a sentence or a piece of notation."""
    if kind_of(name) in ("number", "date"):
        return not _MAY_BE_NUMERIC_NAME.fullmatch(name)
    if name.isalnum():
        return False
    return is_notation(name) or is_sentence(name) or name.count(" ") > _MAX_SPACES_IN_NAME


def is_prose(words: Sequence[str]) -> bool:
    """Whether a row's entries are the words of a sentence: several, capitalized, with one such as “the”."""
    return len(words) > 3 and words[0].istitle() and not _SMALL_WORDS.isdisjoint(words)


def is_notation(name: str) -> bool:
    """Whether the name is rather a piece of some notation, torn from the rest."""
    return bool(_NOTATION.search(name)) or any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}"))


def look_alikes(names: Collection[str]) -> list[list[str]]:
    """Return the groups of names that differ only in case, width or a final period."""
    if "".join(names).isdigit() and all(map(str.isascii, names)):
        return []
    # All names are folded as one string, which is far quicker than one by one.
    folded = unicodedata.normalize("NFKC", "\0".join(names) + "\0").casefold().replace(".\0", "\0")
    keys = folded.split("\0")[:-1]
    if len(set(keys)) == len(keys) or len(keys) != len(names):
        return []
    groups = defaultdict(list)
    for key, name in zip(keys, names, strict=True):
        groups[key].append(name)
    return [group for group in groups.values() if len(group) > 1]


def merged_spellings(names: Collection[str], merge: str) -> dict[Hashable, Hashable]:
    """Map each name that a recipe's choice `merge` affects to the spelling that stays."""
    kept: dict[Hashable, Hashable] = {
        name: name.partition(".")[0] for name in names if _AS_FLOAT.fullmatch(name)
    }
    if merge == "alike":
        for group in look_alikes(names):
            first_without_period = min(group, key=lambda name: name.endswith("."))
            kept |= dict.fromkeys(group, first_without_period)
    return kept
