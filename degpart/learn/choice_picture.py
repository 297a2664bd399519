"""Draws a choice of (z, X), and lists its three conditions as a legend, for What if? and Practice."""

from ..picture.builder import STRONG, PictureBuilder
from ..picture.marks.regions import Enclosure, NonEdge
from ..story.storyboard import LegendRow
from ..story.text import names
from ..wording import count
from .choice import Choice, Conditions


def mark_choice(picture: PictureBuilder, choice: Choice, judged: Conditions, keep: bool = False) -> None:
    z, X = choice
    picture.mark([z], keep, tag="z")
    picture.mark([z], ring="focus")
    picture.mark(X, keep, note="in X")
    picture.mark_edges(((z, x) for x in X if x in picture.G[z]), STRONG)
    if X:
        picture.add(Enclosure(X, "X"), keep)
    if judged.non_edge:
        picture.add(NonEdge(*judged.non_edge))


def mark_cut_off_components(picture: PictureBuilder, choice: Choice, judged: Conditions) -> None:
    """Highlight the components of G − X that z cannot reach.

    They get rings, since a fill would mean a part.
    """
    picture.dim(choice.X)
    picture.mark(judged.pieces[0], note="in z’s piece")
    for number, piece in enumerate(judged.pieces[1:], 1):
        picture.mark_fault(piece, "cut off from z")
        if not picture.style_of(piece[0]).tag:
            picture.mark(piece[:1], tag=f"cut off {number}" if len(judged.pieces) > 2 else "cut off")


def condition_rows(choice: Choice, judged: Conditions, delta: int) -> list[LegendRow]:
    texts = _on_its_size(choice, judged, delta), _on_its_non_edge(choice, judged), _on_the_rest(judged)
    return [
        LegendRow(f"{letter})", "", "", f"{'✓' if ok else 'fails:'} {text}", 0, "good" if ok else "alert")
        for letter, ok, text in zip("abc", judged.holds, texts, strict=True)
    ]


def _on_its_size(choice: Choice, judged: Conditions, delta: int) -> str:
    if judged.non_neighbors:
        return f"{names(judged.non_neighbors)} must be adjacent to z"
    if judged.holds[0]:
        return f"X has Δ − 1 = {delta - 1} vertices"
    return f"X has {count(len(choice.X), 'vertex')}, not {delta - 1}"


def _on_its_non_edge(choice: Choice, judged: Conditions) -> str:
    if judged.non_edge:
        return f"{names(judged.non_edge)} are not adjacent"
    return "X is a clique" if len(choice.X) > 1 else "X has no non-adjacent pair yet"


def _on_the_rest(judged: Conditions) -> str:
    return (
        "G − X is connected" if judged.rest_is_connected else f"G − X falls into {len(judged.pieces)} pieces"
    )
