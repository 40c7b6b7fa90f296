import re

import pytest
from hypothesis import given, settings

from radhaz.rounding import ALLOWED, KEEP_AWAY, against
from tests.reference import between, dishes
from tests.support import CONTROLS, EXAMPLES, station_of, study, truck

NEEDS = {
    "flat-panel": ("within_limits", []),
    "office-vsat": ("feed_only", ["warning_signs", "off_for_maintenance"]),
    "fenced-uplink": ("exceeds_public", CONTROLS),
    "sng-truck-4": ("exceeds_occupational", CONTROLS),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_is_fit_to_file_without_a_warning(name):
    result = study(EXAMPLES[name])
    assert (result.compliant, result.unmet, result.warnings) == (True, [], [])


@pytest.mark.parametrize("name", NEEDS)
def test_each_outcome_needs_its_own_controls(name):
    result = study(EXAMPLES[name].read_text().partition("controls:")[0])
    assert result.outcome == NEEDS[name][0]
    assert re.findall(r"controls\.(\w+) is needed", " ".join(result.unmet)) == NEEDS[name][1]


def test_a_feed_of_unknown_size_is_presumed_above_the_limits():
    assert study(truck(band={"amplifier_power": "1 mW"})).outcome == "feed_only"
    known = truck({"feed_diameter": "10 cm"}, {"amplifier_power": "1 mW"})
    assert study(known).outcome == "within_limits"


@pytest.mark.parametrize(("watts", "outcome"), [(0.9, "within_limits"), (0.9001, "exceeds_public")])
def test_a_value_equal_to_a_limit_meets_it(watts, outcome):
    band = {"frequency": "14 GHz", "efficiency": 0.6, "feed_power": f"{watts} W"}
    panel = {"type": "flat_panel", "width": "0.6 m", "height": "0.6 m", "transmit": band}
    assert study(station_of(panel)).outcome == outcome


def test_without_a_mount_a_hazardous_beam_is_not_shown_safe():
    (sentence,) = study(truck({"mount": None})).unmet
    assert "no mount" in sentence and "3.578 W" in sentence  # 108.87 W / 30.424


@pytest.mark.parametrize(("together", "outcome"), [(False, "feed_only"), (True, "exceeds_public")])
def test_simultaneous_bands_add_as_fractions_of_their_limits(together, outcome):
    # 4P/A is 0.354 and 0.707 mW/cm², against limits of 0.6 and 1.
    bands = [
        {"frequency": "900 MHz", "efficiency": 0.6, "feed_power": "4 W"},
        {"frequency": "6 GHz", "efficiency": 0.6, "feed_power": "8 W"},
    ]
    antenna = {"diameter": "2.4 m", "transmit": bands, "simultaneous_bands": together}
    assert study(station_of(antenna)).outcome == outcome


def test_the_worst_antenna_decides_and_is_named():
    low = truck({"name": "Low dish"}, mount={"min_elevation": 5})["antenna"]
    result = study(station_of(truck(band={"amplifier_power": "1 W"})["antenna"], low))
    assert [analysis.antenna for analysis in result.analyses] == ["Antenna 1", "Low dish"]
    assert result.outcome == "exceeds_occupational"
    assert [sentence.partition(":")[0] for sentence in result.unmet[1:]] == ["Low dish"]


@pytest.mark.slow
@settings(max_examples=20)
@given(dishes, between(0.1, 6), between(2, 40), between(0.2, 10))
def test_each_remedy_as_it_is_printed_gives_a_filing(dish, height, elevation, distance):
    mount = {
        "height": f"{height} m",
        "min_elevation": elevation,
        "public_distance": f"{distance} m",
    }
    antenna = dish.antenna(mount=mount)
    cures = " ".join(study(station_of(antenna)).unmet).replace(",", "")
    for block, key, pattern in (
        ("mount", "public_distance", r"barrier ([\d.]+ m)"),
        ("mount", "min_elevation", r"minimum elevation to ([\d.]+)"),
        ("mount", "height", r"mount height to ([\d.]+ m)"),
        ("transmit", "feed_power", r"no more than ([\d.]+ W)"),
    ):
        for cure in re.findall(pattern, cures):
            assert study(station_of(antenna | {block: antenna[block] | {key: cure}})).compliant


@pytest.mark.slow
@given(dishes, between(0.1, 6), between(2, 40), between(1.01, 30))
def test_more_power_never_helps(dish, height, elevation, times):
    antenna = dish.antenna(mount={"height": f"{height} m", "min_elevation": elevation})
    more = antenna | {"transmit": antenna["transmit"] | {"feed_power": f"{dish.watts * times} W"}}
    before, after = study(station_of(antenna)), study(station_of(more))
    assert before.compliant or not after.compliant
    assert after.declared.results[0].safe_distance("public") >= before.declared.results[
        0
    ].safe_distance("public")


@pytest.mark.parametrize(
    ("value", "limit", "printed"),
    [
        (1.0002, 1, "1.001"),
        (1.0, 1, "1.000"),
        (0.26669, 4 / 15, "0.267"),
        (0.2666, 4 / 15, "0.266"),
    ],
)
def test_a_density_is_never_rounded_across_its_limit(value, limit, printed):
    assert str(against(value, (limit,))) == printed


def test_distances_round_up_and_allowed_power_down():
    assert (KEEP_AWAY.text(0.8881), KEEP_AWAY.text(0.8 * 3)) == ("0.889", "2.400")
    assert ALLOWED.text(550.59) == "550.5"
