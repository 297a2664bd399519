"""Helpers that do what a visitor does, in Streamlit's AppTest."""

import networkx as nx
from streamlit.testing.v1 import AppTest

from degpart.visit.address import open_query
from degpart.visit.value import with_field

from ..support import ROOT


def opened(page="walkthrough", **query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    app.query_params.update(query)
    app.run()
    return app if page == "walkthrough" else app.switch_page(f"pages/{page}.py").run()


def arrived_at(page, **query):
    app = opened()
    app.session_state.session.pressed.append(lambda visit: open_query(visit, query, is_new=True))
    return app.switch_page(f"pages/{page}.py").run()


def visit_of(app):
    assert not app.exception
    return app.session_state.session.visit


def current(app):
    return visit_of(app).run


def having(app, path, value):
    app.session_state.session.pressed.append(lambda visit: with_field(visit, path, value))
    return app.run()


def finished(app):
    """Run the page until no slow work is under way."""
    while app.get("progress"):
        app.run()
    return app


def field(app, label):
    (found,) = (box for box in [*app.number_input, *app.text_area] if box.label.startswith(label))
    return found


def press(app, words):
    return next(button for button in app.button if words in button.label).click().run()


def text(app):
    return " ".join(element.value for element in [*app.markdown, *app.caption, *app.info])


def paste(app, text):
    field(having(app, "sidebar.tab", "Upload"), "A graph in any").set_value(text)
    return press(app, "Read")


def code_of(G):
    return nx.to_graph6_bytes(G, header=False).decode()
