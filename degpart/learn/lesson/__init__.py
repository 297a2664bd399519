"""The 20-minute lesson: its text, and the static site that is made of it."""
