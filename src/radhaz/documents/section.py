"""One antenna as the pages show it. kinds/ has a subclass for each kind of antenna."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from markupsafe import Markup

from radhaz.documents.figures.hardware import Shape
from radhaz.documents.numbers import (
    Figure,
    Figures,
    Numbers,
    common_limit,
    degrees,
    figure,
    keep_away,
    meters,
)
from radhaz.physics.glossary import TIERS
from radhaz.physics.sheet import Sheet
from radhaz.press.phrases import Phrases
from radhaz.rounding import ALLOWED
from radhaz.site.mounted import MountedAntenna
from radhaz.study.allowances import Allowance
from radhaz.study.outcome import Exposure
from radhaz.study.variants import Assumption
from radhaz.units import convert

_TABLE_ELEVATIONS = (5.0, 10.0, 15.0, 20.0, 30.0, 45.0)


class RegionRow(NamedTuple):
    """A row of the table of regions. `extents` and `densities` have a line for each band."""

    name: str
    title: Markup
    extents: list[Markup]
    densities: list[Figure]
    declared: Exposure
    worst_case: Exposure


class AxisLayout(NamedTuple):
    """The distances of the power density plot: its left edge, its curve's start and its corners.

    `regions` names what lies before, in and beyond the `shaded` stretch.
    """

    regions: tuple[str, str, str]
    low: float
    start: float
    shaded: tuple[float, float]
    corners: list[float]


class AntennaSection(ABC):
    """One antenna, on the bands that it sends together, with its figures ready to print.

    `result` and `mounted` are as declared, and `worst` is the worst case.
    """

    kind: ClassVar[str]  # what the names of its own words begin with
    main_density: ClassVar[str]  # the value that stands for it in a summary
    has_axis: ClassVar[bool]  # whether its beam is drawn, and its azimuth printed

    def __init__(self, say: Phrases, allowance: Allowance) -> None:
        self.say, self.allowance, self.worst = say, allowance, allowance.result
        self.result = self.worst.declared
        self.antenna, self.mounted = self.result.antenna, self.result.mounted
        self.numbers = Numbers(self.result.sheets)
        self.limits = [common_limit(self.result.sheets, tier) for tier in TIERS]
        self.safe_distances = [keep_away(self.result.safe_distance(tier)) for tier in TIERS]
        self.worst_safe_distances = [keep_away(self.worst.safe_distance(tier)) for tier in TIERS]
        self.noun = say(f"noun_{self.antenna.type}")
        self.is_pointed = self.result.is_pointed
        self.floor = say("floor", mount=self.mounted and self.mounted.mount.type)

    def words(self, name: str, **values: Any) -> Markup:
        """A wording that differs with the kind of antenna."""
        return self.say(f"{self.kind}_{name}", section=self, **values)

    @abstractmethod
    def axis_layout(self) -> AxisLayout: ...

    @abstractmethod
    def sketch(self, mounted: MountedAntenna) -> tuple[float, list[Shape]]:
        """The antenna's size and its outlines from the side, in meters."""

    def region_rows(self) -> Iterator[RegionRow]:
        for name, exposure in self.result.regions.items():
            extents, densities = [self.say("extent_presumed")], []
            if not exposure.is_presumed:
                extents = [self.say(f"extent_{name}", band=band) for band in self.bands]
                densities = [band[f"{name}_density"] for band in self.bands]
            extents = extents if len(set(extents)) > 1 else extents[:1]
            worst = max(exposure, self.worst.exposure([name]))
            yield RegionRow(name, self.region_title(name), extents, densities, exposure, worst)

    def region_title(self, name: str) -> Markup:
        return self.say(f"region_{name}", dish=self.noun)

    def region_words(self, name: str) -> Markup:
        """A region as a sentence names it."""
        return self.say(f"in_{name}", dish=self.noun)

    @cached_property
    def bands(self) -> list[Figures]:
        """Every value of each band, by its name."""
        return [
            {name: numbers.figure(step) for name, step in sheet.items()}
            for sheet in self.result.sheets
            for numbers in [Numbers([sheet])]
        ]

    def ranges(self, band: int) -> list[str]:
        """A band's ranges as they were declared; none for a single frequency."""
        span = self.result.radiators[band].band.frequency
        label = "MHz" if span.low.magnitude < 1 else "GHz"
        parts = span.parts or [(span.low, span.high)] * span.is_range
        ends = [[figure(convert(end, label)) for end in part] for part in parts]
        return [high.text if low == high else f"{low.number} to {high.text}" for low, high in ends]

    @property
    def is_feed_presumed(self) -> bool:
        return any(each.is_presumed for each in self.result.regions.values())

    @property
    def assumptions(self) -> list[Assumption]:
        """Those by which the antenna itself differs in the worst case."""
        made = {one for band in self.worst.variants for each in band for one in each.assumptions}
        return [each for each in Assumption if each in made]

    @property
    def worse_regions(self) -> list[str]:
        """Those that exceed a limit in the worst case, where the table does not show them to."""
        declared, met = self.result.regions, Exposure(0, 0)
        return [
            name
            for name, worst in self.worst.regions.items()
            if any(worst.exceeds(tier) > declared.get(name, met).exceeds(tier) for tier in TIERS)
        ]

    @property
    def has_a_worse_category(self) -> bool:
        return any(row.worst_case.category > row.declared.category for row in self.region_rows())

    @property
    def public_distance(self) -> Figure | None:
        """How near the public comes. One that follows from a fence is rounded down."""
        if self.mounted is None or not self.mounted.nearest:
            return None
        nearest, declared = self.mounted.nearest, self.mounted.mount.public_distance
        is_declared = math.isclose(nearest, declared.magnitude)
        return figure(declared) if is_declared else meters(nearest, replace(ALLOWED, trimmed=True))

    @property
    def azimuths(self) -> list[Figure]:
        ends = self.mounted.pointing.azimuth if self.mounted else None
        return [degrees(end) for end in dict.fromkeys(ends or ())]

    @cached_property
    def clearances(self) -> dict[float, Figure | None]:
        """The clearance that each lowest elevation would need, the station's own among them."""
        mounted, level = self.worst.mounted, self.allowance.share
        assert mounted is not None
        return {
            elevation: keep_away(mounted.clearance(level, elevation).value.magnitude)
            for elevation in sorted({*_TABLE_ELEVATIONS, mounted.aim.lowest})
        }

    def density_at(self, share: float) -> Figure | None:
        """There is none for bands whose limits differ, which add only as shares of them."""
        total = share * self.result.sheets[0]["public_limit"].value.magnitude
        return self.limits[0] and self.numbers.figure(Sheet().find("point_density", total))
