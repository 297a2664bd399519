import io

import pytest

from degpart.cli import main

PETERSEN = b"IheA@GUAo\n"


@pytest.fixture
def run(capsys, monkeypatch):
    def run(*arguments, stdin=PETERSEN):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        return main([*map(str, arguments)]), *capsys.readouterr()

    return run
