"""Break a rule of the proof, and see what goes wrong."""

from degpart.ui.shell.frame import page
from degpart.ui.what_if.broken_rule import break_a_rule

page(__file__)(break_a_rule)
