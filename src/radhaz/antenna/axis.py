"""The power density along the axis, with all bands added, and the safe distances."""

from collections.abc import Callable, Sequence

from radhaz.antenna.radiator import Bands, Radiator
from radhaz.antenna.regions import numbered, work_share
from radhaz.physics.bisection import narrow
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step
from radhaz.rounding import KEEP_AWAY, exceeds
from radhaz.units import quantity


def share_on_axis(bands: Bands, tier: str) -> Callable[[float], float]:
    """A function that gives the fraction of a tier's limit at a distance in meters."""
    limits = [[(each, each.sheet.si(f"{tier}_limit")) for each in band] for band in bands]
    return lambda distance: sum(
        max(each.on_axis(distance) / limit for each, limit in band) for band in limits
    )


def work_safe_distance(bands: Sequence[Radiator], tier: str) -> None:
    """Enter the farthest distance at which the axis crosses the limit, for all the bands added."""
    name, sheet = f"{tier}_safe_distance", bands[0].sheet
    if len(bands) > 1:
        distance = outermost_crossing([[each] for each in bands], tier)
        for band in bands:
            band.sheet.find(name, distance)
    elif (crossing := bands[0].crossing(sheet[f"{tier}_limit"])) is not None:
        sheet.work(name, crossing)
    else:
        sheet.find(name, 0.0)


def check_distance(bands: Sequence[Radiator], tier: str, meters: float) -> list[Step]:
    """The steps that show that the bands' fractions add to 1 or less at a safe distance."""
    name, sheets = f"{tier}_safe_distance", [band.sheet for band in bands]
    distance = Sheet().give(name, quantity(float(KEEP_AWAY(meters)), "m"))
    densities = [Sheet().work("point_density", band.axis_formula(distance)) for band in bands]
    shown = numbered(densities) if bands[1:] else densities
    return [*shown, work_share(Sheet(), tier, densities, sheets)]


def outermost_crossing(bands: Bands, tier: str) -> float:
    """Found by search. Each band counts with its worst variant."""
    share = share_on_axis(bands, tier)
    starts = [0.0, *(step for band in bands for each in band for step in each.axis_steps)]
    above = [start for start in starts if exceeds(share(start))]
    if not above:
        return 0.0
    inside, outside = max(above), max(starts) or 1.0
    while share(outside) > 1:
        outside *= 2
    _, outside = narrow(lambda distance: share(distance) > 1, inside, outside, halvings=80)
    return outside
