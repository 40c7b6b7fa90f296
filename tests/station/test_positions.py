"""Positions, the fence and the site's places, as they are read."""

import math

import pytest
import yaml

from tests.station.test_schema import EDITOR
from tests.support import line_of, load, refusal, save, station_of

BOX = [(-10, -6), (10, -6), (10, 6), (-10, 6)]
# A U, open to the north between east -2 and 2.
YARD = [(-10, -6), (10, -6), (10, 6), (2, 6), (2, -2), (-2, -2), (-2, 6), (-10, 6)]
MOUNT = {"height": "2 m", "min_elevation": 20}
ROOF = {"name": "Roof", "east": "30 m", "north": "-10 ft", "height": "7 m"}


def points(pairs):
    return [{"east": f"{east} m", "north": f"{north} m"} for east, north in pairs]


def dish(*positions, **keys):
    transmit = {"frequency": "14 GHz", "efficiency": 0.6, "feed_power": "4 W"}
    placed = {"position": points(positions)} if positions else {}
    return {"diameter": "1.2 m", "transmit": transmit, "mount": dict(MOUNT), **placed, **keys}


def by_gain(kind, *positions, **keys):
    transmit = {"frequency": "401 MHz", "gain": "9 dBi", "feed_power": "4 W"}
    return dish(*positions, type=kind, diameter=None, transmit=transmit, **keys)


def fenced(corners, *antennas):
    return station_of(*(antennas or [dish()]), site={"fence": points(corners)})


def ring(corners, radius=500):
    turns = (2 * math.pi * n / corners for n in range(corners))
    return [
        (round(radius * math.cos(turn), 2), round(radius * math.sin(turn), 2)) for turn in turns
    ]


def test_an_entry_stands_for_its_positions_or_its_count():
    one = dish(position={"east": "-10 ft", "north": "+50 cm"})
    station = load(station_of(one, dish((1, 2), (3, 4))))
    assert station.has_positions
    assert [antenna.number for antenna in station.antennas] == [1, 2]
    assert [[point.xy for point in antenna.positions] for antenna in station.antennas] == [
        [(-3.048, 0.5)],
        [(1, 2), (3, 4)],
    ]
    station = load(station_of(dish(count=26), dish()))
    assert not station.has_positions
    assert [(each.number, each.position) for each in station.antennas] == [(26, ()), (1, ())]


@pytest.mark.parametrize("site", [{"fence": points(BOX)}, {"places": ROOF}])
def test_a_lone_antenna_on_a_site_stands_at_the_origin(site):
    station = load(station_of(dish(), site=site))
    assert station.has_positions
    assert [point.xy for point in station.antennas[0].positions] == [(0, 0)]


SLANTED = [(round(0.1 * n - 5, 1), round(0.3 * n - 9, 1)) for n in range(60)]


@pytest.mark.slow
@pytest.mark.parametrize("corners", [BOX, BOX[::-1], YARD, [*SLANTED, (-30, 0)], ring(200)])
def test_a_fence_may_run_either_way_and_be_closed_or_not(corners):
    for typed in (corners, [*corners, corners[0]]):
        fence = load(fenced(typed, dish((-6, -2)))).site.fence
        assert [corner.xy for corner in fence] == corners


SOUND = {
    "a patch without reach": station_of(by_gain("patch", (0, 0))),
    "a Yagi with reach": fenced(BOX, by_gain("yagi", reach="1.5 m")),
    "a Yagi without a position": station_of(by_gain("yagi")),
    "public_distance without a fence": station_of(
        dish((0, 0), mount=MOUNT | {"public_distance": "3 m"}), site={"places": [ROOF]}
    ),
    "one site, and says so": station_of(dish((0, 0), (5, 0)), separate_sites=False),
    "a blanket license": station_of(dish(count=500), separate_sites=True),
}


@pytest.mark.parametrize("case", SOUND)
def test_what_has_one_reading_loads_and_passes_the_schema(case):
    assert load(SOUND[case]).name == "Test"
    EDITOR.validate(SOUND[case])


BALCONY = MOUNT | {"places": [{"name": "Balcony", "distance": "9 m", "height": "3 m"}]}
REFUSED = [
    (station_of(dish((0, 0)), dish()), "position: missing", "needs its own"),
    (station_of(dish((0, 0), mount=None)), "mount: missing", "its height"),
    (fenced(BOX, dish(mount=None)), "mount: missing", "site.fence"),
    (station_of(dish((0, 0), count=2)), "count: given with position", "remove count"),
    (station_of(dish((0, 0), mount=BALCONY)), "places: given under mount", "site.places"),
    (fenced(BOX, dish(mount=BALCONY)), "places: given under mount", "site.places"),
    (station_of(dish((0, 0)), separate_sites=True), "separate_sites: given", "file of its own"),
    (fenced(BOX, dish(mount=MOUNT | {"public_distance": "0 m"})), "public_distance:", "remove"),
    (fenced(BOX, dish(), dish()), "fence: given for 2 antennas", "its position"),
    (station_of(dish(count=3), site={"places": [ROOF]}), "places: given for 3", "of count"),
    (station_of(dish(), site={"places": [ROOF, ROOF | {"name": "roof"}]}), "name:", "its own"),
    (station_of(by_gain("yagi", (0, 0))), "reach: missing", "farthest tip"),
    (fenced(BOX, by_gain("helix")), "reach: missing", "farthest tip"),
    (station_of(by_gain("yagi", (0, 0), reach="0 m")), "reach: found", "farthest tip"),
    (station_of(dish((0, 0), reach="1 m")), "reach: only a non-aperture", "remove"),
    (fenced([BOX[n] for n in (0, 1, 3, 2)]), "fence: crosses", "in the order"),
    (fenced([(-9, -6), (9, -6), (9, 6), (3, -6), (-9, 6)]), "touches itself", "in the order"),
    (fenced([*BOX[:2], (15, -6), (12, -6), *BOX[2:]]), "touches itself", "in the order"),
    (fenced([*BOX, *BOX]), "touches itself", "one walk"),
    (fenced([*BOX[:2], *BOX[1:]]), "repeats the one on line", "list it once"),
    (fenced(BOX[:1]), "fence: encloses no ground", "three or more"),
    (fenced(BOX[::2]), "fence: encloses no ground", "three or more"),
    (fenced(SLANTED), "fence: encloses no ground", "not in one line"),
    (fenced(YARD, dish((0, 3))), "east 0 m, north 3 m is outside the fence", "same origin"),
    (fenced(BOX, dish((10, 1))), "is on the fence", "inside"),
    (fenced(YARD), "which is outside this fence", "its position"),
    (fenced([(0, 0), (9, 0), (0, 9)]), "which is on this fence", "its position"),
    (station_of(dish((1, 2)), dish((3, 4), (1, 2))), "position: another antenna", "its own"),
    (station_of(dish(count=0)), "count: found", "whole number"),
    (station_of(dish(count=2.5)), "count: found", "whole number"),
    (station_of(dish(count=501)), "at most 500 antennas", "share a site together"),
    (station_of(dish(count=500), dish()), "more than 500 antennas", "share a site together"),
    (station_of(dish(*ring(501))), "more than 500 antennas", "share a site together"),
    (fenced(ring(201)), "more than 200 corners", "inside its true line"),
    (station_of(dish(), site={"places": [ROOF] * 101}), "more than 100 places", "nearest"),
    (station_of(dish(position=["2 m", "3 m"])), "position: found", "{east: 2 m, north: -3 m}"),
    (station_of(dish(), site={"fence": "20 m"}), "fence: found", "{east: 2 m, north: -3 m}"),
    (station_of(dish(position={"west": "2 m", "north": "0 m"})), "west:", "a negative east"),
    (station_of(dish(), site={"places": BALCONY["places"]}), "distance:", "east and north"),
]


@pytest.mark.parametrize(("descriptor", "cause", "remedy"), REFUSED)
def test_a_refusal_names_its_cause_and_remedy(descriptor, cause, remedy):
    lines = refusal(descriptor).split("\n")
    assert [line for line in lines if cause in line and remedy in line], lines


def test_a_faulty_corner_is_not_also_told_as_a_faulty_fence():
    station = fenced(BOX)
    station["site"]["fence"][1]["east"] = "10"
    (line,) = refusal(station).split("\n")
    assert "east: found" in line


def test_the_command_names_the_line_of_the_antenna_outside(radhaz_command, tmp_path):
    text = yaml.safe_dump(fenced(BOX, dish((1, 1), (77, 1))))
    code, _, errors = radhaz_command("calc", save(text, tmp_path / "site.yaml"))
    assert code == 2
    assert f"site.yaml:{line_of('east', text.replace('east: 1 m', ''))}: position:" in errors


@pytest.mark.slow
def test_the_largest_site_is_within_the_loaders_limits():
    grid = [(4 * (n % 25), 4 * (n // 25)) for n in range(500)]
    for antennas in ([dish(*grid)], [dish(position) for position in grid]):
        station = load(fenced(ring(200), *antennas))
        assert [point.xy for each in station.antennas for point in each.positions] == grid
