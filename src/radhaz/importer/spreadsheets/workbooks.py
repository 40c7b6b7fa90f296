"""The sheets of a workbook of any format, read inside the bounded process."""

import zipfile
from importlib import import_module
from pathlib import Path

from radhaz.importer.isolation import ZIP, Refused, check_length

LOCKED = "this workbook is locked; open it and save a copy with no password"


def extract(path: str) -> list[object]:
    data, kind = Path(path).read_bytes(), "xls"
    if data.startswith(ZIP):
        with zipfile.ZipFile(path) as archive:
            kind = "ods" if "META-INF/manifest.xml" in archive.namelist() else "xlsx"
    elif "EncryptedPackage".encode("utf-16-le") in data:
        raise Refused(LOCKED)
    sheets, length = [], 0
    for sheet in import_module(f"{__package__}.{kind}").worksheets(data):
        length += sheet.length
        check_length(length)
        sheets.append(sheet.as_json())
    if not sheets:
        raise Refused("no worksheet was found in this file; save it as an ordinary Excel workbook")
    return sheets
