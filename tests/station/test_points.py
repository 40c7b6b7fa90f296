"""Points in latitude and longitude, and buildings, as they are read."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radhaz.station.origin import Origin
from tests.station.test_positions import BOX, MOUNT, YARD, dish, points, ring
from tests.station.test_schema import EDITOR
from tests.support import load, refusal, station_of

ROUNDED = {"latitude": "39.739 N", "longitude": "104.99 W"}
EXACT = {"latitude": "39.73900 N", "longitude": "104.99000 W"}
NEARBY = {"latitude": "39.73930", "longitude": "-104.99035"}


def at(latitude, longitude):
    return {"latitude": latitude, "longitude": longitude}


def place(**keys):
    return {"name": "Office", "height": "20 m", **keys}


def site_with(*places, antenna=None, **site):
    return station_of(antenna or dish(), site={"places": list(places), **site})


# The last three are from the ellipsoid's radii of curvature.
@pytest.mark.parametrize(
    ("origin", "point", "xy"),
    [
        (ROUNDED, NEARBY, (-30.001, 33.309)),
        (ROUNDED, at("39.73895", "-104.98965"), (30.001, -5.551)),
        (ROUNDED, at("39 44 21.012 N", "104°59'24.648\"W"), (-15.429, 18.875)),
        (at("39.739 S", "104.99 E"), at("39.73930 S", "104.99035 E"), (30.001, -33.309)),
        (at("0", "179.9999 E"), at("0.00030 N", "179.99960 W"), (55.660, 33.172)),
        (at("0", "0"), at("0.00000", "0.89000 E"), (99_074.347, 0)),
    ],
)
def test_coordinates_give_meters_from_the_origin(origin, point, xy):
    station = load(station_of(dish(position=point), site=origin))
    assert station.antennas[0].positions[0].xy == pytest.approx(xy, abs=0.005)
    assert station.cautions == ()


@given(st.floats(-89, 89), st.floats(-180, 180), st.floats(-7e4, 7e4), st.floats(-7e4, 7e4))
def test_meters_go_to_coordinates_and_back(latitude, longitude, east, north):
    origin = Origin(latitude, longitude)
    assert math.dist(origin.xy_of(*origin.coordinates_of((east, north))), (east, north)) < 1e-5


def test_without_the_sites_coordinates_the_first_antenna_is_the_origin():
    mount = {"height": "2 m", "satellites": "101 W"}
    station = load(site_with(place(**NEARBY), antenna=dish(position=EXACT, mount=mount)))
    assert station.site.origin == (39.739, -104.99)
    assert station.antennas[0].positions[0].xy == (0, 0)
    assert station.site.places[0].xy == pytest.approx((-30.001, 33.309), abs=0.005)


def test_meters_and_coordinates_mix_about_an_exact_origin():
    descriptor = site_with(place(**NEARBY), fence=points(BOX), **EXACT)
    station = load(descriptor)
    assert [corner.xy for corner in station.site.fence] == BOX
    assert station.cautions == ()
    EDITOR.validate(descriptor)


@pytest.mark.parametrize(
    ("latitude", "is_coarse"),
    [
        ("39.7393", True),
        ("39,73930", False),
        ("39 44 22 N", True),
        ("39 44 22.0 N", False),
        ("39 44.36 N", True),
        ("39 44.360 N", False),
    ],
)
def test_rounded_points_get_one_warning(latitude, is_coarse):
    places = [place(name=name, **at(latitude, f"-104.9901{name}")) for name in "123"]
    cautions = load(site_with(*places, **EXACT)).cautions
    assert ["this point and 2 more are rounded" in each for each in cautions] == [True] * is_coarse


@pytest.mark.parametrize("corners", [YARD, [*YARD, YARD[0]]])
def test_a_building_has_its_corners_and_starts_on_the_ground(corners):
    descriptor = site_with(place(outline=points(corners)))
    station = load(descriptor)
    (building,) = station.site.places
    assert [corner.xy for corner in building.outline] == YARD
    assert building.lowest_floor.m_as("m") == 0
    assert station.has_positions
    EDITOR.validate(descriptor)


def test_a_spot_has_a_lowest_floor_only_where_one_is_typed():
    floors = [{}, {"name": "Flats", "lowest_floor": "10 ft"}]
    on_site = load(site_with(*(place(east="9 m", north="0 m", **each) for each in floors)))
    mount = MOUNT | {"places": [place(distance="9 m", **each) for each in floors]}
    on_mount = load(station_of(dish(mount=mount))).antennas[0].mount
    for spot, flats in (on_site.site.places, on_mount.places):
        assert (spot.lowest_floor, flats.lowest_floor.m_as("m")) == (None, 3.048)


def far(latitude, longitude, origin=EXACT):
    return site_with(place(**at(latitude, longitude)), **origin)


PLACED = dish(position=NEARBY)
CROSSED = [BOX[n] for n in (0, 1, 3, 2)]
HIGH_FLOOR = MOUNT | {"places": place(distance="9 m", lowest_floor="21 m")}
REFUSED = [
    (site_with(place(**NEARBY), **ROUNDED), "would stand at the origin", "Give its position"),
    (site_with(antenna=PLACED, fence=points(ring(4)), **ROUNDED), "measured from", "five decimals"),
    (site_with(antenna=dish(position=ROUNDED), **ROUNDED), "are rounded", "five decimals"),
    (site_with(place(**NEARBY), antenna=dish(position=ROUNDED)), "are rounded", "five decimals"),
    (site_with(place(**NEARBY)), "position: missing", "its own latitude"),
    (site_with(place(**NEARBY), antenna=dish((0, 0))), "no origin", "under site"),
    (site_with(antenna=PLACED, fence=points(BOX)), "fence: this point is in east", "every point"),
    (far("39.73930", "104.99035 E"), "limit is 100 km", "of the longitude"),
    (far("-39.73930", "104.99035 W"), "limit is 100 km", "of the latitude"),
    (far("-39.73930", "104.99035 E"), "limit is 100 km", "of both coordinates"),
    (far("-71.10000", "+42.40000", at("42.40001", "-71.10001")), "100 km", "swapped"),
    (far("40.65000", "104.99035 W"), "is 101.2 km from the origin", "Check the coordinates"),
    (far("-104.99035", "+39.73930"), "over 90", "swapped"),
    (site_with(place(latitude="39.73930"), **EXACT), "without longitude", "give both"),
    (site_with(place(east="1 m")), "without north", "give both"),
    (site_with(place(east="1 m", north="1 m", **NEARBY), **EXACT), "both kinds", "keep"),
    (site_with(place()), "has no location", "outline"),
    (site_with(place(outline=points(BOX), east="1 m", north="1 m")), "given with east", "only one"),
    (site_with(place(outline=points(CROSSED))), "outline: crosses", "in the order"),
    (site_with(place(outline=points(BOX[:2]))), "outline: encloses no ground", "three or more"),
    (site_with(place(outline=points(ring(201)))), "more than 200 corners", "outside its true line"),
    (site_with(place(outline=points(BOX), height="-3 m")), "lowest_floor: missing", "Give"),
    (site_with(place(outline=points(BOX), lowest_floor="21 m")), "above the place's", "top floor"),
    (station_of(dish(mount=HIGH_FLOOR)), "above the place's", "top floor"),
    (site_with(place(outline="Office")), "outline: found", "as map, under site"),
    (site_with(place(at="Office")), "at: found", "as map, under site"),
]


@pytest.mark.parametrize(("descriptor", "cause", "remedy"), REFUSED)
def test_a_refusal_is_one_line_with_its_cause_and_remedy(descriptor, cause, remedy):
    (line,) = refusal(descriptor).split("\n")
    assert cause in line
    assert remedy in line
