"""The lines of a PDF, read inside the bounded process."""

import re
from collections.abc import Iterator
from typing import Any

from radhaz.importer.isolation import CUT_DOWN, Refused, check_length, renew_time
from radhaz.importer.layout import Word, lines_of

MOST_PAGES = 300

_FEW_PAGES = 20
_RADIO = re.compile(r"antenna|reflector|diameter|(?:near|far).?field|\bdB|[GM]Hz|W ?/ ?c?m", re.I)
_WORD = re.compile(r"\S+")


def extract(path: str) -> list[tuple[str, str]]:
    import pypdfium2

    try:
        document = pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise Refused("this PDF is locked; open it and save a copy with no password") from None
        raise
    if len(document) > MOST_PAGES:
        raise Refused(f"this PDF has {len(document):,} pages, over {MOST_PAGES}; {CUT_DOWN}")
    lines, length = [], 0
    for number, page in enumerate(document, 1):
        for line in _page_lines(page.get_textpage(), len(document) > _FEW_PAGES):
            lines.append((f"page {number}", line))
            length += len(line)
        check_length(length)
        page.close()
        renew_time()
    return lines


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
