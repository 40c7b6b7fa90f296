"""The two routes for terminals that have no fence and no trained staff."""

import math

import pytest

from radhaz.study.reasons import MissingInstallers
from radhaz.study.remedies import Action
from tests.documents.test_conditions import with_stored_templates
from tests.kinds import with_keys
from tests.study.test_support import missing, offered, whips
from tests.support import body, signs, station_of, study, total, truck, words

INSTALLED = dict.fromkeys(["warning_signs", "off_for_maintenance", "qualified_installers"], True)
HOME = {
    "diameter": "74 cm",
    "transmit": {"frequency": "29.5-30 GHz", "gain": "45.5 dBi", "feed_power": "2.5 W"},
    "mount": {"type": "wall", "height": "3 m", "min_elevation": 20},
}
L_BAND = {"frequency": "1626.5-1660.5 MHz", "gain": "11 dBi", "eirp": "15.1 dBW"}
POLE = {
    "type": "patch",
    "transmit": L_BAND | {"gain": "11.5 dBi", "eirp": "14 dBW"},
    "mount": {"type": "pole", "height": "3 m"},
}
DEVICE = {
    "type": "patch",
    "transmit": L_BAND,
    "mount": {"type": "mobile_device", "public_distance": "1 m"},
}
AT_1_M = 2.56 * 10**1.51 / (4 * math.pi) / 10


def installed(*antennas, **top):
    return station_of(*antennas, controls=INSTALLED, **top)


def labeled(*antennas, **top):
    return station_of(*antennas, controls={"warning_signs": True}, **top)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("antenna", "expected"), [(HOME, 0.0155), (POLE, 2.56 * 10**1.4 / (4 * math.pi) / 10)]
)
def test_a_small_terminal_out_of_reach_complies_by_its_installers(antenna, expected):
    result = study(installed(antenna))
    assert result.compliant and result.public_total.magnitude == pytest.approx(expected, abs=1e-4)
    printed = words(body(installed(antenna), "exhibit")) + " ".join(signs(installed(antenna)))
    assert "The installer places the antenna out of reach" in printed
    assert "1.1307(b)(4)" not in printed and "trained personnel" not in printed


BAND = HOME["transmit"]
BALCONY = {"name": "Balcony", "distance": "8 m", "height": "6 m"}


@pytest.mark.slow
@pytest.mark.parametrize(
    "antenna",
    [
        with_keys(HOME, "transmit", feed_power="10.1 W"),
        with_keys(
            HOME,
            "transmit",
            feed_power="20 W",
            duty_cycle=0.1,
            duty_cycle_basis="It sends in bursts.",
        ),
        HOME | {"transmit": [BAND | {"feed_power": "6 W"}] * 2, "simultaneous_bands": True},
        with_keys(HOME, "mount", type="vehicle"),
        with_keys(HOME, "mount", height="2.3 m"),  # the center is 0.67 m above a head
        with_keys(HOME, "mount", height="1 m", public_distance="9 m"),
        with_keys(HOME, "mount", places=[BALCONY]),
        POLE | {"count": 2},
    ],
)
def test_installers_do_not_stand_in_for_any_other(antenna):
    for controls in (INSTALLED, INSTALLED | {"restricted_access": True}):
        result = study(station_of(antenna, controls=controls))
        assert "trained_personnel" in missing(result)
        assert not any(isinstance(each, MissingInstallers) for each in result.reasons)


def test_ten_watts_is_still_small():
    assert study(installed(with_keys(HOME, "transmit", feed_power="10 W"))).compliant


def test_installers_stand_in_for_the_sum_too():
    assert study(whips(0.9, [(0, 0), (0.1, 0)], 4, controls=INSTALLED)).compliant


def test_a_draft_that_only_lacks_installers_offers_them():
    result = study(station_of(HOME, controls=INSTALLED | {"qualified_installers": False}))
    assert not result.compliant and "controls.qualified_installers" in result.unmet[-1]


def test_a_mobile_device_complies_by_its_label():
    result = study(labeled(DEVICE))
    assert result.compliant and result.public_total.magnitude == pytest.approx(AT_1_M)
    assert missing(study(station_of(DEVICE, controls={}))) == ["warning_signs"]
    label, plan = signs(labeled(DEVICE))
    printed = words(body(labeled(DEVICE), "exhibit"))
    assert "Keep at least 1 m" in label and "1.1307(b)(4)" not in printed + plan
    assert all(each in printed for each in ("§ 2.1091(d)(3)", "A label on the device", "§ 2.1093"))


@pytest.mark.parametrize(("eirp", "separation"), [(15.1, [0.812]), (20.9, [1.584])])
def test_a_shorter_separation_is_a_draft_whose_remedy_is_the_least_that_would_do(eirp, separation):
    near = with_keys(
        with_keys(DEVICE, "mount", public_distance="0.5 m"), "transmit", eirp=f"{eirp} dBW"
    )
    result = study(labeled(near))
    assert offered(result, Action.KEEP_AWAY) == separation
    assert offered(result, Action.RAISE_MOUNT) == offered(result, Action.DECLARE) == []


def test_no_separation_over_2_m_is_offered():
    strong = with_keys(DEVICE, "transmit", gain="16 dBi", eirp="25 dBW")  # it needs 2.54 m
    assert offered(study(labeled(strong)), Action.KEEP_AWAY) == []


@pytest.mark.parametrize(("separation", "complies"), [(0.3, False), (0.4, True), (0.6, True)])
def test_a_panel_is_taken_on_its_axis_and_no_closer_than_its_diameter(separation, complies):
    band = {"frequency": "14.25 GHz", "efficiency": 0.6, "feed_power": "0.4 W"}
    mount = {"type": "mobile_device", "public_distance": f"{separation} m"}
    disc = labeled({"type": "flat_panel", "diameter": "40 cm", "transmit": band, "mount": mount})
    assert study(disc).compliant is complies
    if complies:
        assert total(disc) == pytest.approx(16 * 0.6 * 0.4 / (math.pi * 0.4**2) / 10)


@pytest.mark.parametrize(
    ("basis", "fraction"), [(None, 1), ("It sends in one slot of four.", 0.25)]
)
def test_a_devices_duty_cycle_counts_only_with_a_basis(basis, fraction):
    pulsed = labeled(with_keys(DEVICE, "transmit", duty_cycle="25 %", duty_cycle_basis=basis))
    assert total(pulsed) == pytest.approx(fraction * AT_1_M)
    assert ("inherent in the device" in words(body(pulsed))) is bool(basis)


def test_a_device_beside_a_truck_keeps_its_own_route():
    both = station_of(truck()["antenna"], DEVICE, separate_sites=True)
    assert study(both).compliant and total(both) == pytest.approx(AT_1_M)
    assert "Keep at least 1 m" in " ".join(signs(both))


@pytest.mark.parametrize("station", [installed(HOME), labeled(DEVICE)])
def test_a_stored_conclusion_gives_way_for_both_routes(station):
    assert "stock conclusion is printed" in with_stored_templates(station).warnings[0]
