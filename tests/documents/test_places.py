"""The one table of a site's places, and buildings in the drawings and the sentences."""

import math
import re
from functools import cache
from xml.etree import ElementTree

import pytest

from tests.documents.test_conditions import with_stored_templates
from tests.documents.test_figures import corners, of_class, reader
from tests.reference import Dish, steps
from tests.sites import Building, Placed, Site
from tests.support import body, files, truck, words

DISHES = (
    Placed(Dish(2.4, 14, 0.6, 300), (0, 0), 3, 20, (20, 50)),
    Placed(Dish(1.8, 30, 0.6, 200), (7, -3), 4, 30, None),
)
FENCE = ((-40, -40), (40, -40), (40, 40), (-40, 40))
BLOCK = Building(((45, 5), (62, 5), (62, 30), (51, 30), (51, 16), (45, 16)), 2, 9)
SITE = Site(DISHES, FENCE, ((-20, 4, 5), (12, 12, 6), (0, -25, 7)), (BLOCK,))


@cache
def pages():
    descriptor = SITE.descriptor()
    descriptor["site"]["other_sources"] = "7%"
    made = files(descriptor, "html")
    return [made[f"exhibit-{each}.html"].decode().partition("<body>")[2] for each in ("b", "ba")]


def drawing(page, name):
    return ElementTree.fromstring(re.search(f'<svg[^>]*class="{name}".*?</svg>', page, re.S)[0])


def number(text):
    return float(text.replace(",", "").replace("−", "-"))


def test_each_place_has_one_row_with_its_total_from_all_sources():
    page = pages()[0]
    rows = dict(re.findall(r'<th scope="row">P(\d)\. (.*?)</tr>', page, re.S))
    assert len(rows) == 4 and page.count("P1. Roof 0") == 1
    totals = [number(re.search(r"([\d.,]+)%", words(each))[1]) for each in rows.values()]
    for (*xy, floor), printed in zip(SITE.places, totals, strict=False):
        expected = sum(each.share(xy, floor, steps(0, 2, 40)) for each in DISHES) + 0.07
        assert printed == pytest.approx(100 * expected, rel=0.005)
    assert "Block 0 (building) 2 to 9 m" in words(rows["4"]) and "floor at" in rows["4"]
    assert "floor at" not in rows["1"]
    assert max(map(number, re.findall(r"([\d.,]+)%", words(page)))) == max(totals)


def test_a_reader_redoes_each_places_row_of_exhibit_ba():
    rows = re.findall(r"<tr><th[^>]*>(?:P\d|Ground) .*?</tr>", pages()[1], re.S)
    assert len(rows) == 5
    for row in map(words, rows):
        entries = re.findall(r"A\d: (\S+); (\S+); [a-z] (\S+)%", row)
        for placed, (r, angle, percent) in zip(DISHES, entries, strict=True):
            along, off = (number(r) * f(math.radians(number(angle))) for f in (math.cos, math.sin))
            near = (10 * placed.dish.at(along, off * (1 - each)) for each in (0, 2e-4))
            assert number(percent) in [pytest.approx(each, rel=0.005) for each in near]
        *parts, total = map(number, re.findall(r"(\S+)%", row))
        assert sum(parts) + 7 == pytest.approx(total, rel=0.005)


def test_the_plan_draws_a_buildings_outline():
    svg = drawing(pages()[0], "plan")
    east, north = reader(svg, "x"), reader(svg, "y")
    drawn = [(east(x), north(y)) for x, y in corners(of_class(svg, "building")[0])]
    assert all(math.dist(*pair) < 0.05 for pair in zip(drawn, BLOCK.corners, strict=True))


def test_the_side_view_draws_a_buildings_floors():
    svg = drawing(body(Site(DISHES[1:], FENCE, buildings=(BLOCK,)).descriptor()), "side")
    across, up = reader(svg, "x"), reader(svg, "y")
    (left, bottom), _, (right, top), *_ = corners(of_class(svg, "floors")[0])
    expected = [math.hypot(38, 8), math.hypot(55, 33), 2, 9]
    assert [across(left), across(right), up(bottom), up(top)] == pytest.approx(expected, abs=0.05)


def test_only_a_place_with_floors_is_spoken_of_as_having_them():
    credit = "No credit is taken for shielding by walls or roofs."
    assert "anywhere inside a building’s outline" in words(pages()[0]) and credit in pages()[0]
    balcony = {"name": "Balcony", "distance": "60 m", "height": "6 m"}
    assert credit not in body(truck(mount={"places": [balcony]}))
    floors = truck(mount={"places": [balcony | {"lowest_floor": "3 m"}]})
    printed = words(body(floors))
    assert credit in printed and "3 to 6 m" in printed and "outline" not in printed
    assert "a place with several floors" in with_stored_templates(floors).warnings[0]


def test_exhibit_ba_calculates_only_the_worst_of_a_mounts_places_in_full():
    places = [{"name": f"Roof {n}", "distance": f"{10 + n} m", "height": "9 m"} for n in range(9)]
    printed = words(body(truck(mount={"places": places}), "exhibit-ba"))
    assert len(re.findall("The worst point at Roof", printed)) == 1
    assert len(re.findall(r"\d\. Roof \d \S+; \S+; [a-z] \S+%", printed)) == 9
