from functools import cache

import pytest
from streamlit.components.v2 import manifest_scanner

from degpart.ui.walkthrough import watching


@pytest.fixture(scope="package", autouse=True)
def quick_starts():
    """Each AppTest would read the metadata of every installed package, which takes longer than its page."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            manifest_scanner, "scan_component_manifests", cache(manifest_scanner.scan_component_manifests)
        )
        patch.setattr(watching, "HEAD_START_SECONDS", 0)  # no browser is there to use it
        yield
