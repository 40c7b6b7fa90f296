"""Warnings where the exposure model is known to be low. They change no verdict."""

import math

import pytest

from tests.study.test_support import ku, panel
from tests.support import body, station_of, study, truck, words


@pytest.mark.parametrize(
    ("antenna", "amplifier", "warns"),
    [(None, 400, True), (None, 125, False), ({"subreflector_diameter": "15 cm"}, 400, False)],
)
def test_spillover_is_warned_of_where_it_could_pass_the_limit(antenna, amplifier, warns):
    result = study(truck(antenna, {"amplifier_power": f"{amplifier} W"}))
    peak = 2 * amplifier * 10**-0.06 / (4 * math.pi * (1 + (2.4384 + 0.675 - 2) ** 2)) / 10
    assert result.compliant and len(result.warnings) == warns
    assert (f"about {peak:.2f} mW/cm²" in " ".join(result.warnings)) is warns


@pytest.mark.parametrize(("gain", "warnings"), [(35, 1), (35.7, 0)])  # efficiency 0.35 and 0.41
def test_a_panel_of_low_efficiency_may_have_been_sized_by_its_housing(gain, warnings):
    station = station_of(panel(80, 40, ku(gain, 1), height="4 m", min_elevation=20))
    result = study(station)
    assert result.compliant and sum("housing" in each for each in result.warnings) == warnings
    assert "that of its transmitting aperture" in words(body(station))
