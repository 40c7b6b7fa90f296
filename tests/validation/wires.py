"""Wire antennas for NEC, in wavelengths. A beam points along +x, and z is up."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np


class Wire(NamedTuple):
    """A straight wire. `fed` is the number of the segment that has a source, if one has."""

    start: tuple
    end: tuple
    segments: int
    radius: float
    fed: int = 0


@dataclass(frozen=True)
class Antenna:
    """Some wires, and the `type` that a descriptor would give them."""

    name: str
    type: str
    wires: tuple

    def moved(self, change):
        wires = (
            each._replace(start=change(*each.start), end=change(*each.end)) for each in self.wires
        )
        return replace(self, wires=tuple(wires))

    def shifted(self, east=0.0, north=0.0, up=0.0):
        return self.moved(lambda x, y, z: (x + east, y + north, z + up))

    def upright(self):
        """Turned a quarter turn about its boom, which makes its polarization vertical."""
        return replace(self.moved(lambda x, y, z: (x, -z, y)), name=f"{self.name}, vertical")

    def aimed(self, elevation):
        cos, sin = math.cos(math.radians(elevation)), math.sin(math.radians(elevation))
        return self.moved(lambda x, y, z: (x * cos - z * sin, y, x * sin + z * cos))

    def stacked(self, across, up, spacing):
        """Copies side by side and one above another, all fed in phase."""
        copies = (
            self.shifted(north=(i - (across - 1) / 2) * spacing, up=j * spacing)
            for i in range(across)
            for j in range(up)
        )
        wires = tuple(wire for each in copies for wire in each.wires)
        return replace(self, name=f"{self.name}, stacked {across} × {up}", wires=wires)

    @property
    def points(self):
        """Points all along its wires, close enough together to measure distances from."""
        return np.concatenate(
            [np.linspace(each.start, each.end, 4 * each.segments + 1) for each in self.wires]
        )


def _yagi(reflector, spacing, directors):
    """The directors' lengths are in thousandths of a wavelength."""
    elements = [(-0.2, reflector), (0.0, 0.46)]
    elements += [(n * spacing, length / 1000) for n, length in enumerate(directors, 1)]
    wires = (
        Wire((x, -length / 2, 0), (x, length / 2, 0), 7, 0.00425, fed=4 * (x == 0))
        for x, length in elements
    )
    return Antenna(f"Yagi of {len(elements)} elements", "yagi", tuple(wires))


def _whip(name, length, segments):
    """A monopole over four quarter-wave radials."""
    ends = (0.25, 0), (0, 0.25), (-0.25, 0), (0, -0.25)
    radials = (Wire((0, 0, 0), (x, y, 0), 10, 0.001) for x, y in ends)
    return Antenna(name, "omni", (Wire((0, 0, 0), (0, 0, length), segments, 0.001, 1), *radials))


def _helix(turns):
    """An axial-mode helix, one wavelength around and pitched 13°, before a wire-grid screen."""
    radius, rise, thickness = 1 / (2 * math.pi), math.tan(math.radians(13)), 0.005
    coil = [
        (
            0.05 + rise * turn,
            radius * math.cos(2 * math.pi * turn),
            radius * math.sin(2 * math.pi * turn),
        )
        for turn in np.arange(10 * turns + 1) / 10
    ]
    wires = [Wire((0, radius, 0), coil[0], 1, thickness, fed=1)]
    wires += [Wire(start, end, 1, thickness) for start, end in pairwise(coil)]
    lines = [n * radius for n in range(-3, 4)]
    for line in lines:
        wires.append(Wire((0, line, lines[0]), (0, line, lines[-1]), 6, 2 * thickness))
        wires.append(Wire((0, lines[0], line), (0, lines[-1], line), 6, 2 * thickness))
    return Antenna(f"helix of {turns} turns", "helix", tuple(wires))


DIPOLE = Antenna("half-wave dipole", "omni", (Wire((0, 0, 0), (0, 0, 0.475), 21, 0.001, 11),))
WHIPS = (_whip("quarter-wave whip", 0.24, 10), _whip("5/8-wave whip", 0.625, 25))
SHORT_WHIP = _whip("whip of 0.05 wavelength", 0.05, 3)
YAGIS = (
    _yagi(0.482, 0.2, [442]),
    _yagi(0.482, 0.25, [428, 420, 420, 428]),
    _yagi(0.475, 0.308, [424, 424, 420, 407, 403, 398, 394, *[390] * 6]),
)
HELIX = _helix(8)
STACKS = (
    YAGIS[1].stacked(1, 2, spacing=1.3),
    YAGIS[1].upright().stacked(2, 1, spacing=1.3),
    YAGIS[1].stacked(2, 2, spacing=1.3),
)
