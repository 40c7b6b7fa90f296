import io
import zipfile
from pathlib import Path

import pikepdf
import pytest
from PIL import Image

from tests.importer import shapes

ROWS = shapes.with_formulas(shapes.STUDY)
SHEET = "xl/worksheets/sheet1.xml"


def picture(path):
    Image.new("L", (200, 300), 255).save(path)


def locked(path):
    with pikepdf.open(io.BytesIO(shapes.as_pdf(ROWS))) as pdf:
        pdf.save(path, encryption=pikepdf.Encryption(user="secret", owner="secret"))


def truncated(path):
    data = shapes.save(ROWS, path).read_bytes()
    path.write_bytes(data[: len(data) // 2])


def many_pages(path):
    with pikepdf.new() as pdf:
        for _ in range(301):
            pdf.add_blank_page()
        pdf.save(path)


def too_large(path):
    with path.open("wb") as file:
        file.write(b"%PDF-1.7")
        file.truncate(50_000_001)


def with_sheet(path, pieces):
    """A sound workbook, with other contents for its sheet."""
    with zipfile.ZipFile(shapes.save(ROWS, path)) as sound:
        parts = {name: sound.read(name) for name in sound.namelist() if name != SHEET}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
        with archive.open(SHEET, "w") as sheet:
            for piece in (b"<worksheet><sheetData>", *pieces, b"</sheetData></worksheet>"):
                sheet.write(piece)


def bomb(path):
    with_sheet(path, [b" " * 10**6] * 120)


def far_corners(path):
    """Two cells, and seventeen billion between them."""
    cells = (("1", "A1"), ("1048576", "XFD1048576"))
    row = '<row r="{}"><c r="{}"><v>1</v></c></row>'
    with_sheet(path, [row.format(*cell).encode() for cell in cells])


def word(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("word/document.xml", "<document/>")


def printed(text):
    def write(path):
        import weasyprint

        weasyprint.HTML(string=f"<p>{text}").write_pdf(path)

    return write


def holding(data):
    return lambda path: path.write_bytes(data)


@pytest.mark.parametrize(
    ("name", "write", "cause"),
    [
        ("scan.pdf", picture, "a scan"),
        ("scan.png", picture, "a scan"),
        ("locked.pdf", locked, "locked"),
        ("half.pdf", truncated, "cut short"),
        ("half.xlsx", truncated, "cut short"),
        ("half.xls", truncated, "damaged"),
        ("long.pdf", many_pages, "301 pages"),
        ("large.pdf", too_large, "over 50 MB"),
        ("bomb.xlsx", bomb, "unpacks to 120 MB"),
        ("corners.xlsx", far_corners, "too large"),
        ("study.docx", word, "save it as PDF"),
        ("study.xlsx", word, "save it as PDF"),
        ("scrambled.pdf", printed("!#$% 7)?=! 6*! A6::+9 " * 9), "scrambled"),
        (
            "invoice.pdf",
            printed("The total for a 2.4 m table is 40 dollars. " * 3),
            "no hazard study",
        ),
        ("letter.txt", holding(b"The radiation study is to follow."), "no hazard study"),
        ("empty.txt", holding(b""), "no hazard study"),
        ("page.pdf", holding(b"<html>Not found</html>"), "no .pdf file inside"),
        ("mixed.txt", holding("hazard\né\n".encode() + b"\xff"), "mixed.txt:3"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause_and_nothing_is_written(
    radhaz_command, name, write, cause
):
    write(Path(name))
    for command in (["audit"], ["new", "mine", "--from"]):
        code, out, err = radhaz_command(*command, name)
        assert (code, out) == (2, "") and err.startswith(f"error: {name}") and cause in err
    assert list(Path().iterdir()) == [Path(name)]
