"""The finding for antennas without an aperture, steered panels and stations in motion."""

import re

import pytest
import yaml

from tests.kinds import KINDS, NO_BEAM, PANEL, PATCH, SMALL_DISH, WHIP, YAGI, with_keys
from tests.support import EXAMPLES, station_of, study, total, truck

VESSEL = yaml.safe_load(EXAMPLES["vessel"].read_text(encoding="utf-8"))["antenna"]


@pytest.mark.parametrize(
    ("name", "outcome", "complies"),
    [
        ("yagi", "exceeds_occupational", False),
        ("whip", "exceeds_occupational", True),
        ("patch", "within_limits", True),
    ],
)
def test_the_nearest_density_decides_the_outcome(name, outcome, complies):
    result = study(KINDS[name])
    assert (result.outcome, result.compliant, result.warnings) == (outcome, complies, [])


def test_each_cure_of_a_yagi_gives_a_filing():
    (sentence,) = study(KINDS["yagi"]).unmet
    assert "barrier 8.447 m" in sentence and "elevation" not in sentence
    power = re.search(r"amplifier_power ([\d.]+ W)", sentence)[1]
    for cured in (
        with_keys(YAGI, "mount", public_distance="8.447 m"),
        with_keys(YAGI, "transmit", amplifier_power=power),
    ):
        assert 0.999 < total(station_of(cured)) <= 1
        assert study(station_of(cured, **NO_BEAM)).compliant


def test_a_cure_is_given_as_eirp_where_the_power_was():
    by_eirp = with_keys(YAGI, "transmit", amplifier_power=None, line_loss=None, eirp="32 dBW")
    eirp = re.search(r"eirp ([\d.]+ dBW)", study(station_of(by_eirp)).unmet[0])[1]
    assert 0.997 < total(station_of(with_keys(by_eirp, "transmit", eirp=eirp))) <= 1


def test_above_the_limit_it_needs_a_mount():
    unmounted = {key: WHIP[key] for key in ("type", "transmit")}
    assert "no mount is described" in study(station_of(unmounted)).unmet[0]


def test_the_public_may_not_come_inside_the_nearest_distance():
    low = with_keys(PATCH, "mount", height="1.5 m")
    result = study(station_of(low, controls={}))
    assert result.public_total.magnitude == pytest.approx(0.65442, rel=1e-4)
    assert "within 0.200 m" in result.unmet[0] and "mount height to 2.200 m" in result.unmet[0]
    for cure in ({"height": "2.2 m"}, {"public_distance": "0.2 m"}):
        assert study(station_of(with_keys(low, "mount", **cure), controls={})).compliant


def test_a_whip_adds_with_a_dish():
    assert total(KINDS["whip beside a dish"]) == pytest.approx(0.19775 + 0.080718 / 0.2, rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("station", "key"),
    [
        (station_of(YAGI, method={"reflection_factor": 1}), "reflection_factor"),
        (station_of(SMALL_DISH), "diameter"),
    ],
)
def test_a_yagi_typed_another_way_is_still_a_draft(station, key):
    result = study(station)
    assert result.public_total.magnitude == pytest.approx(0.43528 / (401.5 / 1500), rel=1e-4)
    assert key in result.unmet[-1]


def test_a_dish_under_five_wavelengths_is_pointed_to_the_other_types():
    assert "type: yagi, helix, patch or omni" in study(station_of(SMALL_DISH)).warnings[-1]


def test_in_motion_a_reflection_factor_of_1_stands():
    assert total(station_of(PATCH, method={"reflection_factor": 1})) == pytest.approx(
        0.10471 / 2.56, rel=1e-4
    )


def test_a_far_place_meets_the_unsteered_beam():
    place = {"name": "Flat", "distance": "8 m", "height": "8 m"}
    mount = {"height": "3 m", "min_elevation": 30, "places": [place]}
    result = study(station_of(PANEL | {"mount": mount}))
    steered = 4 * 10**3.15 / (4 * 3.14159265 * (8**2 + 5**2)) / 10
    assert result.analyses[0].values["highest_public_density"].m == pytest.approx(steered, rel=1e-4)
    assert result.public_total.magnitude == pytest.approx(2 * steered, rel=1e-4)
    assert "scan_angle" in result.unmet[-1]


def test_a_roll_counts_in_full_at_a_place():
    _, wing = study(station_of(VESSEL)).declared.results[0].mounted.spots
    assert wing.share == pytest.approx(0.003, abs=0.0005)
    rolled = with_keys(VESSEL, "mount", min_elevation=-5)
    assert total(station_of(rolled)) == pytest.approx(3.5, abs=0.15)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["vessel", "aircraft", "vehicle"])
def test_nothing_in_motion_is_taken_to_be_muted_toward_the_ground(kind):
    def at(elevation):
        mount = {"type": kind, "in_motion": True, "height": "6 m", "min_elevation": elevation}
        return total(truck(mount=mount))

    assert at(0) < 1 and at(-10) > 10
