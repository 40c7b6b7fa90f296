"""An examiner with a calculator: key in Exhibit Ba's printed numbers, and reach its results."""

import math
import re

import pytest
from hypothesis import given, settings

from tests.kinds import KINDS, SMALL_DISH
from tests.reference import Dish, between, dishes
from tests.support import EXAMPLES, body, files, pages, station_of, truck, words

KEYS = [
    (r'<span class="radical[^>]*>√</span><span class="radicand">', "sqrt("),
    (r'</span><span class="below">', ")/("),
    (r"<span[^>]*break[^>]*> \+ </span>", "+"),
    (r"<span[^>]*>", "("),
    (r"</span>|</sup>", ")"),
    (r"<sup>", "**("),
    (r"(?<=\d),(?=\d{3})|\xa0(mW/cm²|W/m²|m/s|m²|[GM]?Hz|W|k?m)(?![a-z])|°|[\xa0\u202f]", ""),
    ("%", "/100"),
    ("×", "*"),
    ("−", "-"),
]
FUNCTIONS = {
    "π": math.pi,
    "sqrt": math.sqrt,
    "log": math.log10,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
}
SUBSTITUTION = re.compile(r'class="numbers">=(.*?)</span> <span class="(?:in-si|result)">=(.*)</p>')


def check_every_substitution(page):
    worked = SUBSTITUTION.findall(page)
    for numbers, rest in worked:
        keyed = numbers.replace(",\xa0", ";")
        for pattern, replacement in KEYS:
            keyed = re.sub(pattern, replacement, keyed)
        reached = eval(keyed.replace(";", ","), dict(FUNCTIONS))
        printed = re.findall(r"(?:^|= )(−?[\d,.]+) ?(W/m²|%)?", words(rest))
        for digits, unit in printed:
            scale = 100 if unit == "%" else 0.1 if not unit and printed[0][1] == "W/m²" else 1
            last_digit = 10 ** -len(digits.partition(".")[2])
            if unit == "W/m²":  # the mW/cm² figure with its point moved
                last_digit = 10 * 10 ** -len(printed[1][0].partition(".")[2])
            result = float(digits.replace(",", "").replace("−", "-"))
            assert abs(reached * scale - result) <= last_digit * 1.000001, words(numbers + rest)
    assert len(worked) == page.count('class="numbers"')
    return worked


@pytest.mark.slow
def test_the_trucks_pdf_prints_substitutions_that_reach_their_results():
    result = files(EXAMPLES["sng-truck-4"])
    worked = check_every_substitution(result["exhibit-ba.html"].decode())
    printed = "".join(pages(result["exhibit-ba.pdf"])).replace(" ", "")
    assert len(worked) >= 20
    for numbers, rest in worked:
        # In a PDF, what stands in a fraction or under a root is drawn after its line.
        for piece in re.split(r"<span[^>]*>|</span>", f"{numbers}</span>{rest}"):
            assert re.sub(r"<[^>]*>|\s", "", piece) in printed


LOW_BAND = Dish(3, 0.9, 0.5, 80).antenna()["transmit"] | {"radome_loss": 1, "duty_cycle": 0.4}
OTHERS = {
    **KINDS,
    "a small dish, also read by gain alone": station_of(SMALL_DISH),
    "a density that rounds up to 0.1000": station_of(
        {
            "type": "yagi",
            "transmit": {"frequency": "35.1-38.61 MHz", "gain": -7, "feed_power": "69.7 W"},
            "mount": {
                "height": "3.42 m",
                "places": [{"name": "R", "distance": "1.68322 m", "height": "3 m"}],
            },
        }
    ),
    "ellipse": truck({"diameter": None, "width": "1.6 m", "height": "1.2 m"}, {"gain": None}),
    "on the axis": truck(mount={"height": "0 m", "min_elevation": 0, "public_distance": "200 m"}),
    "straight below": truck(
        mount={"height": "30 m", "min_elevation": 0, "max_elevation": 0, "public_distance": None}
    ),
    "faint": truck(band={"amplifier_power": "1 mW"}, mount={"public_distance": "50 km"}),
    "two limits": truck(
        {"transmit": [LOW_BAND, LOW_BAND | {"frequency": "6 GHz"}], "simultaneous_bands": True}
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", [*EXAMPLES, *OTHERS])
def test_every_kind_of_step_recomputes(name):
    page = body((EXAMPLES | OTHERS)[name], "exhibit-ba")
    assert len(check_every_substitution(page)) >= (15 if "near field" in page else 8)


@pytest.mark.slow
@settings(max_examples=25)
@given(dishes, between(0.1, 20), between(2, 60))
def test_any_station_recomputes(dish, height, elevation):
    antenna = dish.antenna(mount={"height": f"{height} m", "min_elevation": elevation})
    assert len(check_every_substitution(body(station_of(antenna), "exhibit-ba"))) >= 15


def test_the_clearance_table_has_the_standard_elevations_and_the_stations_own():
    printed = words(body(truck(mount={"min_elevation": 12}), "exhibit-ba"))
    assert "Minimum elevation 5° † 10° † 12° 15° 20° 30° 45°" in printed
    # (1.35 - 1.1134 cos e) / sin e, until the sphere of one diameter reaches farther.
    assert "Distance, meters 2.764 1.460 1.256 1.061 0.889 0.772 0.764" in printed
