"""A file as lines of text that know where they stood. Its first bytes tell its kind."""

import re
import zipfile
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path

from radhaz.encoding import characters
from radhaz.importer import isolation
from radhaz.importer.isolation import COMPOUND_FILE, ZIP, Refused
from radhaz.importer.spreadsheets import Cell, CellFault, Worksheet, read_spreadsheet
from radhaz.importer.spreadsheets.cells import ERROR_VALUE, address
from radhaz.words import series

# What stands in a line for a formula with no saved value.
UNSAVED = "#UNSAVED"
FAULTY_CELL = re.compile(f"{ERROR_VALUE.pattern}|{UNSAVED}")
BY_HAND = "type its figures into the descriptor that radhaz new NAME writes"

_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF8")
_SCAN = f"this is a scan, with no text to read; run text recognition (OCR) on it, or {BY_HAND}"
_OTHER_WORD_PROCESSOR = "this kind of word processor file cannot be read; save it as .docx or PDF"
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SURE_DECIMAL = r"\d{0}(?:\d\d?|\d{{4,}})(?![\d.,])|\b0{0}\d"
_MOST_NAMED = 3


@dataclass(frozen=True)
class TextLine:
    """One line of a file, or one row of a sheet, whose cells begin at `starts` in the text."""

    text: str
    place: str
    row: int = 0
    starts: tuple[int, ...] = ()

    def where(self, position: int) -> str:
        if not self.row:
            return self.place
        return f"cell {address(self.place, self.row, max(bisect_right(self.starts, position), 1))}"

    def with_text(self, start: int, end: int, new: str) -> "TextLine":
        """The line with one stretch of it replaced."""
        shift = len(new) - (end - start)
        starts = tuple(each + shift * (each > start) for each in self.starts)
        return replace(self, text=self.text[:start] + new + self.text[end:], starts=starts)


@dataclass(frozen=True)
class FileText:
    """The lines that a file shows, and notes on what was left out of them.

    `with_hidden` has the lines as they would be with nothing hidden, if a workbook hides anything.
    """

    lines: Sequence[TextLine]
    notes: Sequence[str] = ()
    with_hidden: Sequence[TextLine] = ()


def read_text(path: Path) -> FileText:
    with isolation.naming(path):
        data, suffix = isolation.first_bytes(path), path.suffix.lower()
        if b"%PDF-" in data[:1024]:
            lines = _extracted("pdf", path)
            # A scan may bear a stamp or a page number as text.
            if sum(len(line.text) for line in lines) <= 40 * len({line.place for line in lines}):
                raise Refused(_SCAN)
            return FileText(lines)
        if data.startswith(_PICTURES):
            raise Refused(_SCAN)
        if data.startswith(ZIP) and (suffix == ".docx" or _is_docx(path)):
            return FileText(_extracted("docx", path))
        if _is_other_word_processors(data, suffix):
            raise Refused(_OTHER_WORD_PROCESSOR)
        if data.startswith((ZIP, COMPOUND_FILE)) or suffix in (".csv", ".xlsx", ".ods"):
            return _spreadsheet_text(read_spreadsheet(path))
        if suffix in (".pdf", ".docx"):
            raise Refused(f"this is not a {suffix} file inside, or it is damaged; get it again")
        isolation.check_length(len(data))
        return FileText(text_lines(characters(data)))


def text_lines(text: str) -> list[TextLine]:
    lines = enumerate(re.split("\r\n|[\r\n]", text.replace("\f", "")), 1)
    return [TextLine(_gapped(line), f"line {number}") for number, line in lines if line.strip()]


def problem_of(faulty_cell: str) -> str:
    """The cause and the remedy for what `FAULTY_CELL` found."""
    fault = CellFault.UNSAVED if faulty_cell == UNSAVED else CellFault.ERROR
    return Cell(0, 0, faulty_cell, fault=fault).problem


def _is_docx(path: Path) -> bool:
    unreadable = suppress(zipfile.BadZipFile, ValueError, NotImplementedError)
    with unreadable, zipfile.ZipFile(path) as archive:
        return "word/document.xml" in archive.namelist()
    return False


def _is_other_word_processors(data: bytes, suffix: str) -> bool:
    if data.startswith(COMPOUND_FILE):
        word, book, locked = (
            name.encode("utf-16-le") in data
            for name in ("WordDocument", "Workbook", "EncryptedPackage")
        )
        if locked and suffix == ".docx":
            raise Refused("this document is locked; open it and save a copy with no password")
        if word and not book:
            return True
    is_odt = data.startswith(ZIP) and b"opendocument.text" in data[:100]
    return is_odt or data.startswith(b"{\\rtf") or suffix in (".doc", ".odt")


def _extracted(module: str, path: Path) -> list[TextLine]:
    return [TextLine(_gapped(text), place) for place, text in isolation.extracted(module, path)]


def _spreadsheet_text(sheets: list[Worksheet]) -> FileText:
    # A blank cell becomes a tab, so a row is as long as its last cell is far.
    isolation.check_length(sum(row[-1].column for sheet in sheets for row in sheet.rows))
    shown = [line for sheet in sheets if not sheet.is_hidden for line in _rows(sheet, False)]
    hidden = [part for sheet in sheets for part in _hidden_parts(sheet)]
    if not hidden:
        return FileText(shown)
    named = series(hidden[:_MOST_NAMED] + ["others"] * (len(hidden) > _MOST_NAMED))
    note = f"These hidden parts of the workbook were left out: {named}."
    return FileText(shown, [note], [line for sheet in sheets for line in _rows(sheet, True)])


def _hidden_parts(sheet: Worksheet) -> Iterator[str]:
    if sheet.is_hidden:
        yield from [f"the sheet {sheet.name}"] * bool(sheet.rows)
        return
    columns = sheet.hidden_columns & {cell.column for row in sheet.rows for cell in row}
    letters = [address("", 0, column)[:-1] for column in sorted(columns)]
    for noun, names in (("row", list(map(str, sorted(sheet.hidden_rows)))), ("column", letters)):
        if len(names) > _MOST_NAMED:
            yield f"{len(names):,} {noun}s of {sheet.name}"
        elif names:
            yield f"{noun}{'s' * (len(names) > 1)} {series(names)} of {sheet.name}"


def _rows(sheet: Worksheet, with_hidden: bool) -> Iterator[TextLine]:
    has_decimal_commas = _has_decimal_commas(sheet)
    for row in sheet.rows:
        cells = [
            cell
            for cell in row
            if with_hidden
            or not (cell.row in sheet.hidden_rows or cell.column in sheet.hidden_columns)
        ]
        if cells:
            texts = [""] * cells[-1].column
            for cell in cells:
                texts[cell.column - 1] = _cell_text(cell, has_decimal_commas)
            starts = accumulate((len(text) + 1 for text in texts[:-1]), initial=0)
            yield TextLine("\t".join(texts), sheet.name, cells[0].row, tuple(starts))


def _has_decimal_commas(sheet: Worksheet) -> bool:
    """Whether the other numbers of a CSV file show that its 2,465 means 2.465."""
    text = " ".join(cell.text for row in sheet.rows for cell in row if sheet.delimiter == ";")
    commas, points = (len(re.findall(_SURE_DECIMAL.format(mark), text)) for mark in (",", r"\."))
    return commas > points


def _cell_text(cell: Cell, has_decimal_commas: bool) -> str:
    if cell.fault == CellFault.UNSAVED:
        return UNSAVED
    text = cell.text
    if has_decimal_commas and not re.search(r"\d\.\d{3},\d", text):
        text = _DECIMAL_COMMA.sub(".", text)
    return _gapped(re.sub("[\r\n]", " ", text))


def _gapped(text: str) -> str:
    """Spaces or dots that lead across to a column become a tab."""
    return re.sub(r" {3,}|\.{4,}|…+|_{4,}", "\t", re.sub(r"[^\S\t]", " ", text)).strip()
