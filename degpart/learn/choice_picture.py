"""A choice of (z, X) in the picture and in words, for the What if? page and for Practice."""

from ..graphs.wording import count
from ..picture.builder import STRONG, Board
from ..picture.marks.regions import Enclosure, NonEdge
from ..story.storyboard import PartRow
from ..story.text import names
from .choice import Choice, Conditions


def mark_choice(board: Board, choice: Choice, judged: Conditions, keep: bool = False) -> None:
    z, X = choice
    board.mark([z], keep, tag="z")
    board.mark([z], ring="focus")
    board.mark(X, keep, note="in X")
    board.mark_edges(((z, x) for x in X if x in board.G[z]), STRONG)
    if X:
        board.add(Enclosure(X, "X"), keep)
    if judged.non_edge:
        board.add(NonEdge(*judged.non_edge))


def mark_pieces(board: Board, choice: Choice, judged: Conditions) -> None:
    """Those that z cannot reach, in the color of a fault: a fill or a part's color would say “part”."""
    board.dim(choice.X)
    board.mark(judged.pieces[0], note="in z’s piece")
    for number, piece in enumerate(judged.pieces[1:], 1):
        board.blame(piece, "cut off from z")
        if not board.look_of(piece[0]).tag:
            board.mark(piece[:1], tag=f"cut off {number}" if len(judged.pieces) > 2 else "cut off")


def condition_rows(choice: Choice, judged: Conditions, delta: int) -> list[PartRow]:
    texts = _on_its_size(choice, judged, delta), _on_its_non_edge(choice, judged), _on_the_rest(judged)
    return [
        PartRow(f"{letter})", "", "", f"{'✓' if ok else 'fails:'} {text}", 0, "good" if ok else "alert")
        for letter, ok, text in zip("abc", judged.holds, texts, strict=True)
    ]


def _on_its_size(choice: Choice, judged: Conditions, delta: int) -> str:
    if judged.strangers:
        return f"{names(judged.strangers)} must be adjacent to z"
    if judged.holds[0]:
        return f"X has Δ − 1 = {delta - 1} vertices"
    return f"X has {count(len(choice.X), 'vertex')}, not {delta - 1}"


def _on_its_non_edge(choice: Choice, judged: Conditions) -> str:
    if judged.non_edge:
        return f"{names(judged.non_edge)} are not adjacent"
    return "X is a clique" if len(choice.X) > 1 else "X has no non-adjacent pair yet"


def _on_the_rest(judged: Conditions) -> str:
    return "G − X is connected" if judged.holds[2] else f"G − X falls into {len(judged.pieces)} pieces"
