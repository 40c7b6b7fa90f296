"""A sheet and its cells, the same for every format of file."""

import re
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

from radhaz.errors import quoted
from radhaz.importer.isolation import check_length

# Excel's and LibreOffice's error values. A CSV file, or a pasted value, has them as plain text.
ERROR_VALUE = re.compile(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!)|Err:\d{3}")


class CellFault(StrEnum):
    """The reason why a cell that is not blank has no value."""

    ERROR = "error"
    UNSAVED = "unsaved"


class Cell(NamedTuple):
    """One cell that is not blank. Rows and columns count from 1.

    A number's `text` is unrounded, and has the unit or the percent sign that its format shows.
    """

    row: int
    column: int
    text: str
    is_number: bool = False
    fault: CellFault | None = None
    rows_spanned: int = 1

    @property
    def problem(self) -> str:
        """A faulty cell's cause and remedy, to follow its address in a message."""
        if self.fault == CellFault.UNSAVED:
            return "its formula has no saved value; open the workbook, recalculate it, and save it"
        return f"it shows the error {quoted(self.text)}; correct its formula, or type the value"


@dataclass
class Worksheet:
    """One sheet. `rows` has only the rows and cells that are not blank, hidden ones included."""

    name: str
    is_hidden: bool = False
    rows: list[list[Cell]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    delimiter: str = ""
    length: int = field(default=0, compare=False)

    def address(self, row: int, column: int) -> str:
        return address(self.name, row, column)

    def add(self, cell: Cell) -> None:
        """Appends a cell, unless it is blank. Cells are added row by row, from left to right."""
        text = cell.text.strip()
        if not text and not cell.fault:
            return
        self.length += len(text) + 4  # so that the number of cells is bounded too
        check_length(self.length)
        if not self.rows or self.rows[-1][0].row != cell.row:
            self.rows.append([])
        fault = CellFault.ERROR if ERROR_VALUE.fullmatch(text) else cell.fault
        self.rows[-1].append(cell._replace(text=text, fault=fault))

    def merge_down(self, spans: dict[tuple[int, int], int]) -> None:
        """Marks merged cells, given how many rows the cell at each row and column covers."""
        for row in self.rows if spans else ():
            row[:] = [each._replace(rows_spanned=spans.get(each[:2], 1)) for each in row]

    def as_json(self) -> list[object]:
        filled = {row[0].row for row in self.rows}
        hidden = [sorted(self.hidden_rows & filled), sorted(self.hidden_columns)]
        return [self.name, self.is_hidden, self.rows, *hidden]

    @classmethod
    def from_json(cls, fields: list[Any]) -> "Worksheet":
        name, is_hidden, rows, hidden_rows, hidden_columns = fields
        cells = [
            [Cell._make([*each[:4], each[4] and CellFault(each[4]), each[5]]) for each in row]
            for row in rows
        ]
        return cls(name, is_hidden, cells, set(hidden_rows), set(hidden_columns))


def address(sheet: str, row: int, column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{sheet}{'!' * bool(sheet)}{letters}{row}"
