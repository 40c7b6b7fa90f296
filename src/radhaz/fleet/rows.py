"""This module reads a table's row as a descriptor's values, each labeled with its cell."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from radhaz.errors import RadhazError, quoted
from radhaz.fleet.columns import Column
from radhaz.fleet.names import NAME, Key
from radhaz.importer.spreadsheets import Cell, Worksheet
from radhaz.station.cells import Defaults, LabeledText, load_cells
from radhaz.station.decoding import plain_text
from radhaz.station.model import Station

_NUMBER = r"[0-9.,]*[0-9¼½¾⅛⅜⅝⅞⅓⅔](?:e[+-]?[0-9]+)?"
# Numbers alone, as a value, a fraction, a range, a list, or degrees, minutes and seconds.
_NO_UNIT = re.compile(r"(?:[^a-z'\"’”′″%°]|(?<=[0-9])e|\b(?:to|and|thru|through)\b)*", re.I)
_SEXAGESIMAL = re.compile(r"[^a-z]*|[0-9 .,]+deg[^a-z]*", re.I)
_BEFORE_A_FREQUENCY = re.compile(rf"[+-]?{_NUMBER}(?=,? *(?:@|at\b|\())", re.I)
_THREE_DECIMALS = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,])")
DECIMAL_COMMA = re.compile(r"[+-]?(?:0,[0-9]+|[0-9]+,(?:[0-9]{1,2}|[0-9]{4,}))(?![0-9,.])[^0-9]*")


@dataclass(frozen=True)
class StationRow:
    """A row describes one station. `errors` are those that its cells show before it is loaded."""

    name: str
    label: str
    values: dict[Key, LabeledText]
    defaults: Defaults | None
    errors: list[str] = field(default_factory=list)

    def load(self) -> Station:
        if self.errors:
            raise RadhazError("\n".join(self.errors))
        tree: dict[str, Any] = {}
        for (*blocks, key), value in self.values.items():
            inner = tree
            for block in blocks:
                inner = inner.setdefault(block, {})
            inner[key] = value
        return load_cells(tree, self.label, self.defaults)


@dataclass(frozen=True)
class RowReader:
    """A reader reads one sheet's rows. `columns` has every column with a heading, by its number."""

    path: Path
    sheet: Worksheet
    columns: Mapping[int, Column]
    has_decimal_commas: bool
    defaults: Defaults | None

    def row(self, number: int, cells: list[Cell]) -> StationRow:
        values, errors = {}, []
        for cell in cells:
            column, label = self.columns.get(cell.column), cell_label(self.path, self.sheet, cell)
            if problem := self._problem(cell, column):
                errors.append(f"{label}: {problem}")
            elif column and column.key:
                values[column.key] = LabeledText(_with_unit(cell.text, column), label)
        name = plain_text(values[NAME].text) if NAME in values else ""
        (name_column,) = (each for each in self.columns if self.columns[each].key == NAME)
        if all(cell.column != name_column for cell in cells):
            label = cell_label(self.path, self.sheet, Cell(number, name_column, ""))
            errors.insert(0, f"{label}: name: missing; give each row the name of its station")
        place = ", ".join(filter(None, [str(self.path), self.sheet.name, f"row {number}"]))
        return StationRow(name, place, values, self.defaults, errors)

    def _problem(self, cell: Cell, column: Column | None) -> str:
        if self.sheet.delimiter and cell.column > max(self.columns):
            return (
                f"found {quoted(cell.text)} beyond the last heading, so this row's cells may have "
                f"shifted. Put quotation marks around any text that contains "
                f"{quoted(self.sheet.delimiter)}, or give the column a heading"
            )
        if not column or not column.key:
            return ""
        if cell.fault:
            return f"{column.key[-1]}: {cell.problem}"
        is_doubtful = self.has_decimal_commas and column.is_measured and not cell.is_number
        if is_doubtful and (found := _THREE_DECIMALS.search(cell.text)):
            whole, mark, decimals = found.groups()
            return (
                f"{column.key[-1]}: {quoted(found[0])} is ambiguous in a file with semicolons or "
                f"decimal commas. Write {whole}{decimals} if the mark separates thousands, or "
                f"{whole}{mark}{decimals}0 if it is a decimal mark; or save the table as .xlsx"
            )
        return ""


def cell_label(path: Path, sheet: Worksheet, cell: Cell) -> str:
    return f"{path}, cell {sheet.address(cell.row, cell.column)}"


def _with_unit(text: str, column: Column) -> str:
    """The cell's text with its heading's unit, unless it has a unit of its own."""
    if not (column.key and column.is_measured and column.unit and re.search("[0-9¼-¾⅐-⅞]", text)):
        return text
    if column.key[-1] in ("latitude", "longitude", "satellites"):
        # Degrees go without saying, but a hemisphere does not.
        side = re.fullmatch(r"(?i)(?:°|deg(?:rees)?\.?)? ?([nsew].*)", column.unit)
        if side and _SEXAGESIMAL.fullmatch(text.replace(" to ", "-")):
            return f"{text} {side[1]}"
        return (
            text
            if side or column.unit.lower().startswith(("deg", "°"))
            else f"{text} {column.unit}"
        )
    if gain := _BEFORE_A_FREQUENCY.match(text):
        return f"{gain[0]} {column.unit}{text[gain.end() :]}"
    return f"{text} {column.unit}" if _NO_UNIT.fullmatch(text) else text
