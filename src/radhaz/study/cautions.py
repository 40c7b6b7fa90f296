"""What is doubtful in a descriptor that loads, told in its own terms."""

import math
from collections.abc import Iterator

from radhaz.antenna.aperture import implied_efficiency
from radhaz.rounding import GIVEN, LOOK_ANGLE, Rounding, exceeds
from radhaz.study.assessment import Assessment
from radhaz.study.declared import frequency_text
from radhaz.study.results import Analysis, AntennaResult
from radhaz.study.variants import FEWEST_WAVELENGTHS
from radhaz.units import DENSITY, from_si, magnitude

_GAIN_TOLERANCE_DB = 0.5
_LOW_EFFICIENCY, _LOW_FOR_A_PANEL = 0.25, 0.4
_ESTIMATE = Rounding(digits=3)
_WIDE_RANGE = 1.25


def cautions(worst: Assessment, rests_on_duty: bool) -> Iterator[str]:
    station, results = worst.station, worst.results
    yield from station.cautions
    if station.method.surface_factor != 4 and any(result.has_beam for result in results):
        yield (
            "The surface factor is 2, which halves the printed power densities at the surfaces. "
            "OET Bulletin 65 uses 4, and so does the finding."
        )
    for key, denial in station.controls.denied.items():
        if key not in worst.needed_controls:
            yield f"controls.{key} counts as false and is not printed, since it says “{denial}”"
    for result in results:
        of_bands = (each for band in result.analyses for each in _of_band(band, rests_on_duty))
        for sentence in [*of_bands, *_of_mount(result), *_spillover(result)]:
            yield f"{result.label}: {sentence}" if len(results) > 1 else sentence


def _of_mount(result: AntennaResult) -> Iterator[str]:
    if result.mounted is None and result.needs_sar_notice:
        yield (
            "No mount is described. At 6 GHz and below, this study does not cover use within "
            "20 cm of the body, which needs a SAR evaluation (47 CFR § 2.1093)."
        )
    if result.mounted and (pointing := result.mounted.pointing).cuts_arc:
        lowest = LOOK_ANGLE.text(min(look.elevation for look in pointing.looks))
        yield (
            f"mount.min_elevation, {GIVEN.text(pointing.lowest)} deg, cuts off part of the arc, "
            f"which comes down to {lowest} deg. The exhibit commits the station to min_elevation."
        )


def _spillover(result: AntennaResult) -> Iterator[str]:
    """It changes no verdict: its peaks are narrow, and average far lower over a standing body."""
    if result.mounted is None:
        return
    distance = result.mounted.nearest_person
    densities = [(each.spillover_density(distance) or 0.0, each) for each in result.radiators]
    if exceeds(sum(density / each.public_limit for density, each in densities)):
        peak = magnitude(from_si(sum(density for density, _ in densities), DENSITY), DENSITY)
        yield (
            f"Feed spillover past the rim of the dish could peak at about {_ESTIMATE.text(peak)} "
            "mW/cm² where the public comes closest, which is above the general population limit. "
            "The finding does not include spillover. Consider a survey with a field meter."
        )


def _of_band(analysis: Analysis, rests_on_duty: bool) -> Iterator[str]:
    sheet, mount = analysis.radiator.sheet, analysis.radiator.antenna.mount
    band = f"At {frequency_text(sheet)}"
    if "duty_cycle" in sheet and not analysis.band.duty_cycle_basis:
        advice = "Say what enforces it, in a sentence under duty_cycle_basis."
        if mount and mount.is_mobile_device:
            yield f"{band} the duty cycle earns no credit, since it has no stated basis. {advice}"
        elif rests_on_duty:
            yield f"{band} the finding rests on a duty cycle that has no stated basis. {advice}"
    if analysis.radiator.has_beam:
        yield from _of_aperture(analysis, band)
    if "lowest_frequency" in sheet and (
        sheet.si("highest_frequency") > _WIDE_RANGE * sheet.si("lowest_frequency")
    ):
        yield (
            f"{band}, the center of a wide range, the printed figures are far from those at its "
            "ends. List each band separately under transmit."
        )


def _of_aperture(analysis: Analysis, band: str) -> Iterator[str]:
    sheet, is_reflector = analysis.radiator.sheet, analysis.radiator.antenna.type == "reflector"
    implied = implied_efficiency(sheet)
    given = sheet.si("efficiency")
    apart = abs(10 * math.log10(implied / given))
    if apart > _GAIN_TOLERANCE_DB:
        yield (
            f"{band} the gain implies an efficiency of {implied:.3g}, {apart:.2f} dB from the "
            f"{given:.3g} given. The finding takes the higher; check them against the data sheet."
        )
    if not is_reflector and min(implied, given) < _LOW_FOR_A_PANEL:
        yield (
            f"{band} the panel's efficiency comes to {min(implied, given):.2f}, which is low. If "
            "the size is that of the housing, give the size of the transmitting aperture instead: "
            "a smaller aperture has a higher power density in its beam."
        )
    elif apart <= _GAIN_TOLERANCE_DB and implied < _LOW_EFFICIENCY:
        yield (
            f"{band} the efficiency comes to {implied:.3g}, which is low for a reflector. "
            "Check the size, the frequency and the gain."
        )
    across = sheet.wavelengths_across
    if across < FEWEST_WAVELENGTHS:
        yield (
            f"{band} the aperture is {math.floor(across * 10) / 10} wavelengths across. "
            f"Under {FEWEST_WAVELENGTHS}, the aperture formulas are only approximate"
            + ", so the worst case also treats it as a non-aperture antenna" * is_reflector
            + ". If it has no aperture, give type: yagi, helix, patch or omni, and no size."
        )
