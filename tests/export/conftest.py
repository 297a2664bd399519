"""Keep the tests of exports apart from the machine's fonts."""

import pytest

from degpart.export.typesetting import fallback_font, font_set


@pytest.fixture(autouse=True)
def machine_fonts(tmp_path_factory, monkeypatch):
    """Replace the machine's font folders by one empty folder, and return it for a test to fill."""
    monkeypatch.setattr(fallback_font, "FONT_FOLDERS", [folder := tmp_path_factory.mktemp("fonts")])
    font_set._font_set_with.cache_clear()
    return folder
