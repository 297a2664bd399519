"""What can be checked of the site without building it. tests/browser/test_site.py does the rest."""

import re
import shutil

import pytest

from degpart.cli import main
from degpart.core.errors import InvalidInput
from degpart.export.atomic_write import write_folder
from degpart.site import building, stand_in
from degpart.site.markup import Element, rendered
from degpart.ui.widgets.messages import escaped

from ..serving import free_port
from ..support import ROOT, tool_missing

ONLY_IN_THE_APP = re.compile(r"homework/|ui/census|evidence|ui/runtime|shell/hosting")
NEVER_REACHED = {
    *("progress", "empty", "expander"),  # slow work and slides
    "success",  # the result for a graph that is too large
    "switch_page",  # the site applies actions before it chooses the page
    "delta_generator",  # a type
}


def test_the_stand_in_has_all_that_the_pages_use_of_streamlit():
    files = [*(ROOT / "pages").glob("*.py"), *(ROOT / "degpart/ui").rglob("*.py")]
    sources = [file.read_text("utf-8") for file in files if not ONLY_IN_THE_APP.search(file.as_posix())]
    used = set(re.findall(r"\bst\.(\w+)", "".join(sources)))
    assert used - set(dir(stand_in)) == NEVER_REACHED


@pytest.mark.parametrize(
    "name", ["<b>x</b>", "**x** _y_", "$x$ $$y$$", ":red[x] :material/a:", "[x](y)", '"><i>&lt;']
)
def test_a_name_stays_text_in_markdown_in_an_element_and_in_an_attribute(name):
    as_text = str(Element("p", name))
    assert rendered(escaped(name)).replace("\u2060", "").strip() == as_text
    assert str(Element("p", title=name)) == f'<p title="{as_text[3:-4]}"></p>'
    assert as_text.count("<") == 2


def files_in(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def test_without_npm_the_command_says_so_and_makes_no_folder(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", "")
    assert main(["site", "-o", str(tmp_path / "site")]) == 2
    assert "needs npm" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.slow
def test_without_a_network_the_command_says_so_and_leaves_the_folder(tmp_path, monkeypatch, capsys):
    if not shutil.which("npm"):
        tool_missing("No npm was found.")
    (folder := tmp_path / "site").mkdir()
    (folder / "index.html").write_text(building.MARK)
    for name in ("npm_config_registry", "NPM_CONFIG_REGISTRY"):
        monkeypatch.setenv(name, f"http://127.0.0.1:{free_port()}")
    monkeypatch.setenv("npm_config_cache", str(tmp_path / "cache"))
    assert main(["site", "-o", str(folder)]) == 2
    assert "Cannot download Pyodide from the network" in capsys.readouterr().err
    assert files_in(folder) == {"index.html": building.MARK.encode()}


def test_a_new_site_takes_the_place_of_the_old_one_and_of_nothing_else(tmp_path):
    def site(version):
        return {
            "index.html": building.MARK.encode(),
            ".nojekyll": b"",
            f"degpart-{version * 12}/shell.js": b"",
        }

    theirs = {"CNAME": b"example.org", ".nojekyll": b"", "degpart-notes/a.txt": b"mine"}
    write_folder(tmp_path, theirs, "", "notes")
    building.replace_site(tmp_path, site("a"))
    building.replace_site(tmp_path, site("b"))
    assert files_in(tmp_path) == theirs | site("b")
    (tmp_path / "index.html").write_text("my course")
    with pytest.raises(InvalidInput, match=r"index\.html is there already, and is not the site's"):
        building.replace_site(tmp_path, site("c"))
    assert files_in(tmp_path) == theirs | site("b") | {"index.html": b"my course"}
