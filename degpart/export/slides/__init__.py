"""A run as slides. `deck.py` describes the slides once, and a file for each format writes them."""
