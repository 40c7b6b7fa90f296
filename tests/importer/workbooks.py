"""Writes workbooks with real number formats, hidden parts, errors and formulas.

A cell is text, a number, a date, a truth value, or one of the records below.
"""

import datetime
import re
from dataclasses import dataclass, field

SUFFIXES = (".xlsx", ".xls", ".ods")


@dataclass(frozen=True)
class Formatted:
    """A number under a format code as Excel writes it."""

    value: float
    code: str


@dataclass(frozen=True)
class Formula:
    """A formula as a program writes it that cannot calculate: with no saved value."""

    text: str = "1+1"


@dataclass(frozen=True)
class DivisionByZero:
    """A cell whose saved value is #DIV/0!."""


@dataclass(frozen=True)
class Merged:
    """Text in a cell that is merged down several rows."""

    text: str
    rows: int


@dataclass
class Tab:
    """One sheet. Rows and columns count from 1. `last_cell` goes in the sheet's far corner."""

    rows: list
    name: str = "Study"
    is_hidden: bool = False
    hidden_rows: set = field(default_factory=set)
    hidden_columns: set = field(default_factory=set)
    last_cell: str = ""

    def cells(self):
        for row, cells in enumerate(self.rows):
            yield from ((row, column, cell) for column, cell in enumerate(cells) if cell != "")


def write(path, *tabs):
    {".xlsx": _xlsx, ".xls": _xls, ".ods": _ods}[path.suffix](path, tabs)
    return path


def _xlsx(path, tabs):
    import xlsxwriter

    options = {"strings_to_formulas": False, "default_date_format": "d mmm yyyy"}
    with xlsxwriter.Workbook(path, options) as book:
        for tab in tabs:
            sheet = book.add_worksheet(tab.name)
            for row, column, cell in tab.cells():
                match cell:
                    case Formatted(value, code):
                        sheet.write(row, column, value, book.add_format({"num_format": code}))
                    case Formula(text):
                        sheet.write_formula(row, column, text)
                    case DivisionByZero():
                        sheet.write_formula(row, column, "1/0", value="#DIV/0!")
                    case Merged(text, rows):
                        sheet.merge_range(row, column, row + rows - 1, column, text)
                    case _:
                        sheet.write(row, column, cell)
            for row in tab.hidden_rows:
                sheet.set_row(row - 1, options={"hidden": True})
            for column in tab.hidden_columns:
                sheet.set_column(column - 1, column - 1, options={"hidden": True})
            if tab.last_cell:
                sheet.write("XFD1048576", tab.last_cell)
            sheet.hide() if tab.is_hidden else sheet.activate()


def _xls(path, tabs):
    import xlwt

    book = xlwt.Workbook()
    for tab in tabs:
        sheet = book.add_sheet(tab.name)
        for row, column, cell in tab.cells():
            match cell:
                case Formatted(value, code):
                    sheet.write(row, column, value, xlwt.easyxf(num_format_str=code))
                case Formula(text):
                    sheet.write(row, column, xlwt.Formula(text))
                case DivisionByZero():
                    sheet.row(row).set_cell_error(column, "#DIV/0!")
                case Merged(text, rows):
                    sheet.write_merge(row, row + rows - 1, column, column, text)
                case datetime.date():
                    sheet.write(row, column, cell, xlwt.easyxf(num_format_str="d mmm yyyy"))
                case _:
                    sheet.write(row, column, cell)
        for row in tab.hidden_rows:
            sheet.row(row - 1).hidden = True
        for column in tab.hidden_columns:
            sheet.col(column - 1).hidden = True
        if tab.last_cell:
            sheet.write(65535, 255, tab.last_cell)
        sheet.visibility = int(tab.is_hidden)
    book.save(path)


def _ods(path, tabs):
    from odf import opendocument, style, table

    book = opendocument.OpenDocumentSpreadsheet()
    book.automaticstyles.addElement(hidden := style.Style(name="hidden", family="table"))
    hidden.addElement(style.TableProperties(display="false"))
    for tab in tabs:
        sheet = table.Table(name=tab.name, **({"stylename": hidden} if tab.is_hidden else {}))
        for column in range(1, max(map(len, tab.rows)) + 1):
            sheet.addElement(table.TableColumn(visibility=_shown(column, tab.hidden_columns)))
        for number, row in enumerate(tab.rows, 1):
            sheet.addElement(line := table.TableRow(visibility=_shown(number, tab.hidden_rows)))
            for cell in row:
                line.addElement(_ods_cell(cell, book))
        if tab.last_cell:
            sheet.addElement(gap := table.TableRow(numberrowsrepeated=1048575 - len(tab.rows)))
            sheet.addElement(line := table.TableRow())
            gap.addElement(table.TableCell(numbercolumnsrepeated=16384))
            line.addElement(table.TableCell(numbercolumnsrepeated=16383))
            line.addElement(_ods_cell(tab.last_cell, book))
        book.spreadsheet.addElement(sheet)
    book.save(path)


def _shown(number, hidden):
    return "collapse" if number in hidden else "visible"


def _ods_cell(cell, book):
    from odf import table, text

    shown = str(cell)
    match cell:
        case Formatted(value, code):
            kind = "percentage" if code.endswith("%") else "float"
            shown = f"{value:.0f}"
            kept = {"valuetype": kind, "value": value, "stylename": _ods_style(code, book)}
        case Formula(formula):
            return table.TableCell(formula=f"of:={formula}")
        case DivisionByZero():
            shown, kept = "#DIV/0!", {"formula": "of:=1/0", "valuetype": "float", "value": 0}
        case Merged(shown, rows):
            kept = {"valuetype": "string", "numberrowsspanned": rows}
        case datetime.date():
            kept = {"valuetype": "date", "datevalue": shown}
        case bool():
            kept = {"valuetype": "boolean", "booleanvalue": shown.lower()}
        case str():
            kept = {"valuetype": "string"}
        case _:
            kept = {"valuetype": "float", "value": cell}
    box = table.TableCell(**kept)
    box.addElement(text.P(text=shown))
    return box


def _ods_style(code, book):
    """Only for a code of digits, followed by a percent sign or by text in quotes."""
    from odf import number, style

    decimals, percent, unit = re.fullmatch(r'0\.?(0*)(?:(%)|"(.*)")?', code).groups()
    name = f"n{len(book.automaticstyles.childNodes)}"
    data = (number.PercentageStyle if percent else number.NumberStyle)(name=name)
    data.addElement(number.Number(decimalplaces=len(decimals), minintegerdigits=1))
    data.addElement(number.Text(text=percent or unit or ""))
    book.automaticstyles.addElement(data)
    cell_style = style.Style(name=f"c{name}", family="table-cell", datastylename=name)
    book.automaticstyles.addElement(cell_style)
    return cell_style
