"""Pointing, against published look angles and a plain working in vectors."""

import math

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from radhaz.documents.equations import equation
from radhaz.documents.numbers import Numbers
from radhaz.site.pointing import Pointing, pointing_of
from tests.documents.test_equations import check_every_substitution
from tests.support import load, truck


def of(descriptor):
    station = load(descriptor)
    return pointing_of(station.antennas[0].mount, station.site)


def pointing(latitude, longitude, *ends, min_elevation=None):
    mount = {"satellites": " to ".join(f"{end:+.4f}" for end in ends)}
    site = {"latitude": f"{latitude:+.4f}", "longitude": f"{longitude:+.4f}"}
    return of(truck(mount=mount | {"min_elevation": min_elevation}, site=site))


def by_vectors(latitude, longitude, satellite):
    """Azimuth and elevation, from Earth-centered coordinates and the ellipsoid's two axes."""
    phi, lam, sat = map(math.radians, (latitude, longitude, satellite))
    a, b, orbit = 6378137.0, 6356752.3142, 42164170.0
    up = (math.cos(phi) * math.cos(lam), math.cos(phi) * math.sin(lam), math.sin(phi))
    east = (-math.sin(lam), math.cos(lam), 0)
    north = [up[n - 2] * east[n - 1] - up[n - 1] * east[n - 2] for n in range(3)]
    scale = math.hypot(a * math.cos(phi), b * math.sin(phi))
    site = [axis**2 * part / scale for axis, part in zip((a, a, b), up, strict=True)]
    sight = [orbit * math.cos(sat) - site[0], orbit * math.sin(sat) - site[1], -site[2]]
    x, y, z = (sum(p * q for p, q in zip(sight, v, strict=True)) for v in (east, north, up))
    return math.degrees(math.atan2(x, y)) % 360, math.degrees(math.atan2(z, math.hypot(x, y)))


# From pymap3d, on WGS 84.
@pytest.mark.parametrize(
    ("site", "satellite", "azimuth", "elevation"),
    [
        ((41.25, -96), -60, 132.20, 29.95),
        ((41.25, -96), -96, 180, 42.36),
        ((41.25, -96), -140, 235.70, 24.87),
        ((-14.28, -170.7), -139, 68.25, 49.96),
        ((-14.28, -170.7), 177, 318.50, 68.00),
        ((64.84, -147.72), -101, 130.42, 8.36),
    ],
)
def test_look_angles_agree_with_another_program(site, satellite, azimuth, elevation):
    (look,) = pointing(*site, satellite).looks
    assert (look.role, look.longitude) == ("satellite", satellite)
    assert (look.azimuth, look.elevation) == pytest.approx((azimuth, elevation), abs=0.0051)


def test_an_arc_gives_bounds_that_are_rounded_outward():
    found = pointing(41.25, -96, -60, -140)
    assert (found.lowest, found.highest, found.cuts_arc) == (24.8, 42.4, False)
    start, end = by_vectors(41.25, -96, -60)[0], by_vectors(41.25, -96, -140)[0]
    assert found.azimuth == (math.floor(start * 10) / 10, math.ceil(end * 10) / 10)
    roles = [(look.role, look.longitude) for look in found.looks]
    assert roles == [("west", -140), ("highest", -96), ("east", -60)]


@pytest.mark.parametrize("ends", [(-60, -90), (-60, -96), (-96, -140)])
def test_an_arc_to_one_side_is_highest_at_an_end(ends):
    assert [look.role for look in pointing(41.25, -96, *ends).looks] == ["west", "east"]


def test_a_southern_site_looks_through_north_at_an_arc_across_180():
    found = pointing(-14.28, -170.7, 177, -139)
    assert found.azimuth == pytest.approx((318.45, 68.3), abs=0.051)
    assert (found.lowest, found.looks[1].azimuth) == (49.9, 0)


@pytest.mark.parametrize(
    ("ends", "azimuth", "overhead"),
    [
        ((-78,), None, True),
        ((-60, -100), (90, 270), True),
        ((-60, -78), (90, 90), True),
        ((-90, -100), (270, 270), False),
    ],
)
def test_from_the_equator_the_arc_is_due_east_west_or_overhead(ends, azimuth, overhead):
    found = pointing(0, -78, *ends)
    assert (found.azimuth, found.highest == 90) == (azimuth, overhead)


@pytest.mark.parametrize(("typed", "cuts"), [(5, False), (24.8, False), (24.9, True), (42, True)])
def test_a_typed_lowest_elevation_stands(typed, cuts):
    found = pointing(41.25, -96, -60, -140, min_elevation=typed)
    assert (found.lowest, found.highest, found.cuts_arc) == (typed, 42.4, cuts)


def test_without_satellites_the_bounds_are_as_typed():
    assert of(truck()) == Pointing(20, 90, None)
    assert of(truck(mount={"max_elevation": 50, "azimuth": "350-20"})) == Pointing(
        20, 50, (350, 20)
    )
    assert of(truck(mount={"azimuth": "0-360"})).azimuth is None
    assert of(truck(mount={"type": "aircraft", "min_elevation": -10})).lowest == -10
    whip = truck({"type": "omni", "diameter": None}, {"efficiency": None}, {"min_elevation": None})
    assert of(whip) == Pointing(0, 90, None)


def degrees(low, high):
    return st.integers(low * 100, high * 100).map(lambda hundredths: hundredths / 100)


@settings(max_examples=150)
@pytest.mark.slow
@given(degrees(-80, 80), degrees(-180, 180), degrees(-180, 80), degrees(0, 179))
@example(0, 10, -50, 100)
@example(0.01, 10, -50, 100)
@example(-0.01, 180, -0.01, 0.02)
@example(64.84, -147.72, -20, 110)
@example(-30, 0, 60, 170)
def test_the_bounds_hold_every_satellite_and_a_calculator_reaches_them(
    latitude, longitude, offset, width
):
    arc = [longitude + offset + width * step / 60 for step in range(61)]
    angles = [by_vectors(latitude, longitude, satellite) for satellite in arc]
    elevations = [elevation for _, elevation in angles]
    assume(max(elevations) > 0.01 and abs(min(elevations)) > 0.01)
    floor = 0 if min(elevations) < 0 else None
    ends = ((end + 180) % 360 - 180 for end in (arc[0], arc[-1]))
    found = pointing(latitude, longitude, *ends, min_elevation=floor)

    assert found.cuts_arc == (floor == 0)
    assert -1e-6 <= max(min(elevations), 0) - found.lowest <= 0.1 + 1e-6
    assert max(elevations) <= found.highest + 1e-6
    for azimuth, elevation in angles:
        if elevation < 89.9999:
            start, end = found.azimuth
            assert (azimuth - start + 1e-6) % 360 <= (end - start) % 360 + 2e-6 < 200
    for look in found.looks:
        assert look.elevation == pytest.approx(
            by_vectors(latitude, longitude, look.longitude)[1], abs=1e-6
        )
        page = "\n".join(f"<p>{equation(step, Numbers())}</p>" for step in look.sheet.values())
        assert len(check_every_substitution(page)) >= 5
