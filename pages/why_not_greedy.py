"""The What if? page at an address that opens on plain greedy. A redirect would trap the browser's Back."""

from degpart.ui.shell.frame import page
from degpart.ui.what_if.broken_rule import break_a_rule

page(__file__)(break_a_rule)
