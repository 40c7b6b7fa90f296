"""The commands on a table of stations, and on a folder."""

import json
import math
import re
from pathlib import Path

import pytest

from radhaz.cli import workers
from radhaz.cli.sources import folder_name
from tests.importer.workbooks import Tab, write
from tests.support import CONTROLS, save

HTML = ("--format", "html")
DEFAULTS = {"applicant": "Us, Inc.", "controls": dict.fromkeys(CONTROLS, True)}
ROWS = [
    ["Site", "Diameter (m)", "Frequency (GHz)", "Gain (dBi)", "BUC power (W)", "Line loss (dB)"],
    ["Truck 4", 1.35, 14.25, 44.1, 125, 0.6, "truck", 10, 20],
    ["Low truck", 1.35, 14.25, 44.1, 125, 0.6, "truck", 1, 5],
    ["Bad truck", 1.35, 14.25, "high", 125, 0.6, "truck", 10, 20],
]
ROWS[0] += ["Mount", "Height (ft)", "Min elevation (deg)"]
BAND = {"frequency": "14.25 GHz", "gain": "44.1 dBi", "amplifier_power": "125 W", "line_loss": 0.6}
MOUNT = {"type": "vehicle", "height": "10 ft", "min_elevation": "20 deg"}
SAME = DEFAULTS | {
    "name": "Truck 4",
    "antenna": {"diameter": "1.35 m", "transmit": BAND, "mount": MOUNT},
}


def table(rows, path="fleet.csv"):
    """The arguments for a table with these rows, and its defaults."""
    if path.endswith(".csv"):
        save("\n".join(",".join(map(str, row)) for row in rows), Path(path))
    else:
        write(Path(path), Tab(rows))
    return path, "--defaults", save(DEFAULTS, Path("shared.yaml"))


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


@pytest.mark.slow
@pytest.mark.parametrize(("path", "formats"), [("fleet.csv", "html"), ("fleet.xlsx", "pdf,html")])
def test_a_row_has_the_json_and_the_pages_of_its_yaml(radhaz_command, path, formats):
    yaml, row = [save(SAME, Path("same.yaml"))], table(ROWS[:2], path)
    from_yaml, from_row = (radhaz_command("calc", *each, "--json")[1] for each in (yaml, row))
    assert json.loads(from_row) == json.loads(from_yaml) and from_row.count("\n") == 1
    for each in (yaml, row):
        assert radhaz_command("exhibit", *each, "--format", formats)[::2] == (0, "")
    assert contents("out/Truck 4") == contents("out/same")


@pytest.mark.slow
def test_each_row_is_tried_and_the_highest_code_is_returned(radhaz_command, monkeypatch):
    monkeypatch.setattr(workers, "_cores", lambda: 2)
    code, out, err = radhaz_command("exhibit", *table(ROWS), *HTML)
    assert code == 2 and 'error: fleet.csv, cell D4: gain: found "high"' in err
    truck, low, bad = out.splitlines()[1:4]
    assert "Complies" in truck and "149.23 m" in truck and "Draft" in low and "Error" in bad
    assert {path.name for path in Path("out").iterdir()} == {"Truck 4", "Low truck"}
    assert radhaz_command("exhibit", *table(ROWS[:3]), *HTML)[0] == 1


def test_a_fleets_table_gives_the_safe_distance_of_the_worst_case(radhaz_command):
    band = {"frequency": "13.75 to 14.5 GHz", "efficiency": 0.65, "feed_power": "100 W"}
    save(SAME | {"antenna": SAME["antenna"] | {"transmit": band}}, Path("more/a.yaml"))
    out = radhaz_command("exhibit", "more", *HTML)[1]
    gain = 0.65 * (math.pi * 1.35 * 14.5e9 / 299_792_458) ** 2  # 5% above that at the center
    meters = math.sqrt(100 * gain / (4 * math.pi * 10))
    assert meters <= float(re.search(r"([\d.]+) m ", out)[1]) < meters + 0.01


def test_calc_prints_a_line_of_json_for_each_station_in_order(radhaz_command):
    save(SAME | {"name": "In a folder"}, Path("more/a.yaml"))
    code, out, err = radhaz_command("calc", "more", *table(ROWS), "--json")
    found = [(each["name"], each["compliant"]) for each in map(json.loads, out.splitlines())]
    assert found == [("In a folder", True), ("Truck 4", True), ("Low truck", False)]
    assert code == 2 and err.count("error:") == 1
    assert radhaz_command("calc", "more", "--json")[1].count("\n") == 1


@pytest.mark.slow
def test_signs_takes_a_table_and_a_folder_and_a_draft_is_no_failure(radhaz_command):
    save(SAME, Path("more/a.yaml"))
    assert radhaz_command("signs", "more", *table([ROWS[0], ROWS[2]]))[0] == 0
    assert sorted(path.parent.name for path in Path().glob("out/*/signs.pdf")) == ["Low truck", "a"]


@pytest.mark.parametrize(
    ("name", "folder"),
    [
        ("Store 1", "Store 1"),
        ("../../etc", "-..-etc"),
        ("/root", "-root"),
        ("C:\\Windows", "C--Windows"),
        ("..", "station"),
        ("Us, Inc. ", "Us, Inc"),
        ("nul", "_nul"),
        ("COM1.old", "_COM1.old"),
        ("Concord", "Concord"),
        ("東" * 200, "東" * 40),
    ],
)
def test_a_name_becomes_one_folder_that_any_system_allows(name, folder):
    assert folder_name(name) == folder


def test_a_name_cannot_lead_outside_or_into_anothers_folder(radhaz_command):
    rows = [[name, *ROWS[1][1:]] for name in ("../up", "A/B", "a-b")]
    code, _, err = radhaz_command("exhibit", *table([ROWS[0], *rows]), *HTML, "--out", "deep/out")
    assert code == 2 and "row 3 and fleet.csv, row 4 would be written to the same folder" in err
    assert {path.parent for path in Path().rglob("*.html")} == {Path("deep/out/-up")}


def test_an_error_in_the_defaults_is_told_once_with_its_line(radhaz_command):
    arguments = table(ROWS)
    save("applicant: Us\ncontrls: {}", arguments[-1])
    code, out, err = radhaz_command("calc", *arguments)
    assert (code, out, err.count("error:")) == (2, "", 1) and "shared.yaml:2:" in err


def test_a_fleet_is_told_once_of_form_312_and_of_rows_with_no_applicant(radhaz_command):
    rows = [[*ROWS[0], *CONTROLS], [*ROWS[1], *["yes"] * len(CONTROLS)]]
    out = radhaz_command("exhibit", table(rows)[0], *HTML)[1]
    assert out.count("Form 312") == 1 and "No applicant is named for Truck 4." in out


def test_defaults_without_a_table_are_refused_and_not_ignored(radhaz_command):
    code, _, err = radhaz_command("calc", save(SAME, Path("a.yaml")), *table(ROWS)[1:])
    assert code == 2 and "only to the rows of a table" in err


def test_the_sample_complies_and_new_copies_it_without_overwriting(radhaz_command):
    code, sample, err = radhaz_command("calc", "sample-fleet.csv", "--json")
    assert code == 0 and "the sample that comes with radhaz" in err and "warning" not in err
    assert [json.loads(line)["compliant"] for line in sample.splitlines()] == [True] * 3
    assert radhaz_command("new", "trucks.csv")[0] == 0
    assert radhaz_command("calc", "trucks.csv", "--json") == (0, sample, "")
    mine = save("mine", Path("stations/trucks.csv"))
    assert radhaz_command("new", "trucks.csv")[0] == 2 and mine.read_text() == "mine"


@pytest.mark.parametrize(
    ("command", "advice"), [("calc", "radhaz new NAME.csv"), ("new", "Name it trucks.csv")]
)
def test_a_workbook_that_is_not_there_leads_to_the_sample(radhaz_command, command, advice):
    code, _, err = radhaz_command(command, "trucks.xlsx")
    assert code == 2 and advice in err
