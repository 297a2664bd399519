"""What the canvas paints, and what pointing at it tells."""

import io
import re
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from degpart.export.offline import offline_page
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.picture.vertex_labels import labels_of
from degpart.runs.run import Run
from degpart.story.text import names_in, spans_of

from ..samples import story_of, story_with_a_new_mark, with_long_names
from .driving import canvas, caption, pixels, place_of, press, slider

CUBIC = Run(random_regular(200, 3, 1), (0, 1))
HUBS = Run(NamedGraph.of("G", nx.les_miserables_graph()), (4, 4))
PAINTED_TEXTS = """(host) => {
    const {picture} = host.kept.instance, ctx = picture.container.querySelector("canvas").getContext("2d");
    const texts = [];
    ctx.fillText = (text, x, y) => {
        const {a, d, e, f} = ctx.getTransform(), ink = ctx.measureText(text);
        const left = a * (x - ink.actualBoundingBoxLeft) + e;
        const right = a * (x + ink.actualBoundingBoxRight) + e;
        const top = d * (y - ink.actualBoundingBoxAscent) + f;
        const bottom = d * (y + ink.actualBoundingBoxDescent) + f;
        const inside = left >= 0 && top >= 0 && right <= ctx.canvas.width && bottom <= ctx.canvas.height;
        const size = d * parseFloat(/[\\d.]+px/.exec(ctx.font));
        texts.push({text, size, left, top, right, bottom, inside});
    };
    picture.network.redraw();
    delete ctx.fillText;
    return texts;
}"""


def painted_texts(page):
    canvas(page)
    return page.locator(".host:has(.canvas)").evaluate(PAINTED_TEXTS)


def painted_words(page):
    return [text["text"] for text in painted_texts(page)]


def collide(a, b):
    across = min(a["right"], b["right"]) - max(a["left"], b["left"])
    return across > 1 and min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) > 1


@pytest.mark.parametrize("run", [CUBIC, HUBS, with_long_names(Run(random_regular(60, 4, 1), (1, 1)))])
def test_the_canvas_shows_the_vertices_that_the_caption_names(offline, run):
    page, steps = offline(run, width=1030, height=650), story_of(run).steps
    by_span, checked = {span: v for v, span in spans_of(run.graph).items()}, 0
    for number, step in enumerate(steps, 1):
        if step.is_main or number % 15 == 0:
            slider(page).fill(str(number))
            texts = painted_texts(page)
            large = [text for text in texts if text["size"] >= 12 and text["inside"]]
            named = {
                labels_of(run.graph).in_picture[by_span[span]].split("\n")[0] for span in names_in(step.what)
            }
            assert named <= {text["text"] for text in large}, number
            assert not any(collide(a, b) for a, b in combinations(large, 2)), number
            assert all(text["size"] >= 8 for text in texts), number
            checked += len(named)
    assert checked > 8


def test_a_large_graph_patched_step_by_step_looks_as_if_painted_afresh(offline):
    def image():
        return np.asarray(Image.open(io.BytesIO(canvas(page).screenshot())), dtype=int)

    page = offline(CUBIC)
    press(page, "Coloring")
    start = image()
    for _ in range(60):
        page.keyboard.press("ArrowRight")
        canvas(page)
    patched = image()
    press(page, "More", "Light or dark", "More", "Light or dark", "Zoom in")
    canvas(page)
    press(page, "Fit the graph")
    assert (abs(patched - image()) > 90).sum() < 30 < 1000 < (abs(patched - start) > 90).sum()


def test_the_viewer_can_ask_for_either_view(offline):
    page = offline(CUBIC)
    press(page, "Order", "Previous step")
    assert painted_words(page).count("z") == 2
    for view in ["Whole graph", "Close-up"]:
        page.get_by_label("View").select_option(label=view)
        assert painted_words(page).count("z") == 1
    assert len(painted_words(page)) < 30


def test_pointing_at_a_vertex_tells_what_is_known_so_far(offline):
    page = offline()
    card, plain = page.locator(".card"), pixels(page)
    canvas(page).hover(position=place_of(page, 5))
    expect(card).to_have_text("5degree 3 · no part yet")
    assert pixels(page) != plain
    press(page, "Last step")
    expect(card).to_be_hidden()
    canvas(page).hover(position=place_of(page, 5))
    expect(card).to_contain_text(re.compile("layer L₀ · in A[₁₂]"))


def test_a_vertex_can_be_pointed_at_by_its_name_in_a_caption_and_by_the_keys(offline):
    page = offline(HUBS)
    press(page, "Coloring")
    named = page.locator(".what .name").first
    named.hover()
    expect(page.locator(".card b")).to_have_text(named.text_content())
    page.keyboard.press("Home")
    page.locator(".canvas").focus()
    page.keyboard.press("ArrowDown")
    expect(page.locator(".card b")).to_have_text(re.compile("|".join(HUBS.graph.names[:3])))


def test_find_goes_to_the_step_that_places_a_vertex(offline):
    page = offline(HUBS)
    field = page.get_by_label("Find a vertex")
    field.fill("Mme")
    field.press("Enter")
    assert "names hold this" in field.evaluate("(field) => field.validationMessage")
    expect(slider(page)).to_have_value("1")
    field.fill("javert")
    field.press("Enter")
    expect(caption(page)).to_contain_text(re.compile("Javert.* joins"))


def test_a_folded_branch_opens(offline):
    page = offline()
    press(page, "End-block")
    line = page.get_by_text("Y gets the rest of H")
    expect(line).to_be_hidden()
    page.get_by_role("button", name="not taken").click()
    expect(line).to_be_visible()


def test_a_new_mark_appears_on_the_canvas(new_page):
    page = new_page()
    page.set_content(offline_page(story_with_a_new_mark()))
    assert "halo" in painted_words(page)
