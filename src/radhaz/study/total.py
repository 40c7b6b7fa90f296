"""The public's exposure from all sources together. There are two ways to add the antennas."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from radhaz.rounding import exceeds
from radhaz.station.model import Station
from radhaz.study.results import AntennaResult
from radhaz.study.site_sum import Contribution, SiteSum, SpotSum

# Where others use up the limit, § 1.1307(b)(5) holds a licensee to account from this much.
_NEGLIGIBLE = 0.05


@dataclass(frozen=True)
class Total:
    """The public's exposure from all sources. Unless the antennas add, only the highest counts."""

    contributions: tuple[Contribution, ...]
    other_sources: float | None
    adds: bool
    site: SiteSum | None = None

    @property
    def worst(self) -> SpotSum | None:
        """The worst spot, on a site with positions."""
        return self.site.worst if self.site else None

    @property
    def number(self) -> int:
        return sum(each.number for each in self.contributions)

    @property
    def sum(self) -> float:
        if not self.adds:
            return max(each.share for each in self.contributions)
        return sum(each.number * each.share for each in self.contributions)

    @property
    def own(self) -> float:
        return self.sum + (self.worst.margin if self.worst else 0)

    @property
    def value(self) -> float:
        return self.own + (self.other_sources or 0)

    @property
    def exceeds(self) -> bool:
        return exceeds(self.value)

    def at(self, area: SpotSum) -> float:
        """The total at one area's worst spot. Rounding never puts it above the site's total."""
        return min(area.share + (self.other_sources or 0), self.value)

    def exceeds_at(self, area: SpotSum) -> bool:
        return exceeds(self.at(area))

    @property
    def has_remedy(self) -> bool:
        """Whether the other sources leave any of the limit to this station."""
        return (self.other_sources or 0) < 1

    @property
    def room(self) -> float:
        """The share of the limit that this station may use."""
        return 1 - (self.other_sources or 0) if self.has_remedy else _NEGLIGIBLE

    @property
    def has_several_sources(self) -> bool:
        return self.number > 1 or self.other_sources is not None

    @property
    def is_surveyed(self) -> bool:
        """Whether it adds antennas spot by spot, so that none has a share of its own."""
        return self.worst is not None and self.adds


def total_of(station: Station, results: Sequence[AntennaResult]) -> Total:
    """With positions the antennas add spot by spot. Without, their worst spots coincide."""
    antennas = [list(modes) for _, modes in groupby(results, key=lambda each: each.entries)]
    other = None if station.site.other_sources is None else station.site.other_sources.magnitude
    adds = sum(each.number for each in station.antennas) > 1 and not station.separate_sites
    if station.has_positions:
        site = SiteSum(station, antennas, level=1 - (other or 0))
        return Total(site.worst.contributions, other, adds, site)
    contributions = tuple(
        Contribution(each, each.name, each.share, each.number, spot)
        for each in (max(modes, key=lambda each: each.share) for modes in antennas)
        for spot in [each.mounted.worst if each.mounted else None]
    )
    return Total(contributions, other, adds)
