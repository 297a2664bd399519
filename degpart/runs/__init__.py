"""Runs, each a graph with its bounds p and options: choosing p, links, saved runs, and counting reads."""
