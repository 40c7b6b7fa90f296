"""One antenna's result. It is calculated as declared, and again under other assumptions."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from radhaz import progress
from radhaz.antenna.axis import outermost_crossing
from radhaz.antenna.radiator import Bands, Radiator
from radhaz.antenna.regions import FEED_SPACE, OPEN_AIR, REGIONS, UNDER_A_RADOME
from radhaz.antenna.transition import capping_gain
from radhaz.physics.glossary import POINTING, REPORTED, TIERS
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step
from radhaz.rounding import exceeds
from radhaz.site.area import OPEN, AnyPlace, PublicGround
from radhaz.site.mounted import MountedAntenna
from radhaz.station.model import Antenna, Band
from radhaz.study.outcome import Exposure, Outcome
from radhaz.study.variants import Assumption, Variant, variants_of
from radhaz.units import Quantity, quantity

_LABEL_ABOVE = 1.0  # mW/cm², at every frequency
_SAR_UP_TO = quantity(6.0, "GHz")
# Where the worst case moves a safe distance by less, the pages and signs keep the declared one.
SAME_DISTANCE = 1.02
_Density = tuple[Radiator, Step | None]


@dataclass(frozen=True)
class Analysis:
    """One antenna on one band as declared: what the JSON and the Python interface report."""

    antenna: str
    radiator: Radiator = field(repr=False)
    mounted: MountedAntenna | None = field(repr=False)

    @property
    def band(self) -> Band:
        return self.radiator.band

    @cached_property
    def sheet(self) -> Sheet:
        """The antenna's worksheet, and after it the mount's figures."""
        return self.mounted.figures(self.radiator) if self.mounted else self.radiator.sheet

    @property
    def values(self) -> Mapping[str, Quantity]:
        return {name: self.sheet[name].value for name in REPORTED | POINTING if name in self.sheet}


@dataclass(frozen=True, eq=False)
class AntennaResult:
    """One antenna's power densities and public exposure, under one set of assumptions.

    It covers the bands that are on the air together, and stands for `number` identical antennas,
    whose indexes in the descriptor are `entries`. `variants` holds those of each band.
    """

    name: str
    label: str
    entries: tuple[int, ...]
    number: int
    antenna: Antenna
    variants: tuple[tuple[Variant, ...], ...]
    mounted: MountedAntenna | None
    assumptions: frozenset[Assumption] = frozenset()
    varied_from: "AntennaResult | None" = None

    def assuming(self, assumptions: Collection[Assumption]) -> "AntennaResult":
        """The result keeps those assumptions that change something. Without any, it is this one."""
        progress.tick("assessing the antennas")
        variants = tuple(variants_of(each, assumptions) for each in self.radiators)
        made = {assumption for band in variants for each in band for assumption in each.assumptions}
        mounted = self.mounted
        ground: PublicGround | None = None
        if mounted and mounted.area.has_barrier and Assumption.PUBLIC_DISTANCE in assumptions:
            made, ground = made | {Assumption.PUBLIC_DISTANCE}, OPEN
        elif mounted and mounted.area.is_overstated and Assumption.IN_MOTION in assumptions:
            made, ground = made | {Assumption.IN_MOTION}, mounted.area.credited
        if not made:
            return self
        varied = replace(self, variants=variants, assumptions=frozenset(made), varied_from=self)
        return replace(varied, mounted=mounted and mounted.with_bands(varied.bands, ground))

    def without_barrier(self) -> "AntennaResult":
        mounted = self.mounted
        if mounted is None or not mounted.area.has_barrier or mounted.area.ground is OPEN:
            return self
        opened = mounted.with_bands(self.bands, OPEN)
        return replace(self, mounted=opened, varied_from=self.declared)

    @property
    def declared(self) -> "AntennaResult":
        return self.varied_from or self

    @property
    def bands(self) -> Bands:
        return [[each.radiator for each in band] for band in self.variants]

    @property
    def radiators(self) -> list[Radiator]:
        """Each band as declared."""
        return [band[0].radiator for band in self.declared.variants]

    @cached_property
    def analyses(self) -> list[Analysis]:
        if self.varied_from:
            return self.varied_from.analyses
        return [Analysis(self.name, each, self.mounted) for each in self.radiators]

    @property
    def sheets(self) -> list[Sheet]:
        return [analysis.sheet for analysis in self.analyses]

    @property
    def has_beam(self) -> bool:
        return self.radiators[0].has_beam

    @property
    def is_moving(self) -> bool:
        return self.antenna.mount is not None and self.antenna.mount.is_moving

    @property
    def is_mobile_device(self) -> bool:
        return self.antenna.mount is not None and self.antenna.mount.is_mobile_device

    @property
    def is_pointed(self) -> bool:
        """Whether its mount's lowest elevation counts."""
        is_installed = self.mounted is not None and not self.is_mobile_device
        return is_installed and any(each.elevation_counts for each in self.radiators)

    @property
    def needs_sar_notice(self) -> bool:
        """Whether it might be used within 20 cm of the body, at a frequency where SAR governs."""
        lowest = min(each.band.frequency.low for each in self.radiators)
        return lowest <= _SAR_UP_TO and (self.mounted is None or self.is_mobile_device)

    @property
    def is_simultaneous(self) -> bool:
        return len(self.variants) > 1

    @property
    def has_other_bands(self) -> bool:
        return len(self.antenna.transmit) > len(self.variants)

    def safe_distance(self, tier: str) -> float:
        return self._safe_distances[tier]

    @cached_property
    def _safe_distances(self) -> dict[str, float]:
        declared = {tier: self.radiators[0].sheet.si(f"{tier}_safe_distance") for tier in TIERS}
        varied = {t: outermost_crossing(self.bands, t) for t in TIERS if self.varied_from}
        if not any(varied[tier] > SAME_DISTANCE * declared[tier] for tier in varied):
            return declared
        moved = {t: meters for t, meters in varied.items() if meters > declared[t] * (1 + 1e-6)}
        return declared | moved

    @cached_property
    def share(self) -> float:
        """The highest share of the general population limit in any publicly accessible area."""
        return self.mounted.worst.share if self.mounted else self.exposure(OPEN_AIR).public

    @property
    def exceeds(self) -> bool:
        return exceeds(self.share)

    def too_near(self) -> list[AnyPlace | None]:
        """Where the mount lets the public come nearer than is calculated. None is the ground.

        The printed condition on that distance holds the declared barrier, even if no control does.
        """
        mounted = self.declared.mounted
        if mounted and mounted.area.is_overstated and self.varied_from:
            mounted = mounted.with_bands(mounted.bands, mounted.area.credited)
        return mounted.too_near() if mounted else []

    @cached_property
    def regions(self) -> dict[str, Exposure]:
        """The exposure in each region that any variant has, in the order of the tables."""
        names = {name for band in self.bands for each in band for name in each.densities()}
        return {name: self.exposure([name]) for name in REGIONS if name in names}

    @property
    def outcome(self) -> Outcome:
        in_the_open = [each for name, each in self.regions.items() if name in OPEN_AIR]
        if any(each.exceeds("occupational") for each in in_the_open):
            return Outcome.EXCEEDS_OCCUPATIONAL
        if any(each.exceeds() for each in in_the_open):
            return Outcome.EXCEEDS_PUBLIC
        return Outcome.FEED_ONLY if self.exposure(FEED_SPACE).exceeds() else Outcome.WITHIN_LIMITS

    def exposure(self, regions: Collection[str] = REGIONS) -> Exposure:
        """Each band counts with the worst of these regions, as a share of its own limits."""
        highest = ((tier, self.highest_in(regions, tier)) for tier in TIERS)
        return Exposure(*(sum(_share(each, tier) for each in found) for tier, found in highest))

    def highest_in(self, regions: Collection[str], tier: str = "public") -> list[_Density]:
        """Each band's worst variant in these regions, and its power density unless presumed."""
        if "transition" in regions and self.is_simultaneous:
            # One band's far field can begin inside another's transition region.
            regions = [*regions, "far_field"]
            if any(map(capping_gain, self.sheets)):  # and its near field can end there, higher
                regions.append("near_field")
        found = (_densities(band, regions) for band in self.bands)
        return [max(band, key=lambda each: _share(each, tier)) for band in found if band]

    @property
    def needs_label(self) -> bool:
        """Whether § 25.228(d) asks for one: in motion, and above 1 mW/cm² outside any radome."""
        most = sum(max(map(_outside_the_radome, band)) for band in self.bands)
        return self.is_moving and exceeds(most, _LABEL_ABOVE)

    def assumptions_of(self, radiator: Radiator) -> tuple[Assumption, ...]:
        variants = (each for band in self.variants for each in band)
        return next((each.assumptions for each in variants if each.radiator is radiator), ())


def _densities(band: Collection[Radiator], regions: Collection[str]) -> list[_Density]:
    return [
        (radiator, density)
        for radiator in band
        for name, density in radiator.densities().items()
        if name in regions
    ]


def _milliwatts(density: Step | None) -> float:
    return math.inf if density is None else float(density.value.magnitude)


def _share(found: _Density, tier: str) -> float:
    radiator, density = found
    return _milliwatts(density) / float(radiator.sheet[f"{tier}_limit"].value.magnitude)


def _outside_the_radome(radiator: Radiator) -> float:
    """The highest power density, in mW/cm². A panel's radome lies on its face."""
    densities = {name: _milliwatts(each) for name, each in radiator.densities().items()}
    if loss := radiator.band.radome_loss.magnitude:
        under = {name: densities.pop(name, 0.0) for name in UNDER_A_RADOME}
        if radiator.antenna.type == "flat_panel":
            densities["radome"] = under["main_reflector"] * 10 ** (-loss / 10)
    return max(densities.values())
