"""What every page needs before and after its own body."""

from collections.abc import Callable
from pathlib import Path

import streamlit as st

from ..session import address, tour
from ..widgets import messages
from . import keeper, router


def page(file: str) -> Callable[[Callable[[], None]], None]:
    """Run a page's body. A fresh server runs a deep-linked page without app.py, so then route first."""

    def run(body: Callable[[], None]) -> None:
        if router.is_routing():
            _framed(body, Path(file).stem)
        else:
            router.route(Path(file).parent)

    return run


def _framed(body: Callable[[], None], name: str) -> None:
    """Within the page's own script, where a widget has the same id whether or not app.py has run."""
    is_home = name == "walkthrough"
    messages.keep_the_place_of_the_progress_bar()
    keeper.open_the_session(is_home)
    with st.container(key="notices"):  # always there: a new element above the player would restart it
        messages.show_problem()
        address.ask_for_the_missing_graph(is_home)
    with (banner := st.container(key="tour", gap="xxsmall")):
        tour.offer_the_path(name)
    with messages.reported():
        body()
    if tour.current_stop():
        with banner:  # only now is it known what the page shows
            tour.show_the_path(name, address.place())
    address.follow_the_run("" if is_home else name)
    keeper.hand_over()
