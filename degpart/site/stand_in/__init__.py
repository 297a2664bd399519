"""Stands in for the module `streamlit`, as far as our pages use it, and writes plain HTML.

Each function takes the arguments of its namesake, and ignores those that only refine its looks.
"""

from .app import *  # noqa: F403
from .content import *  # noqa: F403
from .inputs import *  # noqa: F403
