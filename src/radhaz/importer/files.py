"""A file as lines of text that know where they stood. Its first bytes tell its kind."""

import csv
import io
import json
import re
import subprocess
import sys
import zipfile
from bisect import bisect_right
from contextlib import suppress
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from radhaz.encoding import Undecodable, characters
from radhaz.errors import RadhazError
from radhaz.importer import extract
from radhaz.importer.extract import MOST_CHARACTERS
from radhaz.importer.isolation import Refused
from radhaz.station.faults import Unreadable

MOST_BYTES = 50_000_000

_PATIENCE_SECONDS = 30
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF8")
_SCAN = (
    "this is a scan, with no text to read; run text recognition (OCR) on it, "
    "or type its figures into the descriptor of radhaz new NAME"
)
_WORD = "this is a Word or other word processor's file; save it as PDF, and give that"
_TOO_LARGE = "save the study alone as a file of its own"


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
        column, letters = max(bisect_right(self.starts, position), 1), ""
        while column:
            column, letter = divmod(column - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"cell {self.place}{'!' * bool(self.place)}{letters}{self.row}"


def read_lines(path: Path) -> list[TextLine]:
    try:
        return _lines(path)
    except OSError as error:
        raise RadhazError(f"{path}: cannot be read ({error.strerror}); check the path") from None
    except Undecodable as error:
        raise RadhazError(Unreadable(error.line, str(error)).fault.in_file(path)) from None
    except Unreadable as error:
        raise RadhazError(error.fault.in_file(path)) from None
    except Refused as refusal:
        raise RadhazError(f"{path}: {refusal}") from None


def text_lines(text: str) -> list[TextLine]:
    lines = enumerate(re.split("\r\n|[\r\n]", text.replace("\f", "")), 1)
    return [TextLine(_gapped(line), f"line {number}") for number, line in lines if line.strip()]


def _lines(path: Path) -> list[TextLine]:
    if path.stat().st_size > MOST_BYTES:
        raise Refused(f"the file is over {MOST_BYTES // 10**6} MB; {_TOO_LARGE}")
    with path.open("rb") as file:
        data = file.read(MOST_CHARACTERS + 1)
    if b"%PDF-" in data[:1024]:
        lines = _extracted("pdf", path)
        # A scan may bear a stamp or a page number as text.
        if sum(len(line.text) for line in lines) < 40 * len({line.place for line in lines}) + 1:
            raise Refused(_SCAN)
        return lines
    if data.startswith(_PICTURES):
        raise Refused(_SCAN)
    if data.startswith(b"{\\rtf") or _is_word(path, data):
        raise Refused(_WORD)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _extracted("workbook", path)
    if path.suffix.lower() in (".pdf", ".xlsx", ".ods"):
        raise Refused(f"this is no {path.suffix} file inside, or is damaged; get the file again")
    if len(data) > MOST_CHARACTERS:
        raise Refused(f"it has too much text for a hazard study; {_TOO_LARGE}")
    text = characters(data)
    return _csv_lines(text) if path.suffix.lower() == ".csv" else text_lines(text)


def _is_word(path: Path, data: bytes) -> bool:
    if path.suffix.lower() in (".doc", ".docx", ".odt"):
        return True
    if data.startswith(b"PK"):
        unreadable = suppress(zipfile.BadZipFile, ValueError, NotImplementedError)
        with unreadable, zipfile.ZipFile(path) as archive:
            return b"opendocument.text" in data[:100] or "word/document.xml" in archive.namelist()
    streams = [name.encode("utf-16-le") in data for name in ("WordDocument", "Workbook")]
    return data.startswith(b"\xd0\xcf") and streams == [True, False]


def _extracted(kind: str, path: Path) -> list[TextLine]:
    # -P keeps a file in the user's folder from passing for a library.
    command = [sys.executable, "-P", "-m", extract.__name__, kind, str(path.absolute())]
    try:
        done = subprocess.run(command, capture_output=True, check=True, timeout=_PATIENCE_SECONDS)
    except subprocess.SubprocessError:
        raise Refused(
            f"it takes too much memory or time to open, so is damaged or too large; {_TOO_LARGE}"
        ) from None
    answer = json.loads(done.stdout)
    if "refusal" in answer:
        raise Refused(answer["refusal"])
    return [_row(*row) for row in answer["rows"]]


def _csv_lines(text: str) -> list[TextLine]:
    # Where the decimal mark is a comma, cells are parted by semicolons.
    lines = text.splitlines()
    delimiter = max("\t;,", key=lambda mark: sum(mark in line for line in lines))
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    try:
        return [_row("", number, row) for number, row in enumerate(rows, 1) if any(row)]
    except csv.Error as error:
        raise Unreadable(rows.line_num, f"not CSV ({error}); save it again as .xlsx") from None


def _row(place: str, number: int, cells: list[str]) -> TextLine:
    cells = [_gapped(re.sub("[\r\n]", " ", cell)) for cell in cells]
    starts = accumulate((len(cell) + 1 for cell in cells[:-1]), initial=0)
    return TextLine("\t".join(cells), place, number, tuple(starts))


def _gapped(text: str) -> str:
    """Spaces or dots that lead across to a column become a tab."""
    return re.sub(r" {3,}|\.{4,}|…+|_{4,}", "\t", re.sub(r"[^\S\t]", " ", text)).strip()
