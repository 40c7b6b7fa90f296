"""How far to keep from an antenna and its beam: what a sign says."""

from collections.abc import Sequence
from typing import NamedTuple

from radhaz.antenna import zone
from radhaz.antenna.regions import FEED_SPACE
from radhaz.rounding import exceeds
from radhaz.study.results import SAME_DISTANCE, AntennaResult
from radhaz.study.total import Total


class KeepOut(NamedTuple):
    """The meters to keep from the antenna and the beam's axis, and along the beam."""

    beside: float
    along: float


def keep_out(result: AntennaResult, total: Total, tier: str) -> KeepOut:
    """Each antenna gets an equal share of the limit, so these hold wherever their zones meet."""
    bands, sheet = result.bands, result.sheets[0]
    limit = sheet.si(f"{tier}_limit") / sheet.si("public_limit")
    room = limit - 1 + total.room
    level = room / total.number if total.adds else room
    is_feed_hot = exceeds(result.exposure(FEED_SPACE).public, level)
    own = max(each.size if is_feed_hot else each.keep_off for each in result.radiators)
    beside = max(zone.width(bands, level), own)
    along, declared = zone.reach(bands, 0, level), result.declared.safe_distance(tier)
    if level == limit and along <= SAME_DISTANCE * declared:
        along = declared
    return KeepOut(beside, max(along, beside))


def farthest(distances: Sequence[KeepOut]) -> KeepOut:
    return KeepOut(*map(max, zip(*distances, strict=True)))
