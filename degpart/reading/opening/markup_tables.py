"""Turns a table in HTML or XML, as pandas writes it, into CSV."""

import re
from html.parser import HTMLParser

from ..lines import line_at
from ..refusals import ReadError, check_size
from .workbooks import as_csv

# The start of what to_html and to_xml write: <table …>, or <?xml …?><data><row>.
_TABLE_START = re.compile(r"\s*(?:<table[ >]|(?:<\?xml[^>]*>\s*)?<data>\s*<row>)")


class _CellCollector(HTMLParser):
    """Collects the text of each element that stands directly in a <tr> or a <row>."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.headings: list[str] = []
        """The tags in the first <row>, which name the columns of an XML table."""
        self.row_tag = self.cell_tag = ""

    def handle_starttag(self, tag: str, _: object) -> None:
        if tag in ("tr", "row"):
            self.rows.append([])
            self.row_tag = tag
            self.cell_tag = ""
        elif self.row_tag and (not self.cell_tag or tag in ("td", "th")):
            self.rows[-1].append("")
            self.cell_tag = tag
            if self.row_tag == "row" and len(self.rows) == 1:
                self.headings.append(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag == self.row_tag:
            self.row_tag = self.cell_tag = ""
        elif tag == self.cell_tag:
            self.cell_tag = ""

    def handle_data(self, data: str) -> None:
        if self.cell_tag:
            self.rows[-1][-1] += data


def markup_table_as_csv(text: str) -> str:
    """Return the rows of an HTML or XML table as CSV, and any other text as it is."""
    if not _TABLE_START.match(text):
        return text
    check_size(edges=text.count("<tr") + text.count("<row"))
    if not text.rstrip().endswith(("</table>", "</data>")) or text.count("<table") > 1:
        raise ReadError(line_at(text, len(text.rstrip())), "expected one whole table; it may be cut short")
    cells = _CellCollector()
    try:
        cells.feed(text)
    except AssertionError:  # how the parser rejects a damaged <![…]> section
        raise ReadError(cells.getpos()[0], "the table's markup is damaged") from None
    return as_csv(lambda: filter(None, [cells.headings, *cells.rows])).decode()
