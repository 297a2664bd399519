"""What the player is sent."""

import json

import pytest

from degpart.graphs.named import NamedGraph
from degpart.player.network import network_data
from degpart.player.payload import payload_of
from degpart.runs.run import Run

from ..samples import story_of


@pytest.mark.parametrize(
    ("key", "listing", "folded"),
    [
        ("three_blocks", "Algorithm 3", ["6", "7", "8", "9"]),
        ("figure_1", "Algorithm 3", ["10–11", "12", "13", "14", "15", "16–17", "18", "19–24"]),
        ("loose", "Algorithm 1", ["7–9"]),
        ("stuck", "Algorithm 1", []),
    ],
)
def test_the_pseudocode_folds_the_branches_not_taken(key, listing, folded):
    shown = json.loads(payload_of(story_of(Run.of_example(key))).json)["listings"][listing]
    assert [
        row["lines"] for first, last in shown["folds"] for row in shown["rows"][first : last + 1]
    ] == folded


def test_names_that_look_like_numbers_or_are_empty_stay_text_in_the_network():
    data = network_data(NamedGraph("G", ("02", "2", "", "Zoë"), ((0, 1), (1, 3))))
    assert [(node["id"], node["label"]) for node in data["nodes"]] == [*enumerate(["02", "2", " ", "Zoë"])]
    assert [(edge["from"], edge["to"]) for edge in data["edges"]] == [(0, 1), (1, 3)]
    assert data["options"]["physics"] == {"enabled": False}
