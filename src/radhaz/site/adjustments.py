"""The least change to a mount's elevation or height that leaves everyone safe."""

import math
from bisect import bisect_left
from collections.abc import Callable

from radhaz.site.geometry import Aim, SearchBox
from radhaz.site.mounted import MountedAntenna
from radhaz.site.search import is_exposed
from radhaz.station.fields import HEIGHT

# Whether the people in a box are unsafe, with the antenna so aimed
Danger = Callable[[SearchBox, Aim], bool]


def lowest_safe_elevation(mounted: MountedAntenna, level: float) -> float | None:
    """The lowest elevation, to a tenth of a degree, at which nobody is above the level."""
    pointing = mounted.pointing
    # A satellite that is under the lowest elevation could not be used.
    highest = max((look.elevation for look in pointing.looks), default=pointing.highest)
    tenths = range(math.ceil(pointing.lowest * 10), math.floor(highest * 10) + 1)

    def is_safe(tenth: int) -> bool:
        people = mounted.people(tenth / 10)
        return not any(is_exposed(mounted.bands, box, aim, level) for _, box, aim in people)

    index = bisect_left(tenths, True, key=is_safe)
    return tenths[index] / 10 if index < len(tenths) else None


def lowest_safe_height(mounted: MountedAntenna, height: float, danger: Danger) -> float | None:
    """The least value, to the millimeter, to which this height of the mount must be raised.

    Raising it can bring the beam onto a raised place. So each area's range of unsafe heights is
    climbed in turn, until no area is left that is unsafe.
    """
    people = [(box, aim) for _, box, aim in mounted.people(mounted.pointing.lowest)]

    def is_unsafe(millimeters: int, box: SearchBox, aim: Aim) -> bool:
        rise = millimeters / 1000 - height
        return danger(box._replace(low=box.low - rise, high=box.high - rise), aim)

    at, most = math.ceil(round(height * 1000, 6)), round(HEIGHT.high * 1000)
    while area := next((each for each in people if is_unsafe(at, *each)), None):
        step = 250
        while is_unsafe(at + step, *area):
            at, step = at + step, 2 * step
            if at > most:
                return None
        at += bisect_left(range(at, at + step), True, key=lambda n: not is_unsafe(n, *area))
    return at / 1000 if at <= most else None
