"""The worst point on one person, from one antenna."""

from collections.abc import Sequence
from dataclasses import dataclass

from radhaz.antenna.radiator import Peak
from radhaz.physics.plane import XY
from radhaz.rounding import exceeds
from radhaz.site import places
from radhaz.site.area import AnyPlace


@dataclass(frozen=True)
class Spot:
    """The worst point on a person at a place, or on the ground if `place` is None.

    Lengths are in meters. `height` is the point's, and `floor` is the person's. `xy` is given
    on the ground of a mapped area, and in a building.
    """

    place: AnyPlace | None
    distance: float
    height: float
    share: float
    peaks: Sequence[Peak]
    bearing: float | None = None
    xy: XY | None = None
    floor: float = 0.0

    @property
    def exceeds(self) -> bool:
        return exceeds(self.share)

    @property
    def name(self) -> str | None:
        return self.place.name if self.place else None

    @property
    def where(self) -> str | None:
        return places.where(self.place)
