from types import SimpleNamespace

import pytest

from degpart.memory import budget
from degpart.visit import cache


@pytest.fixture
def server(monkeypatch):
    """Give the process a budget of 1 GB, and let the test say how much memory is `resident`."""
    server = SimpleNamespace(resident=200 * budget.MB)
    monkeypatch.setattr(budget, "_budget", budget.Budget(1000 * budget.MB, lambda: server.resident))
    monkeypatch.setattr(budget, "release_memory", lambda: None)
    cache.clear()
    return server
