"""Following a hint must not give the study of another station."""

import pytest

from tests.support import TRUCK, refusal, truck, typed

UHF = {"frequency": "401 MHz", "gain": "16 dBi", "efficiency": None}
FLOW = TRUCK.replace("  mount:", "  mount:\n    places: {name: A, distance: 1,5 m, height: 0 m}")

# The descriptor, what it is told, and the advice that would have misled.
HINTS = {
    "a dipping beam": (typed("min_elevation", "-5"), "in motion", "minus"),
    "a sunken antenna": (typed("height", "-2 m"), "under places", "minus"),
    "a level in watts": (typed("amplifier_power", "-12.6 W"), "all carriers", "minus"),
    "a low gain": (typed("gain", "-15 dBi"), "from -10 to 90", "minus"),
    "west of north": (truck(mount={"azimuth": "-20"}), "340 deg", "minus"),
    "across north": (truck(mount={"azimuth": "-20 to 20"}), "340 deg", "minus"),
    "an EIRP as power": (typed("amplifier_power", "64.5 dBW"), "as eirp", "64.5 W"),
    "megawatts": (typed("amplifier_power", "2.8 MW"), "1000 kW", "write mW"),
    "a lost point": (typed("gain", "441 dBi"), "to 90 dBi", "ratio"),
    "millimeters": (typed("height", "2438 m"), "2438 cm or 2438 mm", "Did you mean"),
    "too efficient": (typed("efficiency", "1.2"), "0.01 to 1", "%"),
    "an ellipse": (typed("diameter", "0.74 x 0.98 m"), "width and height", "not a unit"),
    "an ellipse in words": (typed("diameter", "74 cm by 98 cm"), "width and height", "not a unit"),
    "a tiny aperture": (typed("diameter", "1.5 cm"), "patch or omni", "Did you mean"),
    "a Yagi as a dish": (truck(band=UHF), "type: yagi", "diameter,"),
    "a whip as a dish": (typed("gain", "-3 dBi"), "patch or omni", "minus"),
    "no size": (truck(antenna={"diameter": None}), "type: yagi", "indentation"),
    "a plate": (truck(antenna={"type": "plate"}), "flat_panel", "Did you mean patch"),
    "a stray eirp": (truck(antenna={"eirp": "60 dBW"}), "under transmit", "as_filed"),
    "the form's eirp": (truck(band={"total_eirp": "60 dBW"}), "feed_power or eirp", "indent"),
    "some power": (truck(band={"flange_power": "9 W"}), "highest total", "did you mean"),
    "a receive gain": (truck(band={"rx_gain": 42}), "The transmit gain", "did you mean"),
    "a center height": (truck(mount={"center_height": "3 m"}), "lower rim", "did you mean"),
    "a radius": (truck(antenna={"feed_radius": "3 cm"}), "The diameter of", "did you mean"),
    "two bands": (TRUCK.replace("  mount:", "  transmit:\n  mount:"), "a list", "keep one"),
    "two antennas": (truck(antennas=[truck()["antenna"]]), "list them all", "keep one"),
    "a decimal comma in braces": (FLOW, "a comma ends a value", "unknown key"),
}


@pytest.mark.parametrize("case", HINTS)
def test_a_fault_gets_the_remedy_that_fits(case):
    descriptor, remedy, misleading = HINTS[case]
    message = refusal(descriptor)
    assert remedy in message
    assert misleading not in message
