import io
import zipfile
from pathlib import Path

import pikepdf
import pytest
from PIL import Image

from tests.importer import shapes

ROWS = shapes.with_formulas(shapes.STUDY)
SHEET = "xl/worksheets/sheet1.xml"
SHEET_START = (
    b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
)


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
            for piece in (SHEET_START, *pieces, b"</sheetData></worksheet>"):
                sheet.write(piece)


def bomb(path):
    with_sheet(path, [b" " * 10**6] * 120)


def far_cells(path):
    """A thousand cells, and sixteen million blank ones between them."""
    row = '<row r="{0}"><c r="XFD{0}"><v>1</v></c></row>'
    with_sheet(path, [row.format(number).encode() for number in range(1, 1001)])


def repeated_cells(path):
    """One cell, to be repeated seventeen billion times."""
    with zipfile.ZipFile(shapes.save([["1.5"]], path)) as sound:
        parts = {name: sound.read(name) for name in sound.namelist()}
    for tag, direction, times in ((b"row", b"rows", 2**20), (b"cell", b"columns", 2**14)):
        start = b"<table:table-" + tag
        repeated = b'%s table:number-%s-repeated="%d"' % (start, direction, times)
        parts["content.xml"] = parts["content.xml"].replace(start, repeated)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)


def word(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("word/document.xml", "<document>")


def printed(text):
    def write(path):
        import weasyprint

        weasyprint.HTML(string=f"<p>{text}").write_pdf(path)

    return write


def holding(data):
    return lambda path: path.write_bytes(data)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "write", "cause"),
    [
        ("scan.pdf", picture, "a scan"),
        ("scan.png", picture, "a scan"),
        pytest.param("locked.pdf", locked, "locked", marks=pytest.mark.slow),
        ("half.pdf", truncated, "cut short"),
        ("half.xlsx", truncated, "cut short"),
        ("half.xls", truncated, "damaged"),
        ("long.pdf", many_pages, "301 pages"),
        ("large.pdf", too_large, "over 50 MB"),
        pytest.param("bomb.xlsx", bomb, "unpacks to 120 MB", marks=pytest.mark.slow),
        ("far.xlsx", far_cells, "over 5,000,000 characters"),
        pytest.param("repeated.ods", repeated_cells, "characters", marks=pytest.mark.slow),
        ("study.docx", word, "damaged"),
        ("study.rtf", holding(b"{\\rtf1 hazard}"), "save it as .docx or PDF"),
        ("scrambled.pdf", printed("!#$% 7)?=! 6*! A6::+9 " * 9), "scrambled"),
        (
            "invoice.pdf",
            printed("The total for a 2.4 m table is 40 dollars. " * 3),
            "not a hazard study",
        ),
        ("letter.txt", holding(b"The radiation study is to follow."), "not a hazard study"),
        ("empty.txt", holding(b""), "not a hazard study"),
        ("page.pdf", holding(b"<html>Not found</html>"), "not a .pdf file inside"),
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
