"""The files within a file: compressed, in an archive, or the sheets of a workbook."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import PurePosixPath
from typing import NamedTuple

from ...graphs.limits import MAX_FILE_BYTES
from ..refusals import Broken
from .workbooks import RowSource, as_csv, sheets

MAX_MEMBERS = 12
_DECOMPRESSORS: dict[bytes, Callable[[io.BytesIO], io.BufferedIOBase]] = {
    b"\x1f\x8b": lambda file: gzip.GzipFile(fileobj=file),
    **{b"BZh%d1AY" % level: bz2.BZ2File for level in range(1, 10)},
    b"\xfd7zXZ": lzma.LZMAFile,
}
_DAMAGE_ERRORS = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError)
_IRRELEVANT_FILE = re.compile(
    r"(?i)(^|/)(\.\w|__MACOSX|read.?me|licen[cs]e|copying|citation|changelog)|\.(html?|pdf|png|jpe?g|svg|bib|py|md)$"
)


class Member(NamedTuple):
    name: str
    """Empty for the file itself."""
    load: Callable[[], bytes]
    rows: RowSource | None = None
    """Only a sheet has them."""

    @property
    def is_sheet(self) -> bool:
        return self.rows is not None


def check_bytes(size: int, limit: int = MAX_FILE_BYTES) -> None:
    if size > limit:
        raise Broken(None, f"the file holds more than {limit // 2**20} MB, which is the limit")


def members(data: bytes, limit: int = MAX_FILE_BYTES) -> list[Member]:
    """What may hold a graph, with the likeliest names first."""
    check_bytes(len(data), limit)
    try:
        for mark, opened in _DECOMPRESSORS.items():
            if data.startswith(mark):
                check_bytes(len(data := opened(io.BytesIO(data)).read(limit + 1)), limit)
                break
        if data.startswith(b"PK\x03\x04"):
            found = _zip_members(data)
        elif data[257:262] == b"ustar":
            found = _tar_members(data)
        elif data.startswith(b"\xd0\xcf\x11\xe0"):
            raise Broken(None, "this is an old .xls or a locked workbook; save it as .xlsx or CSV")
        else:
            return [Member("", lambda: data)]
    except Broken:
        raise
    except (*_DAMAGE_ERRORS, zipfile.BadZipFile, tarfile.TarError):
        raise Broken(None, "the archive is damaged, locked or cut short") from None
    if not found:
        raise Broken(None, "this archive holds no file that could be a graph or a table")
    return sorted(found, key=lambda member: -name_score(member.name))[:MAX_MEMBERS]


def name_score(name: str) -> int:
    """1 if the name speaks of edges, −1 if it speaks of something else, and otherwise 0."""
    name = PurePosixPath(name).name.lower()
    if re.search(r"edge|link|adjacen|kanten|^out\.", name):
        return 1
    return -bool(re.search(r"node|vert(ex|ices)|label|knoten|meta|note|info|coord", name))


def _zip_members(data: bytes) -> list[Member]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    files = [file for file in archive.infolist() if not file.is_dir()]
    names = {file.filename for file in files}
    if names & {"[Content_Types].xml", "mimetype"}:
        if sum(file.file_size for file in files) > MAX_FILE_BYTES:
            raise Broken(None, f"the workbook unpacks to more than {MAX_FILE_BYTES // 2**20} MB, the limit")
        return [Member(name, partial(as_csv, rows), rows) for name, rows in sheets(data)]
    files = [file for file in files if not _IRRELEVANT_FILE.search(file.filename)]
    check_bytes(sum(file.file_size for file in files))
    return [Member(file.filename, partial(bytes, archive.read(file))) for file in files[:200]]


def _tar_members(data: bytes) -> list[Member]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        files = [file for file in archive if file.isfile() and not _IRRELEVANT_FILE.search(file.name)]
        check_bytes(sum(file.size for file in files))
        opened = ((file.name, archive.extractfile(file)) for file in files[:200])
        return [Member(name, partial(bytes, content.read())) for name, content in opened if content]
