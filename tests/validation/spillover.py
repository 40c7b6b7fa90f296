"""The direct field of a reflector's feed, where the reflector does not shadow it.

Lengths are in aperture diameters, and the feed radiates one watt. It stands at the origin, which
is the paraboloid's focus, and the beam leaves along +z. Nothing here comes from radhaz.
"""

import math
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Dish:
    """A paraboloid whose aperture's center is `offset` from its axis; 0 is a prime-focus dish.

    The feed's power pattern is 2(q + 1) cos^q. It is aimed midway between the upper and lower
    rims, and q is such that the aperture's edge is `taper` dB below its center.
    """

    focal_length: float
    offset: float
    taper: float

    def density(self, distance, angle):
        """Watts per square diameter, `angle` degrees from the beam in the plane of the offset.

        The distance is from the center of the rim. A point in the reflector's shadow gets 0.
        """
        lower, upper = (self._on_the_surface(self.offset + side) for side in (-0.5, 0.5))
        ends = [math.atan2(x, -z) for x, z in (lower, upper)]
        aim, half_angle = sum(ends) / 2, (ends[1] - ends[0]) / 2
        # A ray to the rim is longer than one to the center, which supplies part of the taper.
        spreading = np.mean([40 * math.log10(math.cos(aim / 2) / math.cos(e / 2)) for e in ends])
        q = (self.taper - spreading) / (-10 * math.log10(math.cos(half_angle)))

        center = (lower + upper) / 2
        x = center[0] + distance * np.sin(np.radians(angle))
        z = center[1] + distance * np.cos(np.radians(angle))
        path = np.hypot(x, z)
        off_aim = (x * math.sin(aim) - z * math.cos(aim)) / path  # its cosine
        gain = 2 * (q + 1) * np.clip(off_aim, 0, None) ** q
        return np.where(off_aim < math.cos(half_angle), gain / (4 * math.pi * path**2), 0.0)

    def _on_the_surface(self, x):
        return np.array([x, x**2 / (4 * self.focal_length) - self.focal_length])
