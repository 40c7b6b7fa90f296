"""The rows of a PDF or a workbook, as JSON: `python -m radhaz.importer.extract pdf|workbook PATH`.

It runs as a process of its own, with bounds on its memory and time, because a small file can
unpack to any size inside a library, or crash it.
"""

import json
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from radhaz.importer.isolation import Refused
from radhaz.importer.layout import Word, lines_of

MOST_PAGES = 300
MOST_CHARACTERS = 1_500_000
MOST_UNPACKED = 100_000_000

_MOST_MEMORY = 400_000_000
_MOST_SECONDS = 4
_CUT_DOWN = "save the study alone as a file of its own"
_FEW_PAGES = 20
_RADIO = re.compile(r"antenna|reflector|diameter|(?:near|far).?field|\bdB|[GM]Hz|W ?/ ?c?m", re.I)
_WORD = re.compile(r"\S+")

# A page's or a sheet's name, the row's number in a sheet, and the cells.
Row = tuple[str, int, list[str]]


def pdf_rows(path: str) -> Iterator[Row]:
    import pypdfium2

    try:
        document = pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise Refused("this PDF is locked; open it and save a copy with no password") from None
        raise
    if len(document) > MOST_PAGES:
        raise Refused(f"it has {len(document):,} pages, over {MOST_PAGES}; {_CUT_DOWN}")
    for number, page in enumerate(document, 1):
        for line in _page_lines(page.get_textpage(), len(document) > _FEW_PAGES):
            yield f"page {number}", 0, [line]
        page.close()


def _page_lines(page: Any, is_one_of_many: bool) -> Iterator[str]:
    """Placing words is slow, so a long file's pages on other matters give only their start."""
    if is_one_of_many and not _RADIO.search(text := page.get_text_range()):
        yield " ".join(text[:200].split())
    else:
        yield from lines_of(list(_words(page)))


def _words(page: Any) -> Iterator[Word]:
    import pypdfium2.raw as pdfium

    codes = (pdfium.FPDFText_GetUnicode(page.raw, index) for index in range(page.count_chars()))
    # PDFium marks a hyphen at a line's end with code 2.
    text = "".join("-" if code == 2 else chr(min(code, 0xFFFD)) for code in codes)
    turns = pdfium.FPDFText_GetCharAngle
    for word in _WORD.finditer(text):
        ends = (word.start(), word.end() - 1)
        quarter = round(turns(page.raw, ends[0]) / 1.5708) % 4
        (left, bottom, _, top), (_, _, right, _) = (
            _upright(page.get_charbox(index, loose=True), quarter) for index in ends
        )
        # Text that runs another way is kept apart, as if on a page of its own.
        yield Word((top + bottom) / 2 - 1e5 * quarter, left, right, top - bottom, word[0])


def _upright(box: tuple[float, ...], quarter: int) -> tuple[float, ...]:
    for _ in range(quarter):
        left, bottom, right, top = box
        box = (-top, left, -bottom, right)
    return box


def workbook_rows(path: str) -> Iterator[Row]:
    from python_calamine import CalamineWorkbook, PasswordError, SheetVisibleEnum

    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            size = sum(part.file_size for part in archive.infolist())
        if size > MOST_UNPACKED:
            raise Refused(f"this workbook unpacks to {size // 10**6:,} MB, too large; {_CUT_DOWN}")
    try:
        with open(path, "rb") as file:
            workbook = CalamineWorkbook.from_filelike(file)
    except PasswordError:
        raise Refused("this workbook is locked; save a copy with no password") from None
    for sheet in workbook.sheets_metadata:
        if sheet.visible == SheetVisibleEnum.Visible:
            rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            for number, row in enumerate(rows, 1):
                if any(cell != "" for cell in row):
                    yield sheet.name, number, [_cell(each) for each in row]


def _cell(value: object) -> str:
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _bounded(rows: Iterator[Row]) -> Iterator[Row]:
    characters = 0
    for row in rows:
        characters += sum(len(cell) + 1 for cell in row[2])
        if characters > MOST_CHARACTERS:
            raise Refused(f"it has too much text for a hazard study; {_CUT_DOWN}")
        yield row


def _main(kind: str, path: str) -> None:
    if sys.platform != "win32":
        import resource

        for limit, most in (
            (resource.RLIMIT_AS, _MOST_MEMORY),
            (resource.RLIMIT_CPU, _MOST_SECONDS),
            (resource.RLIMIT_CORE, 0),
        ):
            with suppress(ValueError, OSError):  # a lower limit is set, or the system has none
                resource.setrlimit(limit, (most, most))
    answer: dict[str, object]
    try:
        answer = {"rows": list(_bounded((pdf_rows if kind == "pdf" else workbook_rows)(path)))}
    except Refused as refusal:
        answer = {"refusal": str(refusal)}
    except ImportError as error:
        answer = {"refusal": f"the library {error.name} is missing; install radhaz again"}
    except MemoryError:
        sys.exit(1)
    except Exception as error:  # each library has its own ways to fail on a broken file
        if "limit exceeded" in str(error):
            sys.exit(1)
        answer = {
            "refusal": f"this {kind.replace('pdf', 'PDF')} is damaged or cut short; "
            "get the file again, or open it and save a copy"
        }
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    _main(*sys.argv[1:])
