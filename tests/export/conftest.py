import pytest

from degpart.export.typesetting import fallback_font, font_set


@pytest.fixture(autouse=True)
def machine_fonts(tmp_path_factory, monkeypatch):
    """The only folder of fonts, and empty at first, so that no test depends on the machine."""
    monkeypatch.setattr(fallback_font, "FONT_FOLDERS", [folder := tmp_path_factory.mktemp("fonts")])
    font_set._font_set_with.cache_clear()
    return folder
