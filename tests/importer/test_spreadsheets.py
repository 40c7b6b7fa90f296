import datetime

import pytest

from radhaz import RadhazError
from radhaz.importer.spreadsheets import CellFault, read_spreadsheet
from radhaz.importer.spreadsheets.formats import number_text
from tests.importer.workbooks import (
    SUFFIXES,
    DivisionByZero,
    Formatted,
    Formula,
    Merged,
    Tab,
    write,
)

CELLS = [
    (Formatted(1, "0%"), "100 %"),
    (Formatted(0.07, "0.0%"), "7 %"),
    (Formatted(0.6543, "0%"), "65.43 %"),
    (Formatted(50, '0"%"'), "50 %"),
    (Formatted(1.354, '0.00" m"'), "1.354 m"),
    (Formatted(2.5, "0"), "2.5"),
    (14250.0, "14250"),
    (datetime.date(2026, 3, 1), "2026-03-01"),
    (True, "TRUE"),
    (" 1.200 ", "1.200"),
]


@pytest.fixture(scope="module", params=SUFFIXES)
def sheets(request, tmp_path_factory):
    rows = [
        [cell for cell, _ in CELLS],
        [],
        ["", DivisionByZero(), Formula(), Merged("roof", 2)],
        ["hidden"],
    ]
    first = Tab(rows, "Fleet 1", hidden_rows={4}, hidden_columns={2}, last_cell=" ")
    path = tmp_path_factory.mktemp("cells") / f"book{request.param}"
    return read_spreadsheet(write(path, first, Tab([["old"]], "Old", is_hidden=True)))


@pytest.mark.slow
def test_a_format_gives_its_unit_and_never_rounds(sheets):
    assert [cell.text for cell in sheets[0].rows[0]] == [text for _, text in CELLS]
    assert [cell.is_number for cell in sheets[0].rows[0]] == [True] * 7 + [False] * 3


def test_hidden_rows_columns_and_sheets_are_flagged_and_keep_their_cells(sheets):
    first, second = sheets
    assert (first.is_hidden, first.hidden_rows, first.hidden_columns) == (False, {4}, {2})
    assert (second.name, second.is_hidden, second.rows[0][0].text) == ("Old", True, "old")


def test_an_error_and_a_formula_with_no_value_are_faults_with_an_address(sheets):
    error, formula, _ = sheets[0].rows[1]
    assert (error.fault, error.text, formula.fault) == (
        CellFault.ERROR,
        "#DIV/0!",
        CellFault.UNSAVED,
    )
    assert sheets[0].address(error.row, error.column) == "Fleet 1!B3"
    assert "#DIV/0!" in error.problem and "recalculate" in formula.problem


def test_a_merged_cell_tells_how_many_rows_it_covers(sheets):
    assert [cell.rows_spanned for cell in sheets[0].rows[1]] == [1, 1, 2]


def test_a_stray_space_in_the_last_cell_adds_nothing(sheets):
    assert [row[0].row for row in sheets[0].rows] == [1, 3, 4]


def test_a_formula_that_openpyxl_wrote_has_no_saved_value(tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    book.active.append([2, "=A1*2"])
    book.calculation.fullCalcOnLoad = False
    book.save(tmp_path / "book.xlsx")
    (sheet,) = read_spreadsheet(tmp_path / "book.xlsx")
    assert [cell.fault for cell in sheet.rows[0]] == [None, CellFault.UNSAVED]


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (2.5, 'General" m"', "2.5 m"),
        (2.5, r"0.0\ \f\t", "2.5 ft"),
        (20, "0°", "20 °"),
        (14250, '#,##0.0" MHz"', "14250 MHz"),
        (2500, '0.0," kW"', "2.5 kW"),
        (2500, '[>=1000]0.0," kW";0" W"', "2.5 kW"),
        (250, '[>=1000]0.0," kW";0" W"', "250 W"),
        (-0.6, '0.0" dB";[Red]-0.0" dB"', "-0.6 dB"),
        (-0.6, "0.0_);(0.0)", "-0.6"),
        (-96, '0.0" E";0.0" W"', "96 W"),
        (0, '_(* #,##0_);_(* (#,##0);_(* "-"??_);_(@_)', "0"),
        (25700, '0.00E+00" W/m²"', "25700 W/m²"),
        (8.5, '# ?/16" in"', "8.5 in"),
        (12, '"E"000000', "E000012"),
        (1.2, "[$-409]0.00", "1.2"),
        (1.2, "@", "1.2"),
        (0.1 + 0.2, "General", "0.3"),
    ],
)
def test_a_format_code_gives_the_unit_that_excel_shows(value, code, text):
    assert number_text(value, code) == text


@pytest.mark.parametrize(
    ("text", "encoding", "delimiter", "last_row"),
    [
        ('Site,D\r\n"Été; 1",1.2\r\n', "utf-8-sig", ",", ["Été; 1", "1.2"]),
        ("Trucks, 2026\n\nSite;D;G\nÉté, 1;1,2;43,1\n", "cp1252", ";", ["Été, 1", "1,2", "43,1"]),
        ("Site\tD\rÉté\t1,2\r", "utf-16", "\t", ["Été", "1,2"]),
        ('Site, D, Note\n"A, B", 1.2, x;y\n', "utf-8", ",", ["A, B", "1.2", "x;y"]),
        ("sep=;\na,b,c;d\n", "utf-8", ";", ["a,b,c", "d"]),
    ],
)
def test_a_csv_file_is_read_in_any_dialect(tmp_path, text, encoding, delimiter, last_row):
    (tmp_path / "fleet.csv").write_bytes(text.encode(encoding))
    (sheet,) = read_spreadsheet(tmp_path / "fleet.csv")
    assert (sheet.delimiter, [cell.text for cell in sheet.rows[-1]]) == (delimiter, last_row)


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.xlsx", b"Site,D", "a.xlsx: this is not a .xlsx file inside"),
        ("a.csv", b"a\n" + b"x" * 200_000, "a.csv:2: this is not valid CSV"),
        ("a.csv", "a\né\n".encode() + b"\xff", "a.csv:3: .*UTF-8"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "locked"),
    ],
    ids=["misnamed", "long cell", "mixed encodings", "locked"],
)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(tmp_path, name, data, cause):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(RadhazError, match=cause):
        read_spreadsheet(tmp_path / name)
