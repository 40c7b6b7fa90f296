"""A site in meters, in coordinates and as KML, and the map that is written of it."""

import html
import math
import re
from functools import cache
from xml.dom import minidom
from xml.sax.saxutils import escape

import pytest

from tests.reference import Dish, steps
from tests.sites import Building, Placed, Site, side_of, worst_total
from tests.support import EXAMPLES, body, save, study, truck, words

SITE = Site(
    (
        Placed(Dish(2.4, 14, 0.6, 300), (0, 0), 1, 20, (20, 50)),
        Placed(Dish(1.8, 30, 0.6, 200), (7, -3), 0.5, 30, None),
    ),
    ((-12, -14), (19, -14), (19, 9), (2, 15), (-12, 9)),
    buildings=(Building(((30, 5), (52, 5), (52, 30), (41, 30), (41, 16), (30, 16)), 0, 6),),
)
ORIGINS = [(39.739, -104.99), (-33.8688, 151.2093), (-16.8, 179.9999)]
NAME = 'R&D <b>"x"</b> ]]> $[name]'


def radii(latitude):
    """Meters in a degree north and in a degree east, on the WGS 84 ellipsoid."""
    a, e2, angle = 6378137, 0.00669437999, math.radians(latitude)
    w = math.sqrt(1 - e2 * math.sin(angle) ** 2)
    return math.radians(a * (1 - e2) / w**3), math.radians(a / w * math.cos(angle))


def on_earth(origin, xy):
    """Within 100 m of the origin, a flat Earth is right to about a millimeter."""
    north, east = radii(origin[0])
    return origin[0] + xy[1] / north, (origin[1] + xy[0] / east + 180) % 360 - 180


def in_coordinates(origin):
    def at(xy):
        latitude, longitude = on_earth(origin, xy)
        return {"latitude": f"{latitude:+.9f}", "longitude": f"{longitude:+.9f}"}

    descriptor = SITE.descriptor()
    descriptor["site"]["fence"] = list(map(at, SITE.fence))
    descriptor["site"]["places"][0]["outline"] = list(map(at, SITE.buildings[0].corners))
    for antenna, placed in zip(descriptor["antennas"], SITE.antennas, strict=True):
        antenna["position"] = at(placed.at)
    return descriptor


def with_a_map(origin, folder, file="own.kml"):
    def listed(points):
        pairs = (on_earth(origin, each) for each in points)
        return f"<coordinates>{' '.join(f'{x:.9f},{y:.9f},0' for y, x in pairs)}</coordinates>"

    def polygon(corners):
        ring = f"<LinearRing>{listed([*corners, corners[0]])}</LinearRing>"
        return f"<Polygon><outerBoundaryIs>{ring}</outerBoundaryIs></Polygon>"

    shapes = {"Yard": polygon(SITE.fence), NAME: polygon(SITE.buildings[0].corners)}
    descriptor = SITE.descriptor() | {"name": NAME}
    descriptor["site"] |= {"map": file, "fence": "Yard"}
    descriptor["site"]["places"][0] |= {"name": NAME, "outline": NAME}
    for n, (antenna, placed) in enumerate(zip(descriptor["antennas"], SITE.antennas, strict=True)):
        antenna["position"] = f"Dish {n}"
        shapes[f"Dish {n}"] = f"<Point>{listed([placed.at])}</Point>"
    marks = (f"<Placemark><name>{escape(n)}</name>{s}</Placemark>" for n, s in shapes.items())
    kml = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Folder>{"".join(marks)}</Folder></kml>'
    save(kml, folder / file)
    return save(descriptor, folder / "yard.yaml")


def shares(descriptor):
    return [each.share for each in worst_total(descriptor).site.areas]


@cache
def shares_in_meters():
    return shares(SITE.descriptor())


def text_of(element, tag):
    return "".join(each.data for each in element.getElementsByTagName(tag)[0].childNodes)


def read_map(path, origin):
    """Each placemark's name and description, and its rings in meters from the origin."""
    root, (north, east) = minidom.parse(str(path)).documentElement, radii(origin[0])
    assert (root.namespaceURI, root.tagName) == ("http://www.opengis.net/kml/2.2", "kml")
    styles = {f"#{each.getAttribute('id')}" for each in root.getElementsByTagName("Style")}
    found = []
    for mark in root.getElementsByTagName("Placemark"):
        assert text_of(mark, "styleUrl") in styles
        rings = []
        for element in mark.getElementsByTagName("coordinates"):
            points = [
                tuple(map(float, each.split(","))) for each in element.firstChild.data.split()
            ]
            assert all(abs(x) <= 180 and abs(y) <= 90 for x, y, _ in points)
            assert len(points) == 1 or (len(points) > 3 and points[0] == points[-1])
            rings.append(
                [
                    (((x - origin[1] + 180) % 360 - 180) * east, (y - origin[0]) * north)
                    for x, y, _ in points[:-1] or points
                ]
            )
        found.append((text_of(mark, "name"), text_of(mark, "description"), rings))
    return found


@pytest.mark.slow
@pytest.mark.parametrize("origin", ORIGINS)
def test_a_site_has_one_total_in_meters_in_coordinates_and_as_a_map(origin, tmp_path):
    for form in (in_coordinates(origin), with_a_map(origin, tmp_path)):
        assert shares(form) == pytest.approx(shares_in_meters(), rel=0.015)


@pytest.mark.slow
@pytest.mark.parametrize("origin", ORIGINS[1:3])
def test_the_map_has_the_site_where_it_was_read(origin, radhaz_command, tmp_path):
    code, printed, _ = radhaz_command("map", with_a_map(origin, tmp_path))
    assert code == 0 and "site.kml" in printed
    marks = read_map(tmp_path / "out/yard/site.kml", origin)
    rings = {name: rings[0] for name, _, rings in marks}
    expected = {
        "Fence": SITE.fence,
        f"P1. {NAME}": SITE.buildings[0].corners,
        "A2": [SITE.antennas[1].at],
    }
    for name, corners in expected.items():
        assert all(math.dist(*pair) < 0.01 for pair in zip(rings[name], corners, strict=True))
    on_a_person = sum(each.share(rings["Worst spot"][0]) for each in SITE.antennas)
    assert on_a_person > 0.98 * SITE.on_a_grid()

    description = next(text for name, text, _ in marks if NAME in name)
    as_text = re.sub("</?br?>", "", description)
    assert NAME in html.unescape(as_text) and not re.search(r"[<>]|\$\[", as_text)

    for limit, level in (("general population", 1), ("occupational", 5)):
        zone = [
            r
            for name, _, rings in marks
            if name == f"Ground above the {limit} limit"
            for r in rings
        ]
        judged = set()
        for x, y in ((x, y) for x in steps(-4, 12, 12) for y in steps(-7, 7, 12)):
            around = [(x + i, y + j) for i in (-0.3, 0, 0.3) for j in (-0.3, 0, 0.3)]
            sides = {sum(each.share(at) for each in SITE.antennas) > level for at in around}
            if len(sides) == 1:
                judged.add((sides.pop(), sum(side_of(r, (x, y)) > 0 for r in zone) % 2 == 1))
        assert judged == {(True, True), (False, False)}


@pytest.mark.slow
def test_the_map_holds_a_low_beams_whole_zone(radhaz_command, tmp_path):
    dish = Dish(1.2, 14, 0.6, 60)
    descriptor = Site((Placed(dish, (0, 0), 1, 0, (90, 1)),), SITE.fence).descriptor()
    descriptor["site"] |= {"latitude": "10.00000 N", "longitude": "20.00000 E"}
    assert radhaz_command("map", save(descriptor, tmp_path / "low.yaml"))[0] == 0
    marks = read_map(tmp_path / "out/low/site.kml", (10, 20))
    (zone,) = (rings[0] for name, _, rings in marks if "general population" in name)
    safe_distance = math.sqrt(dish.watts * dish.gain / (4 * math.pi * dish.limit))
    assert max(x for x, _ in zone) == pytest.approx(safe_distance, rel=0.03)


@pytest.mark.parametrize(
    ("descriptor", "says"),
    [
        (truck(), "a map needs coordinates"),
        (SITE.descriptor(), "give site.latitude and site.longitude"),
        (truck(site={"latitude": "40 N", "longitude": "100 W"}), "Add a position"),
    ],
)
def test_a_map_needs_coordinates_and_positions(descriptor, says, radhaz_command, tmp_path):
    code, _, errors = radhaz_command("map", save(descriptor, tmp_path / "plain.yaml"))
    assert code == 2 and "plain.yaml" in errors and says in errors
    assert not (tmp_path / "out").exists()


def test_the_users_own_map_is_never_overwritten(radhaz_command, tmp_path):
    path = with_a_map(ORIGINS[0], tmp_path / "yard", "site.kml")
    before = (own := tmp_path / "yard/site.kml").read_bytes()
    code, _, errors = radhaz_command("map", path, "--out", ".")
    assert code == 2 and "site.map" in errors and "--out" in errors and own.read_bytes() == before

    other = save(before, tmp_path / "out/yard/site.kml")
    code, _, errors = radhaz_command("map", path)
    assert code == 2 and "not written by radhaz" in errors and other.read_bytes() == before


@pytest.mark.slow
def test_the_campus_complies_and_its_map_can_be_written_again(radhaz_command, tmp_path):
    result = study(EXAMPLES["campus"])
    assert result.compliant and not result.warnings
    assert [radhaz_command("map", "campus")[0] for _ in range(2)] == [0, 0]
    marks = read_map(tmp_path / "out/campus/site.kml", (40.81236, -96.74415))
    assert {"A1", "A2", "Fence", "P1. Media center", "Worst spot"} <= {name for name, *_ in marks}


@pytest.mark.parametrize(
    ("latitude", "longitude", "printed"),
    [
        ("39.73930 N", "104.99035 W", "39° 44′ 21.48″ N, 104° 59′ 25.26″ W"),
        ("-33.9999999", "+7.05100", "34° 00′ 00.00″ S, 7° 03′ 03.60″ E"),
    ],
)
def test_the_exhibit_has_degrees_minutes_and_seconds(latitude, longitude, printed):
    station = truck({"position": {"latitude": latitude, "longitude": longitude}})
    assert printed in words(body(station))
