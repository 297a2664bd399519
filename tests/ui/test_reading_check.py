"""Check the reading: what one click or one control does to the open graph."""

import pytest

from .driving import current, opened, paste, press

RECIPE = "Recipe, as for `--format`"


def test_names_that_look_alike_are_merged_with_one_click():
    app = paste(opened(), "from,to\nAda,Bo\nada,Cy\nAda.,Di\n")
    assert not app.warning
    press(press(app, "Check the reading (1 warning)"), "Merge the names")
    assert current(app).graph.names == ("Ada", "Bo", "Cy", "Di")


def test_a_refused_text_leaves_the_graph_until_the_visitor_insists():
    app = opened(example="cube")
    paste(app, "5 8\n1 2\n2 3\n3 4\n4 5\n")
    assert "8 edges, but 4" in app.error[0].value
    assert len(current(app).graph.names) == 8
    assert len(current(press(app, "Read it as shown anyway")).graph.edges) == 4


def test_a_control_changes_one_choice():
    app = press(paste(opened(), "a b c\nb a c\nc a b d\nd c\n"), "Check the reading")
    assert len(current(app).graph.edges) == 4
    app.selectbox("Each row is").select("edges").run()
    assert len(current(app).graph.edges) == 3
    assert len(current(press(app, "Recognize the format again")).graph.edges) == 4


@pytest.mark.parametrize(
    ("mistyped", "cause"),
    [("edges wide", "no choice"), ("edges skip=one", "whole number"), ("egdes skip=1", "no format")],
)
def test_a_recipe_with_a_mistake_stays_in_its_box_beside_the_error_and_the_controls(mistyped, cause):
    app = press(paste(opened(), "a b c\nb a c\nc a b d\nd c\n"), "Check the reading")
    app.text_input(RECIPE).set_value(mistyped).run()
    assert cause in app.error[0].value
    assert app.text_input(RECIPE).value == mistyped
    assert (app.selectbox("Each row is").value, len(current(app).graph.edges)) == ("neighbors", 4)
    app.text_input(RECIPE).set_value("edges").run()
    assert (len(app.error), len(current(app).graph.edges)) == (0, 3)


def test_the_rows_can_be_split_at_a_word():
    app = press(paste(opened(), "Ash MEETS Elm\nElm MEETS Fir\nFir MEETS Ash\n"), "Check the reading")
    app.text_input(RECIPE).set_value("edges").run()
    assert "MEETS" in current(app).graph.names
    app.text_input("Split at the word").set_value("MEETS").run()
    assert current(app).graph.names == ("Ash", "Elm", "Fir")
    assert app.text_input(RECIPE).value == "edges word=MEETS"
