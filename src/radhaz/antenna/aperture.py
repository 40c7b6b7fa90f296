"""A reflector or a panel: the aperture method of OET Bulletin 65."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from radhaz.antenna import steps
from radhaz.antenna.point_model import PointModel
from radhaz.antenna.radiator import Peak, PolarBounds, Radiator
from radhaz.antenna.regions import FEED_SPACE, REGIONS
from radhaz.antenna.transition import capping_gain, transition_crossing, transition_formula
from radhaz.physics import formulas as f
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, evaluate, larger, smaller
from radhaz.rounding import exceeds
from radhaz.station.model import Antenna, Band
from radhaz.units import DENSITY, in_si, quantity


class Aperture(Radiator):
    """A reflector or a panel on one band, with its regions and the point model around it."""

    has_beam = True
    elevation_counts = True

    def _work(self) -> None:
        sheet = self.sheet
        sheet.give("surface_factor", quantity(self.method.surface_factor, ""))
        steps.work_frequency(sheet, self.band)
        _aperture(sheet, self.antenna)
        _steering(sheet, self.band)
        _gain(sheet, self.band)
        steps.work_power(sheet, self.band)
        _beam(sheet)
        _surfaces(sheet)
        steps.work_limits(sheet)
        self.size = sheet.si("diameter")
        self.angular_scale = sheet.si("wavelength") / self.size
        self.axis_steps = (sheet.si("far_field_start"),)
        if capping_gain(sheet):
            self.axis_steps = (sheet.si("near_field_extent"), *self.axis_steps)

    @cached_property
    def _model(self) -> PointModel:
        return PointModel(self)

    def densities(self) -> dict[str, Step | None]:
        has_feed_size = any(f"{part}_density" in self.sheet for part in FEED_SPACE)
        presumed = "feed" if self.antenna.type == "reflector" and not has_feed_size else None
        found = {name: self.sheet.get(f"{name}_density") for name in REGIONS}
        return {name: step for name, step in found.items() if step or name == presumed}

    def peak(self, bounds: PolarBounds) -> Peak:
        return self._model.peak(bounds)

    def working(self, peak: Peak) -> Sheet:
        return self._model.working(peak)

    def definitions(self) -> tuple[Mapping[str, Term], Sheet]:
        return self._model.definitions()

    def axis_formula(self, distance: Step) -> Term:
        sheet, meters = self.sheet, distance.value.magnitude
        if meters >= sheet.si("far_field_start"):
            return f.far_field_density(sheet.outside_power, sheet["gain_ratio"], distance)
        if meters >= sheet.si("near_field_extent"):
            return transition_formula(sheet, distance)
        return sheet["near_field_density"]

    def on_axis(self, distance: float) -> float:
        return self._model.on_axis(distance)

    def crossing(self, limit: Step) -> Term | None:
        sheet = self.sheet
        if exceeds(sheet.si("far_field_density"), in_si(limit.value)):
            return f.far_field_crossing(sheet.outside_power, sheet["gain_ratio"], limit)
        if not exceeds(sheet.si("near_field_density"), in_si(limit.value)):
            return None
        return transition_crossing(sheet, limit)

    def center_height(self, lowest_part: Step) -> Term:
        if self.antenna.is_steered:
            return lowest_part  # it lies flat
        return f.center_height(lowest_part, self.sheet.first("aperture_height", "diameter"))

    def clearances(self, center: Step, head: Step, elevation: Step) -> Iterator[Term]:
        diameter = self.sheet["diameter"]
        for radius in (diameter, 2 * diameter):
            if elevation.value.magnitude > 0:
                yield f.beam_edge_clearance(radius, center, head, elevation)
            yield from steps.sphere_edge(radius, center, head)

    def spillover_density(self, distance: float) -> float | None:
        # A feed that faces a subreflector spills forward, toward the sky.
        if self.antenna.type != "reflector" or self.antenna.subreflector_diameter is not None:
            return None
        # Nothing passes the rim nearer to the center than the rim is.
        r = Sheet().find("distance", max(distance, in_si(self.sheet.narrow_side.value) / 2))
        return in_si(evaluate(f.spillover_density(self.sheet.outside_power, r), DENSITY))


def _aperture(sheet: Sheet, antenna: Antenna) -> None:
    if antenna.diameter is not None:
        sides = [sheet.give("diameter", antenna.diameter)]
    else:
        assert antenna.width is not None and antenna.height is not None
        sides = [
            sheet.give("aperture_width", antenna.width),
            sheet.give("aperture_height", antenna.height),
        ]
        largest = f.panel_diameter(*sides) if antenna.type == "flat_panel" else larger(*sides)
        D = sheet.work("diameter", largest)
        sheet["diameter"] = replace(D, given=any(D.value == side.value for side in sides))
        sheet["smaller_dimension"] = replace(
            sheet.work("smaller_dimension", smaller(*sides)), given=True
        )
    sheet.work("aperture_area", f.aperture_area(sides, antenna.type == "flat_panel"))
    parts = {"subreflector": antenna.subreflector_diameter, "feed": antenna.feed_diameter}
    for part, diameter in parts.items():
        if diameter is not None:
            sheet.work(f"{part}_area", f.circle_area(sheet.give(f"{part}_diameter", diameter)))


def _steering(sheet: Sheet, band: Band) -> None:
    if band.scan_angle is not None:
        scan = sheet.give("scan_angle", band.scan_angle)
        sheet.work("projected_area", f.projected_area(sheet["aperture_area"], scan))
        sheet.work("projected_dimension", f.projected_dimension(sheet.narrow_side, scan))


def _beam_area(sheet: Sheet) -> Step:
    return sheet.first("projected_area", "aperture_area")


def _gain(sheet: Sheet, band: Band) -> None:
    area, wavelength = _beam_area(sheet), sheet["wavelength"]
    if band.efficiency is not None:
        sheet.give("efficiency", band.efficiency)
    if band.gain is not None:
        ratio = sheet.work("gain_ratio", f.gain_ratio(sheet.give("gain", band.gain)))
    else:
        ratio = sheet.work("gain_ratio", f.aperture_gain(sheet["efficiency"], area, wavelength))
        sheet.work("gain", f.gain_level(ratio))
    if band.efficiency is None:
        sheet.work("efficiency", f.aperture_efficiency(ratio, area, wavelength))
    if band.scan_angle is not None and band.scan_angle.magnitude:
        sheet.work("unsteered_gain", f.unsteered_gain(ratio, sheet["scan_angle"]))


def implied_efficiency(sheet: Sheet) -> float:
    """The aperture efficiency that the gain implies, even if another was given."""
    terms = sheet["gain_ratio"], _beam_area(sheet), sheet["wavelength"]
    return float(evaluate(f.aperture_efficiency(*terms), "").magnitude)


def _beam(sheet: Sheet) -> None:
    D, wavelength, P = sheet["diameter"], sheet["wavelength"], sheet.outside_power
    near_end = sheet.work("near_field_extent", f.near_field_extent(D, wavelength))
    near = sheet.work(
        "near_field_density", f.near_field_density(sheet["efficiency"], P, _beam_area(sheet))
    )
    sheet.work("transition_density", transition_formula(sheet, near_end))
    far_start = sheet.work("far_field_start", f.far_field_start(D, wavelength))
    far = sheet.work("far_field_density", f.far_field_density(P, sheet["gain_ratio"], far_start))
    sheet.work("near_off_axis_density", f.off_axis_density(near))
    sheet.work("far_off_axis_density", f.off_axis_density(far))


def _surfaces(sheet: Sheet) -> None:
    k, area = sheet["surface_factor"], sheet["aperture_area"]
    inside = sheet.first("average_power", "feed_power")
    for part in ("subreflector", "feed"):
        if f"{part}_area" in sheet:
            sheet.work(f"{part}_density", f.surface_density(k, inside, sheet[f"{part}_area"]))
    sheet.work("main_reflector_density", f.surface_density(k, inside, area))
    sheet.work("ground_density", f.ground_density(sheet.outside_power, area))
