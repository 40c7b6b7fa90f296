"""The search against a plain grid. It may never be lower, and must not be far higher."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radhaz.study.declared import declared_results
from tests.reference import Dish, between, dishes, ratios, steps
from tests.support import load, numbers, station_of, study, truck


def declared(descriptor):
    """The antenna as declared, without the time that a draft's remedies take."""
    return declared_results(load(descriptor))[0]


def values(descriptor):
    return numbers(declared(descriptor).analyses[0])


def worst_in_column(dish, distance, floor, center, elevations, turns=(0.0,), count=20):
    lowest, highest = elevations
    rises = [*steps(floor - center, floor + 2 - center, count)]
    rises.append(min(max(distance * math.tan(math.radians(min(lowest, 89))), rises[0]), rises[-1]))
    return max(
        dish.toward(distance, rise, elevation, turn)
        for rise in rises
        for turn in turns
        for elevation in (
            lowest,
            highest,
            min(max(math.degrees(math.atan2(rise, distance)), lowest), highest),
        )
    )


def mounted(dish, height, elevation, distance=0, **more):
    mount = {
        "height": f"{height} m",
        "min_elevation": elevation,
        "public_distance": f"{distance} m",
    }
    return station_of(dish.antenna(mount=mount | more))


@pytest.mark.parametrize(
    ("changes", "clearance"),
    [({"mount": {"min_elevation": 5}}, 2.77), ({"band": {"amplifier_power": "750 W"}}, 4.84)],
)
def test_the_trucks_clearance(changes, clearance):
    assert clearance - 0.01 < values(truck(**changes))["public_clearance"] <= clearance


@pytest.mark.slow
@pytest.mark.parametrize(
    ("dish", "height", "elevation", "distance"),
    [
        (Dish(1.35, 14.25, 0.65, 109), 2.44, 20, 1),
        (Dish(1.2, 14.25, 0.65, 40), 0, 10, 3),  # on the ground
        (Dish(0.3, 30, 0.6, 5), 0.2, 3, 4),  # a thin beam through people
        (Dish(0.45, 40, 0.7, 60), 1.9, 0.5, 30),  # a narrow beam that grazes their heads
        (Dish(13, 14, 0.6, 3000), 1, 5, 100),
        (Dish(2.4, 6, 0.6, 400), 30, 5, 0),
        (Dish(1, 1.2, 0.5, 300), 2.5, 30, 2),  # under 15 wavelengths
    ],
)
def test_the_ground_search_agrees_with_a_grid(dish, height, elevation, distance):
    computed = values(mounted(dish, height, elevation, distance))
    center, clearance = height + dish.diameter / 2, computed["public_clearance"]
    columns = {
        x: worst_in_column(dish, x, 0, center, (elevation, 90), (0, 2))
        for x in (distance, *ratios(0.01, 20_000, 1000))
    }
    highest = max(density for x, density in columns.items() if x >= distance)
    assert highest * (1 - 1e-9) <= computed["highest_public_density"] * 10 <= highest * 1.03
    farthest = max((x for x, density in columns.items() if density > dish.limit), default=0)
    assert farthest <= clearance <= farthest * 1.03


@pytest.mark.slow
@given(dishes, st.just(0) | between(0.1, 30), st.just(0) | between(1, 60), between(0.1, 200))
def test_no_point_is_above_what_the_search_reports(dish, height, elevation, distance):
    computed = values(mounted(dish, height, elevation, distance))

    def worst_beyond(start):
        return max(
            worst_in_column(dish, x, 0, height + dish.diameter / 2, (elevation, 90), (0, 30), 6)
            for x in ratios(start, 50_000, 120)
        )

    assert worst_beyond(distance * 1.000001) <= computed["highest_public_density"] * 10.000001
    assert worst_beyond(computed["public_clearance"] * 1.000001 + 1e-6) <= dish.limit


@pytest.mark.slow
@settings(max_examples=25)
@given(dishes, between(1, 500), between(0.1, 60), st.integers(0, 359), st.integers(0, 359))
def test_a_place_agrees_with_a_grid_over_every_pointing(dish, distance, floor, bearing, start):
    place = {"name": "P", "distance": f"{distance} m", "height": f"{floor} m", "bearing": bearing}
    bounds = {"azimuth": f"{start}-{(start + 80) % 360}", "max_elevation": 40, "places": [place]}
    antenna = declared(mounted(dish, 3, 10, **bounds)).mounted
    found = antenna.spot_at((0, 0), antenna.area.places[0]).share * dish.limit
    turns = [start + n - bearing for n in range(81)]
    rises = steps(floor - 3 - dish.diameter / 2, floor - 1 - dish.diameter / 2, 8)

    def nearest(rise, turn):
        aim = math.degrees(math.atan2(rise, distance * math.cos(math.radians(turn))))
        return min(max(aim, 10), 40)

    grid = max(
        dish.toward(distance, rise, elevation, turn)
        for rise in rises
        for turn in turns
        for elevation in (10, 25, 40, nearest(rise, turn))
    )
    assert grid * (1 - 1e-9) <= found <= grid * 1.05


BALCONY = {"name": "East balcony", "distance": "25 m", "height": "14 m", "bearing": 90}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("bounds", "is_reached"),
    [
        ({}, True),
        ({"azimuth": "150-230 deg"}, False),
        ({"azimuth": "350-100 deg"}, True),
        ({"azimuth": "100-80 deg"}, False),
        ({"azimuth": "0-360"}, True),
        ({"azimuth": "90"}, True),
        ({"min_elevation": 35}, False),
        ({"min_elevation": 17, "max_elevation": 18}, False),
    ],
)
def test_a_balcony_counts_only_if_the_beam_can_reach_it(bounds, is_reached):
    result = study(truck(mount={"places": [BALCONY], **bounds}))
    assert result.compliant is not is_reached
    assert ("East balcony" in " ".join(result.unmet)) is is_reached
