"""How much of the public limit each antenna may use, and what would bring it within that.

All of it is for the worst case, so it holds for every variant and for the sum.
"""

from dataclasses import dataclass
from functools import cached_property

from radhaz.physics.terms import Step
from radhaz.rounding import exceeds
from radhaz.site import survey
from radhaz.site.mounted import Spot
from radhaz.study.assessment import Assessment
from radhaz.study.results import AntennaResult
from radhaz.study.total import Total
from radhaz.study.variants import Assumption

# A search errs a little on the high side, and a cure must survive being searched again.
_SPARE = 1 - 1e-4
_SPARE_ON_A_SITE = 1 - 1.5 * survey.CLOSE


@dataclass(frozen=True)
class Remedy:
    """Changes of which any one brings an antenna within its allowance.

    `exposed` is empty where no mount says where the public is. The first change is to close
    the exposed places and keep the public behind `barrier`, or behind the declared distance;
    `needs_enforcing` says that nothing is declared to keep it there. `power_scale` is what
    every band's power would have to be multiplied by.
    """

    result: AntennaResult
    power_scale: float
    exposed: tuple[Spot, ...] = ()
    barrier: float | None = None
    needs_enforcing: bool = False
    elevation: float | None = None


@dataclass(frozen=True, eq=False)
class Allowance:
    """The share of the public limit that the other sources leave to one antenna.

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


def remedy_of(allowance: Allowance, is_restricted: bool) -> Remedy | None:
    result, mounted = allowance.result, allowance.result.mounted
    if not exceeds(result.share, allowance.share):
        return None
    if mounted is None or allowance.is_surveyed:
        return Remedy(result, allowance.power_scale)
    exposed = tuple(spot for spot in mounted.spots if exceeds(spot.share, allowance.share))
    on_ground = exposed[0].place is None
    unenforced = Assumption.PUBLIC_DISTANCE in result.assumptions and result.declared.mounted
    is_far_enough = unenforced and not exceeds(
        unenforced.with_bands(mounted.bands).spots[0].share, allowance.share
    )
    return Remedy(
        result,
        allowance.power_scale,
        exposed,
        allowance.meters_clear if on_ground and not is_far_enough else None,
        on_ground and not is_restricted,
        mounted.lowest_safe_elevation(allowance.share),
    )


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
