"""Break a rule of the proof, and see what goes wrong."""

from degpart.ui.shell.router import page
from degpart.ui.what_if.broken_rule import what_if

page(__file__)(what_if)
