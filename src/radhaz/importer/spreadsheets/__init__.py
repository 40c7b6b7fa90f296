"""The one reader of .xlsx, .xls, .ods and CSV files: each cell, with the unit of its format."""

from pathlib import Path

from radhaz.encoding import characters
from radhaz.importer import isolation
from radhaz.importer.spreadsheets.cells import Cell, CellFault, Worksheet
from radhaz.importer.spreadsheets.delimited import read_delimited

__all__ = ["Cell", "CellFault", "Worksheet", "read_spreadsheet"]


def read_spreadsheet(path: Path) -> list[Worksheet]:
    """Every sheet of a workbook, hidden or not, or a CSV file as one sheet with no name."""
    with isolation.naming(path):
        data = isolation.first_bytes(path)
        if data.startswith((isolation.ZIP, isolation.COMPOUND_FILE)):
            sheets = isolation.extracted("spreadsheets.workbooks", path)
            return [Worksheet.from_json(each) for each in sheets]
        if path.suffix.lower() in (".xlsx", ".xlsm", ".ods"):
            raise isolation.Refused(
                f"this is not a {path.suffix} file inside, or it is damaged; get the file again"
            )
        isolation.check_length(len(data))
        return [read_delimited(characters(data))]
