"""A table's headings, cells and rows. A row must give the station that the same YAML gives."""

import pytest

from radhaz import RadhazError
from radhaz.fleet.table import read_table
from radhaz.station.cells import load_defaults
from tests.importer.workbooks import SUFFIXES, DivisionByZero, Formatted, Merged, Tab, write
from tests.support import load, save

HEADINGS = ["Site", "Diameter (m)", "Frequency (GHz)", "Gain (dBi)", "HPA power (W)"]
VAN, ROOF = ["Van", 1.2, 14.25, 43.2, 80], ["Roof", 2.4, "14.0-14.5", 49, 1500]


def csv(*rows, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(*contents, suffix=".csv", defaults=None):
        path = tmp_path.joinpath("t" + suffix).relative_to(tmp_path)
        if isinstance(contents[0], Tab):
            write(path, *contents)
        else:
            save(csv(*contents) if isinstance(contents[0], list) else contents[0], path)
        return read_table(path, defaults and load_defaults(save(defaults, tmp_path / "d.yaml")))

    return read


def described(name, diameter, frequency, gain, power, antenna=None, band=None, **top):
    transmit = {"frequency": f"{frequency} GHz", "gain": f"{gain} dBi"}
    transmit |= {"amplifier_power": f"{power} W"} | (band or {})
    own = {"diameter": f"{diameter} m", "transmit": transmit} | (antenna or {})
    return load({"name": name, "antenna": own, **top})


def stations(table):
    return [row.load() for row in table.rows]


def error_of(row):
    with pytest.raises(RadhazError) as caught:
        row.load()
    return str(caught.value)


CLEAN = csv(HEADINGS, VAN, ROOF)
EUROPEAN = csv(HEADINGS, VAN, ROOF, delimiter=";").replace(".", ",")
BARE = ["Site", "Diameter", "Frequency", "Gain", "HPA power"]


@pytest.mark.parametrize(
    "contents",
    [
        CLEAN,
        "Our fleet\nDate,2026-01-05\n\n" + CLEAN.replace("\nRoof", "\n,,,,\n\nRoof"),
        EUROPEAN,
        EUROPEAN.replace("Site", "Site\xa0").replace("\n", "\r\n").encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("1500", '"1,500"'),
        CLEAN.replace("(", "（").replace(")", "）"),
        csv(HEADINGS, VAN, HEADINGS, ROOF),
        csv(BARE, ["-", "m", "[GHz]", "", "(W)"], VAN, ROOF),
        csv(
            ["NAME", "antenna.diameter [m]", "tx_frequency_ghz", "Gain, dBi", "BUC Power in W"],
            delimiter="\t",
        )
        + csv(VAN, ROOF, delimiter="\t"),
        csv(
            HEADINGS,
            ["Van", "120 cm", "14250 MHz", "43.2", "0.08 kW"],
            ["Roof", "2.4m", "14.0 to 14.5", "49 dBi", "1.5E+03"],
        ),
    ],
)
def test_a_file_as_people_save_it_gives_the_stations_of_the_same_yaml(table, contents):
    found = table(contents)
    assert stations(found) == [described(*VAN), described(*ROOF)]
    assert found.warnings == found.notes == []


def written_with(table, heading, cell):
    return table([*HEADINGS, heading], [*VAN, cell]).rows[0].load()


@pytest.mark.parametrize(
    ("heading", "cell", "changes"),
    [
        ("Qty", 3, {"antenna": {"count": 3}}),
        ("Quantity", 3, {"antenna": {"count": 3}}),
        ("CALL-SIGN", "007", {"call_sign": "007"}),
        ("callSign", "E1", {"call_sign": "E1"}),
        ("Location (city)", "Reno", {"location": "Reno"}),
        ("Antenna name", "Dish", {"antenna": {"name": "Dish"}}),
        ("Band", "Ku", {"band": {"name": "Ku"}}),
        ("Efficiency (%)", 65, {"band": {"efficiency": 0.65}}),
        ("Efficiency %", 65, {"band": {"efficiency": 0.65}}),
        ("Efficiency (%)", "65%", {"band": {"efficiency": 0.65}}),
        ("Feed diameter (in)", "2 1/2", {"antenna": {"feed_diameter": "6.35 cm"}}),
        ("Feed diameter (m)", "0' 2\"", {"antenna": {"feed_diameter": "5.08 cm"}}),
        ("Feed diameter (cm)", "none", {}),
        ("Warning signs (Y/N)", "Y", {"controls": {"warning_signs": True}}),
    ],
)
def test_a_heading_names_its_key_and_gives_its_unit(table, heading, cell, changes):
    assert written_with(table, heading, cell) == described(*VAN, **changes)


def test_a_headings_unit_reaches_a_gain_with_its_frequency_and_a_coordinate(table):
    headings = [*HEADINGS[:3], "Gain (dBd)", HEADINGS[4], "Lat (deg)", "Longitude (°W)"]
    (station,) = stations(table(headings, ["Van", 1.2, 14.25, "41.05 @ 14.25 GHz", 80, -41, 96.5]))
    assert station == described(*VAN, site={"latitude": "41 S", "longitude": "96.5 W"})


def test_height_is_the_mounts_and_the_aperture_has_its_own_heading(table):
    mount = {"type": "vehicle", "height": "10 ft", "min_elevation": 20}
    headings, cells = ["Mount", "Height (ft)", "Min. elevation"], ["Truck", 10, 20]
    found = table(HEADINGS + headings, VAN + cells)
    assert stations(found) == [described(*VAN, antenna={"mount": mount})]
    panel = ["Site", "Width (m)", "Antenna height (m)", *HEADINGS[2:], "Mount height (ft)"]
    found = table([*panel, "Min elevation"], ["Van", 1.4, 1, *VAN[2:], 10, 20])
    (antenna,) = stations(found)[0].antennas
    assert (antenna.height.magnitude, antenna.mount.height.magnitude) == (1, pytest.approx(3.048))


@pytest.mark.parametrize(
    ("headings", "message"),
    [
        (["Width (m)", "Height (m)"], "G1: .* ambiguous .* Mount height .* Antenna height"),
        (["Line los (dB)"], 'F1: .* misspelling of "line loss"'),
        (["Lineloss (dB)", "Dutycicle"], 'G1: .* misspelling of "duty cycle"'),
        (["Qyt"], 'F1: .* misspelling of "qty"'),
        (["BUC power (W)"], 'F1: .* same value as the column "HPA power'),
        (["Height", "Mount height"], 'G1: .* same value as the column "Height"'),
        (["Other sources (pc)"], 'F1: .* "pc" where a unit belongs'),
        (["#REF!"], "F1: .* has no heading"),
    ],
)
def test_a_doubtful_heading_stops_the_table_and_names_its_cell(table, headings, message):
    with pytest.raises(RadhazError, match=f"^t.csv, cell {message}"):
        table(HEADINGS + headings, VAN)


def test_a_bare_power_is_not_guessed(table):
    with pytest.raises(RadhazError, match=r"cell E1: .* Amplifier power .* Flange power"):
        table([*HEADINGS[:4], "Tx power (W)"], VAN)


def test_other_columns_are_named_in_one_warning(table):
    others = ["Asset tag", "County", "Weight (kg)", "Rx gain", "Gain (Rx)", "AC power", "Satellite"]
    found = table(HEADINGS + others, VAN + [9] * len(others))
    (warning,) = found.warnings
    assert stations(found) == [described(*VAN)] and all(f'"{each}"' in warning for each in others)


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (CLEAN.replace("43.2", "high"), 't.csv, cell D2: gain: found "high"'),
        (CLEAN.replace("43.2", "#N/A"), 't.csv, cell D2: gain: it shows the error "#N/A"'),
        (CLEAN.replace("1.2,", ","), "t.csv, row 2: diameter: missing"),
        (CLEAN.replace("Van", ""), "t.csv, cell A2: name: missing"),
        (CLEAN.replace("Van", "Van, old"), 't.csv, cell F2: found "80" beyond the last heading'),
        (EUROPEAN.replace(";80", ";1,200"), 't.csv, cell E2: amplifier_power: "1,200" is ambig'),
        (EUROPEAN.replace(";80", ";1.200"), 't.csv, cell E2: amplifier_power: "1.200" is ambig'),
        (
            EUROPEAN.replace(";80", ";1,200").replace(";", "\t"),
            't.csv, cell E2: amplifier_power: "1,200" is ambig',
        ),
    ],
)
def test_a_rows_error_names_its_cell_and_stops_no_other_row(table, contents, message):
    van, roof = table(contents).rows
    assert error_of(van).startswith(message) and roof.load() == described(*ROOF)


def test_two_rows_with_one_name_are_both_refused(table):
    first, roof, second = table(HEADINGS, VAN, ROOF, ["VAN", *ROOF[1:]]).rows
    assert 'cell A2: name: "Van" is also in t.csv, cell A4' in error_of(first)
    assert "is also in t.csv, cell A2" in error_of(second) and roof.load()


def test_a_subheading_and_a_total_are_left_out_with_a_warning(table):
    found = table(HEADINGS, ["West region"], VAN, ["Total", "", "", "", 80])
    assert stations(found) == [described(*VAN)]
    assert [each.split('"')[1] for each in found.warnings] == ["West region", "Total"]


def test_a_cell_wins_over_the_defaults_and_an_empty_one_does_not(table):
    band = {"frequency": "14.25 GHz", "gain": "43.2 dBi", "amplifier_power": "80 W"}
    defaults = {
        "name": "All",
        "applicant": "Us",
        "antenna": {"diameter": "1.2 m", "transmit": band},
    }
    found = table(HEADINGS, ["Van"], ROOF, ["", 3], defaults=defaults)
    expected = [described(*each, applicant="Us") for each in (VAN, ROOF)]
    assert [row.load() for row in found.rows[:2]] == expected
    assert "cell A4: name: missing" in error_of(found.rows[2])


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        ("", "found no row of headings"),
        (csv(["Diameter", 1.2], ["Gain", 43.2]), "radhaz new NAME --from FILE"),
        (csv(HEADINGS[:2], VAN[:2]), "cell A1: no column has the transmit frequency"),
        (csv(HEADINGS), "no station beneath the headings"),
        (csv(HEADINGS[1:], VAN[1:]), "cell A1: no column has the stations' names"),
    ],
)
def test_a_file_with_no_stations_says_what_it_lacks(table, contents, message):
    with pytest.raises(RadhazError, match=message):
        table(contents)


@pytest.mark.slow
def test_a_table_may_have_5000_rows_and_no_more(table):
    rows = [[f"Van {number}", *VAN[1:]] for number in range(5001)]
    assert len(table(HEADINGS, *rows[:5000]).rows) == 5000
    with pytest.raises(RadhazError, match="more than 5,000 stations"):
        table(HEADINGS, *rows)


@pytest.mark.slow
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_workbook_is_read_as_it_is_shown(table, suffix):
    rows = [
        [*HEADINGS, "Efficiency (%)", "Applicant", "Cost"],
        ["Van", Formatted(120, '0" cm"'), *VAN[2:], Formatted(0.65, "0%"), Merged("Us", 3), 5],
        ["Sold", *VAN[1:]],
        [7, Formatted(2.4, "0"), *ROOF[2:]],
        ["Broken", DivisionByZero(), *VAN[2:]],
    ]
    found = table(
        Tab([["Site", "Contact"], ["Van", "555-0100"]], "Phones"),
        Tab(rows, "Trucks", hidden_rows={3}, hidden_columns={8}),
        Tab([HEADINGS, ["Yard", *VAN[1:]]], "Fixed"),
        Tab([HEADINGS, VAN], "Last year", is_hidden=True),
        suffix=suffix,
    )
    van, seven, broken, yard = found.rows
    assert van.load() == described(*VAN, band={"efficiency": 0.65}, applicant="Us")
    assert seven.load() == described("7", *ROOF[1:], applicant="Us") and yard.name == "Yard"
    assert f"t{suffix}, cell Trucks!B5: diameter: it shows the error" in error_of(broken)
    hidden_row, phones, last_year = found.notes
    assert "Trucks: 1 hidden row is left out" in hidden_row and found.warnings == []
    assert '"Phones" is left out' in phones and "it is hidden" in last_year


@pytest.mark.slow
@pytest.mark.parametrize(
    ("tabs", "message"),
    [
        ([Tab([HEADINGS, VAN], hidden_columns={5})], r"cell Study!E1: .* is hidden"),
        ([Tab([["Notes"]], "Cover"), Tab([HEADINGS, VAN], is_hidden=True)], "the hidden sheet"),
        ([Tab([HEADINGS, VAN], hidden_rows={2})], "show the hidden rows"),
    ],
)
def test_nothing_hidden_enters_a_study(table, tabs, message):
    with pytest.raises(RadhazError, match=message):
        table(*tabs, suffix=".xlsx")
