"""The sheets of an .xls workbook, by xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd  # type: ignore[import-untyped]

from radhaz.importer.isolation import Refused
from radhaz.importer.spreadsheets.cells import Cell, CellFault, Worksheet
from radhaz.importer.spreadsheets.formats import moment_text, number_text
from radhaz.importer.spreadsheets.workbooks import LOCKED

_LAST_DAY = 2_900_000


def worksheets(data: bytes) -> Iterator[Worksheet]:
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise Refused(LOCKED) from None
        raise
    # A program that cannot calculate saves empty text for each formula. Unlike Excel and
    # LibreOffice, it writes no summary of the document.
    is_uncalculated = "SummaryInformation".encode("utf-16-le") not in data
    for source in book.sheets():
        sheet = Worksheet(source.name, source.visibility != 0)
        for row in range(source.nrows):
            for column, stored in enumerate(source.row(row), 1):
                sheet.add(_cell(row + 1, column, stored, book, is_uncalculated))
        sheet.hidden_rows = {row + 1 for row, each in source.rowinfo_map.items() if each.hidden}
        sheet.hidden_columns = {col + 1 for col, each in source.colinfo_map.items() if each.hidden}
        merged = source.merged_cells
        sheet.merge_down({(top + 1, left + 1): end - top for top, end, left, _ in merged})
        yield sheet


def _cell(row: int, column: int, stored: Any, book: Any, is_uncalculated: bool) -> Cell:
    kind, value = stored.ctype, stored.value
    if kind == xlrd.XL_CELL_DATE and 0 <= value < _LAST_DAY:
        return Cell(row, column, moment_text(xlrd.xldate_as_datetime(value, book.datemode)))
    if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        known = book.format_map.get(book.xf_list[stored.xf_index].format_key)
        code = (known and known.format_str) or ""
        return Cell(row, column, number_text(value, code), is_number=True)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return Cell(row, column, "TRUE" if value else "FALSE")
    if kind == xlrd.XL_CELL_ERROR:
        text = xlrd.error_text_from_code.get(value, "#N/A")
        return Cell(row, column, text, fault=CellFault.ERROR)
    is_unsaved = is_uncalculated and kind == xlrd.XL_CELL_TEXT and not value
    return Cell(row, column, value, fault=CellFault.UNSAVED if is_unsaved else None)
