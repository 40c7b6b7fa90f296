"""The values to copy from the study into Form 312, Schedule B."""

import math
from collections.abc import Iterator

from radhaz.audit import routine
from radhaz.audit.wording import shown
from radhaz.rounding import GIVEN
from radhaz.site.pointing import Pointing
from radhaz.study.results import Analysis, AntennaResult

ROUTINE_DENSITY = "E49, highest routine EIRP density of a digital carrier"

_ENDS = {
    "east": "Eastern end of the arc",
    "west": "Western end of the arc",
    "satellite": "Satellite",
}


def values_to_copy(case: AntennaResult, analysis: Analysis) -> list[tuple[str, str]]:
    """The form's entries and their values, without those that the descriptor holds already."""
    powers = _powers(case, analysis) if analysis.band.form_312 is None else ()
    return [*powers, *(_arc(case.mounted.pointing) if case.mounted else ())]


def _powers(case: AntennaResult, analysis: Analysis) -> Iterator[tuple[str, str]]:
    sheet = analysis.sheet
    yield "E38, total input power at the antenna flange", shown(sheet["feed_power"])
    yield "E40, total EIRP for all carriers", shown(sheet["eirp"])
    yield "E48, highest possible EIRP of one carrier", shown(sheet["eirp"])
    level = routine.digital_level(case, analysis)
    if level is None:
        yield "E49, EIRP density", "not checked; radhaz has no routine level for this band"
    else:
        most = math.floor(round(level + sheet["gain"].value.magnitude, 9) * 100) / 100
        yield ROUTINE_DENSITY, f"{most:.2f} dBW/4kHz"


def _arc(pointing: Pointing) -> Iterator[tuple[str, str]]:
    for look in reversed(pointing.looks):
        if look.role in _ENDS:
            longitude = (look.longitude + 180) % 360 - 180
            place = f"{GIVEN.text(abs(longitude))}° {'W' if longitude < 0 else 'E'}"
            angles = f"azimuth {look.azimuth:.1f}°, elevation {look.elevation:.1f}°"
            if pointing.cuts_arc and look.elevation < pointing.lowest:
                angles += f", below the minimum elevation of {GIVEN.text(pointing.lowest)}°"
            yield f"{_ENDS[look.role]}, {place}", angles
