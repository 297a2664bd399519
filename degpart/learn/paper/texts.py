"""Reads the Markdown texts beside this file, in which a line `@@ name` stands for a live figure."""

from importlib.resources import files


def opening_and_sections(file: str) -> tuple[str, list[tuple[str, str]]]:
    """Return the text before the first figure, and each figure's name with the text after it."""
    text = (files("degpart.learn.paper") / file).read_text(encoding="utf-8")
    opening, *sections = text.split("\n@@ ")
    return opening, [(name, body) for name, _, body in (section.partition("\n") for section in sections)]
