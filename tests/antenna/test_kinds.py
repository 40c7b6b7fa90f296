"""Gain alone, steering and EIRP. The right values are worked by hand from docs/method.md."""

import math

import pytest

from tests.kinds import KINDS, PANEL, PATCH, WHIP, YAGI, with_keys
from tests.support import body, station_of, study, truck, values, words

BY_GAIN_ALONE = {
    "nearest_distance": (0.2, 0.32239, 0.2),
    "nearest_density": (805.27, 1.5533, 0.65442),
    "public_safe_distance": (10.970, 0.89843, 0),
    "occupational_safe_distance": (4.9059, 0.40179, 0),
    "highest_public_density": (0.43528, 0.080718, 0.10471),
    "public_clearance": (8.4462, 0, 0),
}


@pytest.mark.parametrize(("column", "name"), list(enumerate(["yagi", "whip", "patch"])))
def test_an_antenna_known_by_gain_alone(column, name):
    found = values(KINDS[name])
    expected = {key: row[column] for key, row in BY_GAIN_ALONE.items()}
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-4)
    assert not [key for key in found if "field" in key or "area" in key or key == "efficiency"]


@pytest.mark.parametrize(
    ("frequency", "limits"), [(30, (0.2, 1)), (299, (0.2, 1)), (600, (0.4, 2)), (1600, (1, 5))]
)
def test_the_limits_of_table_1(frequency, limits):
    found = values(station_of(with_keys(WHIP, "transmit", frequency=f"{frequency} MHz")))
    assert (found["public_limit"], found["occupational_limit"]) == pytest.approx(limits)


@pytest.mark.parametrize("factor", [1, 4])
def test_the_reflection_factor_scales_the_density(factor):
    found = values(station_of(YAGI, method={"reflection_factor": factor}))
    assert found["nearest_density"] == pytest.approx(805.27 * factor / 2.56, rel=1e-4)


def test_the_clearance_keeps_people_the_nearest_distance_away():
    found = values(station_of(with_keys(PATCH, "mount", height="2.12 m")))
    assert found["public_clearance"] == pytest.approx(math.sqrt(0.2**2 - 0.12**2))


def test_bands_on_the_air_together_share_a_safe_distance():
    low = 2.56 * 100 / 2  # EIRP over the limit, in m²
    high = 2.56 * 20 * 10**1.3 / (435 / 150)
    expected = math.sqrt((low + high) / (4 * math.pi))
    assert values(KINDS["helix"])["public_safe_distance"] == pytest.approx(expected)


def test_someone_above_the_lowest_part_may_be_level_with_the_rest():
    place = {"name": "Balcony", "distance": "20 m", "height": "15 m"}
    station = station_of(with_keys(YAGI, "mount", places=[place], public_distance="50 m"))
    expected = 805.27 * (0.2 / 20) ** 2
    assert values(station)["highest_public_density"] == pytest.approx(expected, rel=1e-4)


def test_a_steered_panel_sends_its_power_through_a_smaller_area():
    found = values(KINDS["panel"])
    expected = {
        "projected_area": 0.075,
        "efficiency": 0.66335,
        "near_field_density": 14.151,
        "main_reflector_density": 10.667,
    }
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-4)


def test_a_steered_panel_lies_flat():
    """Its zone ends one largest dimension from its center, which is then 0.3 m over head height."""
    mount = {"height": "2.3 m", "min_elevation": 80}
    found = values(station_of(PANEL | {"mount": mount}))
    assert found["public_clearance"] == pytest.approx(math.sqrt(0.5**2 - 0.3**2), rel=0.15)
    assert study(station_of(PANEL | {"mount": mount})).declared.results[0].mounted.center == 2.3


@pytest.mark.slow
@pytest.mark.parametrize("antenna", [YAGI, truck(band={"efficiency": None})["antenna"]])
@pytest.mark.parametrize("frequency", ["14.25 GHz", "13.75-14.5 GHz"])
def test_feed_power_amplifier_power_eirp_and_erp_give_one_study(antenna, frequency):
    bare = with_keys(antenna, "transmit", amplifier_power=None, line_loss=None, radome_loss="1 dB")
    bare = with_keys(bare, "transmit", frequency=frequency, gain="43 dBi")
    powers = [
        {"feed_power": "100 W"},
        {"amplifier_power": "23 dBW", "line_loss": "3 dB"},
        {"eirp": "62 dBW"},
        {"erp": "59.85 dBW"},
    ]
    stations = [station_of(with_keys(bare, "transmit", **power)) for power in powers]
    first, *others = [(values(each), study(each).public_total.magnitude) for each in stations]
    assert first[0]["eirp"] == pytest.approx(62)
    for found, total in others:
        assert found == pytest.approx(first[0]) and total == pytest.approx(first[1])


def test_exhibit_ba_derives_the_eirp_from_an_erp_before_it_is_used():
    antenna = with_keys(YAGI, "transmit", amplifier_power=None, line_loss=None, erp="1 kW")
    printed = words(body(station_of(antenna), "exhibit-ba"))
    assert printed.index("= 30 + 2.15 = 32.150 dBW") < printed.index("= 41.210 W")


def test_a_draft_gives_its_remedy_as_an_erp_where_that_was_typed():
    antenna = with_keys(YAGI, "transmit", amplifier_power=None, line_loss=None, erp="1 kW")
    # 0.26767 mW/cm² × 4π × (5² + 7²) m² / 2.56 is 972.3 W of EIRP, or 27.728 dBW of ERP.
    assert "erp 27.72 dBW" in " ".join(study(station_of(antenna)).unmet)
