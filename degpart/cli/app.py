"""`degpart` without a command: start the Streamlit app."""

import argparse
import os
from pathlib import Path


def start_app(_: argparse.Namespace) -> None:
    from ..visit import hosting  # here, so that `degpart --help` stays quick

    hosting.budget_for(os.environ.get(hosting.MEMORY_SETTING, ""), is_shared=False)  # refuses a bad setting
    package = Path(__file__).parent.parent
    in_a_wheel, in_a_checkout = package / "_app/app.py", package.parent / "app.py"
    app = next(path for path in (in_a_wheel, in_a_checkout) if path.exists())
    from streamlit.web.cli import main as streamlit

    streamlit(["run", str(app)], prog_name="streamlit")
