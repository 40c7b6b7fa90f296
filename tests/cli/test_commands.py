import json
from pathlib import Path

import pytest

import radhaz
from tests.support import EXAMPLES, TRUCK, line_of, save, truck, typed

SIX = {f"exhibit{part}.{kind}" for part in ("", "-b", "-ba") for kind in ("pdf", "html")}
HTML = ("--format", "html")


def tree(folder="out"):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.mark.slow
def test_exhibit_writes_six_files_and_says_so(radhaz_command):
    save(TRUCK, Path("stations/Truck.YML"))
    code, out, err = radhaz_command("exhibit", "truck")
    assert (code, err) == (0, "")
    assert set(tree()) == {Path("out/Truck", name) for name in SIX}
    assert all(part in out for part in ("19.775", "Complies, with mitigation", *map(str, tree())))


def test_a_draft_exits_1_from_exhibit_and_0_from_calc(radhaz_command):
    path = save(typed("min_elevation", "5 deg"), Path("low.yaml"))
    code, out, _ = radhaz_command("exhibit", path, *HTML)
    assert code == 1 and "barrier 2.764 m" in out
    assert radhaz_command("calc", path)[0] == 0


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "tells_of_form", "tells_of_applicant"),
    [
        ({}, True, False),
        ({"applicant": None}, True, True),
        ({"applicant": None, "mount": {"min_elevation": 5}}, False, False),
    ],
    ids=["a filing", "with no applicant", "a draft"],
)
def test_after_a_filing_the_terminal_says_what_is_left_to_do(
    radhaz_command, monkeypatch, changes, tells_of_form, tells_of_applicant
):
    monkeypatch.delenv("MAKELEVEL", raising=False)
    save(truck(**changes), Path("stations/van.yaml"))
    out = radhaz_command("exhibit", "van", *HTML)[1]
    assert ("Form 312, Schedule B, run: radhaz audit van" in out) == tells_of_form
    assert ("names no applicant" in out) == tells_of_applicant


def test_calc_gives_the_promised_json(radhaz_command):
    result = json.loads(radhaz_command("calc", EXAMPLES["sng-truck-4"], "--json")[1])
    (analysis,) = result.pop("analyses")
    assert result == {
        "format": 1,
        "name": "SNG Truck 4",
        "outcome": "exceeds_occupational",
        "compliant": True,
        "public_total": {"value": pytest.approx(0.19775, rel=1e-4), "unit": ""},  # Snf / 100
        "unmet": [],
        "warnings": [],
    }
    values = analysis.pop("values")
    assert analysis == {"antenna": "Antenna 1"}
    assert values["wavelength"] == {"value": pytest.approx(299792458 / 14.25e9), "unit": "m"}
    assert {each["unit"] for each in values.values()} == {
        "m",
        "m^2",
        "W",
        "GHz",
        "dBW",
        "mW/cm^2",
        "",
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    ("key", "text"),
    [("diameter", "1.35 W"), ("amplifier_power", "-5 W"), ("gain", "54 dBi"), ("gain", "[44")],
)
def test_bad_input_exits_2_with_its_line_and_touches_nothing(radhaz_command, key, text):
    path = save(TRUCK, Path("truck.yaml"))
    radhaz_command("exhibit", path, *HTML)
    before = tree()
    save(typed(key, text), path)
    code, out, err = radhaz_command("exhibit", path)
    assert (code, out, tree()) == (2, "", before)
    assert f"error: truck.yaml:{line_of(key)}: " in err


@pytest.mark.parametrize("name", ["truk", "nowhere/truck.yaml", "", "x" * 5000, "a\x1b[2J"])
@pytest.mark.parametrize("command", ["exhibit", "calc", "signs", "audit"])
def test_an_unknown_station_lists_the_known_ones(radhaz_command, command, name):
    for stem in ("truck", "van"):
        save(TRUCK, Path(f"stations/{stem}.yaml"))
    code, _, err = radhaz_command(command, name)
    assert code == 2 and "truck, van" in err and "\x1b" not in err


def test_an_older_pdf_beside_new_html_is_warned_of(radhaz_command):
    save("old", Path("out/sng-truck-4/exhibit.pdf"))
    assert "earlier run" in radhaz_command("exhibit", EXAMPLES["sng-truck-4"], *HTML)[2]


def test_new_writes_a_draft_that_declares_nothing_and_never_overwrites(radhaz_command):
    assert radhaz_command("new", "007: mine")[0] == 0
    path = Path("stations/007: mine.yaml")
    station = radhaz.load(path)
    assert station.name == "007: mine" and not any(dict(station.controls).values())
    code, _, err = radhaz_command("exhibit", "007: mine", *HTML)
    # Its dish stands within the public's reach, which is the only cause for a warning.
    assert code == 1 and all("spillover" in line for line in err.splitlines())
    save("mine", path)
    assert radhaz_command("new", "007: mine")[0] == 2 and path.read_text() == "mine"


def test_audit_gives_the_promised_json(radhaz_command):
    code, out, _ = radhaz_command("audit", "legacy-truck", "--json")
    result = json.loads(out)
    finding = next(each for each in result["findings"] if each["name"] == "far_field_start")
    assert (code, result["format"]) == (1, 1) and "51.977 m" in finding.pop("message")
    assert finding == {
        "analysis": 0,
        "name": "far_field_start",
        "verdict": "fault",
        "cause": "wavelength",
    }
    assert "1 cause, with 4 consequences" in radhaz_command("audit", "legacy-truck")[1]


def test_audit_without_a_form_gives_the_values_to_copy(radhaz_command):
    code, out, _ = radhaz_command("audit", "sng-truck-4")
    assert code == 0 and "108.87 W" in out and "64.469 dBW" in out


def test_exhibit_warns_of_the_forms_faults_and_ignores_old_figures(radhaz_command):
    band = {"form_312": {"input_power": "200 W"}, "as_filed": {"wavelength": "0.21 m"}}
    code, _, err = radhaz_command("exhibit", save(truck(band=band), Path("t.yaml")), *HTML)
    assert code == 0 and err.count("warning:") == 1 and "input_power" in err


@pytest.mark.slow
def test_signs_are_written_beside_the_exhibits(radhaz_command):
    assert radhaz_command("signs", EXAMPLES["vessel"], "--out", "here")[0] == 0
    assert set(tree("here")) == {Path("here/vessel/signs.pdf")}


@pytest.mark.slow
def test_the_python_functions_do_the_main_job(tmp_path):
    study = radhaz.analyze(radhaz.load(str(EXAMPLES["office-vsat"])))
    assert {path.name for path in radhaz.render(study, str(tmp_path))} == SIX
    assert {path.name for path in tmp_path.iterdir()} == SIX
    assert radhaz.__all__ == ["RadhazError", "analyze", "load", "render"]
