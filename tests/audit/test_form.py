from pathlib import Path

import pytest

from radhaz.audit.emission import read_emission
from radhaz.audit.form import audit_form
from radhaz.audit.reasons import Why
from radhaz.audit.wording import message
from tests.support import save, study, truck

CARRIER = {"emission": "36M0G7W", "eirp": "64.47 dBW", "eirp_density": "24.93 dBW/4kHz"}
FORM = {"input_power": "108.87 W", "total_eirp": "64.47 dBW"}
TWO_MEGAHERTZ = {"emission": "2M00G1W", "eirp": "58.98 dBW"}


def objections(form=None, carrier=None, band=None, **changes):
    form = FORM | {"carriers": [CARRIER | (carrier or {})]} | (form or {})
    result = study(truck(band={"form_312": form, **(band or {})}, **changes))
    checks = audit_form(result.declared.results[0], result.analyses[0])
    assert len(checks) == 6
    return {each.name: each.verdict for each in checks if each.verdict != "agrees"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {}),
        ({"form": {"input_power": "111 W"}}, {}),
        ({"form": {"input_power": "125 W"}}, {"input_power": "fault"}),
        ({"form": {"input_power": "100 W"}}, {"input_power": "remark"}),
        ({"form": {"input_power": "-5 W"}}, {"input_power": "fault"}),
        ({"form": {"total_eirp": "64.6 dBW"}}, {"total_eirp": "fault"}),
        ({"carrier": {"eirp": "64.5 dBW", "eirp_density": "25 dBW/4kHz"}}, {"eirp": "fault"}),
        ({"carrier": {"emission": "36MG7W"}}, {"emission": "fault"}),
        ({"carrier": TWO_MEGAHERTZ | {"eirp_density": "30 dBW/4 kHz"}}, {"eirp_density": "fault"}),
        # Not below the average, but 31.99 - 44.1 is above -14.
        (
            {"carrier": TWO_MEGAHERTZ | {"eirp_density": "31.99 dBW/4kHz"}},
            {"eirp_density": "remark"},
        ),
        ({"carrier": {"eirp_density": "30.1 dBW/4kHz"}}, {}),
        ({"carrier": {"emission": "36M0F8F", "eirp_density": "40 dBW/4kHz"}}, {}),
        ({"mount": {"min_elevation": 0}}, {"min_elevation": "fault"}),  # DA 05-3189
        ({"mount": {"min_elevation": 3}}, {"min_elevation": "remark"}),
        ({"mount": {"min_elevation": 5}}, {}),
    ],
)
def test_the_forms_checks(changes, expected):
    assert objections(**changes) == expected


@pytest.mark.parametrize(
    ("frequency", "diameter"), [("14.25 GHz", "1.9 m"), ("6.175 GHz", "4.5 m")]
)
def test_a_density_above_the_routine_level_needs_a_showing(frequency, diameter):
    """The figures of DA 08-958."""
    form = {"carriers": [CARRIER | {"eirp_density": "47.70 dBW/4kHz"}]}
    band = {"frequency": frequency, "gain": "47.0 dBi", "form_312": form}
    result = study(truck({"diameter": diameter}, band))
    check = audit_form(result.declared.results[0], result.analyses[0])[2]
    assert check.verdict == "remark"
    assert check.says(Why.ABOVE_ROUTINE) and check.says(Why.ROUTINE_CONDITIONS)
    assert "+0.70" in message(check) and "August 2026" in message(check)


def dish(frequency, carrier=None, diameter="4.5 m", **mount):
    """Its gain is 40 dBi."""
    form = {"carriers": [carrier]} if carrier else None
    band = {"frequency": frequency, "gain": "40 dBi", "efficiency": None, "form_312": form}
    result = study(truck({"diameter": diameter}, band, mount))
    return {each.name: each for each in audit_form(result.declared.results[0], result.analyses[0])}


@pytest.mark.parametrize(
    ("frequency", "emission", "density", "mount", "why", "facts"),
    [
        # 30 − 40 + 10 log(1 MHz / 4 kHz) is 13.98 dBW/MHz, against 3.5.
        ("29.5-30 GHz", "1M00G7D", 30, "ground", Why.ABOVE_ROUTINE, {"excess": "10.5"}),
        ("25 GHz", "1M00G7D", 30, "ground", Why.ABOVE_ROUTINE, {"rule": "§ 25.212(f)"}),
        ("6.425-6.725 GHz", "1M00G7D", 40, "ground", Why.ABOVE_ROUTINE, {"excess": "2.7"}),
        ("13.75-14 GHz", "1M00G7D", 30, "ground", Why.ABOVE_ROUTINE, {"excess": "4.0"}),
        ("14.25 GHz", "200KF3E", 35, "ground", Why.ABOVE_ROUTINE, {"excess": "3.0"}),
        ("6.175 GHz", "100KF3E", 42, "ground", Why.ABOVE_ROUTINE, {"excess": "1.5"}),
        ("14.25 GHz", "300KF3E", 35, "ground", Why.NO_LEVEL, {}),
        ("8.2 GHz", "1M00G7D", 30, "ground", Why.NO_LEVEL, {}),
        ("29-29.5 GHz", "1M00G7D", 15, "ground", Why.BEYOND_LEVELS_BAND, {}),
        ("14.25 GHz", "100KF3E", 30, "vessel", Why.NO_LEVEL_IN_MOTION, {}),
        ("6.6 GHz", "1M00G7D", 30, "vessel", Why.NO_LEVEL_IN_MOTION, {}),
    ],
)
def test_a_carrier_is_held_to_its_own_level_or_said_to_be_unchecked(
    frequency, emission, density, mount, why, facts
):
    carrier = {"emission": emission, "eirp": "30 dBW", "eirp_density": f"{density} dBW/4kHz"}
    check = dish(frequency, carrier, type=mount)["eirp_density"]
    assert check.verdict == "remark" and check.says(why)
    assert facts.items() <= check.reasons[0].facts.items()


def test_analog_video_is_held_to_its_whole_power():
    carrier = {"emission": "36M0F8F", "eirp": "68 dBW", "eirp_density": "41 dBW/4kHz"}
    (reason,) = dish("14.25 GHz", carrier)["eirp_density"].reasons
    assert (reason.why, reason.facts["excess"], reason.facts["level"]) == (
        Why.ABOVE_ROUTINE,
        "1.0",
        27,
    )


@pytest.mark.parametrize(
    ("frequency", "diameter", "elevation", "expected"),
    [
        ("13.75 GHz", "1.2 m", 20, {"diameter": "fault"}),
        ("13.75-14.5 GHz", "4.4 m", 20, {"diameter": "fault"}),
        ("13.75 GHz", "4.5 m", 20, {}),
        ("14.0 GHz", "1.2 m", 20, {}),
        ("6.175 GHz", "4.5 m", 4, {"min_elevation": "fault"}),
        ("14.25 GHz", "4.5 m", 4, {"min_elevation": "remark"}),
    ],
)
def test_size_and_elevation_are_checked_without_a_form(frequency, diameter, elevation, expected):
    checks = dish(frequency, diameter=diameter, min_elevation=elevation)
    assert {name: each.verdict for name, each in checks.items()} == expected


@pytest.mark.parametrize(
    ("typed", "hertz", "proper"),
    [
        ("36M0G7W", 36e6, "36M0G7W"),
        ("2MG1W", 2e6, "2M00G1W"),
        ("500KG1D", 5e5, "500KG1D"),
        ("51K2G7DDT", 51200, "51K2G7DDT"),
        ("H100A1A", 0.1, "H100A1A"),
        ("0M50G1D", 5e5, "500KG1D"),
        ("2000KG1D", 2e6, "2M00G1D"),
        ("180K5G1D", 180500, "181KG1D"),
        ("2M665G1D", 2665000, "2M67G1D"),
        ("999K5G1D", 999500, "1M00G1D"),
        ("36M0Z7W", 36e6, None),
        ("36M0G5W", 36e6, None),
        ("G7W", None, None),
        ("", None, None),
    ],
)
def test_an_emission_designator_is_read_and_respelt(typed, hertz, proper):
    emission = read_emission(typed)
    assert emission.proper == proper
    assert emission.hertz == pytest.approx(hertz)


def test_a_vehicle_in_motion_has_only_the_digital_level():
    carrier = {"emission": "100KF3E", "eirp": "30 dBW", "eirp_density": "30 dBW/4kHz"}
    assert dish("14.25 GHz", carrier)["eirp_density"].verdict == "agrees"
    assert dish("14.25 GHz", carrier, in_motion=True)["eirp_density"].says(Why.NO_LEVEL_IN_MOTION)


def on_arc(satellites, min_elevation=None):
    mount = {"satellites": satellites, "min_elevation": min_elevation}
    return truck(mount=mount, site={"latitude": "41.25 N", "longitude": "96 W"})


def test_a_routine_level_comes_with_its_conditions_wherever_it_is_applied(radhaz_command):
    for band in ({}, {"form_312": {"carriers": [CARRIER]}}):
        out = radhaz_command("audit", save(truck(band=band), Path("truck.yaml")))[1]
        assert "geostationary" in out and "§ 25.209" in out


def test_both_ends_of_an_arc_are_given_to_copy(radhaz_command):
    """From pymap3d: 132.20° and 29.95° to the east, 235.70° and 24.87° to the west."""
    code, out, _ = radhaz_command("audit", save(on_arc("60 W to 140 W", 25), Path("arc.yaml")))
    out = " ".join(out.split())
    assert code == 0 and "Eastern end of the arc, 60° W azimuth 132.2°, elevation" in out
    assert "Western end of the arc, 140° W azimuth 235.7°, elevation 24.9°, below" in out


def test_an_arc_that_runs_too_low_is_a_fault():
    # cos γ = cos 41.25° × cos 76°, and tan e = (cos γ − 0.1513) / sin γ: 1.8°.
    result = study(on_arc("20 W to 140 W"))
    (check,) = audit_form(result.declared.results[0], result.analyses[0])
    assert (check.name, check.verdict) == ("min_elevation", "fault")
    assert float(check.filed.removesuffix(" deg")) == pytest.approx(1.8, abs=0.11)
