"""Still pictures, most of them taken from real runs."""

from functools import lru_cache

from ..explore.cases import LEAVES
from ..export.figure import figure_of
from ..export.svg import svg_of
from ..graphs.named import NamedGraph
from ..picture.palette import PALETTES
from ..runs.run import Run
from ..story.build import storyboard_of
from ..story.scene import Scene


@lru_cache(maxsize=32)
def pictures(run: Run, stage: str, index: int) -> dict[str, str]:
    """SVG by theme, of one among the stage's main steps."""
    story = storyboard_of(run)
    steps = [number for number, step in enumerate(story.steps, 1) if step.stage == stage and step.main]
    figure = figure_of(story, steps[index], legend=None)
    return {theme: svg_of(figure, theme) for theme in PALETTES}


def plain_picture(graph: NamedGraph, theme: str) -> str:
    """SVG of a graph on which nothing has run."""
    (scene := Scene(graph)).show("", "")
    return svg_of(figure_of(scene.storyboard(), 1, legend=None), theme)


def case_pictures(name: str) -> dict[str, str]:
    leaf = LEAVES[name]
    run = leaf.run(4 if name.endswith("clique") else leaf.deltas[0])
    if name.startswith("k"):
        return pictures(run, "(z, X)", -4)  # just before a), b) and c)
    telling = {"quasi_clique": ("Quasi-clique", -1), "non_regular": ("Order", 1), "obstacle": ("Obstacle", 0)}
    return pictures(run, *telling.get(name, ("Certificate", 0)))
