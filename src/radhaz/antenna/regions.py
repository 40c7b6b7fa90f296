"""The regions around an antenna, and how the bands' power densities in a region are added."""

from collections.abc import Sequence
from dataclasses import replace

from radhaz.physics import formulas
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step

REGIONS = (
    "near_field",
    "transition",
    "far_field",
    "feed",
    "subreflector",
    "main_reflector",
    "ground",
    "near_off_axis",
    "far_off_axis",
    "nearest",
)
FEED_SPACE = ("feed", "subreflector")
UNDER_A_RADOME = (*FEED_SPACE, "main_reflector")
OPEN_AIR = tuple(name for name in REGIONS if name not in FEED_SPACE)


def work_share(onto: Sheet, tier: str, densities: Sequence[Step], sheets: Sequence[Sheet]) -> Step:
    """Add the bands' power densities as fractions of their own limits."""
    limits = [sheet[f"{tier}_limit"] for sheet in sheets]
    if len(sheets) > 1:
        densities, limits = numbered(densities), numbered(limits)
    return onto.work(f"{tier}_share", formulas.share_of_limits(densities, limits))


def numbered(steps: Sequence[Step]) -> list[Step]:
    return [replace(step, band=number) for number, step in enumerate(steps, 1)]
