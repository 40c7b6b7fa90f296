import math
import re

import pytest
from hypothesis import given

from tests import filings
from tests.kinds import KINDS
from tests.reference import Dish, dishes, ratios
from tests.support import TRUCK, numbers, station_of, study, truck, values

REFERENCE = {
    "frequency": 14.25,
    "wavelength": 0.0210381,
    "aperture_area": 1.43139,
    "feed_power": 108.870,
    "gain_ratio": 25704.0,
    "efficiency": 0.65,
    "eirp": 64.469,
    "near_field_extent": 21.657,
    "near_field_density": 19.775,
    "transition_density": 19.775,
    "far_field_start": 51.977,
    "far_field_density": 8.2428,
    "main_reflector_density": 30.424,
    "ground_density": 7.6059,
    "near_off_axis_density": 0.19775,
    "far_off_axis_density": 0.082428,
    "public_limit": 1,
    "occupational_limit": 5,
    "public_safe_distance": 149.23,
    "occupational_safe_distance": 66.737,
    "public_clearance": 0.8881,  # (1.35 - 1.1134 cos 20°) / sin 20°
    "highest_public_density": 0.19775,
    "max_feed_power": 550.53,
}


def test_the_truck_gives_the_reference_values():
    assert values(TRUCK) == pytest.approx(REFERENCE, rel=5e-5)


def test_values_are_pint_quantities():
    extent = study(TRUCK).analyses[0].values["near_field_extent"]
    assert extent.to("ft").magnitude == pytest.approx(21.657 / 0.3048, rel=1e-4)


def test_a_surface_factor_of_2_gives_the_old_exhibits_figure_and_a_warning():
    result = study(truck(method={"surface_factor": 2}))
    assert numbers(result.analyses[0])["main_reflector_density"] == pytest.approx(15.212, abs=5e-4)
    assert "surface factor is 2" in result.warnings[0]


@pytest.mark.parametrize("number", filings.FILINGS)
def test_the_sound_figures_of_public_filings_are_reproduced(number):
    filing = filings.FILINGS[number]
    computed = values(
        filings.descriptor(number, method={"surface_factor": filing["surface_factor"]})
    )
    for name, text in filing["printed"].items():
        # This one follows from a gain that is printed rounded.
        if name in filing["wrong"] or (number, name) == (
            "SES-LIC-INTR2009-07567",
            "far_field_density",
        ):
            continue
        digits = re.match(r"[\d.]+(E\+\d+)?", text)[0]
        scale = 100 if text.endswith(" cm") else 1
        half_digit = 0 if "E" in digits else 0.5 * 10 ** -len(digits.partition(".")[2])
        assert computed[name] * scale == pytest.approx(float(digits), rel=0.01, abs=half_digit), (
            name
        )


@pytest.mark.slow
@given(dishes)
def test_any_dish_agrees_with_a_plain_calculation(dish):
    computed = values(station_of(dish.antenna()))
    expected = {
        "gain_ratio": dish.gain,
        "near_field_extent": dish.near_end,
        "near_field_density": dish.near / 10,
        "far_field_density": dish.on_axis(dish.far_start) / 10,
        "public_limit": dish.limit / 10,
        "occupational_limit": dish.limit / 2,
    }
    assert {name: computed[name] for name in expected} == pytest.approx(expected)


@pytest.mark.slow
@given(dishes)
def test_the_same_station_in_other_units_gives_the_same_study(dish):
    mount = {"height": "2.4384 m", "min_elevation": "18 deg", "public_distance": "150 cm"}
    other = {
        "diameter": f"{dish.diameter / 0.0254!r} in",
        "transmit": {
            "frequency": f"{dish.gigahertz * 1000!r} MHz",
            "efficiency": f"{dish.efficiency * 100!r} %",
            "feed_power": f"{10 * math.log10(dish.watts) + 30!r} dBm",
        },
        "mount": {
            "height": "8'",
            "min_elevation": f"{math.pi / 10} rad",
            "public_distance": "1,5 m",
        },
    }
    assert values(station_of(other)) == pytest.approx(values(station_of(dish.antenna(mount=mount))))


@pytest.mark.slow
@given(dishes)
def test_a_safe_distance_is_the_outermost_crossing(dish):
    computed = values(station_of(dish.antenna()))
    for tier, limit in (("public", dish.limit), ("occupational", 5 * dish.limit)):
        safe = computed[f"{tier}_safe_distance"]
        beyond = [*ratios(safe * 1.000001 + 1e-9, 1e6, 200), max(safe * 1.000001, dish.far_start)]
        assert max(map(dish.on_axis, beyond)) <= limit
        assert safe == 0 or dish.on_axis(safe * 0.99999) > limit


def test_the_safe_distance_is_beyond_a_step_up_at_the_far_field():
    dish = Dish(1, 14, 0.6, 7.75)
    assert dish.on_axis(dish.far_start * 0.999) < 10 < dish.on_axis(dish.far_start)
    expected = math.sqrt(dish.watts * dish.gain / (4 * math.pi * 10))
    assert values(station_of(dish.antenna()))["public_safe_distance"] == pytest.approx(expected)


@pytest.mark.parametrize(("kind", "area"), [("reflector", math.pi * 0.18), ("flat_panel", 0.72)])
def test_an_oblong_aperture_has_its_own_area_and_its_largest_dimension(kind, area):
    shape = {"type": kind, "diameter": None, "width": "0.6 m", "height": "1.2 m"}
    computed = values(truck(antenna=shape, band={"gain": None}))
    assert computed["aperture_area"] == pytest.approx(area)
    assert computed["near_field_extent"] == pytest.approx(1.44 / (4 * 0.0210381), rel=1e-5)
    assert computed["near_field_density"] == pytest.approx(0.4 * 0.65 * 108.87 / area, rel=1e-5)


def changed_by(**band):
    antenna = {"feed_diameter": "10 cm", "subreflector_diameter": "20 cm"}
    plain, changed = values(truck(antenna)), values(truck(antenna, band))
    densities = {name: changed[name] / plain[name] for name in plain if name.endswith("_density")}
    return densities, changed["eirp"] - plain["eirp"]


def test_a_radome_lowers_all_but_the_antennas_own_surfaces():
    densities, eirp = changed_by(radome_loss="1 dB")
    inside = ("feed_density", "subreflector_density", "main_reflector_density")
    assert densities == pytest.approx({n: 1 if n in inside else 10**-0.1 for n in densities})
    assert eirp == pytest.approx(-1)


def test_a_duty_cycle_scales_every_density_and_not_the_eirp():
    densities, eirp = changed_by(duty_cycle="25 %")
    assert (densities, eirp) == (pytest.approx(dict.fromkeys(densities, 0.25)), 0)


def test_simultaneous_bands_share_a_safe_distance():
    bands = [Dish(2.4, 1.2, 0.6, 30), Dish(2.4, 14, 0.6, 40)]
    transmit = [dish.antenna()["transmit"] for dish in bands]
    antenna = {"diameter": "2.4 m", "transmit": transmit, "simultaneous_bands": True}
    first, second = (values(station_of(antenna), n)["public_safe_distance"] for n in (0, 1))
    assert first == second
    assert sum(dish.on_axis(first) / dish.limit for dish in bands) == pytest.approx(1)


@pytest.mark.parametrize(
    ("station", "warning"),
    [
        (truck(band={"efficiency": 0.5}), "dB from the 0.5 given"),
        (truck(band={"efficiency": None, "gain": 38}), "low for a reflector"),
        (truck(band={"gain": None, "frequency": "1 GHz"}), "4.5 wavelengths"),
        (truck(band={"gain": None, "frequency": "6-14 GHz"}), "wide range"),
    ],
)
def test_a_doubtful_input_is_warned_of(station, warning):
    (only,) = (each for each in study(station).warnings if "spillover" not in each)
    assert warning in only


def spillover(station, distance):
    return study(station).analyses[0].radiator.spillover_density(distance)


def test_a_feeds_spillover_is_twice_that_of_an_isotropic_source():
    to_a_head = math.hypot(1, 8 * 0.3048 + 1.35 / 2 - 2)
    assert spillover(TRUCK, to_a_head) == pytest.approx(7.74, abs=0.005)
    strong = truck(band={"amplifier_power": "400 W"})
    assert spillover(strong, to_a_head) == pytest.approx(24.8, abs=0.05)
    damped = truck(band={"duty_cycle": 0.5, "radome_loss": "1 dB"})
    assert spillover(damped, to_a_head) == pytest.approx(7.74 * 0.5 * 10**-0.1, abs=0.005)
    assert spillover(TRUCK, 0) == pytest.approx(2 * 108.87 / (math.pi * 1.35**2), rel=1e-4)


@pytest.mark.parametrize(
    "station", [truck({"subreflector_diameter": "20 cm"}), KINDS["panel"], KINDS["yagi"]]
)
def test_only_a_feed_that_faces_its_main_reflector_spills_over(station):
    assert spillover(station, 2) is None
