"""The credit for pointing that a Yagi or a helix earns with a beamwidth."""

import math
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.documents.test_equations import check_every_substitution
from tests.documents.test_figures import corners, of_class, reader
from tests.kinds import KINDS, with_keys
from tests.reference import Yagi, between, ratios, steps, yagis
from tests.sites import box, point
from tests.support import body, station_of, study, total, truck, values, words

MAST = Yagi(450, 16.1, beamwidth=32, watts=50, height=7, elevation=10)
LOW = Yagi(402, 14, beamwidth=60, watts=40, height=4, elevation=5)


def without_credit(antenna):
    return with_keys(antenna, "transmit", beamwidth=None)


@pytest.mark.parametrize(
    ("antenna", "share"),
    [
        (MAST.antenna(), 0.553),
        (MAST.antenna() | {"type": "helix"}, 0.553),
        (without_credit(MAST.antenna()), 5.533),
        (LOW.antenna(public_distance="2 m"), 1.875),
        (replace(LOW, beamwidth=20).antenna(public_distance="2 m"), 0.955),
        (replace(LOW, elevation=30).antenna(public_distance="2 m"), 0.955),
    ],
)
def test_a_yagi_on_a_mast(antenna, share):
    result = study(station_of(antenna))
    assert result.public_total.magnitude == pytest.approx(share, abs=5e-4)
    assert result.compliant is (share < 1)


@pytest.mark.parametrize(
    ("changes", "decibels"),
    [({"height": 3}, 10), ({"height": 2.99}, 0), ({"dbi": 8}, 5), ({"dbi": 2}, 0)],
)
def test_the_credit_needs_a_meter_over_the_head_and_leaves_3_dbi(changes, decibels):
    antenna = replace(MAST, elevation=60, **changes).antenna()
    credit = total(station_of(without_credit(antenna))) / total(station_of(antenna))
    assert credit == pytest.approx(10 ** (decibels / 10))


def test_a_beam_that_can_point_at_the_ground_earns_nothing_there():
    antenna = replace(MAST, elevation=-90).antenna(type="vehicle", in_motion=True)
    assert total(station_of(antenna)) == pytest.approx(5.533, abs=5e-4)


def test_a_place_and_the_safe_distances_keep_the_full_gain():
    antenna = MAST.antenna(places=[{"name": "Porch", "distance": "1 m", "height": "0.5 m"}])
    credited, full = (values(station_of(each)) for each in (antenna, without_credit(antenna)))
    assert credited.pop("public_clearance") == 0 < full.pop("public_clearance")
    assert credited == full


@pytest.mark.parametrize(
    ("station", "counts"),
    [(truck(), True), (station_of(MAST.antenna()), True), (KINDS["yagi"], False)],
)
def test_an_antenna_says_whether_its_elevation_counts(station, counts):
    assert study(station).analyses[0].radiator.elevation_counts is counts


@pytest.mark.slow
@settings(max_examples=25)
@given(yagis, st.just(0) | between(0.5, 30))
def test_the_ground_search_agrees_with_a_grid(yagi, barrier):
    found = values(station_of(yagi.antenna(public_distance=f"{barrier} m")))
    columns = {
        x: max(yagi.share(x, height) for height in steps(0, 2, 4))
        for x in (barrier, *ratios(0.001, 2000, 1500))
    }
    highest = max(share for x, share in columns.items() if x >= barrier)
    share = found["highest_public_density"] / found["public_limit"]
    assert highest * (1 - 1e-9) <= share <= highest * 1.001
    farthest = max((x for x, share in columns.items() if share > 1), default=0)
    assert farthest <= found["public_clearance"] <= farthest * 1.011


@pytest.mark.slow
@settings(max_examples=8)
@given(yagis, yagis, between(1, 8), between(0.5, 6))
def test_the_sum_on_a_site_agrees_with_a_grid(one, other, apart, margin):
    """Each sweeps 0.4 m about its position, and a fence stands around both."""
    antennas = [
        one.antenna() | {"position": point(0, 0), "reach": "0.4 m"},
        other.antenna() | {"position": point(apart, 0), "reach": "0.4 m"},
    ]
    west, east, north = -margin, apart + margin, margin
    found = total(station_of(*antennas, site={"fence": box(west, -north, east, north)}))
    outward = [0, *ratios(0.02, 100, 70)]
    xs = [*(west - d for d in outward), *steps(west, east, 40), *(east + d for d in outward)]
    grid = max(
        one.share(math.hypot(x, y) - 0.4) + other.share(math.hypot(x - apart, y) - 0.4)
        for x in xs
        for y in (0, *(north + d for d in outward))
        if y or not west < x < east
    )
    assert grid * (1 - 1e-6) <= found <= grid * 1.03


@pytest.mark.slow
@pytest.mark.parametrize(
    ("antenna", "line"),
    [
        (MAST.antenna(), "= 6.100 dBi"),  # straight below, with the whole 10 dB
        (LOW.antenna(public_distance="2 m"), "= 60.000°"),
        (replace(LOW, beamwidth=20).antenna(), "= 40.525°"),  # √(41,253 / 25.119)
    ],
)
def test_exhibit_ba_shows_the_calculation_of_the_credited_gain(antenna, line):
    page = body(station_of(antenna), "exhibit-ba")
    assert len(check_every_substitution(page)) >= 12
    assert line in words(page)


@pytest.mark.parametrize(("yagi", "clearance"), [(MAST, 0), (LOW, 7.148)])
def test_the_side_view_shades_the_ground_only_out_to_the_clearance(yagi, clearance):
    _, side = re.findall("<svg.*?</svg>", body(station_of(yagi.antenna())), re.S)
    side = ElementTree.fromstring(side)
    across, up = reader(side, "x"), reader(side, "y")
    (zone,) = of_class(side, "zone")
    low = [across(x) for x, y in corners(zone) if up(y) < 1.9]
    assert max(low, default=0) == pytest.approx(clearance, abs=0.05)
