"""Draws what a run by hand has decided so far, with the marks and layouts of the Walkthrough."""

from functools import partial

from ...picture.layouts.building import MAX_SMALL_VERTICES
from ...picture.layouts.layered import layered_layout, reduce_crossings
from ...picture.marks.regions import Region
from ...picture.typography import subscript
from ...story.narrator import Narrator
from ...story.placement import highlight_before_placing
from ...story.text import name, name_set
from ..choice_picture import mark_z_and_x
from ..referee.hand_run import HandRun, Worksheet

STAGES_IN_LAYERS = ("k and the candidates", "(z, X)", "X into the parts")


def draw_the_worksheet(story: Narrator, hand: HandRun, stage: str) -> None:
    sheet = hand.sheet
    picture = story.picture
    story.parts_in_use = dict(enumerate(sheet.parts))
    for u, color_index in hand.colors.items():
        picture.color(u, color_index)
    picture.dim([*sheet.set_aside, *(u for u in story.G if u not in sheet.G)])
    if stage != "Branch":
        _list_the_variables(story, sheet)
    if sheet.order or stage == "Order":
        _draw_the_order(story, sheet, stage)
    elif sheet.H and not sheet.set_aside:
        _draw_the_end_block(story, sheet, stage)
    if stage == "Splitting B":
        return
    if sheet.choice:
        mark_z_and_x(picture, sheet.choice)
    elif sheet.v is not None:
        picture.mark([sheet.v], tag="v")


def _list_the_variables(story: Narrator, sheet: Worksheet) -> None:
    story.set_variable("Δ", sheet.checked.delta)
    story.set_variable("P", sheet.checked.P)
    if sheet.choice:
        story.set_variable("z", name(sheet.choice.z))
        story.set_variable("X", name_set(sheet.choice.X))
        return
    if sheet.v is not None:
        story.set_variable("v", name(sheet.v))
    if sheet.k:
        story.set_variable("k", sheet.k)


def _draw_the_order(story: Narrator, sheet: Worksheet, stage: str) -> None:
    story.show_ordering(sheet.order)
    if stage == "Order":  # what stays bright is what must stay connected
        story.picture.dim([*sheet.order, *(sheet.choice.X if sheet.choice else ())])
        story.picture.mark(sheet.order, note="in the order")
    else:
        story.stage = "Refine" if stage == "Splitting B" else stage
        highlight_before_placing(story, sheet.current, with_verdicts=False)


def _draw_the_end_block(story: Narrator, sheet: Worksheet, stage: str) -> None:
    picture = story.picture
    if sheet.layers:
        picture.dim([u for u in sheet.G if u not in sheet.H])
    else:
        picture.add(Region(sheet.H, "H"))
    if stage not in STAGES_IN_LAYERS or not _move_into_columns(story, sheet):
        for i, layer in enumerate(sheet.layers):
            picture.mark(layer, tag=subscript("L", i))
    if not sheet.choice:
        picture.mark(sheet.candidates, ring="focus", note="candidate")


def _move_into_columns(story: Narrator, sheet: Worksheet) -> bool:
    """Lay the layers out as columns if that is legible, and return whether it is."""
    layers = reduce_crossings(story.G, sheet.layers, together=sheet.choice.X if sheet.choice else ())
    columns = partial(layered_layout, story.graph, layers, ())
    return len(sheet.H) <= MAX_SMALL_VERTICES and story.picture.set_layout_if_legible(columns)
