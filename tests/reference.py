"""The method worked a second time, plainly and in SI floats. It shares no code with radhaz."""

import math
from dataclasses import dataclass

from hypothesis import strategies as st


class Aperture:
    """The laws that a dish and a panel share. `capping_eirp` bounds the transition region."""

    def on_axis(self, R):
        if self.far_start <= R:
            return self.watts * self.gain / (4 * math.pi * R * R)
        if self.near_end > R:
            return self.near
        return min(self.near * self.near_end / R, self.capping_eirp / (4 * math.pi * R * R))

    def at(self, R, rho):
        D, r = self.diameter, math.hypot(R, rho)
        d = rho if R >= 0 else r
        if r < D:
            return max(4 * self.watts / self.area, self.near) if R >= 0 else self.watts / self.area
        theta, across = max(math.degrees(math.atan2(rho, R)), 1e-9), self.narrow / self.wavelength
        peak = 10 * math.log10(self.gain)
        side = 32 - 25 * math.log10(theta) + max(0, 20 - 10 * math.log10(across))
        toward = min(peak, max(peak - 0.0025 * (theta * across) ** 2, side, 0))
        envelope = self.watts * 10 ** (toward / 10) / (4 * math.pi * r * r)
        if self.far_start <= R:
            return envelope
        if d < D:
            return self.on_axis(R)
        if across < 15:
            return min(self.near, envelope)
        return self.near / 100 if d < 2 * D else min(self.near / 100, envelope)

    def toward(self, distance, rise, elevation, turn=0.0):
        """The density at a point, with the beam turned `turn` degrees away from it."""
        up, aside = math.radians(elevation), math.radians(turn)
        R = distance * math.cos(up) * math.cos(aside) + rise * math.sin(up)
        return self.at(R, math.sqrt(max(distance**2 + rise**2 - R * R, 0)))


@dataclass(frozen=True)
class Dish(Aperture):
    diameter: float
    gigahertz: float
    efficiency: float
    watts: float

    def __post_init__(self):
        D, P = self.diameter, self.watts
        wavelength = 0.299792458 / self.gigahertz
        gain = self.efficiency * (math.pi * D / wavelength) ** 2
        vars(self).update(
            wavelength=wavelength,
            area=math.pi * D * D / 4,
            gain=gain,
            narrow=D,
            capping_eirp=math.inf,
            near_end=D * D / (4 * wavelength),
            far_start=0.6 * D * D / wavelength,
            near=16 * self.efficiency * P / (math.pi * D * D),
            limit=10 * min(1, self.gigahertz / 1.5),
        )

    def antenna(self, **more):
        band = {
            "frequency": f"{self.gigahertz} GHz",
            "efficiency": self.efficiency,
            "feed_power": f"{self.watts} W",
        }
        return {"diameter": f"{self.diameter} m", "transmit": band, **more}


@dataclass(frozen=True)
class Oblong(Aperture):
    """A rectangular panel, which may be steered, or else an elliptical reflector."""

    width: float
    height: float
    gigahertz: float
    efficiency: float
    watts: float
    scan: float = 0
    is_panel: bool = True

    def __post_init__(self):
        wavelength, cosine = 0.299792458 / self.gigahertz, math.cos(math.radians(self.scan))
        area = self.width * self.height * (1 if self.is_panel else math.pi / 4)
        D = max(self.width, self.height, math.sqrt(4 * area / math.pi))
        unsteered = 4 * math.pi * self.efficiency * area / wavelength**2
        vars(self).update(
            diameter=D,
            wavelength=wavelength,
            area=area,
            gain=unsteered * cosine,
            narrow=min(self.width, self.height) * cosine,
            capping_eirp=self.watts * unsteered,
            near_end=D * D / (4 * wavelength),
            far_start=0.6 * D * D / wavelength,
            near=4 * self.efficiency * self.watts / (area * cosine),
            limit=10 * min(1, self.gigahertz / 1.5),
        )

    def antenna(self, **more):
        band = Dish(1, self.gigahertz, self.efficiency, self.watts).antenna()["transmit"]
        return {
            "type": "flat_panel" if self.is_panel else "reflector",
            "width": f"{self.width} m",
            "height": f"{self.height} m",
            "transmit": band | ({"scan_angle": self.scan} if self.scan else {}),
            **more,
        }


@dataclass(frozen=True)
class Yagi:
    """A Yagi with a stated beamwidth, whose lowest part is `height` meters up."""

    megahertz: float
    dbi: float
    beamwidth: float
    watts: float
    height: float
    elevation: float

    def share(self, distance, height=2.0):
        """The fraction of the limit at one point of a person who stands on the ground."""
        drop, dbi = max(self.height - height, 0), self.dbi
        if drop >= 1:
            width = max(self.beamwidth, math.sqrt(41253 / 10 ** (dbi / 10)))
            off = max(self.elevation + math.degrees(math.atan2(drop, distance)), 0)
            dbi = min(dbi, max(dbi - 12 * (off / width) ** 2, dbi - 10, 3))
        r = max(math.hypot(distance, drop), 0.2, 299.792458 / self.megahertz / (2 * math.pi))
        limit = min(max(self.megahertz / 150, 2), 10)
        return 2.56 * self.watts * 10 ** (dbi / 10) / (4 * math.pi * r * r) / limit

    def antenna(self, **mount):
        band = {
            "frequency": f"{self.megahertz} MHz",
            "gain": self.dbi,
            "beamwidth": self.beamwidth,
            "feed_power": f"{self.watts} W",
        }
        mount = {"height": f"{self.height} m", "min_elevation": self.elevation} | mount
        return {"type": "yagi", "transmit": band, "mount": mount}


def steps(low, high, count):
    return [low + (high - low) * n / count for n in range(count + 1)]


def ratios(low, high, count):
    return [low * (high / low) ** (n / count) for n in range(count + 1)]


def between(low, high):
    """Evenly spread on a log scale, to three digits."""
    return st.integers(0, 1000).map(lambda n: float(f"{low * (high / low) ** (n / 1000):.3g}"))


dishes = st.builds(Dish, between(0.3, 13), between(1, 40), between(0.4, 0.8), between(0.5, 3000))
_oblong = between(0.15, 2), between(0.15, 2), between(10, 40), between(0.4, 0.9), between(0.5, 300)
panels = st.builds(Oblong, *_oblong, st.just(0) | between(5, 70))
oblongs = panels | st.builds(Oblong, *_oblong, is_panel=st.just(False))
yagis = st.builds(
    Yagi,
    between(100, 2500),
    between(2, 24),
    between(10, 120),
    between(1, 500),
    between(2.5, 15),
    st.just(0) | between(1, 60),
)
