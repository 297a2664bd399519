"""Draws a choice of (z, X), and lists its three conditions as a legend, for What if? and Practice."""

from ..picture.builder import STRONG, PictureBuilder
from ..picture.marks.regions import Enclosure, NonEdge
from ..story.storyboard import LegendRow
from ..story.text import names
from ..wording import count
from .choice import Choice, Conditions


def mark_z_and_x(picture: PictureBuilder, choice: Choice, keep: bool = False) -> None:
    """Tag z and enclose X, without showing whether they meet any condition."""
    picture.mark([choice.z], keep, tag="z")
    picture.mark(choice.X, keep, note="in X")
    if choice.X:
        picture.add(Enclosure(choice.X, "X"), keep)


def mark_choice(picture: PictureBuilder, choice: Choice, checked: Conditions, keep: bool = False) -> None:
    z, X = choice
    mark_z_and_x(picture, choice, keep)
    picture.mark([z], ring="focus")
    picture.mark_edges(((z, x) for x in X if x in picture.G[z]), STRONG)
    if checked.non_edge:
        picture.add(NonEdge(*checked.non_edge))


def mark_cut_off_components(picture: PictureBuilder, choice: Choice, checked: Conditions) -> None:
    """Highlight the components of G − X that z cannot reach.

    They get rings, since a fill would mean a part.
    """
    picture.dim(choice.X)
    picture.mark(checked.components[0], note="in z’s piece")
    for number, component in enumerate(checked.components[1:], 1):
        picture.mark_fault(component, "cut off from z")
        if not picture.style_of(component[0]).tag:
            picture.mark(component[:1], tag=f"cut off {number}" if len(checked.components) > 2 else "cut off")


def condition_rows(choice: Choice, checked: Conditions, delta: int) -> list[LegendRow]:
    texts = _on_its_size(choice, checked, delta), _on_its_non_edge(choice, checked), _on_the_rest(checked)
    return [
        LegendRow(f"{letter})", "", "", f"{'✓' if ok else 'fails:'} {text}", 0, "good" if ok else "alert")
        for letter, ok, text in zip("abc", checked.holds, texts, strict=True)
    ]


def _on_its_size(choice: Choice, checked: Conditions, delta: int) -> str:
    if checked.non_neighbors:
        return f"{names(checked.non_neighbors)} must be adjacent to z"
    if checked.holds[0]:
        return f"X has Δ − 1 = {delta - 1} vertices"
    return f"X has {count(len(choice.X), 'vertex')}, not {delta - 1}"


def _on_its_non_edge(choice: Choice, checked: Conditions) -> str:
    if checked.non_edge:
        return f"{names(checked.non_edge)} are not adjacent"
    return "X is a clique" if len(choice.X) > 1 else "X has no non-adjacent pair yet"


def _on_the_rest(checked: Conditions) -> str:
    return (
        "G − X is connected"
        if checked.rest_is_connected
        else f"G − X falls into {len(checked.components)} pieces"
    )
