"""When a station may say "complies". Right values are worked by hand, or by tests/reference.py."""

import copy
import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.reference import Dish, between, dishes
from tests.support import CONTROLS, station_of, study, total, truck, values


def dish(diameter, band, mount=None, **more):
    antenna = {"diameter": f"{diameter} m", "transmit": {"frequency": "14.25 GHz"} | band, **more}
    return antenna | ({"mount": mount} if mount else {})


def only(*controls):
    return {"controls": dict.fromkeys(controls, True)}


LOW = {"height": "0.5 m", "min_elevation": 25}
VSAT = dish(1.2, {"gain": "43.2 dBi", "feed_power": "2 W"}, LOW, feed_diameter="7 cm")
TWIN = dish(
    1.2,
    {"gain": "43.2 dBi", "feed_power": "300 W"},
    {"height": "1 m", "min_elevation": 25, "public_distance": "4 m"},
    feed_diameter="8 cm",
)
TERRACE = {"name": "Terrace", "distance": "160 m", "height": "36 m"}
FOR_A_FEED = only("warning_signs", "off_for_maintenance")
# Each with its public_total, the key that is to blame, and its remedy in power.
DRAFTS = {
    "low efficiency": (
        truck(
            band={
                "efficiency": 0.3,
                "feed_power": "1 kW",
                "amplifier_power": None,
                "line_loss": None,
            }
        ),
        (1.767, "efficiency", "565.7 W"),
    ),
    "surface factor": (
        station_of(
            dish(1.2, {"efficiency": 0.65, "feed_power": "4 W"}, LOW, feed_diameter="7 cm"),
            method={"surface_factor": 2},
        ),
        (1.415, "surface_factor", "2.827 W"),
    ),
    "top of a range": (
        station_of(
            dish(
                2.4,
                {"frequency": "5.85-6.725 GHz", "efficiency": 0.65, "feed_power": "200 W"},
                {
                    "height": "4 m",
                    "min_elevation": 10,
                    "public_distance": "30 m",
                    "places": [TERRACE],
                },
            )
        ),
        (1.115, "frequency", "179.4 W"),
    ),
    "twin dishes": (station_of(TWIN, TWIN), (1.381, "all sources", "217.2 W")),
    "bottom of a range": (
        station_of(dish(5, {"frequency": "400-490 MHz", "efficiency": 0.55, "feed_power": "14 W"})),
        (1.070, "limit is 0.26666", "13.08 W"),
    ),
}


def antennas_of(station):
    return station.get("antennas") or [station["antenna"]]


def changed(station, block, **keys):
    """With these keys in one block of every antenna."""
    station = copy.deepcopy(station)
    for antenna in antennas_of(station):
        antenna[block] = antenna[block] | keys
    return station


@pytest.mark.slow
@pytest.mark.parametrize("name", DRAFTS)
def test_a_draft_names_its_cause_and_each_of_its_remedies_gives_a_filing(name):
    station, (expected, cause, power) = DRAFTS[name]
    result = study(station)
    unmet = " ".join(result.unmet)
    assert result.public_total.magnitude == pytest.approx(expected, abs=6e-4)
    assert not result.compliant and cause in unmet and f"to no more than {power}" in unmet
    assert study(changed(station, "transmit", feed_power=power)).compliant
    for key, pattern in ("public_distance", r"barrier (\S+ m)"), ("min_elevation", r"ion to (\S+)"):
        for cure in set(re.findall(pattern, unmet)):
            assert study(changed(station, "mount", **{key: cure})).compliant


def test_the_printed_figures_stay_as_declared():
    typed = values(DRAFTS["low efficiency"][0])
    assert typed["highest_public_density"] == pytest.approx(0.838, abs=5e-4)
    assert typed["max_feed_power"] == pytest.approx(1000 / 0.8383, rel=1e-3)


@pytest.mark.parametrize(
    ("mount", "controls", "complies"),
    [
        ({}, [], False),
        ({}, ["restricted_access"], True),
        ({"height": "2.6 m"}, [], True),  # the center is then 1.2 m above a head
        ({"height": "2.59 m"}, [], False),
        ({"public_distance": "5 m"}, [], False),
        ({"height": "3 m", "places": [TERRACE | {"distance": "1 m", "height": "3 m"}]}, [], False),
    ],
)
def test_a_feed_above_the_limit_must_be_out_of_reach(mount, controls, complies):
    station = station_of(VSAT, **only("warning_signs", "off_for_maintenance", *controls))
    result = study(changed(station, "mount", **mount))
    assert (result.outcome, result.compliant) == ("feed_only", complies)
    assert ("207.88 mW/cm²" in " ".join(result.unmet)) is not complies


def test_a_subreflector_within_the_limit_says_nothing_of_a_smaller_feed():
    faint = dish(1.2, {"efficiency": 0.6, "feed_power": "50 mW"}, subreflector_diameter="30 cm")
    result = study(station_of(faint, **only()))
    assert result.outcome == "within_limits" and "feed_diameter" in " ".join(result.unmet)


def test_only_the_highest_of_separate_sites_counts_and_other_sources_always_do():
    apart = station_of(TWIN, TWIN, separate_sites=True)
    assert total(apart) == pytest.approx(0.6904, abs=1e-4) and study(apart).compliant
    crowded = apart | {"site": {"other_sources": "35 %"}}
    assert total(crowded) == pytest.approx(1.0404, abs=1e-4) and not study(crowded).compliant


def test_antennas_that_are_each_within_the_limits_can_add_to_a_draft():
    band = {"efficiency": 0.6, "feed_power": "0.54 W"}  # 4P/A is 0.6 mW/cm²
    panel = dish(1, band, type="flat_panel", width="0.6 m", height="0.6 m")
    del panel["diameter"]
    result = study(station_of(panel, panel))
    assert (result.outcome, result.compliant) == ("within_limits", False)
    assert result.public_total.magnitude == pytest.approx(1.2)


def test_every_antenna_of_a_site_answers_for_every_place():
    (listing,) = antennas_of(truck({"name": "A"}, mount={"places": [TERRACE | {"height": "0 m"}]}))
    (silent,) = antennas_of(truck({"name": "B"}))
    (sentence,) = study(station_of(listing, silent)).unmet
    assert sentence.startswith("Terrace is not among the places of B")
    assert study(station_of(listing, silent, separate_sites=True)).compliant


@pytest.mark.parametrize(
    ("power", "basis", "warnings"), [(750, None, 1), (750, "It sends bursts", 0), (125, None, 0)]
)
def test_a_finding_that_rests_on_a_duty_cycle_wants_its_basis(power, basis, warnings):
    band = {"amplifier_power": f"{power} W", "duty_cycle": "50 %", "duty_cycle_basis": basis}
    result = study(truck(band=band))
    assert result.compliant and sum("basis" in each for each in result.warnings) == warnings


@st.composite
def stations(draw, most=1):
    """Sized so that about half are drafts."""
    antennas = []
    for _ in range(draw(st.integers(1, most))):
        drawn = draw(dishes)
        watts = float(f"{drawn.watts * drawn.limit / drawn.near * draw(between(0.1, 200)):.3g}")
        mount = {
            "height": f"{draw(between(0.3, 3)) * drawn.diameter:.3g} m",
            "min_elevation": draw(between(5, 40)),
            "public_distance": f"{draw(between(0.5, 12)) * drawn.diameter:.3g} m",
        }
        sized = Dish(drawn.diameter, drawn.gigahertz, drawn.efficiency, min(watts, 9000))
        antennas.append(sized.antenna(mount=mount))
    return station_of(*antennas, **only(*CONTROLS[draw(st.sampled_from([0, 0, 0, 1])) :]))


def with_gain(antenna, efficiency, alone):
    band = antenna["transmit"]
    across = float(antenna["diameter"][:-2]) * float(band["frequency"][:-4]) / 0.299792458
    band["gain"] = f"{10 * math.log10(efficiency * (math.pi * across) ** 2):.2f} dBi"
    if alone:
        del band["efficiency"]


@pytest.mark.slow
@settings(max_examples=60)
@given(stations(), stations(), between(0.3, 0.9), st.integers(0, 6))
def test_saying_more_never_lowers_the_total_or_turns_a_draft_into_a_filing(one, other, x, change):
    first = one["antennas"][0]
    if change == 3:
        first["transmit"]["duty_cycle"] = x / 2
    elif change == 4:
        with_gain(first, first["transmit"]["efficiency"], alone=True)
    more = copy.deepcopy(one)
    first = more["antennas"][0]
    band, center = first["transmit"], float(first["transmit"]["frequency"][:-4])
    match change:
        case 0:
            more["antennas"] += other["antennas"]
        case 1:
            more["site"] = {"other_sources": x}
        case 2:
            band["frequency"] = f"{center * (1 - x / 9):.9f}-{center * (1 + x / 9):.9f} GHz"
        case 3:
            band["duty_cycle"] = x
        case 4:
            band["efficiency"] = x
        case 5:
            with_gain(first, x, alone=False)
        case 6:
            more["method"] = {"surface_factor": 2}
    before, after = study(one), study(more)
    assert after.public_total >= before.public_total * (1 - 1e-4)
    assert before.compliant or not after.compliant


@pytest.mark.slow
@settings(max_examples=20)
@given(stations(most=3), st.sampled_from([0, 0.3]))
def test_a_drafts_remedy_in_power_brings_its_total_within_the_limit(station, others):
    station["site"] = {"other_sources": others}
    result = study(station)
    assume(result.public_total > 1)
    for sentence in result.unmet:
        if cure := re.search(r"no more than ([\d,.]+ W)", sentence):
            number = re.match(r"Antenna (\d)", sentence)
            antenna = station["antennas"][int(number[1]) - 1 if number else 0]
            antenna["transmit"]["feed_power"] = cure[1].replace(",", "")
    assert 0.9 < total(station) <= 1
