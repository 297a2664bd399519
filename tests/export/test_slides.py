"""Slides in each format hold what they should, when other libraries read them back."""

import io
import re
import shutil
import subprocess
import zipfile
from datetime import UTC, datetime
from itertools import groupby, pairwise

import networkx as nx
import pptx
import pypdfium2
import pytest
from PIL import Image, ImageSequence

import degpart
from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.export.slides.deck import CAPTION_BOX, HEIGHT, PICTURE_BOX, WIDTH
from degpart.graphs.gallery import GALLERY
from degpart.graphs.generators import random_regular
from degpart.graphs.named import NamedGraph
from degpart.learn.what_if.experiments import break_rule
from degpart.learn.what_if.rules import RULES
from degpart.picture.primitives import Text
from degpart.runs.run import Run
from degpart.story.text import plain_text

from ..samples import story_of, with_long_names
from ..support import tool_missing

NAMES = ["北京", "Zoë", "Αθήνα", "Москва", r"<b>&$x_1%\par}", "القاهرة", "a\x00b", "😀 Ada", "=1+1", "#1"]
STRANGE_NAMES = Run(
    NamedGraph.of("東京 & {co}", nx.relabel_nodes(nx.petersen_graph(), dict(enumerate(NAMES)))), (0, 1)
)
THREE_BLOCKS = Run.of_example("three_blocks")


def request_for(run, **options):
    """Return what to export for the run, with a storyboard that the tests share."""
    return ExportRequest(run, story=story_of(run), **options)


def pdf_pages(request):
    return list(pypdfium2.PdfDocument(FILE_KINDS[".pdf"].data(request)))


def text_of(page):
    return " ".join(page.get_textpage().get_text_bounded().split())


def assert_nothing_is_clipped(request):
    """Assert that all text is on the page, and that none crosses the picture's lower edge."""
    slides = list(request.deck().slides())
    for slide, page in zip(slides, pdf_pages(request), strict=True):
        assert page.get_size() == (WIDTH, HEIGHT)
        text = page.get_textpage()
        for left, bottom, right, top in map(text.get_rect, range(text.count_rects())):
            assert 10 < left < right < WIDTH - 10
            assert HEIGHT - CAPTION_BOX[3] - 1 < bottom < top < HEIGHT - 10
            assert not (slide.figure and bottom < HEIGHT - PICTURE_BOX[3] - 3 < top)


@pytest.mark.slow
@pytest.mark.parametrize("key", GALLERY)
def test_no_text_is_clipped_on_the_slides_of_an_example(key):
    assert_nothing_is_clipped(request_for(Run.of_example(key), questions=True))


@pytest.mark.slow
def test_no_text_is_clipped_on_the_slides_of_a_large_graph_with_long_names():
    assert_nothing_is_clipped(
        request_for(with_long_names(Run(random_regular(80, 5, 1), (0, 1, 1))), questions=True)
    )


@pytest.mark.slow
@pytest.mark.parametrize("key", RULES)
def test_no_text_is_clipped_on_the_slides_of_a_broken_rule(key):
    assert_nothing_is_clipped(ExportRequest(RULES[key].run, story=break_rule(key).storyboard))


def test_a_deck_has_a_title_the_main_ideas_and_the_certificate():
    story, found = request_for(THREE_BLOCKS).storyboard(), pdf_pages(request_for(THREE_BLOCKS))
    assert len(found) == 1 + sum(step.is_main for step in story.steps)
    assert all(
        words in text_of(found[0]) for words in ("Three blocks, p = (0, 1)", "Gonçalves", "2204.11100")
    )
    assert "G is 3-regular and P = Δ = 3" in text_of(found[2])
    assert "Verified" in text_of(found[-1])
    assert not any(
        item.type == pypdfium2.raw.FPDF_PAGEOBJ_IMAGE for page in found for item in page.get_objects()
    )
    assert len(pdf_pages(request_for(THREE_BLOCKS, all_steps=True))) == 1 + len(story.steps)


def test_the_choices_are_a_list_and_the_answer_is_the_next_headline():
    slides = request_for(THREE_BLOCKS, questions=True).deck().slides()
    question, answer = next(pair for pair in pairwise(slides) if pair[0].what == "Which case is this?")
    texts = [item for item in question.figure.primitives if isinstance(item, Text)]
    items = [after for before, after in pairwise(texts) if before.text == "•"]
    assert [item.text for item in items][1:] == ["Tight, not regular", "Tight and regular", "Below the bound"]
    assert all(a.at.x == b.at.x and a.at.y + a.size < b.at.y for a, b in pairwise(items))
    assert (answer.title, answer.title_size) == ("Answer: Tight and regular", question.title_size)


def test_each_question_stands_right_before_its_answer():
    request = request_for(THREE_BLOCKS, questions=True)
    story, slides = request.storyboard(), list(request.deck().slides())
    asked = [i for i, slide in enumerate(slides) if slide.title.endswith("predict")]
    for i, question in zip(asked, story.questions, strict=True):
        assert (slides[i].what, slides[i + 1].what) == (
            question.step.what,
            story.steps[question.before].what,
        )
    assert plain_text(slides[asked[2] + 1].title) == "Answer: 6 and 7"


def test_each_name_is_drawn_in_the_pdf_or_visibly_replaced():
    text = " ".join(map(text_of, pdf_pages(request_for(STRANGE_NAMES))))
    assert all(
        name in text for name in ("Zoë", "Αθήνα", "Москва", r"%\par}", "Ada #8", "#6", "##1", "font lacks")
    )


def test_the_powerpoint_has_editable_text_and_the_why_in_its_notes():
    request = request_for(STRANGE_NAMES)
    data = FILE_KINDS[".pptx"].data(request)
    deck = pptx.Presentation(io.BytesIO(data))
    assert deck.slide_width * 9 == deck.slide_height * 16
    for page, slide in zip(deck.slides, request.deck().slides(), strict=True):
        assert page.shapes.title.text == slide.title
        assert page.placeholders[1].text_frame.paragraphs[0].text == plain_text(slide.what)
        assert page.notes_slide.notes_text_frame.text == plain_text(slide.why)
    labels = {shape.text_frame.text for shape in deck.slides[1].shapes[2].shapes if shape.has_text_frame}
    assert {"北京", "القاهرة", "=1+1"} <= labels
    assert zipfile.ZipFile(io.BytesIO(data)).testzip() is None


@pytest.fixture(scope="module")
def powerpoint():
    return io.BytesIO(FILE_KINDS[".pptx"].data(request_for(THREE_BLOCKS)))


def test_the_powerpoint_lists_its_notes_master(powerpoint):
    deck = pptx.Presentation(powerpoint)
    tags = [element.tag.partition("}")[2] for element in deck.element]
    assert tags[:5] == ["sldMasterIdLst", "notesMasterIdLst", "sldIdLst", "sldSz", "notesSz"]
    (key,) = deck.element.xpath("p:notesMasterIdLst/p:notesMasterId/@r:id")
    assert deck.part.related_part(key) is deck.slides[1].notes_slide.part.notes_master.part


def test_the_powerpoint_is_widescreen_in_its_layouts_and_notes_too(powerpoint):
    deck = pptx.Presentation(powerpoint)
    assert "type" not in deck.element.sldSz.attrib
    for layout in deck.slide_layouts:
        shapes = list(layout.placeholders)
        left, right = min(shape.left for shape in shapes), max(shape.left + shape.width for shape in shapes)
        assert left == pytest.approx(deck.slide_width - right, abs=2)
    (image,) = (shape for shape in deck.notes_master.placeholders if "Image" in shape.name)
    assert image.width * 9 == image.height * 16


def test_the_powerpoint_has_nothing_left_of_its_template(powerpoint):
    with zipfile.ZipFile(powerpoint) as archive:
        assert [name for name in archive.namelist() if "docProps" in name] == ["docProps/core.xml"]
        assert not re.search("Canny|2013-|python-pptx", archive.read("docProps/core.xml").decode())
    created = pptx.Presentation(powerpoint).core_properties.created
    assert abs(datetime.now(UTC) - created.replace(tzinfo=UTC)).days == 0


def test_the_alt_text_describes_the_picture(powerpoint):
    slides, parts = list(request_for(THREE_BLOCKS).deck().slides()), THREE_BLOCKS.outcome().parts
    texts = [page.element.xpath("//p:pic//@descr") for page in pptx.Presentation(powerpoint).slides]
    assert texts[:2] == [[], ["A drawing of a graph with 16 vertices and 24 edges."]]
    assert not any(
        plain_text(slide.what) in text for slide, (text,) in zip(slides[1:], texts[1:], strict=True)
    )
    first_part = re.search(r"In A₁, as circles: (.*?)\.", texts[-1][0])[1]
    assert set(re.findall(r"\d+", first_part)) == set(parts[0])
    assert any("“z” on" in text and "In X: " in text for (text,) in texts[1:])


def test_the_pdf_has_true_metadata_and_a_bookmark_where_each_stage_begins():
    request = request_for(THREE_BLOCKS, questions=True)
    data = FILE_KINDS[".pdf"].data(request)
    pdf = pypdfium2.PdfDocument(data)
    facts = pdf.get_metadata_dict()
    assert (facts["Title"], facts["Author"], facts["Subject"]) == ("Three blocks, p = (0, 1)", "", "")
    assert abs(datetime.now() - datetime.strptime(facts["CreationDate"][2:10], "%Y%m%d")).days <= 1
    assert b"/Lang (en-US)" in data
    titles = [slide.title.removesuffix(": predict") for slide in request.deck().slides()]
    stages = [before if title.startswith("Answer") else title for before, title in pairwise(["", *titles])]
    expected = [(stage, stages.index(stage)) for stage, _ in groupby(stages[1:])]
    assert bookmarks(pdf) == expected
    assert len(expected) == 7


def bookmarks(pdf):
    """Return the title and the page index of each bookmark, with pypdfium2 5 or 4."""
    return [
        (mark.get_title(), mark.get_dest().get_index())
        if hasattr(mark, "get_title")
        else (mark.title, mark.page_index)
        for mark in pdf.get_toc()
    ]


def test_the_gif_loops_and_waits_longer_for_more_words():
    request = request_for(THREE_BLOCKS)
    data, slides = FILE_KINDS[".gif"].data(request), list(request.deck().slides())
    gif = Image.open(io.BytesIO(data))
    waits = [frame.info["duration"] for frame in ImageSequence.Iterator(gif)]
    assert (gif.size, gif.info["loop"], len(waits)) == ((WIDTH, HEIGHT), 0, len(slides))
    words = [len(f"{slide.what} {slide.why}".split()) for slide in slides[1:]]
    assert 2000 < waits[1 + words.index(min(words))] < waits[1 + words.index(max(words))]
    assert len(data) < 3_000_000


@pytest.mark.slow
@pytest.mark.parametrize(
    "run", [Run.of_example("figure_1"), STRANGE_NAMES], ids=["an example", "strange names"]
)
def test_the_beamer_deck_compiles_to_one_page_a_slide(run, tmp_path):
    if not shutil.which("pdflatex"):
        tool_missing("pdflatex is not installed")
    request = request_for(run, questions=True)
    (tmp_path / "deck.tex").write_bytes(FILE_KINDS[".beamer.tex"].data(request))
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "-no-shell-escape", "deck.tex"]
    subprocess.run(command, cwd=tmp_path, check=True)
    assert "Overfull" not in (tmp_path / "deck.log").read_text(errors="replace")
    assert len(pypdfium2.PdfDocument(tmp_path / "deck.pdf")) == len(list(request.deck().slides()))


def test_too_many_slides_are_refused_with_advice_on_how_to_get_fewer(tmp_path):
    shown = degpart.show(nx.random_regular_graph(3, 400, seed=1), (0, 1))
    with pytest.raises(degpart.InvalidInput, match=r"limit is 300\. The main ideas alone.* take 2\d\."):
        shown.save(tmp_path / "all.pdf", all_steps=True)
    assert list(tmp_path.iterdir()) == []


def test_progress_counts_up_to_the_last_slide():
    seen = []
    FILE_KINDS[".pdf"].data(request_for(THREE_BLOCKS, on_slide=lambda *progress: seen.append(progress)))
    assert seen == [(done, len(seen) + 1) for done in range(1, len(seen) + 1)]
    assert len(seen) > 10


@pytest.mark.parametrize("key", ["three_blocks", "figure_4", "degree_bound", "stuck"])
def test_showing_the_cost_adds_it_to_every_slide_and_adds_no_slide(key):
    plain_deck, with_cost = (request_for(Run.of_example(key), cost=cost) for cost in (False, True))
    texts = [*map(text_of, pdf_pages(with_cost))]
    assert len(texts) == len(pdf_pages(plain_deck))
    assert all("Cost: " in text and "Reads so far" in text for text in texts[1:])
    assert not any("Reads so far" in text_of(page) for page in pdf_pages(plain_deck))
    assert ("No edge was read more often" in texts[-1]) == (key != "stuck")
    assert_nothing_is_clipped(with_cost)
