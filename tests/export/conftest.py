import pytest

from degpart.export.typesetting import borrowing, type_case


@pytest.fixture(autouse=True)
def machine_fonts(tmp_path_factory, monkeypatch):
    """The only folder of fonts, and empty at first, so that no test depends on the machine."""
    monkeypatch.setattr(borrowing, "FOLDERS", [folder := tmp_path_factory.mktemp("fonts")])
    type_case._case_with.cache_clear()
    return folder
