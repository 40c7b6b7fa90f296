"""This module finds the table in each sheet of a file, and reads its rows."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from radhaz.errors import RadhazError, quoted
from radhaz.fleet.columns import Column, column_of, heading_errors, is_unit
from radhaz.fleet.names import FREQUENCY, NAME
from radhaz.fleet.rows import DECIMAL_COMMA, RowReader, StationRow, cell_label
from radhaz.importer.spreadsheets import Cell, Worksheet, read_spreadsheet
from radhaz.station.cells import Defaults
from radhaz.words import series

MOST_ROWS = 5000

_MOST_TITLE_ROWS = 50
_MOST_COLUMNS = 500
_MOST_LISTED = 30

_Columns = Mapping[int, Column]


@dataclass
class Table:
    """A table holds a file's stations, and what the user should know of the parts left out."""

    rows: list[StationRow] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_table(path: Path, defaults: Defaults | None = None) -> Table:
    """Read a file, and raise any error that bears on all rows. A row raises its own on loading."""
    sheets = [sheet for sheet in read_spreadsheet(path) if sheet.rows]
    chosen = _choose(path, sheets, has_defaults=defaults is not None)
    table = Table()
    for sheet, columns in chosen:
        _read_sheet(path, sheet, columns, defaults, table)
    read = {sheet.name for sheet, _ in chosen}
    for sheet in (each for each in sheets if each.name not in read):
        reason = "it is hidden" if sheet.is_hidden else "it has no table of stations"
        table.notes.append(f"{path}: the sheet {quoted(sheet.name)} is left out, because {reason}.")
    if not table.rows:
        is_hidden = any(sheet.hidden_rows for sheet, _ in chosen)
        advice = "show the hidden rows" if is_hidden else "add a row for each station"
        raise RadhazError(f"{path}: there is no station beneath the headings; {advice}")
    table.rows = _with_twins_refused(table.rows)
    return table


def _choose(
    path: Path, sheets: Sequence[Worksheet], has_defaults: bool
) -> list[tuple[Worksheet, _Columns]]:
    """The visible sheets that list stations. One without an antenna counts only if all lack it."""
    found = [(sheet, _headings(sheet)) for sheet in sheets]
    tables = [
        (sheet, columns)
        for sheet, columns in found
        if len(_keys(columns)) > 1 or (has_defaults and NAME in _keys(columns))
    ]
    visible = [each for each in tables if not each[0].is_hidden]
    if tables and not visible:
        raise RadhazError(
            f"{path}: the only table of stations is in the hidden sheet "
            f"{quoted(tables[0][0].name)}; show that sheet, and save the file"
        )
    if not visible:
        raise RadhazError(
            f"{path}: found no row of headings, such as Site, Diameter (m) and Frequency (GHz).\n"
            "  To start a table of stations: radhaz new NAME.csv\n"
            "  To read one station from an old exhibit: radhaz new NAME --from FILE"
        )
    named = [each for each in visible if NAME in _keys(each[1])] or visible
    return [each for each in named if any(key[0] == "antenna" for key in _keys(each[1]))] or named


def _keys(columns: _Columns) -> set[tuple[str, ...]]:
    return {column.key for column in columns.values() if column.key}


def _headings(sheet: Worksheet) -> _Columns:
    """The columns of the first row that names the most keys. Any rows above it are titles."""
    rows = (
        {cell.column: column_of(cell) for cell in row[:_MOST_COLUMNS]}
        for row in sheet.rows[:_MOST_TITLE_ROWS]
    )
    return max(rows, key=lambda columns: len(_keys(columns)))


def _read_sheet(
    path: Path, sheet: Worksheet, columns: _Columns, defaults: Defaults | None, table: Table
) -> None:
    _check_headings(path, sheet, columns, has_defaults=defaults is not None)
    top = next(iter(columns.values())).heading.row
    body = [row for row in sheet.rows if row[0].row > top]
    # A row of units may stand beneath the headings.
    if body and (with_units := _with_units(body[0], columns)):
        columns, body = with_units, body[1:]
    records = [each for each in _records(body) if _is_a_station(each[1], columns)]
    shown = [each for each in records if each[0] not in sheet.hidden_rows]
    if len(table.rows) + len(shown) > MOST_ROWS:
        raise RadhazError(f"{path}: there are more than {MOST_ROWS:,} stations; split the table")
    has_commas = sheet.delimiter == ";" or any(
        DECIMAL_COMMA.fullmatch(cell.text)
        for _, cells in shown
        for cell in cells
        if cell.column in columns and columns[cell.column].is_measured
    )
    reader = RowReader(path, sheet, columns, has_commas, defaults)
    where = f"{path}, {sheet.name}" if sheet.name else str(path)
    if hidden := len(records) - len(shown):
        count = "1 hidden row is" if hidden == 1 else f"{hidden:,} hidden rows are"
        table.notes.append(f"{where}: {count} left out.")
    if ignored := _ignored(sheet, columns, body):
        table.warnings.append(f"{where}: these columns are ignored: {ignored}.")
    for number, cells in shown:
        row = reader.row(number, cells)
        if _is_a_caption(row, cells, columns):
            table.warnings.append(
                f"{row.label}: {quoted(row.name)} is left out, because it describes no station."
            )
        else:
            table.rows.append(row)


def _check_headings(path: Path, sheet: Worksheet, columns: _Columns, has_defaults: bool) -> None:
    errors = list(heading_errors(list(columns.values()), sheet.hidden_columns))
    first = next(iter(columns.values())).heading
    if not errors and not has_defaults and FREQUENCY not in _keys(columns):
        advice = "add one with the heading Frequency (GHz), or give the band with --defaults"
        errors.append((first, f"no column has the transmit frequency; {advice}"))
    if NAME not in _keys(columns):
        errors.append((first, "no column has the stations' names; give one the heading Site"))
    if errors:
        lines = (f"{cell_label(path, sheet, cell)}: {message}" for cell, message in errors)
        raise RadhazError("\n".join(lines))


def _with_units(row: list[Cell], columns: _Columns) -> _Columns | None:
    """The columns with the units of this row, if it has only units and contradicts no heading."""
    completed = dict(columns)
    for cell in row:
        column, unit = columns.get(cell.column), cell.text.strip("()[] -–—")
        if column and column.key and (unit or cell.fault):
            if not (column.is_measured and is_unit(unit) and column.unit in ("", unit)):
                return None
            completed[cell.column] = replace(column, unit=unit)
    return completed


def _records(body: list[list[Cell]]) -> Iterator[tuple[int, list[Cell]]]:
    """Each row's number and cells, with those that are merged down into it from a row above."""
    merged: list[Cell] = []
    for row in body:
        number = row[0].row
        merged = [cell for cell in merged if cell.row + cell.rows_spanned > number]
        taken = {cell.column for cell in merged}
        own = [cell for cell in row if cell.column not in taken]
        yield number, sorted([*merged, *own], key=lambda cell: cell.column)
        merged += [cell for cell in own if cell.rows_spanned > 1]


def _is_a_station(cells: list[Cell], columns: _Columns) -> bool:
    """A row is none if it fills no key, or if it repeats the headings, as at a page break."""
    read = (cell for cell in cells if cell.column in columns and columns[cell.column].key)
    return any(cell.text != columns[cell.column].heading.text for cell in read)


def _is_a_caption(row: StationRow, cells: list[Cell], columns: _Columns) -> bool:
    """A subheading, a footnote or a total stands in the column of names, but is no station."""
    is_total = row.name.lower().rstrip("s:") in ("total", "subtotal", "grand total", "sum")
    if not row.name or not (is_total or len(cells) == 1 < len(columns)):
        return False
    try:
        row.load()
    except RadhazError:
        return True
    return is_total


def _ignored(sheet: Worksheet, columns: _Columns, body: list[list[Cell]]) -> str:
    filled = {cell.column for row in body for cell in row}
    names = [
        quoted(columns[number].heading.text)
        if number in columns
        else f"column {sheet.address(1, number).rpartition('!')[2][:-1]} (no heading)"
        for number in sorted({*columns, *filled} - sheet.hidden_columns)
        if number not in columns or not columns[number].key
    ]
    if len(names) > _MOST_LISTED:
        names[_MOST_LISTED:] = [f"{len(names) - _MOST_LISTED:,} more"]
    return series(names) if names else ""


def _with_twins_refused(rows: list[StationRow]) -> list[StationRow]:
    """Rows with one name are all refused, since none of them can be told to be the right one."""
    by_name = defaultdict(list)
    for row in rows:
        by_name[" ".join(row.name.casefold().split())].append(row)

    def checked(row: StationRow) -> StationRow:
        twins = by_name[" ".join(row.name.casefold().split())]
        if not row.name or len(twins) == 1:
            return row
        other = twins[twins[0] is row]
        error = (
            f"{row.values[NAME].label}: name: {quoted(row.name)} is also in "
            f"{other.values[NAME].label}; give each row its own name. Antennas that share a site "
            "add to one another's exposure, so describe those together in one YAML descriptor"
        )
        return replace(row, errors=[error, *row.errors])

    return [checked(row) for row in rows]
