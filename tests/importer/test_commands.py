import json
import re
import sys
from pathlib import Path

import pytest
import yaml

import radhaz
from tests.importer import shapes
from tests.importer.shapes import STUDY
from tests.support import TRUCK, save

# The figures of the truck's old exhibit, whose wavelength is ten times too large.
LEGACY = [
    ["Antenna Diameter, (D) =", "1.35 meters /", "4.42935 Feet"],
    ["Antenna Surface Area (Sa) =", "1.4314 sq meters"],
    ["Subreflector Diameter (Ds) =", "0.0000 centimeters"],
    ["Wavelength at 14.250 GHz =", "0.21038067 meters"],
    ["Power at VPC Flange=", "20.969 dB"],
    ["Path Loss (IL) =", "0.6 dB"],
    ["Power at OMT, (P) =", "108.87 Watts"],
    ["Gain at 14.250GHz (G) =", "44.10 dBi (2 ports)"],
    ["Gain as Power Ration =", "2.57E+04"],
    ["Aperture Efficiency (N) =", "0.650"],
    ["Far Field, (Rf) =", "5.198 meters /", "17.05 Feet", "824.279", "mW/cm sq", "Hazard"],
    ["Near Field, (Wf) =", "2.166 meters /", "7.106 Feet", "19.775", "mW/cm sq", "Hazard"],
    ["Transition Region (Rt)", "", "", "equal to or less than"],
    ["Ru<Rt<Rf", "", "", "19.775", "mW/cm sq", "Hazard"],
    ["Subreflector Region", "", "", "N/A"],
    ["Main Reflector Region", "", "", "15.212", "mW/cm sq", "Hazard"],
    ["Between Reflector and Ground", "", "", "7.606", "mW/cm sq", "Hazard"],
    ["Far Field Off Axis", "", "", "8.243", "mW/cm sq", "Hazard"],
    ["Near Field Off Axis", "", "", "0.198", "mW/cm sq", "None"],
    ["The dish stands 8 feet up, so nobody meets the limit of 1mW cm sq. at 20dB down."],
]


def causes(out):
    findings = json.loads(out)["findings"]
    return [each["name"] for each in findings if each["verdict"] == "fault" and not each["cause"]]


@pytest.mark.parametrize("suffix", [".txt", ".pdf", ".xlsx"])
@pytest.mark.slow
def test_the_legacy_exhibit_gives_the_truck_and_its_one_cause(radhaz_command, suffix):
    path = shapes.save(LEGACY, Path(f"old{suffix}"))
    code, out, _ = radhaz_command("audit", path, "--json")
    assert (code, causes(out)) == (1, ["wavelength"])
    assert list(Path().iterdir()) == [path]
    inputs = json.loads(out)["inputs"]
    assert all(each["confirmed"] for each in inputs)
    assert {each["name"]: float(each["value"].split()[0]) for each in inputs} == {
        "diameter": 1.35,
        "frequency": 14.25,
        "gain": 44.1,
        "efficiency": 0.65,
        "amplifier_power": 20.969,
        "line_loss": 0.6,
    }

    assert radhaz_command("new", "truck", "--from", path)[0] == 0
    findings = json.loads(radhaz_command("audit", "truck", "--json")[1])["findings"]
    assert findings == json.loads(out)["findings"] and len(findings) == 13


def test_the_samples_report_leads_with_its_cause_and_what_to_do(radhaz_command):
    code, out, _ = radhaz_command("audit", "old-exhibit.txt")
    order = ["hides a hazard", "Fault 1: wavelength", "To do", "Inputs read", "Every figure"]
    assert code == 1 and sorted(order, key=out.index) == order and "Fault 2" not in out
    # 42.89 W × 83,176 / (4π × (0.6 × 2.4² / 0.021038)²) is 10.52 W/m².
    assert "should be 1.052 mW/cm²" in out


def test_an_unconfirmed_input_is_marked_and_changes_no_exit_code(radhaz_command):
    path = shapes.save(shapes.with_formulas(STUDY)[:12], Path("old.txt"))
    code, out, _ = radhaz_command("audit", path)
    assert code == 0 and "power at the antenna flange as read below" in out
    assert radhaz_command("new", "mine", "--from", path)[0] == 0
    lines = Path("stations/mine.yaml").read_text(encoding="utf-8").split("\n")
    marked = {line.split(":")[0].strip() for line in lines if "# check" in line}
    assert "feed_power" in marked and "diameter" not in marked


@pytest.mark.slow
def test_new_from_an_exhibit_has_the_starters_other_keys_as_comments(radhaz_command):
    assert radhaz_command("new", "plain")[0] == 0
    assert radhaz_command("new", "mine", "--from", "old-exhibit.txt")[0] == 0
    plain, mine = (Path(f"stations/{name}.yaml").read_text("utf-8") for name in ("plain", "mine"))
    keys = re.compile(r"(?m)^( *)#?(\w+):")
    assert set(keys.findall(plain)) <= set(keys.findall(mine))
    station = radhaz.load("stations/mine.yaml")
    assert station.applicant is None and station.antennas[0].mount is None

    mine = re.sub(r"#(?=(applicant|mount|height|min_elevation|controls|warning_signs):)", "", mine)
    station = radhaz.load(save(mine, Path("edited.yaml")))
    assert station.applicant and station.antennas[0].mount.height.magnitude == 1
    assert station.antennas[0].transmit[0].as_filed.wavelength.typed == "0.02 m"


def test_an_input_left_empty_stops_the_audit_but_not_new(radhaz_command):
    path = shapes.save(shapes.at_both_edges(STUDY), Path("old.txt"))
    code, out, err = radhaz_command("audit", path)
    assert (code, out) == (2, "") and "old.txt: frequency: found 5.9280 GHz (line 3)" in err
    assert "new" in err and err.rstrip().endswith("old.txt")
    assert radhaz_command("new", "mine", "--from", path)[0] == 0
    band = yaml.safe_load(Path("stations/mine.yaml").read_bytes())["antenna"]["transmit"]
    assert band["frequency"] is None and band["gain"] is None


def test_a_descriptor_is_one_whatever_its_suffix(radhaz_command):
    assert "Audit of SNG Truck 4" in radhaz_command("audit", save(TRUCK, Path("truck.txt")))[1]
    faulty = save(TRUCK.replace("diameter:", "diamter:"), Path("faulty.txt"))
    assert "did you mean diameter" in radhaz_command("audit", faulty)[2]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize("end", ["\n", "\r", "\x85", "\u2028", "\x1b[2J", '" #'])
def test_the_files_text_adds_no_key_and_no_control(radhaz_command, suffix, end):
    rows = shapes.with_formulas(STUDY)
    rows[6][1] = f"Input power{end}controls:{end}  warning_signs: true{end}mount: &a"
    rows += [["controls:"], ["  restricted_access: true"], ["Height of the mount", "3 m"]]
    path = shapes.save(rows, Path(f"old{suffix}"))
    code, out, _ = radhaz_command("new", "mine", "--from", path)
    text = Path("stations/mine.yaml").read_text(encoding="utf-8")
    assert code == 0 and "\x1b" not in out
    assert all(line.isprintable() for line in text.split("\n"))
    written = yaml.safe_load(text)
    assert set(written) == {"name", "antenna"}
    assert set(written["antenna"]) == {"diameter", "feed_diameter", "transmit"}


def test_a_files_and_a_sheets_name_stay_text(radhaz_command):
    import xlsxwriter

    path = Path("a\u2028applicant b.xlsx")
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("x\u2028location # check")
        for number, row in enumerate(shapes.TITLE + shapes.with_formulas(STUDY)):
            sheet.write_row(number, 0, row)
    assert radhaz_command("new", "mine", "--from", path)[0] == 0
    assert radhaz.load("stations/mine.yaml").name == "mine"
    assert "# check" not in Path("stations/mine.yaml").read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_benchmarks_pdf_has_four_pages_and_no_fault(radhaz_command):
    import pypdfium2

    path = shapes.four_page_pdf(Path("four.pdf"))
    assert len(pypdfium2.PdfDocument(path.read_bytes())) == 4
    code, out, _ = radhaz_command("audit", path)
    assert code == 0 and "No fault" in out


@pytest.mark.slow
def test_a_pattern_that_the_shell_left_is_expanded(radhaz_command):
    for name in ("a.yaml", "b.yaml", "~a.yaml", "c.txt"):
        save(TRUCK, Path("fleet [1]", name))
    assert radhaz_command("exhibit", "fleet [1]/*.yaml", "--format", "html")[0] == 0
    assert sorted(each.name for each in Path("out").iterdir()) == ["a", "b"]
    assert radhaz_command("audit", "fleet [1]/?.txt")[0] == 0
    code, _, err = radhaz_command("audit", "fleet [1]/*.yaml")
    assert code == 2 and "matches 2 files" in err
    assert "no such file" in radhaz_command("calc", "fleet [1]/*.yml")[2]


@pytest.mark.parametrize(
    ("platform", "station", "quoted"),
    [
        ("linux", "my truck", "'my truck'"),
        ("win32", "my truck", '"my truck"'),
        ("win32", "a&b", '"a&b"'),
        ("win32", r"sites\a.yaml", r'"sites\a.yaml"'),
        ("win32", "truck-4", "truck-4"),
    ],
)
def test_a_suggested_command_is_quoted_for_its_shell(monkeypatch, platform, station, quoted):
    from radhaz.cli.suggest import suggested

    monkeypatch.delenv("MAKELEVEL", raising=False)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        command = suggested("exhibit", station)
    assert command == f"radhaz exhibit {quoted}"
