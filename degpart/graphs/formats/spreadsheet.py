"""The first sheet of an .xlsx workbook, as CSV text with the same row numbers."""

import csv
import io
import warnings
import zipfile

from ...limits import MAX_FILE_BYTES
from .draft import Broken, check_size


def first_sheet(data: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_FILE_BYTES:
                raise Broken(
                    None, f"the workbook unpacks to more than {MAX_FILE_BYTES // 2**20} MB, the limit"
                )
        with warnings.catch_warnings(action="ignore"):  # they concern styles, which are not read
            return _as_csv(data)
    except Broken:
        raise
    except Exception as error:  # openpyxl passes on whatever zipfile or the XML parser raises
        raise Broken(
            None, "this archive is no .xlsx workbook, or it is damaged or declares XML entities"
        ) from error


def _as_csv(data: bytes) -> str:
    import openpyxl  # slow to load, and seldom needed

    sheet = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets[0]
    sheet.reset_dimensions()  # the declared size may be absurd
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    for number, row in enumerate(sheet.iter_rows(values_only=True)):
        check_size(edges=number)
        cells = [_as_typed(value) for value in row]
        while cells and not cells[-1]:
            cells.pop()
        writer.writerow(cells)
        if text.tell() > MAX_FILE_BYTES:
            raise Broken(number + 1, f"the sheet holds more than {MAX_FILE_BYTES // 2**20} MB, the limit")
    return text.getvalue()


def _as_typed(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).replace("\n", " ")
