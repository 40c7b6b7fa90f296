"""The power density at any point around an aperture: radhaz's own model (docs/method.md).

A point is given by its distance from the aperture's center and its angle off the axis.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from functools import cache, cached_property

from radhaz.antenna.radiator import Peak, PolarBounds, Radiator
from radhaz.antenna.transition import transition_formula, transition_laws
from radhaz.physics import formulas as f
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, as_function, larger, smaller
from radhaz.units import quantity

NARROW_BEAM_WAVELENGTHS = 15

_ON_AXIS = 1e-5  # degrees; the side-lobe law takes the angle's logarithm
_Law = Callable[[Sequence[float]], float]


class Row(StrEnum):
    """A row of the point model's table. The first row that fits a point applies."""

    CLOSE_IN_FRONT = "close_in_front"
    CLOSE_BEHIND = "close_behind"
    FAR_FIELD = "far_field"
    NEAR_BEAM = "near_beam"
    TRANSITION_BEAM = "transition_beam"
    SMALL_APERTURE = "small_aperture"
    BESIDE_BEAM = "beside_beam"
    ELSEWHERE = "elsewhere"


def is_small_aperture(sheet: Sheet) -> bool:
    """Whether its narrow side is too small to count on 20 dB less one diameter off the axis."""
    return sheet.wavelengths_across < NARROW_BEAM_WAVELENGTHS


class PointModel:
    """The point model of one aperture on one band, as quick functions and as printable steps."""

    def __init__(self, radiator: Radiator) -> None:
        self.radiator = radiator
        self.sheet = sheet = radiator.sheet
        self.diameter = sheet.si("diameter")
        self.near_end = sheet.si("near_field_extent")
        self.far_start = sheet.si("far_field_start")
        self.is_small = is_small_aperture(sheet)
        self._law = cache(self._compile)

    def _compile(self, row: Row) -> _Law:
        r, theta = Step("distance", quantity(1, "m")), Step("angle", quantity(1, "deg"))
        return as_function(self._formula(row, r, theta, lambda _, term: term), r.name, theta.name)

    @cached_property
    def _axis_laws(self) -> list[_Law]:
        R = Step("along_axis", quantity(self.far_start, "m"))
        near, far = self.sheet["near_field_density"], self.radiator.axis_formula(R)
        laws = near, smaller(*transition_laws(self.sheet, R)), far
        return [as_function(law, R.name) for law in laws]

    def on_axis(self, distance: float) -> float:
        region = 2 if distance >= self.far_start else 1 if distance >= self.near_end else 0
        return self._axis_laws[region]((distance,))

    def peak(self, bounds: PolarBounds) -> Peak:
        highest = None
        for row, distance, angle in self._candidates(*bounds[:4]):
            density = self._law(row)((distance, max(angle, _ON_AXIS)))
            if highest is None or density > highest.density:
                highest = Peak(density, row, distance, angle, self.radiator)
        assert highest is not None
        return highest

    def working(self, peak: Peak) -> Sheet:
        point = Sheet()
        r = point.find("distance", peak.distance)
        theta = point.find("angle", peak.angle if peak.angle > _ON_AXIS else 0)
        if peak.distance >= self.diameter and _ON_AXIS < peak.angle < 90 - _ON_AXIS:
            point.work("along_axis", f.along_axis(r, theta))
            point.work("off_axis", f.off_axis(r, theta))
        formula = self._formula(Row(peak.row), r, theta, point.work)
        if peak.row == Row.TRANSITION_BEAM:
            formula = transition_formula(self.sheet, point["along_axis"])
        point.work("point_density", formula)
        return point

    def definitions(self) -> tuple[dict[str, Term], Sheet]:
        unused = (Row.BESIDE_BEAM, Row.ELSEWHERE) if self.is_small else (Row.SMALL_APERTURE,)
        point = Sheet()
        r, theta = point.find("distance", 1), point.find("angle", 1)
        rows = [row for row in Row if row not in unused]
        return {row.value: self._formula(row, r, theta, point.work) for row in rows}, point

    def _formula(self, row: Row, r: Step, theta: Step, name: Callable[[str, Term], Term]) -> Term:
        sheet = self.sheet
        near, beside = sheet["near_field_density"], sheet["near_off_axis_density"]

        def envelope() -> Term:
            g, wavelength = sheet["gain"], sheet["wavelength"]
            d = sheet.narrow_side
            gain: Term = g
            if theta.value.magnitude:
                main = name("main_lobe_gain", f.main_lobe_gain(g, theta, d, wavelength))
                side = name("side_lobe_gain", f.side_lobe_gain(theta, d, wavelength))
                gain = name("envelope_gain", f.envelope_gain(g, main, side))
            return name("envelope_density", f.envelope_density(sheet.outside_power, gain, r))

        match row:
            case Row.CLOSE_IN_FRONT:
                return larger(sheet["main_reflector_density"], near)
            case Row.CLOSE_BEHIND:
                return sheet["ground_density"]
            case Row.FAR_FIELD:
                return envelope()
            case Row.NEAR_BEAM:
                return near
            case Row.TRANSITION_BEAM:
                return smaller(*transition_laws(sheet, name("along_axis", f.along_axis(r, theta))))
            case Row.SMALL_APERTURE:
                return smaller(near, envelope())
            case Row.BESIDE_BEAM:
                return beside
            case Row.ELSEWHERE:
                return smaller(beside, envelope())

    def _candidates(
        self, nearest: float, farthest: float, least: float, most: float
    ) -> Iterator[tuple[Row, float, float]]:
        """Each row that may apply within the bounds, with the point where it would be highest."""
        D = self.diameter
        if nearest < D:
            yield (Row.CLOSE_IN_FRONT if least <= 90 else Row.CLOSE_BEHIND), nearest, least
            if farthest < D:
                return
            nearest = D

        if farthest >= self.far_start and least <= _far_field_edge(self.far_start, farthest):
            yield Row.FAR_FIELD, max(nearest, self.far_start), least
        if nearest >= self.far_start:
            edge = _far_field_edge(self.far_start, nearest)
            if most <= edge:
                return
            least = max(least, edge)

        beam_edge = _cylinder_edge(D, nearest)
        if least < beam_edge:
            # Within the beam the density falls with R alone, and R is least at the widest angle.
            widest = min(most, beam_edge)
            if nearest * math.cos(math.radians(widest)) > self.near_end:
                yield Row.TRANSITION_BEAM, nearest, widest
            elif nearest * math.cos(math.radians(least)) > self.near_end:
                yield Row.NEAR_BEAM, nearest, widest
            else:
                yield Row.NEAR_BEAM, nearest, least
        least = max(least, _cylinder_edge(D, farthest))
        if least > most:
            return

        if self.is_small:
            yield Row.SMALL_APERTURE, nearest, least
        elif nearest < 2 * D or least < _cylinder_edge(2 * D, nearest):
            yield Row.BESIDE_BEAM, nearest, least
        else:
            yield Row.ELSEWHERE, nearest, least


def _far_field_edge(far_start: float, distance: float) -> float:
    return math.degrees(math.acos(far_start / distance))


def _cylinder_edge(radius: float, distance: float) -> float:
    return math.degrees(math.asin(radius / distance))
