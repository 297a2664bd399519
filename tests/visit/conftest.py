import pytest

from degpart.visit import cache


@pytest.fixture(autouse=True)
def a_fresh_server():
    cache.clear()
