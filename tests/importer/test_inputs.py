"""Inputs that a study states indirectly: as an adjective, for each amplifier, or as an EIRP."""

import math
from pathlib import Path

import pytest

from radhaz.importer.exhibit import understand
from radhaz.importer.files import text_lines
from tests.importer.shapes import Study, mw, n
from tests.reference import Dish

S = Study(Dish(2.4, 14.25, 0.65, 300))
PARTS = {
    "diameter": "Diameter\t2.4 m",
    "frequency": "Frequency\t14.25 GHz",
    "gain": f"Gain\t{S.dbi:.2f} dBi",
    "power": "Feed power\t300 W",
    "results": f"Near field extent\t{n(S.near_end)} m\nNear field density\t{mw(S.near)} mW/cm2\n"
    f"Far field density\t{mw(S.far)} mW/cm2\nReflector surface\t{mw(S.surface)} mW/cm2",
}
EIRP = S.dbi + 10 * math.log10(300)


def read(**parts):
    return understand(Path("old.txt"), text_lines("\n".join((PARTS | parts).values())))


def inputs(**parts):
    """Each key's value, with a question mark if it is to be checked."""
    keys = read(**parts).inputs
    return {each.key: each.value and each.value.typed + "?" * each.is_doubtful for each in keys}


def powers(**parts):
    return {k: v for k, v in inputs(**parts).items() if k not in ("diameter", "frequency", "gain")}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sentence", "diameter"),
    [
        ("The site has a 2.4-meter antenna.", "2.4 m"),
        ("It uses a Prodelin 2.4 meter offset-fed parabolic reflector on a 3 m mast.", "2.4 m"),
        ("A 2.4m Ku-band transmit/receive dish stands 12 m from the road.", "2.4 m"),
        ("The applicant will install one General Dynamics 240-cm VSAT.", "240 cm"),
        ("The applicant proposes to add to its teleport a new 2.4-meter\nearth station.", "2.4 m"),
        ("The near field of this 2.4 m antenna is well above the ground.", "2.4 m"),
        ("The dish, which is 2.4 meters in diameter, is on the roof.", "2.4 m"),
        ("This is a study of a 2.4 m (7.9 ft) Model 1244 antenna.", "2.4 m"),
        ("Analysis for a 2.4-Meter Earth Station System", "2.4 m"),
        ("The station uses a 2.4-\nmeter Ku-band system.", "2.4 m"),
        ("Overall height 8.4 m\nantenna gain as below", None),
        ("It stands on a 6 m antenna mast.", None),
        ("The fence is 9 m from the antenna.", None),
        ("It is a 3 m tall antenna.", None),
        ("A 4.5 m receive-only dish is nearby.", None),
        ("A 3-meter fence surrounds the antenna.", None),
        ("There is a 5 m concrete antenna pad.", None),
        ("A 30 m waveguide feeds antenna two.", None),
    ],
)
def test_a_size_before_the_word_antenna_is_its_diameter(sentence, diameter):
    exhibit = read(diameter=sentence)
    assert inputs(diameter=sentence)["diameter"] == diameter
    assert exhibit.results[0].value.typed == f"{n(S.near_end)} m" and not exhibit.results[0].note


@pytest.mark.parametrize(
    ("line", "key"),
    [
        (f"Output power\t{EIRP:.2f} dBW (EIRP)", "eirp"),
        (f"Transmit power: {EIRP:.2f} dBW EIRP", "eirp"),
        (f"Power\t{EIRP:.2f}\tdBW\te.i.r.p.", "eirp"),
        (f"Maximum power (EIRP), dBW\t{EIRP:.2f}", "eirp"),
        (f"Equivalent isotropically radiated power\t{EIRP:.2f} dBW", "eirp"),
        (f"Effective isotropic radiated power\t{EIRP + 30:.2f} dBm", "eirp"),
        (f"The station radiates up to {EIRP:.2f} dBW total EIRP.", "eirp"),
        (f"Output power\t{EIRP:.2f} dBW (as EIRP)", "eirp"),
        (f"Output power\t{EIRP - 2.15:.2f} dBW (effective radiated power)", "erp"),
        (f"ERP\t{EIRP - 2.15:.2f} dBW", "erp"),
        (f"Effective radiated power\t{EIRP - 2.15:.2f} dBW", "erp"),
        (f"Transmitter power\t{10 ** ((EIRP - 32.15) / 10):.0f} kW ERP", "erp"),
        (f"Feed power\t300 W\tEIRP\t{EIRP:.2f} dBW", "feed_power"),
        (f"Feed power 300 W (EIRP = {EIRP:.2f} dBW)", "feed_power"),
    ],
)
def test_a_radiated_power_is_read_as_what_it_is_and_confirmed(line, key):
    ((name, value),) = powers(power=line).items()
    assert name == key and not value.endswith("?")


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "No. of HPAs: 2\nHPA output power, each: 150 W",
        "Number of amplifiers\t3\nRated power per amplifier\t100 W",
        "Amplifier power\t2 x 150 W",
        "Transmit power\t4 × 75 watts",
        "Two phase-combined 150 W amplifiers drive the antenna.",
        "The truck carries two TWTAs. Their output power is 150 watts each.",
        "Output power\t150 W per HPA",
        "Quantity of transmitters\t2\nTransmitter power\t150 W",
        "Number of HPAs\t1\nHPA power, each\t300 W",
        "SSPA power (each)\t150 W\nTotal amplifier power\t300 W",
    ],
)
def test_the_powers_of_several_amplifiers_are_added_where_the_results_confirm_it(text):
    assert powers(power=text) == {"amplifier_power": "300 W"}


def test_the_line_loss_is_taken_off_the_sum():
    text = "Number of HPAs\t2\nHPA power each\t300 W\nLine loss\t3.01 dB"
    assert powers(power=text) == {"amplifier_power": "600 W", "line_loss": "3.01 dB"}


@pytest.mark.parametrize(
    "parts",
    [
        {"power": "Number of HPAs\t2\nHPA power, each\t150 W", "results": ""},
        {"power": "Number of HPAs\t2\nHPA power, each\t400 W"},
        {"power": "Number of HPAs\t2\nHPA power, each\t300 W"},
        {"power": "It has two 150 W amplifiers.", "results": ""},
    ],
)
def test_a_sum_that_the_results_do_not_confirm_is_left_empty_with_the_reason(parts):
    power = read(**parts).inputs[-1]
    assert power.value is None and "each of 2 amplifiers" in power.note


def test_a_spare_amplifier_is_not_added():
    text = "Number of HPAs\t2 (1:1 redundant)\nHPA power, each\t300 W"
    assert powers(power=text) == {"amplifier_power": "300 W"}


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("Number of Identical Adjacent Antennas\t2", "3?"),
        ("No. of other like antennas: 5", "6?"),
        ("Number of antennas\t4", "4?"),
        ("Number of identical antennas at the site\tN\t8", "8?"),
        ("Adjacent identical antennas\t1", "2?"),
        ("It is one of six identical antennas.", "6?"),
        ("The site has three other identical 2.4 m dishes.", "4?"),
        ("Two identical antennas stand beside this one.", "3?"),
        ("The application is for four (4) antennas of the same model.", "4?"),
        ("Number of Identical Adjacent Antennas\t0", "absent"),
        ("Number of adjacent antennas of the same type*\t2", "3?"),
        ("This antenna and two others of the same model share the roof.", "3?"),
        ("The teleport has three additional antennas.", None),
        ("Number of terminals in the network\t500", "absent"),
        ("Number of antennas\t1", "absent"),
        ("Number of carriers\t3", "absent"),
        ("Number of antenna ports\t4", "absent"),
        ("Antenna 2 is identical.", "absent"),
        ("Number of antennas\t4\nIt is one of six identical antennas.", None),
    ],
)
def test_other_antennas_give_a_count_to_check(text, count):
    assert inputs(others=text).get("count", "absent") == count


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Technical statement\nDish diameter: 1.8 m\nUplink frequency: 6.175 GHz",
            {"diameter": "1.8 m", "frequency": "6.175 GHz"},
        ),
        ("Exposure statement\nThe station has a 9-meter antenna.", {"diameter": "9 m"}),
        (
            "The 4.5 m dish has an EIRP of 70 dBW.\nFrequency (GHz)\tMPE limit\n14.0-14.5\t1.0",
            {"diameter": "4.5 m", "eirp": "70 dBW", "frequency": "14.0 GHz to 14.5 GHz"},
        ),
        (
            "The 4.5 m dish has an EIRP of 70 dBW.\nFrequency (MHz)\tMPE limit\n1500-100,000\t1.0",
            {"diameter": "4.5 m", "eirp": "70 dBW"},
        ),
    ],
)
def test_a_statement_with_a_few_inputs_and_no_results_gives_those_inputs(text, expected):
    keys = understand(Path("old.txt"), text_lines(text)).inputs
    assert {each.key: each.value.typed for each in keys if each.value} == expected
    assert all(each.is_doubtful for each in keys if each.value)
