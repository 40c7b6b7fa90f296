"""Buildings and ranges of floors, against a plain grid in three dimensions."""

import math
import random
from dataclasses import replace
from functools import cache

import pytest

from tests.reference import Dish, steps
from tests.sites import Building, Placed, Site, box, point, site_with_a_building, worst_total
from tests.support import station_of, study, total

BIG = {
    "diameter": "4.8 m",
    "transmit": {"frequency": "14.25 GHz", "gain": "55 dBi", "feed_power": "600 W"},
    "mount": {"type": "ground", "height": "1 m", "satellites": "60 W to 143 W"},
}
SMALL = {
    "diameter": "2.4 m",
    "transmit": {"frequency": "14.25 GHz", "gain": "49 dBi", "feed_power": "100 W"},
}
FAR_FENCE = ((-400, -400), (400, -400), (400, 400), (-400, 400))


def near_field(dbi, watts, diameter):
    """16 η P / (π D²) at 14.25 GHz, as a share of 10 W/m²."""
    efficiency = 10 ** (dbi / 10) / (math.pi * diameter * 14.25 / 0.299792458) ** 2
    return 16 * efficiency * watts / (math.pi * diameter**2) / 10


def office(**where):
    site = {"latitude": "39.739 N", "longitude": "104.99 W", "fence": box(-15, -15, 15, 15)}
    return station_of(BIG, site=site | {"places": [{"name": "Office", "height": "20 m"} | where]})


def apartments(**floors):
    block = {"name": "Apartments", "distance": "30 m", "height": "60 m", "bearing": 174} | floors
    mount = {"type": "rooftop", "height": "4 m", "satellites": "101 W", "places": [block]}
    site = {"latitude": "39.74 N", "longitude": "104.99 W"}
    return station_of(SMALL | {"mount": mount}, site=site)


def test_a_building_counts_by_its_near_edge_though_its_center_complies():
    building = study(office(outline=box(35, -50, 75, -20)))
    assert building.public_total.magnitude == pytest.approx(near_field(55, 600, 4.8), rel=1e-4)
    assert building.public_total.magnitude == pytest.approx(8.163, abs=5e-4)
    assert not building.compliant and " in Office." in building.unmet[0]
    center = study(office(**point(55, -35)))
    assert center.compliant and center.public_total.magnitude == pytest.approx(0.0816, abs=5e-5)


def test_a_beam_beneath_a_spot_gets_a_warning_and_counts_once_there_are_floors():
    spot = study(apartments())
    assert spot.compliant and spot.public_total.magnitude == pytest.approx(0.0547, abs=5e-5)
    (warning,) = spot.warnings
    assert "passes beneath Apartments" in warning and "lowest_floor" in warning
    floors = study(apartments(lowest_floor="0 m"))
    assert floors.public_total.magnitude == pytest.approx(near_field(49, 100, 2.4), rel=1e-4)
    assert not floors.compliant and not floors.warnings
    # The axis is 5.2 + 30 tan(43.8°) = 33.97 m up there, and the beam reaches 3.3 m either way.
    assert 28.6 < floors.worst_case.results[0].mounted.worst.floor < 37.4


@pytest.mark.parametrize(
    "floors", [{"lowest_floor": "60 m"}, {"lowest_floor": "40 m"}, {"height": "20 m"}]
)
def test_no_warning_comes_where_the_floors_are_given_or_the_beam_passes_above(floors):
    result = study(apartments(**floors))
    assert result.compliant and not result.warnings


def level_beam(at, height, azimuth):
    """A beam 2 m wide that gives 60% of the limit."""
    mount = {"height": f"{height} m", "min_elevation": 0, "max_elevation": 0, "azimuth": azimuth}
    return Dish(1, 60, 0.5, 0.75 * math.pi).antenna(position=point(*at), mount=mount)


@pytest.mark.slow
@pytest.mark.parametrize("where", [point(0, 0), {"outline": box(-3, -3, 3, 3)}])
@pytest.mark.parametrize(("apart", "beams"), [(3.9, 2), (4.1, 1.01), (12, 1)])
def test_two_beams_add_only_where_one_person_can_be_in_both(where, apart, beams):
    antennas = level_beam((-30, 0), 10, 90), level_beam((0, -30), 10 + apart, 0)
    tower = {"name": "Tower", "height": "40 m", "lowest_floor": "0 m"} | where
    site = {"fence": [point(*each) for each in FAR_FENCE], "places": [tower]}
    found = worst_total(station_of(*antennas, site=site)).value
    assert 0.6 * beams * (1 - 1e-9) <= found <= 0.6 * beams * 1.02


@pytest.mark.parametrize(("apart", "warns"), [(1, True), (12, False)])
def test_the_warning_is_for_the_sum_of_a_sites_antennas(apart, warns):
    antennas = level_beam((-30, 0), 10, 90), level_beam((0, -30), 10 + apart, 0)
    roof = {"name": "Roof", "height": "40 m"} | point(0, 0)
    site = {"fence": [point(*each) for each in FAR_FENCE], "places": [roof]}
    warnings = study(station_of(*antennas, site=site)).warnings
    assert any("passes beneath Roof" in each for each in warnings) is warns


@pytest.mark.slow
def test_a_beam_along_a_courtyard_counts_only_where_it_reaches_the_far_wall():
    """The outline's hull, its center and its range of bearings are all in the beam."""
    corners = [(-9, 20), (-4, 20), (-4, 900), (4, 900), (4, 20), (9, 20), (9, 905), (-9, 905)]
    wings = {"name": "Wings", "height": "30 m", "outline": [point(*each) for each in corners]}
    site = {"fence": [point(*each) for each in FAR_FENCE], "places": [wings]}
    station = station_of(level_beam((0, 0), 10, 0), site=site)
    dish = Dish(1, 60, 0.5, 0.75 * math.pi)
    at_the_wall = dish.on_axis(900) / dish.limit
    _, in_the_wings = worst_total(station).site.areas
    assert 0.9999 * at_the_wall <= in_the_wings.share <= 1.02 * at_the_wall < 0.01


def test_a_dish_on_a_roof_is_within_reach_of_the_people_on_it():
    dish = Dish(1.2, 14, 0.6, 20)
    roof = Building(((-5, -5), (5, -5), (5, 5), (-5, 5)), 0, 9)
    site = Site((Placed(dish, (1, 2), 9.5, 30, (170, 20)),), FAR_FENCE, buildings=(roof,))
    assert total(site.descriptor()) == pytest.approx(4 * 20 / dish.area / 10)


@cache
def seeded(seed):
    site = site_with_a_building(seed)
    return site, worst_total(site.descriptor())


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
def test_a_building_is_never_under_a_grid_and_within_2_percent_of_a_real_person(seed):
    site, found = seeded(seed)
    (building,), (_, inside) = site.buildings, found.site.areas
    assert found.value >= found.at(inside) >= building.on_a_grid(site.antennas) * (1 - 1e-6)
    assert building.holds(inside.xy) and building.lowest <= inside.floor <= building.highest
    assert inside.share <= 1.02 * site.on_a_person(inside)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_a_building_never_gives_less_than_a_spot_inside_it(seed):
    site, found = seeded(seed)
    (building,), rng = site.buildings, random.Random(seed)
    inside = found.site.areas[1]
    spots = [(*inside.xy, round(inside.floor, 3))] + [
        (*xy, round(rng.uniform(building.lowest, building.highest), 2))
        for xy in rng.sample(building.spots(), 8)
    ]
    areas = worst_total(replace(site, places=tuple(spots), buildings=()).descriptor()).site.areas
    assert max(each.share for each in areas[1:]) <= inside.share * (1 + 1e-4)


def test_the_worst_of_many_places_is_found_though_few_are_searched():
    dishes = [Placed(Dish(2.4, 14, 0.6, 90), at, 2, 20, (150, 60)) for at in [(0, 0), (7, 1)]]
    places = [(60 * math.sin(n), 60 * math.cos(n), 3 * (n % 7)) for n in range(30)]
    site = Site(tuple(dishes), FAR_FENCE, tuple(places))
    heights = steps(0, 2, 40)
    sums = [sum(each.share(place[:2], place[2], heights) for each in dishes) for place in places]
    found = worst_total(site.descriptor())
    assert found.value == pytest.approx(max(sums), rel=0.005)
    assert [each.share for each in found.site.areas[1:]] == pytest.approx(sums, rel=0.005)
