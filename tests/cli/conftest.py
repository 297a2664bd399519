"""A fixture that runs the `degpart` command within the test process."""

import io

import pytest

from degpart.cli import main

PETERSEN = b"IheA@GUAo\n"


@pytest.fixture
def run(capsys, monkeypatch):
    """A function that runs the command, and returns its exit status, its output and its error output."""

    def run(*arguments, stdin=PETERSEN):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        return main([*map(str, arguments)]), *capsys.readouterr()

    return run
