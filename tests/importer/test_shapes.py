import math
import random
import re
import sys
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import radhaz
from radhaz.importer.descriptor import descriptor_text
from radhaz.importer.exhibit import read_exhibit, understand
from radhaz.importer.files import text_lines
from radhaz.importer.labeled import labeled_lines
from tests import support
from tests.importer import shapes
from tests.importer.shapes import STUDY, WHOLE, Study
from tests.reference import Dish, between


def read(text):
    return understand(Path("old.txt"), text_lines(text))


def truth(s):
    """In SI units, with decibels undone."""
    return {
        "diameter": s.diameter,
        "feed_diameter": s.feed,
        "frequency": s.gigahertz * 1e9,
        "gain": s.gain,
        "efficiency": s.efficiency,
        "amplifier_power": s.amplifier,
        "line_loss": 10 ** (s.loss / 10),
        "feed_power": s.watts,
        "wavelength": s.wavelength,
        "aperture_area": s.area,
        "gain_ratio": s.gain,
        "near_field_extent": s.near_end,
        "near_field_density": s.near,
        "far_field_start": s.far_start,
        "far_field_density": s.far,
        "feed_density": s.horn,
        "main_reflector_density": s.surface,
        "ground_density": s.ground,
        "public_limit": 10,
        "occupational_limit": 50,
    }


def wrong(entries, s):
    right = truth(s)
    return [
        each
        for each in entries
        if each.value and each.value.figure.value != pytest.approx(right.get(each.key), rel=0.01)
    ]


def keys(entries):
    return {each.key for each in entries if each.value}


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".txt", ".pdf", ".xlsx", ".docx"])
@pytest.mark.parametrize("shape", [*WHOLE, shapes.results_first, shapes.across_the_top])
def test_a_shape_gives_every_input_confirmed_and_its_results(tmp_path, shape, suffix):
    exhibit = read_exhibit(shapes.save(shape(STUDY), tmp_path / f"old{suffix}"))
    assert wrong(exhibit.inputs + exhibit.results, STUDY) == []
    assert [each for each in exhibit.inputs if each.is_doubtful or not each.value] == []
    assert {"diameter", "feed_diameter", "frequency", "gain"} <= keys(exhibit.inputs)
    assert {"near_field_density", "far_field_density", "feed_density"} <= keys(exhibit.results)
    values = support.values(descriptor_text(exhibit, "Old"))
    assert values["feed_power"] == pytest.approx(180, rel=1e-3)
    assert values["efficiency"] == pytest.approx(0.62, rel=1e-2)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("suffix", "where"),
    [
        (".xls", "cell Study!D6"),
        (".ods", "cell Study!D6"),
        (".csv", "cell D6"),
        (".pdf", "page 1"),
        (".docx", "table 1, row 5"),
    ],
)
def test_a_value_names_its_place_and_its_text(tmp_path, suffix, where):
    exhibit = read_exhibit(shapes.save(shapes.with_formulas(STUDY), tmp_path / f"old{suffix}"))
    line = next(
        each for each in descriptor_text(exhibit, "Old").split("\n") if "frequency:" in each
    )
    assert re.fullmatch(rf' +frequency: 6175 MHz +# {where}: "Frequency given 6175 MHz"', line)


@pytest.mark.parametrize("suffix", [".txt", ".pdf"])
def test_prose_gives_its_inputs_and_none_of_its_decoys(tmp_path, suffix):
    exhibit = read_exhibit(shapes.save(shapes.in_prose(STUDY), tmp_path / f"old{suffix}"))
    assert wrong(exhibit.inputs + exhibit.results, STUDY) == []
    assert keys(exhibit.inputs) == {"diameter", "frequency", "gain", "feed_power"}


@pytest.mark.parametrize("suffix", [".pdf", ".xlsx"])
def test_what_differs_between_two_columns_is_left_empty(tmp_path, suffix):
    exhibit = read_exhibit(shapes.save(shapes.at_both_edges(STUDY), tmp_path / f"old{suffix}"))
    assert keys(exhibit.inputs) == {"diameter", "feed_power"}
    notes = {each.key: each.note for each in exhibit.inputs}
    assert "5.9280 GHz" in notes["frequency"] and "6.4220 GHz" in notes["frequency"]


@pytest.mark.parametrize("other", [Dish(2.4, 14.25, 0.65, 40), Dish(3.7, 6.175, 0.62, 45)])
def test_two_antennas_are_not_mixed(other):
    rows = shapes.in_pairs(STUDY) + shapes.in_pairs(Study(other))
    exhibit = read(shapes.as_text(rows))
    assert "feed_power" not in keys(exhibit.inputs)
    assert wrong(exhibit.inputs, STUDY) == wrong(exhibit.inputs, Study(other)) == []


def test_a_word_file_is_read_as_it_shows(tmp_path):
    def run(text, style=""):
        return f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>"

    changed = f"<w:del>{run('1.8')}</w:del><w:ins>{run('2.4')}</w:ins>"
    raised = run("4", '<w:vertAlign w:val="superscript"/>')
    body = (
        f"<w:p>{run('Antenna diameter: ')}{changed}{run(' m')}</w:p>"
        f"<w:p>{run('Feed power: 99 W', '<w:vanish/>')}</w:p>"
        f"<w:sdt><w:p>{run('Antenna gain: 8.3 x 10')}{raised}</w:p></w:sdt>"
        + shapes.docx_table([["Frequency\nFeed power", "14.25 GHz\n40 W"], ["Hazard", "None"]])
    )
    inputs = read_exhibit(shapes.write_docx(tmp_path / "old.docx", body)).inputs
    # 10 log 83,000 is 49.191.
    assert [each.value.typed for each in inputs] == ["2.4 m", "14.25 GHz", "49.191 dBi", "40 W"]


def test_a_pdf_drawn_column_by_column_is_read_row_by_row(tmp_path):
    import weasyprint

    rows = [["Diameter", "2.4 m"], ["Frequency", "14.25 GHz"], ["Feed power", "40 W"]]
    columns = "".join(f"<td>{'<br>'.join(column)}" for column in zip(*rows, strict=True))
    markup = f"<p>Radiation hazard study<table cellpadding=20>{columns}</table>"
    weasyprint.HTML(string=markup).write_pdf(tmp_path / "old.pdf")
    inputs = read_exhibit(tmp_path / "old.pdf").inputs
    assert [each.value.typed for each in inputs if each.value] == [value for _, value in rows]


@pytest.mark.slow
def test_a_study_is_found_at_the_end_of_a_long_application(tmp_path):
    pages = [[["The applicant has 12 offices."]]] * 24 + [shapes.in_pairs(STUDY)]
    exhibit = read_exhibit(support.save(shapes.as_pdf(*pages), tmp_path / "old.pdf"))
    assert {each.value.labeled.where for each in exhibit.inputs} == {"page 25"}
    assert wrong(exhibit.inputs, STUDY) == []


DECOYS = [
    "Antenna height above ground\t{} m",
    "Radome diameter\t{} m",
    "Receive gain\t{} dBi",
    "Power per carrier\t{} W",
    "Diameter\t{} m",
    "Power\t{} W",
    "Gain toward the horizon\t{} dBi",
    "The gain is {} dB lower in rain.",
    "Bandwidth\t{} MHz",
    "Table {}",
]
OTHER_UNITS = {
    "m": ("ft", 1 / 0.3048),
    "cm": ("in", 1 / 2.54),
    "W": ("kW", 1e-3),
    "GHz": ("MHz", 1e3),
}
studies = st.builds(
    Study,
    st.builds(Dish, between(0.6, 13), between(2, 31), between(0.45, 0.75), between(1, 2000)),
    between(0.3, 4),
    between(0.03, 0.2),
)


@settings(max_examples=40)
@given(
    studies, st.sampled_from([*WHOLE, shapes.results_first, shapes.in_prose]), st.integers(0, 10**6)
)
@pytest.mark.slow
def test_a_random_study_reads_back_right_or_marked(study, shape, seed):
    chance = random.Random(seed)

    def converted(found):
        unit, factor = OTHER_UNITS[found[3]]
        other = f"{shapes.n(float(found[1]) * factor)}{found[2]}{unit}"
        return chance.choice([found[0], other])

    text = shapes.as_text(shape(study))
    lines = re.sub(r"(?m)([\d.]+)([ \t])(m|cm|W|GHz)(?=\t|$)", converted, text).split("\n")
    for decoy in chance.sample(DECOYS, 3):
        lines.insert(chance.randrange(len(lines)), decoy.format(round(chance.uniform(1, 45), 1)))
    if chance.random() < 0.6:
        chance.shuffle(lines)
    exhibit = read("\n".join(lines))
    assert [each for each in wrong(exhibit.inputs, study) if not each.is_doubtful] == []
    assert all(each.value or each.note for each in exhibit.inputs) and keys(exhibit.inputs)


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("sng-truck-4", "exhibit-b.pdf"),
        ("vessel", "exhibit-b.pdf"),
        ("office-vsat", "exhibit-b.pdf"),
        ("flat-panel", "exhibit.pdf"),
    ],
)
@pytest.mark.slow
def test_exhibit_b_reads_back_to_its_inputs(tmp_path, name, file):
    path = support.EXAMPLES[name]
    pdf = support.b_pdf(path) if file == "exhibit-b.pdf" else support.files(path, "pdf")[file]
    exhibit = read_exhibit(support.save(pdf, tmp_path / "old.pdf"))
    first = radhaz.load(support.EXAMPLES[name]).antennas[0]
    second = support.load(descriptor_text(exhibit, name)).antennas[0]
    for key in ("type", "diameter", "width", "height", "feed_diameter", "subreflector_diameter"):
        assert getattr(first, key) == getattr(second, key)
    unread = {"as_filed": None, "duty_cycle_basis": first.transmit[0].duty_cycle_basis}
    assert first.transmit[0] == second.transmit[0].model_copy(update=unread)
    assert second.mount is None and not any(each.is_doubtful for each in exhibit.inputs)


def entry(text, key):
    return next(each for each in read(f"Radiation hazard\n{text}").inputs if each.key == key)


DISH = "Diameter 2.4 m\nFrequency 14.25 GHz\nGain 49.2 dBi\n"
PER_WATT = 0.1 / (math.pi * 1.2**2)  # P/A, in mW/cm²


@pytest.mark.parametrize(
    ("printed", "results", "is_doubtful"),
    [
        (40, {"Ground": 40}, False),
        (40, {"Reflector surface": 2 * 40}, False),
        (40, {}, True),
        (40, {"Ground": 400}, True),  # a lost digit, as likely as W/m² for mW/cm²
        (80, {"Reflector surface": 4 * 40, "Ground": 40}, True),  # not 2P/A at twice the power
    ],
)
def test_an_input_is_confirmed_only_by_results_that_it_gives(printed, results, is_doubtful):
    rows = "".join(f"{label}\t{PER_WATT * watts:.4f} mW/cm2\n" for label, watts in results.items())
    assert entry(f"{DISH}Feed power {printed} W\n{rows}", "feed_power").is_doubtful == is_doubtful


def test_an_eirp_stands_for_a_power_that_is_not_printed():
    # 65.22 dBW less 49.2 dBi is 40 W.
    eirp = entry(f"{DISH}Total EIRP 65.22 dBW\nGround\t{PER_WATT * 40:.4f} mW/cm2", "eirp")
    assert eirp.value.typed == "65.22 dBW" and not eirp.is_doubtful


@pytest.mark.parametrize(("cosine", "is_steered"), [(0.5, True), (1, False)])
def test_a_scan_angle_is_read_if_the_study_was_worked_at_it(cosine, is_steered):
    area, wavelength = 0.5 * 0.4 * cosine, 0.299792458 / 14.25
    efficiency = 1000 * wavelength**2 / (4 * math.pi * area)
    exhibit = read(
        "Flat panel hazard study\nWidth 0.5 m\nHeight 0.4 m\nFrequency 14.25 GHz\nGain 30 dBi\n"
        f"Scan angle 60°\nFeed power 4 W\nNear field {4 * efficiency * 4 / area:.3f} W/m2"
    )
    assert ("scan_angle" in keys(exhibit.inputs)) == is_steered


def test_a_square_panel_that_was_calculated_from_its_side_is_still_read_as_a_panel():
    # 0.5² / (4 × 0.021038) is 2.971 m, and 10 W over 0.25 m² is 4 mW/cm².
    exhibit = read(
        "Flat panel hazard study\nWidth 0.5 m\nHeight 0.5 m\nFrequency 14.25 GHz\nGain 36 dBi\n"
        "Feed power 10 W\nNear field extent 2.971 m\nGround 4.000 mW/cm2"
    )
    assert keys(exhibit.inputs) >= {"type", "width", "height"}
    assert not any(each.is_doubtful for each in exhibit.inputs if each.key != "gain")


def test_a_frequency_that_is_stale_against_the_wavelength_is_left_empty():
    text = "Diameter 4.5 m\nWavelength at 14.25 GHz = {} m\nGain {} dBi\nFeed power 40 W"
    stale = entry(text.format(0.04855, 47.1), "frequency")
    assert stale.value is None and "6.175 GHz" in stale.note
    slipped = entry(text.format(0.21038, 54.4), "frequency")
    assert slipped.value.typed == "14.25 GHz" and not slipped.is_doubtful


@pytest.mark.parametrize(
    ("line", "key", "typed"),
    [
        ("Antenna gain 2.19 x 10^4", "gain", "43.404 dBi"),
        ("Antenna size 8 ft 6 in", "diameter", "8 ft 6 in"),
        ("Antenna dimensions 0.89 x 0.62 m", "height", "0.62 m"),
        ("Frequency band 14.0–14.5 GHz", "frequency", "14.0 GHz to 14.5 GHz"),
        ("Diameter 1,8 m", "diameter", "1,8 m"),
        ("Diameter 1. 8 m", "diameter", None),
        ("Diameter l.8 m", "diameter", None),
        ("Diameter 1.8", "diameter", None),
        ("Diameter 1.8. m", "diameter", "1.8 m"),
        ("Transmit power 40. watt. 100. %", "feed_power", "40 W"),
        ("Input power -14 dBW/4kHz", "feed_power", None),
        ("Input power -12.6 W", "feed_power", None),  # SES-LIC-20151231-00980
    ],
)
def test_a_value_is_read_whole_or_not_at_all(line, key, typed):
    found = entry(f"Wavelength 0.021 m\nNear field 3.2 mW/cm2\n{line}", key)
    assert (found.value and found.value.typed) == typed


WORDS = (
    "diameter|feed|gain|scan angle|°|power|HPA|loss|"
    "frequency|wavelength|efficiency|near field|far field|major|"
    "minor|duty cycle|radome loss|flat panel|area|EIRP|at|to|x|m|cm|ft|in|W|dB|dBi|GHz|%|m2|mW/cm2|"
    "public|limit|complies|each|ERP|antenna|number of|HPAs|mWicm*|#REF!|1500-100,000|MHz|"
    "dBW/m2|0|1|1.2|14.25|43|.65|1e999|1e-999|9999999|1,250E2|٣|-|<|=|(|)|/|\t|\n|\n|\n|#|\x00"
)
PIECES = WORDS.split("|")


@settings(max_examples=80)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=3), min_size=20, max_size=120))
@pytest.mark.slow
def test_any_text_gives_a_descriptor_or_a_clear_error(pieces):
    for start in ("", DISH):
        try:
            text = descriptor_text(read(f"hazard\n{start}{' '.join(pieces)}"), "Old")
        except radhaz.RadhazError as error:
            assert str(error).startswith("old.txt: this is not a hazard study")
        else:
            assert set(yaml.safe_load(text)) == {"name", "antenna"}


def calls_to_read(text):
    count = 0

    def counted(*_):
        nonlocal count
        count += 1

    sys.setprofile(counted)
    try:
        labeled_lines(text_lines(text))
    finally:
        sys.setprofile(None)
    return count


@pytest.mark.slow
@pytest.mark.parametrize(
    "piece", ["gain 1 dB ", "1 ", "near field\n", "at 1 GHz ", "1 x 2 m\t", "("]
)
def test_the_work_grows_in_step_with_the_text(piece):
    calls_to_read(piece * 100)  # fills the caches
    assert calls_to_read(piece * 800) < 4.6 * calls_to_read(piece * 200)
