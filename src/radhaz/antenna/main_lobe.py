"""The credit that a Yagi or a helix with a stated beamwidth earns for pointing above the ground.

Only the ground earns it, since a stack's grating lobe can reach a raised place at full gain.
"""

from collections.abc import Callable, Sequence
from functools import cached_property

from radhaz.antenna.radiator import Peak, PolarBounds, Radiator
from radhaz.physics import formulas as f
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, as_function
from radhaz.rounding import exceeds
from radhaz.units import quantity

# Meters below the antenna's lowest part. Any nearer, its pattern has not formed.
LEAST_DROP = 1.0


class MainLobe:
    """The power density on the ground under one such antenna."""

    def __init__(self, radiator: Radiator) -> None:
        self.radiator, self.sheet = radiator, radiator.sheet

    def peak(self, bounds: PolarBounds) -> Peak | None:
        """A density that no point within the bounds exceeds; None if one may earn no credit."""
        if exceeds(LEAST_DROP, bounds.drop):
            return None
        distance = max(bounds.gap, self.radiator.keep_off)
        density = self._law((distance, bounds.elevation, bounds.horizontal, bounds.drop))
        return Peak(density, "below_beam", distance, 0.0, self.radiator, bounds)

    def working(self, bounds: PolarBounds) -> Sheet:
        point = Sheet()
        point.work("point_density", self._formula(point.work, *self._position(point, bounds)))
        return point

    @cached_property
    def _law(self) -> Callable[[Sequence[float]], float]:
        free = self._position(Sheet(), PolarBounds(0, 0, 0, 0, 0))
        return as_function(self._formula(lambda _, term: term, *free), *(x.name for x in free))

    def _position(self, point: Sheet, bounds: PolarBounds) -> tuple[Step, Step, Step, Step]:
        return (
            point.find("distance", max(bounds.gap, self.radiator.keep_off)),
            point.give("elevation", quantity(bounds.elevation, "deg")),
            point.find("horizontal_distance", bounds.horizontal),
            point.find("drop", bounds.drop),
        )

    def _formula(
        self, name: Callable[[str, Term], Term], r: Step, elevation: Step, x: Step, y: Step
    ) -> Term:
        sheet = self.sheet
        theta = name("angle_below_beam", f.angle_below_beam(elevation, x, y))
        credit = name("pointing_credit", f.pointing_credit(theta, sheet["effective_beamwidth"]))
        gain = f.gain_ratio(name("credited_gain", f.credited_gain(sheet["gain"], credit)))
        return f.gain_only_density(sheet["reflection_factor"], sheet.outside_power, gain, r)
