"""What a visitor does, for AppTest."""

import networkx as nx
from streamlit.testing.v1 import AppTest

from ..support import ROOT


def opened(page="walkthrough", **query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    app.query_params.update(query)
    app.run()
    return app if page == "walkthrough" else app.switch_page(f"pages/{page}.py").run()


def arrived_at(page, **query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    app.query_params.update(query)
    app.run().session_state.arrival = query
    return app.switch_page(f"pages/{page}.py").run()


def current(app):
    assert not app.exception
    return app.session_state.visit.run


def press(app, words):
    return next(button for button in app.button if words in button.label).click().run()


def text(app):
    return " ".join(element.value for element in [*app.markdown, *app.caption, *app.info])


def paste(app, text):
    app.session_state.source = "Upload"
    app.run().text_area("pasted").set_value(text)
    return press(app, "Read")


def code_of(G):
    return nx.to_graph6_bytes(G, header=False).decode()
