"""The edges of JSON nodes that list their own neighbors, as in {"id": "a", "neighbors": ["b", "c"]}."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from ...wording import joined, quoted
from ..draft import Draft

_HOLDS_NEIGHBORS = re.compile(r"(?i)neighbo|adj|border|connect|link|edge|friend|child|succ|next|target|^to$")
_HOLDS_MEASUREMENTS = re.compile(r"(?i)pos|coord|loc|point|center|colou?r|rgb|size|weight|cost|domain")
_NAMES_A_NEIGHBOR = ("target", "to", "neighbor", "neighbour", "node", "vertex", "id", "name")


def add_listed_neighbors(draft: Draft, nodes: Mapping[str, Mapping[str, Any]]) -> None:
    """Join each node to those that it lists, by their ids or their labels."""
    ids = {label: str(key) for key, label in draft.labels.items()} | {key: key for key in nodes}
    lists: dict[str, list[tuple[str, str]]] = {}
    for u, node in nodes.items():
        for field, value in node.items():
            if isinstance(value, list | dict) and not _HOLDS_MEASUREMENTS.match(field):
                lists.setdefault(field, []).extend((u, v) for v in _names_in(value, ids))
    declared = [field for field in lists if _HOLDS_NEIGHBORS.search(field)]
    fields = declared or [field for field, pairs in lists.items() if _are_all_known(pairs, ids)]
    for field in fields:
        for u, v in lists[field]:
            draft.add_edge(u, ids.get(v, v))
    if strays := [key for key in draft.index if key not in nodes]:
        draft.guesses.append(f"{quoted(strays[0])} is listed as a neighbor, but is not among the nodes.")
    if fields and (len(fields) > 1 or not declared):
        draft.guesses.append(f"The lists under {joined(map(quoted, fields[:5]))} were taken as neighbors.")
    draft.expect_both_directions()


def _are_all_known(pairs: list[tuple[str, str]], names: Collection[str]) -> bool:
    return bool(pairs) and all(v in names for _, v in pairs)


def _names_in(listed: list[Any] | dict[str, Any], names: Collection[str]) -> list[str]:
    """The neighbors in a list, or in a map from neighbors to weights."""
    return [_name_of(entry, names) for entry in listed if entry is not None]


def _name_of(entry: Any, names: Collection[str]) -> str:
    """The vertex that an entry names: itself, or the one that it holds beside a weight."""
    if isinstance(entry, dict):
        values = [entry[key] for key in _NAMES_A_NEIGHBOR if key in entry] or [*entry.values(), *entry]
    else:
        values = entry if isinstance(entry, list) else [entry]
    return next((str(value) for value in values if str(value) in names), str(values[0] if values else entry))
