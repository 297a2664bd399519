"""Reads the sheets of an .xlsx workbook, row by row or as CSV with the same row numbers."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, TypeAlias

from ...graphs.limits import MAX_FILE_BYTES, MAX_VERTICES
from ..refusals import ReadError, check_size

RowSource: TypeAlias = Callable[[], Iterator[list[str]]]
_VALUE = re.compile(rb"<(?:v|t)>([^<]*+)")  # a cell's value in a sheet's XML: <v>12</v> or <t>Ada</t>
_LATER_COLUMN = re.compile(rb'<c r="(?![AB]\d)')  # a cell outside columns A and B: <c r="C7">
_MIN_BYTES_PER_VALUE = len("<v>1</v>")
_IGNORE_OPENPYXL = ("ignore", None, UserWarning, re.compile(r"openpyxl\b"), 0)
"""A filter for openpyxl's warnings. They concern styles, which are not read."""


@contextmanager
def _guard_openpyxl() -> Iterator[None]:
    """Silence openpyxl's warnings, and turn any of its errors into a refusal."""
    filters: Any = warnings.filters  # catch_warnings would also undo what other threads set meanwhile
    filters.insert(0, _IGNORE_OPENPYXL)
    try:
        yield
    except ReadError:
        raise
    except Exception as error:  # openpyxl passes on whatever zipfile or the XML parser raises
        raise ReadError(
            None, "this document is no .xlsx workbook, or it is damaged or declares XML entities"
        ) from error
    finally:
        with suppress(ValueError):  # another thread has reset them
            filters.remove(_IGNORE_OPENPYXL)


def sheets(data: bytes) -> list[tuple[str, RowSource]]:
    """Return the title of each sheet, with a function that yields its rows."""
    with _guard_openpyxl():
        _check_vertex_count(data)
        import openpyxl  # slow to load, and seldom needed

        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        return [(sheet.title, partial(_sheet_rows, sheet)) for sheet in book.worksheets]


def _check_vertex_count(data: bytes) -> None:
    """Refuse a sheet of two columns with too many different values. openpyxl would take half a minute."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    for file in archive.infolist():
        if "worksheets/" in file.filename and file.file_size > _MIN_BYTES_PER_VALUE * MAX_VERTICES:
            xml = archive.read(file)
            if not _LATER_COLUMN.search(xml):
                check_size(vertices=len(set(_VALUE.findall(xml))) - 2)  # Two values may be headings.


def _sheet_rows(sheet: Any) -> Iterator[list[str]]:
    with _guard_openpyxl():
        sheet.reset_dimensions()  # the declared size may be absurd
        for number, row in enumerate(sheet.iter_rows(values_only=True)):
            check_size(edges=number)
            cells = [_cell_text(value) for value in row]
            while cells and not cells[-1]:
                cells.pop()
            yield cells


def _cell_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value)


def as_csv(rows: RowSource) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    for number, cells in enumerate(rows(), 1):
        writer.writerow([cell.replace("\n", " ") for cell in cells])
        if text.tell() > MAX_FILE_BYTES:
            raise ReadError(number, f"the sheet holds more than {MAX_FILE_BYTES // 2**20} MB, the limit")
    return text.getvalue().encode()
