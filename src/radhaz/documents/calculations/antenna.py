"""One antenna's calculations, from its inputs to its safe distances and its clearance."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from markupsafe import Markup

from radhaz.antenna.axis import check_distance
from radhaz.antenna.radiator import Radiator
from radhaz.antenna.regions import REGIONS, work_share
from radhaz.documents.calculations.lines import Line, PointLines, VariedLines, Writer
from radhaz.documents.equations import in_symbols, symbol
from radhaz.documents.numbers import Figure
from radhaz.physics import arc
from radhaz.physics.glossary import TIERS
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, atan
from radhaz.press.templating import upper_first
from radhaz.rounding import KEEP_AWAY
from radhaz.study.duty import densities_while_on

# Each group in the order of its printing. Any other step with a formula is the antenna's.
_INPUTS = """diameter aperture_width aperture_height subreflector_diameter feed_diameter frequency
    lowest_frequency highest_frequency scan_angle gain beamwidth efficiency amplifier_power
    line_loss feed_power eirp erp radome_loss duty_cycle surface_factor reflection_factor
    speed_of_light"""
_EXTENTS = {
    "near_field": ["near_field_extent"],
    "far_field": ["far_field_start"],
    "nearest": ["nearest_distance"],
}
_REGIONS = [name for each in REGIONS for name in (*_EXTENTS.get(each, ()), f"{each}_density")]
_LIMITS = [f"{tier}_{kind}" for kind in ("limit", "safe_distance") for tier in TIERS]


class AntennaCalculations(Writer):
    """The lines of one section of Exhibit Ba."""

    def named(self, sheet: Sheet, names: str) -> list[Line]:
        return self.lines(sheet[name] for name in names.split())

    def groups(self, band: int) -> dict[str, list[Line]]:
        sheet = self.result.radiators[band].sheet
        given = {name: step for name, step in sheet.items() if step.formula is None}
        derived = {name: step for name, step in sheet.items() if name not in given}
        limits = _LIMITS[:2] if self.result.is_simultaneous else _LIMITS
        return {
            "inputs": self.lines(given[name] for name in _INPUTS.split() if name in given),
            "antenna": self.lines(derived[n] for n in derived if n not in _REGIONS + _LIMITS),
            "regions": self.lines(derived[name] for name in _REGIONS if name in derived),
            "limits": self.lines(sheet[name] for name in limits),
        }

    def shares_by_region(self) -> dict[str, list[Line]]:
        """Simultaneous bands, added in each calculated region as shares of each limit."""
        return {
            name: [
                replace(line, title=self.section.region_title(name), note=line.title + ".")
                for tier in TIERS
                for line in [self.line(work_share(Sheet(), tier, densities, self.result.sheets))]
            ]
            for name in self.result.regions
            if (densities := self._densities(name))
        }

    def densities_in(self, region: str) -> list[Figure]:
        return [self.section.numbers.figure(each) for each in self._densities(region)]

    def _densities(self, region: str) -> list[Step]:
        return [density for _, density in self.result.highest_in([region]) if density]

    def joint_distances(self) -> Iterator[Line]:
        """The safe distances of simultaneous bands, each with its check."""
        result = self.result
        for tier in TIERS:
            yield self.line(result.sheets[0][f"{tier}_safe_distance"])
            if distance := result.safe_distance(tier):
                yield from self.lines(check_distance(result.radiators, tier, distance))

    def worse_regions(self) -> list[VariedLines]:
        """The power densities that exceed a limit only in the worst case."""
        found: dict[tuple[int, Radiator], list[Step]] = {}
        for name in self.section.worse_regions:
            for band, (radiator, density) in enumerate(self.section.worst.highest_in([name])):
                found.setdefault((band, radiator), []).extend([density] if density else [])
        return [lines for at, steps in found.items() for lines in self.varied(*at, steps)]

    def farther_distance(self, tier: str) -> tuple[list[VariedLines], list[Line]] | None:
        """The check of a safe distance that the worst case moves outward."""
        meters = self.section.worst.safe_distance(tier)
        if meters == self.result.safe_distance(tier):
            return None
        radiators = [
            max(band, key=lambda each: each.on_axis(meters) / each.public_limit)
            for band in self.section.worst.bands
        ]
        steps = check_distance(radiators, tier, meters)
        varied = [lines for n, r in enumerate(radiators) for lines in self.varied(n, r, [steps[n]])]
        return varied, self.lines(steps)

    def highest(self) -> list[Line]:
        """The public's highest power density, and the power that would bring that to the limit."""
        mounted, is_alone = self.section.worst.mounted, self.section.allowance.share == 1
        assert mounted is not None
        sheet = mounted.figures(self.result.radiators[0])
        density = sheet["highest_public_density"]
        share = (
            []
            if self.result.is_simultaneous
            else [work_share(Sheet(), "public", [density], [sheet])]
        )
        return self.lines([density, *share, *[sheet["max_feed_power"]] * is_alone])

    @cached_property
    def arc(self) -> list[tuple[float, float, float]]:
        """What two sections must share for one to refer to the other's look angles."""
        mounted = self.section.mounted
        looks = mounted.pointing.looks if mounted and self.section.is_pointed else ()
        return [(each.longitude, each.elevation, each.azimuth) for each in looks]

    def look_formulas(self) -> list[Markup]:
        """The offsets east, north and up, then the elevation and the azimuth, in symbols."""
        assert self.section.mounted is not None
        sheet = self.section.mounted.pointing.looks[0].sheet
        east, north, up = (sheet[f"satellite_{name}"] for name in ("east", "north", "up"))
        formulas = {
            **{each.name: each.formula for each in (east, north, up)},
            "look_elevation": arc.elevation(east, north, up),
            "look_azimuth": atan(east / north),
        }
        return [
            symbol(sheet[name]) + " = " + in_symbols(formula, stacked=False)
            for name, formula in formulas.items()
            if formula
        ]

    @cached_property
    def model(self) -> tuple[dict[str, Markup], list[Markup]] | None:
        """The formula of each row of the point model, and the definitions that they use."""
        rows: dict[str, Markup] = {}
        definitions: dict[Markup, None] = {}
        for radiator in self.result.radiators if self.section.mounted else ():
            formulas, steps = radiator.definitions()
            for row, formula in formulas.items():
                rows.setdefault(row, in_symbols(formula, stacked=False))
            for step in steps.values():
                if step.formula and step.name != "along_axis":
                    text = symbol(step) + " = " + in_symbols(step.formula, stacked=False)
                    definitions[text] = None
        return (rows, list(definitions)) if rows else None

    def beyond_clearance(self) -> PointLines | None:
        """A clearance with no formula is shown by the worst point that lies beyond it."""
        clearance, mounted = self.section.allowance.clearance, self.section.worst.mounted
        if not (mounted and clearance) or clearance.formula or not clearance.value.magnitude:
            return None
        return self.point(mounted.worst_beyond(float(KEEP_AWAY(clearance.value.magnitude))), True)

    def while_on(self) -> Iterator[Line]:
        for sheet in (sheet for sheet in self.result.sheets if "duty_cycle" in sheet):
            for region, step in densities_while_on(self.section.worst, sheet).items():
                where = self.say("density_in", density="", section=self.section, region=region)
                yield replace(self.line(step), note=upper_first(where) + Markup("."))
