"""Still pictures as SVG, most of them single steps of real runs."""

from ..explore.cases import LEAVES
from ..export.figure import figure_of
from ..export.svg import svg_of
from ..graphs.named import NamedGraph
from ..picture.palette import PALETTES
from ..runs.run import Run
from ..story.builder import StoryboardBuilder
from ..story.of_a_run import storyboard_of

TYPICAL_STEPS = {
    "non_regular": "2.3-1",
    "obstacle": "obstacle-2",
    "quasi_clique": "3.9-1",
    "k_at_least_3": "4.8-1",
    "k1_non_edge": "4.15-1",
    "k2_non_edge": "4.15-1",
    "k1_clique": "4.28-1",
    "k2_clique": "4.39-1",
}
"""The id of the step that shows each case best. Any other case shows its finished partition."""


def pictures(run: Run, step_id: str) -> dict[str, str]:
    """Return one step of a run as SVG, for each theme."""
    story = storyboard_of(run)
    figure = figure_of(story, 1 + [step.step_id for step in story.steps].index(step_id), legend=None)
    return {theme: svg_of(figure, theme) for theme in PALETTES}


def plain_picture(graph: NamedGraph, theme: str) -> str:
    """Return the SVG of a graph without parts or highlights."""
    (builder := StoryboardBuilder(graph)).show("", "")
    return svg_of(figure_of(builder.storyboard(), 1, legend=None), theme)


def case_pictures(name: str, delta: int, size: int) -> dict[str, str]:
    """Return the picture of a case of the proof, for each theme."""
    return pictures(LEAVES[name].run(delta, size), TYPICAL_STEPS.get(name, "5.15-1"))
