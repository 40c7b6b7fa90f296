"""Panels, ellipses and steered beams: their D, and their transition region."""

import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings

from radhaz.antenna import zone
from tests.documents.test_equations import check_every_substitution
from tests.documents.test_figures import corners, of_class, reader
from tests.reference import Oblong, between, oblongs, ratios, steps
from tests.support import body, numbers, station_of, study, values, words


def panel(width, height, mount=None, **band):
    size = {"type": "flat_panel", "width": f"{width} cm", "height": f"{height} cm"}
    antenna = size | {"transmit": {"frequency": "14.25 GHz", **band}}
    return station_of(antenna | ({"mount": mount} if mount else {}))


BALCONY = {"name": "Balcony", "distance": "9.3 m", "height": "5.2 m"}
ROOF = {"height": "3 m", "min_elevation": 20, "places": [BALCONY]}
SQUARE = panel(60, 60, ROOF, gain=38.5, feed_power="2.9 W")
NARROW = panel(70, 10, gain=30, feed_power="8 W")
STEERED = panel(51, 30, scan_angle=57, gain=32, eirp="38.2 dBW", duty_cycle=0.14)


def test_a_square_panel_has_the_regions_of_a_circle_of_its_area():
    result = study(SQUARE)
    expected = {"near_field_extent": 5.447, "far_field_start": 13.07, "public_safe_distance": 12.16}
    found = numbers(result.analyses[0])
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=4e-4)
    assert not result.compliant and "Balcony" in " ".join(result.unmet)


@pytest.mark.parametrize(
    ("station", "distance"),
    [
        (panel(60, 60, gain=38.5, feed_power="1.86 W"), 7.797),
        (NARROW, 7.979),  # as far as 8 kW of EIRP reaches
        (STEERED, 3.676),  # by its unsteered gain
        (panel(70, 10, gain=30, feed_power="3.8 W"), 5.823),  # it steps under the limit at Rnf
    ],
)
def test_a_panels_safe_distance(station, distance):
    assert values(station)["public_safe_distance"] == pytest.approx(distance, abs=5e-4)


def test_a_steered_circular_panel_is_capped_and_an_unsteered_one_is_not():
    def safe_distance(**band):
        band |= {"frequency": "14.25 GHz", "gain": 34, "efficiency": 0.7, "feed_power": "3 W"}
        antenna = {"type": "flat_panel", "diameter": "60 cm", "transmit": band}
        return values(station_of(antenna))["public_safe_distance"]

    assert safe_distance(scan_angle=30) == pytest.approx(8.3213, rel=1e-4)  # √(3 × 2,900 / 40π)
    assert safe_distance() == safe_distance(scan_angle=0) == pytest.approx(10.267, rel=1e-4)  # Rff


@pytest.mark.slow
@given(oblongs)
def test_any_oblong_aperture_agrees_with_a_plain_calculation(aperture):
    found = values(station_of(aperture.antenna()))
    expected = {
        "near_field_extent": aperture.near_end,
        "far_field_start": aperture.far_start,
        "near_field_density": aperture.near / 10,
        "transition_density": aperture.on_axis(aperture.near_end) / 10,
        "far_field_density": aperture.on_axis(aperture.far_start) / 10,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected)
    for tier, limit in (("public", aperture.limit), ("occupational", 5 * aperture.limit)):
        safe = found[f"{tier}_safe_distance"]
        beyond = [*ratios(safe * 1.000001 + 1e-9, 1e6, 200), max(safe * 1.001, aperture.far_start)]
        assert max(map(aperture.on_axis, beyond)) <= limit
        assert safe == 0 or aperture.on_axis(safe * 0.99999) > limit


@pytest.mark.parametrize("watts", [1.5, 2.2, 3.5, 6, 30])
def test_simultaneous_bands_of_a_narrow_panel_share_the_outermost_crossing(watts):
    bands = [Oblong(0.7, 0.1, gigahertz, 0.5, watts) for gigahertz in (14, 29)]
    transmit = [each.antenna()["transmit"] for each in bands]
    antenna = bands[0].antenna(transmit=transmit, simultaneous_bands=True)
    hot = [R for R in steps(0.01, 60, 6000) if sum(each.on_axis(R) for each in bands) > 10]
    safe = values(station_of(antenna))["public_safe_distance"]
    assert safe == pytest.approx(max(hot, default=0) + 0.005, abs=0.0051)


def test_one_bands_near_field_counts_in_the_transition_region_of_another():
    low, high = (Oblong(0.7, 0.1, gigahertz, 0.5, 2) for gigahertz in (14, 29))
    transmit = [each.antenna()["transmit"] for each in (low, high)]
    result = study(station_of(low.antenna(transmit=transmit, simultaneous_bands=True)))
    found = result.declared.results[0].highest_in(["transition"])
    there = low.on_axis(low.near_end) + high.on_axis(low.near_end)
    assert sum(density.value.magnitude for _, density in found) >= there / 10


@pytest.mark.parametrize("watts", [3.8, 8])
def test_the_zone_ends_where_the_axis_meets_the_limit(watts):
    aperture = Oblong(0.7, 0.1, 14.25, 0.5, watts)
    end = max(R for R in steps(1, 20, 1900) if aperture.on_axis(R) > 10)
    bands = [[study(station_of(aperture.antenna())).analyses[0].radiator]]
    hot = [r for r, angle in zone.half_angles(bands, 100) if angle]
    # The zone is a cylinder of radius D, whose corner is a little farther than its axis.
    assert max(hot) == pytest.approx(math.hypot(end, 0.7), abs=0.011)


@pytest.mark.slow
@settings(max_examples=20)
@given(oblongs, between(0.1, 4), between(1, 20), between(0.2, 1.5))
def test_a_place_in_the_beam_agrees_with_a_grid(aperture, height, elevation, part):
    distance = round(part * aperture.far_start, 3)
    floor = round(distance * math.tan(math.radians(elevation)), 3)
    place = {"name": "P", "distance": f"{distance} m", "height": f"{floor} m"}
    mount = {"height": f"{height} m", "min_elevation": elevation, "max_elevation": elevation}
    antenna = aperture.antenna(mount=mount | {"public_distance": "50 km", "places": [place]})
    center = height + (0 if aperture.scan else aperture.height / 2)
    grid = max(
        aperture.toward(distance, rise, elevation, turn)
        for rise in steps(floor - center, floor + 2 - center, 100)
        for turn in [0, *ratios(0.02, 90, 60)]
    )
    found = values(station_of(antenna))["highest_public_density"] * 10
    assert grid * (1 - 1e-9) <= found <= grid * 1.05


@pytest.mark.slow
@pytest.mark.parametrize(
    "station", [SQUARE, NARROW, STEERED, panel(70, 10, ROOF, gain=30, feed_power="3.8 W")]
)
def test_a_calculator_reaches_each_result(station):
    assert len(check_every_substitution(body(station, "exhibit-ba"))) >= 15


@pytest.mark.parametrize(
    ("watts", "line"),
    [
        (8, "4 × π × (5.823 m) 2 = 18.78 W/m² = 1.878 mW/cm²"),  # 8,000 W / (4π × 5.8228²)
        (8, "By the far-field law. Rounded up."),
        (3.8, "drops below the limit where the near field ends"),
    ],
)
def test_exhibit_ba_prints_the_transition_law_that_applies(watts, line):
    assert line in words(body(panel(70, 10, gain=30, feed_power=f"{watts} W"), "exhibit-ba"))


def test_the_figure_of_the_beam_follows_the_capped_law():
    aperture = Oblong(0.7, 0.1, 14.25, 0.5, 8, scan=50)
    beam = ElementTree.fromstring(
        re.search("<svg.*?</svg>", body(station_of(aperture.antenna())), re.S)[0]
    )
    distance, density = (reader(beam, axis, math.log, math.exp) for axis in "xy")
    drawn = [(distance(x), 10 * density(y)) for x, y in corners(of_class(beam, "curve")[0])]
    at_the_step = [S for R, S in drawn if math.isclose(R, aperture.near_end, rel_tol=0.002)]
    ends = aperture.near, aperture.on_axis(aperture.near_end)
    assert (max(at_the_step), min(at_the_step)) == pytest.approx(ends, rel=0.02)
    between_them = {R: S for R, S in drawn if 6 < R < 13.5}
    assert len(between_them) > 5
    assert between_them == pytest.approx({R: aperture.on_axis(R) for R in between_them}, rel=0.02)
