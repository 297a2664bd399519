"""Packs the site's Python as bytecode, which the browser imports in less than half the time of source."""

import importlib.util
import marshal
import re
import warnings
import zipfile
from pathlib import Path

_UNUSED = re.compile(
    r"(^|/)(tests|__pycache__|bin|[^/]*\.dist-info)/|\.(pyi|pxd|h|a)$"
    r"|^numpy/(f2py|testing|fft|polynomial)/|^numpy/_core/_\w+_tests\."
    r"|^(_pyrepl|doctest|imaplib|mailbox|multiprocessing|pdb|pydoc|sqlite3|unittest|wsgiref|xmlrpc)\b"
    r"|^degpart/(cli|site/browser|site/pinned|[\w/]*homework)/|^degpart/_app/\."
    r"|^pyvis/(lib|templates/(?!lib/vis-9\.1\.2/vis-network\.min\.js))"
)
"""Files that the site never loads, and that would add to every student's download."""
_BYTECODE_HEADER = importlib.util.MAGIC_NUMBER + bytes(12)


def pack(packages: Path, archive: Path) -> None:
    """Write the folder's packages into an uncompressed zip file. Equal packages give equal bytes."""
    with zipfile.ZipFile(archive, "w") as zipped, warnings.catch_warnings(action="ignore"):
        for path in sorted(packages.rglob("*")):
            name = path.relative_to(packages).as_posix()
            if _UNUSED.search(name) or path.is_dir():
                continue
            data = path.read_bytes()
            if name.endswith(".py") and not name.startswith("degpart/_app/"):  # pages are run by their paths
                optimize = 0 if name.startswith("degpart/") else 2  # 2 drops docstrings and assertions
                data = _BYTECODE_HEADER + marshal.dumps(compile(data, name, "exec", 0, True, optimize))
                name += "c"
            zipped.writestr(zipfile.ZipInfo(name), data)
