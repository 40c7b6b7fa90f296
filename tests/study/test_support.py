"""A finding rests only on what is calculated for the worst case, or declared.

The right values are worked by hand from the plain formulas, or by tests/reference.py.
"""

import math

import pytest

from radhaz.study.reasons import MissingControl
from radhaz.study.remedies import Action
from tests.documents.test_conditions import with_stored_templates
from tests.kinds import with_keys
from tests.sites import box, point
from tests.support import CONTROLS, body, save, signs, station_of, study, total, truck, words


def ku(gain, watts, **more):
    return {"frequency": "14.25 GHz", "gain": f"{gain} dBi", "feed_power": f"{watts} W", **more}


def panel(across, up, band, **mount):
    size = {"width": f"{across} cm", "height": f"{up} cm"}
    return {"type": "flat_panel", **size, "transmit": band, "mount": mount}


def offered(result, action):
    changes = (each for reason in result.reasons for remedy in reason.remedies for each in remedy)
    return [change.value for change in changes if change.action == action]


def missing(result):
    return [each.key for each in result.reasons if isinstance(each, MissingControl)]


def test_exhibit_b_and_the_terminal_give_the_worst_case(radhaz_command, tmp_path):
    balcony = {"name": "Balcony", "distance": "13 m", "height": "16 m"}
    mount = {"height": "4 m", "min_elevation": 20, "places": [balcony]}
    station = station_of(panel(50, 50, ku(32, 8, scan_angle=70), **mount))
    unsteered = 8 * 10**3.2 / math.cos(math.radians(70)) / (4 * math.pi * (13**2 + 12**2)) / 10
    assert total(station) == pytest.approx(unsteered, rel=1e-4) == pytest.approx(0.9425, abs=1e-4)
    terminal = radhaz_command("calc", save(station, tmp_path / "panel.yaml"))[1]
    for printed in (words(body(station)), terminal, words(body(station, "exhibit-ba"))):
        assert "0.943 mW/cm²" in printed and "94.3" in printed and "32.2" not in printed


HALF_SURFACE = station_of(
    {"diameter": "1.2 m", "transmit": ku(43, 20), "mount": {"height": "4 m", "min_elevation": 20}},
    method={"surface_factor": 2},
)


def test_no_sentence_denies_an_exceedance_that_the_worst_case_has():
    printed = words(body(HALF_SURFACE))
    assert study(HALF_SURFACE).outcome == "exceeds_public" and "3.537 Potential hazard" in printed
    assert "exceeds both limits in the region at the reflector’s surface" in printed
    assert "but not the occupational" not in printed
    assert "= 7.074 mW/cm²" in words(body(HALF_SURFACE, "exhibit-ba"))  # 4 × 20 W / 1.131 m²
    assert "stock conclusion is printed" in with_stored_templates(HALF_SURFACE).warnings[0]


def test_a_safe_distance_that_the_worst_case_moves_is_printed_and_checked():
    station = truck(band={"gain": "41 dBi"})  # the efficiency alone gives 44.219 dBi
    worst = math.sqrt(108.87 * 0.65 * (math.pi * 1.35 / 0.021038) ** 2 / (4 * math.pi * 10))
    assert f"{worst:.1f}" == "151.3"
    assert "In the worst case, the safe distance along the beam is 151.2" in words(body(station))
    assert "safe distance at 151.2" in words(body(station, "exhibit-ba"))


def test_a_denied_control_is_missing_and_the_draft_quotes_it():
    denials = ["There is no fence.", "None", "Not applicable to this site", "TBD", "To be decided"]
    result = study(truck(controls=dict(zip(CONTROLS, denials, strict=True))))
    assert missing(result) == CONTROLS and "“There is no fence,” denies" in " ".join(result.unmet)


def test_a_denied_control_that_is_not_needed_is_warned_of():
    (warning,) = study(truck(controls={"lockout_tagout": "Not planned"})).warnings
    assert "lockout_tagout counts as false" in warning


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["vessel", "aircraft"])
def test_a_negative_elevation_counts_toward_the_deck(kind):
    mount = {"type": kind, "height": "3 m", "min_elevation": -15}
    ship = {"diameter": "1 m", "transmit": ku(41.5, 25, radome_loss=0.5), "mount": mount}
    result = study(station_of(ship))
    efficiency = 10**4.15 / (math.pi / 0.021038) ** 2
    near_field = 16 * efficiency * 25 * 10**-0.05 / math.pi / 10
    assert result.public_total.magnitude == pytest.approx(near_field, rel=1e-4)
    assert "no-transmit zones" in result.unmet[0]
    level = station_of(with_keys(ship, "mount", min_elevation=0))
    assert study(level).compliant
    assert "toward every area that people can occupy" in words(body(level))


CAR = panel(55, 45, ku(31, 16, scan_angle=70), type="vehicle", height="1.6 m", min_elevation=20)


@pytest.mark.parametrize("site", [None, {"fence": box(-9, -9, 9, 9)}])
def test_no_barrier_travels_with_a_car(site):
    parked = with_keys(CAR, "mount", public_distance=None if site else "4 m")
    driven = with_keys(parked, "mount", in_motion=True)
    more = {"site": site} if site else {}
    assert study(station_of(parked, **more)).compliant
    result = study(station_of(driven, **more))
    assert not result.compliant and "barrier" not in " ".join(result.unmet)
    assert offered(result, Action.KEEP_AWAY) == offered(result, Action.FENCE_IN) == []
    at_most = with_keys(driven, "mount", public_distance=None if site else "1.3 m")
    assert result.public_total.magnitude == pytest.approx(total(station_of(at_most)))


def whips(watts, positions, height=1.5, **more):
    band = {"frequency": "1.62 GHz", "gain": "3 dBi", "feed_power": f"{watts} W"}
    mount = {"type": "rooftop", "height": f"{height} m", "public_distance": "3 m"}
    where = {"position": [point(*each) for each in positions]} if positions else {"count": 4}
    return station_of({"type": "omni", "transmit": band, "mount": mount, **where}, **more)


SQUARE = [(0, 0), (0.1, 0), (0, 0.1), (0.1, 0.1)]
AT_20_CM = 2.56 * 10**0.3 / (4 * math.pi * 0.2**2) / 10  # mW/cm² for each watt


@pytest.mark.slow
@pytest.mark.parametrize(("positions", "height"), [(SQUARE, 1.5), (SQUARE, 9), (None, 1.5)])
def test_antennas_add_inside_the_barrier(positions, height):
    result = study(whips(0.9, positions, height, controls={"restricted_access": True}))
    assert result.worst_case.inside.exposure.public == pytest.approx(4 * 0.9 * AT_20_CM, rel=1e-3)
    assert result.outcome == "within_limits"
    assert missing(result) == ["warning_signs", "off_for_maintenance", "trained_personnel"]
    filing = whips(0.9, positions, height)
    pages = [words(body(filing)), *signs(filing)]
    assert study(filing).compliant and [page.split()[0] for page in pages[1:]] == ["NOTICE", "RF"]
    assert (
        "where their power densities add" in pages[0]
        and "is within both" not in pages[0].split("Figure")[0]
    )
    assert "Every region is in Category One" not in pages[-1]
    assert "365.8" in words(body(filing, "exhibit-ba"))


def test_raised_antennas_that_are_far_apart_do_not_add_to_a_control():
    assert study(whips(0.9, [(0, 0), (5, 0)], 9, controls={})).compliant


def test_with_positions_the_sum_sets_a_sign():
    pair = whips(4.8, [(0, 0), (0.01, 0)])
    assert 2 * 4.8 * AT_20_CM > 5 > 4.8 * AT_20_CM and study(pair).compliant
    assert [page.split()[0] for page in signs(pair)] == ["NOTICE", "CAUTION", "RF"]


def test_reach_comes_off_a_places_distance():
    terrace = {"name": "Terrace", "distance": "8.5 m", "height": "11 m"}
    band = {"frequency": "450 MHz", "gain": "15.5 dBi", "feed_power": "28 W"}
    mount = {"height": "12 m", "places": [terrace]}
    yagi = station_of({"type": "yagi", "reach": "3 m", "transmit": band, "mount": mount})
    assert total(yagi) == pytest.approx(2.56 * 28 * 10**1.55 / (4 * math.pi * 5.5**2) / 3)


@pytest.mark.parametrize(("watts", "has_label"), [(1.6, True), (0.64, True), (0.62, False)])
def test_the_face_of_a_panels_radome_counts_toward_the_label(watts, has_label):
    assert (4 * watts / (0.55 * 0.45) * 10**-0.01 > 10) is has_label
    mount = {"type": "vehicle", "in_motion": True, "height": "2.6 m", "min_elevation": 35}
    coach = station_of(panel(55, 45, ku(34, watts, radome_loss=0.1), **mount))
    assert any("shaded region" in page for page in signs(coach)) is has_label


@pytest.mark.parametrize(("gigahertz", "applies"), [(1.62, True), (6, True), (6.1, False)])
def test_a_study_with_no_mount_does_not_cover_use_on_the_body(gigahertz, applies):
    band = {"frequency": f"{gigahertz} GHz", "gain": "3 dBi", "feed_power": "0.6 W"}
    phone = station_of({"type": "helix", "transmit": band}, controls={})
    result = study(phone)
    assert result.compliant and any("SAR" in each for each in result.warnings) is applies
    assert ("§ 2.1093" in words(body(phone))) is applies


def test_antennas_that_are_added_are_said_to_be_fed_separately():
    pair = truck()["antenna"] | {"count": 2}
    assert "fed separately" in words(body(station_of(pair)))
    assert "fed separately" not in words(body(station_of(pair, separate_sites=True)))


@pytest.mark.parametrize(
    ("station", "key", "height"),
    [
        # The center must be over one diameter above a head: 2 + 1.35 / 2.
        (truck(mount={"min_elevation": 5, "public_distance": None}), "height", 2.676),
        (
            truck(
                mount={
                    "min_elevation": 5,
                    "public_distance": None,
                    "height": None,
                    "centerline_height": "3 m",
                }
            ),
            "centerline_height",
            3.351,
        ),
        # From 1.2 m out, the center is 2.078 m above a head, and the beam's edge 2.118 m.
        (
            truck(
                {"diameter": "2.4 m"},
                {"gain": None, "amplifier_power": "100 W", "line_loss": 0},
                {"public_distance": "1.2 m"},
            ),
            "height",
            2.918,
        ),
    ],
)
def test_the_lowest_height_that_would_do_is_a_remedy(station, key, height):
    result = study(station)
    assert offered(result, Action.RAISE_MOUNT) == [height] and f"(mount.{key})" in result.unmet[0]
    for meters, complies in ((height, True), (height - 0.002, False)):
        station["antenna"]["mount"][key] = f"{meters} m"
        assert study(station).compliant is complies


@pytest.mark.slow
def test_a_height_remedy_clears_a_place_that_a_smaller_rise_would_expose():
    ledge = {"name": "Ledge", "distance": "3 m", "height": "3.5 m"}
    mount = {"height": "1 m", "min_elevation": 0, "max_elevation": 0, "places": [ledge]}
    (height,) = offered(study(truck(mount=mount)), Action.RAISE_MOUNT)
    assert height == 6.176  # a diameter above the head on the ledge: 5.5 + 1.35 − 0.675


def test_a_lone_unnamed_antenna_has_a_name_in_the_sum():
    antenna = truck(mount={"min_elevation": 5})["antenna"] | {"position": point(0, 0)}
    assert "from Antenna 1 and" in study(station_of(antenna, site={"other_sources": 0.1})).unmet[0]
