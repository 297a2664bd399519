"""Check the reading: what one click or one control does to the open graph."""

from .driving import current, opened, paste, press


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


def test_a_control_changes_one_choice_and_a_faulty_recipe_can_be_mended():
    app = press(paste(opened(), "a b c\nb a c\nc a b d\nd c\n"), "Check the reading")
    assert len(current(app).graph.edges) == 4
    app.selectbox("recipe shape").select("edges").run()
    assert len(current(app).graph.edges) == 3
    assert "no choice" in app.text_input("written recipe").set_value("edges wide").run().error[0].value
    assert len(current(press(app, "Recognize the format again")).graph.edges) == 4
