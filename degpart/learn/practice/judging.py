"""Judges and draws the learner's clicks so far, towards a partition or a special neighborhood."""

from collections.abc import Mapping
from typing import NamedTuple

from ...core.graph import Vertex, parts_of
from ...picture.palette import part_name
from ...picture.typography import subscript
from ...runs.run import Run
from ...story.builder import StoryboardBuilder
from ...story.parts import Part
from ...story.storyboard import Storyboard
from ...story.text import describe_bound, name, name_set, names
from ...verify import Problem, verify
from ...wording import count
from ..choice import Choice, check_conditions
from ..choice_picture import condition_rows, mark_choice, mark_cut_off_components
from .hints import Hint, hint_heading, neighborhood_hint, partition_hint


class Judged(NamedTuple):
    storyboard: Storyboard
    solved: bool


def judge_partition(run: Run, coloring: Mapping[Vertex, int], grade: int) -> Judged:
    builder = StoryboardBuilder(run.graph)
    G = run.graph.G
    for v, part in coloring.items():
        builder.picture.color(v, part)
    verdict = verify(G, run.p, parts_of(dict(coloring), len(run.p)))
    fault = next((problem for problem in verdict.problems if problem.part is not None), None)
    if fault:
        builder.picture.mark_fault(fault.vertices, "in the subgraph that is too dense")
        what, why = _caption_of_a_fault(fault, run.p)
    elif verdict.ok:
        what, why = (
            "Solved ✓ Every vertex has a part, and the checker agrees.",
            "Each part can be emptied one vertex at a time, within its bound.",
        )
    else:
        state = (
            "So far, every part is within its bound."
            if coloring
            else "Give each vertex a part, within its bound."
        )
        what = f"{len(coloring)} of {len(G)} placed. {state}"
        why = "Choose a part above, then click vertices to put them in it. A second click takes a vertex out."
    if grade and not verdict.ok:
        why = _hint_text(partition_hint(run, coloring), grade, builder)
    builder.show(what, why, [Part.of(i, p_i).row() for i, p_i in enumerate(run.p)])
    return Judged(builder.storyboard(), verdict.ok)


def _caption_of_a_fault(fault: Problem, p: tuple[int, ...]) -> tuple[str, str]:
    assert fault.part is not None
    p_i = p[fault.part]
    return f"{part_name(fault.part)} is no longer {describe_bound(p_i)}.", (
        f"Among {names(fault.vertices)}, each has at least {count(p_i + 1, 'neighbor')}, so none can be "
        f"removed with at most {subscript('p', fault.part + 1)} = {p_i}. Undo, or move one of them to "
        "another part."
    )


def judge_neighborhood(run: Run, choice: Choice | None, grade: int) -> Judged:
    builder = StoryboardBuilder(run.graph)
    delta = run.graph.delta
    legend = []
    solved = False
    what = "Click a vertex to be z."
    why = f"Then choose X, Δ − 1 = {delta - 1} of its neighbors. Three conditions must hold."
    if choice:
        checked = check_conditions(run.graph.adjacency, choice)
        legend = condition_rows(choice, checked, delta)
        solved = all(checked.holds)
        mark_choice(builder.picture, choice, checked)
        if not checked.rest_is_connected:
            mark_cut_off_components(builder.picture, choice, checked)
        what = f"z = {name(choice.z)} and X = {name_set(choice.X)}"
        what += ": a special neighborhood. Solved ✓" if solved else "."
        why = (
            "With X colored first and z last, every vertex finds room."
            if solved
            else "Click vertices to add them to X or take them out. Click z to start again."
        )
    if grade and not solved:
        why = _hint_text(neighborhood_hint(run, choice), grade, builder)
    builder.show(what, why, legend)
    return Judged(builder.storyboard(), solved)


def _hint_text(hint: Hint, grade: int, builder: StoryboardBuilder) -> str:
    """Return a hint's text for a grade, and from the second grade on ring its vertex."""
    if len(hint.texts) == 1:
        return f"Hint: {hint.texts[0]}"
    if grade > 1:
        builder.picture.mark([hint.place], ring="good", note="the hint’s place")
    return f"{hint_heading(grade)} {hint.texts[grade - 1]}"
