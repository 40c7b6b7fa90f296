"""A non-aperture antenna: a Yagi, a helix, a patch or a whip."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property

from radhaz.antenna import steps
from radhaz.antenna.main_lobe import MainLobe
from radhaz.antenna.radiator import Peak, PolarBounds, Radiator
from radhaz.physics import formulas as f
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, as_function
from radhaz.rounding import exceeds
from radhaz.units import in_si, quantity


class GainOnly(Radiator):
    """A non-aperture antenna on one band, calculated from its gain by the far-field formula."""

    has_beam = False
    axis_steps = ()

    def _work(self) -> None:
        sheet = self.sheet
        assert self.band.gain is not None
        sheet.give("reflection_factor", quantity(self.method.reflection_factor, ""))
        steps.work_frequency(sheet, self.band)
        sheet.work("gain_ratio", f.gain_ratio(sheet.give("gain", self.band.gain)))
        steps.work_power(sheet, self.band)
        nearest = sheet.work("nearest_distance", f.nearest_distance(sheet["wavelength"]))
        sheet.work("nearest_density", f.gain_only_density(*self._source, nearest))
        steps.work_limits(sheet)
        self.size = self.keep_off = sheet.si("nearest_distance")
        self._lobe, self.angular_scale = None, math.pi
        if self.band.beamwidth is not None:
            stated = sheet.give("beamwidth", self.band.beamwidth)
            sheet.work("effective_beamwidth", f.effective_beamwidth(stated, sheet["gain_ratio"]))
            self._lobe, self.angular_scale = MainLobe(self), sheet.si("effective_beamwidth")
        self.elevation_counts = self._lobe is not None

    @property
    def _source(self) -> tuple[Step, Step, Step]:
        return self.sheet["reflection_factor"], self.sheet.outside_power, self.sheet["gain_ratio"]

    @cached_property
    def _law(self) -> Callable[[Sequence[float]], float]:
        r = Step("distance", quantity(1, "m"))
        return as_function(f.gain_only_density(*self._source, r), r.name)

    def densities(self) -> dict[str, Step | None]:
        return {"nearest": self.sheet["nearest_density"]}

    def peak(self, bounds: PolarBounds) -> Peak:
        if self._lobe and (credited := self._lobe.peak(bounds)):
            return credited
        row = "too_near" if bounds.gap < self.keep_off else "any_direction"
        return Peak(self.on_axis(bounds.gap), row, bounds.gap, 0.0, self)

    def working(self, peak: Peak) -> Sheet:
        if self._lobe and peak.bounds:
            return self._lobe.working(peak.bounds)
        point = Sheet()
        point.work("point_density", self.axis_formula(point.find("distance", peak.distance)))
        return point

    def definitions(self) -> tuple[Mapping[str, Term], Sheet]:
        return {}, Sheet()

    def on_axis(self, distance: float) -> float:
        return self._law((max(distance, self.keep_off),))

    def axis_formula(self, distance: Step) -> Term:
        if distance.value.magnitude < self.keep_off:
            return self.sheet["nearest_density"]
        return f.gain_only_density(*self._source, distance)

    def crossing(self, limit: Step) -> Term | None:
        is_above = exceeds(self.sheet.si("nearest_density"), in_si(limit.value))
        return f.gain_only_crossing(*self._source, limit) if is_above else None

    def center_height(self, lowest_part: Step) -> Term:
        return lowest_part

    def clearances(self, center: Step, head: Step, elevation: Step) -> Iterator[Term]:
        radius = self.sheet["nearest_distance"]
        if (crossing := self.crossing(self.sheet["public_limit"])) is not None:
            radius = Sheet().work("public_safe_distance", crossing)
        return steps.sphere_edge(radius, center, head)
