"""Altair, for the pages that have charts."""

import altair as alt
import pandas  # noqa: F401 (Altair would use it even while another visitor's run is still loading it)

__all__ = ["alt"]
