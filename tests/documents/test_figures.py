import math
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from tests.support import EXAMPLES, body, numbers, study, truck

PANEL = {"type": "flat_panel", "diameter": None, "width": "0.3 m", "height": "0.3 m"}
PLACES = [{"name": f"P{n}", "distance": "20 m", "height": f"{n} m"} for n in range(4)]
STATIONS = {
    "truck": truck(),
    "draft at 5°": truck(mount={"min_elevation": 5}),
    "60°": truck(mount={"min_elevation": 60}),
    "tower": truck(mount={"type": "tower", "height": "30 m"}),
    "crowd": truck(mount={"places": PLACES}),
    "panel": truck(
        PANEL, {"gain": None, "amplifier_power": "2 W"}, {"type": "ground", "height": "1 m"}
    ),
    "13 m": truck(
        {"diameter": "13 m"},
        {"gain": None, "amplifier_power": "3 kW"},
        {"type": "ground", "height": "1 m", "min_elevation": 5, "public_distance": "90 m"},
    ),
    "no hazard": EXAMPLES["flat-panel"],
}


def drawings(name):
    return [
        ElementTree.fromstring(svg)
        for svg in re.findall("<svg.*?</svg>", body(STATIONS[name]), re.S)
    ]


def of_class(svg, name):
    return [element for element in svg.iter() if element.get("class") == name]


def reader(svg, axis, to_scale=float, back=float):
    """From a coordinate to a value, by the first and last tick, as a reader would."""
    ticks = of_class(svg, f"{axis}-tick")
    (at0, value0), *_, (at1, value1) = (
        (float(tick.get(axis)), to_scale(float(tick.text.replace(",", "").replace("−", "-"))))
        for tick in ticks
    )
    return lambda at: back(value0 + (float(at) - at0) * (value1 - value0) / (at1 - at0))


def corners(element):
    return [
        tuple(map(float, pair)) for pair in re.findall(r"([-\d.]+) ([-\d.]+)", element.get("d"))
    ]


@pytest.mark.slow
@pytest.mark.parametrize("name", STATIONS)
def test_the_marks_lie_at_the_studys_values(name):
    values = numbers(study(STATIONS[name]).analyses[0])
    beam, side = drawings(name)
    distance, density = (reader(beam, axis, math.log, math.exp) for axis in "xy")
    assert density(corners(of_class(beam, "curve")[0])[0][1]) == pytest.approx(
        values["near_field_density"], rel=0.01
    )
    for tier in ("public", "occupational"):
        marks = [
            (distance(m.get("cx")), density(m.get("cy"))) for m in of_class(beam, f"{tier}-safe")
        ]
        expected = (values[f"{tier}_safe_distance"], values[f"{tier}_limit"])
        assert marks == ([pytest.approx(expected, rel=0.005)] if expected[0] else [])

    across, up = reader(side, "x"), reader(side, "y")
    assert across(1) - across(0) == pytest.approx(up(0) - up(1), rel=0.005)
    ends = [across(re.search(r"H([\d.]+)", d.get("d"))[1]) for d in of_class(side, "clearance")]
    clearance = values["public_clearance"]
    assert ends == ([pytest.approx(clearance, rel=0.005)] if clearance else [])


@pytest.mark.slow
@pytest.mark.parametrize("name", ["truck", "draft at 5°", "60°", "panel", "13 m"])
def test_the_zone_leaves_head_height_at_the_clearance(name):
    _, side = drawings(name)
    across, up = reader(side, "x"), reader(side, "y")
    crossings = []
    for zone in of_class(side, "zone"):
        for (x0, z0), (x1, z1) in pairwise((across(x), up(y)) for x, y in corners(zone)):
            if (z0 - 2) * (z1 - 2) < 0:
                crossings.append(x0 + (x1 - x0) * (2 - z0) / (z1 - z0))
    clearance = numbers(study(STATIONS[name]).analyses[0])["public_clearance"]
    assert max(crossings) == pytest.approx(clearance, rel=0.03)


@pytest.mark.slow
@pytest.mark.parametrize("name", STATIONS)
def test_no_label_overlaps_another_or_leaves_the_drawing(name):
    for svg in drawings(name):
        _, top, width, height = map(float, svg.get("viewBox").split())
        boxes = []
        for label in svg.findall(".//{*}text[@x]"):
            x, y = (float(label.get(axis)) + float(label.get(f"d{axis}", 0)) for axis in "xy")
            length = 3.6 * len(label.text.strip())
            x -= length * {"middle": 0.5, "end": 1}.get(label.get("text-anchor"), 0)
            boxes.append((x, x + length, y - 6, y + 1.5, label.text))
        assert all(b[0] > 0 and b[1] < width and b[2] > top and b[3] < top + height for b in boxes)
        for a, b in combinations(boxes, 2):
            assert a[1] < b[0] or b[1] < a[0] or a[3] < b[2] or b[3] < a[2], (a, b)


@pytest.mark.parametrize("kind", ["ground", "vehicle"])
def test_with_no_distance_kept_the_person_stands_clear_of_the_hardware(kind):
    page = body(truck(mount={"type": kind, "height": "0.5 m", "public_distance": "0 m"}))
    side = ElementTree.fromstring(re.findall("<svg.*?</svg>", page, re.S)[1])
    solid = [each for each in side.iter() if each.get("fill") in ("#16345c", "#e9edf2")]
    person = re.match(r"translate\(([\d.]+)", of_class(side, "person")[0].get("transform"))
    assert float(person[1]) > max(x for each in solid for x, _ in corners(each))
