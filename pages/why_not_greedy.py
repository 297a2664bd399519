"""The What if? page under an older address, which opens on plain greedy. A redirect would break Back."""

from degpart.ui.shell.frame import page
from degpart.ui.what_if.broken_rule import break_a_rule

page(__file__)(break_a_rule)
