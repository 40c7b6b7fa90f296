"""The sheets of an .ods workbook, from its XML.

No maintained library gives an .ods cell's number format without loading every repeated cell.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from radhaz.importer.isolation import Refused
from radhaz.importer.spreadsheets.cells import Cell, CellFault, Worksheet
from radhaz.importer.spreadsheets.formats import number_text
from radhaz.importer.spreadsheets.workbooks import LOCKED

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_DEFAULT_STYLE = f"{_TABLE}default-cell-style-name"
_GAPS = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_LAST_COLUMN = 16_384
_MOST_PARENTS = 10


def worksheets(data: bytes) -> Iterator[Worksheet]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise Refused(LOCKED)
        reader = _OdsReader()
        for part in ("styles.xml", "content.xml"):
            if part in archive.namelist():
                with archive.open(part) as xml:
                    yield from reader.read(element for _, element in iterparse(xml))


class _OdsReader:
    """A reader of elements as they end, which keeps the styles and the sheet that is under way."""

    def __init__(self) -> None:
        self.styles: dict[str, Element] = {}
        self.codes: dict[str, str] = {}
        self._start_sheet()

    def _start_sheet(self) -> None:
        self.sheet, self.row = Worksheet(""), 1
        self.column_styles: list[str] = []

    def read(self, elements: Iterator[Element]) -> Iterator[Worksheet]:
        for element in elements:
            if element.tag == f"{_TABLE}table-row":
                self._add_rows(element)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                self._add_columns(element)
            elif element.tag == f"{_TABLE}table":
                style = self.styles.get(element.get(f"{_TABLE}style-name", ""), ())
                self.sheet.name = element.get(f"{_TABLE}name", "")
                self.sheet.is_hidden = any(
                    each.get(f"{_TABLE}display") == "false" for each in style
                )
                yield self.sheet
                self._start_sheet()
            elif element.tag.endswith("style") and (name := element.get(f"{_STYLE}name")):
                self.styles[name] = element

    def _add_columns(self, element: Element) -> None:
        before = len(self.column_styles)
        count = min(_repeats(element, "columns"), _LAST_COLUMN - before)
        self.column_styles += [element.get(_DEFAULT_STYLE, "")] * count
        if _is_hidden(element):
            self.sheet.hidden_columns.update(range(before + 1, before + count + 1))

    def _add_rows(self, element: Element) -> None:
        cells, column = [], 1
        for child in (each for each in element if each.tag in _CELLS):
            count = _repeats(child, "columns")
            # A cell under a merged one is not shown.
            if child.tag == _CELLS[0] and _is_filled(child):
                columns = range(column, min(column + count, _LAST_COLUMN + 1))
                cells += [self._cell(child, each, element) for each in columns]
            column += count
        cells = [each for each in cells if each.text.strip() or each.fault]
        count = _repeats(element, "rows")
        for row in range(self.row, self.row + count) if cells else ():
            if _is_hidden(element):
                self.sheet.hidden_rows.add(row)
            for cell in cells:
                self.sheet.add(cell._replace(row=row))
        self.row += count

    def _cell(self, element: Element, column: int, row: Element) -> Cell:
        kind, value = element.get(f"{_OFFICE}value-type"), element.get(f"{_OFFICE}value")
        text = "\n".join(map(_text, element.findall(f"{_TEXT}p")))
        is_formula = f"{_TABLE}formula" in element.attrib
        cell = Cell(
            0, column, text, rows_spanned=int(element.get(f"{_TABLE}number-rows-spanned", 1))
        )
        if element.get(f"{_CALC}value-type") == "error" or (is_formula and text[:1] == "#"):
            return cell._replace(fault=CellFault.ERROR)
        if kind in ("float", "percentage", "currency") and value and text not in ("TRUE", "FALSE"):
            style = element.get(f"{_TABLE}style-name") or row.get(_DEFAULT_STYLE)
            code = self._code(style or "".join(self.column_styles[column - 1 : column]))
            code = code or "0%" * (kind == "percentage")
            return cell._replace(text=number_text(float(value), code), is_number=True)
        if kind == "date":
            day = element.get(f"{_OFFICE}date-value", text).removesuffix("T00:00:00")
            return cell._replace(text=day.replace("T", " "))
        if kind == "boolean":
            return cell._replace(text=element.get(f"{_OFFICE}boolean-value", text).upper())
        # A formula whose result is empty text is saved with an empty paragraph.
        if is_formula and not text and kind != "string" and (kind or not len(element)):
            return cell._replace(fault=CellFault.UNSAVED)
        return cell._replace(text=text or element.get(f"{_OFFICE}string-value", ""))

    def _code(self, cell_style: str) -> str:
        """A cell style's number format, or its nearest parent's, as Excel would write it."""
        if cell_style not in self.codes:
            self.codes[cell_style], style = "", self.styles.get(cell_style)
            for _ in range(_MOST_PARENTS):
                if style is None:
                    break
                if name := style.get(f"{_STYLE}data-style-name"):
                    self.codes[cell_style] = self._sections(name)
                    break
                style = self.styles.get(style.get(f"{_STYLE}parent-style-name", ""))
        return self.codes[cell_style]

    def _sections(self, name: str) -> str:
        style, sections = self.styles.get(name, Element("")), []
        for rule in style.findall(f"{_STYLE}map"):
            condition = rule.get(f"{_STYLE}condition", "").removeprefix("value()")
            other = self.styles.get(rule.get(f"{_STYLE}apply-style-name", ""), Element(""))
            # A choice by sign is what the order of Excel's sections means.
            is_by_sign = re.fullmatch(r"[<>]?=?0", condition)
            sections.append(f"[{condition}]" * (not is_by_sign) + _section(other))
        return ";".join([*sections, _section(style)])


def _section(style: Element) -> str:
    code = ""
    for part in style:
        if part.tag == f"{_NUMBER}text":
            literal = "".join(f"\\{each}" for each in "".join(part.itertext()))
            is_percentage = style.tag == f"{_NUMBER}percentage-style"
            code += literal.replace("\\%", "%") if is_percentage else literal
        elif part.tag.endswith(("number", "fraction")):
            digits = max(int(part.get(f"{_NUMBER}min-integer-digits", 1)), 1)
            thousands = part.get(f"{_NUMBER}display-factor", "").count("000")
            code += "0" * min(digits, 20) + "," * thousands
    return code


def _is_filled(cell: Element) -> bool:
    return (
        len(cell) > 0 or f"{_OFFICE}value-type" in cell.attrib or f"{_TABLE}formula" in cell.attrib
    )


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _repeats(element: Element, direction: str) -> int:
    return int(element.get(f"{_TABLE}number-{direction}-repeated", 1))


def _text(element: Element) -> str:
    parts = (_GAPS.get(each.tag) or _text(each) for each in element)
    tails = (each.tail or "" for each in element)
    return (element.text or "") + "".join(a + b for a, b in zip(parts, tails, strict=True))
