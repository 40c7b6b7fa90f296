"""The interface of every kind of antenna, so that no other package needs to know the kind."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar, NamedTuple

from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term
from radhaz.station.model import Antenna, Band, Method
from radhaz.units import Quantity


class PolarBounds(NamedTuple):
    """The bounds of a set of points, in meters from the antenna's center and degrees off its axis.

    `gap` is their least distance from any part of the antenna, knowing only its lowest part.
    Points on the ground are also at least `drop` below that part and at most `horizontal` from
    its nearest, under a beam that stays at or above `elevation`. For others, `drop` is 0.
    """

    nearest: float
    farthest: float
    least: float
    most: float
    gap: float
    drop: float = 0.0
    horizontal: float = 0.0
    elevation: float = 0.0


class Peak(NamedTuple):
    """The highest power density within some bounds, in W/m², with the rule that gives it.

    It occurs `distance` meters from the antenna, and `angle` degrees off its axis.
    """

    density: float
    row: str
    distance: float
    angle: float
    radiator: "Radiator"
    bounds: PolarBounds | None = None  # where the rule depends on more than the distance and angle

    @property
    def share(self) -> float:
        return self.density / self.radiator.public_limit


class Radiator(ABC):
    """One antenna on one band, with its worksheet. Plain numbers are in SI units."""

    has_beam: ClassVar[bool]  # whether its azimuth and elevation both count
    keep_off = 0.0  # nobody may come nearer, since the formulas do not hold there
    size: float  # within this distance, the power density no longer depends on distance
    elevation_counts: bool  # whether raising its lowest elevation can lower a figure
    angular_scale: float  # radians across which its pattern changes; it only guides a search
    axis_steps: tuple[float, ...]  # the only distances at which the axis's power density steps

    def __init__(
        self,
        antenna: Antenna,
        band: Band,
        method: Method,
        replaced: Mapping[str, Quantity] | None = None,
    ) -> None:
        self.antenna, self.band, self.method = antenna, band, method
        self.sheet = Sheet(replaced)
        self._work()
        self.public_limit = self.sheet.si("public_limit")

    @abstractmethod
    def _work(self) -> None:
        """Fill the worksheet, from the inputs to the power density in each region."""

    @abstractmethod
    def densities(self) -> dict[str, Step | None]:
        """Each region's highest power density, or None if it is presumed above every limit."""

    @abstractmethod
    def peak(self, bounds: PolarBounds) -> Peak:
        """A density that no point within the bounds exceeds. As they close, so does it."""

    @abstractmethod
    def working(self, peak: Peak) -> Sheet:
        """The steps from a peak's position to its `point_density`."""

    @abstractmethod
    def definitions(self) -> tuple[Mapping[str, Term], Sheet]:
        """The formula of each rule that a peak can name, and the steps that those refer to."""

    @abstractmethod
    def on_axis(self, distance: float) -> float:
        """The power density at this distance, in the worst direction."""

    @abstractmethod
    def axis_formula(self, distance: Step) -> Term:
        """The formula that gives `on_axis` at this distance."""

    @abstractmethod
    def crossing(self, limit: Step) -> Term | None:
        """The distance beyond which the axis is within a limit; None if all of it is."""

    @abstractmethod
    def center_height(self, lowest_part: Step) -> Term:
        """The height from which distances and angles are taken."""

    @abstractmethod
    def clearances(self, center: Step, head: Step, elevation: Step) -> Iterator[Term]:
        """The horizontal distances at which an edge of a zone rises past head height."""

    def spillover_density(self, distance: float) -> float | None:
        """An estimate of the feed's spillover this far from the center; None if it has none."""
        return None


# The bands that are on the air together, each as all its variants.
Bands = Sequence[Sequence[Radiator]]


def joint_peak(bands: Bands, bounds: PolarBounds) -> tuple[float, list[Peak]]:
    """Each band's worst peak, and their sum as fractions of their general population limits."""
    peaks = [max([each.peak(bounds) for each in band], key=lambda p: p.share) for band in bands]
    return sum([peak.share for peak in peaks]), peaks
