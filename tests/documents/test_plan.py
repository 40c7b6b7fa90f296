"""The plan of a site, and the table from which a reader redoes its total."""

import math
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from tests.documents.test_conditions import with_stored_templates
from tests.documents.test_equations import check_every_substitution
from tests.documents.test_figures import corners, of_class, reader
from tests.kinds import YAGI
from tests.reference import Dish, steps
from tests.sites import FIXED_DISH, GATEWAY, Placed, box, farm, point
from tests.support import (
    EXAMPLES,
    HOSTILE,
    body,
    files,
    pages,
    signs,
    station_of,
    truck,
    words,
)

KA = Dish(1.5, 28.3, 0.6, 300)
DISHES = [Placed(KA, (x, y), 1.5, 25, None) for x in (-6, -2, 2, 6) for y in (-2, 2)]


def plan(descriptor):
    return ElementTree.fromstring(
        re.search('<svg[^>]*class="plan".*?</svg>', body(descriptor), re.S)[0]
    )


def is_in(outlines, x, y):
    edges = [pair for each in outlines for pair in zip(each, each[1:] + each[:1], strict=True)]
    crossed = [
        a for (a, b), (c, d) in edges if (b > y) != (d > y) and x < a + (y - b) * (c - a) / (d - b)
    ]
    return len(crossed) % 2 == 1


@pytest.mark.slow
@pytest.mark.parametrize(("shade", "level"), [("public", 1), ("occupational", 5)])
def test_the_shade_is_where_the_sum_is_above_the_limit(shade, level):
    svg = plan(GATEWAY)
    east, north = reader(svg, "x"), reader(svg, "y")
    assert east(1) - east(0) == pytest.approx(north(0) - north(1), rel=0.005)
    outlines = [
        [(east(x), north(y)) for x, y in corners({"d": each})]
        for each in of_class(svg, shade)[0].get("d").split("Z")[:-1]
    ]
    judged = []
    for spot in ((x, y) for x in steps(-11, 11, 21) for y in steps(-7.5, 7.5, 21)):
        around = [(spot[0] + x, spot[1] + y) for x in (-0.25, 0.25) for y in (-0.25, 0.25)]
        sides = {sum(each.share(at) for each in DISHES) > level for at in [spot, *around]}
        if len(sides) == 1:
            judged.append((sides.pop(), is_in(outlines, *spot)))
    assert {True, False} == {right for right, _ in judged}
    assert all(right == drawn for right, drawn in judged)


@pytest.mark.slow
@pytest.mark.parametrize(("station", "number"), [(FIXED_DISH, 1), (GATEWAY, 8), (farm(26), 26)])
def test_every_antenna_is_labelled_and_no_label_hides_another(station, number):
    svg = plan(station)
    texts = [each.text for each in svg.iter() if each.tag.endswith("text")]
    assert {f"A{n + 1}" for n in range(number)} | {"Worst spot", "N"} <= set(texts)
    keys = ("x", "y", "width", "height")
    boxes = [[float(each.get(key)) for key in keys] for each in of_class(svg, "tag")]
    for (x, y, w, h), (x2, y2, w2, h2) in combinations(boxes, 2):
        assert min(x + w - x2, x2 + w2 - x, y + h - y2, y2 + h2 - y) < 0.02


@pytest.mark.slow
def test_a_reader_redoes_the_total_from_exhibit_ba():
    printed = words(body(GATEWAY, "exhibit-ba")).replace("−", "-")
    spot = tuple(map(float, re.search(r"on the ground at \((.+?), (.+?)\)", printed).groups()))
    rows = re.findall(r"A\d (\S+) (\S+) (\S+) (\S+) (\S+) [A-Za-z, ]+ (\S+) 1 (\S+)%", printed)
    assert len(rows) == 8
    for east, north, height, r, angle, density, part in (map(float, row) for row in rows):
        assert r == pytest.approx(math.dist((east, north, 2.25), (*spot, height)), abs=0.002)
        along, off = (r * side(math.radians(angle)) for side in (math.cos, math.sin))
        is_near = (KA.at(along, off * (1 - each)) / 10 for each in (0, 2e-4))
        assert density in [pytest.approx(each, rel=0.005) for each in is_near]
        assert part == pytest.approx(100 * density, rel=0.005)
    parts, margin, total = map(float, re.search(r"= (\S+)% \+ (\S+)% = (\S+)%", printed).groups())
    assert sum(float(row[-1]) for row in rows) == pytest.approx(parts, abs=0.2)
    assert parts + margin == pytest.approx(total, abs=0.1)


@pytest.mark.slow
def test_26_identical_dishes_are_printed_once_in_each_exhibit():
    printed = pages(files(farm(26), "pdf")["exhibit.pdf"])
    assert len(printed) <= 10 and " ".join(printed).count("Station parameters") == 1
    assert "Identical antennas 26: A1 to A26" in printed[0]


@pytest.mark.slow
def test_the_safety_plan_has_the_plan():
    printed = " ".join(signs(EXAMPLES["gateway"]))
    assert "Plan of the site" in printed and "Worst spot" in printed


def test_a_stored_conclusion_is_set_aside_for_a_fence():
    assert "positions or a fence" in with_stored_templates(FIXED_DISH).warnings[0]


@pytest.mark.slow
def test_a_places_name_stays_text():
    place = point(20, 0) | {"name": HOSTILE, "height": "12 m"}
    page = body(GATEWAY | {"site": GATEWAY["site"] | {"places": [place]}}, "exhibit")
    assert f"area is at {HOSTILE}" in words(page) and '<b>"x"' not in page


def at_site(latitude, longitude, satellites):
    site = FIXED_DISH["site"] | {"latitude": latitude, "longitude": longitude}
    antenna = FIXED_DISH["antennas"][0]
    antenna = antenna | {"mount": antenna["mount"] | {"satellites": satellites}}
    return station_of(antenna, site=site)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("station", "says"),
    [
        (FIXED_DISH, "azimuths from 132.1° clockwise to 235.8°"),
        (at_site("14.28 S", "170.7 W", "177 E to 139 W"), "from 318.4° clockwise to 68.3°"),
        (at_site("0 N", "96 W", "96 W"), "an elevation of 90°"),
        (station_of(truck()["antenna"] | {"count": 3}), "3 × 19.8%"),
        (
            station_of(
                YAGI | {"mount": {"height": "9 m"}, "reach": "2 m", "position": point(9, 0)},
                FIXED_DISH["antennas"][0] | {"position": point(0, 0)},
                site=FIXED_DISH["site"] | {"fence": box(-15, -15, 22, 15)},
            ),
            "sweeps no farther than any turning radius stated",
        ),
    ],
)
def test_a_sites_conditions_are_printed_and_its_working_recomputes(station, says):
    page = body(station, "exhibit")
    assert says in words(page)
    assert len(check_every_substitution(page)) > 20


@pytest.mark.slow
def test_bands_on_the_air_together_are_not_taken_for_readings_of_each_other():
    bands = [KA.antenna()["transmit"], Dish(1.5, 14, 0.6, 90).antenna()["transmit"]]
    both = GATEWAY["antennas"][0] | {"transmit": bands, "simultaneous_bands": True}
    assert "is worst when" not in body(GATEWAY | {"antennas": [both]}, "exhibit-ba")


@pytest.mark.parametrize(("times", "printed"), [(1.00002, "1.001"), (0.99998, "1.000")])
def test_the_worst_spots_power_density_is_not_rounded_onto_its_limit(times, printed):
    """The balcony is in the near field's beam, where S = 16 η P / (π D²)."""
    dish = Dish(2, 14, 0.5, times * 10 * math.pi * 2**2 / (16 * 0.5))
    balcony = point(20, 0) | {"name": "Balcony", "height": "20 m"}
    antenna = Placed(dish, (0, 0), 6, 30, None).antenna()
    page = body(station_of(antenna, site={"places": [balcony]}), "exhibit-ba")
    assert f"Beam, near field {printed} 1 " in words(page)
