"""How much of the general population limit each antenna may use.

All of it is for the worst case, so it holds for every variant and for the sum.
"""

from dataclasses import dataclass
from functools import cached_property

from radhaz.physics.terms import Step
from radhaz.rounding import exceeds
from radhaz.site import survey
from radhaz.study.assessment import Assessment
from radhaz.study.results import AntennaResult
from radhaz.study.total import Total

# A search errs a little on the high side, and a remedy must survive being searched again.
_SPARE = 1 - 1e-4
_SPARE_ON_A_SITE = 1 - 1.5 * survey.CLOSE


@dataclass(frozen=True, eq=False)
class Allowance:
    """The share of the general population limit that the other sources leave to one antenna.

    Among antennas with positions it only scales the power: no clearance follows from it.
    """

    result: AntennaResult
    share: float
    is_surveyed: bool = False

    @property
    def power_scale(self) -> float:
        return self.share / self.result.share

    @cached_property
    def clearance(self) -> Step | None:
        mounted = self.result.mounted
        return mounted.clearance(self.share) if mounted and not self.is_surveyed else None

    @property
    def meters_clear(self) -> float:
        return float(self.clearance.value.magnitude) if self.clearance else 0.0

    @property
    def has_declared_clearance(self) -> bool:
        """Whether `public_clearance`, which is for this antenna alone and as declared, is safe."""
        return not exceeds(self.meters_clear * _SPARE, self.result.sheets[0].si("public_clearance"))

    @property
    def has_declared_power(self) -> bool:
        """The same of `max_feed_power`."""
        sheet = self.result.sheets[0]
        allowed = self.power_scale * sheet.si("feed_power")
        return not exceeds(sheet.si("max_feed_power") * _SPARE, allowed)


def allowances_of(worst: Assessment) -> list[Allowance]:
    total = worst.total
    if total.is_surveyed:
        scale = _SPARE_ON_A_SITE * total.room / total.own
        return [Allowance(each, scale * each.share, True) for each in worst.results]
    entries = (each.result.entries for each in total.contributions)
    shares = dict(zip(entries, _shared_out(total), strict=True))
    return [Allowance(each, shares[each.entries]) for each in worst.results]


def _shared_out(total: Total) -> list[float]:
    """Each antenna's allowance. Where there is too little, the largest give way first."""
    room, shares = total.room, [each.share for each in total.contributions]
    spare = _SPARE if total.exceeds and total.has_several_sources else 1
    if not total.adds:
        return [room * spare] * len(shares)
    if not total.exceeds:
        return [share * room / total.own for share in shares]
    left = total.number
    for each in sorted(total.contributions, key=lambda each: each.share)[:-1]:
        if each.share * left > room:
            break
        room, left = room - each.number * each.share, left - each.number
    return [min(share, spare * room / left) for share in shares]
