"""The engine, run again with some values put in place of its own."""

import math
from collections.abc import Mapping
from contextlib import suppress

from radhaz.antenna.kinds import work_antenna
from radhaz.physics.glossary import GLOSSARY, REPORTED, TIERS
from radhaz.physics.sheet import Sheet
from radhaz.study.results import Analysis, AntennaResult
from radhaz.units import from_si

# Values by name, in SI units.
Values = Mapping[str, float]

ON_SITE = ("public_clearance", "highest_public_density", "max_feed_power")
_SEARCHED = [f"{tier}_safe_distance" for tier in TIERS]
# An absurd value can break a formula. What it breaks is left out of the rerun.
_BROKEN = (ArithmeticError, ValueError, TypeError)
_SEARCHABLE = 1e6


class Reruns:
    """One band's calculation, which can be repeated with filed values in place of its own."""

    def __init__(self, case: AntennaResult, analysis: Analysis) -> None:
        self.sheet = analysis.sheet
        self.right: Values = _values(analysis.sheet)
        self._case = case
        self._analysis = analysis
        self._done: dict[object, Values] = {}

    @property
    def largest_side(self) -> Values:
        """The largest side as D, where the study's D is larger: for a panel that is near square."""
        if "aperture_width" not in self.sheet:
            return {}
        side = max(self.sheet.si("aperture_width"), self.sheet.si("aperture_height"))
        return {} if math.isclose(side, self.sheet.si("diameter")) else {"diameter": side}

    def given(self, replaced: Values, wanted: str = "") -> Values:
        """The site is searched, which is slow, only if the `wanted` value needs it."""
        if not replaced:
            return self.right
        key = (frozenset(replaced.items()), wanted in ON_SITE)
        if key not in self._done:
            self._done[key] = {}
            with suppress(*_BROKEN):
                self._done[key] = self._run(replaced, wanted in ON_SITE)
        return self._done[key]

    def _run(self, replaced: Values, on_site: bool) -> Values:
        case, index = self._case, self._case.analyses.index(self._analysis)
        stand_ins = {name: from_si(value, GLOSSARY[name].unit) for name, value in replaced.items()}
        bands, method = [each.band for each in case.analyses], self._analysis.radiator.method
        radiators = work_antenna(case.antenna, bands, method, {index: stand_ins})
        values = _values(radiators[index].sheet)
        if not all(self._is_searchable(name, value) for name, value in replaced.items()):
            return {name: value for name, value in values.items() if name not in _SEARCHED}
        if on_site and case.mounted:
            with suppress(*_BROKEN):
                mounted = case.mounted.with_bands([[each] for each in radiators])
                values |= _values(mounted.figures(radiators[index]))
        return values

    def _is_searchable(self, name: str, value: float) -> bool:
        right = self.sheet.si(name)
        return not right or right / _SEARCHABLE < value < right * _SEARCHABLE


def _values(sheet: Sheet) -> dict[str, float]:
    values = {name: sheet.si(name) for name in REPORTED if name in sheet}
    return {name: value for name, value in values.items() if math.isfinite(value)}
