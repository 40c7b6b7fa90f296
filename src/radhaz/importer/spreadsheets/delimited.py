"""A CSV file as a sheet, whichever character separates its cells."""

import csv
import io
import re

from radhaz.importer.isolation import Refused
from radhaz.importer.spreadsheets.cells import Cell, Worksheet

# A tie goes to the first. Where the decimal mark is a comma, the delimiter is a semicolon.
_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?(?:\r\n|[\r\n])', re.I)
_QUOTED = re.compile(r'(?<![^\t;,|\r\n]) ?"(?:[^"]|""){0,2000}"')
_COMMA_IN_A_CELL = re.compile(r"(?<=\d),\d|, ")
_SAMPLE = 200_000


def read_delimited(text: str) -> Worksheet:
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _likeliest_delimiter(text[:_SAMPLE])
    sheet = Worksheet("", delimiter=delimiter)
    lines = io.StringIO(text, newline="")
    rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ")
    try:
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                if cell:
                    sheet.add(Cell(number, column, cell))
    except csv.Error as error:
        message = f"this is not valid CSV ({error}); save it as .xlsx instead"
        raise Refused(message, rows.line_num) from None
    return sheet


def _likeliest_delimiter(text: str) -> str:
    """The most frequent one outside quotes. A comma that may be part of a cell counts for less."""
    text = _QUOTED.sub("", text)
    counts: dict[str, float] = {each: text.count(each) for each in _DELIMITERS}
    counts[","] -= 0.7 * len(_COMMA_IN_A_CELL.findall(text))
    return max(counts, key=counts.__getitem__) if any(counts.values()) else ","
