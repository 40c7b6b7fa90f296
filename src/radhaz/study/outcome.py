"""How a region, and a whole antenna, stand against the two limits."""

import math
from enum import IntEnum, StrEnum
from typing import NamedTuple

from radhaz.rounding import exceeds

# At every frequency, the occupational limit is this many times the general population limit.
OCCUPATIONAL_RATIO = 5


class Outcome(StrEnum):
    """Which limits an antenna exceeds, and where. They run from best to worst."""

    WITHIN_LIMITS = "within_limits"
    FEED_ONLY = "feed_only"
    EXCEEDS_PUBLIC = "exceeds_public"
    EXCEEDS_OCCUPATIONAL = "exceeds_occupational"

    @property
    def is_in_the_open(self) -> bool:
        """Whether more than the feed's space is above the general population limit."""
        return self in (Outcome.EXCEEDS_PUBLIC, Outcome.EXCEEDS_OCCUPATIONAL)


class Category(IntEnum):
    """A category of 47 CFR § 1.1307(b)(2)."""

    ONE = 1
    TWO = 2
    THREE = 3
    FOUR = 4

    def __str__(self) -> str:
        return self.name.capitalize()


class Exposure(NamedTuple):
    """A power density as a share of each limit. One that is presumed above both is infinite."""

    public: float
    occupational: float

    @property
    def is_presumed(self) -> bool:
        return math.isinf(self.public)

    def exceeds(self, tier: str = "public") -> bool:
        return exceeds(getattr(self, tier))

    @property
    def category(self) -> Category:
        above = self.exceeds(), self.exceeds("occupational"), exceeds(self.occupational, 10)
        return Category(1 + sum(above))
