"""The sheets of an .xlsx workbook, by openpyxl.

Its public ways to read give either formulas or their values, fill in every blank cell up to the
last one, and lose hidden rows when they stream. So its sheet parser is used directly.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl  # type: ignore[import-untyped]
from openpyxl.cell.read_only import ReadOnlyCell  # type: ignore[import-untyped]
from openpyxl.utils.escape import unescape  # type: ignore[import-untyped]
from openpyxl.worksheet import _reader  # type: ignore[import-untyped]

from radhaz.importer.spreadsheets.cells import Cell, CellFault, Worksheet
from radhaz.importer.spreadsheets.formats import moment_text, number_text

_TRUE = ("1", "true")
_LAST_COLUMN = 16_384


class _SheetParser(_reader.WorkSheetParser):  # type: ignore[misc]
    """openpyxl's parser of saved values, which also tells whether each came from a formula."""

    def parse_cell(self, element: Any) -> dict[str, Any]:
        return {
            **super().parse_cell(element),
            "is_formula": element.find(_reader.FORMULA_TAG) is not None,
        }


def worksheets(data: bytes) -> Iterator[Worksheet]:
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
    # A program that cannot calculate may save 0 for each formula, and ask Excel to recalculate.
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = [archive.read(each) for each in archive.namelist() if each == "xl/workbook.xml"]
    is_uncalculated = bool(re.search(rb'fullCalcOnLoad="(?:1|true)"', b"".join(parts)))
    for source in book.worksheets:
        yield _worksheet(source, is_uncalculated)


def _worksheet(source: Any, is_uncalculated: bool) -> Worksheet:
    book, sheet = source.parent, Worksheet(source.title, source.sheet_state != "visible")
    with source._get_source() as xml:
        parser = _SheetParser(xml, source._shared_strings, True, book.epoch, book._date_formats)
        for _, row in parser.parse():
            for stored in row:
                sheet.add(_cell(stored, source, is_uncalculated))
    for number, row in parser.row_dimensions.items():
        if row.get("hidden") in _TRUE:
            sheet.hidden_rows.add(int(number))
    for columns in parser.column_dimensions.values():
        if columns.get("hidden") in _TRUE:
            last = min(int(columns["max"]), _LAST_COLUMN)
            sheet.hidden_columns.update(range(int(columns["min"]), last + 1))
    merged = parser.merged_cells.mergeCell if parser.merged_cells else ()
    sheet.merge_down({(each.min_row, each.min_col): each.size["rows"] for each in merged})
    return sheet


def _cell(stored: dict[str, Any], source: Any, is_uncalculated: bool) -> Cell:
    row, column, value, kind = (stored[key] for key in ("row", "column", "value", "data_type"))
    is_placeholder = is_uncalculated and not value and kind in ("n", "str")
    if stored["is_formula"] and (is_placeholder or (value is None and kind != "str")):
        return Cell(row, column, "", fault=CellFault.UNSAVED)
    if value is None:
        return Cell(row, column, "")
    if kind == "n":
        code = ReadOnlyCell(source, row, column, value, kind, stored["style_id"]).number_format
        return Cell(row, column, number_text(value, code), is_number=True)
    if kind == "d":
        return Cell(row, column, moment_text(value))
    text = str(value).upper() if kind == "b" else unescape(value)
    return Cell(row, column, text, fault=CellFault.ERROR if kind == "e" else None)
