"""Letters that our font lacks come from the machine's fonts. Failing that, a name becomes a number.

The key is the list that says which name each number stands for.
"""

import networkx as nx
import pypdfium2
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen

import degpart
from degpart.cli import main
from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.export.typesetting import fallback_font
from degpart.graphs.named import NamedGraph
from degpart.runs.run import Run

from ..samples import drawn_badly
from ..support import DATA

CITIES = Run(drawn_badly("chinese_names.csv"), (0, 1))
KEY = [f"#{number} = {city}" for number, city in enumerate(CITIES.graph.names, 1)]


def install_font(folder, letters, fs_type=0):
    """Write a font in which each letter is a black box, with PostScript outlines as in Noto's CJK fonts.

    An `fs_type` of 2 is a license that forbids embedding.
    """
    names = {ord(letter): f"u{ord(letter)}" for letter in letters}
    pen, order = T2CharStringPen(2000, None), [".notdef", *names.values()]
    pen.moveTo((100, 0))
    for corner in ((1900, 0), (1900, 1600), (100, 1600)):
        pen.lineTo(corner)
    pen.closePath()
    builder = FontBuilder(2000, isTTF=False)
    builder.setupGlyphOrder(order)
    builder.setupCharacterMap(names)
    builder.setupCFF("Squares", {}, {name: pen.getCharString() for name in order}, {})
    builder.setupHorizontalMetrics(dict.fromkeys(order, (2000, 100)))
    builder.setupHorizontalHeader()
    builder.setupOS2(fsType=fs_type)
    builder.save(folder / f"{ord(letters[0])}.otf")


def pdf_of(run):
    return pypdfium2.PdfDocument(FILE_KINDS[".pdf"].data(ExportRequest(run)))


def text_of(pdf):
    return " ".join(page.get_textpage().get_text_bounded() for page in pdf)


def test_letters_that_our_font_lacks_come_from_the_machines_fonts(machine_fonts):
    install_font(machine_fonts, "北京上海")
    install_font(machine_fonts, "广州成都西安武汉")
    (machine_fonts / "damaged.ttf").write_bytes(b"no font")
    pdf = pdf_of(CITIES)
    text, page = text_of(pdf), pdf[1].get_textpage()
    assert all(city in text for city in CITIES.graph.names)
    assert "#" not in text
    assert FILE_KINDS[".pdf"].notice(CITIES) == ""
    left, bottom, right, top = page.get_charbox(page.search("北").get_next()[0])
    assert (right - left) / (top - bottom) == pytest.approx(1800 / 1600, rel=0.05)
    ink = (
        pdf[1].render().to_pil().convert("L").getpixel((int(left + right) // 2, 540 - int(bottom + top) // 2))
    )
    assert ink < 60


@pytest.mark.parametrize(("letters", "fs_type"), [("北京", 2), ("שלום", 0), ("कि", 0)])
def test_letters_are_not_copied_against_a_license_or_where_they_would_be_garbled(
    machine_fonts, letters, fs_type
):
    install_font(machine_fonts, letters, fs_type)
    graph = NamedGraph("G", (letters, "b"), ((0, 1),))
    assert FILE_KINDS[".pdf"].substitute_names(graph) == {letters: "#1"}
    assert fallback_font.build_fallback_font(frozenset("上"), "none") is None


def test_without_a_font_the_pdf_has_numbers_and_their_key_in_a_note():
    data = FILE_KINDS[".pdf"].data(ExportRequest(CITIES))
    pdf = pypdfium2.PdfDocument(data)
    assert all(words in text_of(pdf) for words in ("Take v = #1", "#6", "The key is in the note"))
    note = pypdfium2.raw.FPDFPage_GetAnnot(page := pdf[0], 0)
    letters = (pypdfium2.raw.FPDF_WCHAR * 200)()
    pypdfium2.raw.FPDFAnnot_GetStringValue(note, b"Contents", letters, 400)
    pypdfium2.raw.FPDFPage_CloseAnnot(note)
    page.close()
    assert bytes(letters).decode("utf-16-le").strip("\0").splitlines() == KEY


@pytest.mark.parametrize("suffix", [".tex", ".beamer.tex"])
def test_latex_has_numbers_for_unsupported_names_and_their_key_in_comments(suffix):
    lines = FILE_KINDS[suffix].data(ExportRequest(CITIES)).decode().splitlines()
    assert [line for line in lines if not line.isascii()] == [f"% {entry}" for entry in KEY]
    assert all(any(rf"{{\#{number}}}" in line for line in lines) for number in range(1, 7))
    assert not any("U+" in line for line in lines)


@pytest.mark.parametrize("suffix", [".pdf", ".gif", ".tex", ".beamer.tex", ".svg"])
def test_the_export_command_prints_the_key_to_substitute_names(suffix, tmp_path, capsys):
    file, output = DATA / "drawn/chinese_names.csv", tmp_path / f"out{suffix}"
    assert main(["export", str(file), "-p", "0,1", "-o", str(output)]) == 0
    assert (", ".join(KEY) in capsys.readouterr().err) == (suffix != ".svg")


def test_saving_from_the_library_warns_with_the_key_to_substitute_names(tmp_path):
    with pytest.warns(UserWarning, match="1 name: #2 = 北京"):
        degpart.show(nx.path_graph(["a", "北京"]), (1,)).save(tmp_path / "step.tex")
