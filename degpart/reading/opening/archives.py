"""Lists the *members* of a file: the files in an archive, the sheets of a workbook, or the file itself."""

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

from ...graphs.limits import MAX_FILE_BYTES, THE_LIMIT
from ...memory import budget
from ..refusals import ReadError
from .workbooks import RowSource, as_csv, sheets

MAX_MEMBERS = 12
_MAX_UNPACKED = 200
"""Only this many files of an archive are unpacked, and the likeliest members are chosen among them."""
_ZIP_MAGIC, _TAR_MAGIC, _OLD_OFFICE_MAGIC = b"PK\x03\x04", b"ustar", b"\xd0\xcf\x11\xe0"
_TAR_MAGIC_OFFSET = 257
_BYTES_UNPACKED_AT_ONCE = 2**20
_DECOMPRESSORS: dict[bytes, Callable[[io.BytesIO], io.BufferedIOBase]] = {
    b"\x1f\x8b": lambda file: gzip.GzipFile(fileobj=file),
    **{b"BZh%d1AY" % level: bz2.BZ2File for level in range(1, 10)},
    b"\xfd7zXZ": lzma.LZMAFile,
}
_DAMAGE_ERRORS = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError)
# Files that come with a download and hold no graph: .DS_Store, README.txt, docs/plot.png.
_IRRELEVANT_FILE = re.compile(
    r"(?i)(^|/)(\.\w|__MACOSX|read.?me|licen[cs]e|copying|citation|changelog)|\.(html?|pdf|png|jpe?g|svg|bib|py|md)$"
)


class Member(NamedTuple):
    name: str
    """The name within the archive or workbook. It is empty if the member is the file itself."""
    load: Callable[[], bytes]
    rows: RowSource | None = None
    """A function that yields the rows, if the member is a sheet."""

    @property
    def is_sheet(self) -> bool:
        return self.rows is not None


def check_bytes(size: int, limit: int = MAX_FILE_BYTES) -> None:
    if size > limit:
        raise ReadError(None, f"the file holds more than {limit // 2**20} MB, which is {THE_LIMIT}")
    budget.claim("file", 3 * size)


def members(data: bytes, limit: int = MAX_FILE_BYTES) -> list[Member]:
    """Return the members that may hold a graph or a table, with the likeliest names first."""
    check_bytes(len(data), limit)
    try:
        data = _decompress(data, limit)
        if data.startswith(_ZIP_MAGIC):
            found = _zip_members(data)
        elif data.startswith(_TAR_MAGIC, _TAR_MAGIC_OFFSET):
            found = _tar_members(data)
        elif data.startswith(_OLD_OFFICE_MAGIC):
            raise ReadError(None, "this is an old .xls or a locked workbook; save it as .xlsx or CSV")
        else:
            return [Member("", lambda: data)]
    except ReadError:
        raise
    except (*_DAMAGE_ERRORS, zipfile.BadZipFile, tarfile.TarError):
        raise ReadError(None, "the archive is damaged, locked or cut short") from None
    if not found:
        raise ReadError(None, "this archive holds no file that could be a graph or a table")
    return sorted(found, key=lambda member: -name_score(member.name))[:MAX_MEMBERS]


def _decompress(data: bytes, limit: int) -> bytes:
    for magic, open_stream in _DECOMPRESSORS.items():
        if data.startswith(magic):
            stream, content = open_stream(io.BytesIO(data)), io.BytesIO()
            while content.write(stream.read(_BYTES_UNPACKED_AT_ONCE)):  # a stream does not declare its size
                check_bytes(content.tell(), limit)
            return content.getvalue()
    return data


def name_score(name: str) -> int:
    """Return 1 if a member's name speaks of edges, −1 if it speaks of something else, and otherwise 0."""
    name = PurePosixPath(name).name.lower()
    if re.search(r"edge|link|adjacen|kanten|^out\.", name):
        return 1
    if re.search(r"node|vert(ex|ices)|label|knoten|meta|note|info|coord", name):
        return -1
    return 0


def _sheet_members(data: bytes, files: list[zipfile.ZipInfo]) -> list[Member]:
    if (size := sum(file.file_size for file in files)) > MAX_FILE_BYTES:
        raise ReadError(None, f"the workbook unpacks to more than {MAX_FILE_BYTES // 2**20} MB, {THE_LIMIT}")
    budget.claim("workbook", 6 * size)
    return [Member(name, partial(as_csv, rows), rows) for name, rows in sheets(data)]


def _zip_members(data: bytes) -> list[Member]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    files = [file for file in archive.infolist() if not file.is_dir()]
    is_office_document = any(file.filename in ("[Content_Types].xml", "mimetype") for file in files)
    if is_office_document:
        return _sheet_members(data, files)
    files = [file for file in files if not _IRRELEVANT_FILE.search(file.filename)]
    check_bytes(sum(file.file_size for file in files))
    return [Member(file.filename, partial(bytes, archive.read(file))) for file in files[:_MAX_UNPACKED]]


def _tar_members(data: bytes) -> list[Member]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        files = [file for file in archive if file.isfile() and not _IRRELEVANT_FILE.search(file.name)]
        check_bytes(sum(file.size for file in files))
        opened = ((file.name, archive.extractfile(file)) for file in files[:_MAX_UNPACKED])
        return [Member(name, partial(bytes, content.read())) for name, content in opened if content]
