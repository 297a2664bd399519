"""The JavaScript that needs no browser: its unit tests beside this file, and its constants."""

import shutil
import subprocess
from pathlib import Path

import pytest

from degpart.player import constants

from ..support import tool_missing


@pytest.mark.parametrize("file", sorted(Path(__file__).parent.glob("*.test.js")), ids=lambda file: file.name)
def test_the_unit_tests_pass_in_node(file):
    if not shutil.which("node"):
        tool_missing("Node.js was not found.")
    result = subprocess.run(["node", "--test", file], capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stdout + result.stderr


def test_the_javascript_has_pythons_constants():
    written = constants.JAVASCRIPT_FILE.read_text(encoding="utf-8")
    assert written == constants.as_javascript(), "Run python -m degpart.player.constants"
