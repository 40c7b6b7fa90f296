"""Scales, ticks and paths that both drawings use."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from radhaz.documents.numbers import number_text
from radhaz.rounding import GIVEN

WIDTH = 504

Point = tuple[float, float]


class Frame(NamedTuple):
    """A rectangle of the drawing, in points from its top left corner."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Tick(NamedTuple):
    """A mark on an axis, with its label."""

    at: float
    label: str


@dataclass(frozen=True)
class LogScale:
    """An axis that puts the values `low` to `high` at the points `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        along = math.log(value / self.low) / math.log(self.high / self.low)
        return round(self.start + along * (self.end - self.start), 2)

    def ticks(self, least_gap: float) -> list[Tick]:
        """At 1, 2 and 5 where there is room for their labels, else at powers of ten."""
        decade = abs(self(self.low * 10) - self.start)
        multiples = (1, 2, 5) if decade * math.log10(2) >= least_gap else (1,)
        powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
        stride = math.ceil(least_gap / decade)
        values = (times * 10.0**power for power in powers[::stride] for times in multiples)
        return [tick(self(value), value) for value in values if self.low <= value <= self.high]


def tick(at: float, value: float) -> Tick:
    return Tick(at, number_text(GIVEN(value)))


def round_step(at_least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20 … that is large enough."""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(times * power for times in (1, 2, 5, 10) if times * power >= at_least)


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Ascending label positions, moved no more than it takes to part them and keep them in."""
    placed = list(wanted)
    for index in range(len(placed)):
        placed[index] = max(placed[index], placed[index - 1] + gap if index else low)
    for index in reversed(range(len(placed))):
        is_last = index == len(placed) - 1
        placed[index] = min(placed[index], high if is_last else placed[index + 1] - gap)
    return [round(position, 2) for position in placed]


def path(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def turned(distance: float, angle: float) -> Point:
    return distance * math.cos(math.radians(angle)), distance * math.sin(math.radians(angle))


@dataclass(frozen=True)
class Window:
    """A view of the site that turns meters into points of a frame."""

    frame: Frame
    left: float
    bottom: float
    scale: float

    def __call__(self, x: float, height: float) -> Point:
        return (
            round(self.frame.left + (x - self.left) * self.scale, 2),
            round(self.frame.bottom - (height - self.bottom) * self.scale, 2),
        )

    @property
    def far_corner(self) -> Point:
        """Its right and its top, in meters."""
        return (
            self.left + self.frame.width / self.scale,
            self.bottom + self.frame.height / self.scale,
        )

    def shows(self, x: float, height: float) -> bool:
        across, down = self(x, height)
        return across <= self.frame.right and down >= self.frame.top

    def closed(self, shapes: Iterable[Iterable[Point]]) -> list[str]:
        return [path(self(*point) for point in shape) + "Z" for shape in shapes]

    def x_ticks(self) -> list[Tick]:
        return [tick(self(x, 0)[0], x) for x in self._marks(self.left, self.frame.width, 36)]

    def y_ticks(self, least_gap: float) -> list[Tick]:
        marks = self._marks(self.bottom, self.frame.height, least_gap)
        return [tick(self(0, y)[1], y) for y in marks]

    def _marks(self, start: float, points: float, least_gap: float) -> list[float]:
        step = round_step(least_gap / self.scale)
        end = start + points / self.scale
        return [n * step for n in range(math.ceil(start / step), math.floor(end / step) + 1)]
