"""Antennas that are not dishes, power as EIRP, and stations in motion."""

import math

import pytest

from tests.support import line_of, load, refusal, station_of, truck, typed

BY_EIRP = {"amplifier_power": None, "line_loss": None}


def whip(kind="omni", band=None, **keys):
    transmit = {"frequency": "148 MHz", "gain": "2 dBi", "feed_power": "5 W"} | (band or {})
    return station_of({"type": kind, "transmit": transmit, **keys})


def panel(**band):
    transmit = {"frequency": "14.25 GHz", "feed_power": "4 W"} | band
    return station_of(
        {"type": "flat_panel", "width": "50 cm", "height": "30 cm"} | {"transmit": transmit}
    )


def band_of(descriptor):
    return load(descriptor).antennas[0].transmit[0]


@pytest.mark.parametrize("kind", ["yagi", "helix", "patch", "omni"])
def test_an_antenna_known_by_gain_needs_no_size_and_no_elevation(kind):
    band = {"gain": "-10 dBi", "frequency": "30 MHz"}
    (antenna,) = load(whip(kind.title(), band, mount={"height": "3 m"})).antennas
    assert (antenna.type, antenna.mount.min_elevation) == (kind, None)
    assert antenna.transmit[0].gain.magnitude == -10
    assert antenna.transmit[0].frequency.low.m_as("MHz") == pytest.approx(30)


@pytest.mark.parametrize(
    ("descriptor", "message"),
    [
        (whip(diameter="1 m"), "diameter: type omni is a non-aperture antenna"),
        (whip(height="3 m"), "belongs under mount"),
        (whip(feed_diameter="3 cm"), "feed_diameter: type omni has no such part"),
        (whip(band={"efficiency": 0.5}), "efficiency: type omni is a non-aperture antenna"),
        (whip(band={"gain": None}), "gain: missing; type omni needs"),
        (whip(band={"gain": "-11 dBi"}), "from -10 to 90 dBi"),
        (whip(band={"scan_angle": 10}), "only a flat_panel"),
        (whip("whip"), "a whip is an omni"),
        (truck(band={"scan_angle": 10}), "only a flat_panel"),
        (panel(gain=20, scan_angle=81), "from 0 to 80 deg"),
        (truck(band={"eirp": "60 dBW"}), "eirp: given with amplifier_power"),
        (truck(band={"amplifier_power": None, "eirp": "60 dBW"}), "eirp is already after the loss"),
        (truck(band=BY_EIRP | {"eirp": "0 W"}), "expected an EIRP from"),
        (truck(band=BY_EIRP | {"eirp": 64}), "has no unit"),
        (truck(mount={"type": "tower", "in_motion": False}), "only a vehicle, a vessel or"),
        (truck(mount={"type": None, "in_motion": True}), "only a vehicle, a vessel or"),
        (truck(method={"reflection_factor": 2}), "expected one of 2.56, 1, 4"),
    ],
)
def test_a_key_that_does_not_fit_is_the_one_fault(descriptor, message):
    (fault,) = refusal(descriptor).split("\n")
    assert message in fault


def test_a_steered_panel_has_only_the_gain_of_its_projected_area():
    most = 10 * math.log10(4 * math.pi * 0.5 * 0.3 / 2 * (14.25 / 0.299792458) ** 2)
    band = band_of(panel(gain=f"{most - 0.01} dBi", scan_angle="60°", name="At 60°"))
    assert (band.name, band.scan_angle.magnitude) == ("At 60°", 60)
    assert band_of(panel(gain=f"{most + 0.01} dBi")).scan_angle is None
    message = refusal(panel(gain=f"{most + 0.01} dBi", scan_angle="60°"))
    assert f"at most {math.floor(most * 100) / 100} dBi at this frequency and scan_angle" in message


@pytest.mark.parametrize("text", ["60 dBW", "90 dBm", "1000 kW", "1,000,000 W"])
def test_an_eirp_is_held_in_dbw(text):
    eirp = band_of(truck(band=BY_EIRP | {"eirp": text})).eirp
    assert (eirp.magnitude, f"{eirp.units:~}") == (pytest.approx(60), "dBW")


# With an efficiency of 0.5, the truck's 1.35 m dish has 46.089 - 3.010 dBi.
@pytest.mark.parametrize(
    ("band", "gain"),
    [({}, 44.1), ({"radome_loss": 2}, 42.1), ({"gain": None, "efficiency": 0.5}, 43.079)],
)
@pytest.mark.parametrize(("feed_dbw", "inward"), [(50, -0.01), (-40, 0.01)])
def test_an_eirp_must_leave_a_plausible_power_at_the_feed(band, gain, feed_dbw, inward):
    def at(level):
        return truck(band=BY_EIRP | band | {"eirp": f"{level:.3f} dBW"})

    edge = gain + feed_dbw
    assert band_of(at(edge + inward)).eirp.magnitude == pytest.approx(edge + inward)
    assert "W at the antenna flange" in refusal(at(edge - inward))


@pytest.mark.parametrize("key", ["amplifier_power", "feed_power", "eirp"])
@pytest.mark.parametrize(
    "text", ["-14 dBW/4kHz", "3.5 dBW per MHz", "-50 dB(W/Hz)", "2 W / 40 kHz", "9 W/carrier"]
)
def test_a_power_density_is_not_a_power(key, text):
    assert "needs the total of all carriers" in refusal(truck(band=BY_EIRP | {key: text}))


def test_several_ranges_are_kept_as_typed_inside_the_one_that_holds_them():
    span = band_of(typed("frequency", "14.3-14.5 GHz and 13750-14000 MHz")).frequency
    assert (span.low.magnitude, span.high.magnitude) == (13.75, 14.5)
    assert [(a.magnitude, b.magnitude) for a, b in span.parts] == [(14.3, 14.5), (13.75, 14)]


def test_only_several_ranges_are_held_to_a_quarter_of_their_bottom():
    assert band_of(typed("frequency", "12-13, 14-15 GHz")).frequency.high.magnitude == 15
    assert "a list of bands" in refusal(typed("frequency", "12-13, 14-15.1 GHz"))
    assert band_of(typed("frequency", "12-18 GHz")).frequency.parts == ()


def test_a_gain_at_another_frequency_is_taken_for_the_receive_gain():
    message = refusal(typed("gain", "42.5 dBi at 12.2 GHz"))
    assert f":{line_of('gain')}: gain:" in message and "receive gain" in message


@pytest.mark.parametrize(("text", "factor"), [(None, 2.56), ("2,56", 2.56), ("1.00", 1), (4, 4)])
def test_the_reflection_factor_is_one_of_three(text, factor):
    assert load(truck(method={"reflection_factor": text})).method.reflection_factor == factor


@pytest.mark.parametrize(
    ("kind", "in_motion", "moves"),
    [
        ("vehicle", None, False),
        ("vehicle", True, True),
        ("vessel", None, True),
        ("vessel", False, False),
        ("aircraft", None, True),
        ("rooftop", None, False),
        (None, None, False),
    ],
)
def test_only_a_station_in_motion_points_below_the_horizon(kind, in_motion, moves):
    keys = {"type": kind, "in_motion": in_motion}
    mount = load(truck(mount=keys)).antennas[0].mount
    assert (mount.in_motion, mount.is_moving) == (in_motion, moves)
    rolling = truck(mount=keys | {"min_elevation": "-15 deg"})
    if moves:
        assert load(rolling).antennas[0].mount.min_elevation.magnitude == -15
    else:
        assert "only a station in motion" in refusal(rolling)
