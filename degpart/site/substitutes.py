"""Puts substitutes in the place of the modules that a browser lacks. Only Pyodide may import this."""

import sys
from types import SimpleNamespace
from typing import Any

from . import stand_in

_SUBSTITUTES: dict[str, Any] = {
    "streamlit": stand_in,
    "degpart.ui.widgets.charts": SimpleNamespace(alt=None),  # the site draws no charts
    "degpart.ui.runtime": SimpleNamespace(  # it has no server
        close_this_session_when_its_visitor_leaves=lambda: None, drop_uploads=lambda file_ids: None
    ),
    # pyvis imports these for its own HTML page, which we do not use.
    "IPython.display": SimpleNamespace(IFrame=None),
    "jinja2": SimpleNamespace(Environment=dict, FileSystemLoader=str),
    "jsonpickle": SimpleNamespace(),
}
sys.modules.update(_SUBSTITUTES)
